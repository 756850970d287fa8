"""The best shape of a component so far."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from ..model.draft import Draft
from ..model.wiring import Wiring
from .anatomy import Anatomy
from .flow.min_cost import FAR
from .flow.tamassia import ShapeNetwork
from .plan import Plan, join_blocks
from .trees.hanging import hang_trees

Sprawl = Callable[[Wiring, Draft], float]
"""An estimate of how much room a shape will take."""


class Incumbent:
    """The networks leave out the hanging trees, and `draft` has them."""

    draft: Draft
    network: ShapeNetwork
    root: int
    plans: Mapping[int, Plan]

    def __init__(self, anatomy: Anatomy, sprawl: Sprawl) -> None:
        self._anatomy, self._wiring, self._sprawl = anatomy, anatomy.wiring, sprawl
        self._known_sprawl: float | None = None
        self.bends = FAR

    def offer_plans(self, root: int, plans: Mapping[int, Plan]) -> bool:
        """Join a plan for each block, and offer their shape."""
        anatomy, wiring = self._anatomy, self._wiring
        rotation = join_blocks(anatomy.tree, root, plans, anatomy.hubs)
        if not self.offer(
            ShapeNetwork(wiring.tail, wiring.weight, rotation, plans[root].outer, anatomy.pendants)
        ):
            return False
        self.root, self.plans = root, plans
        return True

    def offer(self, network: ShapeNetwork) -> bool:
        """Keep the network's shape if it has fewer bends, or as many and takes less room."""
        if not (network.solve(self.bends + 1) and self.offer_core(network.draft())):
            return False
        self.network = network
        return True

    def prefer(self, draft: Draft, tolerance: float) -> None:
        """Keep a complete shape unless it has more bends, or takes over `tolerance` times the room."""
        wiring, bends = self._wiring, draft.bends(self._wiring.weight)
        if bends <= self.bends and self._sprawl(wiring, draft) <= tolerance * self._sprawl(
            wiring, self.draft
        ):
            self.draft, self.bends, self._known_sprawl = draft, bends, None

    def offer_core(self, draft: Draft) -> bool:
        hang_trees(draft, self._wiring.tail, self._wiring.weight, self._anatomy.children)
        bends, sprawl = draft.bends(self._wiring.weight), None
        if bends > self.bends:
            return False
        if bends == self.bends:
            if draft == self.draft:
                return False
            if self._known_sprawl is None:
                self._known_sprawl = self._sprawl(self._wiring, self.draft)
            if (sprawl := self._sprawl(self._wiring, draft)) >= self._known_sprawl:
                return False
        self.draft, self.bends, self._known_sprawl = draft, bends, sprawl
        return True
