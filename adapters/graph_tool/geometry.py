"""The coordinates of graph-tool."""

from __future__ import annotations

import math

import numpy as np

from bendmin_layout.model.drawing import Array

FLIP = np.array([1.0, -1.0])
"""Its y axis points down."""


def in_edge_frame(line: Array) -> Array:
    """x runs from 0 at the source to 1 at the target. y is the distance from that axis, not scaled."""
    dx, dy = line[-1] - line[0]
    length = math.hypot(dx, dy)
    frame = np.array([[dx / length, -dy], [dy / length, dx]]) / length
    return np.asarray((line - line[0]) @ frame)
