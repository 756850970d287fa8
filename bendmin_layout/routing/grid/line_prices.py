"""What a node pays for each of its two coordinates alone, on the lines of a window."""

from __future__ import annotations

from ...model.flat import Ints, ints
from ..prices import BEND, FAULT, NEVER, NEW_LINE
from .ledger import Ledger
from .tables import floats

# So many missing nodes are looked through, for the placed ones beyond them.
_MOST_AHEAD = 100


class LinePrices:
    def __init__(self, ledger: Ledger) -> None:
        self._ledger, self._tables, self._grid = ledger, ledger.tables, ledger.grid
        self.prices = floats(0)
        """Line ``i`` of the window is at ``2 * i + axis``."""
        self.least = 0.0
        """The price of the cheapest column and row."""
        self._low, self._count = ints(2), ints(2)
        self._pending, self._depth = ints(_MOST_AHEAD), ints(_MOST_AHEAD)
        self._seen, self._visit = ints(self._tables.node_count), 0

    def find(self, node: int, window: Ints, hulls: Ints) -> None:
        """`hulls` has the frames of the node's groups as they were before they moved out."""
        tables, grid = self._tables, self._grid
        for axis in range(2):
            self._low[axis], self._count[axis] = window[axis + 2], window[axis] - window[axis + 2] + 1
        room = 2 * max(self._count[0], self._count[1])
        if room > len(self.prices):
            self.prices = floats(2 * room)
        for index in range(room):
            self.prices[index] = 0
        for relation in range(tables.first_relation[node], tables.first_relation[node + 1]):
            other, axis, at = tables.related[relation], tables.relation_axis[relation], 3 * relation
            if grid.has_node(other):
                below, level = tables.relation_prices[at], tables.relation_prices[at + 1]
                self._step(axis, grid.places[2 * other + axis], below, level, tables.relation_prices[at + 2])
        self._keep_room_for_flow(node, 1)
        self._keep_room_for_flow(node, -1)
        if tables.sketch_rank[node] >= 0:
            self._follow_sketch(node)
        for index in range(2, room):
            self.prices[index] += self.prices[index - 2]
        self.least = 0
        for axis in range(2):
            self._add_growth(node, axis, hulls)
            least = NEVER
            for index in range(self._count[axis]):
                least = min(least, self.prices[2 * index + axis])
            self.least += least
        self._ledger.effort.spend(30 + 4 * room)

    def _step(self, axis: int, line: int, below: float, level: float, above: float) -> None:
        """Until they are summed up, `prices` are the differences from line to line."""
        index = line - self._low[axis]
        self.prices[axis] += above if index < 0 else below
        if 0 <= index < self._count[axis]:
            self.prices[2 * index + axis] += level - below
            if index + 1 < self._count[axis]:
                self.prices[2 * index + 2 + axis] += above - level

    def _keep_room_for_flow(self, node: int, way: int) -> None:
        """Missing nodes have to fit in between this one and those that it lies above, or below for -1."""
        tables, grid, done, count = self._tables, self._grid, 0, 1
        self._visit += 1
        self._pending[0], self._depth[0], self._seen[node] = node, 0, self._visit
        while done < count:
            each = self._pending[done]
            for relation in range(tables.first_relation[each], tables.first_relation[each + 1]):
                if tables.relation_prices[3 * relation + 1 - way] < FAULT:
                    continue
                other, axis = tables.related[relation], tables.relation_axis[relation]
                depth = self._depth[done] + (tables.relation_prices[3 * relation + 1] >= FAULT)
                if grid.has_node(other):
                    if done:
                        line = grid.places[2 * other + axis]
                        self._bar_up_to(axis, line + way * depth, way, FAULT / 2)
                        self._bar_up_to(axis, line + way * depth * self._ledger.board.pitch, way, BEND / 4)
                elif self._seen[other] != self._visit and count < _MOST_AHEAD:
                    self._pending[count], self._depth[count], self._seen[other] = other, depth, self._visit
                    count += 1
            self._ledger.effort.spend(2 + tables.first_relation[each + 1] - tables.first_relation[each])
            done += 1

    def _bar_up_to(self, axis: int, line: int, way: int, price: float) -> None:
        self._step(axis, line, price if way > 0 else 0, 0, 0 if way > 0 else price)

    def _follow_sketch(self, node: int) -> None:
        tables, grid = self._tables, self._grid
        for index in range(tables.first_compared(node), tables.end_of_compared(node)):
            other = tables.sketched[index]
            if grid.has_node(other):
                for axis in range(2):
                    swap = tables.sketched_order(node, other, axis)
                    half = abs(swap) / 2
                    self._step(axis, grid.places[2 * other + axis], half + swap / 2, half, half - swap / 2)
        self._ledger.effort.spend(6 * (tables.end_of_compared(node) - tables.first_compared(node)))

    def _add_growth(self, node: int, axis: int, hulls: Ints) -> None:
        """For a new line, and for making the drawing and the node's clusters larger."""
        ledger, board, low = self._ledger, self._ledger.board, self._low[axis]
        for index in range(self._count[axis]):
            self.prices[2 * index + axis] += NEW_LINE if (low + index) % board.pitch else 0
        width, height = ledger.extent(0), ledger.extent(1)
        rate = ledger.page_price(width + 1 - axis, height + axis) - ledger.page_price(width, height)
        self._charge_beyond(axis, board.outwards(board.bound(axis), axis), rate)
        self._charge_beyond(axis + 2, board.outwards(board.bound(axis + 2), axis + 2), rate)
        group = self._tables.home[node]
        while group >= 0:
            if self._grid.has_frame(group):
                width, height = (
                    hulls[4 * group] - hulls[4 * group + 2],
                    hulls[4 * group + 1] - hulls[4 * group + 3],
                )
                rate = ledger.frame_price(width + 1 - axis, height + axis) - ledger.frame_price(width, height)
                self._charge_beyond(axis, hulls[4 * group + axis] - 1, rate)
                self._charge_beyond(axis + 2, hulls[4 * group + axis + 2] + 1, rate)
            group = self._tables.parent[group]

    def _charge_beyond(self, side: int, line: int, rate: float) -> None:
        """So much for each cell, in whole lines."""
        axis, pitch = side & 1, self._ledger.board.pitch
        edge = line - self._low[axis]
        start = 0 if side & 2 else max(0, edge + 1)
        end = min(edge, self._count[axis]) if side & 2 else self._count[axis]
        for index in range(start, end):
            beyond = edge - index if side & 2 else index - edge
            self.prices[2 * index + axis] += rate * pitch * ((beyond + pitch - 1) // pitch)
