"""What the search routes: a wire for each edge, and for a net one from its root to each other end."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...model.constraints import Constraints, Pin
from ...model.plane import Rectangle, hull
from .precedence import Precedence

# A wire's weight multiplies the price of its bends and its length, within these bounds.
_LIGHTEST, _HEAVIEST = 0.5, 6.0
# An edge that closes a cycle bends before those along the flow do.
_RETURN = 0.85


@dataclass(eq=False)
class End:
    node: int
    sides: tuple[int, ...]
    cell: Rectangle | None
    darts: list[int]
    """Only in a net are there several."""


class Wire(NamedTuple):
    start: End
    end: End
    back: int
    """The heading that it must not take, or -1."""
    weight: float


class Tree(NamedTuple):
    net: int
    root: End
    wires: list[Wire]


def find_wires(
    tail: Sequence[int], constraints: Constraints, precedence: Precedence
) -> tuple[list[Wire], list[Tree]]:
    """Loops in no net are left out: they need no search."""
    weights, trees = _weights(len(tail) // 2, constraints), []
    back = constraints.flow.heading ^ 2 if constraints.flow else -1
    backs = [back if edge in precedence.forward else -1 for edge in range(len(weights))]
    for edge in precedence.returns:
        if weights[edge] == 1:
            weights[edge] = _RETURN
    for number, net in enumerate(constraints.nets):
        if len(net.edges) > 1:
            root, *others = _ends_of_net(net.edges, tail, constraints)
            at_root = set(root.darts)
            # Shared ink has one price, whichever wire pays for it.
            weight = max(weights[edge] for edge in net.edges)
            wires = [Wire(root, end, _back_of_branch(end, at_root, backs), weight) for end in others]
            trees.append(Tree(number, root, wires))
    in_nets = {edge for tree in trees for edge in constraints.nets[tree.net].edges}

    def end(dart: int) -> End:
        return End(tail[dart], constraints.sides(dart), constraints.cell(dart), [dart])

    edges = (edge for edge in range(len(weights)) if tail[2 * edge] != tail[2 * edge + 1])
    return [Wire(end(2 * e), end(2 * e + 1), backs[e], weights[e]) for e in edges if e not in in_nets], trees


def _weights(edge_count: int, constraints: Constraints) -> list[float]:
    """Measured against the lower quartile, so that a main path stands out even if it is most of the graph."""
    if not constraints.weights:
        return [1.0] * edge_count
    given = [constraints.weights.get(edge, 1) for edge in range(edge_count)]
    positive = sorted(weight for weight in given if weight)
    usual = positive[len(positive) // 4] if positive else 1
    return [max(_LIGHTEST, min(_HEAVIEST, weight / usual)) for weight in given]


def _ends_of_net(edges: Sequence[int], tail: Sequence[int], constraints: Constraints) -> list[End]:
    """The root first. Ends that can share a side of a node are one here, and the fitting combs them apart."""
    darts_at: dict[tuple[int, Pin | None], list[int]] = {}
    for edge in edges:
        for dart in (2 * edge, 2 * edge + 1):
            darts_at.setdefault((tail[dart], constraints.pins.get(dart)), []).append(dart)
    ends_at: dict[int, list[End]] = {}
    for (node, _), darts in darts_at.items():
        sides, cell = constraints.sides(darts[0]), constraints.cell(darts[0])
        for end in ends_at.setdefault(node, []):
            if common := tuple(side for side in end.sides if side in sides):
                end.sides, end.darts = common, end.darts + darts
                end.cell = hull([end.cell, cell]) if end.cell and cell else None
                break
        else:
            ends_at[node].append(End(node, sides, cell, darts))
    ends = [end for each in ends_at.values() for end in each]
    # A root has many wires, and they could not all leave a bar at one point.
    root = max(ends, key=lambda end: (len(end.darts), end.node not in constraints.bars))
    return [root, *(end for end in ends if end is not root)]


def _back_of_branch(end: End, at_root: set[int], backs: list[int]) -> int:
    """It has the direction of an edge between its two ends, if there is one."""
    for dart in end.darts:
        if dart ^ 1 in at_root and backs[dart >> 1] >= 0:
            return backs[dart >> 1] if dart & 1 else backs[dart >> 1] ^ 2
    return -1
