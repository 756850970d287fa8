"""Orthogonal layout for graph-tool: property maps that go straight into ``graph_draw``."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import networkx as nx
import numpy as np

import bendmin_layout as bl
from bendmin_layout.model.drawing import Array, Bend, Drawing
from bendmin_layout.model.graph import Edge, check_size
from bendmin_layout.model.request import NodeSize
from bendmin_layout.model.terms import Progress, Seed

from .bezier import straight_cubics

try:
    import graph_tool as gt  # type: ignore[import-not-found]
except ModuleNotFoundError as error:
    raise ModuleNotFoundError(
        "graph-tool is not installed: it comes from apt (python3-graph-tool) or conda (graph-tool), not pip",
        name="graph_tool",
    ) from error

__all__ = ["orthogonal_drawing", "orthogonal_layout"]

# graph-tool's y axis points down.
_FLIP = np.array([1.0, -1.0])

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
) -> gt.VertexPropertyMap:
    """Position vertices as in an orthogonal drawing with the fewest bends.

    This stands in for ``sfdp_layout``. With the positions alone, ``graph_draw`` shows a bent edge
    as a diagonal; `orthogonal_drawing` gives the bends too.

    Parameters
    ----------
    g : graph_tool.Graph or GraphView
    pos : VertexPropertyMap, optional
        A map of vectors of floats to store the positions in.
    max_bends, node_size, spacing, time_limit, seed, progress
        As in `orthogonal_drawing`.

    Returns
    -------
    VertexPropertyMap
    """
    _check_graph(g)
    if pos is not None and not (_is_vertex_map(g, pos) and "double>" in pos.value_type()):
        raise TypeError(f"pos must be a vertex property map of g of type vector<double>, not {pos!r}")
    drawing = _draw(
        g,
        node_size,
        max_bends=max_bends,
        spacing=spacing,
        time_limit=time_limit,
        seed=seed,
        progress=progress,
    )
    return _positions(g, drawing, pos)


def orthogonal_drawing(
    g: gt.Graph,
    max_bends: int | None = None,
    *,
    node_size: NodeSize | gt.VertexPropertyMap = None,
    spacing: float = 1,
    time_limit: float | None = 10,
    seed: Seed = None,
    progress: Progress | None = None,
) -> tuple[gt.VertexPropertyMap, gt.EdgePropertyMap]:
    """Draw a graph with horizontal and vertical edges and as few bends as possible.

    Parameters
    ----------
    g : graph_tool.Graph or GraphView
    node_size : number, (width, height), VertexPropertyMap, mapping from vertices, or str, optional
        The room for each vertex, in the units of `spacing`. A string names an internal property map.
    max_bends, spacing, time_limit, seed, progress
        As in `bendmin_layout.orthogonal_drawing`.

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
    _check_graph(g)
    drawing = _draw(
        g,
        node_size,
        max_bends=max_bends,
        spacing=spacing,
        time_limit=time_limit,
        seed=seed,
        progress=progress,
    )
    corners: defaultdict[Edge, list[Any]] = defaultdict(list)
    for node, data in drawing.to_networkx().nodes(data=True):
        if isinstance(node, Bend):
            corners[node.edge].append(data["pos"])
    by_index = {edge[2]: edge for edge in corners}
    control_points = g.new_edge_property("vector<double>")
    for edge in g.edges():
        if key := by_index.get(g.edge_index[edge]):
            line = np.array([drawing.pos[key[0]], *corners[key], drawing.pos[key[1]]]) * _FLIP
            if key[0] == key[1]:
                diameter = max(*drawing.sizes[key[0]], _LARGE_VERTEX * spacing)
                relative = (line - line[0]) / (_LOOP_UNIT * diameter)
            else:
                relative = _in_edge_frame(line if key[0] == int(edge.source()) else line[::-1])
            control_points[edge] = straight_cubics(relative).ravel()
    return _positions(g, drawing), control_points


def _check_graph(g: object) -> None:
    if not isinstance(g, gt.Graph):
        raise TypeError(f"g must be a graph_tool.Graph, not {type(g).__module__}.{type(g).__name__}")
    check_size(g.num_vertices(), g.num_edges())


def _is_vertex_map(g: gt.Graph, thing: object) -> bool:
    owner = thing.get_graph() if isinstance(thing, gt.VertexPropertyMap) else None
    return owner is not None and owner.base is g.base


def _draw(g: gt.Graph, node_size: Any, **options: Any) -> Drawing:
    """Nodes are the indices of the vertices, and edge keys those of the edges."""
    structure: nx.MultiGraph[int] = nx.MultiDiGraph() if g.is_directed() else nx.MultiGraph()
    structure.add_nodes_from(g.get_vertices().tolist())
    structure.add_edges_from(map(tuple, g.get_edges([g.edge_index]).astype(int).tolist()))
    return bl.orthogonal_drawing(structure, node_size=_sizes_by_index(g, node_size), **options)


def _sizes_by_index(g: gt.Graph, node_size: Any) -> Any:
    if isinstance(node_size, str):
        if node_size not in g.vertex_properties:
            raise ValueError(f"node_size is {node_size!r}, but g has no vertex property of that name")
        node_size = g.vertex_properties[node_size]
    if isinstance(node_size, gt.PropertyMap):
        if not _is_vertex_map(g, node_size):
            raise TypeError(f"node_size must be a vertex property map of g, not {node_size!r}")
        convert = list if node_size.value_type().startswith("vector") else lambda size: size
        return {int(vertex): convert(node_size[vertex]) for vertex in g.vertices()}
    if isinstance(node_size, Mapping):
        return {int(vertex): size for vertex, size in node_size.items()}
    return node_size


def _positions(
    g: gt.Graph, drawing: Drawing, pos: gt.VertexPropertyMap | None = None
) -> gt.VertexPropertyMap:
    if pos is None:
        pos = g.new_vertex_property("vector<double>")
    for index, centre in drawing.pos.items():
        pos[g.vertex(index)] = centre * _FLIP + 0.0
    return pos


def _in_edge_frame(line: Array) -> Array:
    """x runs from 0 at the source to 1 at the target. y is the distance from that axis, not scaled."""
    dx, dy = line[-1] - line[0]
    length = math.hypot(dx, dy)
    frame = np.array([[dx / length, -dy], [dy / length, dx]]) / length
    return np.asarray((line - line[0]) @ frame)
