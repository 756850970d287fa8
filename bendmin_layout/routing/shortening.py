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

# No length is worth a crossing here, and a bend is worth more than in a diagram.
_CROSSING, _BEND = 5000.0, 200.0
# A fork has to turn before it is crossed.
_COINCIDENCE = 1e6


def shorten_edges(
    tail: Sequence[int], node_count: int, start: Arrangement, request: Request, terms: Terms, work: int
) -> Arrangement:
    """For one component. A node of degree up to 4 keeps one edge on each side, and no bend is two forks.

    The prices make more bends or crossings unlikely, but the caller has to count them.
    """
    (part,) = (
        each for each in find_parts(tail, node_count, request, Precedence()) if each.nodes[0] in start.places
    )
    search = Search(part, request, terms.rng.getrandbits(30), start)
    tables = search.tables
    tables.crossing, tables.bend = _CROSSING, _BEND
    tables.coincidence = _COINCIDENCE
    # The caller's work allows for the tangle already.
    search.most_for_tangle = 0
    for node in range(tables.node_count):
        is_hub = tables.first_dart[node + 1] - tables.first_dart[node] > 4
        tables.crowding[2 * node] = tables.crowding[2 * node + 1] = 0 if is_hub else prices.FAULT
    search.improve(work, terms.clock, None, builds_starts=False)
    return search.arrangements()[0]
