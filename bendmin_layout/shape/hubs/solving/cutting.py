"""HiGHS's own search. It is slow to start, but its cuts settle parities and independent blocks.

It runs for seconds without looking for an interrupt, so it gets a process that can be killed.
"""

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
from typing import Any

import numpy as np

from ....model.clock import Clock
from ..program import Program
from .highs import Status, Step, load, round_up

_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
# These bound the memory. Windows knows the first only.
_MOST_NODES = 200_000
_MOST_BYTES = 500 << 20


def branch_and_cut(program: Program, cutoff: int, clock: Clock) -> Generator[Step, None, None]:
    """A step for each higher bound and each better solution. There is none if no process can start."""
    if getattr(sys, "frozen", False) or not sys.executable:
        return
    command, pipe = [sys.executable, "-c", _START, *map(str, sys.path)], subprocess.PIPE
    with (
        suppress(OSError, EOFError, pickle.UnpicklingError),
        subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL) as child,
    ):
        assert child.stdin is not None
        assert child.stdout is not None
        alarm = threading.Timer(min(clock.remaining(), threading.TIMEOUT_MAX), child.kill)
        alarm.daemon = True
        try:
            alarm.start()
            pickle.dump((program, cutoff), child.stdin)
            child.stdin.flush()
            while True:
                yield pickle.load(child.stdout)
        finally:
            alarm.cancel()
            child.kill()
            # A broken pipe must not take the place of an interrupt.
            with suppress(OSError):
                child.stdin.close()


def serve() -> None:
    """The other process: it reads a program and a cutoff, and writes steps."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    program, cutoff = pickle.load(sys.stdin.buffer)
    for watch in (_end_with_parent, _end_when_too_large):
        threading.Thread(target=watch, daemon=True).start()
    highs, columns = load(program), np.arange(len(program.cost), dtype=np.int32)
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.setOptionValue("mip_max_nodes", _MOST_NODES)
    integers = columns[list(program.choices)]
    highs.changeColsIntegrality(len(integers), integers, np.ones(len(integers), dtype=np.uint8))
    highs.addRow(-np.inf, cutoff - 1, len(columns), columns, np.array(program.cost))
    proven = 0

    def send(bound: float, solution: list[float] | None = None) -> None:
        nonlocal proven
        before, proven = proven, round_up(min(max(bound, proven), cutoff))
        if proven > before or solution is not None:
            pickle.dump(Step(proven, solution), sys.stdout.buffer)
            sys.stdout.buffer.flush()

    def on_solution(event: Any) -> None:
        values = event.data_out.mip_solution
        send(proven, [float(values[column]) for column in range(len(columns))])

    highs.cbMipInterrupt.subscribe(lambda event: send(event.data_out.mip_dual_bound))
    highs.cbMipImprovingSolution.subscribe(on_solution)
    highs.run()
    if highs.getModelStatus() == Status.kInfeasible:
        send(cutoff)
    elif highs.getModelStatus() == Status.kOptimal:
        send(highs.getInfo().mip_dual_bound, list(highs.getSolution().col_value))


def _end_with_parent() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


def _end_when_too_large() -> None:
    if sys.platform != "win32":
        from resource import RUSAGE_SELF, getrusage

        unit = 1 if sys.platform == "darwin" else 1024
        most = getrusage(RUSAGE_SELF).ru_maxrss + _MOST_BYTES // unit
        while getrusage(RUSAGE_SELF).ru_maxrss < most:
            time.sleep(0.05)
        os._exit(1)
