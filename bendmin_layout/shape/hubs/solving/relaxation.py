"""An integer program without its demand for whole numbers, solved by HiGHS again and again."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ....model.clock import Clock
from ..program import Program
from .highs import MARGIN, Status, load, round_up

Vector = NDArray[np.float64]

# HiGHS cannot be interrupted, so it runs in slices of about this many pivots times entries.
_SLICE = 10_000_000


class Unsolved(Exception):
    """The pivots are used up, or HiGHS has failed."""


class Relaxation:
    """Only the bounds of the integers change, so the dual simplex method restarts warm."""

    def __init__(self, program: Program, clock: Clock, most_pivots: float) -> None:
        self._clock, self._pivots_left = clock, most_pivots
        self.integers = np.array(list(program.choices), dtype=np.int32)
        self._highs = highs = load(program)
        highs.setOptionValue("presolve", "off")
        highs.setOptionValue("solver", "simplex")
        highs.setOptionValue("simplex_scale_strategy", 0)
        highs.setOptionValue("simplex_iteration_limit", min(_SLICE // (len(program.values) + 1), 1000))

    def solve(self, low: Vector, high: Vector, cutoff: int) -> tuple[float, Vector] | None:
        """The minimum and a solution with the integers in these bounds, or None if it reaches `cutoff`."""
        highs = self._highs
        highs.changeColsBounds(len(self.integers), self.integers, low, high)
        highs.setOptionValue("objective_bound", cutoff - 1 + 2 * MARGIN)
        status = Status.kIterationLimit
        while status == Status.kIterationLimit and self._pivots_left > 0:
            self._clock.check()
            highs.run()
            self._pivots_left -= highs.getInfo().simplex_iteration_count
            status = highs.getModelStatus()
        if status in (Status.kInfeasible, Status.kObjectiveBound):
            return None
        if status != Status.kOptimal:
            raise Unsolved
        value = highs.getObjectiveValue()
        return (value, np.array(highs.getSolution().col_value)) if round_up(value) < cutoff else None
