"""Taking nodes and wires out of a grid, adding each where it costs least, and undoing all that."""

from __future__ import annotations

from ...model.compass import ALL_SIDES
from ...model.flat import Dice, Heap, ints, resized
from ..prices import NEVER
from .flood import Flood
from .frames import enclose, narrow, widen
from .grid import Grid
from .ledger import Ledger
from .placer import Placer
from .router import Router

_NODE, _WIRE, _FRAME = range(3)


class Builder:
    """A step fails as soon as the wires and the flaws cost more than `limit`."""

    def __init__(self, ledger: Ledger, dice: Dice) -> None:
        self._ledger, self._tables, self._grid, self._dice = ledger, ledger.tables, ledger.grid, dice
        flood = Flood(ledger)
        self._router, self._placer, self._heap = Router(ledger, flood), Placer(ledger, flood, dice), Heap()
        self.limit, self.noise, self.margin = NEVER, 0.0, 0
        """`margin` is the number of cells that a window has around the things in it."""
        self._old = Grid(self._tables)
        """It has what the move has touched, as that was before."""
        self._touched, self._touched_count = ints(64), 0
        self._is_frame_touched = ints(self._tables.group_count)
        self._widest, self._hulls = -1, ints(4 * self._tables.group_count)
        """The innermost group that has moved out, with all around it, and where their frames were."""
        self._old_flaws = self._old_lengths = 0.0

    def begin(self) -> None:
        for index in range(self._touched_count):
            if self._touched[index] & 3 == _FRAME:
                self._is_frame_touched[self._touched[index] >> 2] = False
        self._touched_count, self._widest, self._old.point_count = 0, -1, self._grid.point_count
        self._old_flaws, self._old_lengths = self._ledger.flaws, self._ledger.lengths

    def take_wire(self, wire: int) -> None:
        grid, old = self._grid, self._old
        if grid.count[wire]:
            self._note(_WIRE, wire)
            old.first[wire], old.count[wire] = grid.first[wire], grid.count[wire]
            old.is_tap[2 * wire], old.is_tap[2 * wire + 1] = grid.is_tap[2 * wire], grid.is_tap[2 * wire + 1]
            self._drop_wire(wire)

    def take_node(self, node: int) -> None:
        """With its wires."""
        tables, grid, old = self._tables, self._grid, self._old
        for index in range(tables.first_dart[node], tables.first_dart[node + 1]):
            self.take_wire(tables.darts[index] >> 1)
        self._note(_NODE, node)
        old.places[2 * node], old.places[2 * node + 1] = grid.places[2 * node], grid.places[2 * node + 1]
        old.bar_axis[node] = grid.bar_axis[node]
        self._drop_node(node)

    def shrink_frames(self, node: int) -> None:
        """Those around a node that was taken, once all are."""
        tables, grid, group = self._tables, self._grid, self._tables.home[node]
        while group >= 0:
            if grid.has_frame(group):
                self._touch_frame(group)
                member = tables.group_start[group]
                while member < tables.group_end[group] and not grid.has_node(member):
                    member += 1
                if member < tables.group_end[group]:
                    narrow(self._ledger, group)
                else:
                    self._drop_frame(group)
            group = tables.parent[group]

    def add_node(self, node: int, stays_near: bool) -> bool:
        """With its wires to the nodes that are there. If that fails, it may be left half done."""
        tables, grid, ledger, placer = self._tables, self._grid, self._ledger, self._placer
        if tables.may_turn_bar[node] and not self._dice.below(3):
            grid.bar_axis[node] ^= 1
        placer.x = placer.y = -1
        if ledger.is_empty():
            placer.x = ledger.board.outwards(ledger.board.size[0] // 2, 2)
            placer.y = ledger.board.outwards(ledger.board.size[1] // 2, 2)
        else:
            if stays_near:
                placer.x, placer.y = self._old.places[2 * node], self._old.places[2 * node + 1]
            self._make_room_in(tables.home[node])
            if not placer.find(node, self._hulls, self._allowance(), self.noise, self.margin):
                return False
        grid.places[2 * node], grid.places[2 * node + 1] = placer.x, placer.y
        ledger.enter_node(node, 1)
        self._fit_frames(node)
        for index in range(tables.first_dart[node], tables.first_dart[node + 1]):
            self.queue_wire(tables.darts[index] >> 1)
        return self.add_queued_wires()

    def queue_wire(self, wire: int) -> None:
        """If it is missing, and its ends are there. Heavy ones go first, then straight and short ones."""
        tables, grid = self._tables, self._grid
        u, v = tables.tail[2 * wire], tables.tail[2 * wire + 1]
        if grid.has_node(u) and grid.has_node(v) and not grid.count[wire]:
            dx, dy = grid.places[2 * u] - grid.places[2 * v], grid.places[2 * u + 1] - grid.places[2 * v + 1]
            distance = max(dx, -dx) + max(dy, -dy) + self._dice.below(3)
            self._heap.push(distance + ((dx * dy != 0) << 30) - ((tables.weight[wire] > 1) << 31), wire)

    def forget_queue(self) -> None:
        self._heap.size = 0

    def next_queued_wire(self) -> int:
        return self._heap.pop() if self._heap.size else -1

    def add_queued_wires(self) -> bool:
        while self._heap.size:
            if not self.add_wire(self._heap.pop(), ALL_SIDES, ALL_SIDES):
                self.forget_queue()
                return False
        return self._allowance() > 0

    def add_wire(self, wire: int, outs: int, ins: int) -> bool:
        if not self._grid.count[wire]:
            if not self._router.route(wire, outs, ins, self._allowance(), self.margin):
                return False
            self._ledger.enter_wire(wire, 1)
        return True

    def abandon(self, node: int) -> None:
        """Take back what `add_node` has left half done."""
        tables = self._tables
        self.close_frames()
        if self._grid.has_node(node):
            for index in range(tables.first_dart[node], tables.first_dart[node + 1]):
                self._drop_wire(tables.darts[index] >> 1)
            self._drop_node(node)
            self.shrink_frames(node)

    def close_frames(self) -> None:
        self._make_room_in(-1)

    def has_changed(self) -> bool:
        grid, old = self._grid, self._old
        for index in range(self._touched_count):
            kind, number = self._touched[index] & 3, self._touched[index] >> 2
            if kind == _NODE:
                for at in range(2 * number, 2 * number + 2):
                    if grid.places[at] != old.places[at]:
                        return True
            elif kind == _WIRE:
                if grid.count[number] != old.count[number]:
                    return True
                for at in range(2 * grid.count[number]):
                    if grid.points[2 * grid.first[number] + at] != grid.points[2 * old.first[number] + at]:
                        return True
        return False

    def undo(self) -> None:
        """All since `begin`."""
        for index in range(self._touched_count):
            kind, number = self._touched[index] & 3, self._touched[index] >> 2
            if kind == _WIRE:
                self._drop_wire(number)
        for index in range(self._touched_count):
            kind, number = self._touched[index] & 3, self._touched[index] >> 2
            if kind == _NODE:
                self._drop_node(number)
            elif kind == _FRAME:
                self._drop_frame(number)
        for index in range(self._touched_count):
            self._restore(self._touched[index] & 3, self._touched[index] >> 2)
        self._grid.point_count = self._old.point_count
        # The sums would come out the same but for rounding, and wires that were laid before their frames.
        self._ledger.flaws, self._ledger.lengths = self._old_flaws, self._old_lengths

    def _restore(self, kind: int, number: int) -> None:
        grid, old = self._grid, self._old
        if kind == _NODE:
            grid.places[2 * number], grid.places[2 * number + 1] = (
                old.places[2 * number],
                old.places[2 * number + 1],
            )
            grid.bar_axis[number] = old.bar_axis[number]
            self._ledger.enter_node(number, 1)
        elif kind == _WIRE:
            grid.first[number], grid.count[number] = old.first[number], old.count[number]
            for dart in range(2 * number, 2 * number + 2):
                grid.is_tap[dart] = old.is_tap[dart]
            self._ledger.enter_wire(number, 1)
        else:
            for at in range(4 * number, 4 * number + 4):
                grid.frames[at] = old.frames[at]
            if grid.has_frame(number):
                self._ledger.enter_frame(number, 1)

    def _allowance(self) -> float:
        return self.limit - self._ledger.flaws - self._ledger.lengths

    def _make_room_in(self, group: int) -> None:
        """Move out the frames of this group and of those around it, and close in all others."""
        tables = self._tables
        while group >= 0 and not self._grid.has_frame(group):
            group = tables.parent[group]
        while self._widest >= 0 and not self._is_within(group, self._widest):
            narrow(self._ledger, self._widest)
            self._widest = tables.parent[self._widest]
        while self._widest != group:
            inner = group
            while tables.parent[inner] != self._widest:
                inner = tables.parent[inner]
            self._touch_frame(inner)
            for at in range(4 * inner, 4 * inner + 4):
                self._hulls[at] = self._grid.frames[at]
            widen(self._ledger, inner, self._dice.below(4), self._ledger.board.pitch << self._dice.below(3))
            self._widest = inner

    def _is_within(self, group: int, outer: int) -> bool:
        while group > outer:
            group = self._tables.parent[group]
        return group == outer

    def _fit_frames(self, node: int) -> None:
        """Draw those that it is the first node of, and let the hulls of the others hold it."""
        grid, group, distance = self._grid, self._tables.home[node], 1
        while group >= 0:
            if grid.has_frame(group):
                for axis in range(2):
                    at, line = 4 * group + axis, grid.places[2 * node + axis]
                    self._hulls[at], self._hulls[at + 2] = (
                        max(self._hulls[at], line + 1),
                        min(self._hulls[at + 2], line - 1),
                    )
            else:
                self._touch_frame(group)
                enclose(self._ledger, group, node, distance)
            group, distance = self._tables.parent[group], distance + 1

    def _touch_frame(self, group: int) -> None:
        if not self._is_frame_touched[group]:
            self._is_frame_touched[group] = True
            self._note(_FRAME, group)
            for at in range(4 * group, 4 * group + 4):
                self._old.frames[at] = self._grid.frames[at]

    def _note(self, kind: int, number: int) -> None:
        if self._touched_count == len(self._touched):
            self._touched = resized(self._touched, 2 * self._touched_count)
        self._touched[self._touched_count] = 4 * number + kind
        self._touched_count += 1

    def _drop_wire(self, wire: int) -> None:
        if self._grid.count[wire]:
            self._ledger.enter_wire(wire, -1)
            self._grid.count[wire] = 0

    def _drop_node(self, node: int) -> None:
        if self._grid.has_node(node):
            self._ledger.enter_node(node, -1)
            self._grid.places[2 * node] = -1

    def _drop_frame(self, group: int) -> None:
        if self._grid.has_frame(group):
            self._ledger.enter_frame(group, -1)
            self._grid.frames[4 * group] = -1
