"""The orders of a sketch. Each pair of nodes has one, on the axis that parts them most."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ...model.arrangement import Order
from ...model.plane import Point

_MOST_ORDERS_A_NODE = 4
_MOST_LOOKED_AT = 80


def sketched_orders(places: Mapping[int, Point]) -> Iterator[Order]:
    """Few orders that imply most of the others: each node with the nearest ones that it sees."""
    for axis in (0, 1):
        points = sorted((place[axis], place[1 - axis], node) for node, place in places.items())
        for index, (along, across, node) in enumerate(points):
            seen: list[Point] = []
            for further, aside, other in points[index + 1 : index + _MOST_LOOKED_AT]:
                is_ahead = further > along and further - along >= abs(aside - across)
                if is_ahead and all(further - a < abs(aside - b) for a, b in seen):
                    yield Order(node, other, axis)
                    seen.append((further, aside))
                    if len(seen) == _MOST_ORDERS_A_NODE:
                        break
