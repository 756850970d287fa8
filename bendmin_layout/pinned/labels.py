"""Places for labels and titles, among the routes. A wire that is in the way goes round."""

from __future__ import annotations

import warnings
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise

from ..model.plane import Size
from ..model.request import Spot
from .boxes import Box, Dot, box_around, centre_of, grown, half_of, holds
from .frames import Frames
from .links import Link, corners_only, walks_of
from .rings import rings
from .router.board import LABEL, RESERVED, WIRE
from .router.search import Path
from .wires import TIGHT, Wires

Offer = tuple[float, Dot]
"""A price, and a place for the centre."""

# Against 1 for the worst place that is still right beside the owner.
_EVICTION, _SHARED_STRETCH, _STEP_AWAY = 2.5, 3.0, 4.0
_PLACES_PER_SEGMENT, _RINGS = 9, 5


def place_labels(wires: Wires, frames: Frames) -> dict[Spot, Box]:
    site, placer = wires.site, _Placer(wires)
    cheap, wires.prices.near_wire = wires.prices.near_wire, TIGHT
    for group, about in enumerate(site.constraints.groups):
        if about.title:
            placer.title(group, about.title, frames)
    link_of = {edge: link for link in wires.links for edge in link.edges} if site.request.labels else {}
    for (kind, number), label in sorted(
        site.request.labels.items(), key=lambda entry: ("node", "end", "edge").index(entry[0][0])
    ):
        if kind == "node":
            placer.beside_node(number, label.size)
        else:
            placer.beside_edge((kind, number), label.size, link_of[number >> (kind == "end")])
    wires.prices.near_wire = cheap
    return placer.boxes


class _Placer:
    def __init__(self, wires: Wires) -> None:
        self._wires, self._site, self._margin = wires, wires.site, wires.site.gap >> 3
        self._walks: dict[Link, tuple[dict[int, Path], Counter[frozenset[Dot]]]] = {}
        self.boxes: dict[Spot, Box] = {}

    def title(self, group: int, size: Size, frames: Frames) -> None:
        about, half, inset = self._site.constraints.groups[group], self._half(size), self._site.gap >> 2
        least, widest = frames.least[group], frames.boxes[group]
        y = least[3] - inset - half[1] if about.title_at[0] == "n" else least[1] + inset + half[1]
        left, right = least[0] + inset + half[0], least[2] - inset - half[0]
        best = {"w": left, "e": right}.get(about.title_at[1:], (left + right) >> 1)
        step = max(self._site.gap, half[0] // 2, (widest[2] - widest[0]) // 32)
        places = [best, left, right, *range(widest[0] + inset + half[0], widest[2] - half[0], step)]
        band = self._wires.board.meeting(widest[0], y - half[1], widest[2], y + half[1])
        for link in sorted({owner for kind, owner in band if kind == WIRE}):
            columns = {dot[0] for _, path in self._wires.links[link].branches for dot in path}
            places += (column + way * (half[0] + self._margin) for column in columns for way in (-1, 1))
        offers = [(abs(x - best) / (widest[2] - widest[0] + 1), (x, y)) for x in places]
        inside = (offer for offer in offers if holds(widest, offer[1]))
        self._place(("title", group), half, inside, (best, y))
        if not holds(widest, centre_of(self.boxes["title", group])):
            warnings.warn(
                f"the fixed nodes leave no room for the title inside cluster {about.name!r}", stacklevel=2
            )

    def beside_node(self, node: int, size: Size) -> None:
        half, box = self._half(size), self._site.boxes[node]
        (x, y), own = centre_of(box), half_of(box)
        dx, dy = (own[axis] + self._margin + half[axis] for axis in (0, 1))
        ways = (0, 1), (0, -1), (1, 0), (-1, 0), (-1, 1), (1, 1), (-1, -1), (1, -1)
        offers = [(index / 8, (x + a * dx, y + b * dy)) for index, (a, b) in enumerate(ways)]
        self._place(("node", node), half, offers, (x, y))

    def beside_edge(self, spot: Spot, size: Size, link: Link) -> None:
        link.is_locked = True
        if link not in self._walks:
            walks = dict(walks_of(link))
            self._walks[link] = (
                walks,
                Counter(frozenset(ends) for walk in walks.values() for ends in pairwise(walk)),
            )
        (walks, uses), half, is_end = self._walks[link], self._half(size), spot[0] == "end"
        walk = walks[spot[1] >> is_end][:: -1 if is_end and spot[1] & 1 else 1]
        if is_end:
            offers = list(self._along(corners_only(walk), half, 0, Counter()))
        else:
            offers = list(self._along(walk, half, 0.5, uses))
        self._place(spot, half, offers, min(offers)[1])

    def _along(self, walk: Path, half: Dot, wish: float, uses: Counter[frozenset[Dot]]) -> Iterator[Offer]:
        """Places on both flanks of each segment. `wish` is the best one, as a share of the way."""
        total, gone = sum(abs(a[0] - b[0]) + abs(a[1] - b[1]) for a, b in pairwise(walk)), 0
        for start, stop in pairwise(walk):
            axis = int(start[0] == stop[0])
            length, way = abs(stop[axis] - start[axis]), 1 if start < stop else -1
            inset = min(half[axis] + self._margin, length >> 1)
            shares = (index / (_PLACES_PER_SEGMENT - 1) for index in range(_PLACES_PER_SEGMENT))
            price = _SHARED_STRETCH * (uses[frozenset((start, stop))] > 1) + 0.3 * (inset < half[axis])
            for offset in {inset + int(share * (length - 2 * inset)) for share in shares}:
                astray = abs((gone + offset) / total - wish) * (1 if wish else 2 * _STEP_AWAY)
                for flank in (1, -1):
                    along = start[axis] + way * offset
                    across = start[1 - axis] + flank * (self._margin + half[1 - axis])
                    yield price + astray + 0.01 * (flank < 0), (across, along) if axis else (along, across)
            gone += length

    def _place(self, spot: Spot, half: Dot, offers: Iterable[Offer], anchor: Dot) -> None:
        """At the cheapest offer. If none is free, as near to the anchor as can be."""
        step = max(self._site.gap >> 1, min(half) >> 1)
        away = (
            (_STEP_AWAY * (2 + index / 8), dot)
            for index, dot in enumerate(rings(anchor, (step, step), _RINGS))
        )
        best: tuple[float, Box, list[Link]] | None = None
        for price, centre in chain(sorted(offers), away):
            if best and best[0] <= price:
                break
            box = box_around(centre, half)
            if (links := self._in_the_way(box)) is not None:
                price += _EVICTION * len(links)
                if best is None or price < best[0]:
                    best = price, box, links
        assert best is not None
        _, self.boxes[spot], links = best
        self._wires.board.add(*self.boxes[spot], LABEL, -1)
        for link in links:
            self._wires.lift(link)
        for link in links:
            link.is_kept = False
            self._wires.route_somehow(link)

    def _in_the_way(self, box: Box) -> list[Link] | None:
        """None if something that cannot move is."""
        links = {}
        for kind, owner in self._wires.board.meeting(*grown(box, self._margin - 1)):
            if kind != RESERVED:
                if kind != WIRE or self._wires.links[owner].is_locked:
                    return None
                links[owner] = self._wires.links[owner]
        return list(links.values())

    def _half(self, size: Size) -> Dot:
        return self._site.scale.units(size[0] / 2), self._site.scale.units(size[1] / 2)
