"""The best shape of a component so far."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import NamedTuple, Protocol

from ..model.darts import Rotation
from ..model.draft import Draft
from ..model.wiring import Wiring
from .anatomy import Anatomy
from .flow.curve import FAR
from .flow.tamassia import ShapeNetwork
from .plan import Plan, join_blocks
from .trees.folding import fold_bridge
from .trees.hanging import Forest

# In a larger component, small trees stay as they were hung.
_MOST_TO_REGROW = 1000
# With more vertices, trees may be so regular that they are best as they were hung.
_LARGE_FOREST = 24


class Trial(Protocol):
    """A shape drawn with its nodes as points."""

    sprawl: float
    """How much room it takes."""
    slack: int
    """How much longer its segments are than 1, in all."""

    def draft(self) -> Draft: ...


class Room(NamedTuple):
    """How to judge the room that a shape takes."""

    try_shape: Callable[[Wiring, Draft, Rotation, float, float], Trial]
    """Draws a shape, and gives these small trees the shape that fits best for this elongation. It may give
    up at this sprawl."""
    elongation: float
    """The long side of the page over its short side, in nodes, or 0 if there is no page."""


class Incumbent:
    """The networks leave out the hanging trees, and `draft` has them."""

    draft: Draft
    network: ShapeNetwork
    root: int
    plans: Mapping[int, Plan]

    def __init__(self, anatomy: Anatomy, room: Room) -> None:
        self._anatomy, self._wiring, self._room = anatomy, anatomy.wiring, room
        self._forest = Forest(self._wiring.tail, self._wiring.weight, anatomy.children, room.elongation)
        self._trial: Trial | None = None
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

    def offer_core(self, draft: Draft) -> bool:
        for chain in self._anatomy.long_bridges:
            fold_bridge(draft, chain, self._room.elongation)
        self._forest.hang_on(draft)
        bends, trial = draft.bends(self._wiring.weight), None
        if bends > self.bends:
            return False
        if bends == self.bends:
            if draft == self.draft:
                return False
            ceiling = self._own_trial().sprawl
            if (trial := self._try(draft, self._small_trees, ceiling)).sprawl >= ceiling:
                return False
        self.draft, self.bends, self._trial = draft, bends, trial
        return True

    def prefer(self, draft: Draft, tolerance: float) -> None:
        """Keep a shape as it is, unless it has more bends or takes over `tolerance` times the room."""
        if (bends := draft.bends(self._wiring.weight)) <= self.bends:
            trial = self._try(draft, {})
            if trial.sprawl <= tolerance * self._try(self.draft, {}).sprawl:
                self.draft, self.bends, self._trial = draft, bends, trial

    @property
    def slack(self) -> int:
        return self._own_trial().slack

    def settle(self) -> None:
        """Let the small trees take their places in the trial, and keep its lengths."""
        if self._trial or self._small_trees:
            trials = [self._own_trial()]
            if self._small_trees and len(self._anatomy.children) > _LARGE_FOREST:
                trials.append(self._try(self.draft, {}))
            self.draft = min(trials, key=lambda trial: trial.sprawl).draft()

    def _own_trial(self) -> Trial:
        self._trial = self._trial or self._try(self.draft, self._small_trees)
        return self._trial

    def _try(self, draft: Draft, small_trees: Rotation, ceiling: float = math.inf) -> Trial:
        return self._room.try_shape(self._wiring, draft, small_trees, self._room.elongation, ceiling)

    @cached_property
    def _small_trees(self) -> Rotation:
        return self._forest.small_trees if len(self.draft.rotation) <= _MOST_TO_REGROW else {}
