"""All that a Graphviz graph asks of its layout, measured and in the library's terms."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import networkx as nx

from bendmin_layout.model.graph import Edge as EdgeKey

from ..native.arrows import Arrow, measure_arrows
from ..native.cgraph import Graph
from ..native.probes import NodeMeasure, Probes
from ..native.values import flag
from ..notices import Notices, ignored_attributes
from ..options import Options
from . import flow
from .clusters import Zone, as_clusters, read_borders, read_zones
from .implied_ports import add_implied_ports
from .labels import Labels
from .ports import Ports, has_ports, read_ports
from .spacing import read_spacings
from .structure import End, Structure, read_structure


@dataclass(frozen=True)
class Diagram:
    graph: Graph
    structure: Structure
    shapes: dict[str, NodeMeasure]
    arrows: dict[EdgeKey, tuple[Arrow, Arrow]]
    labels: Labels
    ports: Ports
    zones: dict[str, Zone]
    borders: dict[End, str]
    """The cluster at which each of these ends stops."""
    constraints: dict[str, Any]
    """Keywords of `orthogonal_drawing`."""
    spacings: tuple[float, float]
    leaning: str | None

    def measures(self) -> dict[str, Any]:
        """The keywords that `orthogonal_drawing` shares with `compact`."""
        return {
            "node_size": {name: shape.size for name, shape in self.shapes.items()},
            "port_span": {name: shape.span for name, shape in self.shapes.items()},
            "spacing": self.spacings[0],
            "edge_spacing": self.spacings[1],
            "preferred_direction": self.leaning,
            **self.labels.rooms(),
        }


def read_diagram(
    graph: Graph,
    options: Options,
    embedding: nx.PlanarEmbedding[str] | None,
    probes: Probes,
    notices: Notices,
) -> Diagram:
    structure = read_structure(graph, embedding)
    way = flow.read_way(graph) or ("down" if graph.agraph.directed else None)
    has_flow = flag(graph, "flow") if options.flow is None else options.flow
    notices.ignored += ignored_attributes(graph, has_flow)
    notices.needs_sketch = not options.sketch and flow.has_own_places(graph, structure)
    arrows = {key: measure_arrows(edge, graph.agraph.directed) for key, edge in structure.edges.items()}
    spacings = (
        read_spacings(graph, set(arrows.values())) if options.spacing is None else (options.spacing,) * 2
    )
    zones, borders = {}, {}
    if "clusters" not in options.ignore:
        zones = read_zones(graph, notices)
        borders = read_borders(graph, structure, zones, notices)
    constraints: dict[str, Any] = {
        "clusters": as_clusters(zones, probes),
        "direction": has_flow and flow.read_direction(graph, structure, spacings[0], notices),
        "pos": options.sketch and flow.read_sketch(structure, notices),
    }
    shapes = dict(zip(structure.nodes, probes.measure_nodes(list(structure.nodes.values())), strict=True))
    ports = Ports()
    if embedding is not None:
        if has_ports(structure) and "ports" not in options.ignore:
            notices.lose("an embedding keeps its orders, so it cannot keep ports")
    elif "ports" not in options.ignore:
        ports = read_ports(structure, shapes, probes, notices)
        add_implied_ports(
            ports, structure, shapes, way=way, has_flow=has_flow, is_constrained=any(constraints.values())
        )
    constraints["ports"] = ports.by_edge()
    return Diagram(
        graph,
        structure,
        shapes,
        arrows,
        Labels(structure, probes, borders),
        ports,
        zones,
        borders,
        {name: value for name, value in constraints.items() if value},
        spacings,
        None if has_flow else way,
    )
