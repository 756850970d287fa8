"""How a drawing suits a page."""

from __future__ import annotations

import math

from ..model.request import Request

# Beyond this, a page takes a single row of any graph.
_MOST_ELONGATION = 1e6


def page_width(size: tuple[int, int], aspect_ratio: float) -> int:
    """A multiple of the width of the smallest page that holds this size. Sizes can be beyond any float."""
    wide, high = aspect_ratio.as_integer_ratio()
    return max(size[0] * high, size[1] * wide)


def page_elongation(request: Request) -> float:
    """The page's long side over its short side, counted in nodes of the mean size. 0 if there is no page."""
    if request.aspect_ratio is None:
        return 0
    sizes = request.node_sizes or [(0, 0)]
    width, height = (
        request.spacing + math.fsum(size[axis] / len(sizes) for size in sizes) for axis in (0, 1)
    )
    ratio = min(max(request.aspect_ratio * (height / width), 1 / _MOST_ELONGATION), _MOST_ELONGATION)
    return max(ratio, 1 / ratio)
