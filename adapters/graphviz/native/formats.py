"""From a positioned graph to the bytes of Graphviz's output formats."""

from __future__ import annotations

import ctypes
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from .bitmaps import fit_bitmap
from .blank_lines import pad_labels
from .cgraph import Graph

DOT_FORMATS = "dot", "gv"

# These list the layout. Their renderers may write sizes into the graph, which would change the next picture.
_LISTING: tuple[str, ...] = *DOT_FORMATS, "canon", "xdot", "xdot1.2", "xdot1.4", "plain", "plain-ext"
_LISTING += "json", "json0", "dot_json", "xdot_json"
_ALWAYS_THERE = *_LISTING, "svg", "cmapx"
_EMPTY_WITHOUT_LINKS = "cmap", "ismap"
_XML_FORMATS = "svg", "svgz", "svg_inline", "cmapx", "cmapx_np"
_SAMPLE = b'graph { a [pos="0,0", shape=point, href=a] }'
# Sphinx gives a map a name of its own only if it has this one, which dot's unnamed graphs get.
_UNNAMED_MAP = rb'\A<map id="(%\d+|)" name="\1">', b'<map id="%3" name="%3">'


def check_format(format: str) -> None:
    """Raises `ValueError` if it is unknown or never yields a byte."""
    if format not in _ALWAYS_THERE and not Graph.parse(_SAMPLE).render(format):
        raise ValueError(f"this build of Graphviz writes no bytes in the format {format!r}")


def language(format: str) -> str:
    """``png`` of ``png:cairo:gd``."""
    return format.partition(":")[0]


def to_formats(
    graph: Graph,
    formats: Sequence[str],
    *,
    y_down: bool = False,
    complete: bool = False,
    touch_up: Callable[[], object] | None = None,
) -> dict[str, bytes]:
    """The same picture in each format.

    `complete` has Graphviz add missing routes and sizes to DOT. `touch_up` may change the graph once only
    pictures are left to draw.
    """
    # Graphviz's DOT renderer would write its own sizes, at which some shapes grow when drawn again.
    as_it_is = () if y_down or complete else DOT_FORMATS
    pictures = {format: graph.to_dot() for format in formats if language(format) in as_it_is}
    rendered = [format for format in dict.fromkeys(formats) if format not in pictures]
    if rendered:
        pad_labels(graph)
    # All get the same resolution, so that an image map fits its picture.
    for format in rendered:
        fit_bitmap(graph, format)
    rendered.sort(key=lambda format: language(format) not in _LISTING)
    for format in rendered:
        if touch_up and language(format) not in _LISTING:
            touch_up()
            touch_up = None
        needs_copy = language(format) in _LISTING and format != rendered[-1]
        with _y_inverted(y_down):
            pictures[format] = _render(Graph.parse(graph.to_dot()) if needs_copy else graph, format)
    return pictures


def can_invert_y() -> bool:
    try:
        _y_switch()
    except (OSError, ValueError):
        return False
    return True


def _render(graph: Graph, format: str) -> bytes:
    picture = graph.render(format)
    if not picture and language(format) not in _EMPTY_WITHOUT_LINKS:
        raise ValueError(f"Graphviz writes no bytes for this graph in the format {format!r}")
    if language(format) not in _XML_FORMATS:
        return picture
    from .xml_repair import repair_xml

    if language(format) == "svgz":
        import gzip

        return gzip.compress(repair_xml(gzip.decompress(picture), graph), mtime=0)
    return re.sub(*_UNNAMED_MAP, repair_xml(picture, graph))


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
