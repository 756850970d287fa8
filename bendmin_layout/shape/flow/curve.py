# cython: overflowcheck=True
"""The cost of an arc, as a function of its flow."""

from __future__ import annotations

from array import array
from collections.abc import Sequence

FAR = 1 << 28
"""A flow value beyond any that occurs: the end of an unbounded arc."""

BLOCKED = 1 << 62
"""The marginal cost at either end of a curve."""


class Curve:
    """Convex and piecewise linear: `slopes[i]` a unit between `breaks[i]` and `breaks[i + 1]`.

    The flow has to stay from `lowest` to `highest`, the outer breaks. The cost is `least` at the flow `rest`.
    """

    def __init__(self, breaks: Sequence[int], slopes: Sequence[int], least: int = 0) -> None:
        self._breaks, self._slopes = array("q", breaks), array("q", [-BLOCKED, *slopes, BLOCKED])
        self.lowest, self.highest, self.least = self._breaks[0], self._breaks[len(breaks) - 1], least
        self.rest = self.settle(0, 0)

    def cost(self, flow: int) -> int:
        low, high, total = min(flow, self.rest), max(flow, self.rest), self.least
        for piece in range(1, len(self._breaks)):
            overlap = min(high, self._breaks[piece]) - max(low, self._breaks[piece - 1])
            if overlap > 0:
                total += overlap * (self._slopes[piece] if flow > self.rest else -self._slopes[piece])
        return total

    def settle(self, flow: int, price: int) -> int:
        """The flow nearest to `flow` that minimises the cost less `price` a unit."""
        low = 0
        while self._slopes[low + 1] < price:
            low += 1
        high = low
        while self._slopes[high + 1] <= price:
            high += 1
        return max(self._breaks[low], min(flow, self._breaks[high]))

    def slope_after(self, flow: int) -> int:
        return self._slopes[self._piece_after(flow)]

    def reach(self, flow: int, is_backwards: bool) -> int:
        """How far the flow can change before its marginal cost does."""
        if is_backwards:
            return flow - self._breaks[self._piece_after(flow - 1) - 1]
        return self._breaks[self._piece_after(flow)] - flow

    def _piece_after(self, flow: int) -> int:
        piece = 0
        while piece < len(self._breaks) and self._breaks[piece] <= flow:
            piece += 1
        return piece


def pinned(flow: int) -> Curve:
    return Curve((flow,), ())


FREE = Curve((-FAR, FAR), (0,))
UNIT = Curve((0, 1), (0,))
