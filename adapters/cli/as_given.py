"""``-n``: drawing a graph at the places that it brings."""

from __future__ import annotations

import math
import re
import warnings

from ..graphviz.native.cgraph import POINTS_PER_INCH, Edge, Graph, Item
from ..graphviz.native.probes import Probes
from ..graphviz.native.ranges import numbers_in_range
from ..graphviz.options import Options
from ..graphviz.placement import PinsClash, lay_out
from ..graphviz.writing.attributes import Written

_POINT = re.compile(r"([-+]?[\d.]+(?:e[-+]?\d+)?),\s*([-+]?[\d.]+(?:e[-+]?\d+)?)", re.IGNORECASE)
# In points. Graphviz's pictures have whole numbers of 32 bits for their sizes.
_FARTHEST = 1e8
_ROUTE = "pos", "lp", "xlp", "head_lp", "tail_lp"


def keep_places(graph: Graph, level: int, options: Options, needs_layout: bool) -> Written | None:
    """We route the edges for ``splines=ortho``, or if the caller `needs_layout`. Else Graphviz will.

    Level 2 keeps the given routes. Level 1 leaves to Graphviz those whose nodes have been moved away.
    """
    for node in graph.nodes():
        if not node["pos"]:
            raise ValueError(f"-n needs a place for every node, and {graph.decode(node.name)!r} has no pos")
    for item in (*graph.nodes(), *graph.edges()):
        if item["pos"] and not _points(item):
            raise ValueError(f"pos must be numbers x,y of at most {_FARTHEST:g}, not {item['pos']!r:.60}")
    # The attribute would call up its own engine.
    if graph["layout"]:
        graph["layout"] = "nop2"
    kept = [edge for edge in graph.edges() if level == 2 and edge["pos"]]
    if needs_layout or (graph["splines"].lower() == "ortho" and len(kept) < graph.agraph.number_of_edges()):
        try:
            return _route(graph, options, kept)
        except PinsClash as error:
            if needs_layout:
                raise
            warnings.warn(f"{error}, so Graphviz routes the edges", stacklevel=1)
    with numbers_in_range(graph, warnings.warn):
        Probes(graph).check_borders(graph.nodes())
    for edge in graph.edges():
        if level == 1 and not _joins_its_nodes(edge):
            edge.clear(*_ROUTE)
    return None


def _route(graph: Graph, options: Options, kept: list[Edge]) -> Written:
    given = [(edge, attribute, edge[attribute]) for edge in kept for attribute in _ROUTE if edge[attribute]]
    written = lay_out(graph, options)
    for edge, attribute, value in given:
        edge[attribute] = value
    # Our junctions may lie on routes that are now gone.
    return written._replace(geometry=written.geometry._replace(junctions=[])) if kept else written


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
