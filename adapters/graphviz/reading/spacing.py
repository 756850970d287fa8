"""The distances that a graph asks for, and the form of its page."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from ..native.arrows import CLEARANCE, Arrow
from ..native.cgraph import POINTS_PER_INCH, Graph
from ..native.values import leading_number, number, pair
from ..notices import Notices

# In inches. With the flow on, the defaults are those of dot.
_NODESEP, _FLOW_NODESEP, _RANKSEP = 0.4, 0.25, 0.5
_LEAST_SEP = 0.02
# In points: the usual distance between edges, and the line that shows beside an edge's arrowheads.
_EDGE_SPACING, _FLOW_EDGE_SPACING = 18, 8
_LEAST_SHAFT, _SHAFT_TO_FORK = 4, 10


class Spacings(NamedTuple):
    """In points."""

    nodes: float
    edges: float
    ranks: float


def read_spacings(
    graph: Graph, arrows: Collection[tuple[Arrow, Arrow]], given: float | None, has_flow: bool
) -> Spacings:
    """They leave room for the arrowheads, unless the caller has `given` one for all."""
    ranksep = number(graph, "ranksep", 0, _LEAST_SEP) * POINTS_PER_INCH
    if given is not None:
        return Spacings(given, given, ranksep or given)
    if graph["nodesep"] and leading_number(graph["nodesep"]) is None:
        raise ValueError(f"nodesep must be a number of inches, not {graph['nodesep']!r}")
    nodesep = number(graph, "nodesep", _FLOW_NODESEP if has_flow else _NODESEP, _LEAST_SEP) * POINTS_PER_INCH
    if has_flow:
        # The search under constraints gives each arrowhead its own length, so only their width counts.
        widest = max((arrow.width for ends in arrows for arrow in ends), default=0)
        edges = max(min(nodesep, _FLOW_EDGE_SPACING), widest / 2 + CLEARANCE)
        return Spacings(max(nodesep, edges), edges, ranksep or _RANKSEP * POINTS_PER_INCH)
    both = max((tail.length + head.length for tail, head in arrows), default=0) + _LEAST_SHAFT
    one = max((max(stub(arrow), arrow.width + CLEARANCE) for ends in arrows for arrow in ends), default=0)
    edges = max(min(nodesep, _EDGE_SPACING), one)
    return Spacings(max(nodesep, both, one), edges, 0)


def stub(arrow: Arrow, may_fork: bool = False) -> float:
    """How far an edge has to run straight from this end."""
    return arrow.length + (_SHAFT_TO_FORK if may_fork else _LEAST_SHAFT)


def read_aspect_ratio(graph: Graph, notices: Notices) -> float | None:
    """Width over height. Graphviz's ``ratio`` is the reverse."""
    ratio, (width, height) = graph["ratio"], pair(graph, "size")
    if (value := leading_number(ratio)) and value > 0:
        return 1 / max(value, 1e-9)
    if ratio in ("fill", "compress") and min(width, height) > 0:
        return width / height
    if ratio:
        notices.ignored.append("ratio")
    return None
