"""Adding nodes and edges to a grid, each where it costs least."""

from __future__ import annotations

import math
import random
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress

import numpy as np

from ..model.drawing import Array
from ..model.plane import Point, Rectangle
from . import frames, prices
from .effort import Effort
from .grid import Grid, Stuck
from .raster import Raster
from .router import Sides, find_route, prices_of_ending

# A node is placed by so many of its edges at most, and by their routes with so many bends.
_MOST_GUIDES = 6
_GUIDE_BENDS = 2
_BEYOND_GUIDE = 9 * prices.BEND
# In a drawing of up to so many cells between whole lines, every move sees all of it.
_SMALL = 150
_MARGIN = 2
WIDE_MARGIN = 20
_TILE = 12


class Builder:
    """One move. It is `Stuck` as soon as its routes cost more than `allowance`."""

    def __init__(
        self, grid: Grid, rng: random.Random, effort: Effort, noise: float, allowance: float
    ) -> None:
        self.grid, self._rules, self._rng, self._effort = grid, grid.rules, rng, effort
        self._noise, self._allowance = noise, allowance
        self._widened: list[int] = []

    def remove(self, nodes: Collection[int], edges: Iterable[int]) -> None:
        grid, rules = self.grid, self._rules
        for edge in edges:
            grid.drop_route(edge)
        for node in nodes:
            grid.drop_node(node)
        groups = {group for node in nodes for group in rules.groups_around[node]}
        for group in sorted(groups & grid.frames.keys(), reverse=True):
            if any(member in grid.places for member in rules.members[group]):
                frames.narrow(grid, group)
            else:
                grid.drop_frame(group)

    def add_node(self, node: int, near: Point | None = None, margin: int = _MARGIN) -> None:
        """With its edges to the nodes that are there. It may end up `near` even if nothing leads there."""
        grid, rules = self.grid, self._rules
        darts = [dart ^ 1 for dart in rules.darts_at[node] if rules.tail[dart ^ 1] in grid.places]
        self._rng.shuffle(darts)
        groups = rules.groups_around[node]
        framed = [group for group in groups if group in grid.frames]
        self._widen(framed)
        if grid.places:
            raster = self._raster(self._landmarks(node, darts, near, framed), margin)
            place = self._best_place(node, darts[:_MOST_GUIDES], raster, framed)
        else:
            raster, place = Raster(grid, (0, 0, 0, 0)), (0.0, 0.0)
        grid.put_node(node, place)
        ends = {dart >> 1: grid.places[rules.tail[dart]] for dart in darts}
        if len(framed) < len(groups):
            frames.enclose(grid, raster, place, list(groups[len(framed) :]))
            raster = self._raster([place, *ends.values()], margin)
        elif ends:
            raster.add_node(place)
        for edge in sorted(ends, key=lambda edge: _difficulty(place, ends[edge])):
            self._route(edge, raster)

    def add_edges(self, edges: Iterable[int], wishes: Mapping[int, Sides]) -> None:
        """`wishes` has sides to try first."""
        places, tail = self.grid.places, self._rules.tail
        ends = {edge: (places[tail[2 * edge]], places[tail[2 * edge + 1]]) for edge in edges}
        # The short edges of one tile share a window.
        batches: dict[tuple[float, ...], list[int]] = {}
        for edge in sorted(ends, key=lambda edge: _difficulty(*ends[edge])):
            (is_bent, length), (x, y) = _difficulty(*ends[edge]), ends[edge][0]
            batches.setdefault(
                (is_bent, x // _TILE, y // _TILE) if length < _TILE / 2 else (edge,), []
            ).append(edge)
        for batch in batches.values():
            raster = self._raster([point for edge in batch for point in ends[edge]])
            for edge in batch:
                with suppress(Stuck):
                    self._route(edge, raster, wishes.get(edge))
                if edge not in self.grid.routes:
                    if self._allowance < math.inf:
                        raise Stuck
                    self._route(edge, self._raster(list(ends[edge]), WIDE_MARGIN))
                    raster = self._raster([point for each in batch for point in ends[each]])

    def close_frames(self) -> None:
        self._widen([])

    def _route(self, edge: int, raster: Raster, sides: Sides | None = None) -> None:
        route, price = find_route(self.grid, raster, edge, self._allowance, sides)
        self._effort.spend(len(route) - 1, raster)
        self._allowance -= price
        self.grid.put_route(edge, route)
        raster.add_route(route)

    def _widen(self, groups: list[int]) -> None:
        """These groups, each inside the one before it, and no others."""
        while self._widened != groups[: len(self._widened)]:
            frames.narrow(self.grid, self._widened.pop())
        for group in groups[len(self._widened) :]:
            frames.widen(self.grid, group, self._rng.sample(range(4), 4), self._rng.choice((1, 2, 4)))
            self._widened.append(group)
            self._effort.spend(2)

    def _landmarks(self, node: int, darts: list[int], near: Point | None, framed: list[int]) -> list[Point]:
        """The points that the window has to hold."""
        grid, rules = self.grid, self._rules
        points = [grid.places[rules.tail[dart]] for dart in darts] + ([near] if near else [])
        if framed:
            points += [grid.frames[framed[-1]][:2], grid.frames[framed[-1]][2:]]
        for dart in darts:
            # A neighbour deep inside another cluster would hide all the room outside.
            for group in [each for each in rules.groups_around[rules.tail[dart]] if each not in framed][:1]:
                (x, y), (left, bottom, right, top) = grid.places[rules.tail[dart]], grid.frames[group]
                exits = (left, y), (right, y), (x, bottom), (x, top)
                points.append(min((math.dist(point, (x, y)), point) for point in exits)[1])
        points += [grid.places[mate] for mate in rules.level_of.get(node, ()) if mate in grid.places][:1]
        return points or [grid.bounds()[:2], grid.bounds()[2:]]

    def _raster(self, points: list[Point], margin: int = _MARGIN) -> Raster:
        left, bottom, right, top = self.grid.bounds()
        window = left - 1, bottom - 1, right + 1, top + 1
        if (right - left) * (top - bottom) > _SMALL:
            (xs, ys), margin = zip(*points, strict=True), margin + int(self._rng.expovariate(0.7))
            # A point may lie outside what is left of the drawing.
            window = (
                max(window[0], min(*xs, right) - margin),
                max(window[1], min(*ys, top) - margin),
                min(window[2], max(*xs, left) + margin),
                min(window[3], max(*ys, bottom) + margin),
            )
        raster = Raster(self.grid, window)
        self._effort.spend(2 + len(self.grid.things) // 1500, raster)
        return raster

    def _best_place(self, node: int, darts: list[int], raster: Raster, framed: list[int]) -> Point:
        grid, rules = self.grid, self._rules
        lines = [np.array(each) for each in raster.lines]
        total = self._line_prices(node, 0, lines[0])[:, None] + self._line_prices(node, 1, lines[1])
        total += self._growth(grid.bounds(), lines)
        for group in framed:
            inside = [grid.places[member] for member in rules.members[group] if member in grid.places]
            xs, ys = zip(*inside, strict=True)
            total += self._growth((min(xs), min(ys), max(xs), max(ys)), lines)
        for dart in darts:
            borders = len(set(rules.groups_around[rules.tail[dart]]).symmetric_difference(framed))
            ending = prices_of_ending(grid, raster, dart, _GUIDE_BENDS) - prices.BORDER * borders
            total += np.minimum(ending, _BEYOND_GUIDE + prices.FAULT * (rules.back[dart] is not None) / 8)
            self._effort.spend(4, raster)
        total += self._effort.noise(total.shape) * self._noise
        total[~frames.cells_for(grid, raster, framed[-1] if framed else None)] = math.inf
        cell = divmod(int(total.argmin()), total.shape[1])
        if total[cell] == math.inf:
            raise Stuck
        return raster.point(cell)

    def _growth(self, frame: Rectangle, lines: list[Array]) -> Array:
        """The price of the diagonal that this frame would have with one more node."""
        width, height = (
            (np.maximum(lines[axis], frame[axis + 2]) - np.minimum(lines[axis], frame[axis]) + 1)
            * (self._rules.step_prices[axis] * prices.DIAGONAL / prices.STEP)
            for axis in (0, 1)
        )
        return np.asarray(np.hypot(width[:, None], height))

    def _line_prices(self, node: int, axis: int, lines: Array) -> Array:
        """What the node pays for its coordinate alone."""
        grid, rules = self.grid, self._rules
        total: Array = np.where(lines % 1, prices.NEW_LINE, 0.0)
        for (low, high, order_axis, _), price in rules.orders_at[node]:
            if order_axis == axis and (other := grid.places.get(low + high - node)):
                signs = np.sign(lines - other[axis] if low == node else other[axis] - lines)
                total += price * (signs >= 0) if price == prices.FAULT else price / 2 * signs
        if rules.constraints.flow and axis == rules.heading & 1:
            total += prices.FAULT / 2 * self._breaks_flow_later(node, lines)
        if rules.likeness:
            total += rules.likeness.prices(node, grid.place_array(), axis, lines)
        return total

    def _breaks_flow_later(self, node: int, lines: Array) -> Array:
        """Which lines are off the node's level, or leave no room for the nodes that are still to come."""
        places, rules, axis = self.grid.places, self._rules, self._rules.heading & 1
        level = rules.level_of.get(node, [node])
        if mates := [places[mate][axis] for mate in level if mate in places]:
            return np.asarray(2.0 * (lines != max(mates, key=mates.count)))
        faults = np.zeros(len(lines))
        for own_end in (0, 1):
            pending, seen, found = list(level), set(level), []
            for each in pending:
                for order, _ in rules.orders_at[each]:
                    if order.steps and order[own_end] == each:
                        for other in rules.level_of.get(order[1 - own_end], [order[1 - own_end]]):
                            if other in places:
                                found.append(places[other][axis])
                            elif other not in seen:
                                seen.add(other)
                                pending.append(other)
            if found:
                faults += lines <= max(found) if own_end else lines >= min(found)
        return faults


def _difficulty(start: Point, end: Point) -> tuple[bool, float]:
    """Straight edges go first, and then the short ones."""
    dx, dy = abs(start[0] - end[0]), abs(start[1] - end[1])
    return bool(dx and dy), dx + dy
