"""Which things have to be kept apart along one axis: those that see each other."""

from __future__ import annotations

from ..model.flat import ints, resized
from .tension import Tension

Thing = tuple[int, int, int, int, int, int]
"""Its place on the axis, the two ends of its shadow across the axis, the line that carries it, and how
far it reaches back and forward from that line."""

_ENDLESS = 1 << 62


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
    """What shows of the things so far, seen from ahead. At first that is the backdrop, the thing 0."""

    def __init__(self) -> None:
        self._steps = ints(32)
        """From the level ``_steps[2i]`` to the next, the thing ``_steps[2i + 1]`` shows."""
        self.hidden = ints(16)
        self.reset()

    def reset(self) -> None:
        self._steps[0], self._steps[1], self._steps[2] = -_ENDLESS, 0, _ENDLESS
        self._count = 2

    def cover(self, bottom: int, top: int, thing: int) -> int:
        """Put a thing in front, from `bottom` to just below `top`. Returns how many it lists in `hidden`."""
        if self._count + 2 > len(self.hidden):
            self.hidden, self._steps = ints(2 * self._count + 4), resized(self._steps, 4 * self._count + 8)
        first = last = self._step_at(bottom)
        while self._steps[2 * last] < top:
            self.hidden[last - first] = self._steps[2 * last + 1]
            last += 1
        own = first + (self._steps[2 * first] < bottom)
        has_rest = self._steps[2 * last] > top
        rest = self._steps[2 * last - 1] if has_rest else 0
        self._move_steps(last, own + 1 + has_rest)
        self._steps[2 * own], self._steps[2 * own + 1] = bottom, thing
        if has_rest:
            self._steps[2 * own + 2], self._steps[2 * own + 3] = top, rest
        return last - first

    def _step_at(self, level: int) -> int:
        low, high = 0, self._count - 1
        while high - low > 1:
            middle = (low + high) >> 1
            if self._steps[2 * middle] <= level:
                low = middle
            else:
                high = middle
        return low

    def _move_steps(self, source: int, target: int) -> None:
        """Those from `source` on."""
        if source != target:
            count = self._count + target - source
            self._steps[2 * target : 2 * count] = self._steps[2 * source : 2 * self._count]
            self._count = count


class Sweep:
    """As `keep_clear`, with no Python object: it requires the gaps of a `Tension`, thing by thing."""

    def __init__(self, tension: Tension) -> None:
        self._tension, self._skyline = tension, Skyline()
        self._fronts = ints(64)
        """For each thing, its line and how far it reaches."""
        self.reset(0)

    def reset(self, start: int) -> None:
        """The line `start` lies behind all things."""
        self._skyline.reset()
        self._fronts[0], self._fronts[1] = start, 0
        self._count = 1

    def add(self, bottom: int, top: int, line: int, back: int, front: int) -> None:
        """The next thing along the axis. Its `front` includes the clearance."""
        thing = self._count
        if 2 * thing == len(self._fronts):
            self._fronts = resized(self._fronts, 4 * thing)
        self._fronts[2 * thing], self._fronts[2 * thing + 1] = line, front
        self._count += 1
        for each in range(self._skyline.cover(bottom, top, thing)):
            other = self._skyline.hidden[each]
            if self._fronts[2 * other] != line:
                self._tension.require(self._fronts[2 * other], line, self._fronts[2 * other + 1] + back)

    def close(self, end: int) -> None:
        """The line `end` lies ahead of all things."""
        self.add(-_ENDLESS, _ENDLESS, end, 0, 0)
