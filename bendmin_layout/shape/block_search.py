"""Fewer bends for a core with hubs or crossings, one block at a time."""

from __future__ import annotations

from contextlib import suppress

from ..model.clock import OutOfTime
from ..model.terms import Terms
from .anatomy import Anatomy
from .exact.block import ExactBlock, patience
from .exact.bounds import block_floor
from .exact.cutvertices import reflex_vertices
from .flow.curve import FAR
from .incumbent import Incumbent
from .local_search import search_block
from .plan import Plan


def improve_each_block(anatomy: Anatomy, best: Incumbent, terms: Terms) -> None:
    plans = dict(best.plans)
    with suppress(OutOfTime):
        for block, above in anatomy.top_down():
            terms.clock.check()
            if any(len(ring) > 2 for ring in anatomy.tree.blocks[block].values()):
                plans[block] = _plan_block(anatomy, block, above, terms)
    if plans != best.plans:
        best.offer_plans(best.root, plans)


def _plan_block(anatomy: Anatomy, block: int, above: int | None, terms: Terms) -> Plan:
    """A good plan for a block that hangs from the vertex `above`, or for the root."""
    tail, weight, rotation = anatomy.wiring.tail, anatomy.wiring.weight, anatomy.tree.blocks[block]
    if (
        block not in anatomy.crossed_blocks
        and all(len(ring) <= 4 for ring in rotation.values())
        and (above is None or len(rotation[above]) < 4)
    ):
        reflex = reflex_vertices(anatomy.tree, block) - anatomy.hubs
        solver = ExactBlock(tail, weight, rotation, reflex, patience(terms.clock, rotation), lambda: FAR)
        with suppress(OutOfTime):
            plan = (
                solver.minimum(block_floor(tail, rotation)) if above is None else solver.hanging(above, FAR)
            )
            assert plan is not None
            return plan
        terms.clock.check()
    others = {
        vertex: [*anatomy.pendants.get(vertex, ()), *[1] * (len(anatomy.core[vertex]) - len(ring))]
        for vertex, ring in rotation.items()
        if vertex not in anatomy.crossings
    }
    return search_block(tail, weight, rotation, others, anatomy.crossings, above, terms.rng, terms.clock)
