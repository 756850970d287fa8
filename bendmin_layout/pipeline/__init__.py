"""The ways through the stages, and the choice among them. No other folder knows all stages.

A way is imported when it is taken, because the command's start is mostly imports.
"""

from __future__ import annotations

from ..model.coordinates import Coordinates
from ..model.drawn_shape import DrawnShape
from ..model.graph import IndexedGraph
from ..model.representation import OrthogonalRepresentation, contents
from ..model.request import Request, SizeAttributes
from ..model.shape import Shape
from ..model.terms import Terms

Layout = tuple[OrthogonalRepresentation, Coordinates]


def lay_out(graph: IndexedGraph, request: Request, terms: Terms, attributes: SizeAttributes) -> Layout:
    shape: Shape | DrawnShape
    if request.constraints.fixed:
        from . import pinned

        shape, coordinates = pinned.lay_out(graph, request, terms)
    elif request.constraints:
        from . import constrained

        shape, coordinates = constrained.lay_out(graph, request, terms)
    else:
        from . import free

        shape, coordinates = free.lay_out(graph, request, terms)
    layout = OrthogonalRepresentation(graph, shape, attributes, terms.clock.has_cut_short), coordinates
    if not terms.allow(shape.bends):
        raise _undecided(layout, request, terms)
    return layout


def represent(
    graph: IndexedGraph, request: Request, terms: Terms, attributes: SizeAttributes
) -> OrthogonalRepresentation:
    """The shape alone. It gets lengths only if it misses the budget."""
    from .free import choose_shape

    shape = choose_shape(graph, request, terms)
    representation = OrthogonalRepresentation(graph, shape, attributes, terms.clock.has_cut_short)
    if not terms.allow(shape.bends):
        raise _undecided(place(representation, request), request, terms)
    return representation


def place(representation: OrthogonalRepresentation, request: Request) -> Layout:
    """Give a shape its lengths. Under constraints they decide on its jogs too."""
    graph, shape, attributes = contents(representation)
    if isinstance(shape, Shape):
        from . import free

        return representation, free.refit(graph, shape, request)[1]
    if request.constraints.fixed:
        from . import pinned

        fitted, coordinates = pinned.refit(graph, request)
    else:
        from . import constrained

        fitted, coordinates = constrained.refit(graph, shape, request)
    return OrthogonalRepresentation(graph, fitted, attributes, representation.timed_out), coordinates


def _undecided(layout: Layout, request: Request, terms: Terms) -> Exception:
    from ..metrics.assembly import make_drawing
    from ..model.errors import Undecided

    return Undecided(terms.max_bends or 0, make_drawing(*layout, request))
