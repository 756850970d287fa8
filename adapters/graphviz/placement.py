"""Measure a Graphviz graph, lay it out, and write the result into its attributes."""

from __future__ import annotations

import warnings
from collections.abc import Mapping

import networkx as nx

from bendmin_layout import orthogonal_drawing
from bendmin_layout.model.drawing import Array, Drawing, moved
from bendmin_layout.model.extent import bounding_box
from bendmin_layout.model.graph import Edge as EdgeKey
from bendmin_layout.model.graph import check_size

from . import settings, splines
from .cgraph import Edge, Graph, Item
from .options import Options
from .probes import EdgeMeasure, NodeMeasure, Probes, inches
from .ranges import check_numbers

# In points. Even a node of no size needs sides for its edges to share.
_LEAST_SIDE = 1.0

Places = dict[str, Array]


def lay_out(graph: Graph, options: Options, embedding: nx.PlanarEmbedding[str] | None = None) -> Drawing:
    """`graph` changes only once nothing can fail any more. `embedding` is one of it, to be kept."""
    check_size(graph.agraph.number_of_nodes(), graph.agraph.number_of_edges())
    check_numbers(graph)
    nodes = {graph.decode(node.name): node for node in graph.nodes()}
    structure, edges = _structure(graph, nodes)
    if embedding is not None:
        structure, edges = embedding, {key[:2]: edge for key, edge in edges.items()}
    probes = Probes(graph)
    shapes = dict(zip(nodes, probes.measure_nodes(list(nodes.values())), strict=True))
    styles = dict(zip(edges, probes.measure_edges(list(edges.values())), strict=True))
    spacing = options.spacing
    if spacing is None:
        spacing = settings.read_spacing(graph, max((sum(s.arrows) for s in styles.values()), default=0))
    sizes = {name: [max(side, _LEAST_SIDE) for side in shape.size] for name, shape in shapes.items()}
    rooms = {key: room for key, style in styles.items() if (room := splines.middle_room(style.labels))}
    spans = {name: shapes[name].outline.inner_share for name, degree in structure.degree if degree > 2}
    drawing = orthogonal_drawing(
        structure,
        node_size=sizes,
        spacing=spacing,
        port_span=spans,
        label_size=rooms,
        preferred_direction=settings.read_direction(graph),
        max_bends=options.max_bends,
        time_limit=options.time_limit,
        seed=options.seed,
        progress=options.progress,
        exhaustive=options.exhaustive,
    )

    places = {key: _place_labels(drawing, key, styles[key]) for key in edges}
    low, high = _bounds(drawing, styles, places)
    drawing = moved(drawing, -low)
    if ignored := settings.ignored_features(graph):
        warnings.warn(f"the orthogonal layout ignores {', '.join(ignored)}", stacklevel=3)

    settings.forget_old_layout(graph)
    settings.set_bounding_box(graph, f"0,0,{splines.format_point(high - low)}")
    for name, node in nodes.items():
        node["pos"] = splines.format_point(drawing.pos[name])
        node["width"], node["height"] = map(inches, shapes[name].request)
    for key, edge in edges.items():
        edge["pos"] = _spline(drawing, key, shapes, styles[key])
        for label, centre in places[key].items():
            edge[splines.LABEL_PLACES[label]] = splines.format_point(centre - low)
    graph.agraph.has_layout = True
    return drawing


def _structure(graph: Graph, nodes: Mapping[str, Item]) -> tuple[nx.Graph[str], dict[EdgeKey, Edge]]:
    """Every edge of DOT has a tail and a head, so the structure is directed even for a ``graph``."""
    structure: nx.MultiDiGraph[str] = nx.MultiDiGraph()
    structure.add_nodes_from(nodes)
    edges: dict[EdgeKey, Edge] = {}
    for edge in graph.edges():
        tail, head = graph.decode(edge.tail.name), graph.decode(edge.head.name)
        is_anonymous = edge.name[:1] in ("", "%")
        key = structure.add_edge(tail, head, None if is_anonymous else graph.decode(edge.name))
        edges[tail, head, key] = edge
    return structure, edges


def _place_labels(drawing: Drawing, key: EdgeKey, style: EdgeMeasure) -> Places:
    places = splines.place_end_labels(style.labels, drawing.routes[key], _end_centres(drawing, key))
    if key in drawing.labels:
        places |= splines.place_middle_labels(style.labels, drawing.labels[key])
    return places


def _spline(drawing: Drawing, key: EdgeKey, shapes: Mapping[str, NodeMeasure], style: EdgeMeasure) -> str:
    outlines = shapes[key[0]].outline, shapes[key[1]].outline
    line = splines.reach_outlines(drawing.routes[key], _end_centres(drawing, key), outlines)
    return splines.format_spline(line, style.arrows)


def _end_centres(drawing: Drawing, key: EdgeKey) -> tuple[Array, Array]:
    return drawing.pos[key[0]], drawing.pos[key[1]]


def _bounds(
    drawing: Drawing, styles: Mapping[EdgeKey, EdgeMeasure], places: Mapping[EdgeKey, Places]
) -> tuple[Array, Array]:
    """The lower left and the upper right corner of all nodes, edges and labels."""
    boxes = [(centre, drawing.sizes[name]) for name, centre in drawing.pos.items()]
    boxes += [(centre, styles[key].labels[name]) for key in places for name, centre in places[key].items()]
    return bounding_box(boxes, drawing.routes.values())
