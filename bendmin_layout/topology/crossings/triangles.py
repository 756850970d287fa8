"""A triangular face needs a fourth corner. Their price foretells the bends of a drawing of the kernel."""

from __future__ import annotations

from .kernel import Kernel
from .planar_map import PlanarMap

# The corner may come cheaply, from a node of degree 2 on a side or from a fork that a hub needs anyway.
_BARE, _WITH_BEAD, _AT_HUB = 4, 2, 1


class TrianglePrices:
    def __init__(self, kernel: Kernel) -> None:
        self._lengths = kernel.lengths
        self._from_hub = {
            half for star in kernel.adjacency.values() if len(star) > 4 for half in star.values()
        }

    def total(self, drawing: PlanarMap) -> int:
        owner, first, total = drawing.owner, drawing.first, 0
        for darts in [darts for darts in drawing.boundary if len(darts) == 3]:
            price = _BARE
            for dart in darts:
                if first[half := owner[dart]] == dart and half in self._from_hub:
                    price = _AT_HUB
                    break
                if self._lengths[half >> 1] > 1:
                    price = _WITH_BEAD
            total += price
        return total
