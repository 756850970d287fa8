"""The box around a drawing."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .captions import Caption
from .graph import Edge
from .plane import Rectangle, Size


def bounding_box(
    boxes: Iterable[tuple[NDArray[np.float64], Size]], routes: Iterable[NDArray[np.float64]]
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The lower left and the upper right corner. Each box is a centre and a size; with none, both are 0."""
    centres, sizes = np.array(list(boxes) or [(np.zeros(2), (0.0, 0.0))], dtype=float).transpose(1, 0, 2)
    points = np.concatenate([centres - sizes / 2, centres + sizes / 2, *routes])
    return points.min(axis=0), points.max(axis=0)


def picture_box(
    pos: Mapping[Any, NDArray[np.float64]],
    sizes: Mapping[Any, Size],
    routes: Mapping[Edge, NDArray[np.float64]],
    clusters: Mapping[Any, Rectangle],
    captions: Iterable[Caption],
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The box around all that a picture shows."""
    boxes = [(pos[node], size) for node, size in sizes.items()]
    boxes += [(caption.centre, caption.size) for caption in captions]
    return bounding_box(
        boxes, [*routes.values(), *(np.reshape(frame, (2, 2)) for frame in clusters.values())]
    )
