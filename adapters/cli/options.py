"""The options and exit codes of the command."""

from __future__ import annotations

import argparse
import math
from enum import IntEnum
from pathlib import Path
from typing import NoReturn

from bendmin_layout import __version__

from ..readers.decoding import text_codec
from .console import PROGRAM, say


class Exit(IntEnum):
    DONE = 0
    BAD_INPUT = 1
    BAD_OPTION = 2
    TOO_MANY_BENDS = 3
    UNDECIDED = 4
    CANNOT_WRITE = 5
    MISSING_EXTRA = 6
    INTERRUPTED = 130
    CLOSED_PIPE = 141


class Failure(Exception):
    def __init__(self, code: Exit, message: str) -> None:
        super().__init__(message)
        self.code = code


_EPILOG = f"""\
examples:
  {PROGRAM} machine.gv -o machine.svg
  {PROGRAM} --directed -Nshape=box -Tpng < calls.csv > calls.png

exit codes:
  0  done                            4  --max-bends was neither met nor ruled out
  1  the input cannot be drawn       5  the output cannot be written
  2  a wrong option                  6  pygraphviz is not installed
  3  --max-bends cannot be met       130  interrupted
"""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        say(f"{message} (see --help)")
        self.exit(Exit.BAD_OPTION)


class _Once(argparse.Action):
    """dot writes one file for each -o. To keep only the last would lose the others in silence."""

    def __call__(
        self,
        parser: argparse.ArgumentParser,
        namespace: argparse.Namespace,
        value: object,
        flag: str | None = None,
    ) -> None:
        if getattr(namespace, self.dest) is not None:
            parser.error(f"{flag} may be given only once")
        setattr(namespace, self.dest, value)


def make_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog=PROGRAM,
        usage="%(prog)s [FILE] [-o OUT] [-T FORMAT] [options]",
        description="Draw a graph with horizontal and vertical edges and as few bends as possible.",
        epilog=_EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add = parser.add_argument
    add(
        "file",
        nargs="?",
        type=_path,
        metavar="FILE",
        help="DOT, GraphML, GML, node-link JSON, or an edge list such as CSV (default: standard input)",
    )
    add(
        "-o",
        "--output",
        action=_Once,
        type=_path,
        metavar="OUT",
        help="the file to write (default: standard output)",
    )
    add(
        "-T",
        "--format",
        action=_Once,
        help="any format of Graphviz (default: from OUT's extension, else positioned DOT)",
    )
    for flag, kind in (("-G", "graph"), ("-N", "node"), ("-E", "edge")):
        add(
            flag,
            dest=kind,
            action="append",
            default=[],
            type=_assignment,
            metavar="NAME=VALUE",
            help=f"set a default {kind} attribute",
        )
    add("-q", "--quiet", action="store_true", help="print nothing but errors")
    add("-V", "--version", action="version", version=f"{PROGRAM} {__version__}")

    add = parser.add_argument_group("layout").add_argument
    add("--flow", action="store_true", default=None, help="let the edges follow rankdir, and keep the ranks")
    add("--sketch", action="store_true", help="keep the nodes arranged as the file places them")
    add(
        "--ignore",
        action="append",
        default=[],
        choices=("ports", "clusters"),
        help="draw the graph as if it had none",
    )

    add = parser.add_argument_group("search").add_argument
    add("--exhaustive", action="store_true", help="use the whole time limit to prove the minimum, if need be")
    add("--max-bends", type=_count, metavar="N", help="fail unless the drawing has at most N bends")
    add(
        "--time-limit",
        type=_seconds,
        default=10,
        metavar="S",
        help="seconds for each graph, or inf (default: 10)",
    )
    add("--seed", type=int, metavar="N", help="another seed may give another drawing")

    add = parser.add_argument_group("input").add_argument
    add(
        "--from",
        dest="input_format",
        choices=("dot", "graphml", "gml", "json", "edges"),
        help="the input's format (default: from its extension or its content)",
    )
    add("--encoding", type=_encoding, metavar="NAME", help="the input's encoding (default: detected)")
    add("--directed", action="store_true", help="draw the edges of an edge list as arrows")
    add(
        "--header",
        action=argparse.BooleanOptionalAction,
        help="whether an edge list's first row names its columns",
    )
    # These were short for --seed and --encoding before other options began alike.
    add("--s", dest="seed", type=int, help=argparse.SUPPRESS)
    add("--e", dest="encoding", type=_encoding, help=argparse.SUPPRESS)
    return parser


def _path(text: str) -> Path | None:
    return None if text == "-" else Path(text)


def _assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not name:
        raise argparse.ArgumentTypeError(f"expected NAME=VALUE, not {text!r}")
    if name == "charset":
        raise argparse.ArgumentTypeError("name the input's charset with --encoding")
    return name, value if equals else "true"


def _count(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"expected a whole number from 0, not {text!r}")
    return int(text)


def _seconds(text: str) -> float | None:
    try:
        if (seconds := float(text)) >= 0:
            return None if math.isinf(seconds) else seconds
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"expected zero or more seconds, not {text!r}")


def _encoding(name: str) -> str:
    if not text_codec(name):
        raise argparse.ArgumentTypeError(f"unknown encoding {name!r}")
    return name
