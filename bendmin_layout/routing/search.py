"""The search for one part: several starts, improved by taking a few nodes out and putting them back."""

from __future__ import annotations

import math
import random
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import groupby

from ..model.arrangement import Arrangement
from ..model.clock import Clock, OutOfTime
from ..model.constraints import Sketch
from .broadside import edges_for_long_sides, with_jogs
from .builder import WIDE_MARGIN, Builder
from .effort import Effort
from .first_grid import first_grid
from .grid import Grid, Stuck
from .growth import in_building_order
from .moves import choose_move
from .rules import Rules
from .score import Score, score_all, score_orders, score_part
from .tighten import holding, tightened
from .tracing import trace_nodes, traced_sides, turned_to_ports

_MOST_STARTS = 16
# The share of the effort that goes into building starts.
_FOR_STARTS = 0.15
_TEMPERATURE = 25.0
_NOISES = 2, 10, 40, 130
_FINALISTS = 3
# A grid that costs this many times the best is not worth fitting.
_NEAR_MISS = 1.25
_LARGE_MOVE = 7
_MANY_NODES = 40
_TOO_LARGE_TO_TRY_BOTH = 200

CountBends = Callable[[Arrangement], Mapping[int, int]]
"""Tells the bends of each edge, once it is fitted."""


@dataclass
class _Trail:
    """The grid at which one line of search stands, and the best that it has seen."""

    grid: Grid
    best: Grid
    score: Score


