"""An arrangement under construction. Whole coordinates are its lines, and any fraction opens a new one."""

from __future__ import annotations

import copy
from collections.abc import Callable, Sequence
from itertools import pairwise
from operator import eq
from typing import NamedTuple

import numpy as np

from ..model.drawing import Array
from ..model.plane import Point, Rectangle, heading_of, span
from .rules import Rules

NODE, WIRE, BORDER, TITLE_BORDER = 0, 1, 3, 5
"""Kinds of things. Add its axis to the kind of a wire or a border."""


class Stuck(Exception):
    """A move cannot be completed, and its grid is to be thrown away."""


class Strand(NamedTuple):
    """The first segment of a dart."""

    dart: int
    side: int
    end: float
    """The coordinate up to which it runs."""
    turn: int
    """1 to the left, -1 to the right, and 0 if the edge is straight."""


class Grid:
    def __init__(self, rules: Rules) -> None:
        self.rules = rules
        self.places: dict[int, Point] = {}
        self.routes: dict[int, Sequence[Point]] = {}
        self.frames: dict[int, Rectangle] = {}
        self.strands: dict[int, Strand] = {}
        self.things: Array = np.full((16, 5), np.nan)
        """A row for each node, segment and side of a frame: its rectangle and its kind. Others are NaN."""
        self._rows: dict[tuple[int, int], list[int]] = {}
        self._spare = list(range(len(self.things)))
        self._bounds: list[float] = []
        """Empty while they are not known."""

    def copy(self) -> Grid:
        twin = copy.copy(self)
        vars(twin).update({name: value.copy() for name, value in vars(self).items() if name != "rules"})
        return twin

    def mapped(self, move: Callable[[Point], Point], frames: dict[int, Rectangle]) -> Grid:
        twin = Grid(self.rules)
        for node, place in self.places.items():
            twin.put_node(node, move(place))
        for edge, route in self.routes.items():
            twin.put_route(edge, [move(point) for point in route])
        for group, frame in frames.items():
            twin.put_frame(group, frame)
        return twin

    def mirrored(self, axis: int) -> Grid:
        """With the coordinates on this axis negated."""
        frames = {
            group: (left, -top, right, -bottom) if axis else (-right, bottom, -left, top)
            for group, (left, bottom, right, top) in self.frames.items()
        }
        return self.mapped(lambda at: (at[0], -at[1]) if axis else (-at[0], at[1]), frames)

    def put_node(self, node: int, place: Point) -> None:
        self.places[node] = place
        self._store((NODE, node), [(*place, *place, NODE)])

    def put_route(self, edge: int, route: Sequence[Point]) -> None:
        self.routes[edge] = route
        self._store((WIRE, edge), [(*span(p, q), WIRE + (p[0] == q[0])) for p, q in pairwise(route)])
        for dart, points in ((2 * edge, route), (2 * edge + 1, route[:-4:-1])):
            side = heading_of(points[0], points[1])
            turn = 2 - ((heading_of(points[1], points[2]) - side) & 3) if len(route) > 2 else 0
            self.strands[dart] = Strand(dart, side, points[1][side & 1], turn)

    def put_frame(self, group: int, frame: Rectangle) -> None:
        if group in self.frames:
            self.drop_frame(group)
        self.frames[group] = left, bottom, right, top = frame
        about = self.rules.constraints.groups[group]
        kinds = [TITLE_BORDER if about.title and about.title_at[0] == side else BORDER for side in "sn"]
        sides = [(left, y, right, y, kind) for y, kind in zip((bottom, top), kinds, strict=True)]
        self._store((BORDER, group), [*sides, *[(x, bottom, x, top, BORDER + 1) for x in (left, right)]])

    def drop_node(self, node: int) -> None:
        del self.places[node]
        self._release((NODE, node))

    def drop_route(self, edge: int) -> None:
        del self.routes[edge], self.strands[2 * edge], self.strands[2 * edge + 1]
        self._release((WIRE, edge))

    def drop_frame(self, group: int) -> None:
        del self.frames[group]
        self._release((BORDER, group))

    def strands_on(self, node: int, side: int) -> list[Strand]:
        strands = self.strands
        return [
            each for dart in self.rules.darts_at[node] if (each := strands.get(dart)) and each.side == side
        ]

    def wires(self) -> Array:
        kinds = self.things[:, 4]
        return np.asarray(self.things[(kinds == WIRE) | (kinds == WIRE + 1)])

    def rows_of(self, edge: int) -> list[int]:
        return self._rows[WIRE, edge]

    def bounds(self) -> Rectangle:
        if not self._bounds:
            self._bounds += (
                np.fmin.reduce(self.things[:, :2]).tolist() + np.fmax.reduce(self.things[:, 2:4]).tolist()
            )
        left, bottom, right, top = self._bounds
        return left, bottom, right, top

    def place_array(self) -> Array:
        places = np.full((self.rules.node_count, 2), np.nan)
        if self.places:
            places[list(self.places)] = list(self.places.values())
        return places

    def _store(self, key: tuple[int, int], things: Sequence[tuple[float, ...]]) -> None:
        while len(self._spare) < len(things):
            count, more = len(self.things), len(self.things) // 2
            self.things = np.concatenate([self.things, np.full((more, 5), np.nan)])
            self._spare += range(count, count + more)
        self._rows[key] = rows = [self._spare.pop() for _ in things]
        for row, thing in zip(rows, things, strict=True):
            self.things[row] = thing
            if known := self._bounds:
                known[:] = *map(min, known[:2], thing), *map(max, known[2:], thing[2:])

    def _release(self, key: tuple[int, int]) -> None:
        for row in self._rows.pop(key):
            if any(map(eq, self._bounds, self.things[row].tolist())):
                self._bounds.clear()
            self.things[row] = np.nan
            self._spare.append(row)
