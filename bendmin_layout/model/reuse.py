"""An earlier drawing that answers a request as it is."""

from __future__ import annotations

from dataclasses import replace

from .drawing import Drawing
from .fingerprint import fingerprint
from .graph import IndexedGraph
from .representation import OrthogonalRepresentation, contents
from .request import Request


def is_drawn_for(drawing: Drawing, graph: IndexedGraph, request: Request) -> bool:
    """Whether it was made for just this graph and this request, which has the drawing as its sketch."""
    asked = drawing._request
    return (
        asked is not None
        and not request.constraints.fixed
        and contents(drawing.representation)[0] == graph
        and (
            drawing._fingerprint == fingerprint(request)
            if drawing._fingerprint
            else _unsketched(asked) == _unsketched(request)
        )
    )


def with_lower_bound(drawing: Drawing, lower_bound: int) -> Drawing:
    graph, shape, attributes = contents(drawing.representation)
    shape = replace(shape, lower_bound=lower_bound)
    return replace(drawing, representation=OrthogonalRepresentation(graph, shape, attributes))


def _unsketched(request: Request) -> Request:
    return replace(request, constraints=replace(request.constraints, sketch=None))
