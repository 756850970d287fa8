"""What each step and each turn costs one path, on the lines of its window.

A price is paid once for each segment and thing, wherever the lines lie. So prices from different
windows compare, and what one wire pays for another is what the other would pay for it.
"""

from __future__ import annotations

from ...model.flat import ints
from .board import BORDER, LABEL, NODE, WIRE, Board, End
from .lines import Lines

BARRED = 1 << 40

_BARRED = BARRED
_NODE, _LABEL, _BORDER, _WIRE = NODE, LABEL, BORDER, WIRE
# Things are at least this far apart, so that a line fits between them.
_CLOSEST = 2
# Of more items than this many times the lines that are wanted, only a sample gets lines.
_ITEMS_PER_LINE = 4


class Prices:
    """Those for nearness are for the least of it, and rise as the distance falls."""

    def __init__(self, bend: int) -> None:
        self.bend = bend
        self.crossing = 9 * bend // 2
        self.near_node = 25 * bend
        self.near_border = 12 * bend
        self.near_wire = bend // 2
        """It is low, since spreading the wires mostly cures it."""
        self.near_own_node = 9 * bend // 8
        self.near_label = bend // 2
        self.near_kin = bend // 30
        """Beside a wire with a common end, which need not keep the gap."""
        self.backwards = 18 * bend
        self.off_centre = bend // 6


