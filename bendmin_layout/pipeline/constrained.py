"""A graph with constraints: routing on a grid, then fitting."""

from __future__ import annotations

from dataclasses import replace
from random import Random
from typing import NamedTuple

from ..fitting.fitter import Fitter
from ..fitting.picture import Picture
from ..fitting.piece import Piece
from ..model.arrangement import Arrangement
from ..model.clock import Clock
from ..model.coordinates import Coordinates
from ..model.drawn_shape import DrawnShape
from ..model.graph import IndexedGraph
from ..model.request import Request
from ..model.terms import Terms
from ..routing.prices import BEND
from ..routing.rules.bounds import fewest_bends
from ..routing.searches import Searches

_TIME_FOR_FREE = 0.3
# While `max_bends` is missed, rows give way: more searches, with this much effort and this price of a bend.
_FOR_A_BUDGET = (4, BEND), (16, 2.5 * BEND)


class _Free(NamedTuple):
    """The drawing without constraints, if it is needed."""

    arrangements: list[Arrangement]
    is_planar: bool


def lay_out(graph: IndexedGraph, request: Request, terms: Terms) -> tuple[DrawnShape, Coordinates]:
    bound = lower_bound(graph, request)
    if terms.max_bends is not None and bound > terms.max_bends:
        from ..model.errors import TooManyBends

        raise TooManyBends(terms.max_bends, bound)
    free = _draw_free(graph, request, terms)
    searches, fitter = _start_searches(graph, request, terms, free), Fitter(graph.tail, request)
    first = None
    if terms.progress:
        first = sum(fitter.fit(each, Clock(0))[0].bends for each in searches.arrangements())
        terms.report(first, bound)
    searches.improve()
    pieces = fitter.choose(searches.arrangements(), terms)
    for effort, bend in _FOR_A_BUDGET:
        if terms.allow(sum(piece.bends for piece in pieces)) or terms.clock.expired():
            break
        searches = _start_searches(graph, _without_rows(request), terms, free)
        searches.improve(effort, bend)
        pieces = _fewer_bends(pieces, fitter.choose(searches.arrangements(), terms))
    searches.warn_of_levels([piece.arrangement for piece in pieces])
    if request.aspect_ratio and request.constraints.flow:
        from ..fitting.wrap.page import wrap

        pieces = wrap(pieces, graph.tail, request, fitter, terms)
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


def _draw_free(graph: IndexedGraph, request: Request, terms: Terms) -> _Free:
    """A sketch or a flow is a better start."""
    if request.constraints.sketch or request.constraints.flow:
        return _Free([], False)
    from ..metrics.arrangement import arrange
    from .free import choose_shape

    quiet = Terms(None, terms.clock.share(_TIME_FOR_FREE), terms.rng, None)
    shape = choose_shape(graph, Request(leaning=request.leaning), quiet, shortens=False)
    return _Free(arrange(shape, request.leaning), not shape.wiring.crossings)


def _start_searches(graph: IndexedGraph, request: Request, terms: Terms, free: _Free) -> Searches:
    searches, constraints = Searches(graph, request, terms, free.arrangements), request.constraints
    if free.is_planar and not (constraints.pins or constraints.groups or constraints.nets):
        searches.forbid_crossings()
    return searches


def _without_rows(request: Request) -> Request:
    flow = request.constraints.flow
    return replace(request, constraints=replace(request.constraints, flow=flow and replace(flow, rows=False)))


def _fewer_bends(pieces: list[Piece], others: list[Piece]) -> list[Piece]:
    return [min(pair, key=lambda piece: piece.bends) for pair in zip(pieces, others, strict=True)]
