"""An integer program without its demand for whole numbers, solved by HiGHS again and again."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ....model.clock import Clock
from ..program import Program
from .duality import Duality, Vector
from .highs import Status, load

# HiGHS cannot be interrupted, so it runs in slices of about this many pivots times entries.
_SLICE = 10_000_000
# HiGHS may stop this far above a whole number, where the bound rounds up to the next.
_CLEARLY_ABOVE = 0.02


class Unsolved(Exception):
    """The pivots are used up, or HiGHS has failed or has said something that its duals do not show."""


class Relaxed(NamedTuple):
    bound: float
    solution: Vector


class Relaxation:
    """Only the bounds of the integers change, so the dual simplex method restarts warm.

    No verdict of HiGHS is believed: each bound is worked out again from its duals.
    """

    def __init__(self, program: Program, clock: Clock, most_pivots: float) -> None:
        self._clock, self._pivots_left = clock, most_pivots
        self.integers = np.array(list(program.choices), dtype=np.int32)
        self._duality = Duality(program)
        self._low, self._high = np.array([program.low, program.high], float)
        self._highs = highs = load(program)
        highs.setOptionValue("solver", "simplex")
        highs.setOptionValue("simplex_scale_strategy", 0)
        highs.setOptionValue("simplex_iteration_limit", min(_SLICE // (len(program.values) + 1), 1000))

    def solve(self, low: Vector, high: Vector, cutoff: int) -> Relaxed | None:
        """The minimum with the integers in these bounds, or None if it rounds up to `cutoff` or more."""
        highs = self._highs
        self._low[self.integers], self._high[self.integers] = low, high
        highs.changeColsBounds(len(self.integers), self.integers, low, high)
        highs.setOptionValue("objective_bound", cutoff - 1 + _CLEARLY_ABOVE)
        status = self._run()
        if status == Status.kInfeasible:
            _, has_ray, ray = highs.getDualRay()  # type: ignore[attr-defined]
            if has_ray and self._duality.rules_out(ray, self._low, self._high):
                return None
        elif status in (Status.kOptimal, Status.kObjectiveBound):
            solution = highs.getSolution()
            bound = self._duality.least_cost(solution.row_dual, self._low, self._high)
            if bound > cutoff - 1:
                return None
            if status == Status.kOptimal and math.isfinite(bound):
                return Relaxed(bound, np.array(solution.col_value))
        raise Unsolved

    def _run(self) -> Status:
        status = Status.kIterationLimit
        while status == Status.kIterationLimit and self._pivots_left > 0:
            self._clock.check()
            self._highs.run()
            self._pivots_left -= self._highs.getInfo().simplex_iteration_count
            status = self._highs.getModelStatus()
        return status
