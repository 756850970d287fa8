"""Runs an integer program for better shapes and bounds, within limits."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import closing, suppress
from functools import partial
from typing import NamedTuple, Protocol

from ...model.clock import Clock, OutOfTime
from ..flow.tamassia import ShapeNetwork
from .program import Program, Solution, TooLarge


class Effort(NamedTuple):
    """Limits on work and not on seconds, so that every run gives the same result."""

    entries: int
    branches: int
    pivots: int
    goes_on: bool = False
    """Whether HiGHS's own search follows, until the time is up."""


EXHAUSTIVE = Effort(entries=250_000, branches=600, pivots=20_000, goes_on=True)
# The memory limits the branches.
_LAST_RESORT = 500_000, math.inf


def quick_effort(vertices: int) -> Effort:
    """About as long as the other searches take for a component of this size.

    The branches should run out before the pivots, whose number depends on the version of HiGHS.
    """
    size = min(max(vertices, 55), 200)
    return Effort(entries=80 * size, branches=size // 2 + 3, pivots=16 * size)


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

    `add_shapes` has to add every shape with up to the given number of bends. If no limit is reached,
    the last bound is the minimum or the cutoff.
    """
    with suppress(OutOfTime, TooLarge):
        program = Program(effort.entries, clock)
        shapes = add_shapes(program, cutoff - 1)
        # Most graphs never get here, and need not wait for HiGHS to load.
        from .solving.branching import branch_and_bound
        from .solving.own_process import cut_in_own_process

        searches = [partial(branch_and_bound, limits=(effort.branches, effort.pivots))]
        if effort.goes_on:
            # The last one serves where HiGHS's process cannot start, or gives up.
            searches += [partial(cut_in_own_process), partial(branch_and_bound, limits=_LAST_RESORT)]
        proven = 0
        for search in searches:
            clock.check()
            with closing(search(program, cutoff, clock)) as steps:
                for bound, solution in steps:
                    proven, network = max(proven, bound), None
                    if solution is not None and (cost := program.cost_of(solution)) < cutoff:
                        cutoff, network = cost, shapes.read(solution)
                    note(proven, network)
                    if proven >= cutoff:
                        return
