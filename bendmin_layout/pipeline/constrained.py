"""A graph with constraints: routing on a grid, then fitting."""

from __future__ import annotations

from random import Random

from ..fitting.picture import Picture
from ..fitting.piece import Fitter
from ..model.clock import Clock
from ..model.constraints import Sketch
from ..model.coordinates import Coordinates
from ..model.drawn_shape import DrawnShape
from ..model.graph import IndexedGraph
from ..model.request import Request
from ..model.terms import Terms
from ..routing.rules.bounds import fewest_bends
from ..routing.searches import Searches

_TIME_FOR_GUIDE = 0.2


def lay_out(graph: IndexedGraph, request: Request, terms: Terms) -> tuple[DrawnShape, Coordinates]:
    bound = lower_bound(graph, request)
    if terms.max_bends is not None and bound > terms.max_bends:
        from ..model.errors import TooManyBends

        raise TooManyBends(terms.max_bends, bound)
    searches, fitter = Searches(graph, request, terms), Fitter(graph.tail, request)
    first = None
    if terms.progress:
        first = sum(fitter.fit(each, Clock(0))[0].bends for each in searches.arrangements())
        terms.report(first, bound)
    searches.improve(_guide(graph, request, terms))
    pieces = fitter.choose(searches.arrangements(), terms)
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


def _guide(graph: IndexedGraph, request: Request, terms: Terms) -> Sketch | None:
    """What the routing starts from: the sketch, the ranks of the flow, or else the free drawing."""
    constraints = request.constraints
    if constraints.sketch or constraints.flow:
        return constraints.sketch
    from . import free

    quiet = Terms(None, terms.clock.share(_TIME_FOR_GUIDE), terms.rng, None)
    _, drawn = free.lay_out(graph, Request(leaning=request.leaning), quiet)
    return Sketch(dict(enumerate(drawn.centres())), drawn.routes())
