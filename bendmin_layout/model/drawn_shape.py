"""The shape of a drawing under constraints. Its faces are read off the routes when somebody asks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from .arrangement import Arrangement
from .constraints import Constraints
from .darts import Rotation, incidence, trace_faces
from .draft import Draft
from .graph import IndexedGraph
from .ink import Routes, crossing_pairs, runs_of
from .plane import heading_of
from .wiring import Wiring

Dot = tuple[int, int]


@dataclass(frozen=True)
class DrawnShape:
    """It is read as a `Shape` is. Edges that run together cross in its faces more often than in the ink."""

    graph: IndexedGraph
    routes: Routes
    bends: int
    crossings: int
    lower_bound: int
    constraints: Constraints = field(default_factory=Constraints)
    arrangements: tuple[Arrangement, ...] = ()
    """These say where things lie, which angles and turns alone do not."""

    @property
    def wiring(self) -> Wiring:
        return self._faces[0]

    @property
    def drafts(self) -> list[Draft]:
        return self._faces[1]

    @cached_property
    def _faces(self) -> tuple[Wiring, list[Draft]]:
        graph, edges = self.graph, range(len(self.graph.edges))
        wiring = Wiring(
            len(graph.nodes), list(graph.tail), [1] * len(edges), [[2 * e] for e in edges], graph.is_directed
        )
        exits: dict[int, tuple[int, int]] = {}
        turns: dict[int, tuple[int, ...]] = {}
        routes = _pulled_apart(self.routes)
        for edge, stops in _find_crossings(routes, wiring).items():
            _cut(wiring, edge, routes[edge], stops, exits, turns)
        return wiring, [_draft(darts_at, exits, turns) for darts_at in _components(wiring)]


def _components(wiring: Wiring) -> Iterator[Rotation]:
    darts_at, seen = incidence(wiring.tail, range(len(wiring.weight))), set[int]()
    for start in range(wiring.node_count):
        if start not in seen:
            members = [start]
            seen.add(start)
            for vertex in members:
                for dart in darts_at.get(vertex, ()):
                    if (head := wiring.tail[dart ^ 1]) not in seen:
                        seen.add(head)
                        members.append(head)
            yield {vertex: darts_at.get(vertex, []) for vertex in members}


def _draft(darts_at: Rotation, exits: dict[int, tuple[int, int]], turns: dict[int, tuple[int, ...]]) -> Draft:
    draft = Draft({vertex: sorted(darts, key=exits.__getitem__) for vertex, darts in darts_at.items()}, None)
    for ring in filter(None, draft.rotation.values()):
        sides = [exits[dart][0] for dart in ring]
        draft.angles |= {
            dart: b - a for dart, (a, b) in zip(ring, pairwise([*sides, sides[0] + 4]), strict=True)
        }
        draft.turns |= {dart >> 1: turns[dart >> 1] for dart in ring if turns[dart >> 1]}
    for walk in trace_faces(draft.rotation.values())[0]:
        if sum(2 - draft.angles[dart] + sum(draft.turns_along(dart)) for dart in walk) < 0:
            draft.outer = walk[0]
    return draft


def _pulled_apart(routes: Routes) -> dict[int, list[Dot]]:
    """The same routes in small numbers, with each segment on a line of its own.

    Of those that run together, the one that turns off first goes furthest to that side.
    """
    lines: tuple[list[tuple[float, ...]], ...] = [], []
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


def _find_crossings(routes: dict[int, list[Dot]], wiring: Wiring) -> dict[int, list[tuple[int, int, int]]]:
    """Number them as vertices. For each edge: its segment, the distance along that, and the vertex."""
    runs, owners = runs_of(routes.values()), (list[tuple[int, int]](), list[tuple[int, int]]())
    for edge, route in routes.items():
        for index, (start, end) in enumerate(pairwise(route)):
            owners[start[0] == end[0]].append((edge, index))
    stops: dict[int, list[tuple[int, int, int]]] = {edge: [] for edge in routes}
    for pair in crossing_pairs(runs):
        for axis in (0, 1):
            edge, index = owners[axis][pair[axis]]
            distance = abs(int(runs[1 - axis][pair[1 - axis]][0]) - routes[edge][index][axis])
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
