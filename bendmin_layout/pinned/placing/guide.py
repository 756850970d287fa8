"""A drawing of the whole graph, stretched to meet the fixed nodes. It tells the others where to go."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from statistics import median_low

from ...metrics.packing import pack
from ...model.coordinates import Coordinates
from ..boxes import Box, Dot, box_around, centre_of, hull_of, moved
from ..earlier import Earlier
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
        whole, loose = _Stretch(site, centres, site.constraints.fixed), []
        for part in free_parts(site):
            anchors = {site.tail[dart ^ 1] for node in part for dart in site.darts_at[node]}.difference(part)
            stretch = _Stretch(site, centres, anchors) if anchors else whole
            if not anchors and not any(map(self._has_a_say, part)):
                loose.append(part)
            for node in part:
                self.places[node] = stretch.apply(centres[node])
                for other in anchors.intersection(site.tail[dart ^ 1] for dart in site.darts_at[node]):
                    if self._shift(other, centre_of(site.boxes[other])) != self._shift(
                        node, self.places[node]
                    ):
                        self.misfits.add(node)

        if loose and len({self._shift(node, centre_of(box)) for node, box in site.boxes.items()}) > 1:
            self._pack_beside(loose)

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

    def remains(self) -> Earlier:
        """The routes and the borders whose nodes have all moved alike."""
        site, units, routes = self._site, self._site.scale.units, {}
        shifts = [self._shift(node, centre_of(site.boxes[node])) for node in range(len(self._centres))]
        for edge, route in self._drawn.routes().items():
            dx, dy = shifts[site.tail[2 * edge]]
            if (dx, dy) == shifts[site.tail[2 * edge + 1]]:
                routes[edge] = [(units(x) + dx, units(y) + dy) for x, y in route]
        members: dict[int, dict[Dot, int]] = {}
        for node in site.constraints.home:
            for group in site.constraints.groups_around(node):
                members.setdefault(group, {})[shifts[node]] = node
        alike = ((group, *by_shift.values()) for group, by_shift in members.items() if len(by_shift) == 1)
        frames = {group: moved(self.frame(group, node), centre_of(site.boxes[node])) for group, node in alike}
        return Earlier(routes, frames)

    def _has_a_say(self, node: int) -> bool:
        """Whether the sketch, a level or a cluster with fixed nodes bears on its place."""
        constraints, flow = self._site.constraints, self._site.constraints.flow
        if flow and (flow.levels or flow.first or flow.last or flow.before):
            return True
        is_sketched = constraints.sketch is not None and node in constraints.sketch.places
        return is_sketched or any(group in self._site.hulls for group in constraints.groups_around(node))

    def _pack_beside(self, parts: list[list[int]]) -> None:
        """Parts that nothing ties to a fixed node go to the right of the others, or below them."""
        site, halves, routes = self._site, self.halves([(0, 0)] * len(self._centres)), self._drawn.routes()
        units, gap, hulls = site.scale.units, site.node_gap + 2 * site.gap, []
        for part in parts:
            boxes = [box_around(self._centres[node], halves[node]) for node in part]
            dots = (dot for node in part for dart in site.darts_at[node] for dot in routes[dart >> 1])
            boxes += ((units(x), units(y)) * 2 for x, y in dots)
            for group in {group for node in part for group in site.constraints.groups_around(node)[:1]}:
                boxes.append(moved(self.frame(group, part[0]), self._centres[part[0]]))
            hulls.append(hull_of(boxes))
            for node in part:
                del self.places[node]
        taken = (box_around(place, halves[node]) for node, place in self.places.items())
        left, bottom, right, top = hull_of([*site.boxes.values(), *taken])
        sizes, ratio = [(box[2] - box[0], box[3] - box[1]) for box in hulls], site.request.aspect_ratio
        corners = pack(sizes, gap, ratio)
        height = max(corner[1] + size[1] for corner, size in zip(corners, sizes, strict=True))
        is_wide = right - left > (ratio or 1) * (top - bottom)
        x, y = (left, bottom - gap - height) if is_wide else (right + gap, top - height)
        for part, hull, corner in zip(parts, hulls, corners, strict=True):
            for node in part:
                centre = self._centres[node]
                self.places[node] = x + corner[0] + centre[0] - hull[0], y + corner[1] + centre[1] - hull[1]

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
