# cython: wraparound=True
"""The shape of one connected graph, on integer darts."""

from __future__ import annotations

from collections.abc import Container, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from .clock import let_others_in
from .darts import Rotation, mirrored

LEFT, RIGHT = 1, -1


def backwards(turns: Sequence[int]) -> tuple[int, ...]:
    """The same bends, as met from the other end."""
    return tuple(-turn for turn in reversed(turns))


@dataclass
class Draft:
    """An orthogonal representation under construction.

    Darts that share a side of a hub have angle 0 between them. One of them is the *middle*. Each
    of the others *forks*: it spends its first bend on turning away from the middle. That is the
    Kandinsky model.
    """

    rotation: Rotation
    outer: int | None
    """A corner of the outer face. A lone vertex has none."""
    angles: dict[int, int] = field(default_factory=dict)
    """Right angles in each corner."""
    turns: dict[int, tuple[int, ...]] = field(default_factory=dict)
    """The bends along the even dart of each edge that has any."""
    forks: dict[int, int] = field(default_factory=dict)
    """Which way each forking dart turns."""
    lengths: dict[int, list[int]] = field(default_factory=dict, compare=False)
    """If the shape has had a trial drawing, the segments along the even dart of each edge."""

    def turns_along(self, dart: int) -> tuple[int, ...]:
        turns = self.turns.get(dart >> 1, ())
        return backwards(turns) if dart & 1 else turns

    def add_fork(self, dart: int, turn: int) -> None:
        self.forks[dart] = turn
        turns = self.turns.get(dart >> 1, ())
        self.turns[dart >> 1] = (*turns, -turn) if dart & 1 else (turn, *turns)

    def turn_along(self, chain: list[int], places: Container[int], turn: int) -> None:
        """Make a chain turn at the vertices before these of its darts, and go straight at the others."""
        for index in range(1, len(chain)):
            here = turn if index in places else 0
            self.angles[chain[index]], self.angles[chain[index - 1] ^ 1] = 2 - here, 2 + here

    def headings(self, tail: Sequence[int]) -> dict[int, int]:
        """The direction in which each dart leaves, in right angles counter-clockwise from some dart's."""
        return (
            {}
            if self.outer is None
            else _find_headings(self.rotation, self.angles, self.turns, tail, self.outer)
        )

    def mirrored(self) -> Draft:
        # A corner is named after the dart before it, which becomes the one after it.
        rings = [ring for ring in self.rotation.values() if ring]
        angles = {dart: self.angles[before] for ring in rings for before, dart in pairwise([ring[-1], *ring])}
        return Draft(
            mirrored(self.rotation),
            None if self.outer is None else self.outer ^ 1,
            angles,
            {edge: tuple(-turn for turn in turns) for edge, turns in self.turns.items()},
            {dart: -turn for dart, turn in self.forks.items()},
            self.lengths,
        )

    def bends(self, weight: Sequence[int]) -> int:
        return sum(weight[edge] * len(turns) for edge, turns in self.turns.items())


def _find_headings(
    rotation: Rotation,
    angles: dict[int, int],
    turns: dict[int, tuple[int, ...]],
    tail: Sequence[int],
    outer: int,
) -> dict[int, int]:
    headings: dict[int, int] = {}
    pending = [(outer, 0)]
    let_others_in()
    for first, heading in pending:
        if first in headings:
            continue
        ring = rotation[tail[first]]
        at = ring.index(first)
        for _ in range(len(ring)):
            dart = ring[at - len(ring)]
            headings[dart] = heading & 3
            if dart ^ 1 not in headings:
                onward = heading + 2
                for turn in turns.get(dart >> 1, ()):
                    onward += -turn if dart & 1 else turn
                pending.append((dart ^ 1, onward & 3))
            heading, at = heading + angles[dart], at + 1
    return headings
