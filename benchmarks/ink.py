"""The ink of a net: what shows when the routes of its edges are drawn over each other."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

Point = tuple[float, float]
Segment = tuple[Point, Point]

# Stretches on one line may differ by the error of floating point.
DECIMALS = 4


def strokes(segments: Iterable[Segment]) -> list[Segment]:
    """The longest straight stretches that these horizontal and vertical segments cover."""
    on_line: defaultdict[tuple[bool, float], list[list[float]]] = defaultdict(list)
    for segment in segments:
        xs, ys = (sorted(round(point[axis], DECIMALS) for point in segment) for axis in (0, 1))
        is_level = xs[1] - xs[0] > ys[1] - ys[0]
        on_line[is_level, ys[0] if is_level else xs[0]].append(xs if is_level else ys)
    return [
        ((low, line), (high, line)) if is_level else ((line, low), (line, high))
        for (is_level, line), spans in on_line.items()
        for low, high in _merged(spans)
    ]


def count_corners(ink: Sequence[Segment]) -> int:
    """The points at which two strokes end. At a fork one of them goes on, so that is no corner."""
    return sum(count == 2 for count in Counter(end for stroke in ink for end in stroke).values())


def _merged(spans: list[list[float]]) -> list[list[float]]:
    merged: list[list[float]] = []
    for low, high in sorted(spans):
        if merged and low <= merged[-1][1]:
            merged[-1][1] = max(merged[-1][1], high)
        else:
            merged.append([low, high])
    return merged
