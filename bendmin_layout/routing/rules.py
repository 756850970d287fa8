"""The constraints, in the form in which the search asks about them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from statistics import fmean

import networkx as nx

from ..model.arrangement import Order
from ..model.plane import Rectangle
from ..model.request import Request
from . import prices
from .likeness import Likeness
from .precedence import find_precedence

# Steps along the flow count more, so that siblings stand side by side.
_ALONG_FLOW = 2.0


class Rules:
    """Loops are left out: they need no search."""

    def __init__(self, tail: Sequence[int], node_count: int, request: Request) -> None:
        self.request = request
        self.constraints = constraints = request.constraints
        self.tail, self.node_count = tail, node_count
        self.darts_at: list[list[int]] = [[] for _ in range(node_count)]
        for dart, node in enumerate(tail):
            if node != tail[dart ^ 1]:
                self.darts_at[node].append(dart)
        self.sides = [constraints.sides(dart) for dart in range(len(tail))]
        self.cells: list[Rectangle | None] = [constraints.cell(dart) for dart in range(len(tail))]
        self.has_cells = {tail[dart] for dart, cell in enumerate(self.cells) if cell}
        self.labelled = request.labelled_edges()
        self.groups_around = [constraints.groups_around(node) for node in range(node_count)]
        self.members: list[list[int]] = [[] for _ in constraints.groups]
        for node, groups in enumerate(self.groups_around):
            for group in groups:
                self.members[group].append(node)
        self.step_prices = _step_prices(request)
        self.crowding = [self._crowding(node, request) for node in range(node_count)]
        """For each node and axis, the price of two edges that leave one side along that axis."""
        self.likeness = Likeness(constraints.sketch.places) if constraints.sketch else None
        self._read_flow(request)

    def borders_between(self, u: int, v: int) -> int:
        ours, theirs = self.groups_around[u], self.groups_around[v]
        return 0 if ours == theirs else len(set(ours) ^ set(theirs))

    def parts(self) -> list[list[int]]:
        """The sets of nodes that can be drawn on their own."""
        joined = nx.utils.UnionFind(range(self.node_count))
        sketched = self.constraints.sketch.places if self.constraints.sketch else ()
        ends = zip(self.tail[::2], self.tail[1::2], strict=True)
        for nodes in (*ends, *self.members, *self.precedence.levels, *self.precedence.steps, sketched):
            joined.union(*nodes)
        return sorted(map(sorted, joined.to_sets()))

    def _crowding(self, node: int, request: Request) -> tuple[float, float]:
        degree = len(self.darts_at[node])
        if request.node_sizes is None:
            return (25, 25) if degree <= 4 else (16 / degree, 16 / degree)
        size, share = request.node_sizes[node], min(1, 4 / max(degree, 1))
        span = request.port_spans.get(node, 1)
        along_x, along_y = (
            share * min(40, 24 * request.edge_spacing / (side * span)) if side else prices.FAULT
            for side in size[::-1]
        )
        return along_x, along_y

    def _read_flow(self, request: Request) -> None:
        flow = self.constraints.flow
        self.precedence = precedence = find_precedence(self.tail, self.node_count, self.constraints)
        self.heading = flow.heading if flow else 0
        self.back: list[int | None] = [None] * len(self.tail)
        """The heading that each dart must not take."""
        for edge in precedence.forward:
            self.back[2 * edge], self.back[2 * edge + 1] = self.heading ^ 2, self.heading
        self.level_of = {node: level for level in precedence.levels for node in level}
        self.kept: dict[Order, float] = {}
        """The orders to keep once they hold, with the price of breaking them."""
        if flow:
            across = 0 if flow.heading & 1 else 3
            self.kept |= {_order(u, v, across): price for u, v, price in self._siblings()}
            self.kept |= {_order(*pair, across): prices.ROW_ORDER for pair in precedence.beside}
            self.kept |= {
                _order(*pair, flow.heading, n): prices.FAULT for pair, n in precedence.steps.items()
            }
        self.orders_at: list[list[tuple[Order, float]]] = [[] for _ in range(self.node_count)]
        for order, price in (*self.kept.items(), *self._leanings(request)):
            self.orders_at[order.low].append((order, price))
            self.orders_at[order.high].append((order, price))

    def _siblings(self) -> Iterator[tuple[int, int, float]]:
        """Children that follow each other closely in the order of the edges, unless a sketch places them."""
        parents = Counter(later for _, later in self.precedence.steps)
        for darts in self.darts_at if self.likeness is None else ():
            heads = list(dict.fromkeys(self.tail[d ^ 1] for d in darts if self.back[d] == self.heading ^ 2))
            for step in (1, 2):
                for u, v in zip(heads, heads[step:], strict=False):
                    yield u, v, prices.CHILD_ORDER / (step * parents[u] * parents[v])

    def _leanings(self, request: Request) -> Iterator[tuple[Order, float]]:
        flow = self.constraints.flow
        if flow:
            headings, edges = [flow.heading], [edge for edge, steps in flow.steps.items() if not steps]
        else:
            headings, edges = [] if self.likeness else list(request.leaning), list(range(len(self.tail) // 2))
        for heading in headings:
            for edge in edges:
                if (u := self.tail[2 * edge]) != (v := self.tail[2 * edge + 1]):
                    yield _order(u, v, heading), prices.LEANING / len(headings) ** 2


def _order(earlier: int, later: int, heading: int, steps: int = 0) -> Order:
    low, high = (later, earlier) if heading & 2 else (earlier, later)
    return Order(low, high, heading & 1, steps)


def _step_prices(request: Request) -> tuple[float, float]:
    """Wide nodes make the columns wider than the rows are high."""
    sizes = request.node_sizes or [(0, 0)]
    width, height = (fmean(sides) + request.spacing for sides in zip(*sizes, strict=True))
    ratio = min(3, max(1 / 3, width / height))
    if flow := request.constraints.flow:
        ratio *= 1 / _ALONG_FLOW if flow.heading & 1 else _ALONG_FLOW
    ratio = math.sqrt(ratio)
    return prices.STEP * ratio, prices.STEP / ratio
