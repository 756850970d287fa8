"""From a positioned graph to the bytes of one of Graphviz's output formats."""

from __future__ import annotations

from pathlib import PurePath

from .bitmaps import fit_bitmap
from .blank_lines import pad_labels
from .cgraph import Graph

DOT_FORMATS = "dot", "gv"


def choose_format(format: str | None, file_name: str | None) -> str:
    """The format that is named, else that of the file's extension, else DOT. Fails if it is unknown."""
    if format is not None and not isinstance(format, str):
        raise TypeError(f"format must be a string such as 'svg', not {format!r}")
    chosen = (format or PurePath(file_name or "").suffix[1:] or "dot").lower()
    if chosen not in DOT_FORMATS:
        Graph.new().render(chosen)
    return chosen


def to_format(graph: Graph, format: str) -> bytes:
    # Graphviz's DOT renderer would write its own sizes, at which some shapes grow when drawn again.
    if format in DOT_FORMATS:
        return graph.to_dot()
    pad_labels(graph)
    fit_bitmap(graph, format)
    return graph.render(format)
