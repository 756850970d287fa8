"""Minimum-cost flow with convex arc costs, made for warm restarts.

The searches solve thousands of small networks that differ in one arc or in eight units of supply.
Successive shortest paths repair such a change locally, and give a lower bound at every step.
All numbers are integers, so the bounds are exact.
"""

from __future__ import annotations

import copy
from bisect import bisect_left, bisect_right
from collections import deque
from collections.abc import Collection, Iterator, Sequence
from heapq import heappop, heappush
from itertools import compress, islice

FAR = 1 << 28
"""A flow value beyond any that occurs: the end of an unbounded arc."""

_BLOCKED = 1 << 90
_BATCH = 32
# Phases end when so few supplies or demands are left: some, and one more for every so many nodes.
_FEW = 12
_NODES_PER_SOURCE = 1000
# They also end when two of them leave more than this share of what was to be routed.
_SLOW = 0.9


class Curve:
    """A convex, piecewise linear cost: `slopes[i]` a unit between `breaks[i]` and `breaks[i + 1]`.

    `least` is its minimum. The flow has to stay between the first and the last break.
    """

    __slots__ = ("_values", "breaks", "least", "marginals", "rest", "slopes")

    def __init__(self, breaks: Sequence[int], slopes: Sequence[int], least: int = 0) -> None:
        self.breaks, self.least = breaks, least
        self.slopes = (-_BLOCKED, *slopes, _BLOCKED)
        values = [0]
        for index, slope in enumerate(slopes):
            values.append(values[-1] + slope * (breaks[index + 1] - breaks[index]))
        shift = least - min(values)
        self._values = [value + shift for value in values]
        self.rest = self.settle(0, 0)
        self.marginals = self.marginals_at(self.rest)

    def __call__(self, flow: int) -> int:
        piece = bisect_right(self.breaks, flow)
        return self._values[piece - 1] + self.slopes[piece] * (flow - self.breaks[piece - 1])

    def settle(self, flow: int, price: int) -> int:
        """The flow nearest to `flow` that minimises the cost less `price` a unit."""
        low = self.breaks[bisect_left(self.slopes, price) - 1]
        high = self.breaks[bisect_right(self.slopes, price) - 1]
        return max(low, min(flow, high))

    def marginals_at(self, flow: int) -> tuple[int, int]:
        """The cost of one unit more, and of one unit less."""
        return self.slopes[bisect_right(self.breaks, flow)], -self.slopes[bisect_left(self.breaks, flow)]


def pinned(flow: int) -> Curve:
    return Curve((flow,), ())


FREE = Curve((-FAR, FAR), (0,))
UNIT = Curve((0, 1), (0,))


