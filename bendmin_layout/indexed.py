"""The steps of `orthogonal_drawing` and `compact`, for a caller that has numbered its graph itself.

NetworkX and NumPy take longer to import than most diagrams take to draw, so the command goes this way.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from . import pipeline
from .arguments.request import constrain, read_request
from .arguments.values import read_terms
from .model.collector import few_full_passes
from .model.coordinates import Coordinates
from .model.graph import IndexedGraph
from .model.representation import OrthogonalRepresentation
from .model.request import Request

if TYPE_CHECKING:
    from .model.drawing import Drawing


class Layout(NamedTuple):
    representation: OrthogonalRepresentation
    coordinates: Coordinates
    request: Request

    def as_drawing(self) -> Drawing:
        from .metrics.assembly import make_drawing

        return make_drawing(*self)


def make_request(graph: IndexedGraph, measures: Mapping[str, Any], constraints: Mapping[str, Any]) -> Request:
    """Both hold keywords of `orthogonal_drawing`, `measures` those that `compact` has too."""
    return constrain(read_request(graph, **measures), graph, **constraints)


def lay_out(graph: IndexedGraph, request: Request, **search: Any) -> Layout:
    """`search` holds `max_bends`, `time_limit` and the other keywords that steer the search."""
    terms = read_terms(**search)
    with few_full_passes():
        return Layout(*pipeline.lay_out(graph, request, terms, {}), request)


def refit(layout: Layout, request: Request) -> Layout:
    """The same shape for a request that differs only in its measures."""
    with few_full_passes():
        return Layout(*pipeline.place(layout.representation, request), request)
