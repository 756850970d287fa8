"""The stages in order. No other file knows them all."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from .metrics.assembly import make_drawing
from .metrics.geometry import Geometry, find_geometry
from .metrics.grid.trial import GridTrial
from .metrics.headings import mirror_for_flow
from .model.drawing import Drawing
from .model.errors import Undecided
from .model.graph import IndexedGraph
from .model.representation import OrthogonalRepresentation
from .model.request import Request, SizeAttributes
from .model.terms import Terms
from .shape.search import find_shape
from .topology.bundles import bundle_edges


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
        raise Undecided(terms.max_bends, draw(representation, request))
    return representation


def place(representation: OrthogonalRepresentation, request: Request) -> Geometry:
    return find_geometry(representation._shape, request)


def draw(representation: OrthogonalRepresentation, request: Request) -> Drawing:
    return make_drawing(representation, place(representation, request), request)