class Raster:
    """A cell is where two lines meet. A state is ``4 * cell + heading``."""

    def __init__(self, board: Board, prices: Prices, gap: int, group_count: int, seed: int) -> None:
        self._board, self._prices, self._gap = board, prices, gap
        self.columns, self.rows = Lines(seed), Lines(seed + 1)
        self.holds_goal = ints(group_count + 1)
        """A path may enter the groups that have 1 here, and leave the others."""
        self.toll = ints(4)
        """For the step from each state."""
        self.entry = ints(2)
        """For starting a segment at a cell, along each axis."""
        self.stop = ints(1)
        """1 on the boxes of the ends, 2 on the net's own ink, 3 on its corners. No path goes on there."""
        self._passing = ints(4)
        """The tolls for passing wires and borders, as differences from one line to the next."""
        self.item_count = self._link = 0

    def lines(self, axis: int) -> Lines:
        return self.rows if axis else self.columns

    def cell(self, axis: int, along: int, across: int) -> int:
        return across * self.rows.count + along if axis else along * self.rows.count + across

    def open(self, link: int, start: End, goal: End, left: int, bottom: int, right: int, top: int) -> None:
        """Start on a window. Lines that are needed can be added until `paint`."""
        self._link, self._start, self._goal = link, start, goal
        self.item_count = self._board.find(
            left - self._gap, bottom - self._gap, right + self._gap, top + self._gap
        )
        self.columns.open(left, right)
        self.rows.open(bottom, top)
        for heading in range(4):
            self.lines(heading & 1).need(start.side(heading))
            self.lines(heading & 1).need(goal.side(heading))

    def offer_lines(self, most: int) -> None:
        board, stride = self._board, 1 + self.item_count // (_ITEMS_PER_LINE * most)
        for axis in range(2):
            self._offer_tracks(axis, 0, self._start)
            self._offer_tracks(axis, 1, self._goal)
            if stride > 1:
                # The sample may have no free track of a crowded side, but one picked at random is free.
                self.lines(axis).need_any(self._start.low(axis), self._start.high(axis))
                self.lines(axis).need_any(self._goal.low(axis), self._goal.high(axis))
        for index in range(self.item_count):
            item = board.found[index]
            if board.kind[item] >= _WIRE:
                self._offer_beside_wire(item, index % stride == 0)
            elif index % stride == 0:
                for side in range(4):
                    self.lines(side & 1).avoid(board.box[4 * item + side])

    def paint(self, most: int) -> None:
        board = self._board
        self.columns.close(self._gap, most)
        self.rows.close(self._gap, most)
        self._clear(self.columns.count * self.rows.count)
        self._mark_box(self._start)
        if self._goal.node >= 0:
            self._mark_box(self._goal)
        for index in range(self.item_count):
            item = board.found[index]
            if board.kind[item] >= _WIRE:
                self._paint_wire(item)
            elif board.kind[item] == _BORDER:
                self._paint_border(item)
            else:
                self._paint_box(item, 0)
                self._paint_box(item, 1)
        self._sum_up()

    def _sum_up(self) -> None:
        """So far `entry` too has held only its differences, along each line."""
        height = self.rows.count
        for column in range(self.columns.count):
            for row in range(height):
                cell = column * height + row
                if column:
                    self._add_previous(cell, cell - height, 0)
                if row:
                    self._add_previous(cell, cell - 1, 1)
                for state in range(4 * cell, 4 * cell + 4):
                    self.toll[state] += self._passing[state]

    def _add_previous(self, cell: int, previous: int, axis: int) -> None:
        self.entry[2 * cell + axis] += self.entry[2 * previous + axis]
        self._passing[4 * cell + 1 - axis] += self._passing[4 * previous + 1 - axis]
        self._passing[4 * cell + 3 - axis] += self._passing[4 * previous + 3 - axis]

    def _offer_tracks(self, axis: int, number: int, end: End) -> None:
        lines = self.lines(axis)
        low, high = end.side(axis + 2), end.side(axis)
        lines.favour(number, low - 2 * self._gap, high + 2 * self._gap)
        lines.need(end.middle(axis))
        lines.need(end.low(axis))
        lines.need(end.high(axis))
        lines.need(low - max(self._gap, end.stub))
        lines.need(high + max(self._gap, end.stub))
        lines.avoid(low)
        lines.avoid(high)

    def _offer_beside_wire(self, item: int, is_sampled: bool) -> None:
        across = 1 - self._axis_of(item)
        lines, at = self.lines(across), self._board.box[4 * item + across]
        if self._shares_port(item):
            lines.need(at)
        elif self._is_own_ink(item):
            lines.offer(at)
        if is_sampled:
            lines.avoid(at)
            pitch = self._kin_pitch(item)
            if 0 < pitch < self._gap and (
                self._is_track(self._start, across, at) or self._is_track(self._goal, across, at)
            ):
                lines.offer(at - pitch)
                lines.offer(at + pitch)

    def _is_track(self, end: End, axis: int, at: int) -> bool:
        low, high = end.low(axis), end.high(axis)
        return low <= at <= high

    def _clear(self, cells: int) -> None:
        if cells > len(self.stop):
            self.toll, self.entry, self.stop = ints(6 * cells), ints(3 * cells), ints(3 * cells // 2)
            self._passing = ints(6 * cells)
        for cell in range(cells):
            self.stop[cell] = self.entry[2 * cell] = self.entry[2 * cell + 1] = 0
        for state in range(4 * cells):
            self.toll[state] = self._passing[state] = 0

    def _mark_box(self, end: End) -> None:
        for column in range(self.columns.up_to(end.side(2) - 1), self.columns.up_to(end.side(0))):
            for row in range(self.rows.up_to(end.side(3) - 1), self.rows.up_to(end.side(1))):
                self.stop[self.cell(0, column, row)] = 1

    def _paint_box(self, item: int, axis: int) -> None:
        board, lines, gap = self._board, self.lines(1 - axis), self._gap
        start, stop = board.box[4 * item + axis], board.box[4 * item + axis + 2]
        low, high = board.box[4 * item + 1 - axis], board.box[4 * item + 3 - axis]
        owner, price = board.owner[item], self._prices.near_node
        is_own = board.kind[item] == _NODE and (owner == self._start.node or owner == self._goal.node)
        if board.kind[item] == _LABEL:
            gap, price = gap >> 1, self._prices.near_label
        elif is_own:
            price = self._prices.near_own_node
            gap = max(gap, self._start.stub if owner == self._start.node else 0)
            gap = max(gap, self._goal.stub if owner == self._goal.node else 0)
        for line in range(lines.up_to(low - gap), lines.up_to(high + gap - 1)):
            distance = max(low - lines.at[line], lines.at[line] - high)
            if is_own and distance <= 0:
                continue
            self._charge(axis, line, start - gap, stop + gap, _for_nearness(price, max(distance, 1), gap))
            if distance < _CLOSEST:
                self._charge(axis, line, start - 1, stop + 1, _BARRED)

    def _paint_border(self, item: int) -> None:
        board, gap = self._board, self._gap
        outwards = board.tags[4 * item]
        axis = 1 - (outwards & 1)
        lines, at = self.lines(1 - axis), board.box[4 * item + 1 - axis]
        start, stop = board.box[4 * item + axis], board.box[4 * item + axis + 2]
        for line in range(lines.up_to(at - gap), lines.up_to(at + gap - 1)):
            distance = abs(lines.at[line] - at)
            price = _BARRED if distance < _CLOSEST else _for_nearness(self._prices.near_border, distance, gap)
            self._charge(axis, line, start - 1, stop + 1, price)
            if distance >= _CLOSEST:
                self._charge(axis, line, start - gap, stop + gap, price)
        self._charge_passing(
            outwards ^ 2 if not self.holds_goal[board.owner[item]] else outwards,
            at,
            start - 1,
            stop + 1,
            _BARRED,
        )

    def _paint_wire(self, item: int) -> None:
        board, axis, gap = self._board, self._axis_of(item), self._gap
        lines, at = self.lines(1 - axis), board.box[4 * item + 1 - axis]
        start, stop = board.box[4 * item + axis], board.box[4 * item + axis + 2]
        is_own, is_mate, pitch = self._is_own_ink(item), self._shares_port(item), self._kin_pitch(item)
        if board.kind[item] != _WIRE:
            for line in range(lines.up_to(at - _CLOSEST), lines.up_to(at + _CLOSEST - 1)):
                self._charge(axis, line, start - 1, stop + 1, 0 if is_mate else 2 * self._prices.near_node)
            return
        for line in range(lines.up_to(at - gap), lines.up_to(at + gap - 1)):
            distance = abs(lines.at[line] - at)
            if is_own and not distance:
                self._charge(axis, line, start, stop, _BARRED)
                self._mark_ink(axis, line, start, stop)
            elif distance < _CLOSEST:
                self._charge(axis, line, start - 1, stop + 1, 0 if is_mate and not distance else _BARRED)
            elif not pitch:
                self._charge(axis, line, start, stop, _for_nearness(self._prices.near_wire, distance, gap))
            elif distance < pitch >> 2:
                price = _for_nearness(self._prices.near_wire, distance, pitch >> 2)
                self._charge(axis, line, start, stop, price)
            elif distance < pitch:
                self._charge(
                    axis, line, start, stop, _for_nearness(2 * self._prices.near_kin, distance, pitch)
                )
            else:
                self._charge(axis, line, start, stop, self._prices.near_kin)
        price = self._prices.crossing
        if is_own:
            line = lines.up_to(at)
            price = 0 if line and lines.at[line - 1] == at else _BARRED
            start, stop = start - 1, stop + 1
        if is_own or not is_mate:
            self._charge_passing(1 - axis, at, start, stop, price)
            self._charge_passing(3 - axis, at, start, stop, price)

    def _mark_ink(self, axis: int, line: int, start: int, stop: int) -> None:
        lines = self.lines(axis)
        for index in range(lines.up_to(start - 1), lines.up_to(stop)):
            cell, is_corner = self.cell(axis, index, line), not start < lines.at[index] < stop
            if self.stop[cell] != 1:
                self.stop[cell] = max(self.stop[cell], 2 + is_corner)

    def _charge(self, axis: int, line: int, start: int, stop: int, price: int) -> None:
        """Each segment on this line pays once if it gets between `start` and `stop`."""
        lines = self.lines(axis)
        first, beyond = lines.up_to(start), lines.up_to(stop - 1)
        if 0 < first < lines.count:
            self.toll[4 * self.cell(axis, first - 1, line) + axis] += price
        if 0 < beyond < lines.count:
            self.toll[4 * self.cell(axis, beyond, line) + axis + 2] += price
        if first < beyond:
            self.entry[2 * self.cell(axis, first, line) + axis] += price
            if beyond < lines.count:
                self.entry[2 * self.cell(axis, beyond, line) + axis] -= price

    def _charge_passing(self, heading: int, at: int, start: int, stop: int, price: int) -> None:
        """For passing the coordinate `at` with this heading, on the lines between `start` and `stop`."""
        axis = heading & 1
        along, across = self.lines(axis), self.lines(1 - axis)
        index = along.up_to(at - 1) if heading & 2 else along.up_to(at)
        if 0 < index < along.count:
            if not heading & 2:
                index -= 1
            first, beyond = across.up_to(start), across.up_to(stop - 1)
            if first < beyond:
                self._passing[4 * self.cell(axis, index, first) + heading] += price
                if beyond < across.count:
                    self._passing[4 * self.cell(axis, index, beyond) + heading] -= price

    def _axis_of(self, item: int) -> int:
        return self._board.box[4 * item + 1] != self._board.box[4 * item + 3]

    def _is_own_ink(self, item: int) -> bool:
        return self._board.owner[item] == self._link and self._board.kind[item] == _WIRE

    def _shares_port(self, item: int) -> bool:
        return self._has_tag(item, 2, self._start.port) or self._has_tag(item, 2, self._goal.port)

    def _kin_pitch(self, item: int) -> int:
        """How near the path may well come to a wire with which it has an end in common, or else 0."""
        pitch = self._gap if self._is_own_ink(item) else 0
        if self._has_tag(item, 0, self._start.node):
            pitch = self._start.pitch
        if self._has_tag(item, 0, self._goal.node) and not 0 < pitch < self._goal.pitch:
            pitch = self._goal.pitch
        return pitch

    def _has_tag(self, item: int, first: int, tag: int) -> bool:
        at = 4 * item + first
        return tag >= 0 and (self._board.tags[at] == tag or self._board.tags[at + 1] == tag)


def _for_nearness(price: int, distance: int, gap: int) -> int:
    """The price, and a quarter more for each time that the distance could be doubled within the gap."""
    quarters = 4
    while 2 * distance <= gap:
        distance *= 2
        quarters += 1
    return price * quarters >> 2
