"""Where horizontal and vertical segments cross."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

_BATCH = 256


def cross(ones: NDArray[Any], others: NDArray[Any]) -> NDArray[np.bool_]:
    """For each pair of a row of `ones` and a row of `others`, which are rectangles with no area."""
    a, b = ones.T[:, :, None], others.T
    return np.asarray((a[0] < b[2]) & (b[0] < a[2]) & (a[1] < b[3]) & (b[1] < a[3]))


def crossing_pairs(segments: NDArray[Any]) -> Iterator[tuple[int, int]]:
    """The rows of a horizontal and a vertical segment."""
    for flat, upright, crossed in _batches(segments):
        ones, others = crossed.nonzero()
        yield from zip(flat[ones].tolist(), upright[others].tolist(), strict=True)


def count_crossings(segments: NDArray[Any], enough: float = math.inf) -> int:
    count = 0
    for *_, crossed in _batches(segments):
        if (count := count + int(np.count_nonzero(crossed))) >= enough:
            break
    return count


def _batches(segments: NDArray[Any]) -> Iterator[tuple[NDArray[Any], NDArray[Any], NDArray[np.bool_]]]:
    """A band of horizontal segments at a time, the vertical ones that reach into it, and which cross."""
    is_flat = segments[:, 1] == segments[:, 3]
    flat, upright = np.flatnonzero(is_flat), np.flatnonzero(~is_flat)
    flat, uprights = flat[segments[flat, 1].argsort()], segments[upright]
    for start in range(0, len(flat), _BATCH):
        rows = flat[start : start + _BATCH]
        near = upright[(uprights[:, 1] < segments[rows[-1], 1]) & (uprights[:, 3] > segments[rows[0], 1])]
        yield rows, near, cross(segments[rows], segments[near])
