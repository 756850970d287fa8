"""Whether and where to cut, so that the drawing shows as large as it can on its page."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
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
# Wrapping has to enlarge the picture by this factor, and by more for each bend and crossing per edge.
_LEAST_GAIN, _GAIN_PER_BEND, _GAIN_PER_CROSSING = 1.04, 0.15, 0.8
# A cut wire is as bad as a strip whose length is off by the root of this share.
_WIRE = 0.03
_LONGEST = 2.5
# The nodes of all trials with a single cut.
_EFFORT = 240


def wrap(
    drawings: list[list[Piece]], tail: Sequence[int], request: Request, fitter: Fitter, terms: Terms
) -> list[Piece]:
    """The pieces of one of these drawings, some of which may be wrapped."""
    ratio, gap = request.aspect_ratio or 1, fitter.ruler.node_gap

    def price(pieces: list[Piece]) -> tuple[bool, float]:
        bends, crossings = sum(each.bends for each in pieces), sum(each.ink.crossings for each in pieces)
        flaws = (_GAIN_PER_BEND * bends + _GAIN_PER_CROSSING * crossings) / max(1, len(tail) // 2)
        factor = _LEAST_GAIN if all(pieces is not each for each in drawings) else 1
        return not terms.allow(bends), math.log(factor * _page_height(pieces, gap, ratio) + 1) + flaws

    trials = list(drawings)
    for pieces in drawings:
        for trial in _Wrapper(pieces, tail, request, fitter, terms).trials():
            trials.append(trial)
            if terms.clock.expired():
                return min(trials, key=price)
    return min(trials, key=price)


class _Wrapper:
    def __init__(
        self, pieces: list[Piece], tail: Sequence[int], request: Request, fitter: Fitter, terms: Terms
    ) -> None:
        assert request.constraints.flow is not None
        self._pieces, self._tail, self._fitter, self._terms = pieces, tail, fitter, terms
        self._constraints, self._axis = request.constraints, request.constraints.flow.heading & 1
        gap, ratio = fitter.ruler.node_gap, request.aspect_ratio or 1
        area = sum((piece.size[0] + gap) * (piece.size[1] + gap) for piece in pieces)
        self._side = math.sqrt(area / ratio if self._axis else area * ratio)
        """The page's side along the flow, if nothing were wasted."""
        self._flows: dict[int, Unrolled] = {}
        self._fitted: dict[tuple[int, tuple[int, ...]], Piece] = {}

    def trials(self) -> Iterator[list[Piece]]:
        """Strips of even length. If two may do, then other cuts of the longest piece: they nest unevenly."""
        pieces = self._pieces
        longest = max(range(len(pieces)), key=lambda number: pieces[number].size[self._axis])
        length = pieces[longest].size[self._axis] / self._side
        if length <= _LEAST_GAIN:
            return
        for share in _LENGTHS:
            trial = [self._in_strips(number, share * self._side) for number in range(len(pieces))]
            if trial[longest] is not pieces[longest]:
                yield trial
        count = _EFFORT // len(pieces[longest].centres)
        if count and length < _LONGEST:
            for _, cut in sorted(_single_cuts(self._flow(longest), pieces[longest]))[:count]:
                yield [*pieces[:longest], self._cut(longest, (cut,)), *pieces[longest + 1 :]]

    def _in_strips(self, number: int, length: float) -> Piece:
        piece = self._pieces[number]
        count = min(round(piece.size[self._axis] / length + 0.2), len(piece.centres) // 2)
        return piece if count < 2 else self._cut(number, _even_cuts(self._flow(number), piece, count))

    def _cut(self, number: int, cuts: tuple[int, ...]) -> Piece:
        if cuts and (number, cuts) not in self._fitted:
            arrangement = stack(self._flow(number), cuts)
            (self._fitted[number, cuts],) = self._fitter.choose([[arrangement]], self._terms)
        return self._fitted.get((number, cuts), self._pieces[number])

    def _flow(self, number: int) -> Unrolled:
        if number not in self._flows:
            self._flows[number] = Unrolled(self._pieces[number].arrangement, self._tail, self._constraints)
        return self._flows[number]


def _page_height(pieces: list[Piece], gap: int, ratio: float) -> float:
    """That of the smallest page that holds them."""
    sizes = [piece.size for piece in pieces]
    corners = zip(pack(sizes, gap, ratio), sizes, strict=True)
    return max(max((x + width) / ratio, y + height) for (x, y), (width, height) in corners)


def _measure(flow: Unrolled, piece: Piece) -> tuple[list[int], list[int], dict[int, int]]:
    """Along the flow: where the nodes from each on start, and where those up to each end. And for a number
    of nodes, the cut after them that has the fewest wires."""
    nodes = sorted(flow.places, key=flow.places.__getitem__)
    levels, sign = [flow.places[node][0] for node in nodes], 1 if flow.point((1, 0))[flow.axis] > 0 else -1
    spans = [(sign * piece.centres[node][flow.axis], piece.half_sizes[node][flow.axis]) for node in nodes]
    ends = list(accumulate((centre + half for centre, half in spans), max))
    starts = list(accumulate((centre - half for centre, half in reversed(spans)), min))[::-1]
    after = {bisect_left(levels, cut): cut for cut in sorted(flow.cuts, key=lambda cut: -len(flow.cuts[cut]))}
    return starts, ends, after


def _single_cuts(flow: Unrolled, piece: Piece) -> Iterator[tuple[float, int]]:
    """Each with a guess at its price. A strip of one node would look like a stray."""
    starts, ends, after = _measure(flow, piece)
    for count, cut in after.items():
        if 1 < count < len(ends) - 1:
            longer = max(ends[count - 1] - starts[0], ends[-1] - starts[count])
            yield longer / (ends[-1] - starts[0] + 1) + _WIRE * len(flow.cuts[cut]), cut


def _even_cuts(flow: Unrolled, piece: Piece, count: int) -> tuple[int, ...]:
    """About so many strips of even length, with few wires between them: a shortest path over the cuts."""
    starts, ends, after = _measure(flow, piece)
    length = (ends[-1] - starts[0]) / count or 1
    best: list[tuple[int, float, tuple[int, ...]]] = [(0, 0, ())]
    for stop in (*sorted(after), len(ends)):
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
