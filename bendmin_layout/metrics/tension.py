# cython: overflowcheck=True
"""The shortest total length under minimum distances, along one axis.

This linear program is the dual of a minimum-cost flow: lines press on each other across gaps that are
tight. We solve it in phases. One search moves all lines at once, until each is in touch with the nearest
one that is pulled the other way, and then the forces pass along these contacts and add up. Phases move
up and down in turn. Thousands of lines take about a dozen, in chains as in meshes.
"""

from __future__ import annotations

from collections.abc import Mapping

from ..model.clock import let_others_in
from ..model.flat import Heap, ints, resized

Gaps = Mapping[tuple[int, int], int]
"""For a pair of lines, the least value of the second one's coordinate less the first one's."""

_UP, _DOWN = 1, -1
_NONE = -1
_UNREACHED = 1 << 62
_LARGE = 1000

# Millions of such slacks still add up within 64 bits.
_SLACK_BITS = 38
_BITS_PER_ROUND = 14


def shorten(place: list[int], gaps: Gaps, pull: list[int], step: int = 0) -> None:
    """Maximise the sum of ``pull[i] * place[i]``, in place, from a placement that keeps the gaps.

    A wire pulls its low end up and its high end down, each by its weight. The maximum has to exist.
    With a `step`, the lines that nothing pulls are then centred between their neighbours, in whole steps.

    Coordinates may be of any size. Huge ones are settled in rounds, leading bits first. That is exact,
    because a round leaves each line within as many of its units from an optimum as there are lines.
    """
    tension, most = Tension(), 1 << _SLACK_BITS
    slacks = [place[high] - place[low] - gap for (low, high), gap in gaps.items()]
    shift = max(0, max(slacks, default=0).bit_length() - _SLACK_BITS)
    while True:
        tension.reset(len(place))
        for (low, high), slack in zip(gaps, slacks, strict=True):
            tension.require(low, high, -min(slack >> shift, most))
        for line in range(len(place)):
            tension.pull[line] = pull[line]
        tension.solve()
        if not shift and 0 < step <= most:
            tension.spread(step)
        for line in range(len(place)):
            move = tension.place[line]
            place[line] += move << shift
        if not shift:
            return
        shift = max(0, shift - _BITS_PER_ROUND)
        slacks = [place[high] - place[low] - gap for (low, high), gap in gaps.items()]


