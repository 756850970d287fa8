"""A drawing of the whole graph, stretched to meet the fixed nodes. It tells the others where to go."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from statistics import median_low

from ...model.coordinates import Coordinates
from ..boxes import Box, Dot, centre_of, moved
from ..router.search import Path
from ..site import Site

# Up to so many free nodes that hang together find their places one by one.
_FEW = 3


def free_parts(site: Site) -> list[list[int]]:
    """The free nodes that edges or clusters tie together."""
    constraints, members = site.constraints, dict[int, list[int]]()
    free = [node for node in range(len(site.darts_at)) if node not in constraints.fixed]
    for node in free:
        for group in constraints.groups_around(node)[:1]:
            members.setdefault(group, []).append(node)
    parts, seen = [], set(constraints.fixed)
    for first in free:
        if first not in seen:
            seen.add(first)
            parts.append(part := [first])
            for node in part:
                mates = (
                    mate for group in constraints.groups_around(node)[:1] for mate in members.pop(group, ())
                )
                for other in (*(site.tail[dart ^ 1] for dart in site.darts_at[node]), *mates):
                    if other not in seen:
                        seen.add(other)
                        part.append(other)
    return parts


def needs_guide(site: Site) -> bool:
    sizes = [len(part) for part in free_parts(site)]
    has_free_group = len(site.hulls) < len(site.constraints.groups)
    return has_free_group or max(sizes, default=0) > _FEW or sum(sizes) > max(_FEW, len(site.boxes))


class Guide:
    def __init__(self, site: Site, drawn: Coordinates) -> None:
        units, self._site, self._drawn = site.scale.units, site, drawn
        self._centres = centres = [(units(x), units(y)) for x, y in drawn.centres()]
        self._frames = drawn.frames()
        self.places: dict[int, Dot] = {}
        """Of the free nodes. They keep their lines, and none comes nearer to another of its part."""
        self.misfits: set[int] = set()
        """The free nodes beside a fixed one that is not where the guide would have it."""
        whole = _Stretch(site, centres, site.constraints.fixed)
        for part in free_parts(site):
            anchors = {site.tail[dart ^ 1] for node in part for dart in site.darts_at[node]}.difference(part)
            stretch = _Stretch(site, centres, anchors) if anchors else whole
            for node in part:
                self.places[node] = stretch.apply(centres[node])
                for other in anchors.intersection(site.tail[dart ^ 1] for dart in site.darts_at[node]):
                    if self._shift(other, centre_of(site.boxes[other])) != self._shift(
                        node, self.places[node]
                    ):
                        self.misfits.add(node)

    def halves(self, chosen: list[Dot]) -> list[Dot]:
        """Half the size of each node. A free hub or bar has that of the guide."""
        site, halves = self._site, list(chosen)
        for node, (width, height) in enumerate(self._drawn.sizes()):
            if node not in site.constraints.fixed and (width or height):
                halves[node] = site.scale.units(width / 2), site.scale.units(height / 2)
        return halves

    def frame(self, group: int, origin: int) -> Box:
        """The border of a group, as seen from the centre of a node."""
        left, bottom, right, top = map(self._site.scale.units, self._frames[group])
        return moved((left, bottom, right, top), self._shift(origin, (0, 0)))

    def offset(self, node: int, origin: int) -> Dot:
        return self._shift(origin, self._centres[node])

    def routes(self) -> dict[int, Path]:
        """Those of the edges whose two nodes have moved alike."""
        site, units, routes = self._site, self._site.scale.units, {}
        shifts = [self._shift(node, centre_of(site.boxes[node])) for node in range(len(self._centres))]
        for edge, route in self._drawn.routes().items():
            dx, dy = shifts[site.tail[2 * edge]]
            if (dx, dy) == shifts[site.tail[2 * edge + 1]]:
                routes[edge] = [(units(x) + dx, units(y) + dy) for x, y in route]
        return routes

    def _shift(self, node: int, place: Dot) -> Dot:
        return place[0] - self._centres[node][0], place[1] - self._centres[node][1]


class _Stretch:
    """On each axis, a shift that never falls from one line to the next, and fits the anchors' best."""

    def __init__(self, site: Site, centres: Sequence[Dot], anchors: Iterable[int]) -> None:
        pairs = [(centres[node], centre_of(site.boxes[node])) for node in anchors]
        self._knots = [_rising([(was[axis], now[axis] - was[axis]) for was, now in pairs]) for axis in (0, 1)]

    def apply(self, dot: Dot) -> Dot:
        return self._along(0, dot[0]), self._along(1, dot[1])

    def _along(self, axis: int, at: int) -> int:
        knots = self._knots[axis]
        index = bisect_left(knots, (at,))
        (low, before), (high, after) = knots[max(index - 1, 0)], knots[min(index, len(knots) - 1)]
        return at + (before if low == high else before + (after - before) * (at - low) // (high - low))


def _rising(samples: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """Isotonic regression by pooling adjacent violators. A pool takes its median, which meets a sample."""
    pools: list[tuple[int, int, list[int]]] = []
    for at, shift in sorted(samples):
        low, shifts = at, [shift]
        while pools and (pools[-1][1] == low or median_low(pools[-1][2]) > median_low(shifts)):
            low, _, earlier = pools.pop()
            shifts += earlier
        pools.append((low, at, shifts))
    return [(at, median_low(shifts)) for low, high, shifts in pools for at in (low, high)]
