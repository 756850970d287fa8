"""Improving a grid by taking a few things out and putting them back: a large neighbourhood search."""

from __future__ import annotations

from ...model.compass import ALL_SIDES
from ...model.flat import Dice, Ints, ints
from ..prices import BEND, NEVER
from .builder import Builder
from .effort import Effort
from .grid import Grid
from .growth import Growth
from .ledger import Ledger
from .moves import Move
from .tables import Tables
from .tighten import Tightener

_BOTH_AXES = 3
_MOST_CELLS = 12_000_000
# A move with more wires than this is tried less often, since it gains less for its effort.
_LARGE_MOVE = 4
# A grid is tightened when this share of its nodes has moved.
_MOVED_SHARE = 0.2
# This share of the moves opens new lines, in a part of up to so many nodes. In a larger one, fewer do.
_REBUILDS, _SMALL = 0.25, 30
# Mostly one free line lies between two that are used. With this chance there are two.
_ROOMY = 0.1


class Annealer:
    """It works on a grid of its own. After `OutOfTime` that is in no state to be used."""

    def __init__(self, tables: Tables, dice: Dice, effort: Effort) -> None:
        self._tables, self._dice, self._effort = tables, dice, effort
        self.grid, self._before = Grid(tables), Grid(tables)
        self.ledger = Ledger(self.grid, effort)
        self._builder, self._move = Builder(self.ledger, dice), Move(self.ledger, dice)
        self._growth, self._tightener = Growth(self.grid, dice), Tightener()
        self.most_flaws = NEVER
        """A grid with more may be passed through, but is never the best."""
        self._depth = self._last_work = 0
        self._flow_axes = 1 << tables.flow_axis if tables.flow_axis >= 0 else 0
        """While nodes are missing, only the order of the others keeps room for them along the flow."""
        depths = ints(tables.group_count)
        for group in range(tables.group_count):
            depths[group] = 1 + (depths[tables.parent[group]] if tables.parent[group] >= 0 else 0)
            self._depth = max(self._depth, depths[group])

    def load(self, grid: Grid) -> bool:
        """Tighten a copy of it. Returns False if that is too large for a board."""
        self.grid.copy_from(grid)
        return self._settle(self._usual_pitch(), 0)

    def save(self, grid: Grid) -> None:
        self.grid.price, self.grid.flaws = self.ledger.total(), self.ledger.flaws
        self.grid.unlikeness = self.ledger.unlikeness
        grid.copy_from(self.grid)

    def reroute(self, work: int) -> bool:
        """Each wire once, as far as the work goes."""
        builder, ledger, end = self._builder, self.ledger, self._effort.spent + work
        for wire in range(self._tables.wire_count):
            if ledger.wire_flaws[wire] > 0 and self._effort.spent < end:
                builder.begin()
                builder.limit, builder.margin = ledger.flaws + ledger.lengths - 1, 2 * ledger.board.pitch
                builder.take_wire(wire)
                builder.queue_wire(wire)
                if not builder.add_queued_wires():
                    builder.undo()
        return self._settle(self._usual_pitch(), 0)

    def build(self, start: Grid, width: int, height: int, pitch: int, wishes: Ints, work: int) -> bool:
        """Complete a grid that has some nodes, or none, and no wire. `wishes` are sides to try first."""
        builder, grid, self._last_work = self._builder, self.grid, self._effort.spent + work
        grid.copy_from(start)
        self.ledger.lay_all(width, height, pitch)
        builder.begin()
        builder.forget_queue()
        builder.limit, builder.noise = NEVER, self._noise(3)
        for wire in range(self._tables.wire_count):
            builder.queue_wire(wire)
        while (wire := builder.next_queued_wire()) >= 0:
            builder.margin = self._margin()
            is_added = builder.add_wire(wire, wishes[2 * wire], wishes[2 * wire + 1])
            if not (is_added or self._insist_on_wire(wire)) or self._effort.spent > self._last_work:
                return False
        return self._grow() and self._settle(self._usual_pitch(), 0)

    def anneal(self, best: Grid, work: int, temperature: float) -> None:
        """Start from `best`, and keep it the best so far. It cools down to 0."""
        effort, moved = self._effort, 0
        end = effort.spent + work
        if not self.load(best):
            return
        self._keep_if_better(best)
        self._try_mirror(best)
        while effort.spent < end:
            heat = temperature * (end - effort.spent) / work
            # The product of two uniform numbers falls off much as an exponential one does.
            slack = 4 * heat * self._dice.fraction() * self._dice.fraction()
            is_small = self._tables.node_count * self._dice.fraction() < _SMALL
            if is_small and self._dice.fraction() < _REBUILDS:
                moved += self._tables.node_count * self.try_rebuilding(slack)
            else:
                moved += self.try_move(slack)
            if moved > _MOVED_SHARE * self._tables.node_count or (moved and effort.spent >= end):
                if not self._settle(self._usual_pitch(), 0):
                    return
                self._keep_if_better(best)
                moved = 0

    def try_move(self, slack: float) -> bool:
        """Make one, and take it back unless it changes the grid and costs less than `slack` more."""
        builder, ledger = self._builder, self.ledger
        self._move.choose()
        if self._move.size() * self._dice.fraction() > _LARGE_MOVE:
            return False
        most = ledger.total() + slack
        self._take_out(most)
        if self._put_back() and builder.has_changed() and ledger.total() < most:
            return True
        builder.undo()
        return False

    def try_rebuilding(self, slack: float) -> bool:
        """A move that opens new lines for each node, so that a cluster or a branch fits in anywhere."""
        ledger, board = self.ledger, self.ledger.board
        self._move.choose()
        if self._move.node_count < 2 or self._move.size() * self._dice.fraction() > _LARGE_MOVE:
            return False
        width, height, pitch, most = board.size[0], board.size[1], board.pitch, ledger.total() + slack
        self._before.copy_from(self.grid)
        self._take_out(most)
        if self._put_back_on_new_lines() and ledger.total() < most:
            return True
        self.grid.copy_from(self._before)
        ledger.lay_all(width, height, pitch)
        return False

    def _take_out(self, most: float) -> None:
        builder, ledger, move = self._builder, self.ledger, self._move
        builder.begin()
        for index in range(move.wire_count):
            builder.take_wire(move.wires[index])
        for index in range(move.node_count):
            builder.take_node(move.nodes[index])
        self._growth.begin()
        for index in range(move.node_count):
            builder.shrink_frames(move.nodes[index])
            self._growth.add(move.nodes[index])
        builder.limit = most - (ledger.total() - ledger.flaws - ledger.lengths)
        builder.noise, builder.margin = self._noise(4), self._margin()

    def _put_back_on_new_lines(self) -> bool:
        builder, ledger, tables = self._builder, self.ledger, self._tables
        builder.limit += BEND / 2
        while (node := self._growth.next_node()) >= 0:
            if not ledger.is_empty():
                # The new lines make the other wires longer for a while.
                builder.limit -= ledger.lengths
                needs_frame = tables.home[node] >= 0 and not self.grid.has_frame(tables.home[node])
                if not self._settle(4 if needs_frame else 2, _BOTH_AXES):
                    return False
                builder.limit, builder.margin = builder.limit + ledger.lengths, self._margin()
            if not builder.add_node(node, False):
                return False
            builder.close_frames()
        return self._settle(self._usual_pitch(), 0)

    def _try_mirror(self, best: Grid) -> None:
        """No small move can turn all the orders round."""
        for axis in range(2):
            if self._tables.may_mirror[axis] and len(self._tables.related):
                self.grid.mirror(axis)
                if self._settle(self._usual_pitch(), 0) and self.ledger.flaws < best.flaws:
                    self._keep_if_better(best)
                else:
                    self.load(best)

    def _put_back(self) -> bool:
        builder, move = self._builder, self._move
        while (node := self._growth.next_node()) >= 0:
            if not builder.add_node(node, True):
                return False
        builder.close_frames()
        for index in range(move.wire_count):
            builder.queue_wire(move.wires[index])
        return builder.add_queued_wires()

    def _grow(self) -> bool:
        """Add the missing nodes, and tighten the grid whenever it has grown by a share."""
        builder, placed = self._builder, 0
        self._growth.begin()
        for node in range(self._tables.node_count):
            if self.grid.has_node(node):
                placed += 1
            else:
                self._growth.add(node)
        due = placed + 4
        while (node := self._growth.next_node()) >= 0:
            builder.margin = self._margin()
            if not (builder.add_node(node, False) or self._insist_on_node(node)):
                return False
            if self._effort.spent > self._last_work:
                return False
            placed += 1
            if placed >= due or self._is_at_rim():
                builder.close_frames()
                if not self._settle(self._usual_pitch() + (self._depth > 0), self._flow_axes):
                    return False
                due = placed + max(4, placed // 6)
        builder.close_frames()
        return True

    def _insist_on_node(self, node: int) -> bool:
        """The channels have become too narrow, or the window was too small."""
        for attempt in range(3):
            self._builder.abandon(node)
            if not self._make_way(attempt):
                return False
            if self._builder.add_node(node, False):
                return True
        return False

    def _insist_on_wire(self, wire: int) -> bool:
        for attempt in range(4):
            if attempt and not self._make_way(attempt - 1):
                return False
            if self._builder.add_wire(wire, ALL_SIDES, ALL_SIDES):
                return True
        return False

    def _make_way(self, attempt: int) -> bool:
        pitch = 2 + (1 + attempt) * self._depth + attempt
        self._builder.margin = pitch * (4 << 2 * attempt)
        return self._settle(pitch, self._flow_axes)

    def _is_at_rim(self) -> bool:
        board = self.ledger.board
        room = min(board.size[0] - 1 - board.bound(0), board.size[1] - 1 - board.bound(1))
        return min(room, board.bound(2), board.bound(3)) < board.pitch

    def _keep_if_better(self, best: Grid) -> None:
        if self.ledger.total() < best.price and self.ledger.flaws <= self.most_flaws:
            self.save(best)

    def _settle(self, pitch: int, loose_axes: int) -> bool:
        tables, tightener = self._tables, self._tightener
        margin = 4 + self._depth + tables.node_count // 100
        tightener.tighten(self.grid, self._dice.below(2), pitch, margin, loose_axes)
        self._effort.spent += 200 + (20 if loose_axes == _BOTH_AXES else 80) * (
            tables.node_count + self.grid.point_count
        )
        if tightener.size[0] * tightener.size[1] > _MOST_CELLS:
            return False
        self.ledger.lay_all(tightener.size[0], tightener.size[1], pitch)
        self._builder.begin()
        return True

    def _usual_pitch(self) -> int:
        return 3 if self._dice.fraction() < _ROOMY else 2

    def _noise(self, choices: int) -> float:
        return BEND / 50 * (1 << 2 * self._dice.below(choices))

    def _margin(self) -> int:
        lines = 1
        while self._dice.below(2):
            lines += 1
        return lines * self.ledger.board.pitch
