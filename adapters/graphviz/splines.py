"""One edge in Graphviz's terms: its line, its arrowheads and the places of its labels."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from bendmin_layout.model.drawing import Array
from bendmin_layout.model.plane import Size

from ..bezier import straight_cubics
from .outlines import Outline

LABEL_PLACES = {"label": "lp", "xlabel": "xlp", "taillabel": "tail_lp", "headlabel": "head_lp"}
"""The attribute that holds the centre of each kind of label."""

# These share the room that the compaction leaves beside the edge, one above the other.
_MIDDLE_LABELS = "label", "xlabel"

# An end label keeps these many points from its node, and from its edge, which may have an arrowhead.
_NODE_MARGIN, _EDGE_MARGIN = 2, 6


def format_point(point: Array) -> str:
    return ",".join(f"{value:.2f}".rstrip("0").rstrip(".") for value in point.round(2) + 0.0)


def reach_outlines(route: Array, centres: tuple[Array, Array], outlines: tuple[Outline, Outline]) -> Array:
    """Prolong a route from the boxes of its nodes to their real shapes."""
    line = route.copy()
    for end, centre, outline in zip((0, -1), centres, outlines, strict=True):
        line[end] = centre + outline.meet(route[end] - centre, _outward(route, end))
    return line


def format_spline(line: Array, arrows: tuple[float, float]) -> str:
    """The ``pos`` of an edge: the tips of its arrowheads, then one straight cubic for each segment."""
    line, words = line.copy(), []
    for end, neighbour, mark, length in zip((0, -1), (1, -2), "se", arrows, strict=True):
        if length:
            words.append(f"{mark},{format_point(line[end])}")
            # Graphviz aims the arrowhead along the segment, so a piece of that has to remain.
            room = 0.9 * np.abs(line[neighbour] - line[end]).max()
            line[end] += _outward(line, end) * min(length, room)
    return " ".join([*words, *map(format_point, straight_cubics(line))])


def middle_room(labels: Mapping[str, Size]) -> Size | None:
    """The rectangle that the compaction has to keep free beside the edge."""
    sizes = [labels[name] for name in _MIDDLE_LABELS if name in labels]
    return (max(width for width, _ in sizes), sum(height for _, height in sizes)) if sizes else None


def place_middle_labels(labels: Mapping[str, Size], centre: Array) -> dict[str, Array]:
    heights = {name: labels[name][1] for name in _MIDDLE_LABELS if name in labels}
    top, places = centre[1] + sum(heights.values()) / 2, {}
    for name, height in heights.items():
        places[name] = np.array([centre[0], top - height / 2])
        top -= height
    return places


def place_end_labels(
    labels: Mapping[str, Size], route: Array, centres: tuple[Array, Array]
) -> dict[str, Array]:
    """Just outside the node's box, on that side of the edge which is further from the node's middle."""
    places = {}
    for name, end, centre in zip(("taillabel", "headlabel"), (0, -1), centres, strict=True):
        if name in labels:
            outward, half = _outward(route, end), np.array(labels[name]) / 2
            aside = np.abs(outward[::-1])
            if aside @ (route[end] - centre) < -0.01:
                aside = -aside
            places[name] = route[end] + outward * (half + _NODE_MARGIN) + aside * (half + _EDGE_MARGIN)
    return places


def _outward(route: Array, end: int) -> Array:
    """The unit step away from the node at the end 0 or -1."""
    step = route[-2 if end else 1] - route[end]
    return np.where(np.abs(step) == np.abs(step).max(), np.sign(step), 0.0)
