"""A triangular face needs a fourth corner. Their price foretells the bends of a drawing."""

from __future__ import annotations

from ...model.flat import ints
from .planar_map import PlanarMap
from .reduction import ReducedGraph

# The corner may come cheaply, from a node of degree 2 on a side or from a fork that a hub needs anyway.
_BARE, _SUBDIVIDED, _AT_HUB = 4, 2, 1


class TrianglePrices:
    def __init__(self, graph: ReducedGraph) -> None:
        # For each half, the price of a triangle with its first segment as a side, and with another one.
        self._at_start, self._along = ints(2 * len(graph.lengths)), ints(2 * len(graph.lengths))
        for star in graph.adjacency.values():
            for half in star.values():
                self._along[half] = _SUBDIVIDED if graph.lengths[half >> 1] > 1 else _BARE
                self._at_start[half] = _AT_HUB if len(star) > 4 else self._along[half]

    def total(self, drawing: PlanarMap) -> int:
        total = 0
        for face in range(drawing.face_limit):
            if drawing.size[face] == 3:
                price, dart = _BARE, drawing.corner[face]
                for _ in range(3):
                    half = drawing.owner[dart]
                    price = min(
                        price, self._at_start[half] if drawing.first[half] == dart else self._along[half]
                    )
                    dart = drawing.after[dart]
                total += price
        return total
