"""Keep apart the ends of edges that share a side of a node.

Only a drawing tells how many edges each side gets. A node whose side is too short for their arrowheads
then grows, and the edges move apart. If it cannot, the arrowheads shrink.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from bendmin_layout.model.graph import Edge as EdgeKey
from bendmin_layout.model.plane import Size

from .geometry import Geometry
from .native.arrows import CLEARANCE, Arrow, Arrows
from .native.probes import NodeMeasure

_LEAST_CLEARANCE = 1
_WIDEST_PITCH = 18
_LEAST_SCALE = 0.3


class _End(NamedTuple):
    place: float
    """Along its side."""
    edge: EdgeKey
    arrow: Arrow


def roomier_sizes(geometry: Geometry, arrows: Arrows, shapes: Mapping[str, NodeMeasure]) -> dict[str, Size]:
    """The sizes that those of `shapes` need whose ends are too close."""
    twins = Counter(frozenset(key[:2]) for key in arrows)

    def width(end: _End) -> float:
        # Parallel edges run side by side, so the wider of their two ends decides for both.
        is_parallel = twins[frozenset(end.edge[:2])] > 1
        return max(arrow.width for arrow in arrows[end.edge]) if is_parallel else end.arrow.width

    sizes: dict[str, Size] = {}
    for node, axis, ends in _shared_sides(geometry, arrows):
        gaps = [(b.place - a.place, (width(a) + width(b)) / 2 + CLEARANCE) for a, b in _neighbours(ends)]
        if node in shapes and any(gap < wanted - 1 for gap, wanted in gaps):
            pitch, count = max(wanted for _, wanted in gaps), len(gaps) + 1
            size = list(sizes.get(node, shapes[node].size))
            # An edge in the middle of the side may stay there, with all others on one flank.
            offsets = sorted({round(end.place - geometry.pos[node][axis], 3) for end in ends})
            steps = 2 * max(offsets.index(0), offsets[::-1].index(0)) if 0 in offsets else count - 1
            size[axis] = max(size[axis], pitch * (count + 1), pitch * steps / shapes[node].span)
            sizes[node] = size[0], size[1]
    return sizes


def roomier_pitch(geometry: Geometry, arrows: Arrows) -> float:
    """The distance between edges at which the arrowheads that now touch would be apart, or 0."""
    pairs = (pair for _, _, ends in _shared_sides(geometry, arrows) for pair in _neighbours(ends))
    gaps = ((b.place - a.place, (a.arrow.width + b.arrow.width) / 2) for a, b in pairs)
    widths = [width for gap, width in gaps if gap < width + _LEAST_CLEARANCE]
    return min(max(widths) + 2 * _LEAST_CLEARANCE, _WIDEST_PITCH) if widths else 0


def arrow_scales(geometry: Geometry, arrows: Arrows) -> dict[EdgeKey, float]:
    """By how much the arrowheads have to shrink that would touch a neighbour."""
    scales: dict[EdgeKey, float] = {}
    for _, _, ends in _shared_sides(geometry, arrows):
        for a, b in _neighbours(ends):
            room, needed = b.place - a.place, (a.arrow.width + b.arrow.width) / 2
            if room < needed:
                # A line keeps its width of about a point.
                scale = max(round((room - 1 - _LEAST_CLEARANCE) / needed, 1), _LEAST_SCALE)
                for end in (a, b):
                    if end.arrow.length:
                        scales[end.edge] = min(scale, scales.get(end.edge, 1))
    return scales


def _shared_sides(geometry: Geometry, arrows: Arrows) -> Iterator[tuple[str, int, list[_End]]]:
    """Each side with several edges: its node, the axis along it, and its ends in their order."""
    sides = defaultdict(list)
    for key, pair in arrows.items():
        route = geometry.routes[key]
        for node, arrow, (port, onward) in zip(key, pair, (route[:2], route[:-3:-1]), strict=False):
            axis = int(abs(onward[0] - port[0]) > abs(onward[1] - port[1]))
            sides[node, axis, onward[1 - axis] > port[1 - axis]].append(_End(port[axis], key, arrow))
    for (node, axis, _), ends in sides.items():
        if len(ends) > 1:
            yield node, axis, sorted(ends, key=lambda end: end.place)


def _neighbours(ends: list[_End]) -> Iterator[tuple[_End, _End]]:
    """Edges that run together have one end."""
    return ((a, b) for a, b in pairwise(ends) if b.place - a.place > 1e-6)
