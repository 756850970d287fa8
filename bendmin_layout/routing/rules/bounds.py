"""The lower bound under constraints: the bends that each edge needs on its own."""

from __future__ import annotations

from collections.abc import Sequence

from ...model.constraints import Constraints

# By the angle from the side at one end to the side at the other, in right angles.
_BETWEEN_NODES = 2, 1, 0, 1
_LOOP = 2, 3, 4, 3


def fewest_bends(tail: Sequence[int], constraints: Constraints) -> int:
    """The edges of a net add nothing, since junctions may take the place of all their bends."""
    in_nets = {edge for net in constraints.nets if len(net.edges) > 1 for edge in net.edges}
    return sum(
        min(
            (_LOOP if tail[dart] == tail[dart + 1] else _BETWEEN_NODES)[one - other]
            for one in constraints.sides(dart)
            for other in constraints.sides(dart + 1)
        )
        for dart in range(0, len(tail), 2)
        if dart >> 1 not in in_nets
    )
