"""The searches for the independent parts of a graph, and their shares of the effort."""

from __future__ import annotations

import warnings
from collections.abc import Sequence

from ..model.arrangement import Arrangement
from ..model.graph import IndexedGraph
from ..model.request import Request
from ..model.terms import Terms
from . import prices
from .rules.parts import find_parts
from .rules.precedence import find_precedence
from .search import Search
from .starts.tracing import side_by_side

# The work for each node and wire. Between these bounds, a graph gets the usual total.
_LEAST_EACH, _MOST_EACH = 60_000, 200_000
_USUAL_TOTAL = 20_000_000
_EXHAUSTIVE_FACTOR = 30
# The fitting needs some time too.
_SHARE_OF_TIME = 0.75


class Searches:
    def __init__(
        self, graph: IndexedGraph, request: Request, terms: Terms, free: Sequence[Arrangement]
    ) -> None:
        """`free` is the drawing without constraints, if that is worth starting from."""
        self._graph, self._terms, constraints = graph, terms, request.constraints
        self._precedence = find_precedence(graph.tail, len(graph.nodes), constraints)
        parts = find_parts(graph.tail, len(graph.nodes), request, self._precedence)
        given: dict[int, Arrangement] = {}
        self._guide = constraints.sketch
        if constraints.pins or constraints.groups or constraints.nets:
            self._guide = side_by_side(free) if free else self._guide
        else:
            given = {node: each for each in free for node in each.places}
        self._searches = [
            Search(part, request, terms.rng.getrandbits(30), given.get(part.nodes[0])) for part in parts
        ]

    def arrangements(self) -> list[list[Arrangement]]:
        """For each part the best so far, and those that come near."""
        return [search.arrangements() for search in self._searches]

    def forbid_crossings(self) -> None:
        """For a start that has none."""
        for search in self._searches:
            search.tables.crossing = prices.FAULT

    def improve(self, effort: float = 1, bend: float = prices.BEND) -> None:
        """Small parts come first, and leave the time that they do not need to the others."""
        left = sum(search.part.size for search in self._searches)
        each = effort * max(_LEAST_EACH, min(_MOST_EACH, _USUAL_TOTAL / max(1, left)))
        each *= _EXHAUSTIVE_FACTOR if self._terms.exhaustive else 1
        clock = self._terms.clock.share(_SHARE_OF_TIME)
        for search in sorted(self._searches, key=lambda search: search.part.size):
            if size := search.part.size:
                search.tables.bend = bend
                search.improve(int(each * size), clock.share(min(1, 2 * size / left)), self._guide)
                left -= size

    def warn_of_levels(self, arrangements: Sequence[Arrangement]) -> None:
        levels = (level for each in arrangements for level in each.levels)
        held = {node: level[0] for level in levels for node in level}
        broken = [level for level in self._precedence.levels if len({held.get(v, v) for v in level}) > 1]
        if broken:
            names = ", ".join(repr(self._graph.nodes[node]) for node in broken[0])
            more = f", and {len(broken) - 1} more" if len(broken) > 1 else ""
            warnings.warn(f"the level of {names:.200} gives way to the clusters{more}", stacklevel=5)
