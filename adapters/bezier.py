"""Polylines for tools that draw splines."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from bendmin_layout.model.plane import Point


def straight_cubics(line: Sequence[Point]) -> list[Point]:
    """The control points of a Bézier spline that follows a polyline exactly."""
    points = [line[0]]
    for (x0, y0), (x1, y1) in pairwise(line):
        dx, dy = (x1 - x0) / 3, (y1 - y0) / 3
        points += [(x0 + dx, y0 + dy), (x1 - dx, y1 - dy), (x1, y1)]
    return points
