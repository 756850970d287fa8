"""Which nodes and wires a move takes out."""

from __future__ import annotations

from ...model.flat import Dice, ints
from ..prices import BEND
from .ledger import Ledger

_MOST_NODES = 40
# A move goes on to one more node with this chance.
_GOES_ON = 0.55


class Move:
    def __init__(self, ledger: Ledger, dice: Dice) -> None:
        self._ledger, self._tables, self._grid, self._dice = ledger, ledger.tables, ledger.grid, dice
        self.nodes, self.wires = ints(_MOST_NODES), ints(_MOST_NODES)
        """The wires of the nodes go with them, and are not listed."""
        self.node_count = self.wire_count = 0
        self._has_nets = any(self._tables.is_in_net)
        self._chosen_in, self._number = ints(self._tables.node_count), 0

    def choose(self) -> None:
        tables, dice, seed, size = self._tables, self._dice, self._seed(), 1
        self.wire_count, kind = 0, dice.fraction()
        self._start_with(seed)
        while size < _MOST_NODES and dice.fraction() < _GOES_ON:
            size += 1
        if kind < 0.12 and tables.home[seed] >= 0:
            self._take_cluster(seed)
        elif 0.08 < kind < 0.2:
            self._take_row()
        elif kind < 0.45 and tables.degree(seed):
            self._take_branch(seed, min(4 * size, _MOST_NODES - 1))
        elif kind < 0.55:
            self._take_nearest(seed, size)
        elif kind < (0.75 if self._has_nets else 0.6) and tables.degree(seed):
            self._take_wires(seed, size)
        else:
            self._take_neighbours(size)
        # A leaf that stayed would hold its neighbour in place.
        if dice.fraction() < 0.8:
            self._take_leaves()
        self._ledger.effort.spend(60)

    def size(self) -> int:
        """About the number of its wires. One that is only routed again counts a third."""
        darts = 0
        for index in range(self.node_count):
            darts += self._tables.degree(self.nodes[index])
        return (self.wire_count + 2 * darts) // 3

    def _seed(self) -> int:
        """Of a few nodes, the one with the most flaws is the likeliest to be out of place."""
        seed, most = 0, -1.0
        for _ in range(1 + self._dice.below(1 + self._dice.below(8))):
            node = self._dice.below(self._tables.node_count)
            if (unrest := self._unrest(node)) > most:
                seed, most = node, unrest
        return seed

    def _unrest(self, node: int) -> float:
        ledger, tables, flaws = self._ledger, self._tables, 0.0
        for index in range(tables.first_dart[node], tables.first_dart[node + 1]):
            flaws += ledger.wire_flaws[tables.darts[index] >> 1]
        for relation in range(tables.first_relation[node], tables.first_relation[node + 1]):
            order = ledger.order(node, tables.related[relation], tables.relation_axis[relation])
            flaws += tables.relation_prices[3 * relation + 1 + order]
        ledger.effort.spend(
            5 + tables.degree(node) + tables.first_relation[node + 1] - tables.first_relation[node]
        )
        return min(flaws / (tables.degree(node) + 1), 10 * BEND)

    def _start_with(self, node: int) -> None:
        self._number, self.node_count = self._number + 1, 0
        self._take(node)

    def _take(self, node: int) -> None:
        if self._chosen_in[node] != self._number and self.node_count < _MOST_NODES:
            self._chosen_in[node], self.nodes[self.node_count] = self._number, node
            self.node_count += 1

    def _any_dart(self, node: int) -> int:
        tables = self._tables
        return tables.darts[tables.first_dart[node] + self._dice.below(tables.degree(node))]

    def _worse_dart(self, node: int) -> int:
        one, other = self._any_dart(node), self._any_dart(node)
        return one if self._ledger.wire_flaws[one >> 1] >= self._ledger.wire_flaws[other >> 1] else other

    def _take_cluster(self, seed: int) -> None:
        tables, group = self._tables, self._tables.home[seed]
        while tables.parent[group] >= 0 and not self._dice.below(3):
            group = tables.parent[group]
        if tables.group_end[group] - tables.group_start[group] <= _MOST_NODES:
            for node in range(tables.group_start[group], tables.group_end[group]):
                self._take(node)

    def _take_row(self) -> None:
        """The nodes that want to be level with the first."""
        tables, done = self._tables, 0
        while done < self.node_count:
            node, done = self.nodes[done], done + 1
            for relation in range(tables.first_relation[node], tables.first_relation[node + 1]):
                if not tables.relation_prices[3 * relation + 1]:
                    self._take(tables.related[relation])

    def _take_branch(self, seed: int, most: int) -> None:
        """The nodes on one side of a wire, if they are few, or else those nearest to it."""
        dart = self._worse_dart(seed) ^ self._dice.below(2)
        if not (self._take_behind(dart, most) or self._take_behind(dart ^ 1, most)):
            self._take_behind(dart, most // 4)

    def _take_behind(self, dart: int, most: int) -> bool:
        """Returns whether that is all of them."""
        tables, done = self._tables, 0
        self._start_with(tables.tail[dart])
        while done < self.node_count:
            node, done = self.nodes[done], done + 1
            for index in range(tables.first_dart[node], tables.first_dart[node + 1]):
                other = tables.tail[tables.darts[index] ^ 1]
                if other != tables.tail[dart ^ 1] and self._chosen_in[other] != self._number:
                    if self.node_count >= most:
                        return False
                    self._take(other)
        return True

    def _take_nearest(self, seed: int, size: int) -> None:
        """Those in a square that holds about so many in a dense drawing."""
        tables, places, radius = self._tables, self._grid.places, 1
        while radius * radius < size:
            radius += 1
        radius *= self._ledger.board.pitch
        for node in range(tables.node_count):
            dx, dy = places[2 * node] - places[2 * seed], places[2 * node + 1] - places[2 * seed + 1]
            if -radius <= dx <= radius and -radius <= dy <= radius and self.node_count <= size:
                self._take(node)
        self._ledger.effort.spend(tables.node_count // 2)

    def _take_wires(self, seed: int, size: int) -> None:
        """One of the node's wires with those that cross it, and some more of the node's."""
        tables, grid, wire = self._tables, self._grid, self._worse_dart(seed) >> 1
        self.node_count, self.wires[0], self.wire_count = 0, wire, 1
        if tables.is_in_net[wire] and self._dice.below(3):
            self._take_net(wire)
        if self._ledger.wire_flaws[wire] >= tables.crossing:
            for other in range(tables.wire_count):
                if self.wire_count < size + 1 < _MOST_NODES and self._cross(wire, other):
                    self.wires[self.wire_count], self.wire_count = other, self.wire_count + 1
            self._ledger.effort.spend(4 * tables.wire_count * grid.count[wire])
        while self.wire_count < size:
            self.wires[self.wire_count], self.wire_count = self._any_dart(seed) >> 1, self.wire_count + 1

    def _take_net(self, wire: int) -> None:
        """The wires that share some of its segments, or the shared ink could never change."""
        tables, grid = self._tables, self._grid
        shared = self._dice.below(grid.count[wire] - 1)
        for other in range(tables.net_start[wire], tables.net_end[wire]):
            if other != wire and grid.count[other] > shared + 1 and self.wire_count < _MOST_NODES:
                ours, theirs = grid.first[wire] + shared, grid.first[other] + shared
                if grid.cross(ours, theirs, 1) and grid.heading(ours) == grid.heading(theirs):
                    self.wires[self.wire_count], self.wire_count = other, self.wire_count + 1

    def _cross(self, wire: int, other: int) -> bool:
        grid = self._grid
        for point in range(grid.first[wire], grid.first[wire] + grid.count[wire] - 1):
            for theirs in range(grid.first[other], grid.first[other] + grid.count[other] - 1):
                if grid.cross(point, theirs, 0):
                    return True
        return False

    def _take_neighbours(self, size: int) -> None:
        for _ in range(3 * size):
            node = self.nodes[self._dice.below(self.node_count)]
            if self.node_count < size and self._tables.degree(node):
                self._take(self._tables.tail[self._any_dart(node) ^ 1])

    def _take_leaves(self) -> None:
        tables = self._tables
        for chosen in range(self.node_count):
            node = self.nodes[chosen]
            for index in range(tables.first_dart[node], tables.first_dart[node + 1]):
                if tables.degree(tables.tail[tables.darts[index] ^ 1]) == 1:
                    self._take(tables.tail[tables.darts[index] ^ 1])
