"""The lines and the text in Graphviz's own record of what it draws."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from bendmin_layout.model.plane import Point, Rectangle, Size

from .outlines import Ellipse, Outline

# A letter with its numbers. Those for text, fonts, colours and styles end with the length of a string.
_OPERATION = re.compile(rb"([TI](?: \S+){4}|F \S+|[cCS]) (\d+) -|[eEpPbBLt](?: -?(?:[\d.]+|nan|inf))+")
# How far letters reach above and below their baseline, in font sizes.
_ASCENT, _DESCENT = 0.9, 0.25

_BERNSTEIN = [
    ((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3) for t in (i / 8 for i in range(9))
]


class Figure(NamedTuple):
    points: list[Point]
    """Along its line, or the centre of an ellipse."""
    radii: Size
    is_closed: bool
    pen: str
    fill: str


class Text(NamedTuple):
    text: str
    box: Rectangle
    baseline: float
    alignment: int
    """-1 for left, 0 for centred and 1 for right."""
    font: str
    size: float
    colour: str
    emphasis: int


def read_figures(xdot: str, origin: Point = (0, 0)) -> list[Figure]:
    figures, colours = [], {"c": "#000000", "C": "none"}
    for kind, values, string in _operations(xdot):
        if kind in colours:
            colours[kind] = _colour(string)
        elif kind in "eEpPbBL":
            flat, radii = (values[:2], (values[2], values[3])) if kind in "eE" else (values[1:], (0, 0))
            points = [(x - origin[0], y - origin[1]) for x, y in zip(flat[::2], flat[1::2], strict=False)]
            points = _flattened(points) if kind in "bB" else points + points[: kind in "pP"]
            fill = colours["C"] if kind in "EPb" else "none"
            figures.append(Figure(points, radii, points[:1] == points[-1:], colours["c"], fill))
    return figures


def read_outline(xdot: str, origin: Point) -> Outline:
    figures = read_figures(xdot, origin)
    return Outline(
        [each.points for each in figures if len(each.points) > 1],
        [Ellipse(each.points[0], each.radii) for each in figures if len(each.points) == 1],
    )


def read_texts(xdot: str, origin: Point = (0, 0)) -> list[Text]:
    """Those that are not blank."""
    texts, font, size, colour, emphasis = [], "", 0.0, "#000000", 0
    for kind, values, string in _operations(xdot):
        if kind == "F":
            font, size = string, values[0]
        elif kind == "c":
            colour = _colour(string)
        elif kind == "t":
            emphasis = int(values[0])
        elif kind == "T" and string.strip(" \t"):
            x, y, alignment, width = values[0] - origin[0], values[1] - origin[1], int(values[2]), values[3]
            left = x - width * (alignment + 1) / 2
            box = left, y - _DESCENT * size, left + width, y + _ASCENT * size
            texts.append(Text(string, box, y, alignment, font, size, colour, emphasis))
    return texts


def _operations(xdot: str) -> Iterator[tuple[str, list[float], str]]:
    data, offset = xdot.encode(errors="surrogateescape"), 0
    while match := _OPERATION.search(data, offset):
        kind, *words = (match[1] or match[0]).decode().split()
        values, offset = list(map(float, words)), match.end() + int(match[2] or 0)
        # For a node without size, Graphviz writes "nan".
        if math.isfinite(sum(values)):
            yield kind, values, data[match.end() : offset].decode(errors="replace")


def _colour(string: str) -> str:
    """As ``#rrggbb``, or "none". Of a gradient, the first."""
    match = re.search("(#[0-9a-f]{6})([0-9a-f]{2})?", string)
    return match[1] if match and match[2] != "00" else "none"


def _flattened(controls: list[Point]) -> list[Point]:
    points = []
    for start in range(0, len(controls) - 3, 3):
        (x0, y0), (x1, y1), (x2, y2), (x3, y3) = controls[start : start + 4]
        if x0 == x1 == x2 == x3 or y0 == y1 == y2 == y3:
            points += [(x0, y0), (x3, y3)]
        else:
            points += [
                (a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3)
                for a, b, c, d in _BERNSTEIN
            ]
    return points
