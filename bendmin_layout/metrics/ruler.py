"""Integer lengths. Compaction never rounds, so a gap that is wide enough stays so."""

from __future__ import annotations

import math

from ..model.request import Request

# Divisible by every number up to 16, so that the usual fractions of a side are exact.
_FINE = 720_720


class Ruler:
    """Converts the caller's lengths to units, of which `gap` make the spacing."""

    def __init__(self, request: Request) -> None:
        # Even the shortest side of a node has to hold many ports.
        sides = [side for size in request.node_sizes or () for side in size if side]
        self.spacing, shortest = request.spacing, min([request.edge_spacing, *sides])
        self.gap = _FINE << min(max(0, math.frexp(self.spacing)[1] - math.frexp(shortest)[1]), 64)
        self.edge_gap = 2 * self.half(request.edge_spacing)
        """What has to stay free between any two things."""
        self.node_gap = max(self.gap, self.edge_gap)

    def half(self, length: float) -> int:
        return math.ceil(length / self.spacing * (self.gap // 2))

    def units(self, length: float) -> int:
        return round(length / self.spacing * self.gap)

    def length(self, units: int) -> float:
        return units / self.gap * self.spacing
