"""Taking out the jogs that the sizes of the nodes and the slack of their cells make needless."""

from __future__ import annotations

from ..model.clock import Clock
from ..model.flat import Heap, Ints, ints, resized
from .clearance import Clearance

_NONE = -1
_FIELDS = 5
_LONGEST = 1 << 46
_MOST_AT_ONCE = 40
_LEAST_WORK = 30
# The jogs between two looks at the clock.
_BETWEEN_LOOKS = 64
# The gaps that all rounds may look at: so many, and so many more for each thing of the scene.
_WORK, _WORK_FOR_EACH = 200_000, 80


class Straightener:
    """For the jogs along one axis. It pushes the two runs that a jog joins into line.

    `jogs` holds five numbers for each: the low run, the high run, the rank in which to try it, and the runs
    of the tracks just below and above these two. Runs with one number in `bundles` are parallel edges.
    `strangers` holds pairs of runs that only a jog keeps apart. In all, -1 is none.
    """

    def __init__(
        self, things: Clearance, axis: int, jogs: Ints, bundles: Ints, strangers: Ints, edge_gap: int
    ) -> None:
        self._things, self._axis, self._along = things, axis, things.along(axis)
        self._jogs, self._bundles, self._strangers, self._edge_gap = jogs, bundles, strangers, edge_gap
        count = self._count = len(jogs) // _FIELDS
        self._low, self._high, self._is_open = ints(count), ints(count), ints(count, 1)
        self._next_parallel, self._batch = ints(count), ints(_MOST_AT_ONCE)
        self._eased, self._eased_count = ints(16), 0
        """Pairs of a gap's number and what it was."""
        self._heap, self._work_left = Heap(), _WORK + _WORK_FOR_EACH * things.count
        self._link_parallel_jogs()

    def straighten(self, last_rank: int, clock: Clock) -> bool:
        """One round, by rank and the shortest first. Returns whether a jog went."""
        things, along, heap = self._things, self._along, self._heap
        for jog in range(self._count):
            self._low[jog] = things.heir(self._jogs[_FIELDS * jog])
            self._high[jog] = things.heir(self._jogs[_FIELDS * jog + 1])
            if self._has_vanished(self._low[jog]) or self._has_vanished(self._high[jog]):
                self._is_open[jog] = False
            if self._is_open[jog] and self._jogs[_FIELDS * jog + 2] <= last_rank:
                heap.push(
                    self._jogs[_FIELDS * jog + 2] * _LONGEST + min(self._length(jog), _LONGEST - 1), jog
                )
        if not heap.size:
            return False
        things.find_gaps(self._axis)
        self._part_strangers()
        has_changed, last_work = False, along.work + self._work_left
        while heap.size:
            jog = heap.pop()
            if heap.size % _BETWEEN_LOOKS == 0 and last_work - along.work > 2 * _WORK and clock.expired():
                last_work = along.work + 2 * _WORK
            # Most jogs need little, so one may take several shares.
            work = max(
                _LEAST_WORK, min(last_work - along.work, 8 * (last_work - along.work) // (heap.size + 1))
            )
            self._batch[0] = jog
            if self._is_open[jog] and self._close(1, work):
                has_changed = True
            elif self._is_open[jog]:
                # Moving a node against another shortens the jogs of all edges between the two.
                count = self._gather_parallel(jog)
                has_changed = (count > 1 and self._close(count, work)) or has_changed
        self._work_left = max(0, last_work - along.work)
        return has_changed

    def _link_parallel_jogs(self) -> None:
        """In a ring for each bundle."""
        first_of = ints(len(self._bundles), _NONE)
        for jog in range(self._count):
            bundle, self._next_parallel[jog] = self._bundles[self._jogs[_FIELDS * jog]], jog
            if bundle != _NONE and first_of[bundle] == _NONE:
                first_of[bundle] = jog
            elif bundle != _NONE:
                self._next_parallel[jog] = self._next_parallel[first_of[bundle]]
                self._next_parallel[first_of[bundle]] = jog

    def _gather_parallel(self, jog: int) -> int:
        count, other = 1, self._next_parallel[jog]
        for _ in range(_MOST_AT_ONCE - 1):
            if other == jog:
                break
            if self._is_open[other]:
                self._batch[count] = other
                count += 1
            other = self._next_parallel[other]
        return count

    def _part_strangers(self) -> None:
        things, along = self._things, self._along
        for at in range(0, len(self._strangers), 2):
            one, other = things.heir(self._strangers[at]), things.heir(self._strangers[at + 1])
            if things.face(one, other, self._axis):
                low, high = things.side(one, self._axis), things.side(other, self._axis)
                if along.at(low) > along.at(high):
                    low, high = high, low
                along.require(low, high, self._edge_gap)

    def _close(self, count: int, work: int) -> bool:
        """Take out the first jog of the batch if that is possible. The others may shrink or go too."""
        along, first = self._along, self._batch[0]
        for index in range(count):
            jog = self._batch[index]
            self._ease(self._high[jog], self._low[jog], count > 1)
            if count > 1:
                self._ease(self._low[jog], _NONE, True)
        # Once it is straight, the edge runs beside the next tracks of both its sides.
        if self._jogs[_FIELDS * first + 3] != _NONE:
            self._ease(self._high[first], self._things.heir(self._jogs[_FIELDS * first + 3]), False)
        if self._jogs[_FIELDS * first + 4] != _NONE:
            self._ease(self._things.heir(self._jogs[_FIELDS * first + 4]), self._low[first], False)
        low, high = self._variable(self._low[first]), self._variable(self._high[first])
        is_possible = self._length(first) >= 0 and along.plan_meeting(low, high, self._length(first), work)
        for index in range(1, count):
            jog = self._batch[index]
            gained = along.planned_move(self._variable(self._low[jog]))
            gained -= along.planned_move(self._variable(self._high[jog]))
            # A tiny jog looks like a flaw.
            if gained > 0 and 0 < self._length(jog) - gained < self._edge_gap >> 2:
                is_possible = False
        if is_possible:
            along.push()
        while self._eased_count:
            self._eased_count -= 2
            along.set_gap(self._eased[self._eased_count], self._eased[self._eased_count + 1])
        for index in range(count if is_possible else 0):
            jog = self._batch[index]
            if not self._length(jog):
                along.weld(self._variable(self._low[jog]), self._variable(self._high[jog]))
                self._things.join(self._low[jog], self._high[jog], 1 - self._axis)
                self._is_open[jog] = False
        return is_possible

    def _ease(self, run: int, partner: int, is_in_bundle: bool) -> None:
        """Let a run come up to its partner behind it, and perhaps near to parallel edges."""
        things, along = self._things, self._along
        for number in range(things.first_gap[run], things.end_gap[run]):
            cause = things.cause[number]
            if cause != _NONE and (
                cause == partner or (is_in_bundle and self._bundles[cause] == self._bundles[run] != _NONE)
            ):
                if self._eased_count == len(self._eased):
                    self._eased = resized(self._eased, 2 * self._eased_count)
                self._eased[self._eased_count], self._eased[self._eased_count + 1] = number, along.gap[number]
                self._eased_count += 2
                along.gap[number] = min(along.gap[number], 0 if cause == partner else self._edge_gap >> 3)

    def _variable(self, run: int) -> int:
        return self._things.side(run, self._axis)

    def _length(self, jog: int) -> int:
        return self._along.at(self._variable(self._high[jog])) - self._along.at(
            self._variable(self._low[jog])
        )

    def _has_vanished(self, run: int) -> bool:
        return self._things.has_vanished(run, 1 - self._axis)
