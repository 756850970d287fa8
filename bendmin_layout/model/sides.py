"""The four sides of a vertex, and the darts on each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from .draft import LEFT, RIGHT, Draft


@dataclass
class Side:
    """Counter-clockwise, a side holds its right forks, its middle and its left forks."""

    rights: list[int] = field(default_factory=list)
    middle: int | None = None
    lefts: list[int] = field(default_factory=list)

    def add_outermost(self, dart: int, is_left: bool) -> None:
        if is_left:
            self.lefts.append(dart)
        else:
            self.rights.insert(0, dart)

    def darts(self) -> list[int]:
        return [*self.rights, *([] if self.middle is None else [self.middle]), *self.lefts]


def read_sides(draft: Draft, vertex: int) -> list[Side]:
    """The sides of a vertex counter-clockwise, from that of its first dart."""
    sides = [Side() for _ in range(4)]
    ring = draft.rotation[vertex]
    start = next((index for index in range(len(ring)) if draft.angles[ring[index - 1]]), 0)
    index = 0
    for dart in ring[start:] + ring[:start]:
        side, fork = sides[index], draft.forks.get(dart)
        if fork is None:
            side.middle = dart
        else:
            (side.lefts if fork == LEFT else side.rights).append(dart)
        index += draft.angles[dart]
    return sides


def write_sides(draft: Draft, vertex: int, sides: list[Side]) -> None:
    """Set the rotation and the angles of a vertex. A side with forks but no middle gets one."""
    for side in sides:
        if side.middle is None and (side.rights or side.lefts):
            side.middle = side.rights.pop() if len(side.rights) > len(side.lefts) else side.lefts.pop(0)
            del draft.forks[side.middle]
        for darts, turn in ((side.rights, RIGHT), (side.lefts, LEFT)):
            for dart in darts:
                if dart not in draft.forks:
                    draft.add_fork(dart, turn)
    placed = [(dart, index) for index, side in enumerate(sides) for dart in side.darts()]
    draft.rotation[vertex] = [dart for dart, _ in placed]
    if placed:
        following = [index for _, index in placed[1:]] + [placed[0][1] + 4]
        for (dart, index), next_index in zip(placed, following, strict=True):
            draft.angles[dart] = next_index - index


def write_middles(draft: Draft, vertex: int, middles: Sequence[int | None]) -> None:
    """As `write_sides`, for a vertex with no fork: the dart on each side, or None."""
    ring, next_index = [], 4
    for index in (3, 2, 1, 0):
        if (dart := middles[index]) is not None:
            draft.angles[dart], next_index = next_index - index, index
            ring.append(dart)
    draft.angles[ring[0]] += next_index
    draft.rotation[vertex] = ring[::-1]
