"""A grid that follows given places: those of a sketch, or of the drawing without constraints."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import combinations
from statistics import fmean

import networkx as nx

from ..model.compass import STEPS
from ..model.constraints import Sketch
from ..model.plane import Point, Rectangle
from .grid import Grid, Stuck
from .rules import Rules


def trace_nodes(rules: Rules, nodes: Sequence[int], sketch: Sketch) -> Grid:
    """The sketch's nodes and their frames, without edges. It is `Stuck` if the clusters are mixed up."""
    known = [node for node in nodes if node in sketch.places]
    columns, rows = (_lines(rules, known, sketch, axis) for axis in (0, 1))
    grid = Grid(rules)
    # Of the nodes at one place, the first stays.
    for place, node in {(columns[node], rows[node]): node for node in reversed(known)}.items():
        grid.put_node(node, place)
    groups, deepest = rules.constraints.groups, max(map(len, rules.groups_around))
    children: dict[int | None, list[Rectangle]] = {}
    for group in sorted({group for node in grid.places for group in rules.groups_around[node]}):
        inside = [node for node in rules.members[group] if node in grid.places]
        xs, ys = zip(*[grid.places[node] for node in inside], strict=True)
        margin = 0.4 * (1 - rules.groups_around[inside[0]].index(group) / deepest)
        frame = min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin
        if sum(_meet(frame, (*place, *place)) for place in grid.places.values()) > len(inside):
            raise Stuck
        grid.put_frame(group, frame)
        children.setdefault(groups[group].parent, []).append(frame)
    if any(_meet(*pair) for frames in children.values() for pair in combinations(frames, 2)):
        raise Stuck
    return grid


def turned_to_ports(rules: Rules, nodes: Sequence[int], sketch: Sketch) -> Sketch:
    """Of a drawing's rotations and mirror images, the one in which most ports face their edge's far end."""
    ways = []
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
        {edge: along ^ axis for edge, along in sketch.straight.items()},
    )


def _lines(rules: Rules, nodes: list[int], sketch: Sketch, axis: int) -> Mapping[int, float]:
    """Number the coordinates. The ends of a straight edge across the axis get the same one."""
    joined = nx.utils.UnionFind(nodes)
    for node in nodes:
        for dart in rules.darts_at[node]:
            if sketch.straight.get(dart >> 1) == 1 - axis:
                joined.union(node, rules.tail[dart ^ 1])
    at: dict[int, float] = {}
    for line in joined.to_sets():
        values = sorted(sketch.places[node][axis] for node in line)
        at |= dict.fromkeys(line, values[0] if values[0] == values[-1] else fmean(values))
    rank = {value: float(index) for index, value in enumerate(sorted(set(at.values())))}
    return {node: rank[value] for node, value in at.items()}


def _meet(one: Rectangle, other: Rectangle) -> bool:
    return one[0] <= other[2] and other[0] <= one[2] and one[1] <= other[3] and other[1] <= one[3]
