"""Coordinates for points whose neighbours are known in each heading.

Tamassia cuts the faces into rectangles with helper edges. Here a cut adds no edge, only the one
constraint that the edge would imply. The coordinates just have to be valid: `compaction` keeps
none of these constraints.
"""

from __future__ import annotations

from heapq import heapify, heappop, heappush
from itertools import starmap

from ..tension import shorten

NONE = -1
_ROUNDS = 8
_SMALLEST_ROUND = 8
# With more points than this, all cuts are made in one round.
_LARGE = 3000


def place_points(link: list[int]) -> list[list[int]]:
    """The column and the row of each point, in a grid drawing with no overlap.

    The neighbour of point p in heading h is ``link[4 * p + h]``.
    """
    line_of = [_lines(link, axis) for axis in (0, 1)]
    orders: list[dict[tuple[int, int], int]] = [{}, {}]
    pulls = [[0] * (max(lines) + 1) for lines in line_of]
    for dart, head in enumerate(link):
        if head != NONE and not dart & 2:
            axis = dart & 1
            low, high = line_of[axis][dart >> 2], line_of[axis][head]
            orders[axis][low, high] = 1
            pulls[axis][low] += 1
            pulls[axis][high] -= 1
    sides = [side for face in _faces(link, line_of) for side in face]
    places = [[0] * len(pull) for pull in pulls]
    # Later cuts are chosen better if they see the lengths that the earlier ones brought about.
    for rounds_left in reversed(range(_ROUNDS if len(link) <= 4 * _LARGE else 1)):
        reflex = sum(side.turn < 0 for side in sides)
        most = max(_SMALLEST_ROUND, reflex // 2) if rounds_left else reflex
        cuts = _cut_into_rectangles(sides, most)
        for low, high, heading, distance in cuts:
            pair, order = (high, low) if heading & 2 else (low, high), orders[heading & 1]
            order[pair] = max(distance, order.get(pair, 0))
        for place, order, pull in zip(places, orders, pulls, strict=True):
            _push_apart(place, order)
            shorten(place, order, pull)
        if len(cuts) < most:
            break
        sides = [side for side in sides if not side.is_cut_off]
        for side in sides:
            place = places[side.heading & 1]
            side.length = abs(place[side.after.line] - place[side.before.line])
    return [[place[line] for line in lines] for place, lines in zip(places, line_of, strict=True)]


def _lines(link: list[int], axis: int) -> list[int]:
    """Number the maximal straight lines across `axis`. The points of one share that coordinate."""
    forward = 1 - axis
    line_of, count = [0] * (len(link) // 4), 0
    for point, behind in enumerate(link[forward + 2 :: 4]):
        if behind == NONE:
            while point != NONE:
                line_of[point] = count
                point = link[4 * point + forward]
            count += 1
    return line_of


class _Side:
    """A maximal straight part of a face's boundary, with the turn that follows it."""

    __slots__ = ("after", "before", "heading", "is_cut_off", "length", "line", "turn")

    after: _Side
    before: _Side

    def __init__(self, heading: int, line: int, length: int, turn: int) -> None:
        self.heading, self.line, self.length, self.turn = heading, line, length, turn
        self.is_cut_off = False


def _faces(link: list[int], line_of: list[list[int]]) -> list[list[_Side]]:
    """The sides of each face but the rectangles. A leaf has two right turns and a side of no length."""
    faces = []
    seen = [head == NONE for head in link]
    for dart in range(len(link)):
        if seen[dart]:
            continue
        found, length = [], 0
        while not seen[dart]:
            seen[dart] = True
            point, heading = link[dart], dart & 3
            length += 1
            for turn in (1, 0, -1, -2):
                dart = 4 * point + ((heading + turn) & 3)
                if link[dart] != NONE:
                    break
            if turn:
                found.append((heading, line_of[~heading & 1][point], length, -1 if turn < 0 else 1))
                length = 0
                if turn == -2:
                    found.append(((heading - 1) & 3, line_of[heading & 1][point], 0, -1))
        if len(found) <= 4:
            continue
        sides = list(starmap(_Side, found))
        sides[0].length += length
        for before, side in zip([sides[-1], *sides], sides, strict=False):
            before.after, side.before = side, before
        faces.append(sides)
    return faces


def _cut_into_rectangles(sides: list[_Side], most: int) -> list[tuple[int, int, int, int]]:
    """Constraints that keep a face from overlapping itself: two lines, a heading and a distance.

    Two left turns in a row make a pocket. If a right turn comes just before or after, the side
    there can be prolonged across the pocket to the opposite wall, which cuts off a rectangle. It
    may hit the very end of a wall that ends in a right turn, so the teeth of a comb can be equal.

    We take the cuts first that stretch the wall least. When none is left, an inner face is a
    rectangle, and the outer face runs along four staircases.
    """
    queue = [(cost, index, side) for index, side in enumerate(sides) if (cost := _cut_cost(side))]
    heapify(queue)
    constraints: list[tuple[int, int, int, int]] = []
    serial = len(sides)
    while queue and len(constraints) < most:
        cost, _, first = heappop(queue)
        if first.is_cut_off or cost != _cut_cost(first):
            continue
        second, third = first.after, first.after.after
        last = third.after
        if first.turn < 0:
            constraints.append((first.line, last.after.line, last.heading, int(last.turn > 0)))
            first.length += third.length
            last.length = max(last.turn > 0, last.length - second.length)
        else:
            constraints.append((first.before.line, last.line, first.heading, int(first.before.turn > 0)))
            last.length += second.length
            first.length = max(first.before.turn > 0, first.length - third.length)
        second.is_cut_off = third.is_cut_off = True
        first.after, last.before, first.turn = last, first, 1
        for side in (first.before.before.before, first.before.before, first.before, first, last, last.after):
            if new_cost := _cut_cost(side):
                serial += 1
                heappush(queue, (new_cost, serial, side))
    return constraints


def _cut_cost(first: _Side) -> tuple[int, int] | None:
    """For a pocket in the four sides from `first` on: how far a cut stretches its wall, and its size."""
    second = first.after
    third = second.after
    if second.turn < 0 or first.turn == third.turn:
        return None
    if first.turn < 0:
        stretch = second.length + (third.after.turn > 0) - third.after.length
    else:
        stretch = third.length + (first.before.turn > 0) - first.length
    return max(0, stretch), second.length + third.length


def _push_apart(place: list[int], order: dict[tuple[int, int], int]) -> None:
    """Raise lines until all distances are kept, in topological order."""
    ahead: list[list[int]] = [[] for _ in place]
    waiting_for = [0] * len(place)
    for low, high in order:
        ahead[low].append(high)
        waiting_for[high] += 1
    ready = [line for line, count in enumerate(waiting_for) if not count]
    for line in ready:
        for other in ahead[line]:
            place[other] = max(place[other], place[line] + order[line, other])
            waiting_for[other] -= 1
            if not waiting_for[other]:
                ready.append(other)
