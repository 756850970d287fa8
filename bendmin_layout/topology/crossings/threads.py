"""Nodes of degree 2 can slide over the crossings of their chain, like beads on a thread."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain, islice, pairwise
from typing import NamedTuple

from .planarization import Planarization


class Thread(NamedTuple):
    """A path in the input. Its inner nodes are *beads*, and its crossings cut it into *stretches*."""

    halves: list[int]
    darts: list[int]


def thread_along(plane: Planarization, halves: list[int]) -> Thread:
    return Thread(halves, [dart for half in halves for dart in _oriented(plane.paths[half >> 1], half)])


def find_threads(plane: Planarization, weights: Sequence[int]) -> list[Thread]:
    """The maximal chains of equally heavy edges that have both beads and crossings."""
    half_of, onward = plane.halves(), {}
    for ring in plane.rotation:
        if len(ring) == 2:
            one, other = (half_of[dart] for dart in ring)
            if weights[one >> 1] == weights[other >> 1]:
                onward[one ^ 1], onward[other ^ 1] = other, one
    threads = []
    for first in onward:
        if first ^ 1 not in onward:
            halves = [first]
            while halves[-1] in onward:
                halves.append(onward[halves[-1]])
            if first < halves[-1] ^ 1:
                threads.append(thread_along(plane, halves))
    return [thread for thread in threads if len(thread.darts) > len(thread.halves)]


def slide_beads(plane: Planarization, thread: Thread, counts: Sequence[int]) -> None:
    """Put so many beads on each stretch."""
    tail, rotation, darts = plane.tail, plane.rotation, thread.darts
    stops = [(tail[dart], before ^ 1, dart) for before, dart in pairwise(darts)]
    beads = (stop for stop in stops if stop[0] < plane.node_count)
    crossings = (stop for stop in stops if stop[0] >= plane.node_count)
    order = [stop for count in counts for stop in chain(islice(beads, count), islice(crossings, 1))]
    renamed = {}
    for place, (vertex, back, forth) in enumerate(order, 1):
        renamed[back], renamed[forth] = darts[place - 1] ^ 1, darts[place]
        tail[darts[place - 1] ^ 1] = tail[darts[place]] = vertex
    for vertex in {stop[0] for stop in stops}:
        rotation[vertex] = [renamed.get(dart, dart) for dart in rotation[vertex]]
    cuts = [place for place, stop in enumerate(order, 1) if stop[0] < plane.node_count]
    for half, (start, end) in zip(thread.halves, pairwise([0, *cuts, len(darts)]), strict=True):
        plane.paths[half >> 1] = _oriented(darts[start:end], half)


def _oriented(path: list[int], half: int) -> list[int]:
    return [dart ^ 1 for dart in reversed(path)] if half & 1 else path
