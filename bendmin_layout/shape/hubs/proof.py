"""Runs an integer program for better shapes and bounds, within limits."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import closing, suppress
from functools import partial
from typing import Protocol

from ...model.clock import Clock, OutOfTime
from ..flow.tamassia import ShapeNetwork
from .program import Program, Solution, TooLarge

# The limits count work and not seconds, so that every run gives the same result.
_QUICK_ENTRIES, _MOST_ENTRIES = 12_000, 500_000
# Branches and pivots. The memory sets the last limit.
_QUICK, _BEFORE_CUTS, _AFTER_CUTS = (50, 2_500), (600, 20_000), (500_000, math.inf)


class Shapes(Protocol):
    """The rows for all shapes of a component."""

    def read(self, solution: Solution) -> ShapeNetwork: ...


def prove(
    add_shapes: Callable[[Program, int], Shapes],
    cutoff: int,
    is_exhaustive: bool,
    clock: Clock,
    note: Callable[[int, ShapeNetwork | None], None],
) -> None:
    """Tell `note` lower bounds up to `cutoff`, and the network of each better shape below it.

    `add_shapes` has to add every shape with up to the given number of bends. If no limit is reached,
    the last bound is the minimum or the cutoff.
    """
    with suppress(OutOfTime, TooLarge):
        program = Program(_MOST_ENTRIES if is_exhaustive else _QUICK_ENTRIES, clock)
        shapes = add_shapes(program, cutoff - 1)
        # Most graphs never get here, and need not wait for HiGHS to load.
        from .solving.branching import branch_and_bound
        from .solving.cutting import branch_and_cut

        searches = [partial(branch_and_bound, limits=_QUICK)]
        if is_exhaustive:
            # The last one serves where HiGHS's process cannot start, or gives up.
            searches = [
                partial(branch_and_bound, limits=_BEFORE_CUTS),
                partial(branch_and_cut),
                partial(branch_and_bound, limits=_AFTER_CUTS),
            ]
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
