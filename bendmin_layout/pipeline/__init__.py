"""The ways through the stages, and the choice among them. No other folder knows all stages.

A way is imported when it is taken, because the command's start is mostly imports.
"""

from __future__ import annotations

from ..model.coordinates import Coordinates
from ..model.graph import IndexedGraph
from ..model.representation import OrthogonalRepresentation, contents
from ..model.request import Request, SizeAttributes
from ..model.terms import Terms

Layout = tuple[OrthogonalRepresentation, Coordinates]


def lay_out(graph: IndexedGraph, request: Request, terms: Terms, attributes: SizeAttributes) -> Layout:
    if request.constraints:
        from .constrained import lay_out
    else:
        from .free import lay_out
    shape, coordinates = lay_out(graph, request, terms)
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
    if shape.arrangements:
        from .constrained import refit
    else:
        from .free import refit
    fitted, coordinates = refit(graph, shape, request)
    if fitted is not shape:
        representation = OrthogonalRepresentation(graph, fitted, attributes, representation.timed_out)
    return representation, coordinates


def _undecided(layout: Layout, request: Request, terms: Terms) -> Exception:
    from ..metrics.assembly import make_drawing
    from ..model.errors import Undecided

    return Undecided(terms.max_bends or 0, make_drawing(*layout, request))
