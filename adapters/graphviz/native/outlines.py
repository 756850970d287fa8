"""The lines that Graphviz draws for a node, and where an edge meets them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from bendmin_layout.model.drawing import Array
from bendmin_layout.model.plane import Size

_SHARES = 0.98, 0.85, 0.7, 0.6, 0.49, 0.4, 0.3


class Outline:
    """Short straight pieces that follow some lines, relative to the node's centre."""

    def __init__(self, lines: Sequence[Array]) -> None:
        self.lines = lines
        self._starts = np.concatenate([np.empty((0, 2)), *(line[:-1] for line in lines)])
        self._ends = np.concatenate([np.empty((0, 2)), *(line[1:] for line in lines)])

    @cached_property
    def size(self) -> Size:
        """That of the smallest box around the centre that holds the lines."""
        width, height = 2 * np.abs(np.concatenate([self._starts, self._ends])).max(axis=0, initial=0)
        return float(width), float(height)

    @cached_property
    def inner_share(self) -> float:
        """How far the bounding box has to shrink for its corners to lie inside the lines.

        Edges that keep within this share of their side reach the node before they can cross.
        """
        half = np.array(self.size) / 2
        for share in _SHARES:
            ports = ((half * (share * x, y), np.array((0, y))) for x in (-1, 1) for y in (-1, 1))
            if all(self.meet(port, outward) @ outward >= share * half[1] for port, outward in ports):
                # Any more, and two edges could end on the same point.
                return 0.95 * share
        return _SHARES[-1]

    def reach(self, outward: tuple[int, int]) -> float:
        """How far from the centre an edge stops that aims at it."""
        return float(self.meet(np.zeros(2), np.array(outward)) @ outward)

    def meet(self, port: Array, outward: Array) -> Array:
        """Where an edge that comes in through `port` first touches a line; `port` if it never does."""
        along = int(outward[0] == 0)
        before, after = (points[:, 1 - along] - port[1 - along] for points in (self._starts, self._ends))
        crossed = (before * after <= 0) & (before != after)
        if not crossed.any():
            return port
        share = before[crossed] / (before[crossed] - after[crossed])
        hits = (1 - share) * self._starts[crossed, along] + share * self._ends[crossed, along]
        point = port.copy()
        point[along] = hits.max() if outward[along] > 0 else hits.min()
        return point


def rectangle(x0: float, y0: float, x1: float, y1: float) -> Array:
    return np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)], dtype=float)
