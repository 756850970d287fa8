"""Whole units for the caller's coordinates, which come back exactly as they were given."""

from __future__ import annotations

import math

from ..model.plane import Point, hull
from ..model.request import Request
from .boxes import Dot

# Divisible by every number up to 16, and so fine that rounding parts no two coordinates that a reader could.
_UNITS_PER_GAP = 720_720 << 10
_MOST_BITS = 50


class Scale:
    def __init__(self, request: Request) -> None:
        places, gap = request.constraints.fixed.values(), min(request.edge_spacing, request.spacing)
        left, bottom, right, top = hull((*place, *place) for place in places)
        sizes = [*(request.node_sizes or ()), *(label.size for label in request.labels.values())]
        sizes += [group.title or (0, 0) for group in request.constraints.groups]
        room = sum(map(max, sizes)) + sum(group.margin for group in request.constraints.groups)
        room += 4 * len(request.node_names) * max(request.edge_spacing, request.spacing)
        reach = max(-left, -bottom, right, top) + room
        finest = min(gap, max(right - left, top - bottom) / len(places) or gap)
        doublings = min(
            math.frexp(gap / finest)[1] - 1, _MOST_BITS - math.frexp(reach / gap * _UNITS_PER_GAP)[1]
        )
        self._gap, self._units = gap, math.ldexp(_UNITS_PER_GAP, doublings)
        self._given: tuple[dict[int, float], dict[int, float]] = {}, {}

    def units(self, length: float) -> int:
        return round(length / self._gap * self._units)

    def length(self, units: int) -> float:
        return units / self._units * self._gap

    def remember(self, point: Point) -> Dot:
        """The point in units. From now on, `point` turns each of these into the coordinate as it is here."""
        x, y = self.units(point[0]), self.units(point[1])
        self._given[0].setdefault(x, point[0])
        self._given[1].setdefault(y, point[1])
        return x, y

    def point(self, dot: Dot) -> Point:
        x, y = self._given[0].get(dot[0]), self._given[1].get(dot[1])
        return self.length(dot[0]) if x is None else x, self.length(dot[1]) if y is None else y
