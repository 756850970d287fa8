"""The public function that lays a graph out with room for its texts, and has ``graph_draw`` show it."""

from __future__ import annotations

import inspect
from collections.abc import Iterable
from typing import Any

import graph_tool as gt  # type: ignore[import-not-found]
import networkx as nx
import numpy as np

import bendmin_layout as bl
from bendmin_layout.model.export.page import INK, NODE_FILL, NODE_RIM
from bendmin_layout.model.extent import picture_box
from bendmin_layout.model.lettering import EDGE_SPACING, SPACING, estimated_size

from .arguments import check_graph, draw_by_index, property_map
from .canvas import canvas_for
from .functions import orthogonal_drawing

_FOR_THE_LAYOUT = inspect.signature(orthogonal_drawing).parameters.keys() - {"g"}
_FROM_THE_LAYOUT = {"pos", "vertex_size", "vertex_shape", "vertex_aspect", "edge_control_points"}
_FROM_THE_LAYOUT |= {"vprops", "eprops", "vorder", "eorder", "fit_view", "ink_scale"}
_MARGIN = 12
_LONGEST_SIDE = 8000
_STYLE = {
    "bg_color": "white",
    "vertex_fill_color": NODE_FILL,
    "vertex_color": NODE_RIM,
    "vertex_pen_width": 1,
    "vertex_font_family": "sans-serif",
    "vertex_font_size": 14,
    "edge_color": INK,
    "edge_pen_width": 1.2,
    "edge_marker_size": 9,
    "edge_font_family": "sans-serif",
    "edge_font_size": 13,
    "edge_text_distance": 0,
    "edge_start_marker": "none",
    "edge_mid_marker": "none",
}


def draw(g: gt.Graph, *, vertex_text: Any = None, edge_text: Any = None, **keywords: Any) -> None:
    """Show a graph with ``graph_draw``: each text in its own box or room, and a dot on each junction.

    Parameters
    ----------
    g : graph_tool.Graph or GraphView
    vertex_text, edge_text : property map or str, optional
        A string names an internal property map. By default a vertex shows its index.
    **keywords
        Those of `orthogonal_drawing`, with lengths in pixels, and those of ``graph_draw`` that do not place
        or shape anything, such as ``output`` and ``vertex_fill_color``.
    """
    from graph_tool.draw import graph_draw  # type: ignore[import-not-found]

    check_graph(g)
    if taken := sorted(keywords.keys() & _FROM_THE_LAYOUT):
        raise TypeError(f"draw does not take {taken[0]}: pass what orthogonal_drawing returns to graph_draw")
    given = {name: value for name, value in keywords.items() if value is not None or name == "time_limit"}
    style: dict[str, Any] = {**_STYLE, "edge_end_marker": "arrow" if g.is_directed() else "none"}
    style |= {name: value for name, value in given.items() if name not in _FOR_THE_LAYOUT}
    vertex_text = property_map(
        g, "vertex_text", g.vertex_index if vertex_text is None else vertex_text, "vertex"
    )
    style["vertex_text"] = g.new_vp("string", vals=_one_line_each(vertex_text, g.vertices()))
    style["edge_text"] = g.new_ep("string")
    if edge_text is not None:
        texts = _one_line_each(property_map(g, "edge_text", edge_text, "edge"), g.edges())
        for edge, text in zip(g.edges(), texts, strict=True):
            style["edge_text"][edge] = text

    options = _lengths(g, style) | {name: value for name, value in given.items() if name in _FOR_THE_LAYOUT}
    drawing = draw_by_index(g, **options)
    low, high = picture_box(drawing.pos, drawing.sizes, drawing.routes, {}, drawing._captions)
    extent = np.ceil(high - low + 2 * _MARGIN)
    page = np.array(style.pop("output_size", extent * min(1, _LONGEST_SIDE / extent.max())))
    zoom = (page / extent).min()
    corner = (low + high) / 2 * (1, -1) - page / zoom / 2
    graph_draw(
        **canvas_for(g, drawing, style, _largest(style["edge_font_size"])),
        output_size=tuple(int(side) for side in np.ceil(page)),
        fit_view=(*corner, *(page / zoom)),
        ink_scale=zoom,
    )


def _one_line_each(texts: Any, keys: Iterable[Any]) -> list[str]:
    """graph-tool breaks no lines."""
    return [" ".join(str(texts[key]).splitlines()) for key in keys]


def _lengths(g: gt.Graph, style: dict[str, Any]) -> dict[str, Any]:
    em, label_em = _largest(style["vertex_font_size"]), _largest(style["edge_font_size"])
    structure: nx.MultiGraph[int] = nx.empty_graph(g.get_vertices().tolist(), nx.MultiGraph)
    structure.add_edges_from(g.get_edges().tolist())
    names = {int(vertex): style["vertex_text"][vertex] for vertex in g.vertices()}
    return {
        "spacing": SPACING * em,
        "edge_spacing": EDGE_SPACING * em,
        "node_size": bl.text_sizes(structure, names, font_size=em),
        "label_size": {
            (int(edge.source()), int(edge.target()), int(g.edge_index[edge])): label_em
            * np.array(estimated_size(text))
            for edge in g.edges()
            if (text := style["edge_text"][edge])
        },
    }


def _largest(size: Any) -> float:
    return float(size.fa.max(initial=1) if isinstance(size, gt.PropertyMap) else size)
