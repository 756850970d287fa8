"""The nodes that have a place so far, and whether there is room for another."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from statistics import median_low

from ..model.request import Request
from .boxes import Box, Dot, board_for, box_around, distance, grown, half_of, hull_of, padded
from .router.board import BORDER, NODE
from .scale import Scale

_SAMPLE = 40
# Where the places ignore the spacing, so many gaps lie between a typical node and the next.
_GAPS_BETWEEN_CROWDED = 4


class Site:
    """All lengths are in the scale's units."""

    def __init__(self, tail: Sequence[int], request: Request) -> None:
        self.tail, self.request, self.constraints = tail, request, request.constraints
        self.scale = scale = Scale(request)
        self.gap = max(64, scale.units(request.edge_spacing))
        """What has to stay free between any two things, where the fixed nodes allow it."""
        self.node_gap = max(self.gap, scale.units(request.spacing_along or request.spacing))
        self.darts_at: list[list[int]] = [[] for _ in request.node_names]
        for dart, node in enumerate(tail):
            self.darts_at[node].append(dart)
        self.boxes: dict[int, Box] = {}
        self.hulls: dict[int, Box] = {}
        """Around the nodes of each group, with no margin."""
        centres = {node: scale.remember(place) for node, place in self.constraints.fixed.items()}
        self._board = board_for(list(centres.values()))
        self._items: dict[tuple[int, int], int] = {}
        for node, centre in centres.items():
            self.put(node, box_around(centre, self.given_half(node)))

    def given_half(self, node: int) -> Dot:
        width, height = (0, 0) if self.request.node_sizes is None else self.request.node_sizes[node]
        return self.scale.units(width / 2), self.scale.units(height / 2)

    def put(self, node: int, box: Box) -> None:
        """Place, move or resize a node. The hulls around it only grow."""
        self.boxes[node] = box
        self._show(NODE, node, box)
        for group in self.constraints.groups_around(node):
            hull = hull_of([self.hulls.get(group, box), box])
            if hull != self.hulls.get(group):
                self.hulls[group] = hull
                self._show(BORDER, group, hull)

    def fits(self, box: Box, home: int | None, node: int = -1, share: float = 1) -> bool:
        """Whether a box in this group keeps a share of the spacing, and the groups that it widens do too."""
        around = self._lineage(home)
        if not self._is_clear(box, None, around, node, share):
            return False
        for depth in reversed(range(len(around))):
            old = self.hulls.get(around[depth])
            hull = hull_of([old or box, box])
            if hull != old and not self._is_clear(hull, around[depth], around[:depth], node, share):
                return False
        return True

    def margins(self, group: int) -> list[int]:
        """Inside each side of its border, with the band for its title."""
        about = self.constraints.groups[group]
        margins = [max(self.gap, self.scale.units(about.margin))] * 4
        if about.title:
            side = 3 if about.title_at[0] == "n" else 1
            margins[side] = max(margins[side], self.scale.units(about.title[1]) + self.gap * 3 // 4)
        return margins

    def title_width(self, group: int) -> int:
        """That of the narrowest frame that holds it."""
        title = self.constraints.groups[group].title
        return self.scale.units(title[0]) + self.gap if title else 0

    def neighbours(self, box: Box) -> list[tuple[int, int]]:
        """The nodes and the groups that meet it, as NODE or BORDER with their number."""
        return self._board.meeting(*box)

    def typical_distance(self) -> int:
        """From a node to the next. It is the spacing if that is less."""
        nodes = list(self.boxes)
        nearest = []
        for node in nodes[:: 1 + len(nodes) // _SAMPLE]:
            box = self.boxes[node]
            near = self.neighbours(grown(box, self.node_gap))
            others = (self.boxes[other] for kind, other in near if kind == NODE and other != node)
            nearest.append(min((distance(box, other) for other in others), default=self.node_gap))
        return median_low(nearest)

    def narrow_gap(self) -> None:
        """If most nodes are nearer than the gap, keeping it would only drive the edges out of the picture."""
        typical = self.typical_distance()
        if typical < self.gap - (self.gap >> 10):
            self.gap = min(self.gap, max(64, max(typical, self.typical_size() >> 2) // _GAPS_BETWEEN_CROWDED))

    def typical_size(self) -> int:
        return median_low(sum(half_of(box)) for box in self.boxes.values())

    def _show(self, kind: int, owner: int, box: Box) -> None:
        if (kind, owner) in self._items:
            self._board.remove(self._items[kind, owner])
        self._items[kind, owner] = self._board.add(*box, kind, owner)

    def _lineage(self, group: int | None) -> list[int]:
        """The group and those around it, outermost first."""
        lineage = []
        while group is not None:
            lineage.append(group)
            group = self.constraints.groups[group].parent
        return lineage[::-1]

    def _is_clear(self, box: Box, group: int | None, around: list[int], node: int, share: float) -> bool:
        """`box` is a node's, or the new hull of `group`. What is too near to that already may stay so."""
        old, own = self.hulls.get(group) if group is not None else None, self._framed(group, box)
        for kind, other in self.neighbours(grown(own, self.node_gap + self._widest_reach)):
            is_node = kind == NODE
            lineage = self._lineage(self.constraints.home.get(other) if is_node else other)
            if group in lineage or (other == node if is_node else other in around):
                continue
            theirs = self.boxes[other] if is_node else self.hulls[other]
            apart = distance(box, theirs)
            lacking = self.node_gap if is_node and group is None else self.gap
            lacking -= distance(own, self._framed(None if is_node else other, theirs))
            if apart < max(4, share * (apart + lacking)) and (old is None or apart < distance(old, theirs)):
                return False
        return True

    def _framed(self, group: int | None, hull: Box) -> Box:
        if group is None:
            return hull
        frame = padded(hull, self._reaches[group])
        more = max(0, self.title_width(group) - frame[2] + frame[0] + 1) >> 1
        return padded(frame, (more, 0, more, 0))

    @cached_property
    def _reaches(self) -> list[list[int]]:
        """How far each side of a group's border may have to lie from its hull."""
        groups = self.constraints.groups
        reaches = [[0] * 4 for _ in groups]
        for group in reversed(range(len(groups))):
            reaches[group] = [sum(pair) for pair in zip(reaches[group], self.margins(group), strict=True)]
            if (parent := groups[group].parent) is not None:
                reaches[parent] = list(map(max, reaches[parent], reaches[group]))
        return reaches

    @cached_property
    def _widest_reach(self) -> int:
        titles = map(self.title_width, range(len(self._reaches)))
        return max(map(max, self._reaches), default=0) + max(titles, default=0) // 2
