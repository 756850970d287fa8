"""A graph that is laid out, in Graphviz's formats and in that of draw.io."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import PurePath

from .native.formats import check_format, to_formats
from .writing.attributes import Written
from .writing.junctions import mark_junctions

DRAWIO = "drawio"


def choose_format(format: str | None, file_name: str | None) -> str:
    """The format that is named, else that of the file's extension, else DOT. Fails if it is unknown."""
    if format is not None and not isinstance(format, str):
        raise TypeError(f"format must be a string such as 'svg', not {format!r}")
    chosen = (format or PurePath(file_name or "").suffix[1:] or "dot").lower()
    if chosen != DRAWIO:
        check_format(chosen)
    return chosen


def draw_pictures(written: Written, formats: Sequence[str], y_down: bool = False) -> list[bytes]:
    """It uses up the graph, which may gain the dots of its junctions."""
    pictures = {}
    if DRAWIO in formats:
        from .drawio import draw_for_drawio

        pictures[DRAWIO] = draw_for_drawio(written)
    own = [format for format in formats if format != DRAWIO]
    pictures |= to_formats(
        written.diagram.graph, own, y_down=y_down, touch_up=lambda: mark_junctions(written)
    )
    return [pictures[format] for format in formats]
