"""The options of the command."""

from __future__ import annotations

import argparse
import math
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import NoReturn

from bendmin_layout import __version__
from bendmin_layout._build import why_uncompiled

from ..readers.decoding import text_codec
from . import dot_flags
from .console import PROGRAM, say
from .outcome import Exit

_EPILOG = f"""\
examples:
  {PROGRAM} machine.gv -o machine.svg
  {PROGRAM} --directed --flow -Nshape=box -Tpng < calls.csv > calls.png

exit codes:
  0  done                            4  --max-bends was neither met nor ruled out
  1  the input cannot be drawn       5  the output cannot be written
  2  a wrong option                  6  pygraphviz 2 is not installed
  3  --max-bends cannot be met       130  interrupted
"""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        say(f"{message} (see --help)")
        self.exit(Exit.BAD_OPTION)


def parse(arguments: Sequence[str], program: str = PROGRAM) -> argparse.Namespace:
    """`program` is the path by which the command was called. A link may have named it ``dot``."""
    parser, link = _make_parser(), dot_flags.engine_named(program)
    end = arguments.index("--") if "--" in arguments else len(arguments)
    try:
        flags = [dot_flags.respell(argument) for argument in arguments[:end]]
    except ValueError as error:
        parser.error(str(error))
    options = parser.parse_intermixed_args(flags)
    if options.version:
        _print_version(options.version, link)
        parser.exit()
    options.files = [*options.files, *map(_path, arguments[end + 1 :])] or [None]
    options.as_given = options.as_given or dot_flags.NO_LAYOUT.get(options.engine)
    if options.as_given and (clash := _layout_flag(options)):
        parser.error(f"-n draws the given places as they are, so {clash} cannot apply")
    options.engine, options.is_link = options.engine or link, bool(link)
    try:
        for _, _, charset in (each for each in options.defaults if each[:2] == ("graph", "charset")):
            options.encoding = options.encoding or dot_flags.charset_codec(charset)
    except ValueError as error:
        parser.error(str(error))
    options.defaults = [each for each in options.defaults if each[1] != "charset"]
    options.talkative = options.verbose or not (options.quiet or link)
    return options


def _layout_flag(options: argparse.Namespace) -> str | None:
    given = [name for name in ("flow", "sketch", "ignore", "exhaustive") if getattr(options, name)]
    return f"--{given[0]}" if given else None if options.max_bends is None else "--max-bends"


def _print_version(flag: str, link: str | None) -> None:
    lines = [f"{PROGRAM} {__version__}"]
    if graphviz := (link or flag == "-V") and dot_flags.version_line(link or "dot"):
        # Older releases of PlantUML know a version only in the form 2.xx.
        lines = [f"{graphviz} for tools that need 2.44 or later"] if link else [*lines, graphviz]
    if flag == "--version":
        reason = why_uncompiled()
        lines.append(f"not compiled: {reason}" if reason else "compiled")
    print(*lines, sep="\n", file=sys.stderr if link else sys.stdout)


def _make_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog=PROGRAM,
        usage="%(prog)s [FILE ...] [-T FORMAT] [-o OUT] [options]",
        description="Draw a graph with horizontal and vertical edges and as few bends as possible.",
        epilog=_EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        add_help=False,
    )
    for add_group in (_add_general, _add_output, _add_layout, _add_search, _add_input):
        add_group(parser)
    return parser


def _add_general(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "files",
        nargs="*",
        type=_path,
        metavar="FILE",
        help="DOT, GraphML, GEXF, GML, JSON, SIF or an edge list such as CSV (default: standard input)",
    )
    add("-h", "-?", "--help", action="help", help="print this help")
    add(
        "--version",
        action="store_const",
        const="--version",
        help="print the version, and whether it is compiled",
    )
    add("-V", dest="version", action="store_const", const="-V", help="print Graphviz's version too")
    add("-q", "--quiet", action="store_true", help="print nothing but errors")
    add("-v", dest="verbose", action="store_true", help="tell what is read and written")


