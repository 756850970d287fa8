"""Components side by side, in a picture that fills a page."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .page import page_width

Point = tuple[int, int]

# The widths that are tried, in per cent of that of a page with no room to spare.
_WIDTHS = (100, 115, 130, 150, 175)


def pack(sizes: Sequence[Point], gap: int, aspect_ratio: float | None = None) -> list[Point]:
    """The lower left corner of each rectangle. The tallest is at the top left.

    The page is square, unless it has an `aspect_ratio`.
    """
    if len(sizes) < 2:
        return [(0, 0)] * len(sizes)
    padded = [(width + gap, height + gap) for width, height in sizes]
    order = sorted(range(len(sizes)), key=lambda index: padded[index][::-1], reverse=True)
    # In integers, since the ruler's units times an extreme ratio can be beyond any float.
    wide, high = (aspect_ratio or 1.0).as_integer_ratio()
    side = math.isqrt(sum(width * height for width, height in padded) * wide // high)
    widest = max(width for width, _ in padded)
    corners, (_, height) = min(
        (_fill_shelves(padded, order, max(widest, side * percent // 100)) for percent in _WIDTHS),
        key=lambda packed: (page_width(packed[1], aspect_ratio or 1.0), packed[1][1], packed[1][0]),
    )
    return [(x, height - depth - size[1]) for (x, depth), size in zip(corners, padded, strict=True)]


def _fill_shelves(sizes: Sequence[Point], order: list[int], limit: int) -> tuple[list[Point], Point]:
    """Fill shelves downwards, and stack low rectangles in columns. Also returns the size of it all."""
    corners = [(0, 0)] * len(sizes)
    shelf_top = shelf_bottom = column_left = column_right = depth = used_width = 0
    for index in order:
        width, height = sizes[index]
        if depth + height > shelf_bottom or column_left + width > limit:
            if shelf_bottom and column_right + width <= limit:
                column_left = column_right
            else:
                shelf_top, shelf_bottom, column_left, column_right = shelf_bottom, shelf_bottom + height, 0, 0
            depth = shelf_top
        corners[index] = column_left, depth
        depth += height
        column_right = max(column_right, column_left + width)
        used_width = max(used_width, column_right)
    return corners, (used_width, shelf_bottom)
