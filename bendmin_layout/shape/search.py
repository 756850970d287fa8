"""From a graph to its shape: all components, on one clock and one budget of bends."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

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
from .flow.min_cost import FAR
from .incumbent import Sprawl
from .tree_component import TreeComponent

Component = TreeComponent | FreeComponent | FixedComponent


def find_shape(
    wiring: Wiring, embedding: Sequence[list[int]] | None, fixed: FixedShape, sprawl: Sprawl, terms: Terms
) -> Shape:
    """The best shape found in time. Raises `TooManyBends` as soon as that is proven."""

    def make_component(darts_at: Rotation) -> Component:
        if embedding is not None:
            return FixedComponent(
                wiring, {vertex: embedding[vertex] for vertex in darts_at}, fixed, terms.clock
            )
        anatomy = Anatomy(wiring, darts_at)
        return TreeComponent(anatomy, sprawl) if anatomy.is_tree else FreeComponent(anatomy, sprawl, terms)

    components = [make_component(darts_at) for darts_at in find_components(wiring.tail, wiring.node_count)]
    for component in components:
        component.start()
    max_bends = terms.max_bends
    tally = _Tally(components, max_bends, terms.progress)
    # Small components come first, so that a hard one cannot take their time.
    for component in sorted(components, key=lambda component: len(component.draft.rotation)):
        allowance = FAR if max_bends is None else max_bends - tally.lower_bound + component.lower_bound
        component.improve(allowance, partial(tally.update, component))
        tally.update(component)
    for component in components:
        if isinstance(component, FreeComponent):
            component.polish()
            tally.update(component)
    return Shape(wiring, [component.draft for component in components], tally.bends, tally.lower_bound)


class _Tally:
    """The totals over all components, which go to the caller whenever they change."""

    def __init__(self, components: list[Component], max_bends: int | None, progress: Progress | None) -> None:
        self._max_bends, self._progress = max_bends, progress
        self._counted = {component: (component.bends, component.lower_bound) for component in components}
        self.bends = sum(component.bends for component in components)
        self.lower_bound = sum(component.lower_bound for component in components)
        self._announce()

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
