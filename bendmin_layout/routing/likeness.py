"""How well places keep a sketch. Each pair of nodes has an order, on the axis that parts them most."""

from __future__ import annotations

from collections.abc import Collection, Mapping

import numpy as np
from numpy.typing import NDArray

from ..model.arrangement import Order
from ..model.drawing import Array
from ..model.plane import Point
from .prices import OUT_OF_PLACE

# Each node is compared with this many others, the nearest ones.
_MOST_OTHERS = 300
_MOST_ORDERS_A_NODE = 4
# The order on the other axis counts this much. It breaks ties, so that two nodes do not swap for nothing.
_MINOR_AXIS = 0.05


class Likeness:
    def __init__(self, places: Mapping[int, Point]) -> None:
        self._nodes = np.array(list(places))
        self._index = {node: index for index, node in enumerate(places)}
        points = np.array(list(places.values()))
        self._points = points / (np.abs(points).max() or 1)
        self._weight = OUT_OF_PLACE / min(len(places), _MOST_OTHERS)
        self._known: dict[int, tuple[NDArray[np.intp], Array]] = {}

    def prices(self, node: int, places: Array, axis: int, lines: Array) -> Array | float:
        """What the node pays on each of these lines. In `places`, a node that is not placed is NaN."""
        if node not in self._index:
            return 0.0
        others, signs = self._pairs(node)
        at = places[others, axis]
        is_placed = at == at
        found: Array = np.sign(at[is_placed] - lines[:, None]) @ signs[is_placed, axis] * (self._weight / 2)
        return found - float(found.min())

    def price(self, nodes: Collection[int], places: Array) -> float:
        """For the pairs that have one of these nodes. A tie costs half."""
        share = np.ones(len(places))
        share[list(nodes)] = 0.5
        total = 0.0
        for node in nodes:
            if node in self._index:
                others, signs = self._pairs(node)
                lost = np.abs(signs) - np.sign(places[node] - places[others]) * signs
                total += lost.sum(axis=1) @ share[others]
        return total * self._weight / 2

    def orders(self) -> list[Order]:
        """Few orders that imply most of the others: each node with the nearest ones that it sees."""
        found = []
        for node, index in self._index.items():
            others, signs = self._pairs(node)
            for axis in (0, 1):
                ahead = others[signs[:, axis] == -1]
                ways = self._points[[self._index[other] for other in ahead.tolist()]] - self._points[index]
                for _ in range(_MOST_ORDERS_A_NODE):
                    if not len(ahead):
                        break
                    nearest = ways[:, axis].argmin()
                    found.append(Order(node, int(ahead[nearest]), axis))
                    beyond = ways - ways[nearest]
                    is_open = beyond[:, axis] < np.abs(beyond[:, 1 - axis])
                    ahead, ways = ahead[is_open], ways[is_open]
        return found

    def _pairs(self, node: int) -> tuple[NDArray[np.intp], Array]:
        """Other nodes, and for each the weighted signs of this node's coordinates less theirs."""
        if node not in self._known:
            ways = self._points[self._index[node]] - self._points
            distances = np.abs(ways).max(axis=1)
            near = np.flatnonzero(distances > 1e-12)
            if len(near) > _MOST_OTHERS:
                near = near[distances[near].argpartition(_MOST_OTHERS)[:_MOST_OTHERS]]
            signs = np.sign(ways[near])
            signs[np.arange(len(near)), 1 - np.abs(ways[near]).argmax(axis=1)] *= _MINOR_AXIS
            self._known[node] = self._nodes[near], signs
        return self._known[node]
