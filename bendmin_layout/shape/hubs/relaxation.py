"""An integer program without its demand for whole numbers, solved by HiGHS again and again."""

from __future__ import annotations

import math
from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager

import highspy
import numpy as np
from numpy.typing import NDArray

from ...model.clock import Clock
from .program import Program, TooHard

Vector = NDArray[np.float64]

# HiGHS is off by about 1e-7. A value counts as more than a whole number only if it is this much more.
_MARGIN = 0.05
# HiGHS cannot be interrupted, so it runs in slices of about this many pivots times entries.
_SLICE = 10_000_000

_Status = highspy.HighsModelStatus


def round_up(value: float) -> int:
    """A whole number that the exact value rounds up to, or a smaller one."""
    return math.ceil(value - _MARGIN)


class Relaxation:
    """Only the bounds of the integers change, so the dual simplex method restarts warm."""

    def __init__(self, program: Program, clock: Clock, worker: Executor, most_pivots: float) -> None:
        self._clock, self._worker, self._pivots_left = clock, worker, most_pivots
        self.integers = np.array(list(program.choices), dtype=np.int32)
        self._highs = highs = highspy.Highs()  # type: ignore[no-untyped-call]
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("presolve", "off")
        highs.setOptionValue("solver", "simplex")
        highs.setOptionValue("simplex_iteration_limit", _SLICE // (len(program.values) + 1000))
        problem = highspy.HighsLp()
        problem.num_col_, problem.num_row_ = len(program.cost), len(program.row_low)
        problem.col_cost_ = np.array(program.cost)
        problem.col_lower_, problem.col_upper_ = program.low, program.high
        problem.row_lower_, problem.row_upper_ = program.row_low, program.row_high
        matrix = problem.a_matrix_
        matrix.format_ = highspy.MatrixFormat.kRowwise
        matrix.start_, matrix.index_, matrix.value_ = program.starts, program.columns, program.values
        highs.passModel(problem)

    def solve(self, low: Vector, high: Vector, cutoff: int) -> tuple[float, Vector] | None:
        """The minimum and a solution with the integers in these bounds, or None if it reaches `cutoff`."""
        highs = self._highs
        highs.changeColsBounds(len(self.integers), self.integers, low, high)
        highs.setOptionValue("objective_bound", cutoff - 1 + 2 * _MARGIN)
        status = _Status.kIterationLimit
        while status == _Status.kIterationLimit and self._pivots_left > 0:
            self._clock.check()
            self._worker.submit(highs.run).result()
            self._pivots_left -= highs.getInfo().simplex_iteration_count
            status = highs.getModelStatus()
        if status in (_Status.kInfeasible, _Status.kObjectiveBound):
            return None
        if status != _Status.kOptimal:
            raise TooHard
        value = highs.getObjectiveValue()
        return (value, np.array(highs.getSolution().col_value)) if round_up(value) < cutoff else None


@contextmanager
def relax(program: Program, clock: Clock, most_pivots: float) -> Iterator[Relaxation]:
    """HiGHS fixes its number of threads once for each calling thread, so it gets one of its own."""
    with ThreadPoolExecutor(1) as worker:
        try:
            yield Relaxation(program, clock, worker, most_pivots)
        finally:
            worker.submit(highspy.Highs.resetGlobalScheduler, False)