class Tension:
    """The solver on flat arrays, for one program after another.

    After `reset`, set `place` and `pull`, and `require` the gaps, which `place` has to keep. The arrays
    may be longer than there are lines. Gap ``g`` has the *ends* ``2g`` at its low line and ``2g + 1``.
    """

    def __init__(self) -> None:
        self._heap = Heap()
        self._count = self._end_count = 0
        self._make_room(16)
        self._line, self._next_end = ints(128), ints(128)
        self._gap, self._pressure = ints(64), ints(64)

    def reset(self, count: int) -> None:
        """Start over with so many lines, all at 0 and with no pull."""
        if count > len(self.place):
            self._make_room(max(count, 2 * len(self.place)))
        self._count, self._end_count = count, 0
        for line in range(count):
            self.place[line] = self.pull[line] = 0
            self._first_end[2 * line] = self._first_end[2 * line + 1] = _NONE

    def require(self, low: int, high: int, gap: int) -> None:
        """Keep `high` at least `gap` above `low`. Of several gaps between two lines, the widest counts."""
        end = self._end_count
        if end == len(self._line):
            self._line, self._next_end = resized(self._line, 2 * end), resized(self._next_end, 2 * end)
            self._gap, self._pressure = resized(self._gap, end), resized(self._pressure, end)
        self._end_count += 2
        self._gap[end >> 1] = gap
        self._line[end], self._line[end + 1] = low, high
        self._next_end[end], self._next_end[end + 1] = self._first_end[2 * low], self._first_end[2 * high + 1]
        self._first_end[2 * low], self._first_end[2 * high + 1] = end, end + 1

    def push_apart(self) -> None:
        """Raise lines until `place` keeps all gaps, which must form no cycle."""
        self._stopped = done = 0
        for line in range(self._count):
            self._gaps_behind[line] = 0
        for end in range(1, self._end_count, 2):
            self._gaps_behind[self._line[end]] += 1
        for line in range(self._count):
            if not self._gaps_behind[line]:
                self._halt(line)
        while done < self._stopped:
            end = self._first_end[2 * self._order[done]]
            done += 1
            while end != _NONE:
                line = self._line[end ^ 1]
                self.place[line] -= min(0, self._slack(end))
                self._gaps_behind[line] -= 1
                if not self._gaps_behind[line]:
                    self._halt(line)
                end = self._next_end[end]

    def solve(self) -> None:
        """Move the lines to a maximum of the sum of ``pull[i] * place[i]``."""
        for gap in range(self._end_count >> 1):
            self._pressure[gap] = 0
        for line in range(self._count):
            self._excess[line] = self.pull[line]
        way, left = _DOWN, self._total_excess()
        while left:
            self._advance(way)
            self._transmit(way)
            before, left = left, self._total_excess()
            # Phases in one direction are sure to deliver in the end, as in Dinic's algorithm.
            if left < before:
                way = -way
            if self._count > _LARGE:
                let_others_in()

    def spread(self, step: int) -> None:
        """Centre the lines that nothing pulls between their neighbours, in whole steps."""
        # A long row of such lines settles slowly, and the last sweeps are not worth the wait.
        for _ in range(30):
            has_moved = False
            for line in range(self._count):
                if not self.pull[line]:
                    imbalance = self._least_slack(2 * line) - self._least_slack(2 * line + 1)
                    move = max(imbalance, -imbalance) // (2 * step) * step
                    self.place[line] += move if imbalance > 0 else -move
                    has_moved = has_moved or move > 0
            if not has_moved:
                return

    def _make_room(self, count: int) -> None:
        self.place, self.pull, self._first_end = ints(count), ints(count), ints(2 * count)
        self._gaps_behind, self._excess = ints(count), ints(count)
        """The latter is the pull on each line that no other line takes up yet."""
        self._order, self._stop, self._reach = ints(count), ints(count), ints(count)

    def _total_excess(self) -> int:
        total = 0
        for line in range(self._count):
            excess = self._excess[line]
            total += max(excess, -excess)
        return total

    def _slack(self, end: int) -> int:
        return self.place[self._line[end | 1]] - self.place[self._line[end & ~1]] - self._gap[end >> 1]

    def _least_slack(self, side: int) -> int:
        """Ahead of a line for ``2 * line``, and behind it for ``2 * line + 1``."""
        least, end = _UNREACHED, self._first_end[side]
        while end != _NONE:
            least, end = min(least, self._slack(end)), self._next_end[end]
        return least

    def _advance(self, way: int) -> None:
        """Hold the lines that are pulled back, and move all others as far as they can go.

        This is Dijkstra's search. It lists the lines in the `_order` in which they stop, each with the
        gap that stops it: one that it closes, or one across which a line presses on it and cannot follow.
        """
        self._stopped = self._heap.size = 0
        for line in range(self._count):
            self._reach[line], self._stop[line] = _UNREACHED, _NONE
            if way * self._excess[line] < 0:
                self._halt(line)
        distance = done = 0
        while done < self._stopped:
            line = self._order[done]
            done += 1
            self.place[line] += way * distance
            self._stop_neighbours(line, way, distance)
            while done == self._stopped and self._heap.size:
                line = self._heap.pop()
                if self._reach[line] != _NONE:
                    distance = self._reach[line]
                    self._halt(line)
        for line in range(self._count):
            if self._reach[line] != _NONE:
                if self._excess[line]:
                    raise ValueError("nothing holds a line against its pull")
                self.place[line] += way * distance

    def _halt(self, line: int) -> None:
        self._reach[line] = _NONE
        self._order[self._stopped] = line
        self._stopped += 1

    def _stop_neighbours(self, line: int, way: int, distance: int) -> None:
        end = self._first_end[2 * line + (way == _DOWN)]
        while end != _NONE:
            other = self._line[end ^ 1]
            if self._pressure[end >> 1] and self._reach[other] != _NONE:
                self._stop[other] = end
                self._halt(other)
            end = self._next_end[end]
        end = self._first_end[2 * line + (way == _UP)]
        while end != _NONE:
            other = self._line[end ^ 1]
            if self._reach[other] != _NONE and (reach := self._slack(end)) < self._reach[other]:
                self._reach[other], self._stop[other] = reach, end
                if reach == distance:
                    self._halt(other)
                else:
                    self._heap.push(reach, other)
            end = self._next_end[end]

    def _transmit(self, way: int) -> None:
        """Pass each line's force on to the one that stopped it. Backwards, it can only relieve a pressure."""
        for index in range(self._stopped - 1, -1, -1):
            line = self._order[index]
            force, end = way * self._excess[line], self._stop[line]
            if force and end != _NONE:
                if end & 1 == (way == _UP):
                    self._pressure[end >> 1] += force
                else:
                    force = min(force, self._pressure[end >> 1])
                    self._pressure[end >> 1] -= force
                self._excess[line] -= way * force
                self._excess[self._line[end]] += way * force
