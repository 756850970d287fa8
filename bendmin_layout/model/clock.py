"""The time limit that all searches of one call share."""

from __future__ import annotations

import math
import time


class OutOfTime(Exception):
    """Unwinds a search. It never reaches the caller, who gets the best drawing so far."""


class Clock:
    def __init__(self, seconds: float | None) -> None:
        self._deadline = math.inf if seconds is None else time.monotonic() + seconds

    def expired(self) -> bool:
        return time.monotonic() >= self._deadline

    def check(self) -> None:
        if time.monotonic() >= self._deadline:
            raise OutOfTime

    def stop(self) -> None:
        self._deadline = -math.inf

    def keep_back(self, seconds: float) -> None:
        """End the searches earlier, to leave time for work that cannot be cut short."""
        self._deadline -= seconds

    def remaining(self) -> float:
        return self._deadline - time.monotonic()

    def share(self, fraction: float) -> Clock:
        """A clock that runs out after this fraction of the time that is left."""
        return Clock(fraction * self.remaining())


class StepClock(Clock):
    """Runs out with another clock, or after so many calls of `check`, which is the same in every run."""

    def __init__(self, clock: Clock, steps: int) -> None:
        self._deadline, self._steps = clock._deadline, steps

    def check(self) -> None:
        self._steps -= 1
        if self._steps < 0:
            raise OutOfTime
        super().check()
