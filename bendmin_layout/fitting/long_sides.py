"""Bends that the grid needs, but real sizes do not.

On the grid a side has one straight edge, so a node spreads its edges over all sides with a bend each. A long
side can have several. So an end of an edge goes round the corner of its node, to the side that faces the
way it turns. That gives it a jog in place of the bend, and `straighten` then tells whether the jog can go.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Sequence
from dataclasses import replace

from ..model.arrangement import Arrangement, Bar, Branch
from ..model.ink import Routes
from ..model.plane import Point, heading_of, shifted
from ..model.request import Request

# The corners of a diamond, whose edges may use less than this share of a side, are not shared.
_DIAMOND = 0.5
# The outermost neighbours may overhang a side by this share of their size.
_OVERHANG = 0.8


def find_ends(
    arrangement: Arrangement, drawn: Routes, tried: Container[int], tail: Sequence[int], request: Request
) -> list[int]:
    """The darts that may go round a corner, one for each edge. `drawn` are the routes as they were fitted."""
    sizes, constraints = request.node_sizes, request.constraints
    if sizes is None:
        return []
    load, straight, cells = Counter[tuple[int, int]](), set(), Counter[object]()
    for edge, route in drawn.items():
        for dart, end, after in ((2 * edge, route[0], route[1]), (2 * edge + 1, route[-1], route[-2])):
            load[where := (tail[dart], heading_of(end, after))] += 1
            if len(route) == 2:
                straight.add(where)
            if cell := constraints.cell(dart):
                cells[tail[dart], cell] += 1
    # For each side, the edges that could face it: how far aside they run, its own dart, and the one to move.
    facing: dict[tuple[int, int], list[tuple[float, int, int]]] = {}
    for edge, route in arrangement.routes.items():
        darts = 2 * edge, 2 * edge + 1
        if not 2 < len(route) == len(drawn[edge]) or any(
            cells[tail[dart], constraints.cell(dart)] > 1 for dart in darts
        ):
            continue
        for dart, (start, corner, after) in zip(darts, (route[:3], route[:-4:-1]), strict=True):
            node, side = tail[dart], heading_of(corner, after)
            is_shared = load[node, side] and request.port_spans.get(node, 1) < _DIAMOND
            if (
                dart not in tried
                and node not in arrangement.bars
                and not is_shared
                and _may_leave(dart, side, len(route) == 3, request)
            ):
                distance = abs(corner[~side & 1] - start[~side & 1])
                facing.setdefault((node, side), []).append((distance, dart, dart))
                if len(route) == 3:
                    facing.setdefault((tail[dart ^ 1], side ^ 2), []).append((distance, dart ^ 1, dart))
    found: dict[int, int] = {}
    for node, side in sorted(facing, key=lambda each: (-sizes[each[0]][~each[1] & 1], each)):
        across, edges = ~side & 1, sorted(facing[node, side])
        room = sizes[node][across] * request.port_spans.get(node, 1) - request.edge_spacing
        room += _OVERHANG * max(sizes[tail[own ^ 1]][across] for _, own, _ in edges)
        for index, (_, own, moving) in enumerate(edges):
            if index or (node, side) in straight:
                is_last_bend = len(arrangement.routes[own >> 1]) == 3
                room -= (
                    sizes[tail[own ^ 1]][across] + request.spacing if is_last_bend else request.edge_spacing
                )
            if room < 0:
                break
            found.setdefault(moving >> 1, moving)
    return list(found.values())


def balanced(
    arrangement: Arrangement, darts: Sequence[int], tail: Sequence[int], request: Request
) -> list[int]:
    """Of these, a parent between two children of a row keeps as many to the one flank as to the other."""
    flow, places = request.constraints.flow, arrangement.places
    if not (flow and flow.rows):
        return list(darts)
    across, in_rows = ~flow.heading & 1, {node for level in arrangement.levels for node in level}
    children: dict[int, set[int]] = {}
    for edge in arrangement.routes:
        children.setdefault(tail[2 * edge], set()).add(tail[2 * edge + 1])
    flanks: dict[int, tuple[list[tuple[float, int]], ...]] = {}
    for parent, row in children.items():
        if row <= in_rows and len({places[child][1 - across] for child in row}) == 1:
            offsets = [places[child][across] - places[parent][across] for child in row]
            if sum(offset < 0 for offset in offsets) == sum(offset > 0 for offset in offsets):
                flanks[parent] = [], []
    kept = []
    for dart in darts:
        parent, child = tail[dart & ~1], tail[dart | 1]
        if parent in flanks:
            offset = places[child][across] - places[parent][across]
            flanks[parent][offset > 0].append((abs(offset), dart))
        else:
            kept.append(dart)
    for below, above in flanks.values():
        kept += [dart for pair in zip(sorted(below), sorted(above), strict=False) for _, dart in pair]
    return kept


def round_corners(arrangement: Arrangement, darts: Sequence[int], tail: Sequence[int]) -> Arrangement:
    """New lines open beside each node, and the edges that go furthest take the nearest."""
    turning: dict[tuple[int, int], list[tuple[float, int]]] = {}
    for dart in darts:
        start, corner, after = arrangement.routes[dart >> 1][:: -1 if dart & 1 else 1][:3]
        distance = abs(corner[0] - start[0]) + abs(corner[1] - start[1])
        turning.setdefault((tail[dart], heading_of(corner, after)), []).append((-distance, dart))
    finer = _scaled(arrangement, 2 * max(map(len, turning.values())) + 2)
    routes = dict(finer.routes)
    for (_, side), each in turning.items():
        for step, (_, dart) in enumerate(sorted(each), 1):
            way = -1 if dart & 1 else 1
            start, corner, *rest = routes[dart >> 1][::way]
            routes[dart >> 1] = [start, shifted(start, side, step), shifted(corner, side, step), *rest][::way]
    return replace(finer, routes=routes)


def _may_leave(dart: int, side: int, is_last_bend: bool, request: Request) -> bool:
    """An edge of the flow goes only to the sides that face along it, and against it only to be straight."""
    constraints, flow = request.constraints, request.constraints.flow
    if flow and flow.steps.get(dart >> 1):
        ahead = flow.heading ^ 2 * (dart & 1)
        if side != ahead and not (is_last_bend and side == ahead ^ 2):
            return False
    # Two cells with no width may lie behind each other, and then their edges could not share the side.
    cell, across = constraints.cell(dart), ~side & 1
    return side in constraints.sides(dart) and (not cell or cell[across] < cell[across + 2])


def _scaled(arrangement: Arrangement, factor: int) -> Arrangement:
    def points(route: Sequence[Point]) -> list[Point]:
        return [(factor * x, factor * y) for x, y in route]

    return replace(
        arrangement,
        places={node: (factor * x, factor * y) for node, (x, y) in arrangement.places.items()},
        routes={edge: points(route) for edge, route in arrangement.routes.items()},
        frames={
            group: (factor * left, factor * bottom, factor * right, factor * top)
            for group, (left, bottom, right, top) in arrangement.frames.items()
        },
        trees={
            net: [Branch(darts, side, points(route)) for darts, side, route in branches]
            for net, branches in arrangement.trees.items()
        },
        bars={
            node: Bar(axis, factor * low, factor * high)
            for node, (axis, low, high) in arrangement.bars.items()
        },
    )
