"""An arrangement seen along its flow, and the places where it can be cut."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Hashable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...model.arrangement import Arrangement
from ...model.constraints import Constraints
from ...model.plane import Point, Rectangle

Dot = tuple[int, int]
"""Along the flow, and across it towards the next strip."""
Name = tuple[int, int]
"""An edge and -1, or a net and one of its branches."""

_MOST_CUTS = 400


class Passage(NamedTuple):
    """A segment along the flow."""

    route: Name
    segment: int


class Unrolled:
    def __init__(self, arrangement: Arrangement, tail: Sequence[int], constraints: Constraints) -> None:
        assert constraints.flow
        self.arrangement, self.tail, self.constraints = arrangement, tail, constraints
        self.axis = constraints.flow.heading & 1
        self._signs = 1 - (constraints.flow.heading & 2), 1 if self.axis else -1
        # Between two lines there is room for all edges that run along one.
        self._pitch = 2 * len(arrangement.routes) + 4
        self.places = {node: self.dot(place) for node, place in arrangement.places.items()}
        self.routes = {(edge, -1): [*map(self.dot, route)] for edge, route in arrangement.routes.items()}
        for net, tree in arrangement.trees.items():
            self.routes |= {(net, index): [*map(self.dot, each.route)] for index, each in enumerate(tree)}
        nodes = iter(arrangement.places)
        around_all = set(constraints.groups_around(next(nodes)))
        for node in nodes if around_all else ():
            around_all.intersection_update(constraints.groups_around(node))
        self.around_all = sorted(around_all, reverse=True)
        """The groups that hold everything, innermost first. They will hold all strips."""
        self.solids = [
            self._box(frame) for group, frame in arrangement.frames.items() if group not in around_all
        ]
        """The other frames and the bars, by their low and their high corner."""
        for node, (axis, low, high) in arrangement.bars.items():
            x, y = arrangement.places[node]
            self.solids.append(self._box((x, low, x, high) if axis else (low, y, high, y)))
        self.cuts = self._find_cuts()
        """For each place along the flow, the wires that pass it. Several routes may be one wire."""

    def dot(self, point: Point) -> Dot:
        along, across = int(point[self.axis]), int(point[1 - self.axis])
        return self._signs[0] * self._pitch * along, self._signs[1] * self._pitch * across

    def point(self, dot: Dot) -> Point:
        along, across = self._signs[0] * dot[0], self._signs[1] * dot[1]
        return (across, along) if self.axis else (along, across)

    def ends(self, passage: Passage) -> tuple[int, int]:
        """The indices of its points, the one upstream first."""
        route, index = self.routes[passage.route], passage.segment
        return (index, index + 1) if route[index] < route[index + 1] else (index + 1, index)

    def line(self, passage: Passage) -> int:
        return self.routes[passage.route][passage.segment][1]

    def order_on_line(self, passage: Passage) -> tuple[int, float, int]:
        """Of edges that share a side, the sooner one turns off, the further out it lies."""
        route, edge, ends = self.routes[passage.route], passage.route[0], self.ends(passage)
        for end, other, way in ((ends[1], ends[0], -1), (ends[0], ends[1], 1)):
            if 0 < end < len(route) - 1:
                sign = 1 if route[2 * end - other][1] > route[end][1] else -1
                return sign, way * sign * route[end][0], edge
        cell = self.constraints.cell(2 * edge) or self.constraints.cell(2 * edge + 1) or (0, 0, 0, 0)
        return 0, self._signs[1] * (cell[1 - self.axis] + cell[3 - self.axis]), edge

    def _box(self, rectangle: Rectangle) -> tuple[Dot, Dot]:
        (a, b), (c, d) = self.dot(rectangle[:2]), self.dot(rectangle[2:])
        return (min(a, c), min(b, d)), (max(a, c), max(b, d))

    def _find_cuts(self) -> dict[int, list[list[Passage]]]:
        levels = [along for along, _ in self.places.values()]
        first, last = min(levels), max(levels)
        lines = {*levels, *(dot[0] for dots in (*self.routes.values(), *self.solids) for dot in dots)}
        places = [line + self._pitch // 2 for line in sorted(lines) if first <= line < last]
        for (low, _), (high, _) in self.solids:
            del places[bisect_left(places, low) : bisect_left(places, high)]
        places = places[:: 1 + len(places) // _MOST_CUTS]
        passing: list[dict[int, list[Passage]]] = [{} for _ in places]
        for name, route in self.routes.items():
            for index, ((start, line), (stop, _)) in enumerate(pairwise(route)):
                for cut in range(
                    bisect_left(places, min(start, stop)), bisect_left(places, max(start, stop))
                ):
                    passing[cut].setdefault(line, []).append(Passage(name, index))
        cuts = {}
        for place, by_line in zip(places, passing, strict=True):
            wires = [self._wires(passages) for passages in by_line.values()]
            if all(wires):
                cuts[place] = [wire for each in wires for wire in each]
        return cuts

    def _wires(self, passages: list[Passage]) -> list[list[Passage]]:
        """Those on one line are one wire, or each its own. With a mix of the two there are none."""
        bonds = [set(self._bonds(passage.route)) for passage in passages]
        if len(passages) == 1 or set.intersection(*bonds):
            return [passages]
        if any(passage.route[1] >= 0 for passage in passages) or len(set().union(*bonds)) < sum(
            map(len, bonds)
        ):
            return []
        return [[passage] for passage in passages]

    def _bonds(self, name: Name) -> Iterator[Hashable]:
        """What lets a route run together with others: its net, or the cells at its ends."""
        if name[1] >= 0:
            yield name[0]
            return
        for dart in (2 * name[0], 2 * name[0] + 1):
            if cell := self.constraints.cell(dart):
                yield self.tail[dart], cell
