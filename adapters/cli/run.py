"""The work of the command: read every graph, draw every graph, and only then write."""

from __future__ import annotations

import os
import sys
from argparse import Namespace
from pathlib import Path

from bendmin_layout import Drawing, TooManyBends, Undecided

from ..files import write_atomically
from ..graphviz.cgraph import EDGE, NODE, Graph
from ..graphviz.formats import DOT_FORMATS, choose_format, to_format
from ..graphviz.messages import graphviz_messages
from ..graphviz.options import Options
from ..graphviz.placement import lay_out
from ..readers.source import Source, read_graphs
from .console import interruptible, progress_display, say
from .options import Exit, Failure

# A file in any other format holds one picture.
_STREAM_FORMATS = *DOT_FORMATS, "canon", "xdot", "xdot1.2", "xdot1.4", "plain", "plain-ext"
_BINARY_FORMATS = "png", "jpg", "jpeg", "jpe", "gif", "pdf", "svgz", "gd", "gd2", "wbmp"


def run(options: Namespace) -> list[str]:
    """Returns a line of summary for each graph."""
    format = _check_output(options.format, options.output)
    name = str(options.file or "standard input")
    if options.file is None and sys.stdin and sys.stdin.isatty() and not options.quiet:
        say("reading a graph from standard input; end it with Ctrl-D, or see --help")
    source = Source(options.file, options.input_format, options.encoding, options.header, options.directed)
    pictures, summaries = [], []
    try:
        graphs = read_graphs(source)
    except ValueError as error:
        raise Failure(Exit.BAD_INPUT, f"{name}: {error}") from None
    for number, graph in enumerate(graphs, 1):
        subject = name if len(graphs) == 1 else f"{name}, graph {number}"
        drawing, picture = _draw(graph, format, options, subject)
        pictures.append(picture)
        summaries.append(f"{subject}: {_summary(drawing)}")
    _write(pictures, format, options.output)
    return summaries


def _check_output(format: str | None, path: Path | None) -> str:
    """Fail before the search, not after it."""
    with graphviz_messages() as messages:
        try:
            format = choose_format(format, path.name if path else None)
        except ValueError as error:
            known = messages.take_error().partition("Use one of: ")[2]
            raise Failure(Exit.BAD_OPTION, f"{error}; choose one with -T: {known}") from None
    if path is None and not sys.stdout:
        raise Failure(Exit.CANNOT_WRITE, "cannot write standard output: it is closed")
    if path is None and format in _BINARY_FORMATS and sys.stdout.isatty():
        raise Failure(Exit.BAD_OPTION, f"{format} would garble the terminal; name a file with -o")
    if path is not None and not os.path.isdir(path.parent):
        raise Failure(Exit.CANNOT_WRITE, f"cannot write {path}: there is no folder {path.parent}")
    return format


def _draw(graph: Graph, format: str, options: Namespace, subject: str) -> tuple[Drawing, bytes]:
    _apply_defaults(graph, options)
    with progress_display(not options.quiet) as progress, graphviz_messages() as messages:
        try:
            drawing = lay_out(
                graph,
                Options(
                    options.max_bends,
                    None,
                    options.time_limit,
                    options.seed,
                    progress,
                    options.exhaustive,
                    options.flow,
                    options.sketch,
                    options.ignore,
                ),
            )
            with interruptible():
                return drawing, to_format(graph, format)
        except (TooManyBends, Undecided) as error:
            code = Exit.TOO_MANY_BENDS if isinstance(error, TooManyBends) else Exit.UNDECIDED
            raise Failure(code, f"{subject}: {str(error).replace('max_bends=', '--max-bends ')}") from None
        except ValueError as error:
            cause = messages.take_error()
            raise Failure(Exit.BAD_INPUT, f"{subject}: {error}" + (f" ({cause})" if cause else "")) from None


def _apply_defaults(graph: Graph, options: Namespace) -> None:
    """As in ``dot``, they replace the file's defaults, and give way to what an item sets for itself."""
    for name, value in options.graph:
        graph[name] = graph.encode(value)
    for kind, assignments, items in ((NODE, options.node, graph.nodes), (EDGE, options.edge, graph.edges)):
        for name, value in assignments:
            # An item that came before the file's default has no value. A label may be blank on purpose.
            unset = {graph.defaults(kind).get(name, ""), *([] if name == "label" else [""])}
            followers = [item for item in items() if item[name] in unset]
            graph.set_default(kind, name, graph.encode(value))
            for item in followers:
                item[name] = graph.encode(value)


def _summary(drawing: Drawing) -> str:
    bends, crossings = (
        f"{count} {noun}{'s' * (count != 1)}"
        for count, noun in ((drawing.bends, "bend"), (drawing.crossings, "crossing"))
    )
    return f"{bends}, {crossings}, " + (
        "proven minimum" if drawing.optimal else f"lower bound {drawing.lower_bound}"
    )


def _write(pictures: list[bytes], format: str, path: Path | None) -> None:
    try:
        if path is None:
            sys.stdout.buffer.writelines(pictures)
            sys.stdout.buffer.flush()
        elif format in _STREAM_FORMATS:
            write_atomically(path, b"".join(pictures))
        else:
            for number, picture in enumerate(pictures, 1):
                write_atomically(path.with_stem(f"{path.stem}.{number}") if number > 1 else path, picture)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise Failure(
            Exit.CANNOT_WRITE, f"cannot write {path or 'standard output'}: {error.strerror}"
        ) from None
