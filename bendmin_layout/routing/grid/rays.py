"""The first segment of a wire: how far it can run from its node, and what each turn off it costs.

It may run beside the strands that leave the same side. Their stretch of the line is the node's *zone*.
"""

from __future__ import annotations

from ...model.flat import ints
from ..prices import ALONG_BAR, FAULT, NEVER
from .ledger import Ledger
from .tables import floats

# What the strands of a side do at one distance from the node.
_ENDS_BELOW, _ENDS_ABOVE, _CUTS, _FORKS, _CLOSED, _EVENTS = range(6)


class Rays:
    """One ray for each side at either end of a wire. Ray ``r`` has its cell ``i`` at ``r * room + i``."""

    def __init__(self, ledger: Ledger) -> None:
        self._ledger, self._tables = ledger, ledger.tables
        self.length, self.zone, self.tap_length = ints(8), ints(8), ints(8)
        """The last cell that a ray gets to, that of its zone, and the last at which it is still a tap."""
        self.entry = floats(8)
        """The price of using the side at all."""
        self._flanks = ints(2)
        self._straight = self._trunk = self._bar = 0
        self._make_room(64)

    def fit_board(self) -> None:
        longest = max(self._ledger.board.size[0], self._ledger.board.size[1])
        if longest >= self.room:
            self._make_room(2 * longest)

    def cast(self, dart: int, side: int, most: int, bound: float, borders: int) -> int:
        """Over at most so many cells. Its net already crosses its first `borders`. Returns the ray."""
        ledger, tables, board = self._ledger, self._tables, self._ledger.board
        node, ray, axis = tables.tail[dart], 4 * (dart & 1) + side, side & 1
        surveyed = self._survey(dart, side, most)
        cell, at = board.cell(ledger.grid.places[2 * node], ledger.grid.places[2 * node + 1]), ray * self.room
        step = tables.step[axis] * tables.weight[dart >> 1] / board.pitch
        bend, price, length = tables.bend * tables.weight[dart >> 1], 0.0, 0
        may_tap = tables.tap_sides[dart] >> side & 1 > 0 and ledger.grid.bar_axis[node] == axis
        self.arrival[at], self.tap_length[ray] = 0, 0
        while length < most and price < bound:
            length, cell, at = length + 1, cell + board.stride[side], at + 1
            price += step if length > self._trunk else 0
            events = _EVENTS * length if length <= surveyed else 0
            self._flanks[0] -= self._events[events + _ENDS_BELOW]
            self._flanks[1] -= self._events[events + _ENDS_ABOVE]
            crossed, mark = board.passes[2 * cell + 1 - axis], board.marks[cell]
            is_marked = mark > 0 or (mark < 0 and length > self._bar)
            is_taken = board.corners[cell] != (0 if crossed else self._events[events + _FORKS]) or (
                length > self.zone[ray] and board.passes[2 * cell + axis] > self._straight
            )
            is_own = not (crossed or is_marked or is_taken)
            self.arrival[at], self.is_clear[at] = price, is_own
            may_tap = may_tap and is_own
            if self._events[events + _CLOSED] or borders > 0:
                turn = NEVER
            elif may_tap:
                turn, self.tap_length[ray] = ALONG_BAR * price, length
            else:
                # At the end of a net's trunk, a junction takes the place of a bend.
                turn = price + self.entry[ray] + (0 if length == self._trunk else bend)
            self.turning[2 * at] = turn + tables.crossing * self._flanks[1]
            self.turning[2 * at + 1] = turn + tables.crossing * self._flanks[0]
            if is_taken:
                break
            if is_marked:
                toll = board.toll(cell, side, dart)
                if toll == NEVER or (borders > 0 and length > self._trunk):
                    break
                price, borders = price + toll, borders - 1
            if length >= self._trunk:
                price += tables.crossing * (crossed + self._events[events + _CUTS])
        # A ray that has not got through its net's borders is no way at all.
        self.length[ray] = 0 if borders > 0 else length
        ledger.effort.spend(30 + 3 * length + tables.degree(node))
        return ray

    def turn_price(self, ray: int, index: int, heading: int) -> float:
        """Of getting to a cell of the ray, and turning there."""
        return self.turning[2 * (ray * self.room + index) + (heading >> 1)]

    def _survey(self, dart: int, side: int, most: int) -> int:
        """Note what the strands of the side do. Returns up to which cell `_events` holds that."""
        ledger, tables = self._ledger, self._tables
        node, ray, surveyed = tables.tail[dart], 4 * (dart & 1) + side, 0
        self.entry[ray] = FAULT if side == tables.back[dart] else tables.side_price(dart, side)
        self.zone[ray] = self._flanks[0] = self._flanks[1] = 0
        self._straight = self._trunk = self._bar = 0
        is_root = tables.is_in_net[dart >> 1] and not dart & 1
        for index in range(tables.first_dart[node], tables.first_dart[node + 1]):
            other = tables.darts[index]
            if ledger.side[other] != side:
                continue
            reach, turn = ledger.reach[other], ledger.turn[other]
            is_same_track, flank = (
                tables.track[other] == tables.track[dart],
                tables.flank(dart, other, ~side & 1),
            )
            if ledger.grid.is_tap[other]:
                self._bar = max(self._bar, reach)
            elif not is_same_track:
                self.entry[ray] += tables.crowding[2 * node + (side & 1)]
            if is_root and is_same_track:
                self._trunk = max(self._trunk, reach)
            if flank:
                self._flanks[flank > 0] += 1
            if turn < 0:
                self._straight += 1
                continue
            self.zone[ray] = max(self.zone[ray], reach)
            if reach > most:
                continue
            for event in range(_EVENTS * (surveyed + 1), _EVENTS * (reach + 1)):
                self._events[event] = 0
            surveyed, events = max(surveyed, reach), _EVENTS * reach
            if flank:
                self._events[events + (_ENDS_ABOVE if flank > 0 else _ENDS_BELOW)] += 1
                self._events[events + _CUTS] += flank == (turn & 2) - 1
            self._events[events + _FORKS] += 1
            # Two forks in one cell lie on one line, so their tracks must not have to be the wrong way round.
            if not (tables.is_plain[node] or is_same_track):
                self._events[events + _CLOSED] = True
            elif tables.is_labelled[dart >> 1] | tables.is_labelled[other >> 1]:
                is_twin = tables.tail[other ^ 1] == tables.tail[dart ^ 1]
                self._events[events + _CLOSED] |= is_twin and not self.has_room_for_labels(dart, side)
        return surveyed

    def has_room_for_labels(self, dart: int, side: int) -> bool:
        """Whether it may run all the way beside the parallel edges of a side. Only two have a free flank."""
        tables, twins = self._tables, 0
        node, has_label = tables.tail[dart], tables.is_labelled[dart >> 1]
        for index in range(tables.first_dart[node], tables.first_dart[node + 1]):
            other = tables.darts[index]
            if self._ledger.side[other] == side and tables.tail[other ^ 1] == tables.tail[dart ^ 1]:
                twins, has_label = twins + 1, has_label | tables.is_labelled[other >> 1]
        return twins < 2 or not has_label

    def _make_room(self, room: int) -> None:
        self.room, self._events = room, ints(_EVENTS * room)
        self.arrival, self.turning = floats(8 * room), floats(16 * room)
        """The price of getting to each cell, and that with a turn up or down the other axis."""
        self.is_clear = ints(8 * room)
        """Whether a cell has nothing but strands of the ray's side."""
