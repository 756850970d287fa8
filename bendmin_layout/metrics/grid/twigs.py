"""Small hanging trees, grown into the room that the rest of a sketch leaves free.

A twig can take any free side of its vertex, and turn at each of its own, at no cost in bends. Only at a
hub do the sides run out. There the heaviest twigs get them, and the others fork, as in every shape.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ...model.darts import Rotation
from ...model.draft import LEFT, RIGHT, Draft
from ...model.sides import Side, write_middles, write_sides
from ...model.wiring import Wiring
from .board import STEPS, Board, bulk, widened
from .sketch import Sketch
from .tuck import tuck

# In cells of area: a unit of edge length, a new line for each of its cells, and a vertex that will
# find no room, where the frame can widen and where it is walled in.
_LENGTH = 8.0
_NEW_LINE = 4
_CROWDING = 3
_OUTSIDE = 1
_WALLED_IN = 8


class _Fork(NamedTuple):
    dart: int
    turn: int
    point: int


class Twigs:
    """Adds the twigs to a sketch that lacks them. `children` lists heavy and large twigs first."""

    def __init__(
        self, wiring: Wiring, draft: Draft, sketch: Sketch, children: Rotation, size: Mapping[int, int]
    ) -> None:
        self._tail, self._sketch, self._board = wiring.tail, sketch, Board(sketch)
        self._children, self._size = children, size
        self._middles: dict[int, list[int | None]] = {}
        """For each vertex with twigs or in one, the dart in the middle of the side with each heading."""
        self._forks: dict[int, list[_Fork]] = {}
        """The forks beside each middle."""
        self._draft = draft
        hosts = [vertex for vertex in children if vertex in sketch.point_of]
        for host in hosts:
            self._read_sides(host, draft)
        self._grow(hosts)

    def write(self, draft: Draft) -> None:
        """Give the twigs of the draft their new shape."""
        for darts in self._children.values():
            for dart in darts:
                if draft.forks.pop(dart, None):
                    del draft.turns[dart >> 1]
        for vertex, middles in self._middles.items():
            if self._forks.keys().isdisjoint(middles):
                write_middles(draft, vertex, middles)
                continue
            sides = [Side(middle=middle) for middle in middles]
            for side in sides:
                forks = [] if side.middle is None else self._forks.get(side.middle, [])
                for fork in sorted(forks, key=lambda fork: -self._distance(vertex, fork.point)):
                    side.add_outermost(fork.dart, fork.turn == LEFT)
            write_sides(draft, vertex, sides)

    def _read_sides(self, host: int, draft: Draft) -> None:
        sketch = self._sketch
        darts = [dart for dart in draft.rotation[host] if dart >> 1 in sketch.courses]
        self._middles[host] = middles = list[int | None]([None] * 4)
        for dart in darts:
            if dart not in draft.forks:
                middles[sketch.headings[dart]] = dart
        for dart in darts:
            if dart in draft.forks:
                middle = middles[sketch.headings[dart]]
                assert middle is not None
                fork = _Fork(dart, draft.forks[dart], self._next_point(dart))
                self._forks.setdefault(middle, []).append(fork)

    def _grow(self, hosts: list[int]) -> None:
        """Vertices that need all their sides claim them first. Then large twigs go before small ones."""
        children = self._children
        crowded = {host for host in hosts if len(children[host]) >= self._middles[host].count(None)}
        waiting = [host for host in hosts if host not in crowded]
        waiting += self._sprout([host for host in hosts if host in crowded])
        waiting.sort(key=self._size.__getitem__)
        while waiting:
            vertex = waiting.pop()
            if not self._tuck(vertex, waiting):
                waiting += self._sprout([vertex])[::-1]

    def _tuck(self, root: int, waiting: list[int]) -> bool:
        """Place all that hangs from a vertex, if it fits."""
        board, point_of = self._board, self._sketch.point_of
        darts, parents, pending = list[int](), list[int](), [(root, 0)]
        while pending:
            vertex, number = pending.pop()
            below = self._children.get(vertex, ())
            if len(below) > 3 + (vertex == root):
                return False
            pending += [(self._tail[dart ^ 1], len(darts) + at) for at, dart in enumerate(below, 1)][::-1]
            darts += below
            parents += [number] * len(below)
        contested = {board.cells[point_of[vertex]] + step for vertex in waiting for step in STEPS}
        middles = self._middles[root]
        ahead = next((way for way in range(4) if middles[way] is None and middles[way ^ 2] is not None), -1)
        headings = tuck(board, board.cells[point_of[root]], parents, ahead, contested)
        for dart, heading in zip(darts, headings or (), strict=False):
            self._add_middle(dart, heading)
        return headings is not None

    def _sprout(self, vertices: list[int]) -> list[int]:
        """Place the children of these vertices, one by one. Returns those that have children too."""
        board, forking = self._board, []
        for vertex in vertices:
            for dart in self._children[vertex]:
                if free := [way for way, middle in enumerate(self._middles[vertex]) if middle is None]:
                    cell = board.cells[self._sketch.point_of[vertex]]
                    self._add_middle(dart, min([(self._cost(dart, cell, way), way) for way in free])[1])
                else:
                    forking.append(dart)
        for dart in forking:
            self._add_fork(dart)
        heads = [self._tail[dart ^ 1] for vertex in vertices for dart in self._children[vertex]]
        return [head for head in heads if head in self._children]

    def _cost(self, dart: int, start: complex, heading: int) -> float:
        """Of a twig that starts in the cell next to `start`."""
        board, cell, size = self._board, start + STEPS[heading], self._size[self._tail[dart ^ 1]]
        if cell in board.taken:
            return self._cost_of_line(dart, heading)
        frame = widened(board.frame, cell)
        cost = 0 if frame is board.frame else bulk(frame) - bulk(board.frame)
        if size > 1:
            room, is_open = board.room_at(cell, size)
            cost += (size - room) * (_OUTSIDE if is_open else _WALLED_IN)
        return cost

    def _cost_of_line(self, dart: int, heading: int) -> float:
        """Of a twig that starts in a new row or column."""
        unplaced = self._size[self._tail[dart ^ 1]] - 1
        return _NEW_LINE * self._board.line_length(heading) + _WALLED_IN * unplaced

    def _add_middle(self, dart: int, heading: int) -> None:
        self._middles[self._tail[dart]][heading] = dart
        self._add_edge(dart, [self._sketch.point_of[self._tail[dart]]], heading)

    def _add_fork(self, dart: int) -> None:
        board, hub = self._board, self._tail[dart]
        start = self._sketch.point_of[hub]
        _, heading, distance, turn = min(self._fork_options(dart))
        middle = self._middles[hub][heading]
        assert middle is not None
        if not distance:
            board.open_line(start, heading)
        elif distance == self._distance(hub, end := self._next_point(middle)):
            board.cells[end] = board.step_from(end, heading)
        point = board.add_point(board.cells[start] + max(1, distance) * STEPS[heading])
        self._forks.setdefault(middle, []).append(_Fork(dart, turn, point))
        self._add_edge(dart, [start, point], (heading + turn) & 3)

    def _fork_options(self, dart: int) -> Iterator[tuple[float, int, int, int]]:
        """A cost, the heading of a side, how far from the hub to branch off, and which way to turn.

        The distance 0 stands for a new line. A child at the end of a middle can also move on, to make way.
        """
        board, hub = self._board, self._tail[dart]
        start = board.cells[self._sketch.point_of[hub]]
        for heading, middle in enumerate(self._middles[hub]):
            assert middle is not None
            step, end = STEPS[heading], self._trunk_end(hub, middle)
            places = [(distance, _LENGTH * distance) for distance in range(1, end)]
            if middle in self._children[hub] and start + (end + 1) * step not in board.taken:
                places.append((end, _LENGTH * (end + 1) + self._cost(middle, start + end * step, heading)))
            # Ports are easier to tell apart if the sides share them evenly.
            crowding = _CROWDING * len(self._forks.get(middle, ()))
            for turn in (LEFT, RIGHT):
                aside = (heading + turn) & 3
                cost = _LENGTH * (2 + len(self._forks.get(middle, ()))) + self._cost_of_line(dart, heading)
                if board.has_wire(start + STEPS[aside], heading):
                    cost += self._cost_of_line(dart, aside)
                yield crowding + cost, heading, 0, turn
                for distance, cost in places:
                    if not board.has_wire(cell := start + distance * step, aside):
                        yield crowding + cost + self._cost(dart, cell, aside), heading, distance, turn

    def _trunk_end(self, hub: int, middle: int) -> int:
        """How far a middle edge runs before it turns, ends, or meets the forks of its other end."""
        points, other = [self._next_point(middle)], self._tail[middle ^ 1]
        if len(self._sketch.courses[middle >> 1]) == 2:
            if other not in self._middles:
                self._read_sides(other, self._draft)
            points += [fork.point for fork in self._forks.get(middle ^ 1, ())]
        return min([self._distance(hub, point) for point in points])

    def _add_edge(self, dart: int, course: list[int], heading: int) -> None:
        """End a course with one step, at the head of the dart."""
        head, sketch = self._tail[dart ^ 1], self._sketch
        sketch.point_of[head] = self._board.add_point(self._board.step_from(course[-1], heading))
        course.append(sketch.point_of[head])
        sketch.courses[dart >> 1] = course[::-1] if dart & 1 else course
        self._middles[head] = [None] * 4
        self._middles[head][heading ^ 2] = dart ^ 1

    def _next_point(self, dart: int) -> int:
        return self._sketch.courses[dart >> 1][-2 if dart & 1 else 1]

    def _distance(self, vertex: int, point: int) -> int:
        cells = self._board.cells
        return int(abs(cells[point] - cells[self._sketch.point_of[vertex]]))
