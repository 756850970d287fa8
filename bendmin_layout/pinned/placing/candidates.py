"""Where a free node might stand, and what a place costs apart from the routes of its edges."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, permutations

from ...model.request import Spot
from ..boxes import Dot, centre_of, hull_of
from ..rings import rings
from ..site import Site
from .guide import Guide
from .orders import Orders

# In bends, for the way from one node to the next.
_STEP, _STEP_FROM_WISH = 1 / 6, 1 / 3
_MOST_NEIGHBOURS, _RANKS, _AROUND = 5, 3, 80


class Candidates:
    def __init__(self, site: Site, halves: list[Dot], guide: Guide | None) -> None:
        self._site, self.halves, self._orders = site, halves, Orders(site, guide)
        self._step = site.typical_size() + site.node_gap
        sketched = site.constraints.sketch.places if site.constraints.sketch else {}
        self.wishes = (
            guide.places if guide else {node: site.scale.remember(at) for node, at in sketched.items()}
        )

    def of(self, node: int) -> list[Dot]:
        """In line with a neighbour or with two, and all around. The likeliest come first."""
        site, half = self._site, self.halves[node]
        darts = [dart for dart in site.darts_at[node] if node != site.tail[dart ^ 1] in site.boxes]
        lines = [self._in_line(dart) for dart in darts[:_MOST_NEIGHBOURS]]
        dots = [(one[0], other[1]) for one, other in permutations(lines, 2)]
        for dart, line in zip(darts, lines, strict=False):
            dots += self._beside(dart, line, half)
        origin = self.wishes.get(node) or (lines[0] if lines else self._middle(node))
        dots += islice(rings(origin, (2 * half[0] + site.node_gap, 2 * half[1] + site.node_gap)), _AROUND)
        dots += self._orders.on_level(node, dots)

        def estimate(dot: Dot) -> float:
            length = sum(abs(dot[0] - x) + abs(dot[1] - y) for x, y in lines or [origin])
            bends = sum(dot[0] != x and dot[1] != y for x, y in lines)
            return bends + _STEP * length / self._step + self.price(node, dot)

        return sorted(dict.fromkeys(dots), key=estimate)

    def price(self, node: int, dot: Dot) -> float:
        """In bends."""
        x, y = self.wishes.get(node, dot)
        return self.disorder(node, dot) + _STEP_FROM_WISH * (abs(dot[0] - x) + abs(dot[1] - y)) / self._step

    def disorder(self, node: int, dot: Dot) -> int:
        return self._orders.price(node, dot, self.halves[node])

    def _middle(self, node: int) -> Dot:
        """That of its cluster, or of all."""
        site, home = self._site, self._site.constraints.home.get(node)
        return centre_of(hull_of(site.boxes.values()) if home is None else site.hulls[home])

    def _in_line(self, dart: int) -> Dot:
        """A node on a line through this point can have this edge straight."""
        site = self._site
        x, y = centre_of(site.boxes[site.tail[dart ^ 1]])
        for each, sign in ((dart ^ 1, 1), (dart, -1)):
            if cell := site.constraints.cell(each):
                x += sign * site.scale.units((cell[0] + cell[2]) / 2)
                y += sign * site.scale.units((cell[1] + cell[3]) / 2)
        return x, y

    def _beside(self, dart: int, line: Dot, half: Dot) -> Iterator[Dot]:
        """Off each side of the neighbour, with room for the edge's labels."""
        site, box, flow = self._site, self._site.boxes[self._site.tail[dart ^ 1]], self._site.constraints.flow
        spots: tuple[Spot, ...] = ("edge", dart >> 1), ("end", dart), ("end", dart ^ 1)
        labels = [site.request.labels[spot].size for spot in spots if spot in site.request.labels]
        for side in (2, 1, 0, 3):
            axis, way = side & 1, 1 if side > 1 else -1
            free = max(site.node_gap, sum(site.scale.units(size[axis]) + site.gap for size in labels))
            if flow and flow.heading & 1 == axis:
                free = max(free, site.scale.units(flow.gap))
            for rank in range(_RANKS):
                at = box[side] + way * (free + half[axis] + rank * (2 * half[axis] + site.node_gap))
                yield (line[0], at) if axis else (at, line[1])
