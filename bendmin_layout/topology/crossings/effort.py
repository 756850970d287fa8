"""The crossing search's measure of work. It counts steps, not seconds, so that results are repeatable."""

from __future__ import annotations

from collections.abc import Callable

from ...model.clock import let_others_in

_POLL_INTERVAL = 30_000


class Interrupted(Exception):
    """Unwinds the search. The drawing that was being edited is left broken."""


class Effort:
    """A step is about the work of looking across one dart; ten million take a tenth of a second."""

    def __init__(self, should_stop: Callable[[], bool]) -> None:
        self.steps = self._next_poll = 0
        self._should_stop, self._stoppable_from = should_stop, 1 << 62

    def allow_interruption(self, from_step: int) -> None:
        self._stoppable_from, self._next_poll = from_step, min(from_step, self._next_poll)

    def spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps >= self._next_poll:
            let_others_in()
            if self.steps >= self._stoppable_from and self._should_stop():
                raise Interrupted
            self._next_poll = self.steps + _POLL_INTERVAL
