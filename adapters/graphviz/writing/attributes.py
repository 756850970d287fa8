"""Write a layout into the attributes of its Graphviz graph."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from bendmin_layout.indexed import Layout
from bendmin_layout.model.graph import Edge as EdgeKey
from bendmin_layout.model.plane import Point, Rectangle, Size, around, hull

from ..crowding import arrow_scales
from ..geometry import Geometry
from ..native.arrows import HAIRLINE, measure_arrows, pen_width
from ..native.blank_lines import pad_titles
from ..native.cgraph import POINTS_PER_INCH
from ..native.probes import inches
from ..native.values import flag, number, pair
from ..reading.clusters import is_cluster
from ..reading.diagram import Diagram
from ..reading.labels import PLACES
from ..reading.structure import ENDS
from . import splines
from .old_layout import forget_old_layout
from .splines import Line, format_point

# In points: what Graphviz leaves around a picture by default.
_PAD = 4


class Written(NamedTuple):
    """A layout that its graph now holds."""

    diagram: Diagram
    layout: Layout
    shift: Point
    """From the library's coordinates to those of the graph and of `geometry`."""
    geometry: Geometry
    lines: dict[EdgeKey, Line]
    """Of each edge that shows, from the tip at its tail to that at its head."""


def write_layout(diagram: Diagram, layout: Layout, geometry: Geometry) -> Written:
    """The picture starts at the origin, unless nodes are pinned."""
    graph, has_pins = diagram.graph, "fixed" in diagram.constraints
    left, bottom, right, top = _bounds(diagram, geometry, geometry.sizes)
    dx, dy = (0, 0) if has_pins else (-left, -bottom)
    geometry, box = geometry.moved(dx, dy), (left + dx, bottom + dy, right + dx, top + dy)
    forget_old_layout(graph)
    pad_titles(graph)
    graph["bb"] = format_point(box)
    if has_pins:
        # The places are in points from now on, also for whoever reads the pins again.
        graph["inputscale"], graph["notranslate"] = str(POINTS_PER_INCH), "true"
    _pad_for_text(diagram, geometry, box)
    _write_clusters(diagram, geometry)
    for name, node in diagram.structure.nodes.items():
        node["pos"] = format_point(geometry.pos[name])
        node["width"], node["height"] = map(inches, diagram.shapes[name].request)
    lines = {key: _line(diagram, geometry, key) for key in diagram.structure.edges}
    _write_edges(diagram, geometry, lines)
    _write_invisible_edges(diagram, geometry)
    for text, centre in diagram.labels.places(geometry):
        text.owner[PLACES[text.attribute]] = format_point(centre)
    graph.agraph.has_layout = True
    return Written(diagram, layout, (dx, dy), geometry, lines)


def _bounds(diagram: Diagram, geometry: Geometry, sizes: Mapping[str, Size]) -> Rectangle:
    """The box around all nodes, edges, labels and clusters."""
    boxes = [around(centre, sizes[name]) for name, centre in geometry.pos.items()]
    boxes += [around(centre, text.size) for text, centre in diagram.labels.places(geometry)]
    boxes += [(*point, *point) for route in geometry.routes.values() for point in route]
    return hull([*boxes, *geometry.clusters.values()] or [(0, 0, 0, 0)])


def _pad_for_text(diagram: Diagram, geometry: Geometry, box: Rectangle) -> None:
    """Graphviz works out the picture's bounds itself, and would cut off text that sticks out of a node."""
    if not any(shape.overflows for shape in diagram.shapes.values()):
        return
    inner = _bounds(diagram, geometry, {name: shape.body for name, shape in diagram.shapes.items()})
    overhangs = [max(inner[axis] - box[axis], box[axis + 2] - inner[axis + 2]) for axis in (0, 1)]
    if max(overhangs) > 1:
        given = pair(diagram.graph, "pad")
        pads = (max(overhangs[axis] + _PAD, given[axis] * POINTS_PER_INCH) for axis in (0, 1))
        diagram.graph["pad"] = ",".join(map(inches, pads))


def _write_clusters(diagram: Diagram, geometry: Geometry) -> None:
    # One that has no box of its own would inherit that of the graph, and be drawn around everything.
    for subgraph in filter(is_cluster, diagram.graph.subgraphs()):
        subgraph["bb"] = ""
    for name, (subgraph, _) in diagram.zones.items():
        subgraph["bb"] = format_point(geometry.clusters[name])
        if title := geometry.labels.get(("title", name, 0)):
            subgraph["lp"] = format_point(title)


def _write_edges(diagram: Diagram, geometry: Geometry, lines: Mapping[EdgeKey, Line]) -> None:
    scales = arrow_scales(geometry, diagram.arrows)
    for key, edge in diagram.structure.edges.items():
        if key in scales:
            edge["arrowsize"] = f"{scales[key] * number(edge, 'arrowsize', 1):.3g}"
        tail, head = (
            measure_arrows(edge, diagram.graph.agraph.directed) if key in scales else diagram.arrows[key]
        )
        if (tail.length or head.length) and pen_width(edge) < HAIRLINE:
            edge["penwidth"] = str(HAIRLINE)
        edge["pos"] = splines.format_spline(lines[key], (tail.length, head.length))


def _line(diagram: Diagram, geometry: Geometry, key: EdgeKey) -> Line:
    line, edge = geometry.routes[key], diagram.structure.edges[key]
    for end, node in enumerate(key[:2]):
        if (key, end) in diagram.borders:
            line = splines.leave_box(line, geometry.clusters[diagram.borders[key, end]])
        else:
            cell, is_clipped = diagram.ports.cells.get((key, end)), flag(edge, f"{ENDS[end]}clip", True)
            line = splines.reach_node(line, geometry.pos[node], diagram.shapes[node], cell, is_clipped)
        line = line[::-1]
    return line


def _write_invisible_edges(diagram: Diagram, geometry: Geometry) -> None:
    """Graphviz would route an edge that has no line, and look for room for its labels."""
    for key, edge in diagram.structure.invisible.items():
        line = splines.elbow(geometry.pos[key[0]], geometry.pos[key[1]])
        edge["pos"] = splines.format_spline(line, (0, 0))
        for attribute, place in PLACES.items():
            if edge[attribute]:
                edge[place] = format_point(sum(values) / len(line) for values in zip(*line, strict=True))
