"""Long paths are laid to and fro, so that a chain is no endless line."""

from __future__ import annotations

import math
from collections.abc import Container, Sequence

from ...model.darts import Rotation
from ...model.draft import LEFT, Draft
from ...topology.blocks import BlockTree
from ...topology.embedding import Contraction

LONG = 12
"""A path with no more vertices stays straight."""

# Rows are this many times the long side of a square or a page that holds all vertices.
_ROW = 1.15


def meander(length: int, vertex_count: int, elongation: float) -> list[int]:
    """The turn at each vertex of a path, or 0. With what hangs on or beside it, it has `vertex_count`."""
    row = round(_ROW * math.sqrt(vertex_count * max(1, elongation)))
    turns = [0] * length
    if length > max(LONG, row):
        # Starting in the middle of a row lets two paths from one root stack on each other.
        for number, corner in enumerate(range(row // 2 - 1, length - 1, row)):
            turns[corner] = turns[corner + 1] = -LEFT if number & 1 else LEFT
    return turns


def long_bridges(tail: Sequence[int], tree: BlockTree, hubs: Container[int]) -> list[list[int]]:
    """The darts of each long chain between two blocks. With one face on both sides, it turns freely."""
    bridges: Rotation = {}
    on_cycles: set[int] = set()
    for index, block in enumerate(tree.blocks):
        if tree.is_bridge(index):
            for vertex, ring in block.items():
                bridges.setdefault(vertex, []).extend(ring)
        else:
            on_cycles.update(block)
    ends = {vertex for vertex in bridges if vertex in hubs or vertex in on_cycles}
    return (
        [chain for chain in Contraction(tail, bridges, ends).chains if len(chain) > LONG] if bridges else []
    )


def fold_bridge(draft: Draft, chain: list[int], elongation: float) -> None:
    for index, turn in enumerate(meander(len(chain) - 1, len(chain), elongation), 1):
        draft.angles[chain[index]], draft.angles[chain[index - 1] ^ 1] = 2 - turn, 2 + turn
