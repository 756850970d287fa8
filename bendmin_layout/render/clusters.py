"""The boxes of clusters for `draw`."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from itertools import cycle
from typing import TYPE_CHECKING, Any

import numpy as np

from ..model.drawing import Drawing

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_PALETTE = "#4e79a7", "#e08a2e", "#59a14f", "#a8709b", "#d1605e", "#4fa3a0", "#9c755f"
_TINT = 0.09


def cluster_colours(drawing: Drawing, nodes: list[Hashable], keywords: Mapping[str, Any]) -> dict[Any, Any]:
    """For the clusters to show, which are those around any of these nodes."""
    from matplotlib.colors import is_color_like

    given = keywords.get("cluster_color", {})
    if not isinstance(given, Mapping):
        given = dict.fromkeys(drawing.clusters, given)
    for keyword, names in ("cluster_color", given), ("cluster_labels", keywords.get("cluster_labels", ())):
        for name in names:
            if name not in drawing.clusters:
                raise ValueError(f"{keyword} names {name!r}, which is not a cluster of the drawing")
    for colour in given.values():
        if not is_color_like(colour):
            raise ValueError(
                f"cluster_color must be a colour, or map clusters to colours, but has {colour!r}"
            )
    centres = np.reshape([drawing.pos[node] for node in nodes], (-1, 2))
    return {
        name: given.get(name, default)
        for (name, frame), default in zip(drawing.clusters.items(), cycle(_PALETTE))
        if ((frame[:2] < centres) & (centres < frame[2:])).all(axis=1).any()
    }


def draw_clusters(ax: Axes, drawing: Drawing, colours: Mapping[Any, Any]) -> None:
    from matplotlib.colors import to_rgb
    from matplotlib.patches import Rectangle

    for name, colour in colours.items():
        left, bottom, right, top = drawing.clusters[name]
        # An opaque tint, so that nested colours do not mix.
        red, green, blue = 1 - _TINT * (1 - np.array(to_rgb(colour)))
        box = Rectangle((left, bottom), right - left, top - bottom, linewidth=0.8, zorder=0.5)
        box.set(facecolor=(red, green, blue), edgecolor=colour)
        ax.add_patch(box)
