"""Nodes of degree 2 can slide over the crossings of their chain."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from .planarization import Planarization


class Chain(NamedTuple):
    """A path in the input. Its inner nodes have degree 2, and its crossings cut it into *stretches*."""

    halves: list[int]
    darts: list[int]


def chain_along(plane: Planarization, halves: list[int]) -> Chain:
    return Chain(halves, [dart for half in halves for dart in _oriented(plane.paths[half >> 1], half)])


def find_chains(plane: Planarization, weights: Sequence[int]) -> list[Chain]:
    """The maximal chains of equally heavy edges that have both inner nodes and crossings."""
    half_of, onward = plane.halves(), {}
    for ring in plane.rotation:
        if len(ring) == 2:
            one, other = (half_of[dart] for dart in ring)
            if weights[one >> 1] == weights[other >> 1]:
                onward[one ^ 1], onward[other ^ 1] = other, one
    chains = []
    for first in onward:
        if first ^ 1 not in onward:
            halves = [first]
            while halves[-1] in onward:
                halves.append(onward[halves[-1]])
            if first < halves[-1] ^ 1:
                chains.append(chain_along(plane, halves))
    return [chain for chain in chains if len(chain.darts) > len(chain.halves)]


def slide_nodes(plane: Planarization, chain: Chain, counts: Sequence[int]) -> None:
    """Put so many of the inner nodes on each stretch."""
    tail, rotation, darts = plane.tail, plane.rotation, chain.darts
    stops = [(tail[dart], before ^ 1, dart) for before, dart in pairwise(darts)]
    nodes = (stop for stop in stops if stop[0] < plane.node_count)
    crossings = (stop for stop in stops if stop[0] >= plane.node_count)
    order = [stop for count in counts for stop in (*islice(nodes, count), *islice(crossings, 1))]
    renamed = {}
    for place, (vertex, back, forth) in enumerate(order, 1):
        renamed[back], renamed[forth] = darts[place - 1] ^ 1, darts[place]
        tail[darts[place - 1] ^ 1] = tail[darts[place]] = vertex
    for vertex in {stop[0] for stop in stops}:
        rotation[vertex] = [renamed.get(dart, dart) for dart in rotation[vertex]]
    cuts = [place for place, stop in enumerate(order, 1) if stop[0] < plane.node_count]
    for half, (start, end) in zip(chain.halves, pairwise([0, *cuts, len(darts)]), strict=True):
        plane.paths[half >> 1] = _oriented(darts[start:end], half)


def _oriented(path: list[int], half: int) -> list[int]:
    return [dart ^ 1 for dart in reversed(path)] if half & 1 else path
