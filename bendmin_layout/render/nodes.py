"""The markers and boxes of nodes for `draw`."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import TYPE_CHECKING, Any

import networkx as nx
import numpy as np

from ..model.drawing import Array, Drawing
from ..model.export.page import NODE_FILL, NODE_RIM, is_bar
from .keywords import accepted_by

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.collections import PathCollection

_FLAT_BAR = 4
"""How thick a bar without height is drawn, in points."""


def colours_for_names(keywords: Mapping[str, Any]) -> dict[str, Any]:
    """NetworkX's blue is too dark to read on."""
    if "node_color" in keywords:
        return {"edgecolors": "#444444", "linewidths": 0.6}
    return {"node_color": NODE_FILL, "edgecolors": NODE_RIM, "linewidths": 0.8}


def draw_nodes(
    ax: Axes, drawing: Drawing, nodes: list[Any], areas: Array, shape: Any, keywords: Mapping[str, Any]
) -> PathCollection:
    """A marker for each node, and its box on top in the same colours."""
    from matplotlib.collections import PolyCollection
    from matplotlib.markers import MarkerStyle

    style = accepted_by(nx.draw_networkx_nodes, keywords)
    markers: Any = nx.draw_networkx_nodes(nx.empty_graph(nodes), drawing.pos, node_size=areas, ax=ax, **style)
    shapes = map(MarkerStyle, shape if isinstance(shape, list | np.ndarray) else [shape])
    markers.set_paths([each.get_path().transformed(each.get_transform()) for each in shapes])
    markers.update_scalarmappable()
    if boxes := [index for index, node in enumerate(nodes) if any(drawing.sizes[node])]:
        square = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2
        sizes = np.array([drawing.sizes[nodes[index]] for index in boxes])
        outlines = [
            drawing.pos[nodes[index]] + square * size for index, size in zip(boxes, sizes, strict=True)
        ]
        paint = {"facecolors": markers.get_facecolor(), "edgecolors": markers.get_edgecolor()}
        paint["linewidths"] = np.array(markers.get_linewidth())
        paint = {name: each[boxes] if len(each) == len(nodes) else each for name, each in paint.items()}
        if not sizes.all():
            paint["linewidths"] = np.where(
                sizes.all(axis=1), np.resize(paint["linewidths"], len(boxes)), _FLAT_BAR
            )
        ax.add_collection(PolyCollection(outlines, zorder=markers.zorder, **paint))
    return markers  # type: ignore[no-any-return]


def default_areas(drawing: Drawing, area: float) -> dict[Hashable, float]:
    """A marker shows a point, and enlarges a small box among points. On a bar it would be a lump."""
    has_points = not all(map(any, drawing.sizes.values()))
    return {node: area * (has_points and not is_bar(size)) for node, size in drawing.sizes.items()}


def dark_nodes(markers: PathCollection, nodes: list[Hashable]) -> set[Hashable]:
    """Those on which white has more contrast than black, by the formula of the WCAG."""
    colours = np.reshape(markers.get_facecolor(), (-1, 4))
    if not len(colours):
        return set()
    on_white = 1 - colours[:, 3:] * (1 - colours[:, :3])
    luminance = np.resize(on_white**2.2 @ (0.2126, 0.7152, 0.0722), len(nodes))
    return {node for node, each in zip(nodes, luminance, strict=True) if each < 0.179}