class Search:
    """`guide` is the caller's sketch, or the drawing without constraints."""

    def __init__(
        self, rules: Rules, nodes: Sequence[int], guide: Sketch | None, rng: random.Random, effort: Effort
    ) -> None:
        self._rules, self._nodes, self._rng, self._effort = rules, nodes, rng, effort
        self._guide = turned_to_ports(rules, nodes, guide) if guide and not rules.likeness else guide
        self._orders = [
            order
            for node in nodes
            for order, _ in rules.orders_at[node]
            if order.low == node and order in rules.kept
        ]
        if rules.likeness and guide and not guide.places.keys().isdisjoint(nodes):
            self._orders += rules.likeness.orders()
        self._trails: list[_Trail] = []
        self._add_start(first_grid(rules, nodes, self._guide.places if self._guide else {}))

    def arrangements(self, count_bends: CountBends, clock: Clock) -> list[Arrangement]:
        """The best few, which have equally few faults."""
        trails = sorted(self._trails, key=lambda trail: trail.score)[:_FINALISTS]
        least = trails[0].score
        grids = [each.best for each in trails if each.score[:2] <= (least.faults, _NEAR_MISS * least.price)]
        variants = []
        with suppress(OutOfTime):
            for grid in grids[: 1 + (len(self._nodes) < _MANY_NODES)]:
                clock.check()
                if headings := edges_for_long_sides(grid, self._rules.request):
                    bends = count_bends(self._export(self._tightened(with_jogs(grid, headings, clock))))
                    if saving := {edge: heading for edge, heading in headings.items() if not bends[edge]}:
                        variants.append(self._tightened(with_jogs(grid, saving, clock)))
        grids = [*variants[:1], grids[0], *variants[1:], *grids[1:]]
        return [self._export(grid) for grid in grids]

    def improve(self, steps: float, clock: Clock) -> None:
        """Spend about so many steps: on many starts at first, and then on ever fewer."""
        effort, start = self._effort, self._effort.steps
        effort.clock = clock
        with suppress(OutOfTime):
            if self._guide and self._is_worth_tracing():
                with suppress(Stuck):
                    self._build(trace_nodes(self._rules, self._nodes, self._guide))
            for attempt in range(_MOST_STARTS):
                if effort.steps - start < _FOR_STARTS * steps or (len(self._trails) == 1 and attempt < 2):
                    with suppress(Stuck):
                        self._build(Grid(self._rules))
            running = list(self._trails)
            for rounds_left in range(max(2, len(running).bit_length() - 1), 0, -1):
                running.sort(key=lambda trail: trail.score)
                running = running[: 2 ** (rounds_left - 1)]
                share = (start + steps - effort.steps) / rounds_left / len(running)
                for trail in running:
                    self._anneal(trail, share)

    def _is_worth_tracing(self) -> bool:
        """The free drawing knows no ports. In a large graph that is full of them, growing does better."""
        rules = self._rules
        if rules.likeness or len(self._nodes) < _TOO_LARGE_TO_TRY_BOTH:
            return True
        darts = [dart for node in self._nodes for dart in rules.darts_at[node]]
        return 2 * sum(len(rules.sides[dart]) == 1 for dart in darts) < len(darts)

    def _tightened(self, grid: Grid) -> Grid:
        self._effort.steps += 6 + (len(grid.places) + 2 * len(grid.routes)) / 2
        return tightened(grid, self._orders, self._rng.randrange(2))

    def _add_start(self, grid: Grid) -> None:
        rules = self._rules
        if rules.precedence.beside and not (rules.constraints.pins or rules.likeness):
            # A start follows the order of the children, and no small move can turn it round for a level's.
            mirrored = grid.mirrored(~rules.heading & 1)
            grid = min(grid, mirrored, key=lambda each: score_orders(each, each.places))
        grid = self._tightened(grid)
        self._trails.append(_Trail(grid, grid, score_all(grid)))

    def _build(self, grid: Grid) -> None:
        """Complete a grid that has some nodes, or none, and no edge."""
        rules, rng, tail = self._rules, self._rng, self._rules.tail
        builder = Builder(grid, rng, self._effort, rng.choice(_NOISES[:-1]), math.inf)
        darts = (dart for node in grid.places for dart in rules.darts_at[node])
        edges = [dart >> 1 for dart in darts if not dart & 1 and tail[dart ^ 1] in grid.places]
        builder.add_edges(edges, traced_sides(rules, edges, self._guide) if self._guide else {})
        due = len(grid.places) + 4
        missing = [node for node in self._nodes if node not in grid.places]
        for node in in_building_order(
            grid, missing, rng, by_flow=not grid.places and len(self._trails) % 3 > 0
        ):
            try:
                builder.add_node(node)
            except Stuck:
                # The channels have become too narrow, or the window was too small.
                builder.close_frames()
                if node in builder.grid.places:
                    builder.remove(
                        [node], [d >> 1 for d in rules.darts_at[node] if d in builder.grid.strands]
                    )
                builder.grid = self._tightened(builder.grid)
                builder.add_node(node, margin=WIDE_MARGIN)
            if len(builder.grid.places) >= due:
                builder.close_frames()
                builder.grid, due = self._tightened(builder.grid), due + max(4, due // 6)
        builder.close_frames()
        self._add_start(builder.grid)

    def _anneal(self, trail: _Trail, steps: float) -> None:
        effort, end = self._effort, self._effort.steps + steps
        trail.grid, moves = trail.best, 0
        try:
            while effort.steps < end:
                temperature = _TEMPERATURE * (end - effort.steps) / steps
                with suppress(Stuck):
                    trail.grid = self._move(trail.grid, temperature * self._rng.expovariate(1))
                    moves += 1
                if moves > len(self._nodes) // 5:
                    self._settle(trail)
                    moves = 0
        finally:
            if moves:
                self._settle(trail)

    def _settle(self, trail: _Trail) -> None:
        trail.grid = self._tightened(trail.grid)
        if (score := score_all(trail.grid)) < trail.score:
            trail.best, trail.score = trail.grid, score

    def _move(self, old: Grid, slack: float) -> Grid:
        """Another grid that costs less than `slack` more. Raises `Stuck` if the move gives none."""
        rng = self._rng
        nodes, edges = choose_move(old, self._nodes, rng)
        # Large moves gain less for their effort.
        if len(edges) * rng.random() > _LARGE_MOVE:
            self._effort.spend(1)
            raise Stuck
        self._effort.spend(5 + len(edges) * (1 + len(old.things) / 300) / 3)
        before = score_part(old, nodes, edges)
        allowance = math.inf if before.faults else before.price - before.settled + slack + 30
        builder = Builder(grid := old.copy(), rng, self._effort, rng.choice(_NOISES), allowance)
        builder.remove(nodes, edges)
        for node in in_building_order(grid, nodes, rng):
            builder.add_node(node, old.places[node])
        builder.close_frames()
        builder.add_edges([edge for edge in edges if edge not in grid.routes], {})
        if grid.places == old.places and grid.routes == old.routes:
            raise Stuck
        if score_part(grid, nodes, edges)[:2] >= (before.faults, before.price + slack):
            raise Stuck
        return grid

    def _export(self, grid: Grid) -> Arrangement:
        rules, levels = self._rules, []

        def line(node: int) -> float:
            return grid.places[node][rules.heading & 1]

        for level in rules.precedence.levels:
            if level[0] in grid.places:
                levels += [list(nodes) for _, nodes in groupby(sorted(level, key=line), line)]
        disorder = score_orders(grid, grid.places).price
        return Arrangement(
            grid.places, grid.routes, grid.frames, holding(grid, self._orders), levels, disorder
        )
