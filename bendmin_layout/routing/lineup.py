"""One order of the nodes for each axis, in which every cluster is in one piece."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from heapq import heapify, heappop, heappush
from statistics import fmean
from typing import NamedTuple

import numpy as np

from ..model.plane import Point
from . import prices
from .rules import Rules

Keys = Mapping[int, float]

_SWEEPS = 100


class Lineup(NamedTuple):
    line_of: dict[int, int]
    """Only the nodes of a level share a line."""
    borders: dict[int, list[int]]
    """The two lines of each group."""


def wished_places(rules: Rules, nodes: Sequence[int], hint: Mapping[int, Point]) -> Iterator[list[Keys]]:
    """Ways to sort the nodes on each axis: by the hint, or else as in a tidy tree, and by barycentres."""
    if known := [node for node in nodes if node in hint]:
        places = {node: hint[node] for node in known}
        for node in known:
            for dart in rules.darts_at[node]:
                if (other := rules.tail[dart ^ 1]) not in places:
                    places[other] = places[node]
                    known.append(other)
        yield [{node: places.get(node, places[known[0]])[axis] for node in nodes} for axis in (0, 1)]
        return
    rank = rules.precedence.rank or dict.fromkeys(nodes, 0)
    heading = rules.heading if rules.constraints.flow else 3
    along = {node: rank[node] * (-1 if heading & 2 else 1) for node in nodes}

    def keys(order: list[int]) -> list[Keys]:
        across = {node: index * (1 if heading & 1 else -1) for index, node in enumerate(order)}
        return [across, along] if heading & 1 else [along, across]

    yield keys(order := _in_tree_order(rules, nodes, rank))
    yield keys(_by_barycentres(rules, order))


def line_up(rules: Rules, nodes: Sequence[int], keys: Keys, axis: int) -> Lineup:
    """Sort by the keys, as far as the flow allows. An item is a node, a level, or `~group`."""
    is_along = rules.constraints.flow is not None and axis == rules.heading & 1
    leaders: dict[tuple[int, tuple[int, ...]], int] = {}
    paths, held = {}, dict[int, list[int]]()
    contents: dict[int | None, dict[int, None]] = {}
    for node in nodes:
        groups, item = rules.groups_around[node], node
        if is_along and node in rules.level_of:
            item = leaders.setdefault((rules.level_of[node][0], groups), node)
        paths[node] = path = [*(~group for group in groups), item]
        for outer, inner in zip([None, *path], path, strict=False):
            contents.setdefault(outer, {})[inner] = None
            held.setdefault(inner, []).append(node)
    above: dict[int, list[int]] = {}
    for node in nodes:
        for order, price in rules.orders_at[node]:
            if price >= prices.ROW_ORDER and order.axis == axis and order.low == node:
                low, high = next(
                    (a, b) for a, b in zip(paths[node], paths[order.high], strict=False) if a != b
                )
                above.setdefault(low, []).append(high)
    key = {item: fmean([keys[node] for node in inside]) for item, inside in held.items()}
    lineup, pending, line = Lineup({}, {}), _sorted(list(contents[None]), key, above)[::-1], 0
    while pending:
        item, line = pending.pop(), line + 1
        if item >= 0:
            lineup.line_of.update(dict.fromkeys(held[item], line))
        elif ~item in lineup.borders:
            lineup.borders[~item].append(line)
        else:
            lineup.borders[~item] = [line]
            pending += [item, *reversed(_sorted(list(contents[item]), key, above))]
    return lineup


def _sorted(items: list[int], key: Keys, above: Mapping[int, list[int]]) -> list[int]:
    """In topological order. Clusters can make a cycle, which gives way at the item that waits for least."""
    waiting = Counter(other for item in items for other in above.get(item, ()))
    ready = [(key[item], item) for item in items if not waiting[item]]
    heapify(ready)
    done: dict[int, None] = {}
    while len(done) < len(items):
        if ready:
            item = heappop(ready)[1]
        else:
            item = min(
                (item for item in items if item not in done), key=lambda item: (waiting[item], key[item])
            )
        done[item] = None
        for other in above.get(item, ()):
            waiting[other] -= 1
            if not waiting[other] and other not in done:
                heappush(ready, (key[other], other))
    return list(done)


def _in_tree_order(rules: Rules, nodes: Sequence[int], rank: Mapping[int, int]) -> list[int]:
    """Along a spanning forest, with each node in the middle of its subtrees. A tree then gets no crossing."""
    order, seen = [], set()
    for root in sorted(nodes, key=rank.__getitem__):
        pending = [] if root in seen else [(root, False)]
        seen.add(root)
        while pending:
            node, is_due = pending.pop()
            if is_due:
                order.append(node)
                continue
            children = [
                other
                for other in dict.fromkeys(rules.tail[dart ^ 1] for dart in rules.darts_at[node])
                if other not in seen
            ]
            seen.update(children)
            steps = [(child, False) for child in children]
            steps.insert(len(steps) // 2, (node, True))
            pending += reversed(steps)
    return order


def _by_barycentres(rules: Rules, order: list[int]) -> list[int]:
    """Sort by the mean place of each node and its neighbours, again and again."""
    index = {node: at for at, node in enumerate(order)}
    pairs = [(index[node], index[rules.tail[dart ^ 1]]) for node in order for dart in rules.darts_at[node]]
    own, other = np.array([*pairs, *enumerate(range(len(order)))]).T
    places, counts = np.arange(len(order)), np.bincount(own)
    for _ in range(min(_SWEEPS, len(order))):
        places = (np.bincount(own, places[other]) / counts).argsort(kind="stable").argsort()
    return [order[at] for at in places.argsort()]
