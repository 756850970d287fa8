"""The distances that a graph asks for."""

from __future__ import annotations

from collections.abc import Collection

from ..native.arrows import CLEARANCE, Arrow
from ..native.cgraph import POINTS_PER_INCH, Graph
from ..native.values import leading_number, number

_DEFAULT_NODESEP = 0.4
_LEAST_NODESEP = 0.02
# In points: the usual distance between edges, and the line that shows beside an edge's arrowheads.
_EDGE_SPACING = 18
_LEAST_SHAFT = 4


def read_spacings(graph: Graph, arrows: Collection[tuple[Arrow, Arrow]]) -> tuple[float, float]:
    """Between nodes and beside edges, in points. Both leave room for the arrowheads."""
    if graph["nodesep"] and leading_number(graph["nodesep"]) is None:
        raise ValueError(f"nodesep must be a number of inches, not {graph['nodesep']!r}")
    nodesep = number(graph, "nodesep", _DEFAULT_NODESEP, _LEAST_NODESEP) * POINTS_PER_INCH
    both = max((tail.length + head.length for tail, head in arrows), default=0) + _LEAST_SHAFT
    one = max(
        (max(arrow.length + _LEAST_SHAFT, arrow.width + CLEARANCE) for pair in arrows for arrow in pair),
        default=0,
    )
    return max(nodesep, both, one), max(min(nodesep, _EDGE_SPACING), one)
