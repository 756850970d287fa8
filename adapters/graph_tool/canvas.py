"""A drawing as a graph of its own, on which ``graph_draw`` shows what it has no property for.

Each route runs between two unseen vertices, so that it ends exactly on its box. A junction is the round
marker of a tiny edge, and a label is the text of an unseen one. A name stands on an unseen vertex over its
box, because graph-tool grows a vertex until its height holds the width of its text.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import graph_tool as gt  # type: ignore[import-not-found]
import numpy as np

from bendmin_layout.model.drawing import Array, Drawing
from bendmin_layout.model.fields import all_junctions
from bendmin_layout.model.graph import Edge

from ..bezier import straight_cubics
from .geometry import FLIP, in_edge_frame

_DOT, _END = 6, 1
_TINY = np.array([0.01, 0])
_BASELINE = np.array([0, -0.35])
"""From the centre of a text, in font sizes."""


class _Stroke(NamedTuple):
    """An edge of the canvas. What its `own` style leaves open is that of `model`, an edge of the caller."""

    line: Array
    model: Any
    own: Mapping[str, object]


def canvas_for(g: gt.Graph, drawing: Drawing, style: Mapping[str, Any], font_size: float) -> dict[str, Any]:
    """The arguments of ``graph_draw``. `style` has its keywords, with the property maps of `g`."""
    if not g.num_vertices():
        # graph-tool fails on empty maps of shapes.
        return {name: each for name, each in style.items() if not name.startswith(("vertex_", "edge_"))} | {
            "g": g,
            "pos": g.new_vp("vector<double>"),
        }
    strokes = _strokes(g, drawing, style, font_size)
    vertices, count, ends = list(g.vertices()), g.num_vertices(), 2 * len(strokes)
    canvas, arguments = gt.Graph(), dict(style)
    canvas.add_vertex(2 * count + ends)
    canvas.add_edge_list([(2 * count + at, 2 * count + at + 1) for at in range(0, ends, 2)])
    for name, given in style.items():
        if isinstance(given, gt.VertexPropertyMap):
            values = [given[vertex] for vertex in 2 * vertices + ends * vertices[:1]]
            arguments[name] = canvas.new_vp(_value_type(name, given), vals=values)
        elif isinstance(given, gt.EdgePropertyMap):
            arguments[name] = canvas.new_ep(
                _value_type(name, given), vals=[given[each.model] for each in strokes]
            )
    for name in {name for stroke in strokes for name in stroke.own}:
        values = [each.own.get(name, _value(style[name], each.model)) for each in strokes]
        arguments[name] = canvas.new_ep("string" if isinstance(values[-1], str) else "double", vals=values)

    sizes = np.maximum(np.reshape([drawing.sizes[int(vertex)] for vertex in vertices], (-1, 2)), 1)
    places = 2 * [drawing.pos[int(vertex)] for vertex in vertices]
    places += [stroke.line[at] for stroke in strokes for at in (0, -1)]
    names, unseen = [style["vertex_text"][vertex] for vertex in vertices], count + ends
    curves = [np.ravel(straight_cubics(in_edge_frame(stroke.line * FLIP).tolist())) for stroke in strokes]
    return arguments | {
        "g": canvas,
        "pos": canvas.new_vp("vector<double>", vals=[place * FLIP for place in places]),
        "edge_control_points": canvas.new_ep("vector<double>", vals=curves),
        "vertex_shape": canvas.new_vp("string", vals=count * ["square"] + unseen * ["none"]),
        # The size of a square is its diagonal. An arrow takes its heading from where it enters its vertex.
        "vertex_size": canvas.new_vp("double", vals=[*(math.sqrt(2) * sizes[:, 1]), *unseen * [_END]]),
        "vertex_aspect": canvas.new_vp("double", vals=[*(sizes[:, 0] / sizes[:, 1]), *unseen * [1]]),
        "vertex_text": canvas.new_vp("string", vals=count * [""] + names + ends * [""]),
    }


def _strokes(g: gt.Graph, drawing: Drawing, style: Mapping[str, Any], font_size: float) -> list[_Stroke]:
    keys = {key[2]: key for key in drawing.routes}
    models: dict[Edge, Any] = {keys[g.edge_index[edge]]: edge for edge in g.edges()}
    bare = {
        "edge_text": "",
        "edge_start_marker": "none",
        "edge_mid_marker": "none",
        "edge_end_marker": "none",
    }
    strokes = []
    for key, edge in models.items():
        route = drawing.routes[key][:: 1 if key[0] == int(edge.source()) else -1].copy()
        if (route[0] == route[-1]).all():
            route[0] += _TINY[0] * np.sign(route[1] - route[0])
        strokes.append(_Stroke(route, edge, {"edge_text": ""}))
    for point in all_junctions(drawing):
        wire = next(each for each in reversed(strokes[: len(models)]) if _passes(each.line, point))
        dot = {"edge_mid_marker": "circle", "edge_marker_size": _DOT}
        strokes.append(_Stroke(np.array([point - _TINY, point + _TINY]), wire.model, bare | dot))
    for key, centre in drawing.labels.items():
        text = {"edge_text": _value(style["edge_text"], models[key]), "edge_pen_width": 0}
        foot = centre + font_size * _BASELINE
        strokes.append(_Stroke(np.array([foot - _TINY, foot + _TINY]), models[key], bare | text))
    return strokes


def _passes(route: Array, point: Array) -> bool:
    low, high = np.minimum(route[:-1], route[1:]), np.maximum(route[:-1], route[1:])
    return bool(((low - _TINY[0] <= point) & (point <= high + _TINY[0])).all(axis=1).any())


def _value_type(keyword: str, given: gt.PropertyMap) -> str:
    """graph-tool scales lengths in place, which it cannot do with integers."""
    return "double" if keyword.endswith(("_width", "_size", "_distance")) else str(given.value_type())


def _value(given: Any, key: object) -> Any:
    return given[key] if isinstance(given, gt.PropertyMap) else given
