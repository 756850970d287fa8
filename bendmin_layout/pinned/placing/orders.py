"""What the direction asks of a free node, against those that have a place."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from ...model.constraints import Flow
from ..boxes import Dot, centre_of, half_of
from ..site import Site
from .guide import Guide

# In bends.
_AGAINST_THE_FLOW, _OFF_ITS_LEVEL = 30, 20
_ROUNDING = 4


class Orders:
    def __init__(self, site: Site, guide: Guide | None) -> None:
        self._site, flow = site, site.constraints.flow
        self._others: dict[int, list[tuple[int, int]]] = {}
        """For each node, others that it has to lie beyond (1), level with (0) or before (-1)."""
        if flow is None:
            return
        self._axis, self._sign, self._gap = (
            flow.heading & 1,
            1 - (flow.heading & 2),
            site.scale.units(flow.gap),
        )
        for earlier, later, way in _pairs(site, flow):
            # Of a cycle, the order gives way that the guide has turned round.
            is_turned = way and guide and self._sign * guide.offset(later, earlier)[self._axis] <= 0
            if earlier != later and not is_turned:
                self._others.setdefault(later, []).append((earlier, way))
                self._others.setdefault(earlier, []).append((later, -way))

    def price(self, node: int, centre: Dot, half: Dot) -> int:
        site, price = self._site, 0
        for other, way in self._others.get(node, ()):
            if box := site.boxes.get(other):
                ahead = self._sign * (centre[self._axis] - centre_of(box)[self._axis])
                least = max(site.gap, half[self._axis] + half_of(box)[self._axis] + self._gap) - _ROUNDING
                price += _AGAINST_THE_FLOW * (way * ahead < least) if way else _OFF_ITS_LEVEL * (ahead != 0)
        return price

    def on_level(self, node: int, dots: list[Dot]) -> list[Dot]:
        """These places, moved onto the node's level if that has a place."""
        for other, way in self._others.get(node, ()):
            if not way and other in self._site.boxes:
                x, y = centre_of(self._site.boxes[other])
                return [(dot[0], y) if self._axis else (x, dot[1]) for dot in dots]
        return []


def _pairs(site: Site, flow: Flow) -> Iterator[tuple[int, int, int]]:
    fixed, nodes = site.constraints.fixed, range(len(site.darts_at))
    yield from (
        (site.tail[2 * edge], site.tail[2 * edge + 1], 1) for edge, steps in flow.steps.items() if steps
    )
    yield from ((earlier, later, 1) for earlier, later in flow.before)
    for level in flow.levels:
        chain = sorted(level, key=lambda node: node not in fixed)
        yield from ((one, other, 0) for one, other in pairwise(chain))
        yield from ((chain[0], other, 0) for other in chain[2:])
    first, last = set(flow.first), set(flow.last)
    yield from ((head, node, 1) for head in flow.first[:1] for node in nodes if node not in first)
    yield from ((node, foot, 1) for foot in flow.last[:1] for node in nodes if node not in last)
