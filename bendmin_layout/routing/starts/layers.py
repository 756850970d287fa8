"""Layers for the contents of each cluster, and of the whole part.

An *item* is a node, or ``~group`` for a cluster, which counts as one node among its siblings. The part as a
whole is the container None.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from ...metrics.tension import shorten
from ...model.constraints import Constraints
from .. import prices
from ..rules.feedback import order_with_few_back_arcs
from ..rules.parts import Part
from ..rules.relations import across
from ..rules.unions import joined

Pair = tuple[int, int]


@dataclass
class Container:
    neighbours: dict[int, list[int]] = field(default_factory=dict)
    """For each item, in the order of the wires."""
    arcs: Counter[Pair] = field(default_factory=Counter)
    """The first item belongs in an earlier layer."""
    levels: list[Pair] = field(default_factory=list)
    rows: list[Pair] = field(default_factory=list)
    beside: list[Pair] = field(default_factory=list)
    """The first item has to come first across the layers."""
    in_order: list[Pair] = field(default_factory=list)
    """It should."""
    layer: dict[int, int] = field(default_factory=dict)


class Layers:
    def __init__(self, part: Part, constraints: Constraints) -> None:
        self.paths = {node: [*(~group for group in part.groups_around[node]), node] for node in part.nodes}
        """The items that hold each node, outermost first."""
        self.containers: dict[int | None, Container] = {None: Container()}
        self.containers |= {~group: Container() for group in part.groups}
        for node in sorted(part.nodes):
            for outer, inner in pairwise([None, *self.paths[node]]):
                assert inner is not None
                self.containers[outer].neighbours.setdefault(inner, [])
        for wire in part.wires:
            if wire.start.node != wire.end.node:
                container, (u, v) = self._where_apart(wire.start.node, wire.end.node)
                container.neighbours[u].append(v)
                container.neighbours[v].append(u)
        self.heading = constraints.flow.heading if constraints.flow else self._follow_ports(part)
        self._read_relations(part)
        for container in self.containers.values():
            container.layer = (
                _by_arcs(container)
                if container.arcs or constraints.flow
                else _by_distance(container, constraints.bars)
            )

    def mean_of_items(self, values: Mapping[int, float]) -> dict[int, float]:
        """From a value for each node."""
        held: dict[int, list[float]] = {}
        for node, path in self.paths.items():
            for item in path:
                held.setdefault(item, []).append(values[node])
        return {item: sum(each) / len(each) for item, each in held.items()}

    def _where_apart(self, u: int, v: int) -> tuple[Container, Pair]:
        ours, theirs, depth = self.paths[u], self.paths[v], 0
        while ours[depth] == theirs[depth]:
            depth += 1
        return self.containers[ours[depth - 1] if depth else None], (ours[depth], theirs[depth])

    def _follow_ports(self, part: Part) -> int:
        """If most wires run between ports that face each other along one axis, that serves as a flow."""
        facing = [
            wire
            for wire in part.wires
            if len(wire.start.sides) == 1
            and wire.end.sides == (wire.start.sides[0] ^ 2,)
            and wire.start.node != wire.end.node
        ]
        for heading in (0, 3):
            along = [wire for wire in facing if not (wire.start.sides[0] ^ heading) & 1]
            if 2 * len(along) > len(part.wires):
                for start, end, _, _ in along:
                    container, pair = self._where_apart(start.node, end.node)
                    container.arcs[pair if start.sides[0] == heading else (pair[1], pair[0])] += 1
                return heading
        return 3

    def _read_relations(self, part: Part) -> None:
        for node, other, axis, (below, _, above), steps, is_kept in part.relations:
            container, pair = self._where_apart(node, other)
            heading = self.heading if axis == self.heading & 1 else across(self.heading)
            pair = (pair[1], pair[0]) if heading & 2 else pair
            if steps:
                container.arcs[pair] += 1
            elif heading == self.heading:
                if below:
                    (container.levels if below == prices.FAULT else container.rows).append(pair)
            elif is_kept and above in (prices.LEVEL_ORDER, prices.FIXED_ORDER):
                container.beside.append(pair)
            elif above == prices.ROW_ORDER:
                container.in_order.append(pair)


def _by_arcs(container: Container) -> dict[int, int]:
    """With the least total length of the arcs. Rows give way to a cycle, which clusters can make."""
    for ties in (container.levels + container.rows, container.levels):
        unit = {item: item for item in container.neighbours}
        for members in joined(pair for pair in ties if min(pair) >= 0):
            unit |= dict.fromkeys(members, members[0])
        arcs = Counter[Pair]()
        for (u, v), count in container.arcs.items():
            arcs[unit[u], unit[v]] += count
        order = order_with_few_back_arcs(
            [*dict.fromkeys(unit.values())], {a: n for a, n in arcs.items() if a[0] != a[1]}
        )
        index = {item: at for at, item in enumerate(order)}
        forward = {(index[u], index[v]): count for (u, v), count in arcs.items() if index[u] < index[v]}
        if len(forward) == len(arcs) or not container.rows:
            break
    place, pull = [0] * len(order), [0] * len(order)
    for (low, high), count in sorted(forward.items()):
        place[high] = max(place[high], place[low] + 1)
        pull[low] += count
        pull[high] -= count
    shorten(place, dict.fromkeys(forward, 1), pull)
    return {item: place[index[each]] for item, each in unit.items()}


def _by_distance(container: Container, bars: frozenset[int]) -> dict[int, int]:
    """From the first bar of each component, or else its first item."""
    layer: dict[int, int] = {}
    for root in sorted(container.neighbours, key=lambda item: item not in bars):
        reached = [] if root in layer else [root]
        layer.setdefault(root, 0)
        for item in reached:
            for other in container.neighbours[item]:
                if other not in layer:
                    layer[other] = layer[item] + 1
                    reached.append(other)
    return layer
