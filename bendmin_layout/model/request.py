"""What the caller asks of the drawing. Nodes, edges and darts go by their numbers."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeAlias

from .constraints import Constraints
from .darts import Rotation
from .plane import Size

NodeSize: TypeAlias = "float | Sequence[float] | Mapping[Any, float | Sequence[float]] | str | None"
SizeAttributes = Mapping[str, Mapping[Hashable, Size]]

Spot = tuple[Literal["edge", "end", "node", "title"], int]
"""What a label stands beside: an edge, the start of a dart, a node, or a group."""


class Label(NamedTuple):
    size: Size
    text: str
    """For pictures that are made without the graph."""


@dataclass(frozen=True)
class FixedShape:
    """Parts of the shape that the caller fixes, in an embedding of their own (Lemma 1)."""

    angles: Mapping[int, int] = field(default_factory=dict)
    """Right angles at chosen corners."""
    turns: Mapping[int, tuple[int, ...]] = field(default_factory=dict)
    """The bends along the even darts of chosen edges."""
    outer: Sequence[int] = ()
    """A corner of the outer face, if one is chosen."""

    def vertices(self, tail: Sequence[int]) -> set[int]:
        """Those with a fixed angle, or at the end of an edge with fixed turns."""
        return {
            tail[dart] for dart in [*self.angles, *(2 * edge + end for edge in self.turns for end in (0, 1))]
        }

    def within(self, rotation: Rotation) -> FixedShape:
        """The constraints on one component."""
        darts = [dart for ring in rotation.values() for dart in ring]
        return FixedShape(
            {dart: self.angles[dart] for dart in darts if dart in self.angles},
            {dart >> 1: self.turns[dart >> 1] for dart in darts if dart >> 1 in self.turns},
            [dart for dart in self.outer if dart in darts],
        )


@dataclass(frozen=True)
class Request:
    spacing: float = 1.0
    edge_spacing: float = 1.0
    node_sizes: Sequence[Size] | None = None
    node_names: Sequence[Hashable] = ()
    """For error messages."""
    port_spans: Mapping[int, float] = field(default_factory=dict)
    """For nodes that do not fill their box, the share of each side that edges may spread over."""
    labels: Mapping[Spot, Label] = field(default_factory=dict)
    leaning: Sequence[int] = ()
    """The headings that most arrows should have. With none, components lie wider than tall."""
    constraints: Constraints = field(default_factory=Constraints)
    fixed_shape: FixedShape = field(default_factory=FixedShape)
    aspect_ratio: float | None = None
    """Width over height of the page to fill."""
    stubs: Mapping[int, float] = field(default_factory=dict)
    """For the darts that have an arrowhead, the least length before the first bend or fork."""
    spacing_along: float | None = None
    """Between nodes that face each other along the flow, if that is less than `spacing`."""

    def labelled_edges(self) -> set[int]:
        return {number >> (kind == "end") for kind, number in self.labels if kind in ("edge", "end")}
