"""A variant of a grid for nodes that are much larger than their neighbours.

On the grid a side has one straight edge, so a node spreads its edges over all sides with a bend each.
A long side can have several. So these edges are led out by that side, and into the facing side of the
neighbour, with a jog. The fitting then tells which of the jogs can go.
"""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress

from ..model.clock import Clock
from ..model.plane import Point
from ..model.request import Request
from . import prices
from .grid import Grid, Stuck
from .raster import Raster
from .router import find_route


def edges_for_long_sides(grid: Grid, request: Request) -> dict[int, int]:
    """The edges with one bend that a long side has room for, each with the heading that it would have."""
    rules, sizes, found = grid.rules, request.node_sizes, dict[int, int]()
    if sizes is None:
        return found
    for node, place in grid.places.items():
        for side in sorted(range(4), key=lambda side: -sizes[node][~side & 1]):
            across = ~side & 1
            room = sizes[node][across] * request.port_spans.get(node, 1) - request.edge_spacing
            is_first = all(each.turn for each in grid.strands_on(node, side))
            darts = [dart for dart in rules.darts_at[node] if _could_face(grid, dart, side, place)]
            darts.sort(key=lambda dart: abs(grid.places[rules.tail[dart ^ 1]][across] - place[across]))
            for dart in darts:
                room -= 0 if is_first else sizes[rules.tail[dart ^ 1]][across] + request.spacing
                if room < 0:
                    break
                is_first = False
                found.setdefault(dart >> 1, side ^ 2 * (dart & 1))
    return found


def with_jogs(grid: Grid, headings: Mapping[int, int], clock: Clock) -> Grid:
    """An edge stays as it is if its jog would cross another. Raises `OutOfTime`."""
    grid = grid.copy()
    for edge, heading in headings.items():
        clock.check()
        route = grid.routes[edge]
        start, end = route[0], route[-1]
        length = sum(
            abs(a - b) * price for a, b, price in zip(start, end, grid.rules.step_prices, strict=True)
        )
        grid.drop_route(edge)
        with suppress(Stuck):
            window = (
                min(start[0], end[0]),
                min(start[1], end[1]),
                max(start[0], end[0]),
                max(start[1], end[1]),
            )
            most = length + 2 * prices.BEND + 0.9 * prices.CROSSING
            jogged, _ = find_route(grid, Raster(grid, window), edge, most, (heading, heading ^ 2))
            route = jogged if len(jogged) == 4 else route
        grid.put_route(edge, route)
    return grid


def _could_face(grid: Grid, dart: int, side: int, place: Point) -> bool:
    rules, back = grid.rules, grid.rules.back[dart]
    ahead = grid.places[rules.tail[dart ^ 1]][side & 1] - place[side & 1]
    return (
        len(grid.routes[dart >> 1]) == 3
        and (ahead < 0) == (side > 1)
        and side in rules.sides[dart]
        and side ^ 2 in rules.sides[dart ^ 1]
        and (back is None or back == side ^ 2)
    )
