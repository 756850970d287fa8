"""The order in which missing nodes are added to a grid."""

from __future__ import annotations

from ...model.flat import Dice, Heap, ints
from .grid import Grid

# Urges are counted in hundredths of a wire to a placed node.
_TIE = 100
# The next node is looked for among so many of the last one's cluster.
_MOST_IN_CLUSTER = 300


class Growth:
    """Next comes a node with many wires to those that are placed, if possible in the same cluster."""

    def __init__(self, grid: Grid, dice: Dice) -> None:
        self._grid, self._tables, self._dice, self._heap = grid, grid.tables, dice, Heap()
        self._ties, self._whim = ints(self._tables.node_count), ints(self._tables.node_count)
        self._last = self._loyalty = 0

    def begin(self) -> None:
        self._heap.size, self._last = 0, -1
        # With the larger value, each cluster is finished before the next.
        self._loyalty = (2 + 6 * self._dice.below(2)) * _TIE

    def add(self, node: int) -> None:
        """Each node that is missing."""
        tables = self._tables
        self._ties[node] = 0
        for index in range(tables.first_dart[node], tables.first_dart[node + 1]):
            self._ties[node] += self._grid.has_node(tables.tail[tables.darts[index] ^ 1])
        # Nodes with several wires have the least choice, so they go before the leaves.
        self._whim[node] = self._dice.below(3 * _TIE // 2) + _TIE * (tables.degree(node) > 1)
        self._heap.push(-self._urge(node), node)

    def next_node(self) -> int:
        """It has to be placed before the next call. At the end it is -1."""
        tables, grid, last = self._tables, self._grid, self._last
        if last >= 0:
            self._tie_neighbours(last)
        best = -1
        while self._heap.size and (best < 0 or grid.has_node(best)):
            best = self._heap.pop()
        if best < 0 or grid.has_node(best):
            return -1
        self._last = best
        if last >= 0 and tables.home[last] >= 0:
            self._stay_in_cluster(tables.home[last])
        if self._last != best:
            self._heap.push(-self._urge(best), best)
        return self._last

    def _tie_neighbours(self, node: int) -> None:
        tables = self._tables
        for index in range(tables.first_dart[node], tables.first_dart[node + 1]):
            other = tables.tail[tables.darts[index] ^ 1]
            if not self._grid.has_node(other):
                self._ties[other] += 1
                self._heap.push(-self._urge(other), other)

    def _stay_in_cluster(self, group: int) -> None:
        tables = self._tables
        start, to_beat = tables.group_start[group], self._urge(self._last) - self._loyalty
        for node in range(start, min(tables.group_end[group], start + _MOST_IN_CLUSTER)):
            if not self._grid.has_node(node) and self._urge(node) > to_beat:
                self._last, to_beat = node, self._urge(node)

    def _urge(self, node: int) -> int:
        ties = self._ties[node]
        return self._whim[node] + (_TIE * (3 + min(ties, 3)) if ties else 0)
