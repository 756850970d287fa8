"""The order in which nodes are added to a grid."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Collection, Iterator
from heapq import heappop, heappush

from .grid import Grid
from .rules import Rules

# How much it counts to stay in a cluster. With the larger value, each is finished before the next.
_SAME_CLUSTER = 2, 8


def in_building_order(
    grid: Grid, nodes: Collection[int], rng: random.Random, by_flow: bool = False
) -> Iterator[int]:
    """Next comes a node with many edges to those that are placed, if possible in the same cluster.

    `by_flow` is for an empty grid. Then no node has to fit in between an earlier and a later one.
    """
    rules = grid.rules
    ties = {
        node: sum(rules.tail[dart ^ 1] in grid.places for dart in rules.darts_at[node])
        for node in sorted(nodes)
    }
    # Nodes with several edges have the least choice, so they go before the leaves.
    urge = {node: 1.5 * rng.random() + (len(rules.darts_at[node]) > 1) for node in ties}
    chains = _Chains(rules) if by_flow else None
    queues: dict[object, list[tuple[float, int]]] = {}

    def offer(node: int) -> None:
        entry = -(min(ties[node], 3) + 3 * (ties[node] > 0) + urge[node]), node
        for key in (None, rules.groups_around[node]):
            heappush(queues.setdefault(key, []), entry)

    def best_in(key: object, bonus: float) -> list[tuple[float, int]]:
        queue = queues.get(key, [])
        while queue and (queue[0][1] not in ties or (chains and chains.has_to_wait(queue[0][1]))):
            heappop(queue)
        return [(rank - bonus, node) for rank, node in queue[:1]]

    for node in ties:
        offer(node)
    loyalty = rng.choice(_SAME_CLUSTER)
    groups = rules.groups_around[rng.choice(list(ties))] if ties else ()
    while ties:
        _, node = min(best_in(None, 0) + best_in(groups, loyalty if groups else 0))
        del ties[node]
        groups, others = rules.groups_around[node], [rules.tail[dart ^ 1] for dart in rules.darts_at[node]]
        for other in others:
            if other in ties:
                ties[other] += 1
        for other in others + (chains.place(node) if chains else []):
            if other in ties:
                offer(other)
        yield node


class _Chains:
    """Keeps the placed nodes convex: with the two ends of a chain of orders, all of it is placed."""

    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._reached: tuple[set[int], set[int]] = set(), set()
        """The nodes that lie beyond a placed one, upwards and downwards."""
        self._waits_for = Counter[int]()

    def has_to_wait(self, node: int) -> bool:
        return self._waits_for[node] > 0

    def place(self, node: int) -> list[int]:
        """Returns the nodes that have waited for it."""
        freed = []
        for end, reached in enumerate(self._reached):
            pending = [] if node in reached else [node]
            reached.add(node)
            for each in pending:
                for other in self._next(each, end):
                    self._waits_for[other] += 1
                    if other not in reached:
                        reached.add(other)
                        pending.append(other)
            freed += self._next(node, end)
        self._waits_for.subtract(freed)
        return freed

    def _next(self, node: int, end: int) -> list[int]:
        return [
            order[1 - end] for order, _ in self._rules.orders_at[node] if order.steps and order[end] == node
        ]
