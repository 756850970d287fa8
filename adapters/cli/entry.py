"""The entry point of ``bendmin-layout``: every way to end is one line and an exit code.

Imports come late, so that Ctrl-C is answered from the start and ``--help`` needs no pygraphviz.
"""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Sequence
from typing import TYPE_CHECKING

from .console import say
from .outcome import Ending, Exit, Failure

if TYPE_CHECKING:
    from argparse import Namespace


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command with these arguments, by default the process's own, and return its exit code."""
    try:
        from .options import parse

        options = parse(sys.argv[1:], sys.argv[0]) if argv is None else parse(argv)
        if argv is None and _may_fork():
            from .worker import run_watched

            code, lines = run_watched(lambda: _run(options))
        else:
            code, lines = _run(options)
    except KeyboardInterrupt:
        code, lines = Exit.INTERRUPTED, ["interrupted"]
    for line in lines:
        say(line)
    return code


def _may_fork() -> bool:
    """It is safe only on Linux, before NumPy has started threads, and with the process's own streams."""
    has_own_streams = sys.stdin is sys.__stdin__ and sys.stdout is sys.__stdout__
    return sys.platform == "linux" and "numpy" not in sys.modules and has_own_streams


def _run(options: Namespace) -> Ending:
    try:
        from .run import run

        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            report = run(options)
    except ImportError as error:
        if not isinstance(error, ModuleNotFoundError) and error.name != "pygraphviz":
            raise
        return Exit.MISSING_EXTRA, [str(error)]
    except Failure as failure:
        return failure.code, [str(failure)]
    except MemoryError:
        return Exit.BAD_INPUT, ["the input cannot be drawn: the memory ran out"]
    except BrokenPipeError:
        # The reader has left. Python would fail once more when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return Exit.CLOSED_PIPE, []
    lines = [] if options.quiet else list(dict.fromkeys(f"warning: {warning.message}" for warning in caught))
    return Exit.DONE, lines + (report if options.talkative else [])
