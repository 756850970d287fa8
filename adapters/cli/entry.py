"""The entry point of ``bendmin-layout``: every way to end is one line and an exit code."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Sequence

from .console import say
from .options import Exit, Failure, make_parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command with these arguments, and return its exit code."""
    options = make_parser().parse_args(argv)
    try:
        # Imported late, so that --help works without pygraphviz.
        from .run import run

        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            summaries = run(options)
    except ModuleNotFoundError as error:
        say(str(error))
        return Exit.MISSING_EXTRA
    except Failure as failure:
        say(str(failure))
        return failure.code
    except KeyboardInterrupt:
        say("interrupted")
        return Exit.INTERRUPTED
    except BrokenPipeError:
        # The reader has left. Python would fail once more when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return Exit.CLOSED_PIPE
    if not options.quiet:
        for line in (*dict.fromkeys(f"warning: {warning.message}" for warning in caught), *summaries):
            say(line)
    return Exit.DONE
