"""Small hanging trees, grown into the room that the rest of a drawing leaves free.

A tree can take any free side of its vertex, and turn at each of its own, at no cost in bends. Only at a
hub do the sides run out. There the heaviest trees get them, and the others fork, as in every shape.
"""

from __future__ import annotations

import math

from ...model.clock import let_others_in
from ...model.darts import Rotation
from ...model.draft import LEFT, Draft
from ...model.sides import Side, write_middles, write_sides
from ...model.wiring import Wiring
from .board import Board, step
from .points import PointDrawing
from .tree_fit import TreeFit

_NONE = -1

# In cells of area: a unit of edge length, a new line for each of its cells, and a vertex that will
# find no room, where the frame can widen and where it is walled in.
_LENGTH = 8
_NEW_LINE = 4
_CROWDING = 3
_OUTSIDE = 1
_WALLED_IN = 8


class SmallTrees:
    """Adds them to a drawing that lacks them. `children` lists heavy and large trees first."""

    def __init__(
        self, wiring: Wiring, draft: Draft, board: Board, children: Rotation, size: dict[int, int]
    ) -> None:
        self._tail, self._draft, self._board = wiring.tail, draft, board
        self._drawing: PointDrawing = self._board.drawing
        self._fit = TreeFit(self._board)
        self._children, self._size = children, size
        self._middles: dict[int, list[int]] = {}
        """For each vertex with trees or in one, the dart in the middle of the side with each heading."""
        self._forks: dict[int, list[tuple[int, int, int]]] = {}
        """The forks beside each middle: the dart, its turn, and the point where it branches off."""

    def grow(self) -> None:
        """Vertices that need all their sides claim them first. Then large trees go before small ones."""
        crowded, waiting = [], []
        for vertex, darts in self._children.items():
            if vertex in self._drawing.point_of:
                self._read_sides(vertex)
                if len(darts) >= self._middles[vertex].count(_NONE):
                    crowded.append(vertex)
                else:
                    waiting.append(vertex)
        waiting += self._add_children(crowded)
        waiting.sort(key=self._size.__getitem__)
        while waiting:
            vertex = waiting.pop()
            if not self._add_whole(vertex, waiting):
                waiting += self._add_children([vertex])[::-1]
            let_others_in()

    def write(self, draft: Draft) -> None:
        """Give the trees of the draft their new shape."""
        for darts in self._children.values():
            for dart in darts:
                if draft.forks.pop(dart, None):
                    del draft.turns[dart >> 1]
        for vertex, darts in self._middles.items():
            middles = [None if dart == _NONE else dart for dart in darts]
            if self._forks.keys().isdisjoint(darts):
                write_middles(draft, vertex, middles)
                continue
            sides = [Side(middle=middle) for middle in middles]
            for heading in range(4):
                forks = self._forks.get(darts[heading], [])
                nearest_last = [(-self._distance(vertex, fork[2]), fork[0], fork[1]) for fork in forks]
                for _, dart, turn in sorted(nearest_last):
                    sides[heading].add_outermost(dart, turn == LEFT)
            write_sides(draft, vertex, sides)

    def _read_sides(self, host: int) -> None:
        drawing, forks = self._drawing, self._draft.forks
        darts = [dart for dart in self._draft.rotation[host] if dart >> 1 in drawing.courses]
        self._middles[host] = middles = [_NONE] * 4
        for dart in darts:
            if dart not in forks:
                middles[drawing.headings[dart]] = dart
        for dart in darts:
            if dart in forks:
                fork = dart, forks[dart], self._next_point(dart)
                self._forks.setdefault(middles[drawing.headings[dart]], []).append(fork)

    def _add_whole(self, root: int, waiting: list[int]) -> bool:
        """Place all that hangs from a vertex, if it fits."""
        darts: list[int] = []
        parents, pending = [], [(root, 0)]
        while pending:
            vertex, number = pending.pop()
            below = self._children.get(vertex, [])
            if len(below) > (4 if vertex == root else 3):
                return False
            for at in range(len(below), 0, -1):
                pending.append((self._head(below[at - 1]), len(darts) + at))
                parents.append(number)
            darts += below
        contested, middles, ahead = set(), self._middles[root], _NONE
        for vertex in waiting:
            cell = self._cell(vertex)
            for way in range(4):
                contested.add(cell + step(way))
        for way in range(3, -1, -1):
            if middles[way] == _NONE and middles[way ^ 2] != _NONE:
                ahead = way
        headings = self._fit.find(self._cell(root), parents, ahead, contested)
        for at in range(len(headings)):
            self._add_middle(darts[at], headings[at])
        return len(headings) == len(darts)

    def _add_children(self, vertices: list[int]) -> list[int]:
        """Place them one by one. Returns those that have children too."""
        forking, parents = [], []
        for vertex in vertices:
            for dart in self._children[vertex]:
                heading = self._cheapest_side(vertex, dart)
                if heading == _NONE:
                    forking.append(dart)
                else:
                    self._add_middle(dart, heading)
                if self._head(dart) in self._children:
                    parents.append(self._head(dart))
        for dart in forking:
            self._add_fork(dart)
            let_others_in()
        return parents

    def _cheapest_side(self, vertex: int, dart: int) -> int:
        least, best, middles = math.inf, _NONE, self._middles[vertex]
        for way in range(4):
            if middles[way] == _NONE and (cost := self._cost(dart, self._cell(vertex), way)) < least:
                least, best = cost, way
        return best

    def _cost(self, dart: int, start: int, heading: int) -> float:
        """Of a tree that starts in the cell next to `start`."""
        cell = start + step(heading)
        if cell in self._board.taken:
            return self._cost_of_line(dart, heading)
        cost, size = self._board.growth_for(cell), self._size[self._head(dart)]
        if size > 1:
            room, is_open = self._board.room_at(cell, size)
            cost += (size - room) * (_OUTSIDE if is_open else _WALLED_IN)
        return cost

    def _cost_of_line(self, dart: int, heading: int) -> float:
        """Of a tree that starts in a new row or column."""
        size = self._size[self._head(dart)]
        return _NEW_LINE * self._board.line_length(heading) + _WALLED_IN * (size - 1)

    def _add_middle(self, dart: int, heading: int) -> None:
        self._middles[self._tail[dart]][heading] = dart
        self._add_edge(dart, [self._drawing.point_of[self._tail[dart]]], heading)

    def _add_fork(self, dart: int) -> None:
        board, hub = self._board, self._tail[dart]
        self._least_cost = math.inf
        for heading in range(4):
            self._offer_forks(dart, hub, heading)
        heading, distance, turn = self._best_fork
        start, middle = self._drawing.point_of[hub], self._middles[hub][heading]
        end = self._next_point(middle)
        if not distance:
            board.open_line(start, heading)
        elif distance == self._distance(hub, end):
            board.move_point(end, board.step_from(end, heading))
        point = board.add_point(board.cell(start) + max(1, distance) * step(heading))
        self._forks.setdefault(middle, []).append((dart, turn, point))
        self._add_edge(dart, [start, point], (heading + turn) & 3)

    def _offer_forks(self, dart: int, hub: int, heading: int) -> None:
        """Price each distance from the hub at which the dart could branch off this side, to either hand.

        The distance 0 stands for a new line. A child at the end of a middle can also move on, to make way.
        """
        board, start, middle = self._board, self._cell(hub), self._middles[hub][heading]
        end, others = self._trunk_end(hub, middle), len(self._forks.get(middle, ()))
        can_move_on = middle in self._children[hub] and start + (end + 1) * step(heading) not in board.taken
        # Ports are easier to tell apart if the sides share them evenly.
        crowding = _CROWDING * others
        for turn in range(-1, 2, 2):
            aside = (heading + turn) & 3
            cost = _LENGTH * (2 + others) + self._cost_of_line(dart, heading)
            if board.has_wire(start + step(aside), heading):
                cost += self._cost_of_line(dart, aside)
            self._offer_fork(crowding + cost, heading, 0, turn)
            for distance in range(1, end + can_move_on):
                cell, cost = start + distance * step(heading), crowding + _LENGTH * distance
                if cost > self._least_cost:
                    break
                if distance == end:
                    cost += _LENGTH + self._cost(middle, cell, heading)
                if not board.has_wire(cell, aside):
                    self._offer_fork(cost + self._cost(dart, cell, aside), heading, distance, turn)

    def _offer_fork(self, cost: float, heading: int, distance: int, turn: int) -> None:
        if cost < self._least_cost:
            self._least_cost = cost
            self._best_fork = heading, distance, turn

    def _trunk_end(self, hub: int, middle: int) -> int:
        """How far a middle edge runs before it turns, ends, or meets the forks of its other end."""
        end = self._distance(hub, self._next_point(middle))
        if len(self._drawing.courses[middle >> 1]) == 2:
            if self._head(middle) not in self._middles:
                self._read_sides(self._head(middle))
            for fork in self._forks.get(middle ^ 1, ()):
                end = min(end, self._distance(hub, fork[2]))
        return end

    def _add_edge(self, dart: int, course: list[int], heading: int) -> None:
        """End a course with one step, at the head of the dart."""
        head, drawing = self._head(dart), self._drawing
        point = self._board.add_point(self._board.step_from(course[len(course) - 1], heading))
        course.append(point)
        drawing.point_of[head], drawing.courses[dart >> 1] = point, course[::-1] if dart & 1 else course
        self._middles[head] = middles = [_NONE] * 4
        middles[heading ^ 2] = dart ^ 1

    def _head(self, dart: int) -> int:
        return self._tail[dart ^ 1]

    def _cell(self, vertex: int) -> int:
        return self._board.cell(self._drawing.point_of[vertex])

    def _next_point(self, dart: int) -> int:
        course = self._drawing.courses[dart >> 1]
        return course[len(course) - 2 if dart & 1 else 1]

    def _distance(self, vertex: int, point: int) -> int:
        return self._drawing.distance(self._drawing.point_of[vertex], point)
