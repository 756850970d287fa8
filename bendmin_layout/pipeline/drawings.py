"""The pipeline's results as the public `Drawing`."""

from __future__ import annotations

from collections.abc import Sequence

from ..metrics.assembly import make_drawing
from ..model.drawing import Drawing
from ..model.fields import Array
from ..model.graph import IndexedGraph
from ..model.plane import Point
from ..model.representation import OrthogonalRepresentation
from ..model.request import Request, SizeAttributes
from ..model.reuse import is_drawn_for, with_lower_bound
from ..model.terms import Terms
from . import constrained, lay_out, place


def draw(
    graph: IndexedGraph, request: Request, terms: Terms, attributes: SizeAttributes, earlier: object
) -> Drawing:
    """`earlier` is the sketch as the caller gave it. If it is a drawing of just this request, it stays."""
    if isinstance(earlier, Drawing) and is_drawn_for(earlier, graph, request) and terms.allow(earlier.bends):
        kept = with_lower_bound(earlier, constrained.lower_bound(graph, request))
        terms.report(kept.bends, kept.lower_bound)
        return kept
    return make_drawing(*lay_out(graph, request, terms, attributes), request)


def find_centres(
    graph: IndexedGraph, request: Request, terms: Terms, earlier: object
) -> Sequence[Point | Array]:
    """As `draw`, without working out routes that nobody asked for."""
    if isinstance(earlier, Drawing):
        return list(draw(graph, request, terms, {}, earlier).pos.values())
    return lay_out(graph, request, terms, {})[1].centres()


def redraw(representation: OrthogonalRepresentation, request: Request) -> Drawing:
    return make_drawing(*place(representation, request), request)
