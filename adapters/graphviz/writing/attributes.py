"""Write a drawing into the attributes of its Graphviz graph."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from bendmin_layout import Drawing
from bendmin_layout.model.drawing import moved
from bendmin_layout.model.extent import bounding_box
from bendmin_layout.model.fields import Array, read_only
from bendmin_layout.model.graph import Edge as EdgeKey
from bendmin_layout.model.plane import Size

from ..crowding import arrow_scales
from ..native.arrows import HAIRLINE, measure_arrows, pen_width
from ..native.blank_lines import pad_titles
from ..native.cgraph import POINTS_PER_INCH
from ..native.probes import inches
from ..native.values import flag, number, numbers
from ..reading.clusters import is_cluster
from ..reading.diagram import Diagram
from ..reading.labels import PLACES
from ..reading.structure import ENDS
from . import splines
from .old_layout import forget_old_layout
from .splines import format_point

# In points: what Graphviz leaves around a picture by default.
_PAD = 4


def write_layout(diagram: Diagram, drawing: Drawing) -> Drawing:
    """Returns the drawing where the graph now has it, and with a line for each invisible edge."""
    low, high = _bounds(diagram, drawing, [(at, drawing.sizes[name]) for name, at in drawing.pos.items()])
    drawing, graph = moved(drawing, -low), diagram.graph
    forget_old_layout(graph)
    pad_titles(graph)
    graph["bb"] = f"0,0,{format_point(high - low)}"
    _pad_for_text(diagram, drawing, high - low)
    _write_clusters(diagram, drawing)
    for name, node in diagram.structure.nodes.items():
        node["pos"] = format_point(drawing.pos[name])
        node["width"], node["height"] = map(inches, diagram.shapes[name].request)
    _write_edges(diagram, drawing)
    for text, centre in diagram.labels.places(drawing):
        text.owner[PLACES[text.attribute]] = format_point(centre)
    graph.agraph.has_layout = True
    return _write_invisible_edges(diagram, drawing)


def _bounds(diagram: Diagram, drawing: Drawing, nodes: list[tuple[Array, Size]]) -> tuple[Array, Array]:
    """The lower left and the upper right corner of all nodes, edges, labels and clusters."""
    boxes = nodes + [(centre, text.size) for text, centre in diagram.labels.places(drawing)]
    corners = [np.reshape(drawing.clusters[name], (2, 2)) for name in diagram.zones]
    return bounding_box(boxes, [*drawing.routes.values(), *corners])


def _pad_for_text(diagram: Diagram, drawing: Drawing, extent: Array) -> None:
    """Graphviz works out the picture's bounds itself, and would cut off text that sticks out of a node."""
    bodies = [(centre, diagram.shapes[name].body) for name, centre in drawing.pos.items()]
    low, high = _bounds(diagram, drawing, bodies)
    overhang = np.maximum(low, extent - high)
    if overhang.max() > 1:
        given = numbers(diagram.graph, "pad")[:2]
        pad = np.maximum(overhang + _PAD, np.multiply(given, POINTS_PER_INCH))
        diagram.graph["pad"] = ",".join(map(inches, pad))


def _write_clusters(diagram: Diagram, drawing: Drawing) -> None:
    # One that has no box of its own would inherit that of the graph, and be drawn around everything.
    for subgraph in filter(is_cluster, diagram.graph.subgraphs()):
        subgraph["bb"] = ""
    for name, (subgraph, _) in diagram.zones.items():
        subgraph["bb"] = format_point(np.array(drawing.clusters[name]))
        if name in drawing.titles:
            subgraph["lp"] = format_point(drawing.titles[name])


def _write_edges(diagram: Diagram, drawing: Drawing) -> None:
    scales = arrow_scales(drawing, diagram.arrows)
    for key, edge in diagram.structure.edges.items():
        if key in scales:
            edge["arrowsize"] = f"{scales[key] * number(edge, 'arrowsize', 1):.3g}"
        tail, head = (
            measure_arrows(edge, diagram.graph.agraph.directed) if key in scales else diagram.arrows[key]
        )
        if (tail.length or head.length) and pen_width(edge) < HAIRLINE:
            edge["penwidth"] = str(HAIRLINE)
        edge["pos"] = splines.format_spline(_line(diagram, drawing, key), (tail.length, head.length))


def _line(diagram: Diagram, drawing: Drawing, key: EdgeKey) -> Array:
    line, edge = drawing.routes[key], diagram.structure.edges[key]
    for end, node in enumerate(key[:2]):
        if (key, end) in diagram.borders:
            line = splines.leave_box(line, np.array(drawing.clusters[diagram.borders[key, end]]))
        else:
            cell, is_clipped = diagram.ports.cells.get((key, end)), flag(edge, f"{ENDS[end]}clip", True)
            line = splines.reach_node(line, drawing.pos[node], diagram.shapes[node], cell, is_clipped)
        line = line[::-1]
    return line


def _write_invisible_edges(diagram: Diagram, drawing: Drawing) -> Drawing:
    """Graphviz would route an edge that has no line, and look for room for its labels."""
    lines = {}
    for key, edge in diagram.structure.invisible.items():
        lines[key] = read_only(splines.elbow(drawing.pos[key[0]], drawing.pos[key[1]]))
        edge["pos"] = splines.format_spline(lines[key], (0, 0))
        for attribute, place in PLACES.items():
            if edge[attribute]:
                edge[place] = format_point(lines[key].mean(axis=0))
    return replace(drawing, routes=type(drawing.routes)(drawing.routes | lines))
