"""A variant of an arrangement for nodes that are larger than their neighbours.

On the grid a side has one straight edge, so a node spreads its edges over all sides with a bend each. A long
side can have several. So an edge with one bend takes one of its ends round the corner of its node. That
gives it a jog in place of the bend, and `straighten` then tells whether the jog can go.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ..model.arrangement import Arrangement, Bar, Branch
from ..model.plane import Point, heading_of, shifted
from ..model.request import Request


def find_long_sides(arrangement: Arrangement, tail: Sequence[int], request: Request) -> list[int]:
    """The darts that are to go round a corner, where a side has room for the neighbours in a row."""
    sizes, constraints = request.node_sizes, request.constraints
    if sizes is None:
        return []
    darts = (dart for edge in arrangement.routes for dart in (2 * edge, 2 * edge + 1))
    cells = Counter((tail[dart], constraints.cell(dart)) for dart in darts if constraints.cell(dart))
    straight, facing = set(), dict[tuple[int, int], list[tuple[float, int, int]]]()
    for edge, route in arrangement.routes.items():
        ends = (2 * edge, 2 * edge + 1)
        if len(route) == 2:
            side = heading_of(route[0], route[1])
            straight |= {(tail[ends[0]], side), (tail[ends[1]], side ^ 2)}
        elif len(route) == 3 and not any(
            tail[dart] in arrangement.bars or cells[tail[dart], constraints.cell(dart)] > 1 for dart in ends
        ):
            for dart, (start, corner, end) in zip(ends, (route, route[::-1]), strict=True):
                side = heading_of(corner, end)
                if _may_leave_by(dart, side, request):
                    distance = abs(corner[~side & 1] - start[~side & 1])
                    facing.setdefault((tail[dart], side), []).append((distance, dart, dart))
                    facing.setdefault((tail[dart ^ 1], side ^ 2), []).append((distance, dart ^ 1, dart))
    found: dict[int, int] = {}
    for node, side in sorted(facing, key=lambda each: (-sizes[each[0]][~each[1] & 1], each)):
        across, is_first = ~side & 1, (node, side) not in straight
        room = sizes[node][across] * request.port_spans.get(node, 1) - request.edge_spacing
        for _, own, moving in sorted(facing[node, side]):
            room -= 0 if is_first else sizes[tail[own ^ 1]][across] + request.spacing
            if room < 0:
                break
            is_first = False
            found.setdefault(moving >> 1, moving)
    return list(found.values())


def with_jogs(arrangement: Arrangement, darts: Sequence[int], tail: Sequence[int]) -> Arrangement:
    """New lines open beside each node, and the edges that go furthest take the nearest."""
    turning: dict[tuple[int, int], list[tuple[float, int]]] = {}
    for dart in darts:
        start, corner, end = arrangement.routes[dart >> 1][:: -1 if dart & 1 else 1]
        distance = abs(corner[0] - start[0]) + abs(corner[1] - start[1])
        turning.setdefault((tail[dart], heading_of(corner, end)), []).append((-distance, dart))
    finer = _scaled(arrangement, 2 * max(map(len, turning.values())) + 2)
    routes = dict(finer.routes)
    for (_, side), each in turning.items():
        for step, (_, dart) in enumerate(sorted(each), 1):
            way = -1 if dart & 1 else 1
            start, corner, end = routes[dart >> 1][::way]
            routes[dart >> 1] = [start, shifted(start, side, step), shifted(corner, side, step), end][::way]
    return replace(finer, routes=routes)


def _may_leave_by(dart: int, side: int, request: Request) -> bool:
    """A straight edge across the flow would not advance."""
    constraints, flow = request.constraints, request.constraints.flow
    if flow and flow.steps.get(dart >> 1) and side & 1 != flow.heading & 1:
        return False
    return side in constraints.sides(dart) and not constraints.cell(dart)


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
