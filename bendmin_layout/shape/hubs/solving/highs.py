"""What both searches need of HiGHS: a loaded program, and a form for their results."""

from __future__ import annotations

from typing import NamedTuple

import highspy
import numpy as np

from ..program import Program, Solution

Status = highspy.HighsModelStatus


class Step(NamedTuple):
    lower_bound: int
    """No solution below the cutoff costs less."""
    solution: Solution | None
    """One that is at least as good as all before."""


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
    # Presolve has called feasible programs infeasible, and these programs are solved no slower without it.
    highs.setOptionValue("presolve", "off")
    # The result must not depend on the machine's cores.
    highs.setOptionValue("threads", 1)
    highs.passModel(problem)
    return highs
