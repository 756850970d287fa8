"""Moves parallel wires across themselves, each to its best place between its neighbours, until all rest."""

from __future__ import annotations

from ...model.flat import ints, resized
from .board import LABEL, WIRE, Board, End

_LABEL, _WIRE = LABEL, WIRE
_ENDLESS = 1 << 60
_MOST_SWEEPS = 400
# What is left of rounding is taken out, to this many bits.
_GRAIN, _ROUNDING = 10, 8
_STAYS, _CENTRED, _TO_MIDDLE, _TO_HIGH, _TO_LOW = 0, 1, 2, 3, 4
_STRANGER, _KIN, _ON_ONE_SIDE = 0, 1, 2


class Channels:
    """A *run* is a straight stretch of ink. All runs here lie across one axis, and keep their order."""

    def __init__(self, board: Board, axis: int, gap: int, count: int) -> None:
        self._board, self._axis, self._gap, self._count = board, axis, gap, count
        self._at, self._wish, self._best = ints(count), ints(count), ints(count)
        self._limits, self._walls, self._corners = ints(2 * count), ints(2 * count), ints(2 * count)
        """For each run, low and high: what it may not pass, the next boxes, the ends of its side."""
        self._first = ints(count, -1)
        self._arcs, self._arc_count = ints(64), 0
        """Linked lists: the neighbour, what it is to this run, and the next arc."""

    def place_of(self, run: int) -> int:
        return self._at[run]

    def add(self, run: int, at: int, start: int, stop: int, low: int, high: int) -> None:
        """A run from `start` to `stop`. The segments that leave it reach down to `low` and up to `high`."""
        board, axis, gap = self._board, self._axis, self._gap
        self._at[run] = at
        self._wish[run] = _TO_MIDDLE if (low < at) == (at < high) else _TO_LOW if low < at else _TO_HIGH
        self._corners[2 * run], self._corners[2 * run + 1] = -_ENDLESS, _ENDLESS
        low, high = min(low, at - 2 * gap), max(high, at + 2 * gap)
        below, above, floor, ceiling = low - gap, high + gap, low, high
        if axis:
            count = board.find(start - gap + 1, below, stop + gap - 1, above)
        else:
            count = board.find(below, start - gap + 1, above, stop + gap - 1)
        for index in range(count):
            item = board.found[index]
            if board.kind[item] < _WIRE:
                near, far = board.box[4 * item + axis], board.box[4 * item + axis + 2]
                slack = gap >> 1 if board.kind[item] == _LABEL else 0
                # A gap that is kept now stays so.
                clear = gap - slack if max(at - far, near - at) > gap - slack - _ROUNDING else 2
                if far < at:
                    below, floor = max(below, far - slack), max(floor, far + clear)
                elif at < near:
                    above, ceiling = min(above, near + slack), min(ceiling, near - clear)
        self._walls[2 * run], self._walls[2 * run + 1] = below, above
        self._limits[2 * run], self._limits[2 * run + 1] = min(floor, at), max(ceiling, at)

    def attach(self, run: int, end: End, is_centred: bool) -> None:
        """The run is a track of this end. If it is not to be centred, it keeps even distances on the side."""
        axis, at = self._axis, 2 * run
        low, high = end.side(axis + 2), end.side(axis)
        self._limits[at] = max(self._limits[at], min(end.low(axis), self._at[run]))
        self._limits[at + 1] = min(self._limits[at + 1], max(end.high(axis), self._at[run]))
        is_narrower = high - low < self._corners[at + 1] - self._corners[at]
        if is_centred and (self._wish[run] != _CENTRED or is_narrower):
            self._wish[run], self._best[run] = _CENTRED, end.middle(axis)
        elif self._wish[run] != _CENTRED:
            self._wish[run] = _TO_MIDDLE
        self._corners[at], self._corners[at + 1] = (
            max(self._corners[at], low),
            min(self._corners[at + 1], high),
        )

    def hold_off(self, run: int, end: End) -> None:
        """The run is the first turn after this end, and leaves room for its arrowhead."""
        more, at = max(0, end.stub - self._gap), self._at[run]
        if at > end.side(self._axis):
            self._walls[2 * run] = max(self._walls[2 * run], min(at - 2, end.side(self._axis) + more))
        elif at < end.side(self._axis + 2):
            self._walls[2 * run + 1] = min(
                self._walls[2 * run + 1], max(at + 2, end.side(self._axis + 2) - more)
            )

    def rest(self, run: int, is_locked: bool) -> None:
        """The run moves only to make room, or not at all."""
        self._wish[run] = _STAYS
        if is_locked:
            self._limits[2 * run] = self._limits[2 * run + 1] = self._at[run]

    def keep_apart(self, low: int, high: int, are_kin: bool, share_side: bool) -> None:
        kind = _ON_ONE_SIDE if share_side else _KIN if are_kin else _STRANGER
        self._add_arc(low, high, kind)
        self._add_arc(high, low, kind)

    def settle(self) -> None:
        for sweep in range(_MOST_SWEEPS):
            moved = 0
            for index in range(self._count):
                run = self._count - 1 - index if sweep & 1 else index
                before = self._at[run]
                self._relax(run, False)
                moved = max(moved, abs(self._at[run] - before))
            if moved <= 1:
                break
        for run in range(self._count):
            self._relax(run, True)

    def _add_arc(self, run: int, other: int, kind: int) -> None:
        arc = self._arc_count
        if arc + 3 > len(self._arcs):
            self._arcs = resized(self._arcs, 2 * arc)
        self._arcs[arc], self._arcs[arc + 1], self._arcs[arc + 2] = other, kind, self._first[run]
        self._first[run], self._arc_count = arc, arc + 3

    def _relax(self, run: int, is_last: bool) -> None:
        """Its wish gives way to the gap from all, that to the gap from strangers, and that to the boxes."""
        at, gap = self._at[run], self._gap
        wall_below, wall_above = self._walls[2 * run], self._walls[2 * run + 1]
        low, high = self._limits[2 * run], self._limits[2 * run + 1]
        below, above, stranger_below, stranger_above = wall_below, wall_above, wall_below, wall_above
        track_below, track_above = self._corners[2 * run], self._corners[2 * run + 1]
        is_track, arc = track_above != _ENDLESS, self._first[run]
        while arc >= 0:
            other, kind, arc = self._at[self._arcs[arc]], self._arcs[arc + 1], self._arcs[arc + 2]
            if other < at:
                if kind == _ON_ONE_SIDE:
                    track_below = max(track_below, other)
                else:
                    below = max(below, other)
                if kind == _STRANGER:
                    stranger_below = max(stranger_below, other)
            else:
                if kind == _ON_ONE_SIDE:
                    track_above = min(track_above, other)
                else:
                    above = min(above, other)
                if kind == _STRANGER:
                    stranger_above = min(stranger_above, other)
        # However hard strangers press, a little room stays on both sides.
        nearest_below, nearest_above = max(below, track_below), min(above, track_above)
        least = max(2, min(gap >> 3, (nearest_above - nearest_below) >> 2))
        if nearest_below != self._corners[2 * run]:
            low = max(low, min(at, nearest_below + least))
        if nearest_above != self._corners[2 * run + 1]:
            high = min(high, max(at, nearest_above - least))
        wish, place = self._wish[run], at
        if wish == _CENTRED:
            place = self._best[run]
        elif wish == _TO_MIDDLE:
            place = (track_below + track_above if is_track else below + above) >> 1
        elif wish != _STAYS:
            place = above if wish == _TO_HIGH else below
        if wish != _STAYS and not is_track:
            place = _between(place, below, above, gap)
        place = _between(place, stranger_below, stranger_above, gap)
        if is_last and place != at and not (wish == _CENTRED and place == self._best[run]):
            place = (place + (1 << _GRAIN >> 1)) >> _GRAIN << _GRAIN
        if wall_above - wall_below >= 2 * gap:
            low, high = max(low, min(at, wall_below + gap)), min(high, max(at, wall_above - gap))
        self._at[run] = max(low, min(place, high))


def _between(place: int, below: int, above: int, gap: int) -> int:
    """The nearest place that keeps the gap from both, or else their middle."""
    if above - below < 2 * gap:
        return (below + above) >> 1
    return max(below + gap, min(place, above - gap))
