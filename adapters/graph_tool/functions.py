"""The public functions that return property maps."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Any

import graph_tool as gt  # type: ignore[import-not-found]
import numpy as np

import bendmin_layout as bl
from bendmin_layout.model.bends import corners_between_centres
from bendmin_layout.model.drawing import Drawing
from bendmin_layout.model.request import NodeSize
from bendmin_layout.model.terms import Progress, Seed

from ..bezier import straight_cubics
from .arguments import check_graph, draw_by_index, is_map_of
from .geometry import FLIP, in_edge_frame

# graph-tool measures the control points of a loop in this many diameters of its vertex, as drawn.
_LOOP_UNIT = math.pi / math.sqrt(2)
# That diameter is unknown here. A generous guess, in spacings, keeps a loop within its room.
_LARGE_VERTEX = 0.8


def orthogonal_layout(
    g: gt.Graph,
    max_bends: int | None = None,
    *,
    pos: gt.VertexPropertyMap | None = None,
    node_size: NodeSize | gt.VertexPropertyMap = None,
    spacing: float = 1,
    time_limit: float | None = 10,
    seed: Seed = None,
    progress: Progress | None = None,
    exhaustive: bool = False,
    edge_spacing: float | None = None,
    ports: gt.EdgePropertyMap | Mapping[Any, Any] | str | None = None,
    direction: bl.Direction | str | None = None,
    groups: gt.VertexPropertyMap | str | None = None,
    sketch: gt.VertexPropertyMap | str | None = None,
    weight: gt.EdgePropertyMap | Mapping[Any, float] | str | None = None,
    nets: gt.EdgePropertyMap | Iterable[Any] | str | None = None,
    stretch: gt.VertexPropertyMap | Iterable[Any] | str | None = None,
    pin: gt.VertexPropertyMap | Iterable[Any] | str | None = None,
    aspect_ratio: float | None = None,
) -> gt.VertexPropertyMap:
    """Position vertices as in an orthogonal drawing with the fewest bends.

    This stands in for ``sfdp_layout``. With the positions alone, ``graph_draw`` shows a bent edge
    as a diagonal; `orthogonal_drawing` gives the bends too.

    Parameters
    ----------
    g : graph_tool.Graph or GraphView
    pos : VertexPropertyMap, optional
        A map of vectors of floats to store the positions in. It is read only with `pin` and no `sketch`.
    max_bends, node_size, spacing, time_limit, seed, progress, exhaustive, edge_spacing
        As in `orthogonal_drawing`.
    ports, direction, groups, sketch, weight, nets, stretch, pin, aspect_ratio
        As in `orthogonal_drawing`.

    Returns
    -------
    VertexPropertyMap
    """
    options = {name: value for name, value in locals().items() if name != "pos"}
    check_graph(g)
    if pos is not None and not (is_map_of(g, pos, gt.VertexPropertyMap) and "double>" in pos.value_type()):
        raise TypeError(f"pos must be a vertex property map of g of type vector<double>, not {pos!r}")
    if pin is not None and sketch is None:
        options["sketch"] = pos
    return _positions(g, draw_by_index(**options), pos)


def orthogonal_drawing(
    g: gt.Graph,
    max_bends: int | None = None,
    *,
    node_size: NodeSize | gt.VertexPropertyMap = None,
    spacing: float = 1,
    time_limit: float | None = 10,
    seed: Seed = None,
    progress: Progress | None = None,
    exhaustive: bool = False,
    edge_spacing: float | None = None,
    ports: gt.EdgePropertyMap | Mapping[Any, Any] | str | None = None,
    direction: bl.Direction | str | None = None,
    groups: gt.VertexPropertyMap | str | None = None,
    sketch: gt.VertexPropertyMap | str | None = None,
    weight: gt.EdgePropertyMap | Mapping[Any, float] | str | None = None,
    nets: gt.EdgePropertyMap | Iterable[Any] | str | None = None,
    stretch: gt.VertexPropertyMap | Iterable[Any] | str | None = None,
    pin: gt.VertexPropertyMap | Iterable[Any] | str | None = None,
    aspect_ratio: float | None = None,
) -> tuple[gt.VertexPropertyMap, gt.EdgePropertyMap]:
    """Draw a graph with horizontal and vertical edges and as few bends as possible.

    Parameters
    ----------
    g : graph_tool.Graph or GraphView
    node_size : number, (width, height), VertexPropertyMap, mapping from vertices, or str, optional
        The room for each vertex, in the units of `spacing`. Here and below, a string in place of a
        property map names an internal one.
    max_bends, spacing, time_limit, seed, progress, exhaustive, edge_spacing, aspect_ratio
        As in `bendmin_layout.orthogonal_drawing`.
    ports : EdgePropertyMap, mapping from edges, or str, optional
        The port at an edge's source and that at its target: a string of sides, a `Port` or None.
        ``"n"`` is the top of the picture, and the y of an offset points down.
    direction : "down", "right", "up", "left" or Direction, optional
        The way in which the edges advance in the picture. A `Direction` may hold vertices and edges of `g`.
    groups : VertexPropertyMap or str, optional
        The vertices with one value stand in a rectangle that holds no others.
    sketch : VertexPropertyMap or str, optional
        Positions, as ``sfdp_layout`` gives them. What lies left of or above something else stays there,
        as far as few bends allow. A vertex with an empty vector is free.
    weight : EdgePropertyMap, mapping from edges, or str, optional
        A heavy edge is the last to bend or to grow long.
    nets : EdgePropertyMap, list of edge collections, mapping from names to those, or str, optional
        The edges with one value are one wire. An empty value or a negative number is no net.
    stretch : VertexPropertyMap, collection of vertices, or str, optional
        Each vertex with a true value is a bar, which grows so that its edges can meet it straight.
    pin : as `stretch`
        These vertices stay exactly where `sketch` has them.

    Returns
    -------
    pos : VertexPropertyMap
    control_points : EdgePropertyMap
        For ``graph_draw(g, pos, edge_control_points=control_points)``.

    Raises
    ------
    TooManyBends, Undecided
        As in `bendmin_layout.orthogonal_drawing`.
    """
    drawing = draw_by_index(**locals())
    keys = {key[2]: key for key in drawing.routes}
    control_points = g.new_edge_property("vector<double>")
    for edge in g.edges():
        key = keys[g.edge_index[edge]]
        if corners := corners_between_centres(drawing, key):
            line = np.array([drawing.pos[key[0]], *corners, drawing.pos[key[1]]]) * FLIP
            if key[0] == key[1]:
                diameter = max(*drawing.sizes[key[0]], _LARGE_VERTEX * spacing)
                relative = (line - line[0]) / (_LOOP_UNIT * diameter)
            else:
                relative = in_edge_frame(line if key[0] == int(edge.source()) else line[::-1])
            control_points[edge] = np.ravel(straight_cubics(relative.tolist()))
    return _positions(g, drawing), control_points


def _positions(
    g: gt.Graph, drawing: Drawing, pos: gt.VertexPropertyMap | None = None
) -> gt.VertexPropertyMap:
    if pos is None:
        pos = g.new_vertex_property("vector<double>")
    for index, centre in drawing.pos.items():
        pos[g.vertex(index)] = centre * FLIP + 0.0
    return pos
