# cython: wraparound=True
"""The four sides of a vertex, and the darts on each."""

from __future__ import annotations

from collections.abc import Sequence

from .draft import LEFT, RIGHT, Draft


class Side:
    """Counter-clockwise, a side holds its right forks, its middle and its left forks."""

    def __init__(self, middle: int | None = None) -> None:
        self.middle = middle
        self.rights: list[int] = []
        self.lefts: list[int] = []

    def add_outermost(self, dart: int, is_left: bool) -> None:
        if is_left:
            self.lefts.append(dart)
        else:
            self.rights.insert(0, dart)

    def darts(self) -> list[int]:
        return (
            [*self.rights, *self.lefts] if self.middle is None else [*self.rights, self.middle, *self.lefts]
        )


def read_sides(draft: Draft, vertex: int) -> list[Side]:
    """The sides of a vertex counter-clockwise, from that of its first dart."""
    sides = [Side() for _ in range(4)]
    ring, angles, forks = draft.rotation[vertex], draft.angles, draft.forks
    start = index = 0
    while start < len(ring) and not angles[ring[start - 1]]:
        start += 1
    for at in range(start - len(ring), start):
        dart, side = ring[at], sides[index]
        if dart not in forks:
            side.middle = dart
        elif forks[dart] == LEFT:
            side.lefts.append(dart)
        else:
            side.rights.append(dart)
        index += angles[dart]
    return sides


def write_sides(draft: Draft, vertex: int, sides: list[Side]) -> None:
    """Set the rotation and the angles of a vertex. A side with forks but no middle gets one."""
    angles, forks, first, last = draft.angles, draft.forks, 0, 0
    ring: list[int] = []
    for index, side in enumerate(sides):
        if side.middle is None and (side.rights or side.lefts):
            side.middle = side.rights.pop() if len(side.rights) > len(side.lefts) else side.lefts.pop(0)
            del forks[side.middle]
        for at, dart in enumerate(side.darts()):
            if at != len(side.rights) and dart not in forks:
                draft.add_fork(dart, RIGHT if at < len(side.rights) else LEFT)
            if ring:
                angles[ring[-1]] = index - last
            else:
                first = index
            ring.append(dart)
            last = index
    if ring:
        angles[ring[-1]] = first + 4 - last
    draft.rotation[vertex] = ring


def write_middles(draft: Draft, vertex: int, middles: Sequence[int | None]) -> None:
    """As `write_sides`, for a vertex with no fork: the dart on each side, or None."""
    ring, next_index, angles = [], 4, draft.angles
    for index in (3, 2, 1, 0):
        if (dart := middles[index]) is not None:
            angles[dart], next_index = next_index - index, index
            ring.append(dart)
    angles[ring[0]] += next_index
    draft.rotation[vertex] = ring[::-1]
