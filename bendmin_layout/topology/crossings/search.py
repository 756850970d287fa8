"""The search for a drawing with few crossings: several multilevel starts, then annealing of the best."""

from __future__ import annotations

import contextlib
import random
from collections.abc import Callable

from ...model.flat import Dice
from .effort import Effort, Interrupted
from .growth import grow
from .insertion import Inserter
from .planar_map import MAX_CROSSINGS, PlanarMap, TooManyCrossings
from .reduction import ReducedGraph, count_edges
from .triangles import TrianglePrices

# What the first drawing may spend on moves. Sparse graphs need no more; dense ones are cut short.
_FIRST_STEPS_PER_EDGE = 4_000

# A small reduced graph is cheap to draw again, and one unlucky start can double its few crossings. So the
# deadline is ignored for a moment that is short compared with the time to lay out the whole block.
_GRACE_STEPS_PER_EDGE = 1_000
_MOST_GRACE_STEPS = 1_200_000

# The budget for improvement is the least of these three.
_BUDGET_PER_FIRST_STEP = 20
_BUDGET_PER_SQUARED_EDGE = 300
_MOST_BUDGET = 40_000_000

_TRIANGLE_SWEEPS = 3
_TRIANGLE_STEPS = 2_000_000

# The search ends when so many further starts have come to the best cost, and none below it.
_TIES = 2

_RESTART_SHARE = 0.9  # of the budget; the rest goes to annealing
_START_TEMPERATURE = 0.3
_COOLING_SHARE = 0.85  # of the annealing; the rest runs at temperature 0


def search(
    graph: ReducedGraph, rng: random.Random, should_stop: Callable[[], bool], on_first: Callable[[int], None]
) -> PlanarMap:
    """The best drawing found of a non-planar graph. Raises TooManyCrossings if the first has too many."""
    effort = Effort(should_stop)
    state = _Search(graph, rng, effort)
    if state.least_cost > MAX_CROSSINGS:
        raise TooManyCrossings
    on_first(state.best.dart_count // 4)
    grace = min(_GRACE_STEPS_PER_EDGE * len(graph.weights), _MOST_GRACE_STEPS)
    effort.allow_interruption(grace)
    with contextlib.suppress(Interrupted, TooManyCrossings):
        state.improve(grace)
    return state.best


class _Search:
    """Starts with a first drawing. Moves edit a copy of `best`, so it survives an interruption."""

    def __init__(self, graph: ReducedGraph, rng: random.Random, effort: Effort) -> None:
        self._graph = graph
        self._rng = rng
        self._effort = effort
        self._nodes = [next(iter(star.values())) for star in graph.adjacency.values()]
        self._triangles = TrianglePrices(graph)
        self._edge_count = count_edges(graph.adjacency)
        lightest = min(
            graph.weights[half >> 1] for star in graph.adjacency.values() for half in star.values()
        )
        self._lower_bound = lightest**2
        self.best = grow(graph.adjacency, graph.weights, _FIRST_STEPS_PER_EDGE, rng, effort)
        self.least_cost = self.best.cost()
        self._ties = 0

    def improve(self, grace: int) -> None:
        first_steps = self._effort.steps
        budget = min(
            grace + _BUDGET_PER_FIRST_STEP * first_steps,
            _BUDGET_PER_SQUARED_EDGE * self._edge_count**2,
            _MOST_BUDGET,
        )
        self._restart(first_steps, first_steps + int(_RESTART_SHARE * budget))
        if not self._is_settled():
            self._anneal(first_steps + budget)
        self._open_triangles(self._effort.steps + _TRIANGLE_STEPS)

    def _open_triangles(self, last_step: int) -> None:
        """Keep the moves that add no crossing, and do not raise the price of the triangular faces."""
        inserter, lowest = self._edit_a_copy(), self._triangles.total(self.best)
        for _ in range(_TRIANGLE_SWEEPS):
            for node in inserter.sweep(self._nodes, last_step):
                change = inserter.move_star(node, 0)
                if (price := self._triangles.total(inserter.drawing)) <= lowest or change:
                    self.best.assign(inserter.drawing)
                    self.least_cost, lowest = self.least_cost + change, price
                else:
                    inserter.drawing.assign(self.best)
                self._effort.spend(self.best.dart_count)

    def _edit_a_copy(self) -> Inserter:
        return Inserter(self.best.copy(), Dice(self._rng.getrandbits(31)), self._effort)

    def _is_settled(self) -> bool:
        return self.least_cost == self._lower_bound or self._ties >= _TIES

    def _restart(self, expected_steps: int, last_step: int) -> None:
        """Grow new drawings for as long as one more is likely to be complete by `last_step`."""
        graph, effort = self._graph, self._effort
        while not self._is_settled() and effort.steps + expected_steps <= last_step:
            start = effort.steps
            steps_per_edge = (last_step - start) // self._edge_count
            drawing = grow(graph.adjacency, graph.weights, steps_per_edge, self._rng, effort)
            cost = drawing.cost()
            self._ties = 0 if cost < self.least_cost else self._ties + (cost == self.least_cost)
            self._keep_if_better(drawing, cost)
            expected_steps = effort.steps - start

    def _anneal(self, last_step: int) -> None:
        inserter, effort = self._edit_a_copy(), self._effort
        drawing, cost = inserter.drawing, self.least_cost
        cooling_steps = _COOLING_SHARE * (last_step - effort.steps)
        cold_from = effort.steps + cooling_steps
        next_copy = 0
        moved = True
        while moved and self.least_cost > self._lower_bound:
            moved = False
            for node in inserter.sweep(self._nodes, last_step):
                moved = True
                warmth = max(0, cold_from - effort.steps) / cooling_steps
                cost += inserter.move_star(node, _START_TEMPERATURE * warmth)
                # In a large drawing a copy takes longer than a move, so copies are spaced out.
                if effort.steps >= next_copy and self._keep_if_better(drawing, cost):
                    next_copy = effort.steps + drawing.dart_count
        self._keep_if_better(drawing, cost)

    def _keep_if_better(self, drawing: PlanarMap, cost: int) -> bool:
        if cost > self.least_cost or (
            cost == self.least_cost and self._triangles.total(drawing) >= self._triangles.total(self.best)
        ):
            return False
        self.best.assign(drawing)
        self.least_cost = cost
        return True
