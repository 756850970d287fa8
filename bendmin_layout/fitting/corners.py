"""Small parts go into the empty corners of a large one."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise, product

from ..metrics.ruler import Ruler
from ..model.plane import Rectangle, span
from ..model.request import Request
from .piece import Dot, Piece

# The pairs of rectangles that may be compared.
_WORK = 100_000


def fill_corners(host: Piece, sizes: Sequence[Dot], request: Request, ruler: Ruler) -> dict[int, Dot]:
    """For the parts of these sizes that find room, their place in the host. They line its border."""
    gap, work = 2 * ruler.node_gap, _WORK
    taken = [(x0 - gap, y0 - gap, x1 + gap, y1 + gap) for x0, y0, x1, y1 in _outlines(host, request, ruler)]
    # Each is a corner of a free place, and the way from there into that place. The top comes first.
    anchors = [
        ((host.size[0] * (dx < 0), host.size[1] * (dy < 0)), (dx, dy))
        for dy, dx in product((-1, 1), repeat=2)
    ]
    found, gap = {}, ruler.node_gap
    for index, (width, height) in enumerate(sizes):
        for anchor in anchors if work > 0 else ():
            (x, y), (dx, dy) = anchor
            left, bottom = min(x, x + dx * width), min(y, y + dy * height)
            right, top = left + width, bottom + height
            if min(left, bottom) < 0 or right > host.size[0] or top > host.size[1]:
                continue
            work -= len(taken)
            if not any(left < x1 and x0 < right and bottom < y1 and y0 < top for x0, y0, x1, y1 in taken):
                found[index] = left, bottom
                taken.append((left - gap, bottom - gap, right + gap, top + gap))
                at = anchors.index(anchor)
                anchors[at : at + 1] = (
                    ((x + dx * (width + gap), y), (dx, dy)),
                    ((x, y + dy * (height + gap)), (dx, dy)),
                )
                break
    return found


def _outlines(piece: Piece, request: Request, ruler: Ruler) -> list[Rectangle]:
    boxes = [(centre, piece.half_sizes[node]) for node, centre in piece.centres.items()]
    boxes += [
        (centre, [*map(ruler.half, request.labels[spot].size)])
        for spot, centre in piece.labels.items()
        if spot[0] != "title"
    ]
    return [
        *((*low, *high) for low, high in piece.frames.values()),
        *((x - half[0], y - half[1], x + half[0], y + half[1]) for (x, y), half in boxes),
        *(span(*ends) for route in piece.routes.values() for ends in pairwise(route)),
    ]
