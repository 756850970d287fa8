"""Doing the work in a second process, which the first one watches.

Python cannot answer Ctrl-C while Graphviz runs, and does not survive its crashes. The watcher can.
"""

from __future__ import annotations

import gc
import marshal
import os
import select
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import NoReturn

from .console import wipe_progress
from .outcome import Ending, Exit

_SECONDS_TO_TIDY_UP = 0.4


def run_watched(work: Callable[[], Ending]) -> Ending:
    """Ctrl-C ends the work, and raises `KeyboardInterrupt` here."""
    _fill_closed_descriptors()
    if sys.stdout:
        sys.stdout.flush()
    (result, report), (lifeline, hold) = os.pipe(), os.pipe()
    try:
        worker = os.fork()
    except OSError:
        return work()
    if not worker:
        os.close(hold)
        _work(work, report, lifeline)
    os.close(report)
    try:
        answer = b"".join(iter(lambda: os.read(result, 2**16), b""))
    except KeyboardInterrupt:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        os.kill(worker, signal.SIGINT)
        if not select.select([result], [], [], _SECONDS_TO_TIDY_UP)[0]:
            wipe_progress()
        os.kill(worker, signal.SIGKILL)
        raise
    finally:
        cause = _wait(worker)
        for descriptor in (result, lifeline, hold):
            os.close(descriptor)
    if not answer:
        wipe_progress()
        return Exit.BAD_INPUT, [
            f"the input cannot be drawn: Graphviz crashed or the memory ran out ({cause})"
        ]
    code, lines = marshal.loads(answer)
    return code, lines


def _work(work: Callable[[], Ending], report: int, lifeline: int) -> NoReturn:
    def stop(*_: object) -> NoReturn:
        # Both the terminal and the watcher send the signal. An import may turn it into another error.
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        sys.stderr = None
        raise KeyboardInterrupt

    def end_with_watcher() -> NoReturn:
        os.read(lifeline, 1)
        os._exit(Exit.INTERRUPTED)

    code, lines = int(Exit.INTERRUPTED), ["interrupted"]
    try:
        if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
            signal.signal(signal.SIGINT, stop)
        threading.Thread(target=end_with_watcher, daemon=True).start()
        _start_lean()
        code, lines = work()
    except Exception as error:
        sys.excepthook(type(error), error, error.__traceback__)
        code, lines = Exit.BAD_INPUT, []
    finally:
        with suppress(BaseException), open(report, "wb") as pipe:
            marshal.dump((int(code), lines), pipe)
        os._exit(code)


def _start_lean() -> None:
    """Settings that would be rude in a caller's process."""
    # Nothing here multiplies large matrices, and each idle thread costs time and address space.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # The imports make many objects and hardly any garbage.
    gc.set_threshold(100_000)


def _wait(worker: int) -> str:
    """How it ended, unless the caller has told the system to forget its children."""
    with suppress(ChildProcessError):
        code = os.waitstatus_to_exitcode(os.waitpid(worker, 0)[1])
        return f"exit code {code}" if code >= 0 else str(signal.strsignal(-code))
    return "cause unknown"


def _fill_closed_descriptors() -> None:
    """Otherwise a pipe would take the number of a standard stream that the caller has closed."""
    while (descriptor := os.open(os.devnull, os.O_RDWR)) <= 2:
        pass
    os.close(descriptor)
