"""Runs an integer program for better shapes and bounds, within limits."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from itertools import islice
from typing import NamedTuple, Protocol

from ...model.clock import Clock, OutOfTime
from ..flow.tamassia import ShapeNetwork
from .program import Program, Solution, TooHard


class Effort(NamedTuple):
    """Limits on work, which unlike the clock give the same result in every run."""

    entries: int
    pivots: float
    steps: int | None


QUICK = Effort(entries=12_000, pivots=2_500, steps=50)
EXHAUSTIVE = Effort(entries=1_000_000, pivots=math.inf, steps=None)


class Shapes(Protocol):
    """The rows for all shapes of a component."""

    def read(self, solution: Solution) -> ShapeNetwork: ...


def prove(
    add_shapes: Callable[[Program, int], Shapes],
    cutoff: int,
    effort: Effort,
    clock: Clock,
    note: Callable[[int, ShapeNetwork | None], None],
) -> None:
    """Tell `note` lower bounds up to `cutoff`, and the network of each better shape below it.

    `add_shapes` has to add every shape with up to the given number of bends. If the effort and the
    time suffice, the last bound is the minimum or the cutoff.
    """
    with suppress(OutOfTime, TooHard):
        program = Program(effort.entries, clock)
        shapes = add_shapes(program, cutoff - 1)
        # Most graphs never get here, and need not wait for HiGHS to load.
        from .branching import branch_and_bound
        from .relaxation import relax

        with relax(program, clock, effort.pivots) as relaxation:
            for bound, solution in islice(branch_and_bound(program, relaxation, cutoff), effort.steps):
                note(bound, None if solution is None else shapes.read(solution.tolist()))
