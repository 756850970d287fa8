"""Lower bounds that take no search."""

from __future__ import annotations

from collections.abc import Sequence, Set

from ...model.darts import Rotation
from ..exact.bounds import block_floor, short_cycle_floor


def find_hubs(weight: Sequence[int], darts_at: Rotation) -> set[int]:
    """The vertices at which edges may fork. Each edge of a bundle counts towards the degree."""
    return {vertex for vertex, darts in darts_at.items() if sum([weight[dart >> 1] for dart in darts]) > 4}


def fork_floor(weight: Sequence[int], darts_at: Rotation) -> int:
    """A vertex has four middles, and its other bundles fork. At best those are the lightest."""
    return sum(
        sum(sorted([weight[dart >> 1] for dart in darts])[:-4])
        for darts in darts_at.values()
        if len(darts) > 4
    )


def cycle_floor(tail: Sequence[int], block: Rotation, hubs: Set[int]) -> int:
    """Bends that a block needs away from its hubs, and so besides all forks."""
    if hubs.isdisjoint(block):
        return block_floor(tail, block)
    rest = {
        v: [dart for dart in ring if tail[dart ^ 1] not in hubs] for v, ring in block.items() if v not in hubs
    }
    return short_cycle_floor(tail, rest)
