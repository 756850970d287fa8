"""The work of the command: read every graph, draw every graph, and only then write."""

from __future__ import annotations

import sys
import time
import warnings
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from bendmin_layout import Drawing, TooManyBends, Undecided

from ..graphviz.native.cgraph import EDGE, NODE, Graph
from ..graphviz.native.formats import can_invert_y, to_formats
from ..graphviz.native.messages import graphviz_messages
from ..graphviz.options import Options
from ..graphviz.placement import lay_out
from ..readers.source import Source, read_graphs
from .as_given import keep_places
from .console import interruptible, progress_display, say
from .dot_flags import ENGINES, version_line
from .outcome import Exit, Failure
from .outputs import Drawn, plan_outputs, write_outputs


def run(options: Namespace) -> list[str]:
    """Returns a line of summary for each graph, and with ``-v`` more."""
    if options.verbose:
        say(str(version_line(options.engine or "dot")))
    if options.y_down and not can_invert_y():
        raise Failure(Exit.BAD_OPTION, "-y is not supported by this build of pygraphviz")
    outputs = plan_outputs(options)
    formats = [output.format for output in outputs]
    inputs = [(file, _read(file, options)) for file in options.files]
    drawn, report = [], []
    for file, graphs in inputs:
        for number, graph in enumerate(graphs, 1):
            subject = _name(file) if len(graphs) == 1 else f"{_name(file)}, graph {number}"
            start = time.monotonic()
            with _about(subject, options):
                drawing, pictures = _draw(graph, formats, options)
            drawn.append(Drawn(file, number, pictures))
            if options.verbose:
                report.append(f"{subject}: {_size(graph)}, drawn in {time.monotonic() - start:.2f} s")
            if drawing is not None:
                report.append(f"{subject}: {_summary(drawing)}")
    written = write_outputs(outputs, drawn, options.name_outputs)
    return [*report, *(f"wrote {path}" for path in written if options.verbose)]


def _name(file: Path | None) -> str:
    return str(file or "standard input")


def _read(file: Path | None, options: Namespace) -> list[Graph]:
    if file is None and sys.stdin and sys.stdin.isatty() and options.talkative:
        say("reading a graph from standard input; end it with Ctrl-D, or see --help")
    with _about(_name(file), options):
        return read_graphs(
            Source(file, options.input_format, options.encoding, options.header, options.directed)
        )


@contextmanager
def _about(subject: str, options: Namespace) -> Iterator[None]:
    """Name the subject in an error, and among several files in the warnings too."""
    try:
        with warnings.catch_warnings(record=True) as caught:
            yield
    except (TooManyBends, Undecided) as error:
        code = Exit.TOO_MANY_BENDS if isinstance(error, TooManyBends) else Exit.UNDECIDED
        raise Failure(code, f"{subject}: {str(error).replace('max_bends=', '--max-bends ')}") from None
    except ValueError as error:
        raise Failure(Exit.BAD_INPUT, f"{subject}: {error}") from None
    for warning in caught:
        warnings.warn(f"{subject}: " * (len(options.files) > 1) + str(warning.message), stacklevel=1)


def _draw(graph: Graph, formats: Sequence[str], options: Namespace) -> tuple[Drawing | None, list[bytes]]:
    _apply_defaults(graph, options.defaults)
    with progress_display(options.talkative) as progress, graphviz_messages() as messages:
        try:
            if options.as_given:
                drawing = None
                keep_places(graph, options.as_given)
            else:
                wishes = Options(
                    max_bends=options.max_bends,
                    time_limit=options.time_limit,
                    seed=options.seed,
                    progress=progress,
                    exhaustive=options.exhaustive,
                    flow=options.flow or _flow_of(options.engine, graph),
                    sketch=options.sketch,
                    ignore=options.ignore,
                )
                drawing = lay_out(graph, wishes)
            with interruptible():
                return drawing, to_formats(graph, formats, y_down=options.y_down, complete=drawing is None)
        except (TooManyBends, Undecided):
            raise
        except ValueError as error:
            cause = messages.take_error()
            raise ValueError(f"{error} ({cause})" if cause else str(error)) from None


def _flow_of(engine: str | None, graph: Graph) -> bool | None:
    """None leaves it to the attribute ``flow``. As in Graphviz, ``layout=neato`` overrules -Kdot."""
    if engine not in (None, "dot"):
        return False
    is_overruled = graph["flow"] or graph["layout"].lower() in set(ENGINES) - {"dot"}
    return True if engine and not is_overruled else None


def _apply_defaults(graph: Graph, defaults: Sequence[tuple[str, str, str]]) -> None:
    """As in ``dot``, they replace the file's defaults, and give way to what an item sets for itself."""
    for section, name, value in defaults:
        if section == "graph":
            graph[name] = graph.encode(value)
            continue
        kind, items = (NODE, graph.nodes()) if section == "node" else (EDGE, graph.edges())
        # An item that came before the file's default has no value. A label may be blank on purpose.
        unset = {graph.defaults(kind).get(name, ""), *([] if name == "label" else [""])}
        followers = [item for item in items if item[name] in unset]
        graph.set_default(kind, name, graph.encode(value))
        for item in followers:
            item[name] = graph.encode(value)


def _size(graph: Graph) -> str:
    nodes, edges = graph.agraph.number_of_nodes(), graph.agraph.number_of_edges()
    return f"{_counted(nodes, 'node')}, {_counted(edges, 'edge')}"


def _summary(drawing: Drawing) -> str:
    proof = "proven minimum" if drawing.optimal else f"lower bound {drawing.lower_bound}"
    return f"{_counted(drawing.bends, 'bend')}, {_counted(drawing.crossings, 'crossing')}, {proof}"


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
