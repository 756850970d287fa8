"""What the command says on standard error."""

from __future__ import annotations

import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, TYPE_CHECKING

if TYPE_CHECKING:
    from bendmin_layout.model.terms import Progress

PROGRAM = "bendmin-layout"

_STDERR = 2
_PATIENCE_SECONDS, _REFRESH_SECONDS = 1.0, 0.25
_CLEAR_LINE = "\r\x1b[K"


def say(message: str) -> None:
    """One line, even where the message quotes a file's line breaks or control codes."""
    if sys.stderr:
        print(f"{PROGRAM}: {''.join(c if c.isprintable() else ' ' for c in message)}", file=sys.stderr)


def wipe_progress() -> None:
    """For a process that ended before it could wipe its own line."""
    if os.isatty(_STDERR):
        os.write(_STDERR, _CLEAR_LINE.encode())


@contextmanager
def progress_display(enabled: bool) -> Iterator[Progress | None]:
    """On a terminal, a line that shows after a second and is wiped at the end."""
    if not enabled or not os.isatty(_STDERR):
        yield None
        return
    status, done, start = "looking for a first drawing", threading.Event(), time.monotonic()

    def update(bends: int, lower_bound: int) -> None:
        nonlocal status
        status = f"best so far {bends} bends, lower bound {lower_bound}"

    def show(terminal: IO[str]) -> None:
        if done.wait(_PATIENCE_SECONDS):
            return
        while not done.is_set():
            print(
                f"{_CLEAR_LINE}{time.monotonic() - start:.0f} s: {status}", end="", file=terminal, flush=True
            )
            done.wait(_REFRESH_SECONDS)
        print(_CLEAR_LINE, end="", file=terminal, flush=True)

    # A copy of the descriptor stays on the terminal while Graphviz's messages are caught.
    with os.fdopen(os.dup(_STDERR), "w") as terminal:
        thread = threading.Thread(target=show, args=(terminal,), daemon=True)
        thread.start()
        try:
            yield update
        finally:
            done.set()
            thread.join()


@contextmanager
def interruptible() -> Iterator[None]:
    """Let Ctrl-C end the process outright. Python's own handler would wait for Graphviz to return."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.getsignal(signal.SIGINT)
    if handler is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
