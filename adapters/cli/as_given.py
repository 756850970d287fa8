"""``-n``: drawing a graph at the places that it brings."""

from __future__ import annotations

import math
import re

from ..graphviz.native.cgraph import POINTS_PER_INCH, Edge, Graph, Item
from ..graphviz.native.ranges import check_numbers

_POINT = re.compile(r"([-+]?[\d.]+(?:e[-+]?\d+)?),\s*([-+]?[\d.]+(?:e[-+]?\d+)?)", re.IGNORECASE)
# In points. Graphviz's pictures have whole numbers of 32 bits for their sizes.
_FARTHEST = 1e8


def keep_places(graph: Graph, level: int) -> None:
    """At level 1, Graphviz routes anew those edges whose nodes have been moved away from them."""
    check_numbers(graph)
    for node in graph.nodes():
        if not node["pos"]:
            raise ValueError(f"-n needs a place for every node, and {graph.decode(node.name)!r} has no pos")
    for item in (*graph.nodes(), *graph.edges()):
        if item["pos"] and not _points(item):
            raise ValueError(f"pos must be numbers x,y of at most {_FARTHEST:g}, not {item['pos']!r:.60}")
    for edge in graph.edges():
        if level == 1 and not _joins_its_nodes(edge):
            edge.clear("pos", "lp", "xlp", "head_lp", "tail_lp")
    # The attribute would call up its own engine.
    if graph["layout"]:
        graph["layout"] = "nop2"


def _joins_its_nodes(edge: Edge) -> bool:
    route = _points(edge)
    return all(
        edge[border] or any(math.dist(point, _points(node)[0]) <= _reach(node) for point in route)
        for node, border in ((edge.tail, "ltail"), (edge.head, "lhead"))
    )


def _reach(node: Item) -> float:
    """How far from its centre an edge may end, with some room for a second outline."""
    try:
        return (math.hypot(float(node["width"]), float(node["height"])) / 2 + 0.1) * POINTS_PER_INCH
    except ValueError:
        return POINTS_PER_INCH / 2


def _points(item: Item) -> list[tuple[float, float]]:
    """None at all if one of them is absurd."""
    try:
        points = [(float(x), float(y)) for x, y in _POINT.findall(item["pos"])]
    except ValueError:
        return []
    return points if all(abs(x) <= _FARTHEST >= abs(y) for x, y in points) else []
