"""The time limit that all searches of one call share."""

from __future__ import annotations

import math
import time


class OutOfTime(Exception):
    """Unwinds a search. It never reaches the caller, who gets the best drawing so far."""


def let_others_in() -> None:
    """Long loops of kernels call this: only uncompiled code answers Ctrl-C and lets other threads run."""


class Clock:
    def __init__(self, seconds: float | None) -> None:
        self._deadline = math.inf if seconds is None else time.monotonic() + seconds
        self._whole, self._has_run_out = self, False

    @property
    def has_cut_short(self) -> bool:
        """Whether any clock of this call has said that the time is up, so that another run may differ."""
        return self._whole._has_run_out

    def expired(self) -> bool:
        if time.monotonic() < self._deadline:
            return False
        if self._deadline > -math.inf:
            self._whole._has_run_out = True
        return True

    def note_cut_short(self) -> None:
        """A search that cannot ask the clock was ended from outside."""
        self._whole._has_run_out = True

    def check(self) -> None:
        if self.expired():
            raise OutOfTime

    def stop(self) -> None:
        """End a search that is no longer needed. That does not count as cutting it short."""
        self._deadline = -math.inf

    def keep_back(self, seconds: float) -> None:
        """End the searches earlier, to leave time for work that cannot be cut short."""
        self._deadline -= seconds

    def remaining(self) -> float:
        return self._deadline - time.monotonic()

    def share(self, fraction: float) -> Clock:
        """A clock that runs out after this fraction of the time that is left."""
        part = Clock(fraction * self.remaining())
        part._whole = self._whole
        return part


class StepClock(Clock):
    """Runs out with another clock, or after so many calls of `check`, which is the same in every run."""

    def __init__(self, clock: Clock, steps: int) -> None:
        self._deadline, self._whole, self._steps = clock._deadline, clock._whole, steps

    def check(self) -> None:
        self._steps -= 1
        if self._steps < 0:
            raise OutOfTime
        super().check()
