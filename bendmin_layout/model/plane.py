"""Points and rectangles. The y axis points up."""

from __future__ import annotations

from collections.abc import Iterable

Size = tuple[float, float]
Point = tuple[float, float]
Rectangle = tuple[float, float, float, float]
"""Left, bottom, right and top."""


def span(start: Point, end: Point) -> Rectangle:
    """The rectangle that a horizontal or vertical segment covers."""
    return (*start, *end) if start < end else (*end, *start)


def heading_of(start: Point, end: Point) -> int:
    """That of a horizontal or vertical segment."""
    if start[1] == end[1]:
        return 0 if end[0] > start[0] else 2
    return 1 if end[1] > start[1] else 3


def shifted(point: Point, heading: int, distance: float) -> Point:
    step = -distance if heading & 2 else distance
    return (point[0], point[1] + step) if heading & 1 else (point[0] + step, point[1])


def around(centre: Point, size: Size) -> Rectangle:
    (x, y), (width, height) = centre, size
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2


def hull(rectangles: Iterable[Rectangle], margin: float = 0) -> Rectangle:
    lefts, bottoms, rights, tops = zip(*rectangles, strict=True)
    return min(lefts) - margin, min(bottoms) - margin, max(rights) + margin, max(tops) + margin


def meet(one: Rectangle, other: Rectangle) -> bool:
    return one[0] <= other[2] and other[0] <= one[2] and one[1] <= other[3] and other[1] <= one[3]
