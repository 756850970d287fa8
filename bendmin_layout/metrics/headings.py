"""Compass directions for the darts of a shape: the best of its rotations and mirror images."""

from __future__ import annotations

from collections.abc import Sequence

from ..model.compass import EAST, SOUTH
from ..model.draft import Draft
from ..model.wiring import Wiring


def find_headings(wiring: Wiring, draft: Draft, flow: Sequence[int]) -> dict[int, int]:
    """The heading with which each dart leaves its vertex. Most arrows have one of those in `flow`."""
    headings = draft.headings(wiring.tail)
    # Undirected edges read better from their first node too.
    _, turn = _best_rotation(_count_arrows(wiring, draft, headings), flow or (EAST, SOUTH))
    return {dart: (heading + turn) & 3 for dart, heading in headings.items()}


def mirror_for_flow(wiring: Wiring, draft: Draft, flow: Sequence[int]) -> Draft:
    """The shape or its mirror image, whichever `find_headings` can turn better."""
    arrows = _count_arrows(wiring, draft, draft.headings(wiring.tail))
    return (
        draft.mirrored() if _best_rotation(arrows[::-1], flow)[0] > _best_rotation(arrows, flow)[0] else draft
    )


def _best_rotation(arrows: list[int], flow: Sequence[int]) -> tuple[tuple[int, ...], int]:
    """A score and a number of left turns. On a tie, arrows point right or down, and rather right."""

    def score(turn: int) -> tuple[int, ...]:
        turned = [arrows[heading - turn] for heading in range(4)]
        along, against = (sum(turned[heading ^ way] for heading in flow) for way in (0, 2))
        return along, -against, turned[EAST] + turned[SOUTH], turned[EAST]

    return max((score(turn), turn) for turn in range(4))


def _count_arrows(wiring: Wiring, draft: Draft, headings: dict[int, int]) -> list[int]:
    """For each heading, how many edges advance that way and never the opposite way."""
    arrows = [0] * 4
    for bundle in wiring.bundles_in(draft.rotation):
        taken = [headings[2 * bundle]]
        for dart in wiring.path(bundle):
            for turn in draft.turns_along(dart):
                taken.append((taken[-1] + turn) & 3)
        for heading in set(taken):
            if heading ^ 2 not in taken:
                for strand in wiring.strands[bundle]:
                    arrows[heading ^ 2 * (strand & 1)] += 1
    return arrows
