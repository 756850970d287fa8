"""How the blocks at a cutvertex lie in each other's corners.

One block is nearest to the root. Each other one is a *guest*: it has the vertex on its outer face,
at its anchor, and the rest of its corners and edges there fit into one corner of a *host*.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import zip_longest

from ...model.darts import Rotation, starting_after
from ...model.draft import LEFT, RIGHT
from .embeddings import BlockShape
from .faces import Corner
from .program import ONE, Choice, Program, Solution, Sum, total

Seat = tuple[int, int]
"""A block, and the index of one of its corners."""


class Nesting:
    """The rows for one cutvertex. `corners` has the possible corners of each block there."""

    def __init__(self, program: Program, corners: Mapping[int, Sequence[Corner]], is_hub: bool) -> None:
        self._program, self._corners = program, corners
        self._at = {(block, index): c for block, own in corners.items() for index, c in enumerate(own)}
        program.reserve(len(corners) * len(self._at))
        self._hangs = {block: total(corner.is_anchor for corner in own) for block, own in corners.items()}
        program.equal(total(self._hangs.values()), (len(corners) - 1) * ONE)
        self._hosts = {
            guest: {seat: program.flag(Choice.NESTING) for seat in self._at if seat[0] != guest}
            for guest in corners
        }
        for guest, flags in self._hosts.items():
            program.equal(total(flags.values()), self._hangs[guest])
            for seat, flag in flags.items():
                program.at_most(flag + self._at[seat].is_anchor, self._at[seat].exists)
        self._fit({seat: corner.middles for seat, corner in self._at.items()})
        # Without forks, the angles follow from the middles.
        if is_hub:
            self._fit({seat: corner.angle for seat, corner in self._at.items()})
        if len(corners) > 2:
            self._forbid_circles()

    def read(self, solution: Solution) -> list[tuple[Seat, Seat]]:
        """Each guest's anchor, and the corner that it lies in."""
        return [
            (anchor, next(seat for seat, flag in self._hosts[anchor[0]].items() if flag.at(solution)))
            for anchor, corner in self._at.items()
            if corner.is_anchor.at(solution)
        ]

    def _fit(self, room: Mapping[Seat, Sum]) -> None:
        """There are four of a kind around the vertex. A guest takes those that are not in its anchor."""
        program = self._program
        taken: dict[Seat, list[Sum]] = {seat: [] for seat in room}
        for guest, flags in self._hosts.items():
            anchors = {(guest, index): corner.is_anchor for index, corner in enumerate(self._corners[guest])}
            shares = []
            for seat, flag in (flags | anchors).items():
                share = program.variable(0, room[seat].high)
                program.at_most(share, room[seat].high * flag)
                taken[seat].append(share)
                shares.append(share)
            program.equal(total(shares), 4 * self._hangs[guest])
        for seat, shares in taken.items():
            program.at_most(total(shares), room[seat])

    def _forbid_circles(self) -> None:
        count = len(self._corners)
        depth = {block: self._program.variable(1, count) for block in self._corners}
        for guest, flags in self._hosts.items():
            for host, own in self._corners.items():
                if host != guest:
                    is_inside = total(flags[host, index] for index in range(len(own)))
                    self._program.at_most(depth[host] + ONE, depth[guest] + count * (ONE - is_inside))


def assemble(
    shapes: Sequence[BlockShape], tail: Sequence[int], placed: Sequence[tuple[int, int, int]]
) -> tuple[Rotation, dict[int, int], int]:
    """The rotation, the forks and an outer corner of all blocks together.

    `placed` has each guest, the dart of its anchor, and the dart of its host's corner.
    """
    guests_in: dict[int, list[tuple[int, int]]] = {}
    for guest, anchor, corner in placed:
        guests_in.setdefault(corner, []).append((guest, anchor))
    (root,) = set(range(len(shapes))) - {guest for guest, _, _ in placed}
    rotation: Rotation = {}
    forks: dict[int, int] = {}
    # Each block, whether it is mirrored, and its anchor. Hosts come before their guests.
    pending = [(root, False)]
    for block, is_mirrored in pending:
        shape = shapes[block]
        forks |= {dart: -turn if is_mirrored else turn for dart, turn in shape.forks.items()}
        for vertex, ring in shape.rotation.items():
            rotation.setdefault(vertex, ring[::-1] if is_mirrored else list(ring))
            for dart, following in zip(ring, [*ring[1:], ring[0]], strict=True):
                if dart not in guests_in:
                    continue
                opening = following if is_mirrored else dart
                fans = {
                    guest: starting_after(shapes[guest].rotation[vertex], anchor)
                    for guest, anchor in guests_in[dart]
                }
                ends = {
                    guest: (
                        shapes[guest].forks.get(fan[0]) == LEFT,
                        shapes[guest].forks.get(fan[-1]) == RIGHT,
                    )
                    for guest, fan in fans.items()
                }
                row = _line_up(ends, forks.get(opening) == RIGHT)
                place = rotation[vertex].index(opening) + 1
                rotation[vertex][place:place] = [
                    d for guest, flip in row for d in fans[guest][:: -1 if flip else 1]
                ]
                pending += row
    return rotation, forks, shapes[root].outer


def _line_up(ends: Mapping[int, tuple[bool, bool]], opens_with_fork: bool) -> list[tuple[int, bool]]:
    """An order for the guests of a corner, and whether each is mirrored.

    `ends` tells whether a guest's first and last edge fork towards its inside. Two neighbouring ends
    waste a middle if both do, and a right angle if neither does. So the kinds have to alternate.
    """
    mixed = [(guest, first == opens_with_fork) for guest, (first, last) in ends.items() if first != last]
    unlike, alike = (
        [guest for guest, pair in ends.items() if pair == (kind, kind)]
        for kind in (not opens_with_fork, opens_with_fork)
    )
    return mixed + [
        (guest, False) for pair in zip_longest(unlike, alike) for guest in pair if guest is not None
    ]
