"""The borders of the clusters. They are wide during the routing, and then close in on what they hold."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from .boxes import Box, centre_of, grown, holds, hull_of, padded
from .router.board import NODE, WIRE
from .site import Site
from .wires import Wires

# How many wires can go round the nodes inside a border.
_LANES = 3


class Frames:
    def __init__(self, site: Site) -> None:
        self._site, self._groups = site, site.constraints.groups
        self._hulls = self._bottom_up(with_margins=False)
        self._wanted = self._bottom_up(with_margins=True)
        self.least: dict[int, Box] = {}
        """With their margins, as far as the fixed nodes leave room for those."""
        self.boxes: dict[int, Box] = {}
        labels = (site.scale.units(max(label.size)) for label in site.request.labels.values())
        lanes = _LANES * site.gap + max(labels, default=0)
        extras = [lanes] * len(self._groups)
        for group in reversed(range(len(self._groups))):
            if (parent := self._groups[group].parent) is not None:
                extras[parent] = max(extras[parent], extras[group] + lanes)
        farthest = max((max(self._reach(group)) for group in self._hulls), default=0) + site.gap
        for group, extra in enumerate(extras):
            self._widen(group, extra, farthest)

    def close_in(self, wires: Wires, labels: Iterable[Box]) -> None:
        site, labels = self._site, list(labels)
        inside: dict[int, list[Box]] = {group: [box] for group, box in self.least.items()}
        for group in reversed(range(len(self._groups))):
            frame, things = self.boxes[group], inside[group]
            for link in {owner for kind, owner in wires.board.meeting(*frame) if kind == WIRE}:
                dots = (dot for _, path in wires.links[link].branches for dot in path)
                things += (grown((*dot, *dot), site.gap) for dot in dots if holds(frame, dot))
            things += (grown(box, site.gap >> 2) for box in labels if holds(frame, centre_of(box)))
            hull = hull_of(things)
            self.boxes[group] = frame = *map(max, hull[:2], frame[:2]), *map(min, hull[2:], frame[2:])  # type: ignore[assignment]
            if (parent := self._groups[group].parent) is not None:
                inside[parent].append(padded(frame, site.margins(parent)))

    def _bottom_up(self, with_margins: bool) -> dict[int, Box]:
        site, frames = self._site, {}
        inside: list[list[Box]] = [[] for _ in self._groups]
        for node, group in site.constraints.home.items():
            inside[group].append(site.boxes[node])
        for group in reversed(range(len(self._groups))):
            frame = hull_of(inside[group])
            frames[group] = (
                site.with_title(group, padded(frame, site.margins(group))) if with_margins else frame
            )
            if (parent := self._groups[group].parent) is not None:
                inside[parent].append(frames[group])
        return frames

    def _reach(self, group: int) -> list[int]:
        """From its hull to each side of the border that it wants."""
        return [abs(a - b) for a, b in zip(self._hulls[group], self._wanted[group], strict=True)]

    def _widen(self, group: int, extra: int, farthest: int) -> None:
        """Where room is short, all that want some get the same share. What is spare is halved."""
        hull, wanted, about, gap = self._hulls[group], self._reach(group), self._groups[group], self._site.gap
        reach, spare = list(wanted), [extra] * 4
        if about.title:
            spare[3 if about.title_at[0] == "n" else 1] = 0
        for side, room, needed in self._limits(group, wanted, farthest + 2 * extra):
            reach[side] = min(reach[side], wanted[side] * room // needed)
            spare[side] = min(spare[side], max(0, room - needed) // (2 * gap) * gap)
        self.least[group] = padded(hull, reach)
        self.boxes[group] = padded(self.least[group], spare)

    def _limits(self, group: int, wanted: list[int], within: int) -> Iterator[tuple[int, int, int]]:
        """For each neighbour, the side that faces it, the room between the hulls, and what both need."""
        site, hull, parent = self._site, self._hulls[group], self._groups[group].parent
        if parent is not None:
            for side, margin in enumerate(site.margins(parent)):
                yield side, abs(self.boxes[parent][side] - hull[side]), wanted[side] + margin
        for kind, other in site.neighbours(grown(self._wanted[group], within)):
            if kind == NODE and site.constraints.home.get(other) == parent:
                theirs, reach = site.boxes[other], [0] * 4
            elif kind != NODE and other != group and self._groups[other].parent == parent:
                theirs, reach = self._hulls[other], self._reach(other)
            else:
                continue
            rooms = hull[0] - theirs[2], hull[1] - theirs[3], theirs[0] - hull[2], theirs[1] - hull[3]
            needs = [wanted[side] + reach[side ^ 2] + site.gap for side in range(4)]
            side = max(range(4), key=lambda side: (rooms[side] / needs[side], side & 1))
            yield side, max(0, rooms[side]), needs[side]
