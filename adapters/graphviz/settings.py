"""The attributes of a graph that steer our layout, that it ignores, or that would undo it."""

from __future__ import annotations

import re

from .cgraph import GRAPH, POINTS_PER_INCH, Graph

_DEFAULT_NODESEP = 0.4
_LEAST_NODESEP = 0.02
# The points of line that show beside an edge's arrowheads.
_LEAST_SHAFT = 4

# Graphviz reads "0.5in" as 0.5.
_LEADING_NUMBER = re.compile(r"\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")

_DIRECTIONS = {"TB": "down", "LR": "right", "BT": "up", "RL": "left"}

# Left as they are, these would make Graphviz lay the graph out again, or merge or hide edges.
_NEUTRAL = {"layout": "nop2", "splines": "true", "concentrate": "false"}
_XDOT = "_draw_", "_ldraw_", "_hdraw_", "_tdraw_", "_hldraw_", "_tldraw_"
_OLD_PLACES = "bb", "lp", "xlp", "head_lp", "tail_lp", "rects", "vertices", *_XDOT


def read_spacing(graph: Graph, longest_arrows: float) -> float:
    """``nodesep`` in points, but enough for the arrowheads of any one edge."""
    number = _LEADING_NUMBER.match(graph["nodesep"])
    if graph["nodesep"] and not number:
        raise ValueError(f"nodesep must be a number of inches, not {graph['nodesep']!r}")
    nodesep = float(number[0]) if number else _DEFAULT_NODESEP
    return max(max(nodesep, _LEAST_NODESEP) * POINTS_PER_INCH, longest_arrows + _LEAST_SHAFT)


def read_direction(graph: Graph) -> str | None:
    return _DIRECTIONS.get(graph["rankdir"].upper(), "down" if graph.agraph.directed else None)


def ignored_features(graph: Graph) -> list[str]:
    subgraphs = list(graph.subgraphs())
    found = {
        "clusters": any(map(_is_cluster, subgraphs)),
        "ports": any(edge["tailport"] or edge["headport"] for edge in graph.edges()),
        "rank constraints": any(subgraph["rank"] for subgraph in subgraphs),
        "ratio": _stretches(graph),
    }
    return [feature for feature, is_used in found.items() if is_used]


def forget_old_layout(graph: Graph) -> None:
    for item in (graph, *graph.subgraphs(), *graph.nodes(), *graph.edges()):
        item.clear(*_OLD_PLACES)
    declared = graph.defaults(GRAPH)
    for attribute, value in _NEUTRAL.items():
        if attribute in declared:
            graph[attribute] = value
    if _stretches(graph):
        graph.clear("ratio")


def set_bounding_box(graph: Graph, box: str) -> None:
    graph["bb"] = box
    # A cluster would inherit the box, and be drawn around everything.
    for cluster in filter(_is_cluster, graph.subgraphs()):
        cluster["bb"] = ""


def _is_cluster(subgraph: Graph) -> bool:
    return subgraph.name.lower().startswith("cluster") or subgraph["cluster"].lower() in ("true", "yes", "1")


def _stretches(graph: Graph) -> bool:
    """To reach such a ratio, Graphviz moves the nodes and routes the edges anew."""
    return graph["ratio"] not in ("", "auto", "compress")
