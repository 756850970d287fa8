"""Coordinates for points whose neighbours are known in each heading.

Tamassia cuts the faces into rectangles with helper edges. Here a cut adds no edge, only the one
constraint that the edge would imply. The coordinates just have to be valid: `compaction` keeps
none of these constraints.
"""

from __future__ import annotations

from ...model.flat import Heap, Ints, ints
from ..tension import Tension

_NONE = -1
_ROUNDS = 8
_SMALLEST_ROUND = 8
# With more points than this, all cuts are made in one round.
_LARGE = 3000


def place_points(link: Ints, count: int, xs: Ints, ys: Ints) -> None:
    """Find whole coordinates for so many points, with no overlap.

    The neighbour of point p in heading h is ``link[4 * p + h]``, or -1.
    """
    # Until the end, `xs` and `ys` hold the line of each point.
    across, upward = _lines(link, count, 0, xs), _lines(link, count, 1, ys)
    faces = _Faces(across, upward, 4 * count)
    faces.trace(link, count, xs, ys)
    # Later cuts are chosen better if they see the lengths that the earlier ones brought about.
    for rounds_left in range(_ROUNDS - 1 if count <= _LARGE else 0, -1, -1):
        reflex = faces.count_right_turns()
        most = max(_SMALLEST_ROUND, reflex // 2) if rounds_left else reflex
        cuts = faces.cut_into_rectangles(most)
        across.push_apart()
        across.solve()
        upward.push_apart()
        upward.solve()
        if cuts < most:
            break
        faces.measure()
    for point in range(count):
        xs[point], ys[point] = across.place[xs[point]], upward.place[ys[point]]


def _lines(link: Ints, count: int, axis: int, line_of: Ints) -> Tension:
    """Number the maximal straight lines across `axis`, and let the edges along it pull them together."""
    forward, lines = 1 - axis, 0
    for first in range(count):
        if link[4 * first + forward + 2] == _NONE:
            point = first
            while point != _NONE:
                line_of[point] = lines
                point = link[4 * point + forward]
            lines += 1
    tension = Tension()
    tension.reset(lines)
    for point in range(count):
        head = link[4 * point + axis]
        if head != _NONE:
            tension.require(line_of[point], line_of[head], 1)
            tension.pull[line_of[point]] += 1
            tension.pull[line_of[head]] -= 1
    return tension


class _Faces:
    """All but the rectangles, as rings of *sides*: maximal straight parts, each with the turn after it."""

    def __init__(self, across: Tension, upward: Tension, room: int) -> None:
        self._across, self._upward, self._heap = across, upward, Heap()
        self._count = 0
        self._heading, self._line, self._length = ints(room), ints(room), ints(room)
        self._turn = ints(room)
        """1 to the left, -1 to the right, and 0 once the side is cut off."""
        self._after, self._before = ints(room), ints(room)

    def trace(self, link: Ints, count: int, xs: Ints, ys: Ints) -> None:
        """A leaf has two right turns and a side of no length."""
        seen = ints(4 * count)
        for start in range(4 * count):
            first, dart, length = self._count, start, 0
            while link[dart] != _NONE and not seen[dart]:
                seen[dart] = 1
                point, heading, turn = link[dart], dart & 3, 1
                while link[4 * point + ((heading + turn) & 3)] == _NONE:
                    turn -= 1
                dart, length = 4 * point + ((heading + turn) & 3), length + 1
                if turn:
                    self._add_side(heading, xs[point] if heading & 1 else ys[point], length, max(turn, -1))
                    length = 0
                if turn == -2:
                    self._add_side((heading - 1) & 3, ys[point] if heading & 1 else xs[point], 0, -1)
            if self._count <= first + 4:
                self._count = first
            else:
                self._length[first] += length
                self._after[self._count - 1], self._before[first] = first, self._count - 1

    def count_right_turns(self) -> int:
        count = 0
        for side in range(self._count):
            count += self._turn[side] < 0
        return count

    def measure(self) -> None:
        for side in range(self._count):
            if self._turn[side]:
                axis = self._along(self._heading[side])
                length = (
                    axis.place[self._line[self._after[side]]] - axis.place[self._line[self._before[side]]]
                )
                self._length[side] = max(length, -length)

    def cut_into_rectangles(self, most: int) -> int:
        """Add constraints that keep a face from overlapping itself. Returns how many.

        Two left turns in a row make a pocket. If a right turn comes just before or after, the side
        there can be prolonged across the pocket to the opposite wall, which cuts off a rectangle. It
        may hit the very end of a wall that ends in a right turn, so the teeth of a comb can be equal.

        We take the cuts first that stretch the wall least. When none is left, an inner face is a
        rectangle, and the outer face runs along four staircases.
        """
        cuts = self._heap.size = self._serial = 0
        for side in range(self._count):
            self._offer(side)
        while self._heap.size and cuts < most:
            cost = self._heap.least_key()
            first = self._heap.pop() % self._count
            if cost == self._cut_cost(first):
                self._cut(first)
                cuts += 1
                side = self._before[self._before[self._before[first]]]
                for _ in range(6):
                    self._offer(side)
                    side = self._after[side]
        return cuts

    def _add_side(self, heading: int, line: int, length: int, turn: int) -> None:
        side = self._count
        self._count += 1
        self._heading[side], self._line[side] = heading, line
        self._length[side], self._turn[side] = length, turn
        self._after[side], self._before[side] = side + 1, side - 1

    def _along(self, heading: int) -> Tension:
        return self._upward if heading & 1 else self._across

    def _offer(self, side: int) -> None:
        cost = self._cut_cost(side)
        if cost != _NONE:
            self._serial += 1
            self._heap.push(cost, self._serial * self._count + side)

    def _cut_cost(self, first: int) -> int:
        """For a pocket in the four sides from `first` on: how far a cut stretches its wall, then its size."""
        second = self._after[first]
        third = self._after[second]
        if not self._turn[first] or self._turn[second] < 0 or self._turn[first] == self._turn[third]:
            return _NONE
        if self._turn[first] < 0:
            stretch = (
                self._length[second] + self._clearance(self._after[third]) - self._length[self._after[third]]
            )
        else:
            stretch = self._length[third] + self._clearance(self._before[first]) - self._length[first]
        return (max(0, stretch) << 32) + self._length[second] + self._length[third]

    def _cut(self, first: int) -> None:
        second = self._after[first]
        third = self._after[second]
        last = self._after[third]
        if self._turn[first] < 0:
            clearance = self._clearance(last)
            self._require(first, self._after[last], self._heading[last], clearance)
            self._length[first] += self._length[third]
            self._length[last] = max(clearance, self._length[last] - self._length[second])
        else:
            clearance = self._clearance(self._before[first])
            self._require(self._before[first], last, self._heading[first], clearance)
            self._length[last] += self._length[second]
            self._length[first] = max(clearance, self._length[first] - self._length[third])
        self._turn[second] = self._turn[third] = 0
        self._after[first], self._before[last], self._turn[first] = last, first, 1

    def _clearance(self, side: int) -> int:
        """How far a cut has to stay from the corner after this side."""
        return max(0, self._turn[side])

    def _require(self, side: int, other: int, heading: int, distance: int) -> None:
        if heading & 2:
            side, other = other, side
        self._along(heading).require(self._line[side], self._line[other], distance)
