"""The first segment of an edge: how far it can run from its node, and what each turn off it costs."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterator
from itertools import accumulate

from ..model.plane import heading_of
from .grid import Grid, Strand
from .prices import BEND, BLOCKED, CROSSING, FAULT
from .raster import Cell, Raster
from .sharing import flank, have_room_for_labels, may_run_beside, price_of_joining


class Ray:
    """Its lists have an entry for each cell, from the one beside the node up to the first obstacle."""

    def __init__(self, grid: Grid, raster: Raster, dart: int, side: int) -> None:
        rules, axis = grid.rules, side & 1
        node, own = rules.tail[dart], rules.cells[dart]
        self.side, self.start = side, raster.cell(grid.places[node])
        strands = grid.strands_on(node, side)
        prices = raster.ahead(self.start, side)
        lines, at = raster.lines[axis], self.start[axis]
        reaches = [_reach(lines, at, each) for each in strands]
        _lift(prices, strands, reaches)
        price = price_of_joining(rules, dart, side, strands) + FAULT * (rules.back[dart] == side)
        # Where an edge from another cell turns across this one, and how far those on each flank run.
        crossed: set[int] = set()
        flanks: dict[int, list[int]] = {1: [], -1: []}
        barred: set[int] = set()
        for strand, reach in zip(strands, reaches, strict=True) if node in rules.has_cells else ():
            other = rules.cells[strand.dart]
            if own is None or other != own:
                barred.add(reach - 1)
            if where := flank(own, other, side):
                flanks[where].append(reach)
                if strand.turn == -where:
                    crossed.add(reach - 1)
        # Parallel edges may share a corner, but only the outer two of them have room for labels.
        twins = [each for each in strands if each.turn and rules.tail[each.dart ^ 1] == rules.tail[dart ^ 1]]
        if not have_room_for_labels(rules, dart, [each.dart for each in twins]):
            barred.update(_reach(lines, at, each) - 1 for each in twins)
        step, sign, origin = rules.step_prices[axis], -1 if side & 2 else 1, lines[at]
        self._prices: list[float] = []
        self._barred, self._flanks = barred, {(side + turn) & 3: ends for turn, ends in flanks.items()}
        self.arrivals: list[float] = []
        """The price of getting there, or infinity if the cell is taken."""
        for index, passing in enumerate(prices):
            self._prices.append(here := price + step * abs(lines[at + sign * (index + 1)] - origin))
            if passing >= BLOCKED:
                break
            self.arrivals.append(math.inf if passing or index in barred else here)
            price += passing + CROSSING * (index in crossed)

    def turns(self) -> Iterator[tuple[int, list[float]]]:
        """For each heading across the ray, the prices of getting there and turning that way."""
        plain = [arrival + BEND for arrival in self.arrivals]
        for heading, ends in self._flanks.items():
            yield (
                heading,
                [each + self._crossings(at, heading) for at, each in enumerate(plain)] if ends else plain,
            )

    def price_of_corner(self, other: Ray) -> tuple[float, Cell]:
        """For the route along this ray and back along another, which is at a right angle to it."""
        corner = (self.start[0], other.start[1]) if self.side & 1 else (other.start[0], self.start[1])
        price, is_free = BEND, False
        for ray, onward in ((self, other.side ^ 2), (other, self.side ^ 2)):
            index = abs(corner[ray.side & 1] - ray.start[ray.side & 1]) - 1
            if index >= len(ray._prices) or index in ray._barred:
                return math.inf, corner
            price += ray._prices[index] + ray._crossings(index, onward)
            # To one ray the corner may look taken, by the edges that the other forks from.
            is_free |= index < len(ray.arrivals) and ray.arrivals[index] < math.inf
        return price if is_free else math.inf, corner

    def _crossings(self, index: int, heading: int) -> float:
        return CROSSING * sum([end > index for end in self._flanks[heading]])

    def cell(self, index: int) -> Cell:
        x, y = self.start
        step = -index - 1 if self.side & 2 else index + 1
        return (x, y + step) if self.side & 1 else (x + step, y)

    def cells(self) -> tuple[int | slice, int | slice]:
        """All of them, as an index into an array."""
        at, count = self.start[self.side & 1], len(self.arrivals)
        run = slice(at + 1, at + 1 + count)
        if self.side & 2:
            run = slice(at - 1, at - 1 - count if at > count else None, -1)
        return (self.start[0], run) if self.side & 1 else (run, self.start[1])


def price_straight(grid: Grid, raster: Raster, dart: int) -> float:
    """For an edge whose ends lie on one line. It may share that line with the other edges of both."""
    rules = grid.rules
    nodes = rules.tail[dart], rules.tail[dart ^ 1]
    start, end = grid.places[nodes[0]], grid.places[nodes[1]]
    side = heading_of(start, end)
    if side not in rules.sides[dart] or side ^ 2 not in rules.sides[dart ^ 1]:
        return math.inf
    axis = side & 1
    lines, cells = raster.lines[axis], (raster.cell(start), raster.cell(end))
    prices = raster.ahead(cells[0], side)[: abs(cells[1][axis] - cells[0][axis]) - 1]
    total = rules.step_prices[axis] * abs(end[axis] - start[axis]) + FAULT * (rules.back[dart] == side)
    for which, node in enumerate(nodes):
        way, own = side ^ 2 * which, dart ^ which
        strands = grid.strands_on(node, way)
        if not strands:
            prices.reverse()
            continue
        beside = [each.dart for each in strands if not each.turn]
        if any(rules.tail[each ^ 1] != nodes[1 - which] for each in beside):
            return math.inf
        if beside and not which and not may_run_beside(rules, own, way, beside):
            return math.inf
        total += price_of_joining(rules, own, way, strands)
        for each in strands:
            if each.turn and flank(rules.cells[own], rules.cells[each.dart], way) == -each.turn:
                total += CROSSING
        strands = [each for each in strands if each.turn or not which]
        _lift(prices, strands, [_reach(lines, cells[which][axis], each) for each in strands])
        prices.reverse()
    return total + sum(prices)


def _reach(lines: list[float], start: int, strand: Strand) -> int:
    """How many cells a strand covers. It is too many for the window if the strand leaves that."""
    return abs(bisect_left(lines, strand.end) - start) + (strand.end < lines[0])


def _lift(prices: list[float], strands: list[Strand], reaches: list[int]) -> None:
    """Take the node's other edges off the prices of their line, since an edge may run beside them."""
    if not strands:
        return
    ending = [0] * (len(prices) + 1)
    for strand, reach in zip(strands, reaches, strict=True):
        ending[min(reach, len(prices))] += 1
        if strand.turn and reach <= len(prices):
            prices[reach - 1] -= CROSSING
    for index, ended in enumerate(accumulate(ending[: min(max(reaches), len(prices))])):
        prices[index] -= BLOCKED * (len(strands) - ended)
