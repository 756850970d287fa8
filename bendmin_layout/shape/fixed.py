"""The shape of one connected component in the caller's embedding (Lemma 1)."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from ..model.clock import Clock
from ..model.darts import Rotation
from ..model.draft import Draft
from ..model.request import FixedShape
from ..model.wiring import Wiring
from .flow.tamassia import ShapeNetwork
from .hubs.floor import fork_floor
from .hubs.plane import PlaneShapes
from .hubs.proof import Effort, prove, quick_effort
from .plan import roomy_corners
from .trees.hanging import hang_trees


class FixedComponent:
    """Only the outer face is left to choose. It is used as `FreeComponent` is."""

    draft: Draft

    def __init__(self, wiring: Wiring, rotation: Rotation, fixed: FixedShape, clock: Clock) -> None:
        self._wiring, self._rotation, self._clock = wiring, rotation, clock
        self._fixed = fixed.within(rotation)
        self._is_exact = all(len(ring) <= 4 for ring in rotation.values())
        self._untried: list[int] = []
        self.bends, self.lower_bound = 0, fork_floor(wiring.weight, rotation)

    def start(self) -> None:
        """Find an outer face with which the constraints can be met, however long that takes."""
        wiring, rotation, fixed = self._wiring, self._rotation, self._fixed
        if len(rotation) == 1:
            self.draft = Draft(rotation, None)
            return
        self._untried = list(fixed.outer) or roomy_corners(wiring.tail, rotation, None)[::-1]
        unsolved = ShapeNetwork(wiring.tail, wiring.weight, rotation, self._untried[-1], {}, fixed)
        while self._untried:
            if (network := unsolved.with_outer(self._untried.pop())).solve():
                self._adopt(network)
                return
        raise ValueError(
            "the fixed angles and turns contradict each other or the embedding: no shape has them all"
        )

    def improve(self, allowance: int, report: Callable[[], None]) -> None:
        while self._untried and self.bends > self.lower_bound and not self._clock.expired():
            network = self._best.with_outer(self._untried.pop())
            if network.solve(min(self.bends, allowance + 1) if self._is_exact else self.bends):
                self._adopt(network)
                report()
        if not self._untried and self._is_exact:
            self.lower_bound = max(self.lower_bound, min(self.bends, allowance + 1))
        self.prove(allowance, report, quick_effort(len(self._rotation)))

    def prove(self, allowance: int, report: Callable[[], None], effort: Effort) -> None:
        def note(bound: int, network: ShapeNetwork | None) -> None:
            if network is not None and network.solve():
                self._adopt(network)
            self.lower_bound = max(self.lower_bound, bound)
            report()

        if self.lower_bound < (cutoff := min(self.bends, allowance + 1)):
            shapes = partial(PlaneShapes, self._wiring, self._rotation, self._fixed)
            prove(shapes, cutoff, effort, self._clock, note)

    def _adopt(self, network: ShapeNetwork) -> None:
        self._best, self.draft, self.bends = network, network.draft(), network.bends
        hang_trees(self.draft, self._wiring.tail, self._wiring.weight, {})
