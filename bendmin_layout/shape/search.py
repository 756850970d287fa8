"""From a graph to its shape: all components, on one clock and one budget of bends."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ..model.clock import OutOfTime
from ..model.darts import Rotation
from ..model.errors import TooManyBends
from ..model.request import FixedShape
from ..model.shape import Shape
from ..model.terms import Progress, Terms
from ..model.wiring import Wiring
from ..topology.blocks import find_components
from .anatomy import Anatomy
from .component import FreeComponent
from .fixed import FixedComponent
from .flow.curve import FAR
from .hubs.proof import EXHAUSTIVE
from .incumbent import Room
from .tree_component import TreeComponent

Component = TreeComponent | FreeComponent | FixedComponent


def find_shape(
    wiring: Wiring,
    embedding: Sequence[list[int]] | None,
    fixed: FixedShape,
    room: Room,
    terms: Terms,
) -> Shape:
    """The best shape found in time. Raises `TooManyBends` as soon as that is proven."""

    def make_component(darts_at: Rotation) -> Component:
        if embedding is not None:
            return FixedComponent(
                wiring, {vertex: embedding[vertex] for vertex in darts_at}, fixed, terms.clock
            )
        anatomy = Anatomy(wiring, darts_at)
        return TreeComponent(anatomy, room) if anatomy.is_tree else FreeComponent(anatomy, room, terms)

    components = [make_component(darts_at) for darts_at in find_components(wiring.tail, wiring.node_count)]
    for component in components:
        component.start()
    tally = _Tally(components, terms.max_bends, terms.progress)
    # Small components come first, so that a hard one cannot take their time.
    by_size = sorted(components, key=lambda component: len(component.draft.rotation))
    for component in by_size:
        component.improve(tally.allowance(component), partial(tally.update, component))
        tally.update(component)
    for component in components:
        _polish(component, tally)
    for component in by_size:
        if not isinstance(component, TreeComponent) and (terms.exhaustive or tally.is_over_budget()):
            _exhaust(component, tally, terms)
    return Shape(wiring, [component.draft for component in components], tally.bends, tally.lower_bound)


def _polish(component: Component, tally: _Tally) -> None:
    if isinstance(component, FreeComponent):
        component.polish()
        tally.update(component)


def _exhaust(component: FreeComponent | FixedComponent, tally: _Tally, terms: Terms) -> None:
    """Run the integer program to its end or, if only the budget asks for it, until that is met."""

    def report() -> None:
        tally.update(component)
        if not (terms.exhaustive or tally.is_over_budget()):
            raise OutOfTime

    before = component.bends
    component.prove(tally.allowance(component), report, EXHAUSTIVE)
    if component.bends < before:
        _polish(component, tally)


class _Tally:
    """The totals over all components, which go to the caller whenever they change."""

    def __init__(self, components: list[Component], max_bends: int | None, progress: Progress | None) -> None:
        self._max_bends, self._progress = max_bends, progress
        self._counted = {component: (component.bends, component.lower_bound) for component in components}
        self.bends = sum(component.bends for component in components)
        self.lower_bound = sum(component.lower_bound for component in components)
        self._announce()

    def allowance(self, component: Component) -> int:
        """The most bends that the budget may leave for a component."""
        return FAR if self._max_bends is None else self._max_bends - self.lower_bound + component.lower_bound

    def is_over_budget(self) -> bool:
        return self._max_bends is not None and self.bends > self._max_bends

    def update(self, component: Component) -> None:
        bends, bound = self._counted[component]
        if (bends, bound) != (component.bends, component.lower_bound):
            self._counted[component] = component.bends, component.lower_bound
            self.bends += component.bends - bends
            self.lower_bound += component.lower_bound - bound
            self._announce()

    def _announce(self) -> None:
        if self._progress is not None:
            self._progress(self.bends, self.lower_bound)
        if self._max_bends is not None and self.lower_bound > self._max_bends:
            raise TooManyBends(self._max_bends, self.lower_bound)
