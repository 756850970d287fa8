"""HiGHS's own search runs for seconds without looking for an interrupt, so it gets a process to kill."""

from __future__ import annotations

import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Generator
from contextlib import suppress
from typing import IO

from ....model.clock import Clock
from ..program import Program
from .cutting import branch_and_cut
from .highs import Step
from .own_thread import has_started

_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
# Anything before this was printed while Python started, by a `sitecustomize` say.
_READY = b"bendmin_layout is ready\n"
# Not on Windows.
_MOST_BYTES = 500 << 20


def cut_in_own_process(program: Program, cutoff: int, clock: Clock) -> Generator[Step, None, None]:
    """A step for each better solution, and then one for the bound. There is none if no process can start."""
    if getattr(sys, "frozen", False) or not sys.executable:
        return
    command, pipe = [sys.executable, "-c", _START, *map(str, sys.path)], subprocess.PIPE
    try:
        child = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL)
    except OSError:
        return
    with child:
        assert child.stdin is not None
        assert child.stdout is not None
        alarm = threading.Timer(min(clock.remaining(), threading.TIMEOUT_MAX), child.kill)
        alarm.daemon = True
        try:
            if has_started(alarm) and any(line.endswith(_READY) for line in child.stdout):
                yield from _ask(child.stdin, child.stdout, (program, cutoff), clock)
            else:
                # If it was the alarm that ended the process, the clock has to know.
                clock.check()
        finally:
            alarm.cancel()
            child.kill()
            # A broken pipe must not take the place of an interrupt.
            with suppress(OSError):
                child.stdin.close()


def _ask(
    questions: IO[bytes], answers: IO[bytes], question: tuple[Program, int], clock: Clock
) -> Generator[Step, None, None]:
    """The bound waits for the end, because a counterexample may take it back."""
    bound = 0
    try:
        pickle.dump(question, questions)
        questions.flush()
        while (step := pickle.load(answers)) is not None:
            bound, solution = step
            if solution is not None:
                yield Step(0, solution)
    except (OSError, EOFError, pickle.UnpicklingError):
        # Whether time or memory ended the process, it may get further in another run.
        clock.note_cut_short()
    yield Step(bound, None)


def serve() -> None:
    """The other process: it reads a program and a cutoff, and writes steps and then None."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    with open(0, "rb") as questions, open(os.dup(1), "wb") as answers:
        # Whatever else prints from now on must not get between the answers.
        os.dup2(2, 1)

        def send(step: Step | None) -> None:
            pickle.dump(step, answers)
            answers.flush()

        answers.write(_READY)
        answers.flush()
        program, cutoff = pickle.load(questions)
        for watch in (_end_with_parent, _end_when_too_large):
            threading.Thread(target=watch, daemon=True).start()
        branch_and_cut(program, cutoff, send)
        send(None)


def _end_with_parent() -> None:
    os.read(0, 1)
    os._exit(1)


def _end_when_too_large() -> None:
    if sys.platform != "win32":
        from resource import RUSAGE_SELF, getrusage

        unit = 1 if sys.platform == "darwin" else 1024
        most = getrusage(RUSAGE_SELF).ru_maxrss + _MOST_BYTES // unit
        while getrusage(RUSAGE_SELF).ru_maxrss < most:
            time.sleep(0.05)
        os._exit(1)
