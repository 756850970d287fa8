"""A graph without constraints: topology, shape, metrics."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from ..metrics.geometry import find_geometry, mirror_for_page
from ..metrics.headings import mirror_for_flow
from ..metrics.page import page_elongation
from ..metrics.trial.comparison import Trial
from ..model.clock import Clock
from ..model.coordinates import Coordinates
from ..model.graph import IndexedGraph
from ..model.request import Request
from ..model.shape import Shape
from ..model.terms import Terms
from ..shape.incumbent import Room
from ..shape.search import find_shape
from ..topology.bundles import bundle_edges
from .shortening import shorten


def lay_out(graph: IndexedGraph, request: Request, terms: Terms) -> tuple[Shape, Coordinates]:
    shape = choose_shape(graph, request, terms)
    return shape, find_geometry(shape, request, terms.clock)


def refit(graph: IndexedGraph, shape: Shape, request: Request) -> tuple[Shape, Coordinates]:
    return shape, find_geometry(shape, request, Clock(None))


def choose_shape(graph: IndexedGraph, request: Request, terms: Terms, shortens: bool = True) -> Shape:
    wiring = bundle_edges(graph.tail, _are_boxes(graph, request), request.labelled_edges(), graph.is_directed)
    room = Room(Trial, page_elongation(request))
    shape = find_shape(wiring, graph.rotation, request.fixed_shape, room, terms)
    if graph.rotation is not None:
        return shape
    if shortens and (wiring.crossed or terms.exhaustive):
        shape = shorten(shape, request, terms)
    if not request.leaning:
        return shape
    drafts = [mirror_for_flow(shape.wiring, each, request.leaning) for each in shape.drafts]
    if request.aspect_ratio:
        drafts = [mirror_for_page(shape.wiring, each, request, terms.clock) for each in drafts]
    return replace(shape, drafts=drafts)


def _are_boxes(graph: IndexedGraph, request: Request) -> list[bool]:
    if request.node_sizes is not None:
        return [min(size) > 0 for size in request.node_sizes]
    degree = Counter(graph.tail)
    return [degree[node] > 4 for node in range(len(graph.nodes))]
