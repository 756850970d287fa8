"""The cheapest route for one edge, found one bend at a time for all cells at once."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import combinations, pairwise

import numpy as np

from ..model.drawing import Array
from ..model.plane import Point, meet, span
from .grid import Grid, Stuck
from .prices import BEND, BORDER, FAULT
from .raster import Cell, Raster
from .rays import Ray, price_straight

_MOST_BENDS = 6

Sides = tuple[int, int]

# For each heading: an array with the cells in that order, its cells but the first, and but the last.
_IN_ORDER = np.s_[:, :], np.s_[:, :], np.s_[::-1, :], np.s_[:, ::-1]
_LATER = np.s_[1:, :], np.s_[:, 1:], np.s_[-2::-1, :], np.s_[:, -2::-1]
_EARLIER = np.s_[:-1, :], np.s_[:, :-1], np.s_[:-1, :], np.s_[:, :-1]


class Wave:
    """All routes from the start of a dart. Each `advance` lets them bend once more."""

    def __init__(self, raster: Raster, rays: list[Ray], back: int | None) -> None:
        self._raster, self._rays, self._back = raster, rays, back
        self._departures: list[list[Array]] = []
        self._arrivals: list[Array] = []

    def advance(self) -> Array:
        """For each heading and cell, the price of arriving there with that heading."""
        raster = self._raster
        if self._arrivals:
            turned = np.minimum(self._arrivals[-1][:2], self._arrivals[-1][2:])
            turned += np.where(raster.is_free(), BEND, np.inf)
            departures = [turned[1], turned[0]] * 2
        else:
            departures = list(np.full((4, *raster.prices.shape[1:]), np.inf))
            for ray in self._rays:
                if ray.arrivals:
                    cells = ray.cells()
                    for heading, prices in ray.turns():
                        departures[heading][cells] = prices
        arrivals = np.full((4, *raster.prices.shape[1:]), np.inf)
        for heading, sums in enumerate(raster.sums()):
            sums = sums[_IN_ORDER[heading]]
            best = np.minimum.accumulate(departures[heading][_IN_ORDER[heading]] - sums, heading & 1)
            np.add(best[_EARLIER[heading]], sums[_EARLIER[heading]], out=arrivals[heading][_LATER[heading]])
        if self._back is not None:
            arrivals[self._back] += FAULT
        self._departures.append(departures)
        self._arrivals.append(arrivals)
        return arrivals

    def bends_to(self, cell: Cell, heading: int, count: int) -> list[Cell]:
        """Those of the cheapest route that arrives there with this many."""
        bends = []
        for step in reversed(range(count)):
            axis = heading & 1
            line = np.s_[cell[0], :] if axis else np.s_[:, cell[1]]
            prices = self._departures[step][heading][line] - self._raster.sums()[heading][line]
            at = cell[axis]
            at = at + 1 + int(prices[at + 1 :].argmin()) if heading & 2 else int(prices[:at].argmin())
            cell = (cell[0], at) if axis else (at, cell[1])
            bends.append(cell)
            if step:
                arrivals = self._arrivals[step - 1][:, cell[0], cell[1]]
                heading = min(heading ^ 1, heading ^ 3, key=arrivals.__getitem__)
        return bends[::-1]


def prices_of_ending(grid: Grid, raster: Raster, dart: int, most_bends: int) -> Array:
    """For each cell, the price of the dart's route if its far end stood there."""
    rules = grid.rules
    rays = [Ray(grid, raster, dart, side) for side in rules.sides[dart]]
    wave = Wave(raster, rays, rules.back[dart])
    arrivals = wave.advance().copy()
    for _ in range(most_bends - 1):
        np.minimum(arrivals, wave.advance(), out=arrivals)
    for ray in rays:
        if ray.arrivals:
            straight = arrivals[ray.side][ray.cells()]
            np.minimum(straight, ray.arrivals, out=straight)
    sides = rules.sides[dart ^ 1]
    return np.asarray((arrivals if len(sides) == 4 else arrivals[[side ^ 2 for side in sides]]).min(axis=0))


def find_route(
    grid: Grid, raster: Raster, edge: int, most: float, sides: Sides | None = None
) -> tuple[list[Point], float]:
    """The route and its price. Raises `Stuck` if the window has none that costs less than `most`.

    `sides` narrows the choice to one at each end.
    """
    rules, dart = grid.rules, 2 * edge
    nodes = rules.tail[dart], rules.tail[dart ^ 1]
    start, end = grid.places[nodes[0]], grid.places[nodes[1]]
    borders = BORDER * rules.borders_between(*nodes)
    # No route is shorter than this, so more bends cannot pay once the rest costs less than they do.
    least = borders + sum(abs(a - b) * step for a, b, step in zip(start, end, rules.step_prices, strict=True))
    best, bends = borders + min(most, BORDER / 2), None
    for count, options in enumerate(_routes_by_bends(grid, raster, dart, sides)):
        for price, cells in options:
            if price < best:
                best, bends = price, cells
        if best <= least + (count + 1 + (not count and bends is not None)) * BEND:
            break
    if bends is None:
        raise Stuck
    route = [start, *map(raster.point, bends), end]
    if len(route) > 4 and _touches_itself(route):
        raise Stuck
    return route, best - borders


def _routes_by_bends(
    grid: Grid, raster: Raster, dart: int, forced: Sides | None
) -> Iterator[list[tuple[float, list[Cell]]]]:
    """The best routes with no bend, then with one, and so on: their prices and their bends."""
    rules = grid.rules
    start, end = (grid.places[rules.tail[each]] for each in (dart, dart ^ 1))
    is_aligned = start[0] == end[0] or start[1] == end[1]
    yield [(price_straight(grid, raster, dart), [])] if is_aligned else []
    outs, ins = (rules.sides[dart], rules.sides[dart ^ 1]) if forced is None else (forced[:1], forced[1:])
    known: dict[tuple[int, int], Ray] = {}

    def ray(of: int, side: int) -> Ray:
        if (of, side) not in known:
            known[of, side] = Ray(grid, raster, of, side)
        return known[of, side]

    options = []
    towards = 0 if end[0] > start[0] else 2, 1 if end[1] > start[1] else 3
    for first, second in () if is_aligned else (towards, towards[::-1]):
        if first in outs and second ^ 2 in ins:
            price, corner = ray(dart, first).price_of_corner(ray(dart ^ 1, second ^ 2))
            options.append((price, [corner]))
    yield options
    wave = Wave(raster, [ray(dart, side) for side in outs], rules.back[dart])
    sinks = [each for side in ins if (each := ray(dart ^ 1, side)).arrivals]
    for count in range(1, _MOST_BENDS):
        arrivals, meetings = wave.advance(), []
        for index, sink in enumerate(sinks):
            cells = sink.cells()
            for heading, turns in sink.turns():
                prices = arrivals[heading ^ 2][cells] + turns
                at = int(prices.argmin())
                meetings.append((float(prices[at]), index, at, heading ^ 2))
        price, index, at, heading = min(meetings, default=(math.inf, 0, 0, 0))
        if price < math.inf:
            cell = sinks[index].cell(at)
            yield [(price, [*wave.bends_to(cell, heading, count), cell])]
        else:
            yield []


def _touches_itself(route: list[Point]) -> bool:
    segments = enumerate(span(*ends) for ends in pairwise(route))
    return any(j > i + 1 and meet(one, other) for (i, one), (j, other) in combinations(segments, 2))
