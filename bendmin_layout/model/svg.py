"""A drawing as SVG, for notebooks. It needs no plotting library."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .captions import Caption
from .extent import picture_box
from .graph import Edge
from .plane import Rectangle, Size

_STEP = 44
"""Pixels for a typical distance between neighbouring nodes."""
_MOST_ZOOM = 5
"""How much larger than that a picture may get for the sake of its texts."""
_RADIUS = 10
_MARGIN = 24
_WIDEST = 900
_FONT = 11
_LETTER_WIDTH, _LINE_HEIGHT = 0.6, 1.2
"""In font sizes. The browser chooses the font, so these are estimates."""
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def to_svg(
    pos: Mapping[Any, NDArray[np.float64]],
    sizes: Mapping[Any, Size],
    routes: Mapping[Edge, NDArray[np.float64]],
    clusters: Mapping[Any, Rectangle],
    captions: Sequence[Caption],
    is_directed: bool,
) -> str:
    (left, bottom), (right, top) = picture_box(pos, sizes, routes, clusters, captions)
    scale = _STEP / _typical_step(pos, routes)
    scale = float(np.clip(_legible_scale(sizes, captions), scale, _MOST_ZOOM * scale))

    def pixels(point: NDArray[np.float64]) -> NDArray[np.float64]:
        return np.asarray(_MARGIN + scale * (point - (left, top)) * (1, -1))

    shapes = [_cluster(pixels(np.reshape(frame, (2, 2)))) for frame in clusters.values()]
    for edge, route in routes.items():
        inset = 0 if all(sizes[edge[1]]) else _RADIUS
        shapes.append(_edge(pixels(route), inset if is_directed else None))
    named = {caption.owner for caption in captions if caption.is_name}
    for node, centre in pos.items():
        shapes.append(_node(str(node), pixels(centre), scale * np.array(sizes[node]), node not in named))
    shapes += [_caption(c, pixels(c.centre), scale * np.array(c.size)) for c in captions if c.text]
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


def _legible_scale(sizes: Mapping[Any, Size], captions: Sequence[Caption]) -> float:
    """The scale at which most texts fit their room in the full font."""
    rooms = [(caption.text, caption.size) for caption in captions if caption.kind != "border"]
    if all(map(all, sizes.values())):
        rooms += [(f" {node} ", size) for node, size in sizes.items()]
    needs = [(_FONT * _extent(text) / size).max() for text, size in rooms if text and all(size)]
    return float(np.percentile(needs or [0], 75))


def _extent(text: str) -> NDArray[np.float64]:
    """In font sizes."""
    lines = text.splitlines()
    return np.array([_LETTER_WIDTH * max(1, *map(len, lines)), _LINE_HEIGHT * len(lines)])


def _edge(points: NDArray[np.float64], arrow_inset: float | None) -> str:
    line = f'<polyline points="{_spell(points)}" fill="none" stroke="#333" stroke-width="1.2"/>'
    if arrow_inset is None:
        return line
    ahead = np.sign(points[-1] - points[-2])
    tip = points[-1] - arrow_inset * ahead
    head = np.array([tip, tip - 7 * ahead + 3 * ahead[::-1], tip - 7 * ahead - 3 * ahead[::-1]])
    return f'{line}<polygon points="{_spell(head)}" fill="#333"/>'


def _node(name: str, centre: NDArray[np.float64], size: NDArray[np.float64], shows_name: bool) -> str:
    paint = 'fill="#dbe9f6" stroke="#1f5c8f"'
    if size.all():
        outline = _rectangle(centre, size, paint)
    else:
        outline = f'<circle cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{_RADIUS}" {paint}/>'
    font = min(_FONT, max(6, 1.7 * max(size[0], 2 * _RADIUS) / max(1, len(name))))
    return f"<g><title>{_escaped(name)}</title>{outline}{_text(name, centre, font) if shows_name else ''}</g>"


def _cluster(corners: NDArray[np.float64]) -> str:
    paint = 'rx="4" fill="#5b7c99" fill-opacity="0.09" stroke="#8ba1b5"'
    return _rectangle(corners.mean(axis=0), np.ptp(corners, axis=0), paint)


def _caption(caption: Caption, centre: NDArray[np.float64], room: NDArray[np.float64]) -> str:
    """The font shrinks until the text fits its room."""
    lines, extent = caption.text.splitlines(), _extent(caption.text)
    if caption.kind == "border":
        extent += 1, 0.3
    font = min(_FONT * (1.3 if caption.kind in ("title", "border") else 1), *(room / extent))
    plate = _rectangle(centre, font * extent, 'rx="4" fill="white" stroke="#8ba1b5"')
    drops = _LINE_HEIGHT * font * (np.arange(len(lines)) - (len(lines) - 1) / 2)
    text = "".join(
        _text(line, np.add(centre, (0, drop)), font) for line, drop in zip(lines, drops, strict=True)
    )
    return f"<g><title>{_escaped(caption.text)}</title>{plate if caption.kind == 'border' else ''}{text}</g>"


def _rectangle(centre: NDArray[np.float64], size: NDArray[np.float64], paint: str) -> str:
    (left, top), (width, height) = centre - size / 2, size
    return f'<rect x="{left:.1f}" y="{top:.1f}" width="{width:.1f}" height="{height:.1f}" {paint}/>'


def _text(line: str, centre: NDArray[np.float64], font: float) -> str:
    x, y = centre
    return f'<text x="{x:.1f}" y="{y + 0.35 * font:.1f}" font-size="{font:.1f}">{_escaped(line)}</text>'


def _escaped(text: str) -> str:
    return escape(NOT_IN_XML.sub("\ufffd", text))


def _spell(points: NDArray[np.float64]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
