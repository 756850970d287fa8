"""The shape of a tree whose arrows all lead away from one root, or all towards it.

`trees` would spread it around its centre, with arrows in all four directions. Here it hangs from
the root, and takes the sides that lead down and to the right first.
"""

from __future__ import annotations

from collections import Counter

from ...model.compass import EAST, NORTH, SOUTH, WEST
from ...model.darts import Rotation
from ...model.draft import Draft
from ...model.sides import Side, write_sides
from ...model.wiring import Wiring

# Where forks go, as a side and whether they turn left there. None of them leads upwards.
_FLANKS = (SOUTH, True), (SOUTH, False), (EAST, False), (WEST, True)


def find_root(wiring: Wiring, darts_at: Rotation) -> int | None:
    """The one source or the one sink of a tree. A bundle counts by its first arrow."""
    for end in (1, 0):
        arriving = Counter(vertex for vertex, darts in darts_at.items() for dart in darts if dart & 1 == end)
        if len(arriving) == len(darts_at) - 1:
            return next(vertex for vertex in darts_at if vertex not in arriving)
    return None


def hang_from_root(wiring: Wiring, darts_at: Rotation, root: int) -> Draft:
    tail, weight = wiring.tail, wiring.weight
    downwards = list(darts_at[root])
    for dart in downwards:
        downwards += [other for other in darts_at[tail[dart ^ 1]] if other != dart ^ 1]
    size = Counter(darts_at.keys())
    for dart in reversed(downwards):
        size[tail[dart]] += size[tail[dart ^ 1]]
    draft = Draft({}, downwards[0])
    pending: list[tuple[int, int | None, int]] = [(root, None, SOUTH)]
    for vertex, up, heading in pending:
        darts = [dart for dart in darts_at[vertex] if dart != up]
        darts.sort(key=lambda dart: (-weight[dart >> 1], -size[tail[dart ^ 1]]))
        sides = [Side() for _ in range(4)]
        sides[heading ^ 2].middle = up
        order = (heading,) if len(darts) == 1 else (SOUTH, EAST, WEST, NORTH)
        free = [side for side in order if sides[side].middle is None]
        for side, dart in zip(free, darts, strict=False):
            sides[side].middle = dart
            pending.append((tail[dart ^ 1], dart ^ 1, side))
        flanks = [flank for flank in _FLANKS if flank[0] in free]
        for index, dart in enumerate(darts[len(free) :]):
            side, is_left = flanks[index % len(flanks)]
            sides[side].add_outermost(dart, is_left)
            pending.append((tail[dart ^ 1], dart ^ 1, (side + (1 if is_left else -1)) & 3))
        write_sides(draft, vertex, sides)
    return draft