def _add_output(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("output").add_argument
    add(
        "-T",
        "--format",
        dest="formats",
        action="append",
        default=[],
        metavar="FORMAT",
        help="any format of Graphviz, or drawio (default: from OUT's extension, else positioned DOT)",
    )
    add(
        "-o",
        "--output",
        dest="outputs",
        action="append",
        default=[],
        type=_path,
        metavar="OUT",
        help="the file to write, one for each -T (default: standard output)",
    )
    add("-O", dest="name_outputs", action="store_true", help="write to FILE.FORMAT")
    add("-y", dest="y_down", action="store_true", help="let y grow downwards in written coordinates")
    for flag, kinds in (
        ("-G", ["graph"]),
        ("-N", ["node"]),
        ("-E", ["edge"]),
        ("-A", ["graph", "node", "edge"]),
    ):
        add(
            flag,
            dest="defaults",
            action="extend",
            default=[],
            type=partial(_assignments, kinds),
            metavar="NAME=VALUE",
            help=f"set a default {', '.join(kinds)} attribute",
        )


def _add_layout(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("layout").add_argument
    add("--flow", action="store_true", help="let the edges follow rankdir, and keep the ranks")
    add(
        "-K",
        dest="engine",
        type=str.lower,
        choices=(*dot_flags.ENGINES, *dot_flags.NO_LAYOUT),
        metavar="ENGINE",
        help="dot turns the flow on, and Graphviz's other engines turn it off",
    )
    add(
        "--sketch",
        action="store_true",
        help="keep the nodes arranged as the file places them, and pins exactly",
    )
    add(
        "--ignore",
        action="append",
        default=[],
        choices=("ports", "clusters"),
        help="draw the graph as if it had none",
    )
    add("-n", dest="as_given", action="store_const", const=1, help="draw the nodes at their given places")
    add("-n2", dest="as_given", action="store_const", const=2, help="and the edges on their given routes")
    # -s with a number is respelt as --units. 0 stands for points, as in Graphviz.
    add("-s", dest="input_scale", action="store_const", const=0, help=argparse.SUPPRESS)
    add("--units", dest="input_scale", type=float, help=argparse.SUPPRESS)


def _add_search(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("search").add_argument
    add("--max-bends", type=_count, metavar="N", help="fail unless the drawing has at most N bends")
    add("--exhaustive", action="store_true", help="use up to the whole time limit to prove the minimum")
    add(
        "--time-limit",
        type=_seconds,
        default=10,
        metavar="S",
        help="seconds for each graph, or inf (default: 10)",
    )
    add("--seed", type=int, metavar="N", help="another seed may give another drawing")
    # Programs may rely on this abbreviation, which --sketch would make ambiguous.
    add("--s", dest="seed", type=int, help=argparse.SUPPRESS)


def _add_input(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("input").add_argument
    add(
        "--from",
        dest="input_format",
        choices=("dot", "graphml", "gexf", "gml", "json", "yosys", "sif", "edges"),
        help="the input's format (default: from its extension or its content)",
    )
    add("--encoding", type=_encoding, metavar="NAME", help="the input's encoding (default: detected)")
    # Programs may rely on this abbreviation, which --exhaustive would make ambiguous.
    add("--e", dest="encoding", type=_encoding, help=argparse.SUPPRESS)
    add("--directed", action="store_true", help="draw edges as arrows where the file leaves that open")
    add(
        "--header",
        action=argparse.BooleanOptionalAction,
        help="whether an edge list's first row names its columns",
    )


def _path(text: str) -> Path | None:
    return None if text == "-" else Path(text)


def _assignments(kinds: Sequence[str], text: str) -> list[tuple[str, str, str]]:
    # In an ASCII locale, Python leaves the bytes of UTF-8 undecoded.
    name, equals, value = text.encode(errors="surrogateescape").decode(errors="replace").partition("=")
    if not name:
        raise argparse.ArgumentTypeError(f"expected NAME=VALUE, not {text!r}")
    return [(kind, name, value if equals else "true") for kind in kinds]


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
