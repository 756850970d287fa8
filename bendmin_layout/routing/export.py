"""A grid as an `Arrangement`, and the other way round."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from ..model.arrangement import Arrangement, Bar, Branch, Order
from ..model.constraints import Constraints
from ..model.plane import Point, heading_of
from .grid.grid import Grid
from .grid.tables import Tables
from .rules.parts import Part
from .rules.unions import joined


def to_arrangement(grid: Grid, part: Part, constraints: Constraints) -> Arrangement:
    places = dict(zip(part.nodes, _pairs(grid.places), strict=True))
    points = _pairs(grid.points[: 2 * grid.point_count])
    routes = [points[first : first + count] for first, count in zip(grid.first, grid.count, strict=True)]
    bars = _find_bars(grid, part, places, routes) if constraints.bars else {}
    in_turn, trees = iter(routes), {}
    edges = {wire.start.darts[0] >> 1: next(in_turn) for wire in part.edges}
    for net, root, wires in part.trees:
        ways = [next(in_turn) for _ in wires]
        side = heading_of(*ways[0][:2]) if ways else root.sides[0]
        trees[net] = [Branch(root.darts, side, ())]
        for wire, way in zip(wires, ways, strict=True):
            trees[net].append(Branch(wire.end.darts, heading_of(way[-1], way[-2]), way))
    lines = list(grid.frames)
    frames = {
        group: (lines[4 * at + 2], lines[4 * at + 3], lines[4 * at], lines[4 * at + 1])
        for at, group in enumerate(part.groups)
    }
    orders, levels, disorder = _find_what_holds(part, places, constraints)
    return Arrangement(places, edges, frames, orders, levels, disorder + grid.unlikeness, trees, bars)


def to_grid(arrangement: Arrangement, part: Part, tables: Tables) -> Grid:
    """For one with whole coordinates from 0 on, and no cluster, net or tap."""
    grid = Grid(tables)
    for number, node in enumerate(part.nodes):
        grid.places[2 * number], grid.places[2 * number + 1] = map(int, arrangement.places[node])
    for number, wire in enumerate(part.edges):
        grid.begin_route(number)
        for x, y in arrangement.routes[wire.start.darts[0] >> 1]:
            grid.extend_route(number, int(x), int(y))
    # A bar that may turn lies along the axis on which more of its edges start and then bend.
    upright = Counter[int]()
    for wire in part.edges:
        route = arrangement.routes[wire.start.darts[0] >> 1]
        for node, way in ((wire.start.node, route), (wire.end.node, route[::-1])) if len(route) > 2 else ():
            upright[part.node_index[node]] += 1 if heading_of(*way[:2]) & 1 else -1
    for number, surplus in upright.items():
        if tables.may_turn_bar[number]:
            grid.bar_axis[number] = surplus > 0
    return grid


def _pairs(values: Iterable[int]) -> list[Point]:
    in_turn = iter(values)
    return list(zip(in_turn, in_turn, strict=True))


def _find_bars(grid: Grid, part: Part, places: dict[int, Point], routes: list[list[Point]]) -> dict[int, Bar]:
    """Each reaches as far as its taps. The routes lose their stretches within the bars."""
    tables, bars = grid.tables, {}
    for number, node in enumerate(part.nodes):
        if (axis := grid.bar_axis[number]) < 0:
            continue
        darts = [tables.darts[at] for at in range(tables.first_dart[number], tables.first_dart[number + 1])]
        lines = [routes[dart >> 1][-2 if dart & 1 else 1][axis] for dart in darts if grid.is_tap[dart]]
        lines.append(places[node][axis])
        bars[node] = Bar(axis, min(lines), max(lines))
    # Both ends are looked at before either is cut, since a route with one bend has that for both.
    for wire, route in zip(part.wires, routes, strict=True):
        start = _start_on_bar(bars.get(wire.start.node), route)
        route[0], route[-1] = start, _start_on_bar(bars.get(wire.end.node), route[::-1])
        route[:] = [point for at, point in enumerate(route) if not at or point != route[at - 1]]
    return bars


def _start_on_bar(bar: Bar | None, route: list[Point]) -> Point:
    start, following = route[:2]
    if bar is None or start[bar.axis] == following[bar.axis]:
        return start
    line = max(bar.low, min(bar.high, following[bar.axis]))
    return (start[0], line) if bar.axis else (line, start[1])


def _find_what_holds(
    part: Part, places: dict[int, Point], constraints: Constraints
) -> tuple[list[Order], list[list[int]], float]:
    """The orders and levels that hold, and the price of the others."""
    orders = [
        each for each in part.sketched_orders if places[each.low][each.axis] < places[each.high][each.axis]
    ]
    ties, disorder = [], 0.0
    for node, other, axis, prices, steps, is_kept in part.relations:
        ours, theirs = places[node][axis], places[other][axis]
        price = prices[1 + (ours > theirs) - (ours < theirs)]
        disorder += price
        if is_kept and not price and ours < theirs:
            orders.append(Order(node, other, axis, steps))
        elif is_kept and not price and constraints.flow and axis == constraints.flow.heading & 1:
            ties.append((node, other))
    return orders, joined(ties), disorder
