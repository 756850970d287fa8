"""The searches for the independent parts of a graph, and their shares of the effort."""

from __future__ import annotations

import time
import warnings
from collections.abc import Sequence

from ..model.arrangement import Arrangement
from ..model.clock import Clock
from ..model.constraints import Constraints
from ..model.graph import IndexedGraph
from ..model.request import Request
from ..model.shape import Shape
from ..model.terms import Terms
from . import prices
from .rules.parts import find_parts
from .rules.precedence import find_precedence
from .search import Search
from .starts.tracing import side_by_side

# The work for each node and wire. Between these bounds, a graph gets the usual total.
_LEAST_EACH, _MOST_EACH = 60_000, 200_000
_USUAL_TOTAL = 20_000_000
_FOR_SKETCH_OR_NETS, _EXHAUSTIVE_FACTOR = 1.6, 30
_LARGE = 200
# The fitting needs some time too: the rest, and as much as it took to get to the first grids.
_SHARE_OF_TIME = 0.9
# Of the time that is left a part may take this share at least, so that a busy moment does not end it.
_LEAST_SHARE = 0.2


def starts_from_free_shape(graph: IndexedGraph, constraints: Constraints, clock: Clock) -> bool:
    """A sketch or a flow is a better start, and so are the ports of a large graph that is full of them."""
    if constraints.sketch or constraints.flow:
        return False
    is_full_of_ports = len(graph.nodes) > _LARGE and 2 * len(constraints.pins) > len(graph.tail)
    return not (_breaks_free_shape(constraints) and (is_full_of_ports or clock.expired()))


def _breaks_free_shape(constraints: Constraints) -> bool:
    return bool(constraints.pins or constraints.groups or constraints.nets)


class Searches:
    def __init__(self, graph: IndexedGraph, request: Request, terms: Terms, free: Shape | None) -> None:
        """`free` is the shape without constraints, if `starts_from_free_shape` asks for it."""
        began, constraints = time.monotonic(), request.constraints
        self._graph, self._terms, self._guide = graph, terms, constraints.sketch
        self._precedence = find_precedence(graph.tail, len(graph.nodes), constraints)
        self._has_more_choices = bool(constraints.sketch or constraints.nets)
        given: dict[int, Arrangement] = {}
        if free:
            from ..metrics.arrangement import arrange

            if _breaks_free_shape(constraints):
                self._guide = side_by_side(arrange(free, request.leaning))
            else:
                given = {node: each for each in arrange(free, request.leaning) for node in each.places}
        self._searches = [
            Search(part, request, terms.rng.getrandbits(30), given.get(part.nodes[0]))
            for part in find_parts(graph.tail, len(graph.nodes), request, self._precedence)
        ]
        if given and free and not free.wiring.crossings:
            for search in self._searches:
                search.tables.crossing = prices.FAULT
        self._set_up_time = time.monotonic() - began

    def arrangements(self) -> list[list[Arrangement]]:
        """For each part the best so far, and those that come near."""
        return [search.arrangements() for search in self._searches]

    def improve(self, effort: float = 1, bend: float = prices.BEND) -> None:
        """Small parts come first, and leave the time that they do not need to the others."""
        left = sum(search.part.size for search in self._searches)
        each = effort * max(_LEAST_EACH, min(_MOST_EACH, _USUAL_TOTAL / max(1, left)))
        each *= _FOR_SKETCH_OR_NETS if self._has_more_choices else 1
        each *= _EXHAUSTIVE_FACTOR if self._terms.exhaustive else 1
        clock = self._terms.clock.share(_SHARE_OF_TIME)
        clock.keep_back(self._set_up_time)
        for search in sorted(self._searches, key=lambda search: search.part.size):
            if size := search.part.size:
                search.tables.bend = bend
                search.improve(
                    int(each * size), clock.share(min(1, max(_LEAST_SHARE, 2 * size / left))), self._guide
                )
                left -= size

    def warn_of_levels(self, arrangements: Sequence[Arrangement]) -> None:
        levels = (level for each in arrangements for level in each.levels)
        held = {node: level[0] for level in levels for node in level}
        broken = [level for level in self._precedence.levels if len({held.get(v, v) for v in level}) > 1]
        if broken:
            names = ", ".join(repr(self._graph.nodes[node]) for node in broken[0])
            more = f", and {len(broken) - 1} more" if len(broken) > 1 else ""
            warnings.warn(f"the level of {names:.200} gives way to the clusters{more}", stacklevel=5)
