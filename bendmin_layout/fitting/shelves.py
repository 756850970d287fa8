"""Where the parts of a picture lie: in their written order, unless that takes much more room."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

from ..metrics.packing import pack
from ..metrics.ruler import Ruler
from ..model.compass import SOUTH
from ..model.request import Request
from .corners import fill_corners
from .piece import Dot, Piece
from .weights import price_of_room

# Parts keep their order unless that costs this many times the room, measured as a length.
_ROOM_FOR_ORDER = 1.06
# Likewise, they stay out of each other's corners.
_ROOM_FOR_CORNERS = 1.03
# The lengths of a shelf that are tried, as shares of that of a page with no room to spare.
_LENGTHS = math.inf, 1, 1.15, 1.3, 1.5, 1.75
# With no page to fill, a few parts are packed to each of these.
_RATIOS, _FEW = (1, 0.5, 2, 0.25, 4), 100


def arrange(pieces: Sequence[Piece], request: Request, ruler: Ruler) -> list[Dot]:
    """The lower left corner of each part."""
    sizes, gap = [piece.size for piece in pieces], ruler.node_gap
    apart = _side_by_side(sizes, request, gap)
    if not 1 < len(pieces) <= _FEW:
        return apart
    host = max(range(len(sizes)), key=lambda index: math.prod(sizes[index]))
    # The host is too large for its own corners.
    inside = fill_corners(pieces[host], sizes, request, ruler)
    if not inside:
        return apart
    others = [index for index in range(len(sizes)) if index not in inside]
    corners = dict(zip(others, _side_by_side([sizes[index] for index in others], request, gap), strict=True))
    corners |= {index: (corners[host][0] + x, corners[host][1] + y) for index, (x, y) in inside.items()}
    nested = [corners[index] for index in range(len(sizes))]
    gain = _price(apart, sizes, request, gap) / _price(nested, sizes, request, gap)
    return nested if gain > _ROOM_FOR_CORNERS else apart


def _price(corners: Sequence[Dot], sizes: Sequence[Dot], request: Request, gap: int) -> float:
    width, height = (
        max(at[axis] + size[axis] for at, size in zip(corners, sizes, strict=True)) + gap for axis in (0, 1)
    )
    return price_of_room(width, height, request.aspect_ratio)


def _side_by_side(sizes: Sequence[Dot], request: Request, gap: int) -> list[Dot]:
    """Shelves run across the flow, and the parts on one start in line."""
    if len(sizes) < 2:
        return [(0, 0)] * len(sizes)
    flow, page = request.constraints.flow, request.aspect_ratio
    headings = [flow.heading] if flow else request.leaning
    heading = headings[0] if len(headings) == 1 else SOUTH

    price = partial(_price, sizes=sizes, request=request, gap=gap)
    ratios = [page] if page or len(sizes) > _FEW else _RATIOS
    packed = min((pack(sizes, gap, ratio) for ratio in ratios), key=price)
    area = sum((width + gap) * (height + gap) for width, height in sizes)
    length = math.sqrt(area * (page or 1) if heading & 1 else area / (page or 1))
    shelved = [_on_shelves(sizes, heading, gap, length * share) for share in _LENGTHS]
    # One shelf reads best.
    for corners in (shelved[0], min(shelved, key=price)):
        if price(corners) <= _ROOM_FOR_ORDER * price(packed):
            return corners
    return packed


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
