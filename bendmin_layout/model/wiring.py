"""The graph that gets a shape: one edge for each bundle of parallel edges, cut at its crossings."""

from __future__ import annotations

from dataclasses import dataclass, field

from .darts import Rotation


@dataclass
class Wiring:
    """Vertices from `node_count` on are crossings. Edge ``b`` is the first piece of bundle ``b``."""

    node_count: int
    tail: list[int]
    weight: list[int]
    """How many edges of the input run along each edge."""
    strands: list[list[int]]
    """The input's darts along each bundle, from left to right."""
    is_directed: bool
    pieces: dict[int, list[int]] = field(default_factory=dict)
    """The darts along each bundle that is crossed."""
    crossed: list[int] = field(default_factory=list)
    """For each crossing, how many pairs of the input's edges cross there."""

    @property
    def crossings(self) -> int:
        return sum(self.crossed)

    def path(self, bundle: int) -> list[int]:
        return self.pieces.get(bundle) or [2 * bundle]

    def bundles_in(self, rotation: Rotation) -> list[int]:
        limit = 2 * len(self.strands)
        return [dart >> 1 for ring in rotation.values() for dart in ring if dart < limit and not dart & 1]
