"""HiGHS's own search. It is slow to start, but its cuts settle parities and independent blocks.

It leaves no certificate, so its bounds are the only ones that rest on HiGHS's word.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import highspy
import numpy as np

from ..program import Program, Solution
from .highs import Status, Step, load

# HiGHS is off by about 1e-6. A value counts as more than a whole number only if it is this much more.
_MARGIN = 0.05
# This bounds the memory.
_MOST_NODES = 200_000
# A verdict that took no more pivots times entries is put to a second test.
_CHEAP = 50_000_000


def branch_and_cut(program: Program, cutoff: int, send: Callable[[Step], None]) -> None:
    """Send a step for each higher bound and each better solution. The last may take the bounds back."""
    proven, best = 0, cutoff

    def note_bound(bound: float) -> None:
        nonlocal proven
        if (whole := math.ceil(min(max(bound, proven), best) - _MARGIN)) > proven:
            proven = whole
            send(Step(proven, None))

    def note_solution(solution: Solution) -> None:
        nonlocal proven, best
        if (cost := program.cost_of(solution)) < best:
            best = cost
            if cost < proven:
                proven = 0
            send(Step(proven, solution))

    def on_solution(event: Any) -> None:
        values = event.data_out.mip_solution
        note_solution([float(values[column]) for column in range(len(program.cost))])

    highs = _load_with_integers(program, cutoff, _MOST_NODES)
    highs.cbMipInterrupt.subscribe(lambda event: note_bound(event.data_out.mip_dual_bound))
    highs.cbMipImprovingSolution.subscribe(on_solution)
    highs.run()
    status = highs.getModelStatus()
    if status not in (Status.kInfeasible, Status.kOptimal):
        return
    if status == Status.kOptimal:
        note_solution(list(highs.getSolution().col_value))
    note_bound(best)
    is_cheap = highs.getInfo().simplex_iteration_count * len(program.values) <= _CHEAP
    if is_cheap and (solution := _counterexample(program, best)) is not None:
        note_solution(solution)


def _counterexample(program: Program, cutoff: int) -> Solution | None:
    """Looks another way, with presolve and another seed. Only a solution is taken from that, no verdict."""
    highs = _load_with_integers(program, cutoff, most_nodes=1)
    highs.setOptionValue("presolve", "on")
    highs.setOptionValue("random_seed", 1)
    highs.run()
    has_solution = highs.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible
    return list(highs.getSolution().col_value) if has_solution else None


def _load_with_integers(program: Program, cutoff: int, most_nodes: int) -> highspy.Highs:
    highs, columns = load(program), np.arange(len(program.cost), dtype=np.int32)
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.setOptionValue("mip_max_nodes", most_nodes)
    integers = columns[list(program.choices)]
    highs.changeColsIntegrality(len(integers), integers, np.ones(len(integers), dtype=np.uint8))
    highs.addRow(-np.inf, cutoff - 1, len(columns), columns, np.array(program.cost))
    return highs
