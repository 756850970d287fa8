"""A drawing as SVG, for notebooks. It needs no plotting library."""

from __future__ import annotations

import re
from collections.abc import Mapping
from html import escape
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .extent import bounding_box
from .graph import Edge
from .plane import Size

_STEP = 44
"""Pixels for a typical distance between neighbouring nodes."""
_RADIUS = 10
_MARGIN = 24
_WIDEST = 900
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def to_svg(
    pos: Mapping[Any, NDArray[np.float64]],
    sizes: Mapping[Any, Size],
    routes: Mapping[Edge, NDArray[np.float64]],
    is_directed: bool,
) -> str:
    boxes = ((pos[node], size) for node, size in sizes.items())
    (left, bottom), (right, top) = bounding_box(boxes, routes.values())
    scale = _STEP / _typical_step(pos, routes)

    def pixels(point: NDArray[np.float64]) -> NDArray[np.float64]:
        return np.asarray(_MARGIN + scale * (point - (left, top)) * (1, -1))

    shapes = []
    for edge, route in routes.items():
        inset = 0 if all(sizes[edge[1]]) else _RADIUS
        shapes.append(_edge(pixels(route), inset if is_directed else None))
    for node, centre in pos.items():
        shapes.append(_node(str(node), pixels(centre), scale * np.array(sizes[node])))
    width, height = 2 * _MARGIN + scale * (right - left), 2 * _MARGIN + scale * (top - bottom)
    shrink = min(1, _WIDEST / max(width, height))
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" '
        f'width="{shrink * width:.0f}" height="{shrink * height:.0f}" '
        f'viewBox="0 0 {width:.1f} {height:.1f}" font-family="sans-serif" text-anchor="middle">'
        f'<rect width="100%" height="100%" fill="white"/>{"".join(shapes)}</svg>'
    )


def _typical_step(
    pos: Mapping[Any, NDArray[np.float64]], routes: Mapping[Edge, NDArray[np.float64]]
) -> float:
    distances = [np.abs(pos[edge[0]] - pos[edge[1]]).max() for edge in routes if edge[0] != edge[1]]
    if not distances:
        coordinates = np.vstack([np.zeros((1, 2)), *pos.values(), *routes.values()])
        distances = [np.ptp(coordinates, axis=0).max() / max(1, len(coordinates) ** 0.5 - 1)]
    return float(np.percentile(distances, 10)) or 1.0


def _edge(points: NDArray[np.float64], arrow_inset: float | None) -> str:
    line = f'<polyline points="{_spell(points)}" fill="none" stroke="#333" stroke-width="1.2"/>'
    if arrow_inset is None:
        return line
    ahead = np.sign(points[-1] - points[-2])
    tip = points[-1] - arrow_inset * ahead
    head = np.array([tip, tip - 7 * ahead + 3 * ahead[::-1], tip - 7 * ahead - 3 * ahead[::-1]])
    return f'{line}<polygon points="{_spell(head)}" fill="#333"/>'


def _node(name: str, centre: NDArray[np.float64], size: NDArray[np.float64]) -> str:
    (x, y), (width, height) = centre, size
    paint = 'fill="#dbe9f6" stroke="#1f5c8f"'
    if width and height:
        left, top = centre - size / 2
        outline = f'<rect x="{left:.1f}" y="{top:.1f}" width="{width:.1f}" height="{height:.1f}"'
    else:
        outline = f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{_RADIUS}"'
    text = escape(NOT_IN_XML.sub("\ufffd", name))
    font = min(11, max(6, 1.7 * max(width, 2 * _RADIUS) / max(1, len(name))))
    return (
        f"<g><title>{text}</title>{outline} {paint}/>"
        f'<text x="{x:.1f}" y="{y + 0.35 * font:.1f}" font-size="{font:.1f}">{text}</text></g>'
    )


def _spell(points: NDArray[np.float64]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
