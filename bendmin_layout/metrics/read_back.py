"""From places and routes at whole coordinates back to a shape: the reverse of `arrangement`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise

from ..model.darts import trace_faces
from ..model.draft import LEFT, RIGHT, Draft
from ..model.plane import Point, heading_of
from ..model.sides import Side, write_sides
from ..model.wiring import Wiring

Cell = tuple[int, int]


class OutsideTheModel(Exception):
    """Free drawings cannot have these routes."""


def read_back(wiring: Wiring, routes: Mapping[int, Sequence[Point]]) -> Draft:
    """The shape and lengths of a component with no loop, from the route of each bundle.

    The wiring has none of its crossings yet, and gets them.
    """
    ways = _Ways(routes)
    sides: dict[int, list[list[int]]] = {}
    for dart in (2 * bundle + end for bundle in routes for end in (0, 1)):
        sides.setdefault(wiring.tail[dart], [[], [], [], []])[ways.heading(dart)].append(dart)
    forks = ways.find_forks([darts for around in sides.values() for darts in around if len(darts) > 1])
    draft, crossings = Draft({}, None), ways.find_crossings()
    vertices = {cell: wiring.add_crossing(*bundles) for cell, bundles in crossings.items()}
    around: dict[int, list[Side]] = {
        vertex: [Side() for _ in range(4)] for vertex in (*sides, *vertices.values())
    }
    for bundle in routes:
        _cut_at_crossings(wiring, draft, bundle, ways.of(2 * bundle), vertices, around)
    for node, darts_by_heading in sides.items():
        for side, darts in zip(around[node], darts_by_heading, strict=True):
            for dart in sorted(darts, key=ways.reach, reverse=True):
                piece = wiring.path(dart >> 1)[-(dart & 1)] ^ (dart & 1)
                if dart in forks:
                    draft.forks[piece] = turn = draft.turns_along(piece)[0]
                    side.add_outermost(piece, turn == LEFT)
                else:
                    side.middle = piece
    for vertex, its_sides in around.items():
        write_sides(draft, vertex, its_sides)
    draft.outer = next(
        walk[0]
        for walk in trace_faces(draft.rotation.values())[0]
        if sum(2 - draft.angles[dart] + sum(draft.turns_along(dart)) for dart in walk) < 0
    )
    return draft


def _cut_at_crossings(
    wiring: Wiring,
    draft: Draft,
    bundle: int,
    route: list[Cell],
    vertices: Mapping[Cell, int],
    around: Mapping[int, list[Side]],
) -> None:
    """Give each piece of a bundle its turns and lengths, and its sides at the crossings."""
    edge, heading = bundle, heading_of(route[0], route[1])
    draft.lengths[edge] = [0]
    for start, end in pairwise(route):
        if turn := (heading_of(start, end) - heading) & 3:
            heading = (heading + turn) & 3
            draft.turns[edge] = (*draft.turns.get(edge, ()), LEFT if turn == 1 else RIGHT)
            draft.lengths[edge].append(0)
        for cell in _between(start, end):
            draft.lengths[edge][-1] += 1
            if cell in vertices:
                sides, arriving, edge = (
                    around[vertices[cell]],
                    2 * edge + 1,
                    wiring.cut(bundle, vertices[cell]),
                )
                sides[heading ^ 2].middle, sides[heading].middle = arriving, 2 * edge
                draft.lengths[edge] = [0]
        draft.lengths[edge][-1] += 1


class _Ways:
    """The routes, by the darts of their bundles."""

    def __init__(self, routes: Mapping[int, Sequence[Point]]) -> None:
        self._routes = {bundle: [(int(x), int(y)) for x, y in route] for bundle, route in routes.items()}

    def of(self, dart: int) -> list[Cell]:
        return self._routes[dart >> 1][:: -1 if dart & 1 else 1]

    def heading(self, dart: int) -> int:
        return heading_of(*self.of(dart)[:2])

    def reach(self, dart: int) -> int:
        """The length of its first segment."""
        (x, y), (next_x, next_y) = self.of(dart)[:2]
        return abs(next_x - x) + abs(next_y - y)

    def find_forks(self, shared_sides: list[list[int]]) -> set[int]:
        """All darts of a side but the middle, which runs furthest. No bend may be two forks."""
        forks, ties = set(), []
        for darts in shared_sides:
            furthest, second, *rest = sorted(darts, key=self.reach, reverse=True)
            if self.reach(furthest) == self.reach(second):
                ties.append((furthest, second))
            else:
                forks.add(second)
            forks.update(rest)
        tied = {dart for tie in ties for dart in tie}

        def is_bound(dart: int, others: set[int]) -> bool:
            return dart ^ 1 in others and len(self.of(dart)) == 3

        while ties:
            tie = max(ties, key=lambda tie: any(is_bound(dart, forks) for dart in tie))
            fork, middle = sorted(tie, key=lambda dart: (is_bound(dart, forks), is_bound(dart, tied)))
            ties.remove(tie)
            tied.difference_update(tie)
            forks.add(fork)
            self._lengthen(middle)
        if any(is_bound(dart, forks) for dart in forks):
            raise OutsideTheModel
        return forks

    def find_crossings(self) -> dict[Cell, list[int]]:
        """The two bundles in each cell where any cross."""
        passing: tuple[dict[Cell, list[int]], ...] = {}, {}
        for bundle, route in self._routes.items():
            for start, end in pairwise(route):
                for cell in _between(start, end):
                    passing[start[0] == end[0]].setdefault(cell, []).append(bundle)
        crossings = {
            cell: bundles + passing[1][cell] for cell, bundles in passing[0].items() if cell in passing[1]
        }
        # A fork has to turn before it is crossed.
        if any(len(bundles) > 2 or bundles[0] == bundles[1] for bundles in crossings.values()):
            raise OutsideTheModel
        return crossings

    def _lengthen(self, dart: int) -> None:
        """Move its first bend on by one, with all that lies beyond it, or level on the side it turns to."""
        start, bend, following = self.of(dart)[:3]
        along = heading_of(start, bend) & 1
        onward, aside = (1 if heading_of(*ends) < 2 else -1 for ends in ((start, bend), (bend, following)))
        for bundle, route in self._routes.items():
            for index, cell in enumerate(route):
                place = onward * (cell[along] - bend[along]), aside * (cell[1 - along] - bend[1 - along])
                if place > (0, 0) or (cell == bend and bundle == dart >> 1):
                    route[index] = (cell[0], cell[1] + onward) if along else (cell[0] + onward, cell[1])


def _between(start: Cell, end: Cell) -> list[Cell]:
    (x, y), (last_x, last_y) = start, end
    dx, dy = (last_x > x) - (last_x < x), (last_y > y) - (last_y < y)
    return [(x + dx * step, y + dy * step) for step in range(1, abs(last_x - x) + abs(last_y - y))]
