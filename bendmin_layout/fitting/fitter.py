"""The best real drawing of each part's arrangements."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..model.arrangement import Arrangement
from ..model.clock import Clock
from ..model.request import Request
from ..model.terms import Terms
from ..routing import prices
from .long_sides import find_long_sides, with_jogs
from .piece import Piece, read_piece
from .ruler import BoundedRuler
from .scene import Scene, Subject
from .squeeze import squeeze
from .weights import WIRE

# The side of a square with the drawing's area counts as this many edges of that length.
_AREA_WEIGHT = 5
# A bend of a heavy edge counts as at most so many.
_HEAVIEST_BEND = 10
# The nodes and edges of all squeezings of one part.
_EFFORT = 3000


class Fitter:
    def __init__(self, tail: Sequence[int], request: Request) -> None:
        self.ruler = BoundedRuler(request, len(tail) // 2)
        self._subject = Subject(tail, request, self.ruler)

    def choose(self, candidates: Sequence[Sequence[Arrangement]], terms: Terms) -> list[Piece]:
        """The best piece for each part, or those with the fewest bends if the budget asks for that."""
        options = [self.fit(arrangements, terms.clock) for arrangements in candidates]
        pieces = [min(each, key=self.price) if len(each) > 1 else each[0] for each in options]
        if terms.max_bends is not None and sum(piece.bends for piece in pieces) > terms.max_bends:
            return [min(each, key=lambda piece: (piece.bends, self.price(piece))) for each in options]
        return pieces

    def fit(self, arrangements: Sequence[Arrangement], clock: Clock) -> list[Piece]:
        """The first of them, and as their size and the time allow, variants and the others."""
        first, flow = arrangements[0], self._subject.request.constraints.flow
        size = len(first.places) + len(first.routes) + sum(map(len, first.trees.values()))
        axis = flow.heading & 1 if flow else 0
        scenes = [Scene(first, self._subject)]
        pieces = [self._squeeze(scenes[0], axis, clock)]

        def may_try() -> bool:
            return len(pieces) < max(3, _EFFORT // size) and not clock.expired()

        for arrangement in arrangements:
            if arrangement is not first and may_try():
                scenes.append(Scene(arrangement, self._subject))
                pieces.append(self._squeeze(scenes[-1], axis, clock))
            darts = find_long_sides(arrangement, self._subject.tail, self._subject.request)
            # The first try tells which edges become straight. The others then go back to their one bend.
            for is_last_try in (False, True):
                if darts and may_try():
                    scene = Scene(with_jogs(arrangement, darts, self._subject.tail), self._subject)
                    pieces.append(self._squeeze(scene, axis, clock))
                    straight = [dart for dart in darts if len(pieces[-1].routes[dart >> 1]) == 2]
                    if is_last_try or straight == darts:
                        scenes.append(scene)
                    darts = straight if straight != darts else []
        for scene in scenes if size > 3 else ():
            if may_try():
                pieces.append(self._squeeze(scene, 1 - axis, clock))
        return pieces

    def price(self, piece: Piece) -> float:
        """As the search on the grid counts, with a typical node and its spacing as the step."""
        ink, weights, (width, height) = piece.ink, self._subject.weights, piece.size
        step = sum(map(sum, piece.half_sizes.values())) / len(piece.half_sizes) + self.ruler.gap
        stretch = math.sqrt(self._subject.request.aspect_ratio or 1)
        room = _AREA_WEIGHT * math.sqrt(width * height) + max(width / stretch, height * stretch)
        bends: float = ink.bends
        for edge, route in () if weights.are_equal else piece.routes.items():
            bends += (len(route) - 2) * max(0, min(_HEAVIEST_BEND, weights.of([edge]) / WIRE) - 1)
        flaws = prices.CROSSING * ink.crossings + prices.BEND * bends + piece.arrangement.disorder
        return flaws + prices.STEP * (ink.length + room) / step

    def _squeeze(self, scene: Scene, first_axis: int, clock: Clock) -> Piece:
        return read_piece(scene, squeeze(scene, first_axis, clock), self._subject.net_of)
