"""The lines that Graphviz draws for a node, and where an edge meets them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from bendmin_layout.model.plane import Point, Size

_SHARES = 0.98, 0.85, 0.7, 0.6, 0.49, 0.4, 0.3


class Ellipse(NamedTuple):
    centre: Point
    radii: Size


class Outline:
    """Polylines and ellipses, relative to the node's centre."""

    def __init__(self, lines: Sequence[Sequence[Point]], ellipses: Sequence[Ellipse] = ()) -> None:
        self.lines, self.ellipses = lines, ellipses

    def __bool__(self) -> bool:
        return bool(self.lines or self.ellipses)

    @cached_property
    def size(self) -> Size:
        """That of the smallest box around the centre that holds the lines."""
        points = [(0.0, 0.0), *(point for line in self.lines for point in line)]
        points += [(abs(x) + across, abs(y) + up) for (x, y), (across, up) in self.ellipses]
        return 2 * max(abs(x) for x, _ in points), 2 * max(abs(y) for _, y in points)

    @cached_property
    def inner_share(self) -> float:
        """How far the bounding box has to shrink for its corners to lie inside the lines.

        Edges that keep within this share of their side reach the node before they can cross.
        """
        x, y = self.size[0] / 2, self.size[1] / 2
        for share in _SHARES:
            columns = (self._hits(1, side * share * x) or [-y, y] for side in (-1, 1))
            if all(min(-min(hits), max(hits)) >= share * y for hits in columns):
                # Any more, and two edges could end on the same point.
                return 0.95 * share
        return _SHARES[-1]

    def meet(self, port: Point, axis: int, sign: int) -> float:
        """How far out from the centre an edge first touches a line, if it comes in through `port`.

        It runs along `axis`, on the side that `sign` tells. If it touches none, it stops at `port`.
        """
        return max((sign * hit for hit in self._hits(axis, port[1 - axis])), default=sign * port[axis])

    def _hits(self, axis: int, offset: float) -> list[float]:
        """Where the lines cross one that runs along `axis`, at this offset from the centre."""
        hits, across = [], 1 - axis
        for line in self.lines:
            for start, end in pairwise(line):
                before, after = start[across] - offset, end[across] - offset
                if before * after <= 0 and before != after:
                    hits.append(start[axis] + before / (before - after) * (end[axis] - start[axis]))
        for centre, radii in self.ellipses:
            if abs(offset - centre[across]) < radii[across]:
                half = radii[axis] * math.sqrt(1 - ((offset - centre[across]) / radii[across]) ** 2)
                hits += [centre[axis] - half, centre[axis] + half]
        return hits


def rectangle(x0: float, y0: float, x1: float, y1: float) -> list[Point]:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)]
