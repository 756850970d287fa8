"""The axes of `draw`: which they are, what they show, and the sizes that suit their scale."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ..model.captions import Caption
from ..model.drawing import Array, Drawing
from ..model.extent import picture_box
from .measuring import NAME_FONT

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# NetworkX's defaults, in points. A crowded picture gets less.
_NODE_AREA = 300
_ARROW_SIZE = 10
_MOST_INCHES = 40
_MOST_ZOOM = 1.3
"""Points for each unit of a drawing in points. Beyond it, boxes would dwarf their names."""


def existing_axes() -> Axes | None:
    import matplotlib.pyplot as plt

    return plt.gca() if plt.get_fignums() and plt.gcf().axes else None


def page_ratio(ax: Axes | None) -> float:
    import matplotlib.pyplot as plt

    page = ax or (plt.gcf() if plt.get_fignums() else None)
    width, height = page.bbox.size if page else plt.rcParams["figure.figsize"]
    return float(width / height)


def new_axes(drawing: Drawing, captions: list[Caption], least_zoom: float) -> Axes:
    """A figure that is made here grows until it has `least_zoom` points for each unit."""
    import matplotlib.pyplot as plt

    is_ours, figure = not plt.get_fignums(), plt.gcf()
    if is_ours and least_zoom and drawing.pos:
        low, high, _ = _view(drawing, captions)
        needed = (high - low) * least_zoom / 72
        needed *= min(1, _MOST_INCHES / needed.max())
        figure.set_size_inches(*np.maximum(needed, figure.get_size_inches()))
    return figure.add_axes((0, 0, 1, 1))


def fit_view(ax: Axes, drawing: Drawing, captions: list[Caption], is_in_points: bool) -> dict[str, Any]:
    """Fit the axes around the drawing. Returns the default sizes of markers, fonts, lines and arrows."""
    low, high, step = _view(drawing, captions)
    available = np.array(ax.bbox.size) * 72 / ax.figure.dpi
    if is_in_points:
        padding = np.maximum(0, available / _MOST_ZOOM - (high - low)) / 2
        low, high = low - padding, high + padding
        ax.margins(0)
    ax.update_datalim([low, high])
    is_shared = any(
        len(group.get_siblings(ax)) > 1 for group in (ax.get_shared_x_axes(), ax.get_shared_y_axes())
    )
    ax.set_aspect("equal", adjustable="box" if is_shared else "datalim")
    ax.autoscale_view()
    room = 0.8 * step + np.median(np.min(list(drawing.sizes.values()), axis=1)) / 2
    zoom = min(1, room * (available / (high - low)).min() / _NODE_AREA**0.5)
    return {
        "node_size": _NODE_AREA * zoom**2,
        "font_size": max(5, NAME_FONT * zoom),
        "width": np.clip(1.5 * zoom, 0.25, 1),
        "arrowsize": _ARROW_SIZE * max(zoom, 0.5),
    }


def _view(drawing: Drawing, captions: list[Caption]) -> tuple[Array, Array, float]:
    """Two corners, with a margin, and a typical distance between neighbours."""
    low, high = picture_box(drawing.pos, drawing.sizes, drawing.routes, drawing.clusters, captions)
    lengths = [np.abs(np.diff(route, axis=0)).max(axis=1).min() for route in drawing.routes.values()]
    step = min(lengths, default=(high - low).max() / len(drawing.pos) ** 0.5 or 1)
    if request := drawing._request:
        # A short jog says nothing about the room that nodes have.
        step = max(step, min(request.spacing, request.edge_spacing))
    return low - step / 2, high + step / 2, float(step)
