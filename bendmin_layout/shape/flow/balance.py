# cython: wraparound=True
"""Where a chain of degree-2 vertices should turn.

The flow says only how often. If every segment had length 1, the walk around a face would miss its
start by some *gap*, which compaction has to close by stretching edges. So we share out each chain's
edges among its straight runs in the way that keeps these gaps small.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise

from ...model.clock import let_others_in
from ...model.draft import Draft

_SWEEPS = 4
_STEPS: tuple[complex, ...] = 1, 1j, -1, -1j


def balance_chains(
    draft: Draft, tail: Sequence[int], chains: list[list[int]], face_of: dict[int, int]
) -> None:
    """Move the turning vertices of these chains. Each turns one way only, and has a spare vertex."""
    headings = draft.headings(tail)
    gaps = [0j] * (max(face_of.values()) + 1)
    for dart, heading in headings.items():
        if not dart & 1:
            way = _displacement(draft.turns.get(dart >> 1, ()), heading)
            gaps[face_of[dart]] += way
            gaps[face_of[dart ^ 1]] -= way
    let_others_in()
    runs = [_runs(draft, chain) for chain in chains]
    turns = [max((2 - draft.angles[dart] for dart in chain[1:]), key=abs) for chain in chains]
    for _ in range(_SWEEPS):
        let_others_in()
        is_settled = True
        for chain, lengths, turn in zip(chains, runs, turns, strict=True):
            left, right = face_of[chain[0]], face_of[chain[0] ^ 1]
            heading = headings[chain[0]] + draft.forks.get(chain[0], 0)
            steps = [_STEPS[(heading + index * turn) & 3] for index in range(len(lengths))]
            while left != right and (shift := _move_one_edge(lengths, steps, gaps[left] - gaps[right])):
                gaps[left] += shift
                gaps[right] -= shift
                is_settled = False
        if is_settled:
            break
    for chain, lengths, turn in zip(chains, runs, turns, strict=True):
        draft.turn_along(chain, set(accumulate(lengths)), turn)


def _displacement(turns: tuple[int, ...], heading: int) -> complex:
    way = _STEPS[heading]
    for turn in turns:
        heading = (heading + turn) & 3
        way += _STEPS[heading]
    return way * 0.75 if turns else way


def _runs(draft: Draft, chain: list[int]) -> list[int]:
    """The number of edges in each straight run."""
    corners = [index for index in range(1, len(chain)) if draft.angles[chain[index]] != 2]
    return [end - start for start, end in pairwise([0, *corners, len(chain)])]


def _move_one_edge(lengths: list[int], steps: list[complex], difference: complex) -> complex:
    """Lower the squared gaps of the chain's two faces, whose gaps have this `difference`.

    Returns the change of the left one's gap, or 0 if no move helps.
    """

    def along(index: int) -> float:
        return (steps[index] * difference.conjugate()).real

    giver = max(
        (index for index, length in enumerate(lengths) if length > 1), key=lambda i: (along(i), lengths[i])
    )
    taker = min(range(len(lengths)), key=lambda index: (along(index), lengths[index]))
    shift = steps[taker] - steps[giver]
    if along(giver) - along(taker) <= shift.real**2 + shift.imag**2:
        return 0
    lengths[giver] -= 1
    lengths[taker] += 1
    return shift
