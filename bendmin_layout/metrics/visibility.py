"""Which things have to be kept apart along one axis: those that see each other."""

from __future__ import annotations

from ..model.clock import let_others_in
from ..model.flat import Dice, ints, resized

Thing = tuple[int, int, int, int, int, int]
"""Its place on the axis, the two ends of its shadow across the axis, the line that carries it, and how
far it reaches back and forward from that line."""

_ENDLESS = 1 << 62
# Each tier of the skip list has one in so many steps of the tier below.
_TIERS, _THINNING = 8, 6


def keep_clear(
    things: list[Thing], clearance: int, gaps: dict[tuple[int, int], int], start: int
) -> list[tuple[int, int]]:
    """Sweep along the axis, and add to `gaps` what keeps each thing clear of those behind it.

    The line `start` lies behind all things. Returns the lines that show from the far end, each with
    how far it reaches. Coordinates may be of any size.
    """
    things.sort()
    levels = [thing[end] for thing in things for end in (1, 2)]
    if levels and not -_ENDLESS < min(levels) <= max(levels) < _ENDLESS:
        rank = {level: index for index, level in enumerate(sorted(levels))}
        levels = [rank[level] for level in levels]
    skyline, fronts = Skyline(), [(start, 0)]
    for index, (_, _, _, line, back, front) in enumerate(things):
        if not index & 0xFFF:
            let_others_in()
        fronts.append((line, front + clearance))
        for each in range(skyline.cover(levels[2 * index], levels[2 * index + 1], index + 1)):
            other, reach = fronts[skyline.hidden[each]]
            if other != line:
                pair, gap = (other, line), reach + back
                known = gaps.get(pair)
                if known is None or known < gap:
                    gaps[pair] = gap
    seen = [fronts[skyline.hidden[each]] for each in range(skyline.cover(-_ENDLESS, _ENDLESS, 0))]
    return [front for front in seen if front[0] != start]


class Skyline:
    """What shows of the things so far, seen from ahead. At first that is the backdrop, the thing 0.

    It is a skip list of *steps*: from a step's level to that of the next, its thing shows.
    """

    def __init__(self) -> None:
        self.hidden, self._levels, self._things = ints(32), ints(32), ints(32)
        self._next, self._path, self._dice = ints(32 * _TIERS), ints(_TIERS), Dice(0)
        self.reset()

    def reset(self) -> None:
        self._levels[0], self._levels[1] = -_ENDLESS - 1, _ENDLESS
        self._count, self._tiers, self._spare = 2, 1, 0
        for tier in range(_TIERS):
            self._next[tier], self._path[tier] = 1, 0

    def cover(self, bottom: int, top: int, thing: int) -> int:
        """Put a thing in front, from `bottom` to just below `top`. Returns how many it lists in `hidden`."""
        below = count = 0
        for tier in range(self._tiers - 1, -1, -1):
            while self._levels[self._next[_TIERS * below + tier]] < bottom:
                below = self._next[_TIERS * below + tier]
            self._path[tier] = below
        showing, step = self._things[below], self._next[_TIERS * below]
        if self._levels[step] > bottom:
            self.hidden[0], count = showing, 1
        while self._levels[step] < top:
            self.hidden[count] = showing = self._things[step]
            self._remove(step)
            count, step = count + 1, self._next[_TIERS * below]
        if self._levels[step] > top:
            self._insert(top, showing)
        self._insert(bottom, thing)
        return count

    def _remove(self, step: int) -> None:
        """It follows the `_path`. Spare steps are chained by their things."""
        for tier in range(self._tiers):
            link = _TIERS * self._path[tier] + tier
            if self._next[link] != step:
                break
            self._next[link] = self._next[_TIERS * step + tier]
        self._things[step], self._spare = self._spare, step

    def _insert(self, level: int, thing: int) -> None:
        """Just after the `_path`."""
        step = self._spare
        if step:
            self._spare = self._things[step]
        else:
            step = self._count
            self._count += 1
            if step == len(self._levels):
                self.hidden, self._levels = resized(self.hidden, 2 * step), resized(self._levels, 2 * step)
                self._things, self._next = (
                    resized(self._things, 2 * step),
                    resized(self._next, 2 * step * _TIERS),
                )
        self._levels[step], self._things[step] = level, thing
        for tier in range(_TIERS):
            link = _TIERS * self._path[tier] + tier
            self._next[_TIERS * step + tier], self._next[link] = self._next[link], step
            self._tiers = max(self._tiers, tier + 1)
            if self._dice.below(_THINNING):
                break
