"""What a reader sees of some routes: the corners, crossings and forks of their ink."""

from __future__ import annotations

from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from .plane import Point

Routes = Mapping[int, Sequence[Point]]
"""By edge. A route has no point but its ends and its bends."""
Run = tuple[float, float, float]
"""A straight stretch: its coordinate across itself, and its low and high end."""
Runs = tuple[list[Run], list[Run]]
"""The horizontal ones and the vertical ones."""


class Ink(NamedTuple):
    bends: int
    """A corner of a net counts once and a junction not at all. An edge in no net counts all its own."""
    crossings: int
    """Points, however many edges run together there."""
    junctions: dict[int | None, list[Point]]
    """For each net that is there. None has the forks of edges at one port in no net, if there are any."""
    length: float


def read_ink(routes: Routes, net_of: Mapping[int, int]) -> Ink:
    """`net_of` has the number of the net for each edge that is in one."""
    nets: dict[int, list[Sequence[Point]]] = {}
    plain: list[Sequence[Point]] = []
    for edge, route in routes.items():
        (nets.setdefault(net_of[edge], []) if edge in net_of else plain).append(route)
    runs, bends = runs_of(plain), sum(map(len, plain)) - 2 * len(plain)
    junctions: dict[int | None, list[Point]] = {}
    for net, wire in nets.items():
        corners, junctions[net], own = _trace(wire)
        bends += corners
        runs[0].extend(own[0])
        runs[1].extend(own[1])
    crossings = {(runs[1][upright][0], runs[0][flat][0]) for flat, upright in crossing_pairs(runs)}
    crossings.difference_update(*junctions.values())
    if forks := {point for wire in _at_one_port(plain) for point in _trace(wire)[1]}:
        junctions[None] = sorted(forks)
    return Ink(bends, len(crossings), junctions, sum(high - low for each in runs for _, low, high in each))


def runs_of(routes: Iterable[Sequence[Point]]) -> Runs:
    """One for each segment."""
    flat, upright = runs = list[Run](), list[Run]()
    for route in routes:
        for (x0, y0), (x1, y1) in pairwise(route):
            if y0 == y1:
                flat.append((y0, x0, x1) if x0 < x1 else (y0, x1, x0))
            else:
                upright.append((x0, y0, y1) if y0 < y1 else (x0, y1, y0))
    return runs


def crossing_pairs(runs: tuple[Sequence[Run], Sequence[Run]]) -> Iterator[tuple[int, int]]:
    """The index of a horizontal run and that of a vertical one, by a sweep from left to right."""
    flat, upright = runs
    starts = sorted([(low, y, index) for index, (y, low, _) in enumerate(flat)], reverse=True)
    ends = sorted([(high, y, index) for index, (y, _, high) in enumerate(flat)], reverse=True)
    open_runs: list[tuple[float, int]] = []
    for other in sorted(range(len(upright)), key=upright.__getitem__):
        x, bottom, top = upright[other]
        while starts and starts[-1][0] < x:
            insort(open_runs, starts.pop()[1:])
        while ends and ends[-1][0] <= x:
            del open_runs[bisect_left(open_runs, ends.pop()[1:])]
        first = bisect_right(open_runs, (bottom, len(flat)))
        for _, index in open_runs[first : bisect_left(open_runs, (top, -1), first)]:
            yield index, other


def _at_one_port(routes: Iterable[Sequence[Point]]) -> Iterator[list[Sequence[Point]]]:
    """The groups of routes that leave one point with one heading."""
    groups: dict[tuple[float, float, bool, bool], list[Sequence[Point]]] = {}
    for route in routes:
        for end, after in ((route[0], route[1]), (route[-1], route[-2])):
            groups.setdefault((*end, end[0] == after[0], end < after), []).append(route)
    return (group for group in groups.values() if len(group) > 1)


def _trace(wire: Sequence[Sequence[Point]]) -> tuple[int, list[Point], Runs]:
    """The number of corners, the junctions and the longest runs of routes that are one wire."""
    flat, upright = runs_of(wire)
    if len(wire) == 1:
        return len(wire[0]) - 2, [], (flat, upright)
    flat, upright = _merged(flat), _merged(upright)
    turns = {point for route in wire for point in route[1:-1]}
    junctions = sorted((x, y) for x, y in turns if _passes(flat, y, x) or _passes(upright, x, y))
    return len(turns) - len(junctions), junctions, (flat, upright)


def _merged(runs: list[Run]) -> list[Run]:
    merged: list[Run] = []
    for line, low, high in sorted(runs):
        if not merged or merged[-1][0] != line or merged[-1][2] < low:
            merged.append((line, low, high))
        elif merged[-1][2] < high:
            merged[-1] = line, merged[-1][1], high
    return merged


def _passes(merged: list[Run], line: float, at: float) -> bool:
    """Whether a run goes on to both sides of a point."""
    before = bisect_left(merged, (line, at, at)) - 1
    return before >= 0 and merged[before][0] == line and at < merged[before][2]
