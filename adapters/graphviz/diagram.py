"""All that a Graphviz graph asks of its layout, measured and in the library's terms."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import networkx as nx

from bendmin_layout.model.graph import Edge as EdgeKey

from . import flow
from .arrows import Arrow, measure_arrows
from .cgraph import Graph
from .clusters import Zone, as_clusters, read_borders, read_zones
from .labels import Labels
from .notices import Notices, ignored_attributes
from .options import Options
from .ports import (
    End,
    Ports,
    avoid_captions,
    has_ports,
    join_at_dots,
    join_same_ends,
    read_ports,
    use_long_sides,
)
from .probes import NodeMeasure, Probes
from .settings import read_spacings
from .structure import Structure, read_structure
from .values import flag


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
    structure, way = read_structure(graph, embedding), flow.read_way(graph)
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
    if embedding:
        notices.ignored += ["the ports of an embedding"] * has_ports(structure)
    elif "ports" not in options.ignore:
        ports = read_ports(structure, shapes, probes, notices)
        join_same_ends(ports, structure, shapes, way or "down")
        use_long_sides(ports, structure, shapes)
        # These two only look better. They are not worth the proven minimum of a drawing that is free.
        if ports.of_end or any(constraints.values()):
            join_at_dots(ports, structure, shapes)
            if not (has_flow and way in ("left", "right")):
                avoid_captions(ports, structure, shapes)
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
        None if has_flow else way or ("down" if graph.agraph.directed else None),
    )
