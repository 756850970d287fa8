"""Polylines for tools that draw splines."""

from __future__ import annotations

import numpy as np

from bendmin_layout.model.drawing import Array


def straight_cubics(line: Array) -> Array:
    """The control points of a Bézier spline that follows a polyline exactly."""
    starts, stops = line[:-1], line[1:]
    cubics = np.stack([(2 * starts + stops) / 3, (starts + 2 * stops) / 3, stops], axis=1)
    return np.concatenate([line[:1], cubics.reshape(-1, 2)])
