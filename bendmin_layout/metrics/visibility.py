"""Which things have to be kept apart along one axis: those that see each other."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right

Thing = tuple[int, int, int, int, int, int]
"""Its place on the axis, the two ends of its shadow across the axis, the line that carries it, and how
far it reaches back and forward from that line."""


def keep_clear(
    things: list[Thing], clearance: int, gaps: dict[tuple[int, int], int], start: int
) -> list[tuple[int, int]]:
    """Sweep along the axis, and add to `gaps` what keeps each thing clear of those behind it.

    The line `start` lies behind all things. Returns the lines that show from the far end, each with
    how far it reaches.
    """
    things.sort()
    # The skyline: from levels[i] to levels[i + 1], the line seen last and how far it reaches.
    levels: list[float] = [-math.inf, math.inf]
    seen = [(start, 0)]
    for _, bottom, top, line, back, front in things:
        first, last = bisect_right(levels, bottom) - 1, bisect_left(levels, top)
        for other, reach in seen[first:last]:
            if other != line:
                pair, gap = (other, line), reach + back
                if pair not in gaps or gaps[pair] < gap:
                    gaps[pair] = gap
        if levels[last] > top:
            levels.insert(last, top)
            seen.insert(last, seen[last - 1])
        first += levels[first] < bottom
        levels[first:last] = (bottom,)
        seen[first:last] = ((line, front + clearance),)
    return [each for each in seen if each[0] != start]
