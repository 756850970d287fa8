"""What a diagram means, by the numbers of its nodes, edges and darts."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from .plane import Point, Rectangle, Size


class Pin(NamedTuple):
    """The port of one dart."""

    sides: tuple[int, ...]
    cell: Rectangle | None
    """From the centre of the node."""


class Group(NamedTuple):
    """One cluster."""

    name: Hashable
    parent: int | None
    title: Size | None
    title_at: str
    margin: float


class Net(NamedTuple):
    """Edges that are one wire. Its darts at one node with equal pins, or with none, are one end.

    The edges hang together through their ends, and none has the same end twice.
    """

    name: Hashable
    edges: list[int]


@dataclass(frozen=True)
class Flow:
    """As in `Direction`."""

    heading: int
    steps: Mapping[int, int]
    """For each edge that is not exempt, its length."""
    levels: Sequence[Sequence[int]] = ()
    ordered_levels: Sequence[Sequence[int]] = ()
    """Those levels that have an order."""
    first: Sequence[int] = ()
    last: Sequence[int] = ()
    before: Sequence[tuple[int, int]] = ()
    gap: float = 0
    rows: bool = True
    """Whether twins and siblings are to stand level and in their order."""
    fans: Sequence[Sequence[int]] = ()
    """Each has darts of one node that leave it in this order across the flow, even if edges then cross."""


@dataclass(frozen=True)
class Sketch:
    places: Mapping[int, Point]
    routes: Mapping[int, Sequence[Point]] = field(default_factory=dict)
    """If it is a drawing, those of its edges that the graph has."""
    frames: Mapping[Hashable, Rectangle] = field(default_factory=dict)
    """If it is a drawing, the borders of its clusters, by their names."""


@dataclass(frozen=True)
class Constraints:
    pins: Mapping[int, Pin] = field(default_factory=dict)
    groups: list[Group] = field(default_factory=list)
    """Parents come before their children."""
    home: Mapping[int, int] = field(default_factory=dict)
    """The innermost group of each node that is in one."""
    flow: Flow | None = None
    sketch: Sketch | None = None
    nets: Sequence[Net] = ()
    bars: frozenset[int] = frozenset()
    weights: Mapping[int, float] = field(default_factory=dict)
    """Those that are not 1. It is empty if all are equal."""
    fixed: Mapping[int, Point] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return any(vars(self).values())

    def cell(self, dart: int) -> Rectangle | None:
        pin = self.pins.get(dart)
        return pin.cell if pin else None

    def sides(self, dart: int) -> tuple[int, ...]:
        pin = self.pins.get(dart)
        return pin.sides if pin else (0, 1, 2, 3)

    def groups_around(self, node: int) -> tuple[int, ...]:
        """Outermost first."""
        groups, group = [], self.home.get(node)
        while group is not None:
            groups.append(group)
            group = self.groups[group].parent
        return tuple(reversed(groups))
