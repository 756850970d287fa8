"""Orders of a container's items across its layers, in which few wires cross."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from heapq import heapify, heappop, heappush

from .layers import Container

_TREE_SWEEPS = 4
_LAYER_SWEEPS = 4


def orders(container: Container) -> Iterator[list[int]]:
    """From the one that follows the written order to the one that cares for crossings alone."""
    forest = _Forest(container)
    yield (order := forest.in_order())
    for _ in range(_TREE_SWEEPS):
        forest.sort_children(order)
        order = forest.in_order()
    yield order
    yield _by_barycentres(container, order)


def as_asked(container: Container, order: list[int]) -> list[int]:
    """The nearest order that keeps `beside`. A cycle gives way at the item that waits for least."""
    if not container.beside:
        return order
    later: dict[int, list[int]] = {}
    position = {item: index for index, item in enumerate(order)}
    for u, v in container.beside:
        later.setdefault(position[u], []).append(position[v])
    waiting = Counter(position[v] for _, v in container.beside)
    ready = [index for index in range(len(order)) if not waiting[index]]
    heapify(ready)
    done: dict[int, None] = {}
    while len(done) < len(order):
        index = heappop(ready) if ready else min((waiting[at], at) for at in waiting if at not in done)[1]
        done[index] = None
        for other in later.get(index, ()):
            waiting[other] -= 1
            if not waiting[other] and other not in done:
                heappush(ready, other)
    return [order[index] for index in done]


class _Forest:
    """A spanning forest of short wires. With each item in the middle of its subtrees, those do not cross."""

    def __init__(self, container: Container) -> None:
        self._neighbours, layer = container.neighbours, container.layer
        self._children: dict[int | None, list[int]] = {None: []}
        self._parent: dict[int, int | None] = {}
        """Each item comes after its parent."""
        for root in sorted(layer, key=layer.__getitem__):
            waiting: list[tuple[int, bool, int, int, int | None]] = [(0, False, 0, root, None)]
            count = 0
            while waiting:
                *_, item, parent = heappop(waiting)
                if item not in self._parent:
                    self._parent[item], self._children[item] = parent, []
                    self._children[parent].append(item)
                    for other in self._neighbours[item]:
                        if other not in self._parent:
                            span, count = layer[other] - layer[item], count + 1
                            heappush(waiting, (abs(span), span < 0, count, other, item))
        self._layer = layer
        self._put_rows_in_order(container)

    def in_order(self) -> list[int]:
        order, pending = [], [(root, False) for root in reversed(self._children[None])]
        while pending:
            item, is_due = pending.pop()
            if is_due:
                order.append(item)
                continue
            children = self._children[item]
            steps = [(child, False) for child in children]
            later = [at for at, child in enumerate(children) if self._layer[child] > self._layer[item]]
            steps.insert(later[len(later) // 2] if later else len(steps) // 2, (item, True))
            pending += reversed(steps)
        return order

    def sort_children(self, order: list[int]) -> None:
        """By where the wires that are not in the forest lead from each subtree."""
        position = {item: index for index, item in enumerate(order)}
        total, count = dict.fromkeys(self._children, 0), dict.fromkeys(self._children, 0)
        for item, parent in reversed(self._parent.items()):
            for other in self._neighbours[item]:
                if other != parent and self._parent[other] != item:
                    total[item] += position[other] - position[item]
                    count[item] += 1
            total[parent] += total[item]
            count[parent] += count[item]
        for children in self._children.values():
            children.sort(key=lambda child: position[child] + total[child] / (count[child] + 0.1))

    def _put_rows_in_order(self, container: Container) -> None:
        """The items of a row change places among themselves."""
        following = dict(container.in_order)
        for first in following.keys() - following.values():
            row = [first]
            while row[-1] in following and len(row) <= len(following):
                row.append(following[row[-1]])
            parent = self._parent[row[len(row) // 2]]
            members = dict.fromkeys(item for item in row if self._parent[item] == parent)
            in_turn = iter(members)
            self._children[parent] = [
                next(in_turn) if each in members else each for each in self._children[parent]
            ]


def _by_barycentres(container: Container, order: list[int]) -> list[int]:
    """Down and up in turn, the items of a layer take its places by those of their neighbours behind."""
    layer, position = container.layer, {item: index for index, item in enumerate(order)}
    layers: dict[int, list[int]] = {}
    for item in order:
        layers.setdefault(layer[item], []).append(item)

    def barycentre(item: int, way: int) -> float:
        behind = [
            position[other] for other in container.neighbours[item] if (layer[item] - layer[other]) * way > 0
        ]
        return sum(behind) / len(behind) if behind else position[item]

    for sweep in range(_LAYER_SWEEPS + 1):
        way = -1 if sweep & 1 else 1
        for number in sorted(layers, reverse=way < 0):
            items = layers[number]
            places = [position[item] for item in items]
            items.sort(key=lambda item: barycentre(item, way))
            position.update(zip(items, places, strict=True))
    return sorted(order, key=position.__getitem__)
