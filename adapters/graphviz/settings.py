"""The attributes of a graph that space our layout, or that would undo it."""

from __future__ import annotations

from collections.abc import Collection

from .arrows import Arrow
from .cgraph import GRAPH, POINTS_PER_INCH, Graph
from .crowding import CLEARANCE
from .values import leading_number, number

_DEFAULT_NODESEP = 0.4
_LEAST_NODESEP = 0.02
# In points: the usual distance between edges, and the line that shows beside an edge's arrowheads.
_EDGE_SPACING = 18
_LEAST_SHAFT = 4

# Left as they are, these would make Graphviz lay the graph out again, or merge or hide edges.
_NEUTRAL = {"layout": "nop2", "splines": "true", "concentrate": "false"}
_XDOT = "_draw_", "_ldraw_", "_hdraw_", "_tdraw_", "_hldraw_", "_tldraw_"
_OLD_PLACES = "bb", "lp", "xlp", "head_lp", "tail_lp", "rects", "vertices", *_XDOT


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


def forget_old_layout(graph: Graph) -> None:
    for item in (graph, *graph.subgraphs(), *graph.nodes(), *graph.edges()):
        item.clear(*_OLD_PLACES)
    declared = graph.defaults(GRAPH)
    for attribute, value in _NEUTRAL.items():
        if attribute in declared:
            graph[attribute] = value
    # To reach any other ratio, Graphviz moves the nodes and routes the edges anew.
    if graph["ratio"] not in ("auto", "compress"):
        graph.clear("ratio")
