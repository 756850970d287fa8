"""Where horizontal and vertical segments cross."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..topology.crossings.planarize import MAX_CROSSINGS

_BATCH = 256


def cross(ones: NDArray[Any], others: NDArray[Any]) -> NDArray[np.bool_]:
    """For each pair of a row of `ones` and a row of `others`, which are rectangles with no area."""
    a, b = ones.T[:, :, None], others.T
    return np.asarray((a[0] < b[2]) & (b[0] < a[2]) & (a[1] < b[3]) & (b[1] < a[3]))


def crossing_pairs(segments: NDArray[Any]) -> Iterator[tuple[int, int]]:
    """The rows of a horizontal and a vertical segment. Raises ValueError past the limit on crossings."""
    is_flat = segments[:, 1] == segments[:, 3]
    flat, upright = np.flatnonzero(is_flat), np.flatnonzero(~is_flat)
    flat, uprights, count = flat[segments[flat, 1].argsort()], segments[upright], 0
    for start in range(0, len(flat), _BATCH):
        rows = flat[start : start + _BATCH]
        near = upright[(uprights[:, 1] < segments[rows[-1], 1]) & (uprights[:, 3] > segments[rows[0], 1])]
        ones, others = np.nonzero(cross(segments[rows], segments[near]))
        if (count := count + len(ones)) > MAX_CROSSINGS:
            raise ValueError(
                "the graph is too tangled to draw with these constraints: "
                f"it gets more than the limit of {MAX_CROSSINGS:,} crossings"
            )
        yield from zip(rows[ones].tolist(), near[others].tolist(), strict=True)
