"""Whether and where to cut, so that the drawing shows as large as it can on its page."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from functools import cache
from itertools import accumulate

from ...metrics.packing import pack
from ...model.request import Request
from ...model.terms import Terms
from ..fitter import Fitter
from ..piece import Piece
from .stacking import stack
from .unrolled import Unrolled

# The lengths of strip that are tried, as shares of the page's side if nothing were wasted.
_LENGTHS = 1, 0.75, 1.35, 0.55
# Wrapping has to enlarge the picture by this factor, and by more for the bends that it adds to each edge.
_LEAST_GAIN, _GAIN_PER_BEND = 1.08, 0.35
# A cut wire is as bad as a strip whose length is off by the root of this share.
_WIRE = 0.04
_LONGEST = 2.5


def wrap(
    pieces: list[Piece], tail: Sequence[int], request: Request, fitter: Fitter, terms: Terms
) -> list[Piece]:
    """The same pieces, or some of them wrapped."""
    flow, ratio = request.constraints.flow, request.aspect_ratio
    assert flow is not None
    assert ratio is not None
    axis, gap = flow.heading & 1, fitter.ruler.node_gap
    area = sum((piece.size[0] + gap) * (piece.size[1] + gap) for piece in pieces)
    side = math.sqrt(area / ratio if axis else area * ratio)

    @cache
    def unrolled(number: int) -> Unrolled:
        return Unrolled(pieces[number].arrangement, tail, request.constraints)

    @cache
    def fitted(number: int, cuts: tuple[int, ...]) -> Piece:
        return fitter.choose([[stack(unrolled(number), cuts)]], terms)[0] if cuts else pieces[number]

    def in_strips(number: int, length: float) -> Piece:
        piece = pieces[number]
        count = min(round(piece.size[axis] / length + 0.2), len(piece.centres) // 2)
        return piece if count < 2 else fitted(number, _choose_cuts(unrolled(number), piece, count))

    best, bends = pieces, sum(piece.bends for piece in pieces)
    least = _page_height(pieces, gap, ratio) / _LEAST_GAIN
    for share in _LENGTHS:
        if best is not pieces and terms.clock.expired():
            break
        trial = [in_strips(number, share * side) for number in range(len(pieces))]
        added = sum(piece.bends for piece in trial) - bends
        height = _page_height(trial, gap, ratio) * (1 + _GAIN_PER_BEND * 2 * added / max(2, len(tail)))
        if height < least and terms.allow(bends + added):
            best, least = trial, height
    return best


def _page_height(pieces: list[Piece], gap: int, ratio: float) -> float:
    """That of the smallest page that holds them."""
    sizes = [piece.size for piece in pieces]
    corners = zip(pack(sizes, gap, ratio), sizes, strict=True)
    return max(max((x + width) / ratio, y + height) for (x, y), (width, height) in corners)


def _choose_cuts(flow: Unrolled, piece: Piece, count: int) -> tuple[int, ...]:
    """About so many strips of even length, with few wires between them: a shortest path over the cuts."""
    nodes = sorted(flow.places, key=flow.places.__getitem__)
    levels, sign = [flow.places[node][0] for node in nodes], 1 if flow.point((1, 0))[flow.axis] > 0 else -1
    spans = [(sign * piece.centres[node][flow.axis], piece.half_sizes[node][flow.axis]) for node in nodes]
    ends = list(accumulate((centre + half for centre, half in spans), max))
    starts = list(accumulate((centre - half for centre, half in reversed(spans)), min))[::-1]
    # Of the cuts after so many nodes, the one with the fewest wires.
    after = {bisect_left(levels, cut): cut for cut in sorted(flow.cuts, key=lambda cut: -len(flow.cuts[cut]))}
    length = (ends[-1] - starts[0]) / count or 1
    best: list[tuple[int, float, tuple[int, ...]]] = [(0, 0, ())]
    for stop in (*sorted(after), len(nodes)):
        options = []
        for start, price, cuts in reversed(best):
            share = (ends[stop - 1] - starts[start]) / length
            options.append((price + (share - 1) ** 2 * (3 if share > 1 else 1), cuts))
            if share > _LONGEST:
                break
        price, cuts = min(options)
        if stop in after:
            price, cuts = price + _WIRE * len(flow.cuts[after[stop]]), (*cuts, after[stop])
        best.append((stop, price, cuts))
    return best[-1][2]
