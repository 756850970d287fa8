"""Rectangles in whole units: left, bottom, right and top."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Sequence
from math import isqrt

from .router.board import Board

Dot = tuple[int, int]
Box = tuple[int, int, int, int]

_BUCKETS_PER_AXIS, _BUCKETS_PER_WIRE = 200, 2


def box_around(centre: Dot, half: Dot) -> Box:
    return centre[0] - half[0], centre[1] - half[1], centre[0] + half[0], centre[1] + half[1]


def box_between(one: Dot, other: Dot) -> Box:
    return (*one, *other) if one < other else (*other, *one)


def centre_of(box: Box) -> Dot:
    return (box[0] + box[2]) >> 1, (box[1] + box[3]) >> 1


def half_of(box: Box) -> Dot:
    return (box[2] - box[0]) >> 1, (box[3] - box[1]) >> 1


def grown(box: Box, by: int) -> Box:
    return box[0] - by, box[1] - by, box[2] + by, box[3] + by


def padded(box: Box, by: Sequence[int]) -> Box:
    """`by` has a length for each side, in the order of a box."""
    return box[0] - by[0], box[1] - by[1], box[2] + by[2], box[3] + by[3]


def moved(box: Box, by: Dot) -> Box:
    return box[0] + by[0], box[1] + by[1], box[2] + by[0], box[3] + by[1]


def hull_of(boxes: Iterable[Box]) -> Box:
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)


def distance(one: Box, other: Box) -> int:
    """On the axis that parts them most. It is negative if they overlap."""
    return max(one[0] - other[2], other[0] - one[2], one[1] - other[3], other[1] - one[3])


def holds(box: Box, dot: Dot) -> bool:
    return box[0] < dot[0] < box[2] and box[1] < dot[1] < box[3]


def board_for(dots: Sequence[Dot], wire_length: int = 0) -> Board:
    """An empty board with about one of these points in each bucket, or more if its wires are long."""
    left, bottom, right, top = hull_of((*dot, *dot) for dot in dots)
    most = min(_BUCKETS_PER_AXIS, 1 + _BUCKETS_PER_WIRE * (right - left + top - bottom) // (wire_length + 1))
    stride = max(1, isqrt(len(dots)), len(dots) // most)
    columns, rows = (array("q", sorted(dot[axis] for dot in dots)[stride::stride]) for axis in (0, 1))
    return Board(columns, rows)
