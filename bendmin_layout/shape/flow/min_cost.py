# cython: overflowcheck=True
"""Minimum-cost flow with convex arc costs, made for warm restarts.

The searches solve thousands of small networks that differ in one arc or in eight units of supply.
Successive shortest paths repair such a change locally, and give a lower bound at every step.
All numbers are integers, so the bounds are exact.
"""

from __future__ import annotations

from collections.abc import Sequence

from ...model.clock import let_others_in
from ...model.flat import Heap, ints, resized
from .curve import BLOCKED, Curve

_BLOCKED = BLOCKED
_NONE = -1
_BATCH = 32
# Phases end when so few supplies or demands are left: some, and one more for every so many nodes.
_FEW = 12
_NODES_PER_SOURCE = 1000
# They also end when two of them leave more than this share of what was to be routed.
_SLOW = 0.9


class _Network:
    """What all copies of a flow share. Arc ``a`` has the residual arcs ``2a`` and ``2a + 1``."""

    def __init__(self, node_room: int) -> None:
        self.node_count = self.residual_count = self.search = 0
        self.first, self.last, self.degree = ints(node_room), ints(node_room), ints(node_room)
        self.origin, self.following = ints(4 * node_room), ints(4 * node_room)
        """The residual arcs that leave a node form a ring."""
        self.heap = Heap()

    def add_node(self) -> int:
        node = self.node_count
        if node == len(self.first):
            self.first, self.last = resized(self.first, 2 * node), resized(self.last, 2 * node)
            self.degree = resized(self.degree, 2 * node)
        self.node_count += 1
        return node

    def add_residual(self, node: int) -> None:
        arc = self.residual_count
        if arc == len(self.origin):
            self.origin, self.following = resized(self.origin, 2 * arc), resized(self.following, 2 * arc)
        self.residual_count += 1
        if self.degree[node]:
            self.following[self.last[node]] = arc
        else:
            self.first[node] = arc
        self.origin[arc], self.following[arc], self.last[node] = node, self.first[node], arc
        self.degree[node] += 1

    def begin_search(self) -> None:
        """A node's entries count only if it was `seen` in this `search`."""
        if not self.search:
            count = self.node_count
            self.seen, self.distance, self.via = ints(count), ints(count), ints(count)
            self.next_to_scan, self.unscanned = ints(count), ints(count)
            self.queue, self.sinks = ints(count + self.residual_count // _BATCH), ints(count)
        self.search += 1
        self.heap.size = self.queued = self.sink_count = 0

    def enqueue(self, node: int) -> None:
        self.queue[self.queued] = node
        self.queued += 1

    def reach(self, node: int, distance: int, via: int) -> None:
        self.seen[node], self.distance[node], self.via[node] = self.search, distance, via
        self.next_to_scan[node], self.unscanned[node] = self.first[node], self.degree[node]


class Flow:
    """A network with a flow that is optimal but for the supplies still to be routed.

    `value` is the dual objective: a lower bound on the cost, and the cost itself after `solve`.
    All nodes and arcs have to be there before the first `solve` or `copy`.
    """

    def __init__(self, supplies: Sequence[int]) -> None:
        room = 4 * len(supplies) + 8
        self.value = 0
        self.curves: list[Curve] = []
        self._network = _Network(room)
        self._excess, self._potential = ints(room), ints(room)
        self._units, self._marginal = ints(2 * room), ints(4 * room)
        self._unbalanced: list[int] = []
        for supply in supplies:
            self.add_node(supply)

    def add_node(self, supply: int) -> int:
        node = self._network.add_node()
        if node == len(self._excess):
            self._excess, self._potential = resized(self._excess, 2 * node), ints(2 * node)
        self._excess[node] = supply
        self._unbalanced.append(node)
        return node

    def add_arc(self, source: int, target: int, curve: Curve) -> int:
        network, arc = self._network, len(self.curves)
        if arc == len(self._units):
            self._units, self._marginal = resized(self._units, 2 * arc), resized(self._marginal, 4 * arc)
        network.add_residual(source)
        network.add_residual(target)
        self.curves.append(curve)
        self._set_units(arc, curve.rest)
        self._excess[source] -= curve.rest
        self._excess[target] += curve.rest
        self.value += curve.least
        return arc

    def copy(self) -> Flow:
        twin, nodes, arcs = Flow.__new__(Flow), self._network.node_count, len(self.curves)
        twin.value, twin._network = self.value, self._network
        twin.curves, twin._unbalanced = self.curves[:], self._unbalanced[:]
        twin._excess, twin._potential = resized(self._excess, nodes), resized(self._potential, nodes)
        twin._units, twin._marginal = resized(self._units, arcs), resized(self._marginal, 2 * arcs)
        return twin

    def units(self, arc: int) -> int:
        """The flow on an arc."""
        return self._units[arc]

    def differs_from(self, other: Flow) -> bool:
        arc = 0
        while arc < len(self.curves) and self._units[arc] == other._units[arc]:
            arc += 1
        return arc < len(self.curves)

    def add_supply(self, node: int, amount: int) -> None:
        if amount:
            self._excess[node] += amount
            self.value -= amount * self._potential[node]
            self._unbalanced.append(node)

    def set_curve(self, arc: int, curve: Curve) -> None:
        source, target = self._network.origin[2 * arc], self._network.origin[2 * arc + 1]
        old, former = self._units[arc], self.curves[arc]
        new = curve.settle(old, self._potential[target] - self._potential[source])
        self.value += curve.cost(new) - former.cost(old)
        self.curves[arc] = curve
        self._set_units(arc, new)
        self.add_supply(source, old - new)
        self.add_supply(target, new - old)

    def solve(self, most: int = BLOCKED) -> bool:
        """Route all supplies. False if that is impossible, or costs more than `most`."""
        if len(self._unbalanced) > _BATCH:
            # A repair stays local, and would gain nothing from searches of the whole network.
            if len(self._unbalanced) >= self._network.node_count:
                self._route_in_phases(most)
            self._put_long_faces_last()
        while self._unbalanced and self.value <= most:
            source = self._unbalanced[len(self._unbalanced) - 1]
            if self._excess[source] <= 0:
                self._unbalanced.pop()
            elif not self._augment(source):
                return False
        return self.value <= most

    def _put_long_faces_last(self) -> None:
        """By then the short ones have used up the demands that they alone can serve."""
        heap = self._network.heap
        heap.size = 0
        for node in self._unbalanced:
            if self._excess[node] > 0:
                heap.push(-self._network.degree[node], node)
        self._unbalanced = [heap.pop() for _ in range(heap.size)]

    def _route_in_phases(self, most: int) -> None:
        """While many nodes are out of balance, one search for all beats a search for each."""
        network, way = self._network, -1
        earlier = previous = _BLOCKED
        while self.value <= most:
            supplies = demands = left = 0
            for node in range(network.node_count):
                supplies += self._excess[node] > 0
                demands += self._excess[node] < 0
                left += max(0, self._excess[node])
            if (
                min(supplies, demands) <= _FEW + network.node_count // _NODES_PER_SOURCE
                or left > _SLOW * earlier
            ):
                break
            self._search_from_all(way)
            for index in range(network.queued - 1, -1, -1):
                node = network.queue[index]
                if self._excess[node] and (arc := network.via[node]) != _NONE:
                    self._push(arc, min(way * self._excess[node], self._capacity(arc)))
            way, earlier, previous = -way, previous, left
            let_others_in()
        self._unbalanced = [node for node in range(network.node_count) if self._excess[node] > 0]

    def _search_from_all(self, way: int) -> None:
        """Dijkstra's search from all supplies if `way` is -1, or backwards from all demands if it is 1.

        It updates the potentials, and leaves the nodes in the queue, nearest first.
        """
        network, heap, backwards = self._network, self._network.heap, way > 0
        network.begin_search()
        for node in range(network.node_count):
            if way * self._excess[node] < 0:
                network.reach(node, 0, _NONE)
                network.enqueue(node)
        radius = scanned = 0
        while scanned < network.queued:
            node = network.queue[scanned]
            scanned += 1
            self._lower(node, way * radius)
            arc = network.first[node]
            for _ in range(network.degree[node]):
                head, cost = network.origin[arc ^ 1], self._marginal[arc ^ backwards]
                if network.seen[head] != network.search and cost != _BLOCKED:
                    reach = cost + way * (self._potential[head] - self._potential[node])
                    if reach > radius:
                        heap.push(reach, arc)
                    else:
                        network.reach(head, radius, arc ^ backwards)
                        network.enqueue(head)
                arc = network.following[arc]
            while heap.size and scanned == network.queued:
                reach = heap.least_key()
                arc = heap.pop()
                head = network.origin[arc ^ 1]
                if network.seen[head] != network.search:
                    radius = reach
                    network.reach(head, radius, arc ^ backwards)
                    network.enqueue(head)
        for node in range(network.node_count):
            if network.seen[node] != network.search:
                self._lower(node, way * radius)

    def _augment(self, source: int) -> bool:
        """Push along shortest paths to the nearest demands. False if none can be reached."""
        network = self._network
        # A large supply serves several demands with one search.
        self._search(source, 1 + self._excess[source] // 8)
        for index in range(network.sink_count):
            node = sink = network.sinks[index]
            amount = min(self._excess[source], -self._excess[sink])
            while node != source and amount:
                arc = network.via[node]
                head, node = node, network.origin[arc]
                is_tight = self._marginal[arc] == self._potential[head] - self._potential[node]
                amount = min(amount, self._capacity(arc)) if is_tight else 0
            node = sink
            while node != source and amount:
                arc = network.via[node]
                node = network.origin[arc]
                self._push(arc, amount)
                if network.degree[node] > _BATCH:
                    # A long face serves its neighbours in turn, and must not start over for each.
                    network.first[node] = arc
        let_others_in()
        return network.sink_count > 0

    def _search(self, source: int, wanted: int) -> None:
        """Dijkstra's search, until the demands in `sinks` add up to `wanted`. It updates the potentials.

        Most arcs are tight. They skip the heap and go breadth first, which keeps paths short. A node
        with many arcs is scanned in batches, since the demand is mostly found long before their end.
        """
        network, heap = self._network, self._network.heap
        network.begin_search()
        network.reach(source, 0, _NONE)
        network.enqueue(source)
        radius = scanned = 0
        while wanted > 0 and (scanned < network.queued or heap.size):
            if scanned < network.queued:
                wanted = self._scan(network.queue[scanned], radius, wanted)
                scanned += 1
            else:
                reach = heap.least_key()
                node = heap.pop()
                if network.distance[node] == reach:
                    radius = reach
                    wanted -= self._arrive(node)
        for index in range(network.queued if radius else 0):
            node = network.queue[index]
            self._lower(node, radius - network.distance[node])
            network.distance[node] = radius

    def _scan(self, node: int, radius: int, wanted: int) -> int:
        """Follow a batch of the node's arcs. Returns how much demand is still wanted."""
        network, base = self._network, radius + self._potential[node]
        arc, count = network.next_to_scan[node], min(_BATCH, network.unscanned[node])
        for _ in range(count):
            if self._marginal[arc] != _BLOCKED:
                head = network.origin[arc ^ 1]
                reach = base + self._marginal[arc] - self._potential[head]
                if network.seen[head] != network.search or reach < network.distance[head]:
                    network.reach(head, reach, arc)
                    if reach > radius:
                        network.heap.push(reach, head)
                    elif (wanted := wanted - self._arrive(head)) <= 0:
                        return wanted
            arc = network.following[arc]
        network.next_to_scan[node] = arc
        network.unscanned[node] -= count
        if network.unscanned[node]:
            network.enqueue(node)
        return wanted

    def _arrive(self, node: int) -> int:
        """The node's distance is final. Returns its demand."""
        network = self._network
        network.enqueue(node)
        if self._excess[node] >= 0:
            return 0
        network.sinks[network.sink_count] = node
        network.sink_count += 1
        return -self._excess[node]

    def _lower(self, node: int, drop: int) -> None:
        self._potential[node] -= drop
        self.value += drop * self._excess[node]

    def _capacity(self, residual: int) -> int:
        curve = self.curves[residual >> 1]
        return curve.reach(self._units[residual >> 1], residual & 1 == 1)

    def _push(self, residual: int, amount: int) -> None:
        self._set_units(residual >> 1, self._units[residual >> 1] + (-amount if residual & 1 else amount))
        self._excess[self._network.origin[residual]] -= amount
        self._excess[self._network.origin[residual ^ 1]] += amount

    def _set_units(self, arc: int, units: int) -> None:
        curve = self.curves[arc]
        self._units[arc] = units
        self._marginal[2 * arc], self._marginal[2 * arc + 1] = (
            curve.slope_after(units),
            -curve.slope_after(units - 1),
        )
