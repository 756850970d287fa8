"""The lines along which one search may run, on one axis.

A path can pass between any two neighbouring coordinates of what is there, so each such slab gets a line.
That is the orthogonal visibility graph of Wybrow, Marriott and Stuckey, "Orthogonal Connector Routing",
with the wires as obstacles too, and only for a window.
"""

from __future__ import annotations

from ...model.flat import Dice, Heap, ints, resized
from .board import bisect

_NEEDED, _NEAR, _FAR = 0, 1, 2
# A line nearer than this to another would leave no slab between them.
_CLOSEST = 4


class Lines:
    def __init__(self, seed: int) -> None:
        self.at, self.count = ints(64), 0
        self._walls, self._offers, self._dice = Heap(), Heap(), Dice(seed)
        self._ranks, self._of_rank = ints(64), ints(3)
        self._low = self._high = 0
        self._near = ints(4)

    def open(self, low: int, high: int) -> None:
        """Start on the window between these two."""
        self._low, self._high = low, high

    def favour(self, end: int, low: int, high: int) -> None:
        """Lines around an end of the path are the last to be left out."""
        self._near[2 * end], self._near[2 * end + 1] = low, high

    def need(self, at: int) -> None:
        if self._low <= at <= self._high:
            self._offers.push(at, _NEEDED)

    def need_any(self, low: int, high: int) -> None:
        self.need(low + int(self._dice.fraction() * (high - low)))

    def offer(self, at: int) -> None:
        if self._low <= at <= self._high:
            is_near = self._near[0] <= at <= self._near[1] or self._near[2] <= at <= self._near[3]
            self._offers.push(at, _NEAR if is_near else _FAR)

    def avoid(self, at: int) -> None:
        """Something starts or stops here."""
        if self._low <= at <= self._high:
            self._walls.push(at, 0)

    def close(self, gap: int, most: int) -> None:
        """Choose the lines. Beyond `most` near the ends and as many elsewhere, chance picks them."""
        self._offer_slabs(gap)
        self._sort_offers()
        count, self.count = self.count, 0
        for index in range(count):
            rank = self._ranks[index]
            if rank == _NEEDED or self._dice.below(self._of_rank[rank]) < most:
                self.at[self.count] = self.at[index]
                self.count += 1

    def up_to(self, limit: int) -> int:
        """How many lines lie at or below this."""
        return bisect(self.at, 0, self.count, limit)

    def _offer_slabs(self, gap: int) -> None:
        before = self._low
        while self._walls.size:
            wall = self._walls.least_key()
            self._walls.pop()
            if before == self._low:
                self.offer(wall - gap)
            if wall - before >= 2 * _CLOSEST:
                self.offer((before + wall) >> 1)
            if 0 < wall - before < 2 * gap:
                # What narrows the slab may lie elsewhere along it.
                self.offer(before + gap)
                self.offer(wall - gap)
            before = wall
        self.offer(before + gap)

    def _sort_offers(self) -> None:
        if self._offers.size > len(self.at):
            self.at, self._ranks = resized(self.at, 2 * self._offers.size), ints(2 * self._offers.size)
        self.count = self._of_rank[_NEEDED] = self._of_rank[_NEAR] = self._of_rank[_FAR] = 0
        while self._offers.size:
            at = self._offers.least_key()
            rank = self._offers.pop()
            if self.count and at - self.at[self.count - 1] < _CLOSEST:
                if rank != _NEEDED or at == self.at[self.count - 1]:
                    continue
                if self._ranks[self.count - 1] != _NEEDED:
                    self.count -= 1
            self.at[self.count], self._ranks[self.count] = at, rank
            self.count += 1
            self._of_rank[rank] += 1
