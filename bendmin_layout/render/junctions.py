"""The dots where wires fork, for `draw`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..model.drawing import Array

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ROUNDING = 1e-9


def draw_junctions(ax: Axes, junctions: Array, routes: list[Array], colours: Array, widths: Array) -> None:
    """Only where these routes fork. Each dot suits the topmost edge that runs through it."""
    if not len(junctions) or not routes:
        return
    starts, ends = (np.concatenate([route[part] for route in routes]) for part in (np.s_[:-1], np.s_[1:]))
    owners = np.repeat(np.arange(len(routes)), [len(route) - 1 for route in routes])
    low, high, slack = np.minimum(starts, ends), np.maximum(starts, ends), _ROUNDING * np.abs(starts).max()
    points, edges = [], []
    for point in junctions:
        through = np.flatnonzero(((low <= point + slack) & (point - slack <= high)).all(axis=1))
        arms = (low[through] < point - slack).any(axis=0), (high[through] > point + slack).any(axis=0)
        if np.sum(arms) > 2:
            points.append(point)
            edges.append(owners[through[-1]])
    if points:
        diameters = np.minimum(5 * widths[edges], 2 * widths[edges] + 3.5)
        xs, ys = np.transpose(points)
        ax.scatter(xs, ys, s=diameters**2, c=colours[edges], linewidths=0, zorder=1.5, gid="junctions")
