"""The shape of one component with a cycle, whose embedding is ours to choose."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from ..model.clock import OutOfTime
from ..model.draft import Draft
from ..model.terms import Terms
from .anatomy import Anatomy
from .block_search import improve_each_block
from .exact.bounds import block_floor
from .exact.cutvertices import ExactSearch
from .flow.min_cost import FAR
from .incumbent import Incumbent, Sprawl
from .plan import first_plan
from .polish import polish


class FreeComponent:
    """Chooses the searches. After `start`, `draft` has `bends` bends, and `lower_bound` is proven."""

    def __init__(self, anatomy: Anatomy, sprawl: Sprawl, terms: Terms) -> None:
        self._anatomy, self._terms = anatomy, terms
        self._best = Incumbent(anatomy, sprawl)
        self.bends, self.lower_bound = FAR, 0

    @property
    def draft(self) -> Draft:
        return self._best.draft

    def start(self) -> None:
        """Make the first shape, from any embedding."""
        anatomy, tail = self._anatomy, self._anatomy.wiring.tail
        anatomy.embed(self._terms)
        tree = anatomy.tree
        plans = {block: first_plan(tail, tree.blocks[block], above) for block, above in anatomy.top_down()}
        self._best.offer_plans(tree.largest, plans)
        self.bends = self._best.bends
        if self.bends and anatomy.is_planar_4_graph():
            self.lower_bound = sum(block_floor(tail, block) for block in tree.blocks)

    def improve(self, allowance: int, report: Callable[[], None]) -> None:
        """Search for fewer bends. Shapes with more than `allowance` are of no use to the caller."""
        if self._terms.clock.expired():
            return
        if self._anatomy.hubs or self._anatomy.crossed_blocks:
            improve_each_block(self._anatomy, self._best, self._terms)
        elif self.bends > self.lower_bound:
            self._solve_exactly(allowance, report)
        self.bends = self._best.bends

    def polish(self) -> None:
        polish(self._anatomy, self._best, self._terms)
        self.bends = self._best.bends

    def _solve_exactly(self, allowance: int, report: Callable[[], None]) -> None:
        """The core has no hub and no crossing. Hubs in the trees cost the same in every embedding."""
        wiring, tree = self._anatomy.wiring, self._anatomy.tree
        in_core, is_proof = self._best.network.bends, self._anatomy.is_planar_4_graph()
        in_trees = self.bends - in_core

        def note(core_bends: int | None, bound: int) -> None:
            if core_bends is not None:
                self.bends = core_bends + in_trees
            if is_proof:
                self.lower_bound = bound
            report()

        floors = [block_floor(wiring.tail, block) for block in tree.blocks]
        cutoff = min(in_core, allowance + 1) if is_proof else in_core
        search = ExactSearch(wiring.tail, wiring.weight, tree, floors, cutoff, self._terms.clock, note)
        with suppress(OutOfTime):
            search.run()
        if best := search.best():
            self._best.offer_plans(*best)
        note(None, search.lower_bound)
