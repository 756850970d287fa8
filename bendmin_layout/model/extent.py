"""The box around a drawing."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from .plane import Size


def bounding_box(
    boxes: Iterable[tuple[NDArray[np.float64], Size]], routes: Iterable[NDArray[np.float64]]
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The lower left and the upper right corner. Each box is a centre and a size; with none, both are 0."""
    centres, sizes = np.array(list(boxes) or [(np.zeros(2), (0.0, 0.0))], dtype=float).transpose(1, 0, 2)
    points = np.concatenate([centres - sizes / 2, centres + sizes / 2, *routes])
    return points.min(axis=0), points.max(axis=0)
