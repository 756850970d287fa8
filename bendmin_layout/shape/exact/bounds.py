"""Lower bounds that take no search."""

from __future__ import annotations

from collections.abc import Sequence

from ...model.darts import Rotation


def block_floor(tail: Sequence[int], block: Rotation) -> int:
    """Bends that every drawing of a block of degree at most 4 has."""
    if len(next(iter(block.values()))) == 1:
        return 0
    # The outer face has four reflex corners, and only bends and vertices of degree 2 give one.
    outer = 4 - sum(len(ring) == 2 for ring in block.values())
    return max(outer, short_cycle_floor(tail, block))


def short_cycle_floor(tail: Sequence[int], block: Rotation) -> int:
    """A cycle has four corners. So pick digons and triangles that have no edge in common."""
    unused: dict[int, list[int]] = {}
    bends = 0
    for vertex, ring in block.items():
        near = unused.setdefault(vertex, [])
        for head in (tail[dart ^ 1] for dart in ring):
            if head in near:
                near.remove(head)
                bends += 2 * (vertex < head)
            else:
                near.append(head)
    for vertex, near in unused.items():
        for second in near[:]:
            third = next((other for other in unused[second] if other in near), None)
            if second in near and third is not None:
                bends += 1
                for one, other in ((vertex, second), (second, third), (third, vertex)):
                    unused[one].remove(other)
                    unused[other].remove(one)
    return bends
