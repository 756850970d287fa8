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

    def ends(self, bundle: int) -> tuple[int, int]:
        return self.tail[2 * bundle], self.tail[self.path(bundle)[-1] ^ 1]

    def uncrossed(self) -> Wiring:
        """A copy with whole bundles."""
        count = len(self.strands)
        tail = [node for bundle in range(count) for node in self.ends(bundle)]
        return Wiring(self.node_count, tail, self.weight[:count], self.strands, self.is_directed)

    def add_crossing(self, bundle: int, other: int) -> int:
        """A vertex at which both are still to be `cut`."""
        self.crossed.append(self.weight[bundle] * self.weight[other])
        return self.node_count + len(self.crossed) - 1

    def cut(self, bundle: int, crossing: int) -> int:
        """End the bundle's last piece at a crossing. Returns the edge that leads on from there."""
        path = self.pieces.setdefault(bundle, [2 * bundle])
        self.tail += crossing, self.tail[path[-1] ^ 1]
        self.tail[path[-1] ^ 1] = crossing
        self.weight.append(self.weight[bundle])
        path.append(len(self.tail) - 2)
        return path[-1] >> 1

    def bundles_in(self, rotation: Rotation) -> list[int]:
        limit = 2 * len(self.strands)
        return [dart >> 1 for ring in rotation.values() for dart in ring if dart < limit and not dart & 1]
