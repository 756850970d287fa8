"""A grid that follows given places: those of a sketch, or of the drawing without constraints."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from statistics import fmean, median

import networkx as nx

from ..model.compass import STEPS
from ..model.constraints import Sketch
from ..model.plane import Point, Rectangle, heading_of, meet
from .grid import Grid
from .rules import Rules


def trace_nodes(rules: Rules, nodes: Sequence[int], sketch: Sketch) -> Grid:
    """The sketch's nodes and their frames, without edges. It leaves out what would mix up clusters."""
    known = [node for node in nodes if node in sketch.places]
    columns, rows = (_lines(rules, known, sketch, axis) for axis in (0, 1))
    places = {node: (columns[node], rows[node]) for node in known}
    grid, hulls, taken = Grid(rules), _Hulls(), set()
    for node in _central_first(rules, places):
        if places[node] not in taken and hulls.admit(places[node], rules.groups_around[node]):
            grid.put_node(node, places[node])
            taken.add(places[node])
    deepest = max(len(rules.groups_around[node]) for node in nodes)
    for node in grid.places:
        for depth, group in enumerate(rules.groups_around[node]):
            if group not in grid.frames:
                (left, bottom, right, top), margin = hulls.of[group], 0.4 * (1 - depth / deepest)
                grid.put_frame(group, (left - margin, bottom - margin, right + margin, top + margin))
    return grid


def traced_sides(rules: Rules, edges: Sequence[int], sketch: Sketch) -> dict[int, tuple[int, int]]:
    """The sides that these edges have in the sketch, where their ports allow them."""
    found = {}
    for edge in edges:
        if route := sketch.routes.get(edge):
            sides = heading_of(route[0], route[1]), heading_of(route[-1], route[-2])
            if all(
                side in rules.sides[2 * edge + end] and side != rules.back[2 * edge + end]
                for end, side in enumerate(sides)
            ):
                found[edge] = sides
    return found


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


def _central_first(rules: Rules, places: Mapping[int, Point]) -> list[int]:
    """The nodes of the clusters from their middles outwards, and then the others."""
    middles = {}
    for group in {groups[-1] for node in places if (groups := rules.groups_around[node])}:
        xs, ys = zip(*[places[node] for node in rules.members[group] if node in places], strict=True)
        middles[group] = median(xs), median(ys)

    def distance(node: int) -> float:
        groups = rules.groups_around[node]
        return math.dist(places[node], middles[groups[-1]]) if groups else math.inf

    return sorted(places, key=distance)


def turned_to_ports(rules: Rules, nodes: Sequence[int], sketch: Sketch) -> Sketch:
    """Of a drawing's rotations and mirror images, the one in which most ports face their edge's far end."""
    ways, edges = [], {dart >> 1 for node in nodes for dart in rules.darts_at[node]}
    for node in nodes:
        for dart in rules.darts_at[node]:
            (x, y), (far_x, far_y) = sketch.places[node], sketch.places[rules.tail[dart ^ 1]]
            ways.append(((far_x - x, far_y - y), rules.sides[dart]))

    def turn(point: Point, axis: int, signs: tuple[int, int]) -> Point:
        return signs[0] * point[axis], signs[1] * point[1 - axis]

    def facing(symmetry: tuple[int, tuple[int, int]]) -> int:
        turned = ((turn(way, *symmetry), sides) for way, sides in ways if len(sides) < 4)
        return sum(
            any(x * STEPS[side][0] + y * STEPS[side][1] > 0 for side in sides) for (x, y), sides in turned
        )

    axis, signs = max(((axis, (x, y)) for axis in (0, 1) for x in (1, -1) for y in (1, -1)), key=facing)
    return Sketch(
        {node: turn(sketch.places[node], axis, signs) for node in nodes},
        {edge: [turn(point, axis, signs) for point in sketch.routes[edge]] for edge in edges},
    )


def _lines(rules: Rules, nodes: list[int], sketch: Sketch, axis: int) -> Mapping[int, float]:
    """Number the coordinates. The ends of a straight edge across the axis get the same one."""
    joined = nx.utils.UnionFind(nodes)
    for node in nodes:
        for dart in rules.darts_at[node]:
            route = sketch.routes.get(dart >> 1, ())
            if len(route) == 2 and route[0][axis] == route[1][axis]:
                joined.union(node, rules.tail[dart ^ 1])
    at: dict[int, float] = {}
    for line in joined.to_sets():
        values = sorted(sketch.places[node][axis] for node in line)
        at |= dict.fromkeys(line, values[0] if values[0] == values[-1] else fmean(values))
    rank = {value: float(index) for index, value in enumerate(sorted(set(at.values())))}
    return {node: rank[value] for node, value in at.items()}
