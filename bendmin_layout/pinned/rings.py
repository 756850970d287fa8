"""The places around a point, nearest first."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from .boxes import Dot


def rings(centre: Dot, step: Dot, count: int = 12) -> Iterator[Dot]:
    """Points of a lattice, without end. After `count` rings it doubles its step, to get far soon."""
    (x, y), (width, height), first = centre, step, 0
    while True:
        for column, row in _offsets(first, count):
            yield x + column * width, y + row * height
        width, height, first = 2 * width, 2 * height, count // 2 + 1


@cache
def _offsets(first: int, count: int) -> list[Dot]:
    span = range(-count, count + 1)
    offsets = ((column, row) for column in span for row in span if max(abs(column), abs(row)) >= first)
    return sorted(offsets, key=lambda offset: (offset[0] ** 2 + offset[1] ** 2, -offset[0], offset[1]))
