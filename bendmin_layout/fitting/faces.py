"""The shape of a fitted drawing, read off its coordinates."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from ..model.darts import trace_faces
from ..model.draft import Draft
from ..model.graph import IndexedGraph
from ..model.plane import heading_of, span
from ..model.request import Request
from ..model.shape import Shape
from ..model.wiring import Wiring
from ..routing.crossings import crossing_pairs
from ..topology.blocks import find_components
from .piece import Dot, Piece


def read_shape(graph: IndexedGraph, pieces: Sequence[Piece], request: Request, lower_bound: int) -> Shape:
    edges = range(len(graph.edges))
    wiring = Wiring(
        len(graph.nodes), list(graph.tail), [1] * len(edges), [[2 * e] for e in edges], graph.is_directed
    )
    exits: dict[int, tuple[int, int]] = {}
    turns: dict[int, tuple[int, ...]] = {}
    for piece in pieces:
        routes, first = _pulled_apart(piece.routes), len(wiring.crossed)
        for edge, stops in _find_crossings(routes, wiring).items():
            _cut(wiring, edge, routes[edge], stops, exits, turns)
        # Edges that run together cross in the faces more often than they do in the picture.
        count = len(wiring.crossed) - first
        wiring.crossed[first:] = [int(index < piece.crossings) for index in range(count)]
    drafts = []
    for darts_at in find_components(wiring.tail, wiring.node_count + len(wiring.crossed)):
        draft = Draft(
            {vertex: sorted(darts, key=exits.__getitem__) for vertex, darts in darts_at.items()}, None
        )
        for ring in filter(None, draft.rotation.values()):
            sides = [exits[dart][0] for dart in ring]
            draft.angles |= {
                dart: b - a for dart, (a, b) in zip(ring, pairwise([*sides, sides[0] + 4]), strict=True)
            }
            draft.turns |= {dart >> 1: turns[dart >> 1] for dart in ring if turns[dart >> 1]}
        for walk in trace_faces(draft.rotation.values())[0]:
            if sum(2 - draft.angles[dart] + sum(draft.turns_along(dart)) for dart in walk) < 0:
                draft.outer = walk[0]
        drafts.append(draft)
    bends, arrangements = sum(piece.bends for piece in pieces), tuple(piece.arrangement for piece in pieces)
    return Shape(wiring, drafts, bends, lower_bound, request.constraints, arrangements)


def _pulled_apart(routes: Mapping[int, list[Dot]]) -> dict[int, list[Dot]]:
    """The same routes in small numbers, with each segment on a line of its own.

    Of those that run together, the one that turns off first goes furthest to that side.
    """
    lines: tuple[list[tuple[int, ...]], ...] = [], []
    for edge, route in routes.items():
        for index, (start, end) in enumerate(pairwise(route)):
            axis = int(start[1] == end[1])
            aside = [route[at][axis] - start[axis] for at in (index - 1, index + 2) if 0 <= at < len(route)]
            sign = (aside[0] > 0) - (aside[0] < 0) if aside else 0
            length = abs(end[1 - axis] - start[1 - axis])
            lines[axis].append((start[axis], sign, -sign * length, edge, index))
            # The ends on the boxes need a place among the lines too.
            for at, point in ((-1, start), (-2, end)):
                if index == (0 if at == -1 else len(route) - 2):
                    lines[1 - axis].append(
                        (point[1 - axis], 2 if point < (end if at == -1 else start) else -2, 0, edge, at)
                    )
    rank = {line[-2:]: number for each in lines for number, line in enumerate(sorted(each))}
    apart = {}
    for edge, route in routes.items():
        places = [rank[edge, index] for index in (-1, *range(len(route) - 1), -2)]
        is_flat = route[0][1] == route[1][1]
        apart[edge] = [(a, b) if is_flat ^ (at & 1) else (b, a) for at, (a, b) in enumerate(pairwise(places))]
    return apart


def _find_crossings(routes: Mapping[int, list[Dot]], wiring: Wiring) -> dict[int, list[tuple[int, int, int]]]:
    """Number them as vertices. For each edge: its segment, the distance along that, and the vertex."""
    owners = [(edge, index) for edge, route in routes.items() for index in range(len(route) - 1)]
    segments = np.array([span(*routes[edge][index : index + 2]) for edge, index in owners]).reshape(-1, 4)
    stops: dict[int, list[tuple[int, int, int]]] = {edge: [] for edge in routes}
    for pair in crossing_pairs(segments):
        for axis, (own, other) in enumerate((pair, pair[::-1])):
            edge, index = owners[own]
            distance = abs(int(segments[other, axis]) - routes[edge][index][axis])
            stops[edge].append((index, distance, wiring.node_count + len(wiring.crossed)))
        wiring.crossed.append(1)
    return stops


def _cut(
    wiring: Wiring,
    edge: int,
    route: list[Dot],
    stops: list[tuple[int, int, int]],
    exits: dict[int, tuple[int, int]],
    turns: dict[int, tuple[int, ...]],
) -> None:
    """Cut an edge at its crossings. `exits` sort the darts of a vertex counter-clockwise."""
    tail, headings = wiring.tail, [heading_of(*ends) for ends in pairwise(route)]
    points = [(0, 0, tail[2 * edge]), *sorted(stops), (len(headings) - 1, 0, tail[2 * edge + 1])]
    darts = [2 * edge, *range(len(tail), len(tail) + 2 * len(stops), 2)]
    tail += [-1] * (2 * len(stops))
    wiring.weight += [1] * len(stops)
    if stops:
        wiring.pieces[edge] = darts
    for dart, ((first, _, source), (last, _, target)) in zip(darts, pairwise(points), strict=True):
        tail[dart], tail[dart + 1] = source, target
        turns[dart >> 1] = tuple(2 - ((b - a) & 3) for a, b in pairwise(headings[first : last + 1]))
        for each, index, side in ((dart, first, headings[first]), (dart + 1, last, headings[last] ^ 2)):
            across = route[index][~side & 1]
            exits[each] = side, across if side in (0, 3) else -across
