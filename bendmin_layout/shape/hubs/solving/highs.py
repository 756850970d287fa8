"""What both searches need of HiGHS: a loaded program, and bounds that are rounded safely."""

from __future__ import annotations

import math
from typing import NamedTuple

import highspy
import numpy as np

from ..program import Program, Solution

Status = highspy.HighsModelStatus

MARGIN = 0.05
"""HiGHS is off by about 1e-6. A value counts as more than a whole number only if it is this much more."""


class Step(NamedTuple):
    lower_bound: int
    """No solution below the cutoff costs less."""
    solution: Solution | None
    """One that is at least as good as all before."""


def round_up(value: float) -> int:
    """The whole number that the exact value rounds up to, or a smaller one."""
    return math.ceil(value - MARGIN)


def load(program: Program) -> highspy.Highs:
    """A solver for the program, in which no column has to be a whole number yet."""
    problem = highspy.HighsLp()
    problem.num_col_, problem.num_row_ = len(program.cost), len(program.row_low)
    problem.col_cost_ = np.array(program.cost)
    problem.col_lower_, problem.col_upper_ = program.low, program.high
    problem.row_lower_, problem.row_upper_ = program.row_low, program.row_high
    matrix = problem.a_matrix_
    matrix.format_ = highspy.MatrixFormat.kRowwise
    matrix.start_, matrix.index_, matrix.value_ = program.starts, program.columns, program.values
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.passModel(problem)
    return highs
