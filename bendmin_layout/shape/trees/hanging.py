# cython: wraparound=True
"""Putting the hanging trees back.

A tree costs no bend but one for each edge that finds no side of its own at a hub. So its shape is
chosen for looks: subtrees take the sides that keep their estimated bounding box small.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import permutations
from typing import NamedTuple

from ...model.clock import let_others_in
from ...model.darts import Rotation, trace_faces
from ...model.draft import Draft
from ...model.sides import Side, read_sides, write_middles, write_sides
from .folding import LONG, meander

# Sides of a tree vertex, counter-clockwise from the edge to its parent.
_BACK, _RIGHT, _AHEAD, _LEFT = range(4)
# A small tree has at most so many vertices, and a vertex at most so many of them.
_SMALL_TREE = 16
_MOST_SMALL_TREES = 40


class _Extent(NamedTuple):
    """How far a subtree reaches from its root to each side, in edges."""

    back: int = 0
    right: int = 0
    ahead: int = 0
    left: int = 0

    @property
    def size(self) -> tuple[int, int]:
        width, length = self.left + self.right + 1, self.back + self.ahead + 1
        return width * length + max(width, length) ** 2 // 2, self.back


def hang_trees(draft: Draft, tail: Sequence[int], weight: Sequence[int], children: Rotation) -> None:
    """Complete the draft of a core. `children` is as `strip_trees` gives it."""
    Forest(tail, weight, children).hang_on(draft)


def _room_at_corners(draft: Draft) -> dict[int, float]:
    """For each corner of the core, a number from 0 to 1 that grows with the size of its face."""
    faces, face_of = trace_faces(draft.rotation.values())
    outer = None if draft.outer is None else face_of[draft.outer]
    return {dart: 1 if face == outer else 0.8 - 2 / (2 + len(faces[face])) for dart, face in face_of.items()}


class Forest:
    """The trees of one component. Their inner shape is the same for every shape of the core."""

    def __init__(
        self, tail: Sequence[int], weight: Sequence[int], children: Rotation, elongation: float = 0
    ) -> None:
        """`children` is as `strip_trees` gives it. Long paths fold to the `elongation` of a page."""
        self._tail, self._elongation = tail, elongation
        self._count: dict[int, int] = {}
        self._children: Rotation = {}
        """Bundles come first, as their bends count several times, and then large subtrees."""
        for vertex, darts in children.items():
            let_others_in()
            self._count[vertex] = 1 + sum([self._count[tail[dart ^ 1]] for dart in darts])
            self._children[vertex] = sorted(
                darts, key=lambda dart: (-weight[dart >> 1], -self._count[tail[dart ^ 1]])
            )
        self._extent: dict[int, _Extent] = {}
        self._inside = Draft({}, None)
        self._hub_sides: dict[int, list[Side]] = {}
        self._folded: set[int] = set()
        self._embedding: tuple[int | None, Rotation] | None = None
        self._room: dict[int, float] = {}
        """At the corners of that embedding, which most shapes of the core share."""
        self._entry = {tail[dart ^ 1]: dart ^ 1 for darts in children.values() for dart in darts}
        for vertex in children:
            let_others_in()
            if vertex in self._entry:
                self._arrange(vertex)
            else:
                for dart in children[vertex]:
                    self._fold(tail[dart ^ 1], self._count[vertex])
        self._has_forking_entry = False
        for vertex, sides in self._hub_sides.items():
            darts, entry = self._children[vertex], self._entry[vertex]
            if weight[entry >> 1] < weight[darts[3] >> 1]:
                # The four heaviest bundles go straight, even if the one to the parent is not among them.
                next(f for side in sides for f in (side.lefts, side.rights) if darts[3] in f).remove(darts[3])
                sides[_BACK] = Side(darts[3])
                sides[_BACK].rights.append(entry)
                self._has_forking_entry = True
            write_sides(self._inside, vertex, sides)

    @cached_property
    def small_trees(self) -> Rotation:
        """The darts to the small subtrees, which may take any shape that fits."""
        tail = self._tail
        return {
            vertex: [
                dart
                for dart in darts
                if self._count[tail[dart ^ 1]] <= _SMALL_TREE and tail[dart ^ 1] not in self._folded
            ]
            for vertex, darts in self._children.items()
            if 0 < len(darts) <= _MOST_SMALL_TREES and not self._has_forking_entry
        }

    def hang_on(self, draft: Draft) -> None:
        """Complete the draft of the core."""
        children, inside = self._children, self._inside
        if children and (draft.outer, draft.rotation) != self._embedding:
            self._embedding, self._room = (draft.outer, dict(draft.rotation)), _room_at_corners(draft)
        hubs = {self._tail[dart] for dart in draft.forks}
        # These come first, since an edge into a tree can fork at both ends.
        draft.turns |= inside.turns
        for vertex in draft.rotation:
            if vertex in children or vertex in hubs:
                let_others_in()
                sides = read_sides(draft, vertex)
                if vertex in children:
                    self._attach(vertex, sides, self._room)
                write_sides(draft, vertex, sides)
        if draft.outer is None and children:
            draft.outer = next(iter(draft.rotation.values()))[0]
        draft.rotation |= inside.rotation
        draft.angles |= inside.angles
        draft.forks |= inside.forks

    def _arrange(self, vertex: int, trunk_side: int | None = None) -> None:
        """Give each child of a tree vertex a side. The largest goes to `trunk_side`, if given."""
        darts, middles = self._children[vertex], [self._entry[vertex], None, None, None]
        if not darts:
            self._extent[vertex] = _Extent()
            write_middles(self._inside, vertex, middles)
            return
        options = [
            dict(zip(order, darts, strict=False))
            for order in permutations((_AHEAD, _LEFT, _RIGHT), min(len(darts), 3))
            if order[0] == trunk_side or (trunk_side is None and (len(darts) > 1 or order[0] == _AHEAD))
        ]
        if trunk_side is None and len(darts) == 2 and self._are_alike(*darts):
            # Like subtrees go back to back, which makes an H-tree of a balanced binary tree.
            options = [option for option in options if _AHEAD not in option]
        best = options[0] if len(options) == 1 else min(options, key=lambda option: self._join(option).size)
        for side, dart in best.items():
            middles[side] = dart
        extent = self._join(best)
        if len(darts) <= 3:
            write_middles(self._inside, vertex, middles)
        else:
            self._hub_sides[vertex] = sides = [Side(middle=middle) for middle in middles]
            self._add_forks(sides, darts[3:], [0.5, 1, 1, 0.5], usable=(_RIGHT, _AHEAD, _LEFT))
            arm = round(math.sqrt(sum(self._count[self._tail[dart ^ 1]] for dart in darts[3:])))
            extent = _Extent(max(extent.back, 1), *(reach + arm for reach in extent[1:]))
        self._extent[vertex] = extent

    def _attach(self, vertex: int, sides: list[Side], room_at: Mapping[int, float]) -> None:
        """Add the trees at a vertex of the core: large trees into large faces."""
        darts = self._children[vertex]
        # The room in front of each side's middle, and in the quadrant that follows the side.
        ahead, after = [1.0] * 4, [1.0] * 4
        corner = next((side.darts()[-1] for side in reversed(sides) if side.darts()), None)
        if corner is not None:
            for index, side in enumerate(sides):
                ahead[index] = room_at[side.rights[-1] if side.rights else corner]
                corner = side.darts()[-1] if side.darts() else corner
                after[index] = room_at[corner]
        # On a tie, continue a line: the opposite side comes first.
        free = [index for index in (2, 0, 1, 3) if sides[index].middle is None]
        free.sort(
            key=lambda index: (not sides[index].darts(), -ahead[index], sides[index - 2].middle is None)
        )
        for index, dart in zip(free, darts, strict=False):
            sides[index].middle = dart
        self._add_forks(sides, darts[len(free) :], after, usable=range(4))

    def _are_alike(self, dart: int, other: int) -> bool:
        smaller, larger = sorted(self._count[self._tail[each ^ 1]] for each in (dart, other))
        return 3 * smaller >= 2 * larger

    def _add_forks(
        self, sides: list[Side], darts: list[int], room: list[float], usable: Sequence[int]
    ) -> None:
        """Spread darts over the sides. Each goes nearest to the hub, so small trees end up there."""
        slots = [(index, is_left) for index in usable for is_left in (True, False)]

        def cost(slot: tuple[int, bool]) -> float:
            index, is_left = slot
            side = sides[index]
            own, opposite = (side.lefts, side.rights) if is_left else (side.rights, side.lefts)
            rival = sides[(index + 1) % 4].rights if is_left else sides[index - 1].lefts
            # A fork is cheap opposite another one, and dear in a quadrant that is taken or small.
            crowding = len(own) / 4 + (len(own) >= len(opposite)) + (bool(rival) and not own)
            return crowding + 8 * (1 - room[index if is_left else index - 1])

        for dart in darts:
            index, is_left = min(slots, key=cost)
            sides[index].add_outermost(dart, is_left)

    def _join(self, darts: Mapping[int, int]) -> _Extent:
        """The extent of a vertex with subtrees on these sides."""
        right, ahead, left = (
            self._extent[self._tail[darts[side] ^ 1]] if side in darts else None
            for side in (_RIGHT, _AHEAD, _LEFT)
        )
        back = reach_right = reach_ahead = reach_left = clearance = 0
        if right is not None:
            back, reach_right, reach_ahead = right.right, 1 + right.back + right.ahead, right.left
            clearance = right.left if ahead is not None and ahead.right else 0
        if left is not None:
            back, reach_left = max(back, left.left), 1 + left.back + left.ahead
            reach_ahead = max(reach_ahead, left.right)
            clearance = max(clearance, left.right if ahead is not None and ahead.left else 0)
        if ahead is not None:
            reach_ahead = max(reach_ahead, clearance + 1 + ahead.back + ahead.ahead)
            reach_right, reach_left = max(reach_right, ahead.right), max(reach_left, ahead.left)
        return _Extent(back, reach_right, reach_ahead, reach_left)

    def _fold(self, root: int, vertex_count: int) -> None:
        """Lay the trunk of a tree to and fro, if it is long."""
        if self._count[root] <= LONG:
            return
        trunk = [root]
        while self._children[trunk[-1]]:
            trunk.append(self._tail[self._children[trunk[-1]][0] ^ 1])
        if any(turns := meander(len(trunk), vertex_count, self._elongation)):
            self._folded.update(trunk)
            for vertex, turn in zip(reversed(trunk), reversed(turns), strict=True):
                self._arrange(vertex, _AHEAD + turn)
