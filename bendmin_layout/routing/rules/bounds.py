"""The lower bound under constraints: the bends that each edge needs on its own."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from ...model.constraints import Constraints

# By the angle from the side at one end to the side at the other, in right angles.
_BETWEEN_NODES = 2, 1, 0, 1
_LOOP = 2, 3, 4, 3


def fewest_bends(tail: Sequence[int], constraints: Constraints) -> int:
    """The edges of a net add nothing, since junctions may take the place of all their bends."""
    in_nets = {edge for net in constraints.nets if len(net.edges) > 1 for edge in net.edges}
    return sum(
        bends_between(constraints.sides(dart), constraints.sides(dart + 1), tail[dart] == tail[dart + 1])
        for dart in range(0, len(tail), 2)
        if dart >> 1 not in in_nets
    )


@cache
def bends_between(sides: tuple[int, ...], far_sides: tuple[int, ...], is_loop: bool) -> int:
    return min((_LOOP if is_loop else _BETWEEN_NODES)[one - other] for one in sides for other in far_sides)
