"""A drawing that meets the constraints but has no lengths yet: only the order of its lines counts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .plane import Point, Rectangle


class Order(NamedTuple):
    """The node `low` has a smaller coordinate than the node `high`."""

    low: int
    high: int
    axis: int
    steps: int = 0
    """Along the flow, how many steps lie between them."""


@dataclass(frozen=True)
class Arrangement:
    """One independent part of a graph. Its nodes are points, and its loops are left out.

    The edges that leave a node by one side all start along the node's line, and turn off it one by
    one. Apart from that, edges meet only where they cross.
    """

    places: Mapping[int, Point]
    routes: Mapping[int, Sequence[Point]]
    frames: Mapping[int, Rectangle]
    """The border of each group."""
    orders: Sequence[Order]
    """They hold here, and have to go on holding."""
    levels: Sequence[Sequence[int]]
    """Likewise."""
    disorder: float
    """The price of the orders that do not hold, and of leaving the sketch."""
