"""A drawing as SVG, for notebooks and files."""

from __future__ import annotations

import math
from collections.abc import Iterable
from html import escape

import numpy as np

from ..captions import Caption
from ..fields import Array, DrawingFields
from ..lettering import LINE_HEIGHT, estimated_size
from ..xml_text import fit_for_xml
from .page import (
    CLUSTER_FILL,
    CLUSTER_RIM,
    DOT_RADIUS,
    INK,
    NODE_FILL,
    NODE_RIM,
    Box,
    Page,
    extent_of,
    font_size_of,
)


def to_svg(drawing: DrawingFields, longest_side: float = math.inf) -> str:
    page = Page(drawing)
    shapes = [*map(_cluster, page.frames.values()), *map(_edge, page.routes.values())]
    if page.is_directed:
        # Edges that end together have one head.
        shapes += dict.fromkeys(map(_arrowhead, page.routes.values()))
    shapes += [_circle(dot, DOT_RADIUS, f'class="junction" fill="{INK}"') for dot in page.dots]
    shapes += [_node(str(node), box) for node, box in page.boxes.items()]
    shapes += [_caption(caption) for caption in page.captions if caption.text]
    width, height = page.size
    shrink = min(1, longest_side / max(width, height))
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" '
        f'width="{shrink * width:.0f}" height="{shrink * height:.0f}" '
        f'viewBox="0 0 {width:.1f} {height:.1f}" font-family="sans-serif" text-anchor="middle">'
        f'<rect width="100%" height="100%" fill="white"/>{"".join(shapes)}</svg>'
    )


def _edge(points: Array) -> str:
    return f'<polyline points="{_spell(points)}" fill="none" stroke="{INK}" stroke-width="1.2"/>'


def _arrowhead(route: Array) -> str:
    tip, ahead = route[-1], np.sign(route[-1] - route[-2])
    corners = tip, tip - 7 * ahead + 3 * ahead[::-1], tip - 7 * ahead - 3 * ahead[::-1]
    return f'<polygon points="{_spell(corners)}" fill="{INK}"/>'


def _node(name: str, box: Box) -> str:
    paint = f'fill="{NODE_FILL}" stroke="{NODE_RIM}"'
    if box.is_disc:
        outline = _circle(box.centre, box.size[0] / 2, paint)
    else:
        outline = _rectangle(box.centre, box.size, paint)
    if box.is_thin and box.name:
        outline += _rectangle(box.centre, box.font_size * np.array(estimated_size(box.name)), 'fill="white"')
    return f"<g><title>{_escaped(name)}</title>{outline}{_text(box.name, box.centre, box.font_size)}</g>"


def _cluster(corners: Array) -> str:
    paint = f'rx="4" fill="{CLUSTER_FILL}" stroke="{CLUSTER_RIM}"'
    return _rectangle(corners.mean(axis=0), np.ptp(corners, axis=0), paint)


def _caption(caption: Caption) -> str:
    font_size, plate = font_size_of(caption), ""
    if caption.kind == "border":
        paint = f'rx="4" fill="white" stroke="{CLUSTER_RIM}"'
        plate = _rectangle(caption.centre, font_size * extent_of(caption), paint)
    text = _text(caption.text, caption.centre, font_size)
    return f"<g><title>{_escaped(caption.text)}</title>{plate}{text}</g>"


def _circle(centre: Array, radius: float, paint: str) -> str:
    return f'<circle cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}" {paint}/>'


def _rectangle(centre: Array, size: Array, paint: str) -> str:
    (left, top), (width, height) = centre - size / 2, size
    return f'<rect x="{left:.1f}" y="{top:.1f}" width="{width:.1f}" height="{height:.1f}" {paint}/>'


def _text(text: str, centre: Array, font_size: float) -> str:
    lines, (x, y) = text.splitlines(), centre
    baselines = y + font_size * (0.35 + LINE_HEIGHT * (np.arange(len(lines)) - (len(lines) - 1) / 2))
    return "".join(
        f'<text x="{x:.1f}" y="{baseline:.1f}" font-size="{font_size:.1f}">{_escaped(line)}</text>'
        for line, baseline in zip(lines, baselines, strict=True)
    )


def _escaped(text: str) -> str:
    return escape(fit_for_xml(text))


def _spell(points: Iterable[Array]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
