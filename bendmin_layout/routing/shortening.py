"""Shortening the edges of a tangled free drawing, within the model of free drawings."""

from __future__ import annotations

from collections.abc import Sequence

from ..model.arrangement import Arrangement
from ..model.request import Request
from ..model.terms import Terms
from . import prices
from .rules.parts import find_parts
from .rules.precedence import Precedence
from .search import Search

# Dearer crossings would keep the search from the steps that lead to shorter edges.
_CROSSING = 600.0
# A fork has to turn before it is crossed.
_COINCIDENCE = 1e6


def shorten_edges(
    tail: Sequence[int], node_count: int, start: Arrangement, request: Request, terms: Terms, work: int
) -> Arrangement:
    """For one component. A node of degree up to 4 keeps one edge on each side, and no bend is two forks.

    It may trade bends for crossings or the other way round, so the caller has to count them.
    """
    (part,) = (
        each for each in find_parts(tail, node_count, request, Precedence()) if each.nodes[0] in start.places
    )
    search = Search(part, request, terms.rng.getrandbits(30), start)
    tables = search.tables
    tables.crossing, tables.coincidence = _CROSSING, _COINCIDENCE
    for node in range(tables.node_count):
        is_hub = tables.first_dart[node + 1] - tables.first_dart[node] > 4
        tables.crowding[2 * node] = tables.crowding[2 * node + 1] = 0 if is_hub else prices.FAULT
    search.shorten(work, terms.clock)
    return search.arrangements()[0]
