"""The lines that Graphviz draws for a node, and where an edge meets them."""

from __future__ import annotations

import re
from functools import cached_property

import numpy as np

from bendmin_layout.model.drawing import Array
from bendmin_layout.model.plane import Size

# xdot's operations for ellipses, polygons, Bézier curves and polylines.
_OPERATION = re.compile(r"(?:^| )([eEpPbBL])((?: -?[\d.]+)+)")

_SHARES = 0.98, 0.85, 0.7, 0.6, 0.49, 0.4, 0.3

_ANGLES = np.linspace(0, 2 * np.pi, 129)
_UNIT_CIRCLE = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])
_T = np.linspace(0, 1, 9)
_BERNSTEIN = np.column_stack([(1 - _T) ** 3, 3 * _T * (1 - _T) ** 2, 3 * _T**2 * (1 - _T), _T**3])


class Outline:
    """Short straight pieces that follow an xdot drawing, relative to the node's centre."""

    def __init__(self, xdot: str, centre: Array) -> None:
        lines = [_polyline(kind.lower(), numbers) - centre for kind, numbers in _OPERATION.findall(xdot)]
        self._starts = np.concatenate([np.empty((0, 2)), *(line[:-1] for line in lines)])
        self._ends = np.concatenate([np.empty((0, 2)), *(line[1:] for line in lines)])

    def size(self) -> Size | None:
        """None for a node that has no lines."""
        if not len(self._starts):
            return None
        width, height = 2 * np.abs(self._starts).max(axis=0)
        return float(width), float(height)

    @cached_property
    def inner_share(self) -> float:
        """How far the bounding box has to shrink for its corners to lie inside the lines.

        Edges that keep within this share of their side reach the node before they can cross.
        """
        half = np.array(self.size() or (0, 0)) / 2
        for share in _SHARES:
            ports = ((half * (share * x, y), np.array((0, y))) for x in (-1, 1) for y in (-1, 1))
            if all(self.meet(port, outward) @ outward >= share * half[1] for port, outward in ports):
                # Any more, and two edges could end on the same point.
                return 0.95 * share
        return _SHARES[-1]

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


def _polyline(kind: str, numbers: str) -> Array:
    values = np.array(numbers.split(), dtype=float)
    if kind == "e":
        return np.asarray(values[:2] + values[2:] * _UNIT_CIRCLE)
    points = values[1:].reshape(-1, 2)
    if kind == "b":
        return np.concatenate([_BERNSTEIN @ points[i : i + 4] for i in range(0, len(points) - 3, 3)])
    return np.concatenate([points, points[:1]]) if kind == "p" else points
