"""A drawing that meets the constraints but has no lengths yet: only the order of its lines counts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from .plane import Point, Rectangle


class Order(NamedTuple):
    """The node `low` has a smaller coordinate than the node `high`."""

    low: int
    high: int
    axis: int
    steps: int = 0
    """Along the flow, how many steps lie between them."""


class Branch(NamedTuple):
    """Where a net meets one side of one node, and the way there from the net's root."""

    darts: Sequence[int]
    """They may have different pins, and so be several ends of the net."""
    side: int
    route: Sequence[Point]
    """From the root's node to this one, which may be the same. The root's own route is empty."""


class Bar(NamedTuple):
    """The stretch of its node's line that a bar covers. Nothing crosses it."""

    axis: int
    low: float
    high: float


@dataclass(frozen=True)
class Arrangement:
    """One independent part of a graph. Its nodes are points, and loops in no net are left out.

    The edges that leave a node by one side all start along the node's line, and turn off it one by
    one. Edges in no net that have one cell in common may run together further, and part once. Apart
    from that, edges meet only where they cross.
    """

    places: Mapping[int, Point]
    routes: Mapping[int, Sequence[Point]]
    """Those of the edges that are in no tree."""
    frames: Mapping[int, Rectangle]
    """The border of each group."""
    orders: Sequence[Order]
    """They hold here, and have to go on holding."""
    levels: Sequence[Sequence[int]]
    """Likewise. Rows are among them."""
    disorder: float
    """The price of the orders and rows that do not hold, and of leaving the sketch."""
    trees: Mapping[int, Sequence[Branch]] = field(default_factory=dict)
    """For each net of several edges, with the root first. Two routes run together until they part."""
    bars: Mapping[int, Bar] = field(default_factory=dict)
    """A route meets a bar anywhere across its axis, or along the axis at one of its two ends."""
