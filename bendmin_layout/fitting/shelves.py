"""Where the parts of a picture lie: in their written order, unless that takes much more room."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..metrics.packing import pack
from ..model.compass import SOUTH
from ..model.request import Request
from .piece import Dot

# Parts keep their order unless the page would have to be this many times as wide and high.
_ROOM_FOR_ORDER = 1.15
# With no page to fill, one shelf may have so many times the area of the best packing, and be so much longer.
_AREA_OF_SHELF, _LENGTH_OF_SHELF = 1.3, 2
# The lengths of a shelf that are tried, as shares of that of a page with no room to spare.
_LENGTHS = 1, 1.15, 1.3, 1.5, 1.75


def arrange(sizes: Sequence[Dot], request: Request, gap: int) -> list[Dot]:
    """The lower left corner of each part. Shelves run across the flow, and the parts on one start in line."""
    packed = pack(sizes, gap, request.aspect_ratio)
    if len(sizes) < 2:
        return packed
    flow, ratio = request.constraints.flow, request.aspect_ratio or 1
    headings = [flow.heading] if flow else request.leaning
    heading = headings[0] if len(headings) == 1 else SOUTH

    def extent(corners: Sequence[Dot]) -> list[int]:
        return [
            max(at[axis] + size[axis] for at, size in zip(corners, sizes, strict=True)) + gap
            for axis in (0, 1)
        ]

    def page(corners: Sequence[Dot]) -> float:
        width, height = extent(corners)
        return max(width, height * ratio)

    if not request.aspect_ratio and len(headings) == 1:
        shelf = _on_shelves(sizes, heading, gap, math.inf)
        ours, best = extent(shelf), extent(packed)
        if math.prod(ours) <= _AREA_OF_SHELF * math.prod(best) and max(ours) <= _LENGTH_OF_SHELF * max(best):
            return shelf
    area = sum((width + gap) * (height + gap) for width, height in sizes)
    length = math.sqrt(area * ratio if heading & 1 else area / ratio)
    ordered = min((_on_shelves(sizes, heading, gap, length * share) for share in _LENGTHS), key=page)
    return ordered if page(ordered) <= _ROOM_FOR_ORDER * page(packed) else packed


def _on_shelves(sizes: Sequence[Dot], heading: int, gap: int, length: float) -> list[Dot]:
    """From left to right, or from top to bottom."""
    along, corners = heading & 1, []
    start = level = next_level = 0
    for size in sizes:
        if start and start + size[1 - along] > length:
            start, level = 0, next_level
        depth = -level - size[along] if heading & 2 else level
        corners.append((start, depth) if along else (depth, -start - size[1]))
        start, next_level = start + size[1 - along] + gap, max(next_level, level + size[along] + gap)
    left, bottom = map(min, zip(*corners, strict=True))
    return [(x - left, y - bottom) for x, y in corners]
