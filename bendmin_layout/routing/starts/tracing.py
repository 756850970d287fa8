"""A grid that follows given places: those of a sketch, or of the drawing without constraints."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from ...metrics.packing import pack
from ...model.arrangement import Arrangement
from ...model.compass import ALL_SIDES, STEPS
from ...model.constraints import Sketch
from ...model.flat import Ints, ints
from ...model.plane import Point, Rectangle, heading_of, meet
from ..grid.grid import Grid
from ..grid.tables import Tables
from ..rules.parts import Part
from ..rules.unions import joined

_MARGIN = 4
# Beyond so many lines, or a few times the root of the number of nodes, neighbouring lines become one.
_MOST_LINES = 150


class Tracing(NamedTuple):
    """The arguments of `Annealer.build`."""

    grid: Grid
    width: int
    height: int
    pitch: int
    wishes: Ints


def blank(part: Part, tables: Tables) -> Tracing:
    return trace(part, tables, Sketch({}))


def trace(part: Part, tables: Tables, sketch: Sketch) -> Tracing:
    """The sketch's nodes and their frames, without wires. It leaves out what would mix up clusters."""
    known = [node for node in part.nodes if node in sketch.places]
    columns, rows = (_lines(part, known, sketch, axis) for axis in (0, 1))
    deepest = max(len(part.groups_around[node]) for node in part.nodes) if part.groups else 0
    grid, hulls, taken, pitch = Grid(tables), _Hulls(), set(), 3 + 2 * deepest
    places = {node: ((_MARGIN + columns[node]) * pitch, (_MARGIN + rows[node]) * pitch) for node in known}
    for node in _central_first(part, places):
        if places[node] not in taken and hulls.admit(places[node], part.groups_around[node]):
            at = 2 * part.node_index[node]
            grid.places[at], grid.places[at + 1] = places[node]
            taken.add(places[node])
    depths = {group: depth for node in known for depth, group in enumerate(part.groups_around[node])}
    for number, group in enumerate(part.groups):
        for side, line in enumerate(hulls.of.get(group, ())):
            margin = deepest - depths[group]
            grid.frames[4 * number + (side ^ 2)] = int(line) + (margin if side & 2 else -margin)
    width, height = (pitch * (max(lines.values(), default=0) + 2 * _MARGIN) + 1 for lines in (columns, rows))
    return Tracing(grid, width, height, pitch, _wished_sides(part, sketch))


def side_by_side(arrangements: Sequence[Arrangement]) -> Sketch:
    """One sketch of all components."""
    sizes = []
    for each in arrangements:
        xs, ys = zip(*each.places.values(), *chain(*each.routes.values()), strict=True)
        sizes.append((int(max(xs)), int(max(ys))))
    places: dict[int, Point] = {}
    routes: dict[int, list[Point]] = {}
    for each, (dx, dy) in zip(arrangements, pack(sizes, 1), strict=True):
        places |= {node: (x + dx, y + dy) for node, (x, y) in each.places.items()}
        routes |= {edge: [(x + dx, y + dy) for x, y in route] for edge, route in each.routes.items()}
    return Sketch(places, routes)


def turned_to_ports(part: Part, sketch: Sketch) -> Sketch:
    """Of a drawing's rotations and mirror images, the one in which most ports face their edge's far end."""
    ways = []
    for wire in part.wires:
        for end, far_end in (wire[:2], wire[1::-1]):
            if len(end.sides) < 4:
                (x, y), (far_x, far_y) = sketch.places[end.node], sketch.places[far_end.node]
                ways.append(((far_x - x, far_y - y), end.sides))

    def turn(point: Point, axis: int, signs: tuple[int, int]) -> Point:
        return signs[0] * point[axis], signs[1] * point[1 - axis]

    def facing(symmetry: tuple[int, tuple[int, int]]) -> int:
        turned = ((turn(way, *symmetry), sides) for way, sides in ways)
        return sum(
            any(x * STEPS[side][0] + y * STEPS[side][1] > 0 for side in sides) for (x, y), sides in turned
        )

    axis, signs = max(((axis, (x, y)) for axis in (0, 1) for x in (1, -1) for y in (1, -1)), key=facing)
    edges = (wire.start.darts[0] >> 1 for wire in part.edges)
    return Sketch(
        {node: turn(sketch.places[node], axis, signs) for node in part.nodes},
        {edge: [turn(point, axis, signs) for point in sketch.routes[edge]] for edge in edges},
    )


class _Hulls:
    """The rectangle around the nodes of each group. None has a foreign node or group in it."""

    def __init__(self) -> None:
        self.of: dict[int, Rectangle] = {}
        self._children: dict[int | None, set[int]] = defaultdict(set)
        self._points: dict[int | None, list[Point]] = defaultdict(list)

    def admit(self, place: Point, groups: tuple[int, ...]) -> bool:
        grown, home = {}, groups[-1] if groups else None
        for parent, group in zip((None, *groups), groups, strict=False):
            old = self.of.get(group, (*place, *place))
            hull = min(old[0], place[0]), min(old[1], place[1]), max(old[2], place[0]), max(old[3], place[1])
            if hull != self.of.get(group):
                others = [self.of[other] for other in self._children[parent] - {group}]
                if any(meet(hull, other) for other in (*others, *((*p, *p) for p in self._points[parent]))):
                    return False
                grown[parent, group] = hull
        if any(meet((*place, *place), self.of[child]) for child in self._children[home]):
            return False
        for (parent, group), hull in grown.items():
            self.of[group] = hull
            self._children[parent].add(group)
        self._points[home].append(place)
        return True


def _wished_sides(part: Part, sketch: Sketch) -> Ints:
    """Those that the edges have in the sketch, unless they lead back."""
    wishes = ints(2 * len(part.wires), ALL_SIDES)
    for number, wire in enumerate(part.edges):
        if route := sketch.routes.get(wire.start.darts[0] >> 1):
            first, last = heading_of(route[0], route[1]), heading_of(route[-2], route[-1])
            if wire.back not in (first, last):
                wishes[2 * number], wishes[2 * number + 1] = 1 << first, 1 << (last ^ 2)
    return wishes


def _central_first(part: Part, places: Mapping[int, Point]) -> list[int]:
    """The nodes of the clusters from their middles outwards, and then the others."""
    points: dict[tuple[int, ...], list[Point]] = {}
    for node, place in places.items():
        points.setdefault(part.groups_around[node], []).append(place)
    middles = {
        groups: [sorted(lines)[len(lines) // 2] for lines in zip(*inside, strict=True)]
        for groups, inside in points.items()
    }

    def distance(node: int) -> float:
        groups = part.groups_around[node]
        return math.dist(places[node], middles[groups]) if groups else math.inf

    return sorted(places, key=distance)


def _lines(part: Part, nodes: list[int], sketch: Sketch, axis: int) -> Mapping[int, int]:
    """Number the coordinates. The ends of a straight edge across the axis get the same one."""
    at = {node: sketch.places[node][axis] for node in nodes}
    routes = ((wire, sketch.routes.get(wire.start.darts[0] >> 1, ())) for wire in part.edges)
    straight = (wire for wire, route in routes if len(route) == 2 and route[0][axis] == route[1][axis])
    for line in joined((wire.start.node, wire.end.node) for wire in straight):
        at |= dict.fromkeys(line, sorted(at[node] for node in line)[len(line) // 2])
    values = sorted(set(at.values()))
    count = min(len(values), max(_MOST_LINES, 4 * math.isqrt(len(nodes))))
    rank = {value: index * count // len(values) for index, value in enumerate(values)}
    return {node: rank[value] for node, value in at.items()}
