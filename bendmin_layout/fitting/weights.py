"""What length and room cost."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from .wires import Track

WIRE = 8
"""The pull of an ordinary edge."""
BORDER = 12 * WIRE
"""That of the whole picture's width, and of its height."""
FRAME = WIRE // 2
"""That of each side of a cluster."""
_HEAVIEST = 250 * WIRE
# The side of a square with the drawing's area counts as this many edges of that length.
_AREA = 20


def price_of_room(width: float, height: float, aspect_ratio: float | None = None) -> float:
    """As a length of ordinary edges. It goes by the page that holds it, or with no page by its area."""
    side = math.sqrt(width * height)
    if not aspect_ratio:
        return _AREA * side + max(width, height)
    stretch = math.sqrt(aspect_ratio)
    return _AREA * max(width / stretch, height * stretch) + side


class Weights:
    """The lightest edge that has a weight is an ordinary one. Those above it are *heavy*."""

    def __init__(self, weights: Mapping[int, float], edge_count: int) -> None:
        self.are_equal = not weights
        others = [1.0] if len(weights) < edge_count else []
        lightest = min(filter(None, [*weights.values(), *others]), default=1)

        def pull(weight: float) -> int:
            if weight <= lightest:
                return WIRE if weight else 1
            return max(WIRE + 1, round(min(_HEAVIEST, WIRE * (weight / lightest))))

        self._pulls, self._usual = {edge: pull(weight) for edge, weight in weights.items()}, pull(1)

    def of(self, edges: Sequence[int]) -> int:
        """Ink is paid for once, however many edges run along it."""
        return WIRE if self.are_equal else max(self._pulls.get(edge, self._usual) for edge in edges)

    def heaviest(self, tracks: Sequence[Track]) -> Track | None:
        """The track of a heavy edge, and of equal ones a straight one."""
        if self.are_equal:
            return None
        merits = [(self.of([dart >> 1 for dart in track.darts]), not track.key[0]) for track in tracks]
        best = max(merits)
        # None of several equals has a claim to the middle.
        return tracks[merits.index(best)] if best[0] > WIRE and merits.count(best) == 1 else None
