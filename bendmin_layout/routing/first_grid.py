"""A valid grid without any search.

Each node gets a row and a column of its own, and each cluster a run of them. A node's lines then meet
no other node, and no cluster but its own. So an edge can follow the column of one end and the row of
the other. Where a port faces the wrong way, a line of the edge's own, just beside the node, stands in.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise, product

from ..model.plane import Point, heading_of, shifted
from ..topology.crossings.planarize import MAX_CROSSINGS
from . import prices
from .crossings import count_crossings
from .grid import Grid
from .lineup import Keys, line_up, wished_places
from .rules import Rules


def first_grid(rules: Rules, nodes: Sequence[int], hint: Mapping[int, Point]) -> Grid:
    """Raises ValueError past the limit on crossings."""
    best, fewest = None, MAX_CROSSINGS + 1
    for keys in wished_places(rules, nodes, hint):
        grid = _grid_for(rules, nodes, keys)
        if (crossings := count_crossings(grid.wires(), fewest)) < fewest:
            best, fewest = grid, crossings
        if not fewest:
            break
    if best is None:
        raise ValueError(
            "the graph is too tangled to draw with these constraints: "
            f"it gets more than the limit of {MAX_CROSSINGS:,} crossings"
        )
    return best


def _grid_for(rules: Rules, nodes: Sequence[int], keys: list[Keys]) -> Grid:
    columns, rows = (line_up(rules, nodes, keys[axis], axis) for axis in (0, 1))
    grid, pitch = Grid(rules), 2.0 * len(rules.tail) + 2
    for node in nodes:
        grid.put_node(node, (pitch * columns.line_of[node], pitch * rows.line_of[node]))
    for group, (left, right) in columns.borders.items():
        bottom, top = rows.borders[group]
        grid.put_frame(group, (pitch * left, pitch * bottom, pitch * right, pitch * top))
    wiring = _Wiring(grid)
    for node in nodes:
        for dart in rules.darts_at[node]:
            if not dart & 1:
                grid.put_route(dart >> 1, wiring.route(dart))
    return grid


class _Wiring:
    def __init__(self, grid: Grid) -> None:
        self._rules, self._places = grid.rules, grid.places
        self._sharing = [Counter(place[axis] for place in grid.places.values()) for axis in (0, 1)]
        self._arriving = {node: sum(dart & 1 for dart in grid.rules.darts_at[node]) for node in grid.places}
        self._corners: set[Point] = set()
        self._taken: set[tuple[int, int]] = set()

    def route(self, dart: int) -> list[Point]:
        rules = self._rules
        nodes = rules.tail[dart], rules.tail[dart ^ 1]
        are_taken = [
            [
                (node, side) in self._taken and rules.crowding[node][side & 1] == prices.FAULT
                for side in range(4)
            ]
            for node in nodes
        ]
        # The end with more edges turns across the flow first, as the root of a tree does.
        axis = (rules.heading & 1 if rules.constraints.flow else 1) ^ (
            len(rules.darts_at[nodes[0]]) >= len(rules.darts_at[nodes[1]]) or self._arriving[nodes[1]] == 1
        )
        best: tuple[int, list[Point]] | None = None
        for way in (axis, 1 - axis):
            for start, end in product(self._leads(dart, way), self._leads(dart ^ 1, 1 - way)):
                corner = (start[-1][0], end[-1][1]) if way else (end[-1][0], start[-1][1])
                route = [*start, corner, *reversed(end)]
                if corner in self._corners or corner in (start[-1], end[-1]):
                    continue
                headings = [heading_of(*ends) for ends in pairwise(route)]
                if headings[0] in rules.sides[dart] and headings[-1] ^ 2 in rules.sides[dart ^ 1]:
                    is_shared = are_taken[0][headings[0]] + are_taken[1][headings[-1] ^ 2]
                    price = len(route) + 10 * (rules.back[dart] in headings) + 100 * is_shared
                    if best is None or price < best[0]:
                        best = price, route
                    if price == 3:
                        return self._take(nodes, route)
        assert best is not None
        return self._take(nodes, best[1])

    def _take(self, nodes: tuple[int, int], route: list[Point]) -> list[Point]:
        self._corners.update(route[1:-1])
        self._taken |= {(nodes[0], heading_of(*route[:2])), (nodes[1], heading_of(route[-1], route[-2]))}
        return route

    def _leads(self, dart: int, axis: int) -> Iterator[list[Point]]:
        """The ways from a node onto a line along the axis that only its edges use, shortest first."""
        rules = self._rules
        place, other = (self._places[rules.tail[each]] for each in (dart, dart ^ 1))
        if self._sharing[1 - axis][place[1 - axis]] == 1:
            yield [place]
        aside = (1 - axis) + 2 * (other[1 - axis] < place[1 - axis])
        for side in sorted(rules.sides[dart], key=lambda side: side & 1 == axis):
            stub = shifted(place, side, dart + 1)
            yield [place, stub, shifted(stub, aside, dart + 1)] if side & 1 == axis else [place, stub]
