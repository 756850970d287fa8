"""The shape of one component with a cycle, whose embedding is ours to choose."""

from __future__ import annotations

import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from ..model.clock import Clock, OutOfTime
from ..model.draft import Draft
from ..model.terms import Terms
from .anatomy import Anatomy
from .block_search import improve_each_block
from .exact.block import patience
from .exact.bounds import block_floor
from .exact.cutvertices import ExactSearch
from .flow.curve import FAR
from .flow.tamassia import ShapeNetwork
from .hubs.floor import cycle_floor, find_hubs, fork_floor
from .hubs.free import FreeShapes
from .hubs.proof import EXHAUSTIVE, Effort, prove, quick_effort
from .incumbent import Incumbent, Room
from .plan import first_plan
from .polish import polish


class FreeComponent:
    """Chooses the searches. After `start`, `draft` has `bends` bends, and `lower_bound` is proven.

    A search takes an `allowance`: shapes with more bends are of no use to the caller. It calls `report`
    when `bends` or `lower_bound` may have changed.
    """

    def __init__(self, anatomy: Anatomy, room: Room, terms: Terms) -> None:
        self._anatomy, self._terms = anatomy, terms
        self._best = Incumbent(anatomy, room)
        self._hubs = find_hubs(anatomy.wiring.weight, anatomy.darts_at).intersection(anatomy.core)
        self._forks = fork_floor(anatomy.wiring.weight, anatomy.darts_at)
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
        started = time.monotonic()
        self._best.offer_plans(tree.largest, plans)
        # A search ends with a step like this one, then its shape is made, and then that is compacted.
        self._terms.clock.keep_back(6 * (time.monotonic() - started))
        self.bends = self._best.bends
        if self.bends and not anatomy.crossed_blocks:
            self.lower_bound = self._forks + sum(
                cycle_floor(tail, block, self._hubs) for block in tree.blocks
            )

    def improve(self, allowance: int, report: Callable[[], None]) -> None:
        """The searches that always run."""
        anatomy, clock = self._anatomy, self._terms.clock
        if clock.expired() or self.bends == max(self._forks, self.lower_bound):
            return
        if anatomy.hubs or anatomy.crossed_blocks:
            improve_each_block(anatomy, self._best, self._terms)
        else:
            self._solve_exactly(allowance, report, patience(clock, anatomy.core))
        self.bends = self._best.bends
        report()
        if self._hubs:
            self.prove(allowance, report, quick_effort(len(anatomy.darts_at)))
            return
        # A core with no hub is owed its minimum, by whichever search can finish.
        self.prove(allowance, report, EXHAUSTIVE)
        if self._is_open(allowance):
            self._solve_exactly(allowance, report, clock)

    def prove(self, allowance: int, report: Callable[[], None], effort: Effort) -> None:
        """Go on with the integer program."""

        def note(bound: int, network: ShapeNetwork | None) -> None:
            if network is not None:
                self._best.offer(network)
            self.bends, self.lower_bound = self._best.bends, max(self.lower_bound, bound)
            report()

        if self._is_open(allowance):
            cutoff = min(self.bends, allowance + 1)
            prove(partial(FreeShapes, self._anatomy), cutoff, effort, self._terms.clock, note)

    def polish(self) -> None:
        polish(self._anatomy, self._best, self._terms)
        self.bends = self._best.bends

    def _is_open(self, allowance: int) -> bool:
        """Whether a proof is still missing, and can be looked for."""
        is_possible = not (self._anatomy.crossed_blocks or self._terms.clock.expired())
        return is_possible and self.lower_bound < min(self.bends, allowance + 1)

    def _solve_exactly(self, allowance: int, report: Callable[[], None], clock: Clock) -> None:
        """The core has no crossing and needs no fork. Hubs in the trees cost the same in every embedding."""
        wiring, tree = self._anatomy.wiring, self._anatomy.tree
        in_core = self._best.network.bends
        in_trees = self.bends - in_core
        # Bundles can make a hub of a vertex with four neighbours, and this search does not fork there.
        is_proof = not self._hubs

        def note(core_bends: int | None, bound: int) -> None:
            if core_bends is not None:
                self.bends = core_bends + in_trees
            if is_proof:
                self.lower_bound = max(self.lower_bound, bound + self._forks)
            report()

        floors = [block_floor(wiring.tail, block) for block in tree.blocks]
        cutoff = min(in_core, allowance + 1 - self._forks) if is_proof else in_core
        search = ExactSearch(wiring.tail, wiring.weight, tree, floors, cutoff, clock, note)
        with suppress(OutOfTime):
            search.run()
        if best := search.best():
            self._best.offer_plans(*best)
        note(None, search.lower_bound)
