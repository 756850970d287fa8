"""Laying the things of a grid on its board and lifting them off, with an exact account of the price.

What a thing costs depends only on what else is there. So the sum is the same in any order, and a move is
priced by the few things that it touches. A `sign` is 1 to lay a thing, and -1 to lift it.
"""

from __future__ import annotations

from ...model.flat import ints
from ..prices import ALONG_BAR, DIAGONAL, FAULT, JUNCTION, NEW_LINE, SHORTER_SIDE, STEP, THROUGH_TITLE
from .board import Board
from .effort import Effort
from .grid import Grid
from .tables import floats


class Ledger:
    def __init__(self, grid: Grid, effort: Effort) -> None:
        self.grid, self.effort, self.tables = grid, effort, grid.tables
        self.board = Board(self.tables)
        self.is_laid = ints(self.tables.node_count)
        darts = 2 * self.tables.wire_count
        self.side, self.reach, self.turn = ints(darts, -1), ints(darts), ints(darts)
        """The *strand* of each dart is its first segment: its heading, its length, and the next heading."""
        self.flaws = self.lengths = self.unlikeness = self._frame_prices = 0.0
        self.wire_flaws = floats(self.tables.wire_count)
        """As of when each was laid, so a crossing is on the later wire only. It is a hint for moves."""
        self._node_count = self._onward = 0

    def lay_all(self, width: int, height: int, pitch: int) -> None:
        grid, tables = self.grid, self.tables
        self.board.clear(width, height, pitch)
        self.effort.spend(300 + width * height // 4)
        self.flaws = self.lengths = self.unlikeness = self._frame_prices = 0
        self._node_count = 0
        for node in range(tables.node_count):
            self.is_laid[node] = False
        for dart in range(2 * tables.wire_count):
            self.side[dart] = -1
        for group in range(tables.group_count):
            if grid.has_frame(group):
                self.enter_frame(group, 1)
        for node in range(tables.node_count):
            if grid.has_node(node):
                self.enter_node(node, 1)
        for wire in range(tables.wire_count):
            if grid.count[wire]:
                self.enter_wire(wire, 1)

    def is_empty(self) -> bool:
        return not self._node_count

    def total(self) -> float:
        if self.is_empty():
            return 0
        return (
            self.flaws + self.lengths + self._frame_prices + self.page_price(self.extent(0), self.extent(1))
        )

    def extent(self, axis: int) -> int:
        board = self.board
        return board.outwards(board.bound(axis), axis) - board.outwards(board.bound(axis + 2), axis + 2)

    def page_price(self, width: int, height: int) -> float:
        page, pitch = self.tables.page, self.board.pitch
        wide, high = page[0] * (width + pitch), page[1] * (height + pitch)
        return (max(wide, high) + page[2] * min(wide, high)) / pitch

    def frame_price(self, width: int, height: int) -> float:
        step, pitch = self.tables.step, self.board.pitch
        wide, high = step[0] * (width + pitch), step[1] * (height + pitch)
        return (max(wide, high) + SHORTER_SIDE * min(wide, high)) * DIAGONAL / STEP / pitch

    def enter_node(self, node: int, sign: int) -> None:
        grid, board, tables = self.grid, self.board, self.tables
        x, y = grid.places[2 * node], grid.places[2 * node + 1]
        board.marks[board.cell(x, y)] -= sign
        board.count_point(x, y, sign)
        self.is_laid[node] = sign > 0
        self._node_count += sign
        self.lengths += sign * NEW_LINE * ((x % board.pitch > 0) + (y % board.pitch > 0))
        for relation in range(tables.first_relation[node], tables.first_relation[node + 1]):
            if self.is_laid[tables.related[relation]]:
                order = self.order(node, tables.related[relation], tables.relation_axis[relation])
                self.flaws += sign * tables.relation_prices[3 * relation + 1 + order]
        self.effort.spend(10 + tables.first_relation[node + 1] - tables.first_relation[node])
        if tables.sketch_rank[node] >= 0:
            price = sign * self._price_of_leaving_sketch(node)
            self.flaws, self.unlikeness = self.flaws + price, self.unlikeness + price

    def order(self, node: int, other: int, axis: int) -> int:
        """-1, 0 or 1: the node lies below the other, level with it, or above it."""
        ours, theirs = self.grid.places[2 * node + axis], self.grid.places[2 * other + axis]
        return 1 if ours > theirs else -1 if ours < theirs else 0

    def enter_frame(self, group: int, sign: int) -> None:
        grid, board, at = self.grid, self.board, 4 * group
        right, top, left, bottom = (
            grid.frames[at],
            grid.frames[at + 1],
            grid.frames[at + 2],
            grid.frames[at + 3],
        )
        for y in range(bottom + 1, top):
            board.marks[board.cell(right, y)] += sign * (at + 1)
            board.marks[board.cell(left, y)] += sign * (at + 3)
        for x in range(left, right + 1):
            board.marks[board.cell(x, top)] += sign * (at + 2)
            board.marks[board.cell(x, bottom)] += sign * (at + 4)
        for corner in range(4):
            x, y = left if corner & 1 else right, bottom if corner & 2 else top
            board.corners[board.cell(x, y)] += sign
            board.count_point(x, y, sign)
        self._frame_prices += sign * self.frame_price(
            board.outwards(right, 0) - board.outwards(left, 2),
            board.outwards(top, 1) - board.outwards(bottom, 3),
        )
        self.effort.spend(20 + 2 * (right - left + top - bottom))

    def enter_wire(self, wire: int, sign: int) -> None:
        """The wire of a net has only the ink that no other wire of the net has."""
        grid, board, tables = self.grid, self.board, self.tables
        first, last = grid.first[wire], grid.first[wire] + grid.count[wire] - 2
        self.side[2 * wire] = self.side[2 * wire + 1] = -1
        shared = self._shared_length(wire)
        bend, flaws, length, heads_back = tables.bend * tables.weight[wire], 0.0, 0.0, False
        if shared:
            flaws = JUNCTION - bend if self._onward >= 0 else JUNCTION
        for point in range(first, last + 1):
            x, y, size = grid.points[2 * point], grid.points[2 * point + 1], grid.length(point)
            heading, cell = grid.heading(point), board.cell(x, y)
            if point > first:
                board.corners[cell] += sign
                board.count_point(x, y, sign)
                flaws += bend if shared < 0 else 0
            if shared < size:
                flaws += self._enter_passes(cell, heading, max(1, shared), size, sign)
            own = max(0, size - max(0, shared)) if tables.is_in_net[wire] else max(size, board.pitch)
            if (point == first and grid.is_tap[2 * wire]) or (point == last and grid.is_tap[2 * wire + 1]):
                start = 1 if point == first else 0
                for index in range(start, start + size):
                    board.marks[cell + index * board.stride[heading]] -= sign
                flaws, length = flaws - bend, length + ALONG_BAR * tables.step[heading & 1] * own
            else:
                heads_back = heads_back or heading == tables.back[2 * wire]
                length += tables.step[heading & 1] * own
            shared -= size
        flaws += self._enter_strand(2 * wire, sign) + self._enter_strand(2 * wire + 1, sign)
        self.wire_flaws[wire] = flaws + FAULT if heads_back else flaws
        self.flaws += sign * self.wire_flaws[wire]
        self.lengths += sign * length * tables.weight[wire] / board.pitch

    def _enter_passes(self, cell: int, heading: int, start: int, end: int, sign: int) -> float:
        board, axis, price = self.board, heading & 1, 0.0
        for index in range(start, end):
            at = cell + index * board.stride[heading]
            board.passes[2 * at + axis] += sign
            if across := board.passes[2 * at + 1 - axis]:
                along = board.passes[2 * at + axis] - max(sign, 0)
                pairs = across * ((2 * along + 1) * across - 1) // 2
                price += self.tables.crossing * across + self.tables.coincidence * pairs
            if (mark := board.marks[at] - 1) >= 0 and mark & 3 == self.tables.title_side[mark >> 2]:
                price += THROUGH_TITLE
        self.effort.spend(15 + end - start)
        return price

    def _enter_strand(self, dart: int, sign: int) -> float:
        """The price of sharing its side: for the room, and for turning across the strands of other cells."""
        grid, tables, wire, price = self.grid, self.tables, dart >> 1, 0.0
        node, is_bent = tables.tail[dart], grid.count[wire] > 2
        point = grid.first[wire] + (grid.count[wire] - 2 if dart & 1 else 0)
        side = grid.heading(point) ^ 2 * (dart & 1)
        self.reach[dart] = grid.length(point)
        self.turn[dart] = grid.heading(point + 1 - 2 * (dart & 1)) ^ 2 * (dart & 1) if is_bent else -1
        for index in range(tables.first_dart[node], tables.first_dart[node + 1]):
            other = tables.darts[index]
            if self.side[other] == side and tables.track[other] != tables.track[dart]:
                if not (grid.is_tap[dart] or grid.is_tap[other]):
                    price += tables.crowding[2 * node + (side & 1)]
                if self._turns_across(dart, other) or self._turns_across(other, dart):
                    price += tables.crossing
        self.effort.spend(10 + tables.degree(node) // 2)
        if sign > 0:
            self.side[dart] = side
        return price + tables.side_price(dart, side)

    def _turns_across(self, dart: int, other: int) -> bool:
        turn = self.turn[dart]
        if turn < 0 or self.reach[dart] >= self.reach[other]:
            return False
        return self.tables.flank(dart, other, turn & 1) == 1 - (turn & 2)

    def _shared_length(self, wire: int) -> int:
        """How far other wires of its net run with it. If they all turn one way there, that is `_onward`."""
        grid, tables, longest = self.grid, self.tables, 0
        for other in range(tables.net_start[wire], tables.net_end[wire]):
            if self.side[2 * other] < 0:
                continue
            ours, theirs, length = grid.first[wire], grid.first[other], 0
            while grid.heading(ours) == grid.heading(theirs) and grid.length(ours) == grid.length(theirs):
                ours, theirs, length = ours + 1, theirs + 1, length + grid.length(ours)
            onward = grid.heading(theirs)
            if onward == grid.heading(ours):
                length += min(grid.length(ours), grid.length(theirs))
                onward = grid.heading(theirs + 1) if grid.length(theirs) < grid.length(ours) else -1
            if length > longest:
                longest, self._onward = length, onward
            elif length == longest and onward != self._onward:
                self._onward = -1
        self.effort.spend(4 * (tables.net_end[wire] - tables.net_start[wire]))
        return longest

    def _price_of_leaving_sketch(self, node: int) -> float:
        """A tie costs half."""
        tables, price = self.tables, 0.0
        for index in range(tables.first_compared(node), tables.end_of_compared(node)):
            other = tables.sketched[index]
            if self.is_laid[other]:
                for axis in range(2):
                    swap = tables.sketched_order(node, other, axis)
                    price += (abs(swap) - self.order(node, other, axis) * swap) / 2
        self.effort.spend(4 * (tables.end_of_compared(node) - tables.first_compared(node)))
        return price
