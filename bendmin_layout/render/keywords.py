"""The keywords of `draw`: which of NetworkX's drawing functions takes each, and likely mistakes."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import networkx as nx
import numpy as np

from ..layout import orthogonal_drawing
from ..model.drawing import Array

_PARTS = nx.draw_networkx_nodes, nx.draw_networkx_edges, nx.draw_networkx_labels, nx.draw_networkx_edge_labels
_ABOUT_THE_LAYOUT = inspect.signature(orthogonal_drawing).parameters.keys() - {"G", "node_size"}
_PASSED_ON = {"direction", "clusters", "weight", "nets", "stretch", "aspect_ratio", "time_limit", "seed"}
"""They mean the same whatever unit of length `draw` chooses."""
_OUR_OWN = {"with_labels", "cluster_labels", "cluster_color"}


def accepted_by(function: Callable[..., object], keywords: Mapping[str, Any]) -> dict[str, Any]:
    names = inspect.signature(function).parameters
    return {name: value for name, value in keywords.items() if name in names}


def for_all_labels(keywords: Mapping[str, Any]) -> dict[str, Any]:
    """What is given for each node or edge is not meant for the labels."""
    per_item = dict, list, np.ndarray
    return {
        name: value for name, value in keywords.items() if name == "bbox" or not isinstance(value, per_item)
    }


def split_keywords(keywords: Mapping[str, Any], has_drawing: bool) -> tuple[dict[str, Any], dict[str, Any]]:
    """Those for the picture, and those for the layout. None means the default."""
    options = {name: value for name, value in keywords.items() if name in _PASSED_ON}
    if has_drawing and (unused := [name for name, value in options.items() if value is not None]):
        raise TypeError(f"draw cannot apply {unused[0]} to a finished drawing: pass it to orthogonal_drawing")
    style = {name: value for name, value in keywords.items() if name not in options}
    _check(style)
    return {name: value for name, value in style.items() if value is not None}, {
        name: value for name, value in options.items() if value is not None or name == "time_limit"
    }


def _check(keywords: Mapping[str, Any]) -> None:
    if misplaced := sorted(keywords.keys() & _ABOUT_THE_LAYOUT):
        name = misplaced[0]
        raise TypeError(f"draw does not take {name}: pass drawing=orthogonal_drawing(G, {name}=...) instead")
    unknown = set(keywords) - _OUR_OWN
    for part in _PARTS:
        unknown -= accepted_by(part, keywords).keys() - {"connectionstyle"}
    if unknown:
        raise TypeError(f"draw does not take {', '.join(sorted(unknown))}")
    if not isinstance(keywords.get("edge_labels"), Mapping | None):
        raise TypeError("edge_labels must be a mapping from edges to texts, as nx.get_edge_attributes gives")
    if not isinstance(keywords.get("cluster_labels"), Mapping | None):
        raise TypeError("cluster_labels must be a mapping from the names of clusters to texts")


def marker_areas(node_size: Any, count: int) -> Array:
    try:
        areas = np.array(list(node_size) if isinstance(node_size, Iterable) else node_size, dtype=float)
        return np.broadcast_to(areas, count)
    except (TypeError, ValueError):
        raise ValueError(
            "draw's node_size must be a marker's area, or one for each node; "
            "for boxes, pass drawing=orthogonal_drawing(G, node_size=...)"
        ) from None
