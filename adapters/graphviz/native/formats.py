"""From a positioned graph to the bytes of Graphviz's output formats."""

from __future__ import annotations

import ctypes
import gzip
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import PurePath

from .bitmaps import fit_bitmap
from .blank_lines import pad_labels
from .cgraph import Graph
from .xml_repair import repair_xml

DOT_FORMATS = "dot", "gv"

# Their renderers write sizes and boxes into the graph, which would change the next picture.
_ANNOTATING = *DOT_FORMATS, "xdot", "xdot1.2", "xdot1.4", "json", "json0", "dot_json", "xdot_json"
_XML_FORMATS = "svg", "svg_inline", "cmapx", "cmapx_np"
_SAMPLE = b'graph { a [pos="0,0", shape=point, href=a] }'
# Sphinx gives a map a name of its own only if it has this one, which dot's unnamed graphs get.
_UNNAMED_MAP = re.compile(rb'\A<map id="(%\d+|)" name="\1">'), b'<map id="%3" name="%3">'


def choose_format(format: str | None, file_name: str | None) -> str:
    """The format that is named, else that of the file's extension, else DOT. Fails if it is unknown."""
    if format is not None and not isinstance(format, str):
        raise TypeError(f"format must be a string such as 'svg', not {format!r}")
    chosen = (format or PurePath(file_name or "").suffix[1:] or "dot").lower()
    if chosen not in DOT_FORMATS and not Graph.parse(_SAMPLE).render(chosen):
        raise ValueError(f"this build of Graphviz writes no bytes in the format {chosen!r}")
    return chosen


def language(format: str) -> str:
    """``png`` of ``png:cairo:gd``."""
    return format.partition(":")[0]


def to_formats(
    graph: Graph, formats: Sequence[str], *, y_down: bool = False, complete: bool = False
) -> list[bytes]:
    """The same picture in each format. `complete` has Graphviz add missing routes and sizes to DOT."""
    # Graphviz's DOT renderer would write its own sizes, at which some shapes grow when drawn again.
    as_it_is = () if y_down or complete else DOT_FORMATS
    pictures = {format: graph.to_dot() for format in formats if language(format) in as_it_is}
    if rendered := [format for format in dict.fromkeys(formats) if format not in pictures]:
        pad_labels(graph)
    # All get the same resolution, so that an image map fits its picture.
    for format in rendered:
        fit_bitmap(graph, format)
    for format in rendered:
        needs_copy = language(format) in _ANNOTATING and format != rendered[-1]
        with _y_inverted(y_down):
            pictures[format] = _render(Graph.parse(graph.to_dot()) if needs_copy else graph, format)
    return [pictures[format] for format in formats]


def can_invert_y() -> bool:
    try:
        _y_switch()
    except (OSError, ValueError):
        return False
    return True


def _render(graph: Graph, format: str) -> bytes:
    picture = graph.render(format)
    if not picture:
        raise ValueError(f"Graphviz writes no bytes for this graph in the format {format!r}")
    if language(format) == "svgz":
        return gzip.compress(repair_xml(gzip.decompress(picture), graph), mtime=0)
    if language(format) in _XML_FORMATS:
        return re.sub(*_UNNAMED_MAP, repair_xml(picture, graph))
    return picture


def _y_switch() -> ctypes.c_bool:
    """The variable that ``dot -y`` sets. pygraphviz does not wrap it."""
    return ctypes.c_bool.in_dll(ctypes.CDLL(sys.modules["pygraphviz._graphviz"].__file__), "Y_invert")


@contextmanager
def _y_inverted(is_wanted: bool) -> Iterator[None]:
    switch = _y_switch() if is_wanted else ctypes.c_bool()
    switch.value = True
    try:
        yield
    finally:
        switch.value = False
