"""The work of the command: read every graph, draw every graph, and only then write."""

from __future__ import annotations

import sys
import time
import warnings
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from bendmin_layout.model.representation import OrthogonalRepresentation

from ..graphviz.native.cgraph import Graph
from ..graphviz.native.formats import can_invert_y, to_formats
from ..graphviz.native.messages import graphviz_messages
from ..graphviz.options import Options
from ..graphviz.pictures import DRAWIO, draw_pictures
from ..graphviz.placement import lay_out
from ..readers.source import Source, read_graphs
from .as_given import keep_places
from .console import interruptible, progress_display, say
from .defaults import apply_defaults
from .dot_flags import ENGINES, version_line
from .outcome import Exit, Failure
from .outputs import Drawn, plan_outputs, write_outputs

_TIMED_OUT = "the time ran out, so another run may differ; --time-limit allows more"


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
                shape, pictures = _draw(graph, formats, options)
            drawn.append(Drawn(file, number, pictures))
            if options.verbose:
                report.append(f"{subject}: {_size(graph)}, drawn in {time.monotonic() - start:.2f} s")
            if shape is not None:
                report.append(f"{subject}: {_summary(shape)}")
                if shape.timed_out and options.is_link and not options.talkative:
                    warnings.warn(f"{subject}: {_TIMED_OUT}", stacklevel=1)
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
    except tuple(codes := _budget_errors(options)) as error:
        code = codes[type(error)]
        raise Failure(code, f"{subject}: {str(error).replace('max_bends=', '--max-bends ')}") from None
    except ValueError as error:
        raise Failure(Exit.BAD_INPUT, f"{subject}: {error}") from None
    for warning in caught:
        warnings.warn(f"{subject}: " * (len(options.files) > 1) + str(warning.message), stacklevel=1)


def _budget_errors(options: Namespace) -> dict[type[Exception], Exit]:
    """They are errors of NetworkX, which is not worth loading without a budget."""
    if options.max_bends is None:
        return {}
    from bendmin_layout import TooManyBends, Undecided

    return {TooManyBends: Exit.TOO_MANY_BENDS, Undecided: Exit.UNDECIDED}


def _draw(
    graph: Graph, formats: Sequence[str], options: Namespace
) -> tuple[OrthogonalRepresentation | None, list[bytes]]:
    apply_defaults(graph, options.defaults)
    with progress_display(options.talkative) as progress, graphviz_messages() as messages:
        try:
            wishes = Options(
                max_bends=options.max_bends,
                time_limit=options.time_limit,
                seed=options.seed,
                progress=progress,
                exhaustive=options.exhaustive,
                flow=not options.as_given and (options.flow or _flow_of(options.engine, graph)),
                sketch=options.sketch,
                ignore=options.ignore,
                engine=options.engine,
                input_scale=options.input_scale,
                pin_all=bool(options.as_given),
            )
            if options.as_given:
                written = keep_places(graph, options.as_given, wishes, DRAWIO in formats)
            else:
                written = lay_out(graph, wishes)
            with interruptible():
                if written:
                    return written.layout.representation, draw_pictures(written, formats, options.y_down)
                pictures = to_formats(graph, formats, y_down=options.y_down, complete=True)
                return None, [pictures[format] for format in formats]
        except ValueError as error:
            cause = messages.take_error()
            raise ValueError(f"{error} ({cause})" if cause else str(error)) from None


def _flow_of(engine: str | None, graph: Graph) -> bool | None:
    """None leaves it to the attribute ``flow``. As in Graphviz, ``layout=neato`` overrules -Kdot."""
    if engine not in (None, "dot"):
        return False
    is_overruled = graph["flow"] or graph["layout"].lower() in set(ENGINES) - {"dot"}
    return True if engine and not is_overruled else None


def _size(graph: Graph) -> str:
    nodes, edges = graph.agraph.number_of_nodes(), graph.agraph.number_of_edges()
    return f"{_counted(nodes, 'node')}, {_counted(edges, 'edge')}"


def _summary(shape: OrthogonalRepresentation) -> str:
    proof = "proven minimum" if shape.optimal else f"lower bound {shape.lower_bound}"
    counts = f"{_counted(shape.bends, 'bend')}, {_counted(shape.crossings, 'crossing')}, {proof}"
    return f"{counts}; {_TIMED_OUT}" if shape.timed_out else counts


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
