"""The clusters that ``dot`` would draw, and the edges that end on their borders."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from bendmin_layout.model.graph import MAX_NESTING
from bendmin_layout.model.meaning import Cluster

from ..native.cgraph import Graph
from ..native.probes import Probes
from ..native.values import flag, number
from ..notices import Notices
from .structure import ENDS, End, Structure, names_in

# In points: Graphviz's default margin, and what it adds to the width and height of a title.
_MARGIN = 8
_TITLE_PADDING = 8, 4


class Zone(NamedTuple):
    subgraph: Graph
    nodes: list[str]


def is_cluster(subgraph: Graph) -> bool:
    return subgraph.name.lower().startswith("cluster") or flag(subgraph, "cluster")


def read_zones(graph: Graph, notices: Notices) -> dict[str, Zone]:
    """Each after those around it. As in ``dot``, a node in two stays in the first, and none is empty."""
    zones: dict[str, Zone] = {}
    innermost: dict[str, str] = {}
    pending: list[tuple[Graph, str | None, int]] = [(each, None, 1) for each in graph.children()]
    pending.reverse()
    while pending:
        subgraph, parent, depth = pending.pop()
        if is_cluster(subgraph):
            if depth > MAX_NESTING:
                raise ValueError(f"clusters are nested deeper than the limit of {MAX_NESTING}")
            name = _unused_name(graph.decode(subgraph.name), zones)
            nodes = []
            for node in names_in(subgraph):
                if innermost.get(node) == parent:
                    nodes.append(node)
                    innermost[node] = name
                else:
                    notices.lose(f"node {node!r} is in {innermost[node]!r}, so it is left out of {name!r}")
            if not nodes:
                if subgraph["label"].strip():
                    notices.lose(f"cluster {name!r} has no node, so it is not drawn")
                continue
            zones[name] = Zone(subgraph, nodes)
            parent, depth = name, depth + 1
        pending += [(each, parent, depth) for each in subgraph.children()][::-1]
    return zones


def as_clusters(zones: Mapping[str, Zone], probes: Probes) -> dict[str, Cluster]:
    titled = [name for name, zone in zones.items() if zone.subgraph["label"]]
    sizes = probes.measure_labels([(zones[name].subgraph, "label") for name in titled])
    rooms = {
        name: (width + _TITLE_PADDING[0], height + _TITLE_PADDING[1])
        for name, (width, height) in zip(titled, sizes, strict=True)
    }
    return {
        name: Cluster(nodes, rooms.get(name), margin=_margin(subgraph), title_at=_title_corner(subgraph))
        for name, (subgraph, nodes) in zones.items()
    }


def read_borders(
    graph: Graph, structure: Structure, zones: Mapping[str, Zone], notices: Notices
) -> dict[End, str]:
    """The cluster on whose border an edge's tail (0) or head (1) ends, by ``ltail`` and ``lhead``."""
    borders, members = {}, {name: set(zone.nodes) for name, zone in zones.items()}
    for key, end in structure.ends():
        attribute = f"l{ENDS[end]}"
        if name := graph.decode(structure.edges[key][attribute]):
            if not flag(graph, "compound"):
                notices.lose(f"{attribute} holds only with compound=true")
            elif key[end] in members.get(name, ()) and key[1 - end] not in members[name]:
                borders[key, end] = name
            else:
                notices.lose(
                    f"{attribute} {name!r} is no cluster around {key[end]!r} without {key[1 - end]!r}"
                )
    return borders


def _unused_name(name: str, taken: Mapping[str, Zone]) -> str:
    """Subgraphs of different parents may share a name."""
    return _unused_name(f"{name} ({len(taken)})", taken) if name in taken else name


def _margin(subgraph: Graph) -> float:
    # A cluster inherits the graph's margin, which is meant in inches. A border must not touch a node.
    return number(subgraph, "margin", _MARGIN, least=2)


def _title_corner(subgraph: Graph) -> str:
    side = {"l": "w", "r": "e"}.get(subgraph["labeljust"][:1], "")
    return ("s" if subgraph["labelloc"].startswith("b") else "n") + side
