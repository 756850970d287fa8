"""Run one tool on one graph in a fresh process, so that a crash or a hang costs only that run."""

from __future__ import annotations

import multiprocessing
import os
import signal
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

from . import worker
from .cases import Case
from .measure import Picture
from .settings import Settings
from .tools import TOOLS, Tool
from .worker import Cost, ToolError

# For the steps before and after the timed one.
PATIENCE_SECONDS = 120

# A fork server imports the tools once, and unlike this process holds no graphs or results.
_CONTEXT = multiprocessing.get_context("forkserver")
_CONTEXT.set_forkserver_preload([worker.__name__, *(tool.module for tool in TOOLS)])


def run_isolated(tool: Tool, case: Case, settings: Settings) -> tuple[Picture, Cost]:
    """Raises `TimeoutError` once the run limit has passed, and `ToolError` if the tool fails."""
    receiver, sender = _CONTEXT.Pipe(duplex=False)
    process = _CONTEXT.Process(target=worker.work, args=(tool.module, case, settings, sender))
    process.start()
    assert process.pid is not None
    sender.close()
    try:
        _receive(receiver, PATIENCE_SECONDS)
        cost = _receive(receiver, settings.run_limit)
        return _receive(receiver, PATIENCE_SECONDS), cost
    except EOFError:
        process.join()
        raise ToolError(f"the process ended with exit code {process.exitcode}") from None
    finally:
        # A group that is already empty gives the first error on Linux, and the second on macOS.
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
        process.kill()  # in case it had no group of its own yet
        process.join()
        receiver.close()


def _receive(receiver: Connection, seconds: float) -> Any:
    if not receiver.poll(seconds):
        raise TimeoutError
    message = receiver.recv()
    if isinstance(message, ToolError):
        raise message
    return message
