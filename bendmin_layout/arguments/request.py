"""All that the caller asks of the drawing, gathered in one value."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..model.compass import EAST, SOUTH
from ..model.constraints import Constraints
from ..model.graph import IndexedGraph
from ..model.meaning import Direction
from ..model.request import NodeSize, Request, SizeAttributes
from .bars import Stretch, read_bars
from .clusters import Clusters, read_clusters
from .direction import read_direction, read_heading
from .fixed import Fixed, check_places, read_fixed
from .labels import EndLabelSize, LabelSize, read_labels
from .lookup import Lookup
from .nets import Nets, read_nets
from .ports import Ports, check_cells, read_ports
from .sizes import WIDEST_RATIO, check_node_size
from .sketch import Pos, given_places, read_sketch
from .values import check_number, check_positive, is_number
from .weights import Weight, read_weights

if TYPE_CHECKING:
    import networkx as nx


def read_request(
    graph: IndexedGraph,
    source: nx.Graph[Any] | None = None,
    attributes: SizeAttributes | None = None,
    *,
    node_size: NodeSize = None,
    spacing: float = 1,
    edge_spacing: float | None = None,
    port_span: Mapping[Any, float] | None = None,
    label_size: LabelSize = None,
    end_label_size: EndLabelSize = None,
    node_label_size: LabelSize = None,
    preferred_direction: str | None = None,
    aspect_ratio: float | None = None,
) -> Request:
    lookup, spacing = Lookup(graph), check_positive("spacing", spacing)
    edge_spacing = spacing if edge_spacing is None else check_positive("edge_spacing", edge_spacing)
    if not 1 / WIDEST_RATIO <= edge_spacing / spacing <= WIDEST_RATIO:
        raise ValueError(f"edge_spacing must be within a factor of {WIDEST_RATIO:g} of the spacing")
    leaning = [EAST, SOUTH] if graph.is_directed else []
    if preferred_direction is not None:
        leaning = [read_heading("preferred_direction", preferred_direction)]
    return Request(
        spacing,
        edge_spacing,
        check_node_size(node_size, graph.nodes, attributes or {}, spacing),
        graph.nodes,
        _read_spans(lookup, port_span),
        read_labels(source, lookup, spacing, label_size, end_label_size, node_label_size),
        leaning,
        aspect_ratio=_read_ratio(aspect_ratio),
    )


def constrain(
    request: Request,
    graph: IndexedGraph,
    source: nx.Graph[Any] | None = None,
    *,
    ports: Ports = None,
    direction: Direction | str | None = None,
    clusters: Clusters = None,
    pos: Pos = None,
    weight: Weight = None,
    nets: Nets = None,
    stretch: Stretch = None,
    fixed: Fixed = None,
) -> Request:
    if all(each is None for each in (ports, direction, clusters, pos, weight, nets, stretch, fixed)):
        return request
    lookup, spacing = Lookup(graph), request.spacing
    pins = read_ports(lookup, ports, spacing)
    constraints = Constraints(
        pins,
        *read_clusters(source, lookup, clusters, spacing),
        read_direction(lookup, direction, spacing),
        read_sketch(lookup, pos),
        tuple(read_nets(source, lookup, nets, pins)),
        read_bars(source, lookup, stretch, pins),
        read_weights(source, lookup, weight),
        read_fixed(lookup, fixed, given_places(pos), spacing),
    )
    if constraints and graph.rotation is not None:
        raise ValueError(
            "the orders of a PlanarEmbedding cannot be kept together with ports, direction, clusters or pos, "
            "nor with weight, nets or stretch; pass a plain graph"
        )
    return with_constraints(request, graph, constraints) if graph.nodes else request


def with_constraints(request: Request, graph: IndexedGraph, constraints: Constraints) -> Request:
    check_cells(graph, constraints.pins, request.node_sizes)
    check_places(graph.nodes, constraints, request.node_sizes)
    return replace(request, constraints=constraints)


def _read_ratio(ratio: object) -> float | None:
    if ratio is None:
        return None
    if not is_number(ratio):
        raise ValueError(f"aspect_ratio must be a positive, finite number, not {ratio!r}")
    # Any page beyond this is filled best by the same drawing.
    return min(max(check_positive("aspect_ratio", ratio), 1 / WIDEST_RATIO), WIDEST_RATIO)


def _read_spans(lookup: Lookup, port_span: Mapping[Any, float] | None) -> dict[int, float]:
    if not isinstance(port_span, Mapping | None):
        raise TypeError(f"port_span must be a mapping from nodes to shares, not {type(port_span).__name__}")
    spans = {}
    for node, share in (port_span or {}).items():
        if not 0 < check_number(f"port_span of node {node!r}", share) <= 1:
            raise ValueError(f"port_span of node {node!r} must be above 0 and at most 1, but is {share!r}")
        spans[lookup.node("port_span", node)] = float(share)
    return spans
