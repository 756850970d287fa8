"""Where one node should lie from another, and what it costs if it does not."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...model.constraints import Constraints, Flow
from ...model.request import Request
from .. import prices
from .precedence import Precedence


class Relation(NamedTuple):
    node: int
    other: int
    axis: int
    prices: tuple[float, float, float]
    """If the node lies below the other, level with it, and above it. The first or the second is 0."""
    steps: int = 0
    """Along the flow, how many lie between them."""
    is_kept: bool = True
    """Whether the fitting has to keep it, once it holds."""


def before(
    node: int, other: int, heading: int, price: float, steps: int = 0, is_kept: bool = True
) -> Relation:
    """A tie costs half, unless it is a fault."""
    low, high = (other, node) if heading & 2 else (node, other)
    return Relation(low, high, heading & 1, (0, price if steps else price / 2, price), steps, is_kept)


def level(node: int, other: int, axis: int, price: float) -> Relation:
    return Relation(node, other, axis, (price, 0, price))


def across(heading: int) -> int:
    """The heading in which one reads across a flow: to the right, or down."""
    return 0 if heading & 1 else 3


def of_flow(tail: Sequence[int], flow: Flow, precedence: Precedence) -> Iterator[Relation]:
    """What the caller has asked for."""
    for pair, steps in precedence.steps.items():
        yield before(*pair, flow.heading, prices.FAULT, steps)
    for nodes in precedence.levels:
        for pair in pairwise(nodes):
            yield level(*pair, flow.heading & 1, prices.FAULT)
    for pair in precedence.beside:
        yield before(*pair, across(flow.heading), prices.LEVEL_ORDER)
    for darts in flow.fans:
        ends = dict.fromkeys(tail[dart ^ 1] for dart in darts if tail[dart] != tail[dart ^ 1])
        for pair in pairwise(ends):
            yield before(*pair, across(flow.heading), prices.FIXED_ORDER)


def is_wired(edge: int, constraints: Constraints) -> bool:
    """Whether it runs from cell to cell in a schematic with nets. There the pins say what lies where."""
    return bool(constraints.nets and constraints.cell(2 * edge) and constraints.cell(2 * edge + 1))


def of_children(
    tail: Sequence[int], constraints: Constraints, flow: Flow, precedence: Precedence
) -> Iterator[Relation]:
    """Children that follow each other closely in the order of the edges lie in that order."""
    parents = Counter(later for _, later in precedence.steps)
    children: dict[int, dict[int, None]] = {}
    for edge in sorted(precedence.forward):
        if not is_wired(edge, constraints):
            children.setdefault(tail[2 * edge], {})[tail[2 * edge + 1]] = None
    for heads in map(list, children.values()):
        for step in (1, 2):
            for u, v in zip(heads, heads[step:], strict=False):
                yield before(
                    u, v, across(flow.heading), prices.CHILD_ORDER / (step * parents[u] * parents[v])
                )


def of_leaning(tail: Sequence[int], request: Request) -> Iterator[Relation]:
    """Edges that may head anywhere still prefer the direction."""
    edges: Sequence[int]
    if flow := request.constraints.flow:
        headings, edges = [flow.heading], [edge for edge, steps in flow.steps.items() if not steps]
    else:
        headings, edges = [] if request.constraints.sketch else list(request.leaning), range(len(tail) // 2)
    for heading in headings:
        for edge in edges:
            if (u := tail[2 * edge]) != (v := tail[2 * edge + 1]):
                yield before(u, v, heading, prices.LEANING / len(headings) ** 2, is_kept=False)
