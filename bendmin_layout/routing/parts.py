"""The searches for the independent parts of a graph, and their shares of the effort."""

from __future__ import annotations

import warnings
from collections.abc import Sequence

from ..model.arrangement import Arrangement
from ..model.constraints import Sketch
from ..model.graph import IndexedGraph
from ..model.request import Request
from ..model.terms import Terms
from .effort import Effort
from .rules import Rules
from .search import Search

# The steps for each node and edge. Between these bounds, a graph gets the usual total.
_LEAST_EACH, _MOST_EACH = 30, 500
_USUAL_TOTAL = 36_000
_EXHAUSTIVE_FACTOR = 10


class Parts:
    """Each search has a valid arrangement from the start."""

    def __init__(self, graph: IndexedGraph, request: Request, guide: Sketch | None, terms: Terms) -> None:
        self._graph, self._terms = graph, terms
        self._rules = rules = Rules(graph.tail, len(graph.nodes), request)
        parts = rules.parts()
        effort = Effort(terms.rng)
        self.searches = [Search(rules, nodes, guide, terms.rng, effort) for nodes in parts]
        self._sizes = [(len(nodes) - 1) + sum(len(rules.darts_at[v]) for v in nodes) // 2 for nodes in parts]

    def improve(self) -> None:
        """Small parts come first, and leave the time that they do not need to the others."""
        left = sum(self._sizes)
        each = max(_LEAST_EACH, min(_MOST_EACH, _USUAL_TOTAL / max(1, left)))
        each *= _EXHAUSTIVE_FACTOR if self._terms.exhaustive else 1
        # The fitting needs some time too.
        clock = self._terms.clock.share(0.85)
        for size, search in sorted(zip(self._sizes, self.searches, strict=True), key=lambda pair: pair[0]):
            if size and not clock.expired():
                search.improve(each * size, clock.share(min(1, 2 * size / left)))
                left -= size

    def warn_of_levels(self, arrangements: Sequence[Arrangement]) -> None:
        held = {tuple(sorted(level)) for each in arrangements for level in each.levels}
        if broken := [level for level in self._rules.precedence.levels if tuple(level) not in held]:
            names = ", ".join(repr(self._graph.nodes[node]) for node in broken[0])
            more = f", and {len(broken) - 1} more" if len(broken) > 1 else ""
            warnings.warn(f"the level of {names:.200} gives way to the clusters{more}", stacklevel=5)
