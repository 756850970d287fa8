"""All that a Graphviz graph asks of its layout, measured and in the library's terms."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

from bendmin_layout.indexed import make_request
from bendmin_layout.model.graph import Edge as EdgeKey
from bendmin_layout.model.request import Request

from ..native.arrows import Arrow, measure_arrows
from ..native.cgraph import Graph
from ..native.probes import NodeMeasure, Probes
from ..native.values import flag, switch
from ..notices import Notices, note_ignored
from ..options import Options
from . import flow
from .bars import read_bars
from .clusters import Zone, as_clusters, read_borders, read_zones
from .implied_ports import add_implied_ports
from .labels import Labels
from .nets import read_nets
from .places import read_places
from .ports import Ports, has_ports, read_ports
from .spacing import read_aspect_ratio, read_spacings, stub
from .structure import End, Structure, read_structure

if TYPE_CHECKING:
    import networkx as nx


class Diagram(NamedTuple):
    graph: Graph
    probes: Probes
    structure: Structure
    shapes: dict[str, NodeMeasure]
    arrows: dict[EdgeKey, tuple[Arrow, Arrow]]
    labels: Labels
    ports: Ports
    zones: dict[str, Zone]
    borders: dict[End, str]
    """The cluster at which each of these ends stops."""
    measures: dict[str, Any]
    """The keywords of `compact`, but for those that follow from `shapes`."""
    constraints: dict[str, Any]
    """The other keywords of `orthogonal_drawing`."""
    fans: list[list[End]]

    def request(self) -> Request:
        """With what the keywords cannot say: the room for arrowheads, and the order of edges."""
        measures = {
            "node_size": {name: shape.size for name, shape in self.shapes.items()},
            "port_span": {name: shape.span for name, shape in self.shapes.items()},
        }
        request = make_request(self.structure.indexed, measures | self.measures, self.constraints)
        darts, constraints = self.structure.darts(), request.constraints
        if self.fans and constraints.flow:
            fans = [[darts[end] for end in fan] for fan in self.fans]
            constraints = replace(constraints, flow=replace(constraints.flow, fans=fans))
        forking = {key for edges in self.constraints.get("nets", {}).values() for key in edges}
        forking |= {key for key, _ in self.ports.shared_ends()}
        stubs = {
            dart: stub(self.arrows[key][end], key in forking)
            for (key, end), dart in darts.items()
            if self.arrows[key][end].length or key in forking
        }
        along = None
        if constraints.flow:
            along = max(min(request.spacing, constraints.flow.gap), request.edge_spacing)
        return replace(request, constraints=constraints, stubs=stubs, spacing_along=along)


def read_diagram(
    graph: Graph, options: Options, embedding: nx.PlanarEmbedding[str] | None, notices: Notices
) -> Diagram:
    structure, probes = read_structure(graph, embedding), Probes(graph)
    way = flow.read_way(graph) or ("down" if graph.agraph.directed else None)
    has_flow = flag(graph, "flow") if options.flow is None else options.flow
    arrows = {key: measure_arrows(edge, graph.agraph.directed) for key, edge in structure.edges.items()}
    spacings = read_spacings(graph, set(arrows.values()), options.spacing, has_flow)
    zones, borders, fans = {}, {}, []
    if "clusters" not in options.ignore:
        zones = read_zones(graph, notices)
        borders = read_borders(graph, structure, zones, notices)
    constraints = {"clusters": as_clusters(zones, probes), **read_places(graph, structure, options, notices)}
    if has_flow:
        constraints["direction"] = flow.read_direction(graph, structure, zones, spacings.ranks, notices)
        constraints["weight"] = flow.read_weights(graph, structure, notices)
        fans = flow.read_fans(graph, structure, notices)
    note_ignored(graph, has_flow, bool(constraints.get("fixed")), notices)
    shapes = dict(zip(structure.nodes, probes.measure_nodes(list(structure.nodes.values())), strict=True))
    ports = Ports()
    if embedding is None:
        if "ports" not in options.ignore:
            ports = read_ports(structure, shapes, probes, notices)
        constraints["stretch"] = bars = read_bars(graph, structure, shapes, ports, probes, notices)
        if "ports" not in options.ignore:
            add_implied_ports(ports, structure, shapes, set(bars), way, has_flow, any(constraints.values()))
        constraints["nets"] = read_nets(graph, structure, ports, borders, notices)
    else:
        _note_lost_to_embedding(graph, structure, options, notices)
    constraints["ports"] = ports.by_edge()
    labels = Labels(structure, probes, arrows, borders)
    measures = {
        "spacing": spacings.nodes,
        "edge_spacing": spacings.edges,
        "preferred_direction": None if has_flow else way,
        "aspect_ratio": read_aspect_ratio(graph, notices),
        **labels.rooms(),
    }
    constraints = {name: value for name, value in constraints.items() if value}
    return Diagram(
        graph, probes, structure, shapes, arrows, labels, ports, zones, borders, measures, constraints, fans
    )


def _note_lost_to_embedding(graph: Graph, structure: Structure, options: Options, notices: Notices) -> None:
    wishes = {
        "ports": has_ports(structure) and "ports" not in options.ignore,
        "nets": flag(graph, "concentrate") or any(edge["net"] for edge in structure.edges.values()),
        "bars": any(switch(node, "stretch", graph) for node in structure.nodes.values()),
    }
    for wish in filter(wishes.__getitem__, wishes):
        notices.lose(f"an embedding keeps its orders, so it cannot keep {wish}")
