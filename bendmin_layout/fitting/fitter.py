"""The best real drawing of each part's arrangements."""

from __future__ import annotations

from collections.abc import Sequence

from ..model.arrangement import Arrangement
from ..model.clock import Clock
from ..model.request import Request
from ..model.terms import Terms
from ..routing import prices
from .piece import Piece
from .subject import Subject
from .trials import Trials
from .weights import WIRE, price_of_room

# A bend of a heavy edge counts as at most so many.
_HEAVIEST_BEND = 10


class Fitter:
    def __init__(self, tail: Sequence[int], request: Request) -> None:
        self._subject = Subject(tail, request)
        self.ruler = self._subject.ruler

    def choose(self, candidates: Sequence[Sequence[Arrangement]], terms: Terms) -> list[Piece]:
        """The best piece for each part, or those with the fewest bends if the budget asks for that."""
        options = [self.fit(arrangements, terms.clock) for arrangements in candidates]
        pieces = [min(each, key=self.price) if len(each) > 1 else each[0] for each in options]
        if terms.max_bends is not None and sum(piece.bends for piece in pieces) > terms.max_bends:
            return [min(each, key=lambda piece: (piece.bends, self.price(piece))) for each in options]
        return pieces

    def fit(self, arrangements: Sequence[Arrangement], clock: Clock) -> list[Piece]:
        """The first of them, and as their size and the time allow, the others and variants of all."""
        return Trials(self.price, self._subject, arrangements, clock).run()

    def price(self, piece: Piece) -> float:
        """As the search on the grid counts, with a typical node and its spacing as the step."""
        ink, weights, (width, height) = piece.ink, self._subject.weights, piece.size
        step = sum(map(sum, piece.half_sizes.values())) / len(piece.half_sizes) + self.ruler.gap
        room = price_of_room(width, height, self._subject.request.aspect_ratio)
        bends: float = ink.bends
        for edge, route in () if weights.are_equal else piece.routes.items():
            bends += (len(route) - 2) * max(0, min(_HEAVIEST_BEND, weights.of([edge]) / WIRE) - 1)
        flaws = prices.CROSSING * ink.crossings + prices.BEND * bends + piece.arrangement.disorder
        return flaws + prices.STEP * (ink.length + room) / step