class Flow:
    """A network with a flow that is optimal but for the supplies still to be routed.

    `value` is the dual objective: a lower bound on the cost, and the cost itself after `solve`.
    Arc ``a`` has the residual arcs ``2a`` and ``2a + 1``.
    """

    def __init__(self, supplies: Sequence[int]) -> None:
        self.value = 0
        self.flow: list[int] = []
        self.curves: list[Curve] = []
        self.potential = [0] * len(supplies)
        self._excess = list(supplies)
        self._leaving: list[deque[tuple[int, int]]] = [deque() for _ in supplies]
        self._origin: list[int] = []
        self._marginal: list[int] = []
        self._unbalanced = list(range(len(supplies)))

    def add_node(self, supply: int = 0) -> int:
        node = len(self._excess)
        self._excess.append(supply)
        self.potential.append(0)
        self._leaving.append(deque())
        self._unbalanced.append(node)
        return node

    def add_arc(self, source: int, target: int, curve: Curve) -> int:
        """Add an arc. All arcs have to be there before the first `solve` or `copy`."""
        arc = len(self.flow)
        self._leaving[source].append((2 * arc, target))
        self._leaving[target].append((2 * arc + 1, source))
        self._origin += (source, target)
        self._marginal += curve.marginals
        self.curves.append(curve)
        self.flow.append(curve.rest)
        self._excess[source] -= curve.rest
        self._excess[target] += curve.rest
        self.value += curve.least
        return arc

    def copy(self) -> Flow:
        twin = copy.copy(self)
        twin.flow, twin.curves, twin.potential = self.flow[:], self.curves[:], self.potential[:]
        twin._excess, twin._marginal, twin._unbalanced = (
            self._excess[:],
            self._marginal[:],
            self._unbalanced[:],
        )
        return twin

    def add_supply(self, node: int, amount: int) -> None:
        self._excess[node] += amount
        self.value -= amount * self.potential[node]
        self._unbalanced.append(node)

    def set_curve(self, arc: int, curve: Curve) -> None:
        source, target = self._origin[2 * arc : 2 * arc + 2]
        old = self.flow[arc]
        new = curve.settle(old, self.potential[target] - self.potential[source])
        self.value += curve(new) - self.curves[arc](old)
        self.curves[arc], self.flow[arc] = curve, new
        self._marginal[2 * arc : 2 * arc + 2] = curve.marginals_at(new)
        self.add_supply(source, old - new)
        self.add_supply(target, new - old)

    def solve(self, most: int = _BLOCKED) -> bool:
        """Route all supplies. False if that is impossible, or costs more than `most`."""
        excess, unbalanced = self._excess, self._unbalanced
        if len(unbalanced) > _BATCH:
            # A repair stays local, and would gain nothing from searches of the whole network.
            if len(unbalanced) >= len(excess):
                self._route_in_phases(most)
            # Long faces come last, when the short ones have used up the demands that they alone can serve.
            unbalanced.sort(key=lambda node: -len(self._leaving[node]))
        while unbalanced and self.value <= most:
            source = unbalanced[-1]
            if excess[source] <= 0:
                unbalanced.pop()
            elif not self._augment(source):
                return False
        return self.value <= most

    def _route_in_phases(self, most: int) -> None:
        """While many nodes are out of balance, one search for all beats a search for each."""
        excess, origin, way = self._excess, self._origin, -1
        few, left = _FEW + len(excess) // _NODES_PER_SOURCE, [FAR, FAR]
        while self.value <= most:
            unbalanced = list(filter(None, excess))
            sources = sum([amount > 0 for amount in unbalanced])
            left.append(sum(map(abs, unbalanced)))
            if min(sources, len(unbalanced) - sources) <= few or left[-1] > _SLOW * left[-3]:
                break
            for node, arc in reversed(self._search_from_all(way).items()):
                if excess[node]:
                    amount = self._push([arc], way * excess[node])
                    excess[origin[arc]] -= amount
                    excess[origin[arc ^ 1]] += amount
            way = -way
        self._unbalanced[:] = [node for node, amount in enumerate(excess) if amount > 0]

    def _search_from_all(self, way: int) -> dict[int, int]:
        """Dijkstra's search from all supplies if `way` is -1, or backwards from all demands if it is 1.

        It updates the potentials. Returns the arc by which each other node was reached, nearest first.
        """
        excess, potential, marginal = self._excess, self.potential, self._marginal
        order = [node for node, amount in enumerate(excess) if way * amount < 0]
        is_new = [way * amount >= 0 for amount in excess]
        via, heap = dict[int, int](), list[tuple[int, int, int]]()
        radius, backwards = 0, way > 0
        for node in order:
            potential[node] = base = potential[node] - way * radius
            self.value += way * radius * excess[node]
            for arc, head in self._leaving[node]:
                if is_new[head] and (cost := marginal[arc ^ backwards]) != _BLOCKED:
                    if (reach := cost + way * (potential[head] - base)) > radius:
                        heappush(heap, (reach, head, arc ^ backwards))
                    else:
                        is_new[head], via[head] = False, arc ^ backwards
                        order.append(head)
            while heap and node == order[-1]:
                reach, head, arc = heappop(heap)
                if is_new[head]:
                    is_new[head], via[head], radius = False, arc, reach
                    order.append(head)
        for node in compress(range(len(excess)), is_new):
            potential[node] -= way * radius
            self.value += way * radius * excess[node]
        return via

    def _augment(self, source: int) -> bool:
        """Push along shortest paths to the nearest demands. False if none can be reached."""
        excess, potential, marginal, origin = self._excess, self.potential, self._marginal, self._origin
        # A large supply serves several demands with one search.
        sinks, via = self._search(source, wanted=1 + excess[source] // 8)
        for sink in sinks:
            path, node = [], sink
            while node != source:
                arc, head, node = via[node], node, origin[via[node]]
                if marginal[arc] != potential[head] - potential[node]:
                    break
                path.append(arc)
                if len(arcs := self._leaving[node]) > _BATCH and sink == sinks[-1]:
                    # A long face serves its neighbours in turn, and must not start over for each.
                    arcs.rotate(-arcs.index((arc, head)))
            else:
                amount = self._push(path, min(excess[source], -excess[sink]))
                excess[source] -= amount
                excess[sink] += amount
        return bool(sinks)

    def _search(self, source: int, wanted: int) -> tuple[list[int], dict[int, int]]:
        """Dijkstra's search, until the demands found add up to `wanted`. It updates the potentials.

        Returns those nodes, and the arc by which each node was reached.

        Most arcs are tight. They skip the heap and go breadth first, which keeps paths short. A node
        with many arcs is scanned in batches, since the demand is mostly found long before their end.
        """
        excess, potential, marginal, leaving = self._excess, self.potential, self._marginal, self._leaving
        distance, via = {source: 0}, dict[int, int]()
        queue, heap = [source], list[tuple[int, int]]()
        unfinished: dict[int, Iterator[tuple[int, int]]] = {}
        sinks: list[int] = []
        radius = scanned = 0
        while wanted > 0:
            if scanned == len(queue):
                while heap and heap[0][0] != distance[heap[0][1]]:
                    heappop(heap)
                if not heap:
                    break
                radius, node = heappop(heap)
                queue.append(node)
                if excess[node] < 0:
                    sinks.append(node)
                    if (wanted := wanted + excess[node]) <= 0:
                        break
            node = queue[scanned]
            scanned += 1
            arcs: Collection[tuple[int, int]] = leaving[node]
            if len(arcs) > _BATCH:
                arcs = list(islice(unfinished.setdefault(node, iter(arcs)), _BATCH))
            base = radius + potential[node]
            for arc, head in arcs:
                cost = marginal[arc]
                if cost == _BLOCKED:
                    continue
                reach = base + cost - potential[head]
                if head not in distance or reach < distance[head]:
                    distance[head], via[head] = reach, arc
                    if reach > radius:
                        heappush(heap, (reach, head))
                        continue
                    queue.append(head)
                    if excess[head] < 0:
                        sinks.append(head)
                        if (wanted := wanted + excess[head]) <= 0:
                            break
            if unfinished and arcs and node in unfinished:
                queue.append(node)
        if radius:
            for node in set(queue) if unfinished else queue:
                drop = radius - distance[node]
                potential[node] -= drop
                self.value += drop * excess[node]
        return sinks, via

    def _push(self, path: list[int], amount: int) -> int:
        """Send up to `amount` along residual arcs, as far as their marginal costs hold."""
        flows, curves, marginal = self.flow, self.curves, self._marginal
        for residual in path:
            if amount == 1:
                break
            flow, breaks = flows[residual >> 1], curves[residual >> 1].breaks
            if residual & 1:
                amount = min(amount, flow - breaks[bisect_left(breaks, flow) - 1])
            else:
                amount = min(amount, breaks[bisect_right(breaks, flow)] - flow)
        for residual in path:
            arc = residual >> 1
            flows[arc] += -amount if residual & 1 else amount
            marginal[2 * arc], marginal[2 * arc + 1] = curves[arc].marginals_at(flows[arc])
        return amount
