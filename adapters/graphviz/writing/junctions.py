"""What a picture shows where edges run together: a dot on each fork, and one arrowhead for one end.

The formats that list the layout get neither, as each dot is a node.
"""

from __future__ import annotations

import re
from itertools import count

from ..native.arrows import pen_width
from ..native.cgraph import NODE, Edge, Graph
from ..native.probes import inches
from ..native.values import flag
from ..reading.structure import ENDS
from .attributes import Written
from .splines import format_point

# In points, beyond the width of the line.
_DOT_SIZE = 4


def mark_junctions(written: Written) -> None:
    _drop_doubled_arrowheads(written)
    graph = written.diagram.graph
    names = (name for number in count(1) if (name := f"junction {number}") not in written.geometry.pos)
    for (place, edge), name in zip(forks(written).items(), names, strict=False):
        _add_dot(graph, name, place, edge)


def forks(written: Written) -> dict[str, Edge]:
    """The places that get a dot, each with an edge that turns there. ``lhead`` may have cut some off."""
    if not written.geometry.junctions or not flag(written.diagram.graph, "junctions", True):
        return {}
    edges = written.diagram.structure.edges
    turns = {format_point(point): edges[key] for key, line in written.lines.items() for point in line[1:-1]}
    return {place: turns[place] for place in map(format_point, written.geometry.junctions) if place in turns}


def _drop_doubled_arrowheads(written: Written) -> None:
    """Graphviz draws none at an end whose tip is missing from ``pos``."""
    seen = set()
    for edge in written.diagram.structure.edges.values():
        for mark, end in zip("se", ENDS, strict=True):
            if tip := re.search(rf"\b{mark},(\S+) ", edge["pos"]):
                arrowhead = tip[1], edge[f"arrow{end}"], edge["arrowsize"], edge["layer"]
                if arrowhead in seen:
                    edge["pos"] = edge["pos"].replace(tip[0], "", 1)
                seen.add(arrowhead)


def _add_dot(graph: Graph, name: str, place: str, edge: Edge) -> None:
    dot = graph.add_node(name)
    dot.clear(*graph.defaults(NODE))
    dot["shape"], dot["class"], dot["pos"] = "point", "junction", place
    dot["width"] = dot["height"] = inches(_DOT_SIZE + 1.5 * (pen_width(edge) - 1))
    dot["color"] = re.split("[:;]", edge["color"])[0]
    dot["colorscheme"], dot["layer"] = edge["colorscheme"], edge["layer"] or "all"
