"""A graph with constraints: routing on a grid, then fitting."""

from __future__ import annotations

from dataclasses import replace
from random import Random

from ..fitting.fitter import Fitter
from ..fitting.picture import Picture
from ..fitting.piece import Piece
from ..model.clock import Clock
from ..model.coordinates import Coordinates
from ..model.drawn_shape import DrawnShape
from ..model.graph import IndexedGraph
from ..model.request import Request
from ..model.shape import Shape
from ..model.terms import Terms
from ..routing.prices import BEND
from ..routing.rules.bounds import fewest_bends
from ..routing.searches import Searches, starts_from_free_shape

_TIME_FOR_FREE = 0.3
_SMALL_FLOW = 200
# While `max_bends` is missed, rows give way: more searches, with this much effort and this price of a bend.
# Which bends the sizes of the nodes can save shows only in the fitting, so many short ones do best.
_FOR_A_BUDGET = [(0.3, BEND), (0.3, 2.5 * BEND), (1, BEND)] * 12 + [(8, 2.5 * BEND)]


def lay_out(graph: IndexedGraph, request: Request, terms: Terms) -> tuple[DrawnShape, Coordinates]:
    bound = lower_bound(graph, request)
    if terms.max_bends is not None and bound > terms.max_bends:
        from ..model.errors import TooManyBends

        raise TooManyBends(terms.max_bends, bound)
    free = _free_shape(graph, request, terms)
    searches, fitter = Searches(graph, request, terms, free), Fitter(graph.tail, request)
    first = None
    if terms.progress:
        first = sum(fitter.fit(each, Clock(0))[0].bends for each in searches.arrangements())
        terms.report(first, bound)
    searches.improve()
    pieces = fitter.choose(searches.arrangements(), terms)

    def search_again(other: Request, effort: float = 1, bend: float = BEND) -> list[Piece]:
        again = Searches(graph, other, terms, free)
        again.improve(effort, bend)
        return Fitter(graph.tail, other).choose(again.arrangements(), terms)

    for effort, bend in _FOR_A_BUDGET:
        if not (terms.allow(sum(piece.bends for piece in pieces)) or terms.clock.expired()):
            pieces = _fewer_bends(pieces, search_again(_without_rows(request), effort, bend))
    if request.aspect_ratio and request.constraints.flow:
        from ..fitting.wrap.page import wrap

        drawings = [pieces]
        if len(graph.nodes) <= _SMALL_FLOW and not terms.clock.expired():
            # A flow that was not drawn towards the ratio often wraps better.
            drawings.append(search_again(replace(request, aspect_ratio=None)))
        pieces = wrap(drawings, graph.tail, request, fitter, terms)
    searches.warn_of_levels([piece.arrangement for piece in pieces])
    picture = Picture(pieces, graph.tail, request, fitter.ruler)
    shape = picture.shape(graph, bound)
    if shape.bends != first:
        terms.report(shape.bends, bound)
    return shape, picture


def refit(graph: IndexedGraph, shape: DrawnShape, request: Request) -> tuple[DrawnShape, Coordinates]:
    """The same arrangements with other sizes."""
    fitter = Fitter(graph.tail, request)
    pieces = fitter.choose([[each] for each in shape.arrangements], Terms(None, Clock(None), Random(0), None))
    picture = Picture(pieces, graph.tail, request, fitter.ruler)
    return picture.shape(graph, shape.lower_bound), picture


def lower_bound(graph: IndexedGraph, request: Request) -> int:
    return fewest_bends(graph.tail, request.constraints)


def _free_shape(graph: IndexedGraph, request: Request, terms: Terms) -> Shape | None:
    if not starts_from_free_shape(graph, request.constraints, terms.clock):
        return None
    from .free import choose_shape

    quiet = Terms(None, terms.clock.share(_TIME_FOR_FREE), terms.rng, None)
    return choose_shape(graph, Request(leaning=request.leaning), quiet, shortens=False)


def _without_rows(request: Request) -> Request:
    flow = request.constraints.flow
    return replace(request, constraints=replace(request.constraints, flow=flow and replace(flow, rows=False)))


def _fewer_bends(pieces: list[Piece], others: list[Piece]) -> list[Piece]:
    return [min(pair, key=lambda piece: piece.bends) for pair in zip(pieces, others, strict=True)]
