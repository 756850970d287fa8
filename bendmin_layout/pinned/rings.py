"""The places around a point, nearest first."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from .boxes import Dot

# From this ring on, the lattice doubles its step, so that any distance is reached soon.
_DENSE_RINGS = 12


def rings(centre: Dot, step: Dot) -> Iterator[Dot]:
    """Points of a lattice, without end."""
    (x, y), (width, height), first = centre, step, 0
    while True:
        for column, row in _offsets(first):
            yield x + column * width, y + row * height
        width, height, first = 2 * width, 2 * height, _DENSE_RINGS // 2 + 1


@cache
def _offsets(first: int) -> list[Dot]:
    span = range(-_DENSE_RINGS, _DENSE_RINGS + 1)
    offsets = ((column, row) for column in span for row in span if max(abs(column), abs(row)) >= first)
    return sorted(offsets, key=lambda offset: (offset[0] ** 2 + offset[1] ** 2, -offset[0], offset[1]))
