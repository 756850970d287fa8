"""The stages in order. No other file knows them all."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from random import Random

from .fitting.faces import read_shape
from .fitting.picture import Picture
from .fitting.piece import Fitter
from .metrics.assembly import Coordinates, make_drawing
from .metrics.geometry import find_geometry
from .metrics.grid.trial import GridTrial
from .metrics.headings import mirror_for_flow
from .model.clock import Clock
from .model.constraints import Sketch
from .model.drawing import Drawing
from .model.errors import TooManyBends, Undecided
from .model.graph import IndexedGraph
from .model.representation import OrthogonalRepresentation
from .model.request import Request, SizeAttributes
from .model.terms import Terms
from .routing.floors import fewest_bends
from .routing.parts import Parts
from .shape.search import find_shape
from .topology.bundles import bundle_edges

_TIME_FOR_GUIDE = 0.2


def represent(
    graph: IndexedGraph, request: Request, terms: Terms, attributes: SizeAttributes
) -> OrthogonalRepresentation:
    """Find the shape. The request decides which nodes are boxes, and draws it if the budget is missed."""
    if request.node_sizes is None:
        degree = Counter(graph.tail)
        is_box = [degree[node] > 4 for node in range(len(graph.nodes))]
    else:
        is_box = [min(size) > 0 for size in request.node_sizes]
    wiring = bundle_edges(graph.tail, is_box, request.labelled_edges(), graph.is_directed)
    shape = find_shape(wiring, graph.rotation, request.fixed, GridTrial, terms)
    if request.leaning and graph.rotation is None:
        shape = replace(
            shape, drafts=[mirror_for_flow(wiring, each, request.leaning) for each in shape.drafts]
        )
    representation = OrthogonalRepresentation(graph, shape, attributes)
    if terms.max_bends is not None and shape.bends > terms.max_bends:
        raise Undecided(terms.max_bends, redraw(representation, request))
    return representation


def lay_out(
    graph: IndexedGraph, request: Request, terms: Terms, attributes: SizeAttributes
) -> tuple[OrthogonalRepresentation, Coordinates]:
    """All stages. Routing and fitting run only for a graph with constraints."""
    if not request.constraints:
        return place(represent(graph, request, terms, attributes), request, terms.clock)
    lower_bound = fewest_bends(graph.tail, request.constraints)
    if terms.max_bends is not None and lower_bound > terms.max_bends:
        raise TooManyBends(terms.max_bends, lower_bound)
    parts, fitter = Parts(graph, request, _guide(graph, request, terms), terms), Fitter(graph.tail, request)
    first = None
    if terms.progress:
        starts = (search.arrangements(fitter.count_bends, Clock(0)) for search in parts.searches)
        first = sum(fitter.fit(each, Clock(0))[0].bends for each in starts)
        terms.progress(first, lower_bound)
    parts.improve()
    finalists = [search.arrangements(fitter.count_bends, terms.clock) for search in parts.searches]
    pieces = fitter.choose(finalists, terms)
    parts.warn_of_levels([piece.arrangement for piece in pieces])
    representation = OrthogonalRepresentation(
        graph, read_shape(graph, pieces, request, lower_bound), attributes
    )
    picture = Picture(pieces, graph.tail, request, fitter.ruler)
    if terms.progress and representation.bends != first:
        terms.progress(representation.bends, lower_bound)
    if terms.max_bends is not None and representation.bends > terms.max_bends:
        raise Undecided(terms.max_bends, make_drawing(representation, picture, request))
    return representation, picture


def place(
    representation: OrthogonalRepresentation, request: Request, clock: Clock
) -> tuple[OrthogonalRepresentation, Coordinates]:
    """The stages that give a shape its lengths. Under constraints they decide on its jogs too."""
    graph, shape = representation._graph, representation._shape
    if not shape.arrangements:
        return representation, find_geometry(shape, request, clock)
    fitter = Fitter(graph.tail, request)
    pieces = fitter.choose([[each] for each in shape.arrangements], Terms(None, Clock(None), Random(0), None))
    shape = read_shape(graph, pieces, request, shape.lower_bound)
    return replace(representation, _shape=shape), Picture(pieces, graph.tail, request, fitter.ruler)


def draw(
    graph: IndexedGraph, request: Request, terms: Terms, attributes: SizeAttributes, earlier: object
) -> Drawing:
    """`earlier` is the sketch as the caller gave it."""
    if isinstance(earlier, Drawing) and (kept := _unchanged(earlier, graph, request, terms)):
        return kept
    return make_drawing(*lay_out(graph, request, terms, attributes), request)


def redraw(representation: OrthogonalRepresentation, request: Request) -> Drawing:
    return make_drawing(*place(representation, request, Clock(None)), request)


def _guide(graph: IndexedGraph, request: Request, terms: Terms) -> Sketch | None:
    """What the routing starts from: the sketch, the ranks of the flow, or else the free drawing."""
    constraints = request.constraints
    if constraints.sketch or constraints.flow:
        return constraints.sketch
    plain, quiet = (
        Request(leaning=request.leaning),
        Terms(None, terms.clock.share(_TIME_FOR_GUIDE), terms.rng, None),
    )
    free = find_geometry(represent(graph, plain, quiet, {})._shape, plain, quiet.clock)
    return Sketch(dict(enumerate(free.centres())), free.routes())


def _unchanged(earlier: Drawing, graph: IndexedGraph, request: Request, terms: Terms) -> Drawing | None:
    """The earlier drawing, if it was made for just this graph and this request."""
    shape, asked = earlier.representation._shape, earlier._request
    if asked is None or earlier.representation._graph != graph or _unsketched(asked) != _unsketched(request):
        return None
    if terms.max_bends is not None and shape.bends > terms.max_bends:
        return None
    shape = replace(shape, lower_bound=fewest_bends(graph.tail, request.constraints))
    if terms.progress:
        terms.progress(shape.bends, shape.lower_bound)
    return replace(earlier, representation=replace(earlier.representation, _shape=shape))


def _unsketched(request: Request) -> Request:
    return replace(request, constraints=replace(request.constraints, sketch=None))
