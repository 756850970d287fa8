"""What happens inside the process that runs one tool on one graph."""

from __future__ import annotations

import gc
import os
import time
from collections.abc import Callable
from importlib import import_module
from multiprocessing.connection import Connection
from typing import NamedTuple

import networkx as nx

from .cases import Case
from .diagrams import FEATURES, generate_diagram
from .memory import peak_megabytes
from .settings import Settings

# A run this short is at the mercy of the scheduler and of a cold JIT compiler, so the best of several counts.
SHORT_RUN_SECONDS = 1
EXTRA_RUNS = 2
WARM_UP_NODES = 20


class Cost(NamedTuple):
    seconds: float
    megabytes: float | None


class ToolError(Exception):
    """A tool's exception as text, since the original may not pickle."""


def work(module: str, case: Case, settings: Settings, parent: Connection) -> None:
    """Send None as the clock starts, then the `Cost`, then the `Picture`; or, at any point, a `ToolError`."""
    os.setpgid(0, 0)  # lets the parent stop this process together with any that it starts
    try:
        tool = import_module(module)
        for sample in _warm_ups(case):
            tool.lay_out(sample, settings.for_first_drawing())
        gc.freeze()  # the other tools' modules are here too, and would slow down each collection
        memory_before = peak_megabytes()
        parent.send(None)

        result, seconds = _timed(lambda: tool.lay_out(case, settings))
        memory_after = peak_megabytes()
        if seconds < SHORT_RUN_SECONDS:
            repeats = [_timed(lambda: tool.lay_out(case, settings))[1] for _ in range(EXTRA_RUNS)]
            seconds = min(seconds, *repeats)
        megabytes = None if memory_before is None or memory_after is None else memory_after - memory_before
        parent.send(Cost(seconds, megabytes))
        parent.send(tool.read(case, result))
    except Exception as error:
        parent.send(ToolError(f"{type(error).__name__}: {error}"))


def _warm_ups(case: Case) -> list[Case]:
    """They pay for lazy imports and other one-off work. ELK needs several, until its code is compiled."""
    if case.meaning is None:
        return [Case("warm-up", "triangle", nx.cycle_graph(3))]
    return [generate_diagram(family, WARM_UP_NODES) for family in FEATURES]


def _timed(function: Callable[[], object]) -> tuple[object, float]:
    start = time.perf_counter()
    result = function()
    return result, time.perf_counter() - start
