"""The lines and the text in Graphviz's own record of what it draws."""

from __future__ import annotations

import re

import numpy as np

from bendmin_layout.model.drawing import Array

# xdot's operations for ellipses, polygons, Bézier curves and polylines.
_OPERATION = re.compile(r"(?:^| )([eEpPbBL])((?: -?[\d.]+)+)")
# Those for a font and for a line of text. Each ends with the length of the string that follows.
_TEXT = re.compile(rb"(?:F ([\d.]+)|T (-?[\d.]+) (-?[\d.]+) (-?\d) ([\d.]+)) (\d+) -")
# How far letters reach above and below their baseline, in font sizes.
_ASCENT, _DESCENT = 0.9, 0.25

_ANGLES = np.linspace(0, 2 * np.pi, 129)
_UNIT_CIRCLE = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])
_T = np.linspace(0, 1, 9)
_BERNSTEIN = np.column_stack([(1 - _T) ** 3, 3 * _T * (1 - _T) ** 2, 3 * _T**2 * (1 - _T), _T**3])


def read_lines(xdot: str, origin: Array) -> list[Array]:
    return [_polyline(kind.lower(), numbers) - origin for kind, numbers in _OPERATION.findall(xdot)]


def text_corners(xdot: str) -> list[tuple[float, float]]:
    """The lower left and the upper right corner of each line of text."""
    data, corners = xdot.encode(errors="surrogateescape"), []
    offset, size = 0, 0.0
    while match := _TEXT.search(data, offset):
        offset = match.end() + int(match[6])
        if match[1]:
            size = float(match[1])
        elif data[match.end() : offset].strip():
            x, y, alignment, width = map(float, match.group(2, 3, 4, 5))
            left = x - width * (alignment + 1) / 2
            corners += [(left, y - _DESCENT * size), (left + width, y + _ASCENT * size)]
    return corners


def _polyline(kind: str, numbers: str) -> Array:
    values = np.array(numbers.split(), dtype=float)
    if kind == "e":
        return np.asarray(values[:2] + values[2:] * _UNIT_CIRCLE)
    points = values[1:].reshape(-1, 2)
    if kind == "b":
        return np.concatenate([_BERNSTEIN @ points[i : i + 4] for i in range(0, len(points) - 3, 3)])
    return np.concatenate([points, points[:1]]) if kind == "p" else points
