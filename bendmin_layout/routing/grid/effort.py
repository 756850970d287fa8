"""The search's measure of work. It counts cells, not seconds, so that results are repeatable."""

from __future__ import annotations

from ...model.clock import Clock

# Uncompiled, this much work takes some 30 milliseconds.
_BETWEEN_LOOKS = 30_000


class Effort:
    """A unit is about as much work as passing one cell."""

    def __init__(self, clock: Clock, granted: int) -> None:
        """The `granted` work is done whatever the clock says."""
        self.spent, self._clock, self._next_look = 0, clock, granted

    def spend(self, work: int) -> int:
        """Raises `OutOfTime`. Looking at the clock lets Ctrl-C and other threads in too."""
        self.spent += work
        if self.spent > self._next_look:
            self._clock.check()
            self._next_look = self.spent + _BETWEEN_LOOKS
        return self.spent
