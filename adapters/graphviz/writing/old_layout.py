"""Clear the attributes that would undo a new layout."""

from __future__ import annotations

from ..native.cgraph import GRAPH, Graph

# Left as they are, these would make Graphviz lay the graph out again, or merge or hide edges.
_NEUTRAL = {"layout": "nop2", "splines": "true", "concentrate": "false"}
_XDOT = "_draw_", "_ldraw_", "_hdraw_", "_tdraw_", "_hldraw_", "_tldraw_"
_OLD_PLACES = "bb", "lp", "xlp", "head_lp", "tail_lp", "rects", "vertices", *_XDOT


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
