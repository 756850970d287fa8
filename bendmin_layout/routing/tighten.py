"""Closing up a grid: whole coordinates, short edges, and the same shape."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise

from ..metrics.tension import shorten
from ..metrics.visibility import Thing, keep_clear
from ..model.arrangement import Order
from ..model.plane import Point
from .grid import Grid


def holding(grid: Grid, orders: Iterable[Order]) -> list[Order]:
    places = grid.places
    return [
        each
        for each in orders
        if each.low in places
        and each.high in places
        and places[each.low][each.axis] < places[each.high][each.axis]
    ]


def tightened(grid: Grid, orders: Iterable[Order], first_axis: int) -> Grid:
    """It keeps the levels, and those of the `orders` that hold."""
    number: dict[Point, int] = {}
    for points in (grid.places.values(), *grid.routes.values()):
        for point in points:
            number.setdefault(point, len(number))
    wires = [(number[p], number[q]) for route in grid.routes.values() for p, q in pairwise(route)]
    corners = {}
    for group, (left, bottom, right, top) in grid.frames.items():
        ring = [
            number.setdefault(each, len(number))
            for each in ((left, bottom), (right, bottom), (right, top), (left, top))
        ]
        wires += pairwise([*ring, ring[0]])
        corners[group] = ring[0], ring[2]
    at = [_ranks([point[axis] for point in number]) for axis in (0, 1)]
    point_of = {node: number[place] for node, place in grid.places.items()}
    kept, rules = holding(grid, orders), grid.rules
    levels = [[point_of[node] for node in level if node in point_of] for level in rules.precedence.levels]
    for axis in (first_axis, 1 - first_axis):
        pairs = [(point_of[each.low], point_of[each.high]) for each in kept if each.axis == axis]
        at[axis] = _squeeze(at[axis], at[1 - axis], wires, pairs, levels if axis == rules.heading & 1 else [])
    points = [(float(x), float(y)) for x, y in zip(*at, strict=True)]
    frames = {group: (*points[low], *points[high]) for group, (low, high) in corners.items()}
    return grid.mapped(lambda point: points[number[point]], frames)


def _ranks(values: list[float]) -> list[int]:
    rank = {value: index for index, value in enumerate(sorted(set(values)))}
    return [rank[value] for value in values]


def _squeeze(
    along: list[int],
    across: list[int],
    wires: list[tuple[int, int]],
    orders: list[tuple[int, int]],
    levels: list[list[int]],
) -> list[int]:
    """New coordinates for the points. Those that wires join across the axis form a rigid line."""
    # Wires that overlap on one line have a point in common, so each line is one run of points.
    runs = sorted(
        [(along[p], *sorted((across[p], across[q])), p, q) for p, q in wires if along[p] == along[q]]
        + [
            (at, other, other, point, point)
            for point, (at, other) in enumerate(zip(along, across, strict=True))
        ]
    )
    line_of, shadows = [0] * len(along), list[list[int]]()
    for at, low, high, p, q in runs:
        if not shadows or shadows[-1][0] != at or shadows[-1][2] < low:
            shadows.append([at, low, high])
        shadows[-1][2] = max(shadows[-1][2], high)
        line_of[p] = line_of[q] = len(shadows) - 1
    things: list[Thing] = [
        (at, 2 * low, 2 * high + 1, line, 0, 0) for line, (at, low, high) in enumerate(shadows)
    ]
    start, end = len(shadows), len(shadows) + 1
    gaps = {(line_of[low], line_of[high]): 1 for low, high in orders}
    gaps |= {(line, end): 1 for line, _ in keep_clear(things, 1, gaps, start)}
    for level in levels:
        for p, q in pairwise(sorted(level, key=along.__getitem__)):
            if along[p] == along[q] and line_of[p] != line_of[q]:
                gaps[line_of[p], line_of[q]] = gaps[line_of[q], line_of[p]] = 0
    place = [*(shadow[0] for shadow in shadows), min(along), max(along) + 1]
    pull = [*[0] * len(shadows), 1, -1]
    for p, q in wires:
        if along[p] != along[q]:
            sign = 1 if along[p] < along[q] else -1
            pull[line_of[p]] += sign
            pull[line_of[q]] -= sign
    shorten(place, gaps, pull)
    return [place[line] - place[start] for line in line_of]
