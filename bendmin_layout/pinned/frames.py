"""The borders of the clusters. They are wide during the routing, and then close in on what they hold."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from .boxes import Box, centre_of, grown, holds, hull_of, padded
from .earlier import Earlier
from .router.board import NODE, WIRE
from .site import Site
from .wires import Wires

# How many wires can go round the nodes inside a border.
_LANES = 3
_LEFT, _RIGHT = 0, 2
_ROUNDING = 4


class Frames:
    def __init__(self, site: Site, earlier: Earlier) -> None:
        self._site, self._groups = site, site.constraints.groups
        self._hulls, wanted = self._bottom_up({}, with_margins=False), self._bottom_up({})
        kept = self._bottom_up(earlier.frames) if earlier.frames else wanted
        groups, lanes = range(len(self._groups)), self._lanes()
        self._reaches = [_between(self._hulls[group], wanted[group]) for group in groups]
        reach = max((max(_between(self._hulls[group], kept[group])) for group in groups), default=0)
        reach += max(map(site.title_width, groups), default=0) + max(lanes, default=0)
        self._siblings = [list(self._near(group, 2 * reach + site.gap)) for group in groups]
        self.least = kept
        """With their margins and titles, as far as the fixed nodes leave room for those."""
        if not all(map(self._has_room, groups)):
            self.least = {}
            for group in groups:
                self._add_margins(group)
        self._fit_titles()
        self.boxes: dict[int, Box] = {}
        unchanged = self._unchanged(earlier)
        for group in groups:
            self._add_lanes(group, 0 if group in unchanged else lanes[group])

    def close_in(self, wires: Wires, labels: Iterable[Box]) -> None:
        site, labels = self._site, list(labels)
        inside = {group: [box] for group, box in self.least.items()}
        for group in reversed(range(len(self._groups))):
            frame, things = self.boxes[group], inside[group]
            for link in {owner for kind, owner in wires.board.meeting(*frame) if kind == WIRE}:
                dots = (dot for _, path in wires.links[link].branches for dot in path)
                things += (grown((*dot, *dot), site.gap) for dot in dots if holds(frame, dot))
            things += (grown(box, site.gap >> 2) for box in labels if holds(frame, centre_of(box)))
            left, bottom, right, top = hull_of(things)
            frame = max(left, frame[0]), max(bottom, frame[1]), min(right, frame[2]), min(top, frame[3])
            self.boxes[group] = frame
            if (parent := self._groups[group].parent) is not None:
                inside[parent].append(padded(frame, site.margins(parent)))

    def _bottom_up(self, at_least: Mapping[int, Box], with_margins: bool = True) -> dict[int, Box]:
        site, frames = self._site, {}
        inside: list[list[Box]] = [[] for _ in self._groups]
        for node, group in site.constraints.home.items():
            inside[group].append(site.boxes[node])
        for group in reversed(range(len(self._groups))):
            frames[group] = padded(hull_of(inside[group]), site.margins(group) if with_margins else [0] * 4)
            frames[group] = hull_of([frames[group], at_least.get(group, frames[group])])
            if (parent := self._groups[group].parent) is not None:
                inside[parent].append(frames[group])
        return frames

    def _has_room(self, group: int) -> bool:
        return all(max(rooms) >= self._site.gap - _ROUNDING for _, rooms in self._rooms(group, self.least))

    def _unchanged(self, earlier: Earlier) -> set[int]:
        """The groups that have an earlier border, and no new edge at their nodes."""
        site, groups = self._site, set(earlier.frames)
        for dart, node in enumerate(site.tail) if groups else ():
            if dart >> 1 not in earlier.routes:
                groups.difference_update(site.constraints.groups_around(node))
        return groups

    def _lanes(self) -> list[int]:
        """How much room each would like for wires and labels, with that of the groups inside it."""
        site = self._site
        labels = (site.scale.units(max(label.size)) for label in site.request.labels.values())
        own = _LANES * site.gap + max(labels, default=0)
        lanes = [own] * len(self._groups)
        for group in reversed(range(len(self._groups))):
            if (parent := self._groups[group].parent) is not None:
                lanes[parent] = max(lanes[parent], lanes[group] + own)
        return lanes

    def _near(self, group: int, within: int) -> Iterator[tuple[bool, int]]:
        """The nodes and the groups that have the same parent. The flag says that it is a node."""
        site, parent = self._site, self._groups[group].parent
        for kind, other in site.neighbours(grown(self._hulls[group], within)):
            if kind == NODE:
                if site.constraints.home.get(other) == parent:
                    yield True, other
            elif other != group and self._groups[other].parent == parent:
                yield False, other

    def _rooms(self, group: int, boxes: Mapping[int, Box]) -> Iterator[tuple[int | None, list[int]]]:
        """For each sibling, its group if it is one, and how far it lies beyond each side."""
        left, bottom, right, top = boxes[group]
        for is_node, other in self._siblings[group]:
            box = self._site.boxes[other] if is_node else boxes[other]
            yield None if is_node else other, [left - box[2], bottom - box[3], box[0] - right, box[1] - top]

    def _add_margins(self, group: int) -> None:
        """Where room is short, all that want some get the same share."""
        site, hull, wanted = self._site, self._hulls[group], self._reaches[group]
        limits = []
        if (parent := self._groups[group].parent) is not None:
            for side, margin in enumerate(site.margins(parent)):
                limits.append((side, abs(self.least[parent][side] - hull[side]), wanted[side] + margin))
        for other, rooms in self._rooms(group, self._hulls):
            theirs = [0] * 4 if other is None else self._reaches[other]
            needs = [wanted[side] + theirs[side ^ 2] + site.gap for side in range(4)]
            side = max((rooms[side] / needs[side], side & 1, side) for side in range(4))[2]
            limits.append((side, max(0, rooms[side]), needs[side]))
        reach = list(wanted)
        for side, room, needed in limits:
            reach[side] = min(reach[side], wanted[side] * room // needed)
        self.least[group] = padded(hull, reach)

    def _fit_titles(self) -> None:
        """Each widens its frame both ways. If that leaves one short, all take what they can on the left."""
        narrow = dict(self.least)
        titled = [group for group, about in enumerate(self._groups) if about.title]
        titled.sort(key=lambda group: (narrow[group][_RIGHT], -group))
        if not all([self._widen_for_title(group, 0.5) for group in titled]):  # noqa: C419 (each has to run)
            even, self.least = self.least, narrow
            if not all([self._widen_for_title(group, 1) for group in titled]):  # noqa: C419
                self.least = even

    def _widen_for_title(self, group: int, share_left: float) -> bool:
        frame = self.least[group]
        lacking = self._site.title_width(group) - (frame[_RIGHT] - frame[_LEFT])
        if lacking > 0:
            left, right = (self._free_beside(group, side, lacking) for side in (_LEFT, _RIGHT))
            left = min(left, max(int(share_left * lacking), lacking - right))
            right = min(right, lacking - left)
            self._cover(group, padded(frame, (left, 0, right, 0)))
            lacking -= left + right
        return lacking <= self._site.gap >> 1

    def _free_beside(self, group: int, side: int, most: int) -> int:
        """How far a side can move out, if those of the groups around it move along."""
        gap = self._site.gap
        for _, rooms in self._rooms(group, self.least):
            if rooms[side] >= 0 and max(rooms[1], rooms[3]) < gap - _ROUNDING:
                most = min(most, max(0, rooms[side] - gap))
        if (parent := self._groups[group].parent) is not None:
            slack = abs(self.least[parent][side] - self.least[group][side]) - self._site.margins(parent)[side]
            most = min(most, max(0, slack + self._free_beside(parent, side, most)))
        return most

    def _cover(self, group: int, frame: Box) -> None:
        old, self.least[group] = self.least[group], frame
        if (parent := self._groups[group].parent) is not None:
            left, bottom, right, top = self.least[parent]
            margin = self._site.margins(parent)[_LEFT]
            left = min(left, frame[_LEFT] - min(margin, old[_LEFT] - left))
            right = max(right, frame[_RIGHT] + min(margin, right - old[_RIGHT]))
            self._cover(parent, (left, bottom, right, top))

    def _add_lanes(self, group: int, extra: int) -> None:
        """It takes half of the whole lanes that are spare."""
        site, about, least = self._site, self._groups[group], self.least[group]
        limits = []
        if about.parent is not None:
            for side, margin in enumerate(site.margins(about.parent)):
                limits.append((side, abs(self.boxes[about.parent][side] - least[side]) - margin))
        for _, rooms in self._rooms(group, self.least):
            room, _, side = max((room, side & 1, side) for side, room in enumerate(rooms))
            limits.append((side, room - site.gap))
        spare = [extra] * 4
        if about.title:
            spare[3 if about.title_at[0] == "n" else 1] = 0
        for side, room in limits:
            spare[side] = min(spare[side], max(0, room + _ROUNDING) // (2 * site.gap) * site.gap)
        self.boxes[group] = padded(least, spare)


def _between(inner: Box, outer: Box) -> list[int]:
    return [abs(one - other) for one, other in zip(inner, outer, strict=True)]
