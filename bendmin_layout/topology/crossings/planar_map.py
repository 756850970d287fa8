"""A drawing on the sphere, crossings included, that can be edited one edge at a time.

Edge e of the graph has the *halves* 2e and 2e + 1, one for each direction. Crossings cut it into
*segments*, each a pair of *darts* d and d ^ 1. Crossings have no identity of their own: the face
boundaries say everything. A *corner* is named by the dart that leaves it along its face.
"""

from __future__ import annotations

import copy
from collections.abc import Sequence

NONE = -1
MAX_CROSSINGS = 100_000


class TooManyCrossings(Exception):
    """A drawing has outgrown MAX_CROSSINGS."""


class PlanarMap:
    """A connected drawing. It starts as the single edge `half`; no edit may disconnect it."""

    def __init__(self, edge_count: int, half: int, weight: int) -> None:
        self.first = [NONE] * (2 * edge_count)  # per half: its first dart
        self.first[half], self.first[half ^ 1] = 0, 1
        self.owner = [half, half ^ 1]  # per dart: the half it is part of
        self.onward = [NONE, NONE]  # per dart: the dart that continues it beyond a crossing
        self.toll = [weight, weight]  # per dart: the weight of its edge
        self.face = [0, 0]  # per dart: the face on its left
        self.boundary = [[0, 1]]  # per face: its darts in order; empty while the number is unused
        self._spare_darts: list[int] = []
        self._spare_faces: list[int] = []
        # By Euler's formula each edge and each crossing adds at most one face. A drawing in the
        # making gets some room above the limit, because moves take crossings away again.
        self._face_limit = edge_count + 3 * MAX_CROSSINGS // 2

    def copy(self) -> PlanarMap:
        clone = copy.copy(self)
        vars(clone).update(
            {name: values[:] for name, values in vars(self).items() if isinstance(values, list)}
        )
        clone.boundary = [darts[:] for darts in self.boundary]
        return clone

    def path(self, half: int) -> list[int]:
        darts = []
        dart = self.first[half]
        while dart != NONE:
            darts.append(dart)
            dart = self.onward[dart]
        return darts

    def is_crossed(self, half: int) -> bool:
        return self.onward[self.first[half]] != NONE

    def next_on_face(self, dart: int) -> int:
        darts = self.boundary[self.face[dart]]
        return darts[darts.index(dart) + 1 - len(darts)]

    def rotation(self, half: int) -> list[int]:
        """The halves that leave the same node as `half`, counter-clockwise from it."""
        halves = [half]
        dart = self.first[half]
        while True:
            darts = self.boundary[self.face[dart]]
            dart = darts[darts.index(dart) - 1] ^ 1
            if self.owner[dart] == half:
                return halves
            halves.append(self.owner[dart])

    def dart_count(self) -> int:
        return len(self.face) - len(self._spare_darts)

    def cost(self) -> int:
        """The sum, over the crossings, of the product of the two weights."""
        toll, onward = self.toll, self.onward
        at_corners = 0
        for darts in filter(None, self.boundary):
            before = toll[darts[-1]]
            for dart in darts:
                if onward[dart ^ 1] != NONE:
                    at_corners += before * toll[dart]
                before = toll[dart]
        return at_corners // 4

    def set_weight(self, half: int, weight: int) -> None:
        for dart in self.path(half):
            self.toll[dart] = self.toll[dart ^ 1] = weight

    def draw(
        self, half: int, weight: int, corner: int, crossed: Sequence[int], goal_halves: Sequence[int]
    ) -> None:
        """Draw `half` from `corner` over the darts `crossed`, each from its left, through distinct faces.

        It ends at the node that `goal_halves` leave, or at a new node if there are none.
        """
        face = self.face
        previous = NONE
        for dart in crossed:
            previous = self._extend(half, weight, previous, corner, self._subdivide(dart))
            corner = dart ^ 1
        goal = NONE
        for goal_half in goal_halves:
            if face[self.first[goal_half]] == face[corner]:
                goal = self.first[goal_half]
                break
        self.first[half ^ 1] = self._extend(half, weight, previous, corner, goal) ^ 1

    def draw_alongside(self, half: int, weight: int, guide: int) -> None:
        """Draw `half` just left of `guide`, between the same nodes and over the same edges."""
        *leading, last = self.path(guide)
        corner = self.first[guide]
        previous = NONE
        for segment in leading:
            dart = self.next_on_face(segment)
            previous = self._extend(half, weight, previous, corner, self._subdivide(dart))
            corner = dart ^ 1
        self.first[half ^ 1] = self._extend(half, weight, previous, corner, self.next_on_face(last)) ^ 1

    def erase(self, half: int) -> int:
        """Remove an edge and return the total weight it crossed. Only the node it leaves may vanish."""
        crossed_weight = 0
        dart = self.first[half]
        behind = NONE
        while dart != NONE:
            following = self.onward[dart]
            ahead = NONE if following == NONE else self.next_on_face(dart)
            self._remove_segment(dart)
            if behind != NONE:
                crossed_weight += self.toll[behind]
                if ahead == self.onward[behind ^ 1]:
                    ahead = behind ^ 1
                self._smooth(behind ^ 1)
            dart, behind = following, ahead
        return crossed_weight

    def cut(self, half: int, rest: int, crossings: int) -> None:
        """Put a node on `half` after that many crossings; what lies beyond it becomes `rest`."""
        near = self.path(half)[crossings]
        far = self._subdivide(near)
        self.first[rest], self.first[rest ^ 1] = far, self.first[half ^ 1]
        self.first[half ^ 1] = near ^ 1
        self.onward[near] = self.onward[far ^ 1] = NONE
        for dart in self.path(rest):
            self.owner[dart], self.owner[dart ^ 1] = rest, rest ^ 1

    def twist(self, half: int, next_half: int) -> None:
        """Exchange a half and its counter-clockwise neighbour by crossing them close to their node."""
        right, left = self.first[half], self.first[next_half]
        to_right, to_left = self._prepend(right), self._prepend(left)
        self._insert_before(left, to_right)
        self._insert_after(right ^ 1, to_left ^ 1)
        self._new_face([to_left, to_right ^ 1])

    def split_node(self, half: int, staying: Sequence[int], leaving: Sequence[int]) -> None:
        """Split a node with the rotation `staying + leaving`; `half`, of weight 1, leads to the new node."""
        dart = self._new_segment(half, 1)
        self.first[half], self.first[half ^ 1] = dart, dart ^ 1
        if staying and leaving:
            self._insert_before(self.first[leaving[-1]], dart)
            self._insert_before(self.first[staying[-1]], dart ^ 1)
        else:
            corner = self.first[(staying or leaving)[-1]]
            outward = dart if staying else dart ^ 1
            self._insert_before(corner, outward)
            self._insert_before(corner, outward ^ 1)

    def _new_segment(self, half: int, weight: int) -> int:
        if self._spare_darts:
            dart = self._spare_darts.pop()
            self.owner[dart], self.owner[dart ^ 1] = half, half ^ 1
            self.onward[dart] = self.onward[dart ^ 1] = NONE
            self.toll[dart] = self.toll[dart ^ 1] = weight
            return dart
        self.owner += half, half ^ 1
        self.onward += NONE, NONE
        self.toll += weight, weight
        self.face += NONE, NONE
        return len(self.face) - 2

    def _new_face(self, darts: list[int]) -> None:
        if self._spare_faces:
            number = self._spare_faces.pop()
            self.boundary[number] = darts
        else:
            number = len(self.boundary)
            if number > self._face_limit:
                raise TooManyCrossings
            self.boundary.append(darts)
        face = self.face
        for dart in darts:
            face[dart] = number

    def _insert_before(self, anchor: int, dart: int) -> None:
        number = self.face[dart] = self.face[anchor]
        darts = self.boundary[number]
        darts.insert(darts.index(anchor), dart)

    def _insert_after(self, anchor: int, dart: int) -> None:
        number = self.face[dart] = self.face[anchor]
        darts = self.boundary[number]
        darts.insert(darts.index(anchor) + 1, dart)

    def _prepend(self, dart: int) -> int:
        """A new first dart for the half that starts with `dart`, not yet on any face."""
        half = self.owner[dart]
        new = self.first[half] = self._new_segment(half, self.toll[dart])
        self.onward[new], self.onward[dart ^ 1] = dart, new ^ 1
        return new

    def _subdivide(self, dart: int) -> int:
        """Shorten `dart` and return the new dart that covers the rest of its way."""
        onward = self.onward
        new = self._new_segment(self.owner[dart], self.toll[dart])
        beyond = onward[new] = onward[dart]
        onward[dart], onward[new ^ 1] = new, dart ^ 1
        if beyond == NONE:
            self.first[self.owner[dart ^ 1]] = new ^ 1
        else:
            onward[beyond ^ 1] = new ^ 1
        self._insert_after(dart, new)
        self._insert_before(dart ^ 1, new ^ 1)
        return new

    def _smooth(self, dart: int) -> None:
        """Undo `_subdivide(dart)`."""
        onward = self.onward
        gone = onward[dart]
        beyond = onward[dart] = onward[gone]
        if beyond == NONE:
            self.first[self.owner[dart ^ 1]] = dart ^ 1
        else:
            onward[beyond ^ 1] = dart ^ 1
        self.boundary[self.face[gone]].remove(gone)
        self.boundary[self.face[gone ^ 1]].remove(gone ^ 1)
        self._spare_darts.append(gone)

    def _extend(self, half: int, weight: int, previous: int, corner: int, goal: int) -> int:
        """Add the dart of `half` after `previous`, from `corner` to the corner `goal` or to a new node."""
        dart = self._new_segment(half, weight)
        if previous == NONE:
            self.first[half] = dart
        else:
            self.onward[previous], self.onward[dart ^ 1] = dart, previous ^ 1
        if goal == NONE:
            self._insert_before(corner, dart)
            self._insert_before(corner, dart ^ 1)
            return dart
        number = self.face[corner]
        darts = self.boundary[number]
        low, high, closing = darts.index(corner), darts.index(goal), dart ^ 1
        if low > high:
            low, high, closing = high, low, dart
        smaller = darts[low:high]
        smaller.append(closing)
        darts[low:high] = [closing ^ 1]
        if len(smaller) > len(darts):
            self.boundary[number], smaller = smaller, darts
            closing ^= 1
        self.face[closing ^ 1] = number
        self._new_face(smaller)
        return dart

    def _remove_segment(self, dart: int) -> None:
        face, boundary = self.face, self.boundary
        self._spare_darts.append(dart)
        if len(boundary[face[dart]]) < len(boundary[face[dart ^ 1]]):
            dart ^= 1
        number, other = face[dart], face[dart ^ 1]
        kept, absorbed = boundary[number], boundary[other]
        if number == other:
            kept.remove(dart)
            kept.remove(dart ^ 1)
            return
        for moved in absorbed:
            face[moved] = number
        here, there = kept.index(dart), absorbed.index(dart ^ 1)
        kept[here : here + 1] = absorbed[there + 1 :] + absorbed[:there]
        boundary[other] = []
        self._spare_faces.append(other)
