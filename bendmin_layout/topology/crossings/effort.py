"""The crossing search's measure of work. It counts steps, not seconds, so that results are repeatable."""

from __future__ import annotations

import math
from collections.abc import Callable

_POLL_INTERVAL = 10_000


class Interrupted(Exception):
    """Unwinds the search. The drawing that was being edited is left broken."""


class Effort:
    """A step is about the work of looking across one dart; ten million take a second or two."""

    def __init__(self, should_stop: Callable[[], bool]) -> None:
        self.steps = 0
        self._should_stop = should_stop
        self._next_poll: float = math.inf

    def allow_interruption(self, from_step: int) -> None:
        self._next_poll = from_step

    def spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps >= self._next_poll:
            if self._should_stop():
                raise Interrupted
            self._next_poll = self.steps + _POLL_INTERVAL
