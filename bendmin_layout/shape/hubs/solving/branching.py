"""Branch and bound, with the outer face first.

HiGHS's own search does not know which integers matter. On a small program this one is much quicker,
and each of its bounds is checked.
"""

from __future__ import annotations

import math
from collections.abc import Generator, Iterator
from contextlib import suppress
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np

from ....model.clock import Clock
from ..program import Program
from .duality import Vector
from .highs import Step
from .own_thread import in_own_thread
from .relaxation import Relaxation, Unsolved

_TOLERANCE = 1e-5


class _Branch(NamedTuple):
    """The solutions of `parent` in which one integer lies above, or else below, a fraction."""

    parent: _Branch | None
    integer: int
    is_above: bool
    fraction: float
    parent_value: float


def branch_and_bound(
    program: Program, cutoff: int, clock: Clock, limits: tuple[int, float]
) -> Generator[Step, None, None]:
    """A step for each higher bound and each better solution, within limits on branches and pivots."""
    own_clock = clock.share(1)
    steps = _search(program, Relaxation(program, own_clock, limits[1]), cutoff, limits[0])
    with suppress(Unsolved):
        yield from in_own_thread(steps, own_clock.stop)


def _search(program: Program, relaxation: Relaxation, cutoff: int, most_branches: int) -> Iterator[Step]:
    """Dive to a solution, and go on at the lowest bound."""
    integers = relaxation.integers
    widest = np.array([program.low, program.high])[:, integers]
    chooser = _Chooser(np.array(list(program.choices.values())))
    waiting: list[tuple[int, int, _Branch]] = []
    proven, bound, branch = 0, 0, None
    for age in range(most_branches):
        solved = relaxation.solve(*_bounds_of(branch, widest), cutoff)
        if branch is not None:
            chooser.learn(branch, cutoff if solved is None else solved[0])
        following = None
        if solved is not None:
            value, solution = solved
            bound = max(bound, math.ceil(value))
            if (integer := chooser.choose(solution[integers])) is None:
                cutoff = bound
                yield Step(proven, solution.tolist())
            else:
                following = _Branch(branch, integer, True, solution[integers[integer]], value)
                heappush(waiting, (bound, -age, following._replace(is_above=False)))
        if not waiting or waiting[0][0] >= cutoff:
            yield Step(cutoff, None)
            return
        # A branch that is followed has the bound of its sibling, which waits.
        if waiting[0][0] > proven:
            proven = waiting[0][0]
            yield Step(proven, None)
        if following is None:
            bound, _, following = heappop(waiting)
        branch = following


def _bounds_of(branch: _Branch | None, widest: Vector) -> tuple[Vector, Vector]:
    low, high = widest.copy()
    while branch is not None:
        if branch.is_above:
            low[branch.integer] = max(low[branch.integer], branch.fraction // 1 + 1)
        else:
            high[branch.integer] = min(high[branch.integer], branch.fraction // 1)
        branch = branch.parent
    return low, high


class _Chooser:
    """Picks the integer whose two branches promise to raise the bound most (pseudocosts).

    Until an integer has been tried, its kind of choice decides.
    """

    def __init__(self, choices: Vector) -> None:
        self._gain = np.tile(2.0 ** (choices - choices.max(initial=0)), (2, 1))
        self._tries = np.ones_like(self._gain)

    def choose(self, values: Vector) -> int | None:
        is_fraction = np.abs(values - np.rint(values)) > _TOLERANCE
        if not is_fraction.any():
            return None
        down, up = np.maximum(self._gain / self._tries * (values % 1, -values % 1), 1e-3)
        return int(np.argmax(is_fraction * down * up))

    def learn(self, branch: _Branch, value: float) -> None:
        moved = (-branch.fraction if branch.is_above else branch.fraction) % 1
        self._gain[int(branch.is_above), branch.integer] += (value - branch.parent_value) / moved
        self._tries[int(branch.is_above), branch.integer] += 1
