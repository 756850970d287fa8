"""A drawing on the sphere, crossings included, that can be edited one edge at a time.

Edge e of the graph has the *halves* 2e and 2e + 1, one for each direction. Crossings cut it into
*segments*, each a pair of *darts* d and d ^ 1. Nodes and crossings have no identity of their own: the face
boundaries say everything. A *corner* is named by the dart that leaves it along its face.
"""

from __future__ import annotations

from ...model.flat import Ints, ints, resized

MAX_CROSSINGS = 100_000

_NONE = -1


class TooManyCrossings(Exception):
    """A drawing has outgrown MAX_CROSSINGS."""


class PlanarMap:
    """A connected drawing. It starts as the single edge `half`; no edit may disconnect it."""

    def __init__(self, edge_count: int, half: int, weight: int) -> None:
        room = 4 * edge_count
        self.first = ints(2 * edge_count, _NONE)  # per half: its first dart
        self.owner = ints(room)  # per dart: the half it is part of
        self.onward = ints(room)  # per dart: the dart that continues it beyond a crossing
        self.toll = ints(room)  # per dart: the weight of its edge
        self.face = ints(room)  # per dart: the face on its left
        self.after, self.before = ints(room), ints(room)  # per dart: its neighbours on that face
        self.corner = ints(room // 2)  # per face: one of its darts
        self.size = ints(room // 2)  # per face: how many darts it has
        self.dart_count = self.dart_limit = self.face_limit = 0
        # Unused numbers below the limits have no face or no size. They are chained by `onward` and `corner`.
        self._spare_dart = self._spare_face = _NONE
        # By Euler's formula each edge and each crossing adds at most one face. A drawing in the
        # making gets some room above the limit, because moves take crossings away again.
        self._most_faces = edge_count + 3 * MAX_CROSSINGS // 2
        dart = self._new_segment(half, weight)
        self.first[half], self.first[half ^ 1] = dart, dart ^ 1
        self._new_lens(dart, dart ^ 1)

    def copy(self) -> PlanarMap:
        clone = PlanarMap(len(self.first) // 2, 0, 1)
        clone.assign(self)
        return clone

    def assign(self, other: PlanarMap) -> None:
        """Become a copy of another drawing of the same graph."""
        darts, faces = other.dart_limit, other.face_limit
        if darts > len(self.face):
            self._make_room(len(other.face))
        self.first[:] = other.first
        self.owner[:darts] = other.owner[:darts]
        self.onward[:darts] = other.onward[:darts]
        self.toll[:darts] = other.toll[:darts]
        self.face[:darts] = other.face[:darts]
        self.after[:darts] = other.after[:darts]
        self.before[:darts] = other.before[:darts]
        self.corner[:faces] = other.corner[:faces]
        self.size[:faces] = other.size[:faces]
        self.dart_count, self.dart_limit, self.face_limit = other.dart_count, darts, faces
        self._spare_dart, self._spare_face = other._spare_dart, other._spare_face

    def path(self, half: int) -> list[int]:
        darts = []
        dart = self.first[half]
        while dart != _NONE:
            darts.append(dart)
            dart = self.onward[dart]
        return darts

    def is_crossed(self, half: int) -> bool:
        return self.onward[self.first[half]] != _NONE

    def next_around(self, dart: int) -> int:
        """The dart that leaves the same node or crossing next, counter-clockwise."""
        return self.before[dart] ^ 1

    def next_half(self, half: int) -> int:
        return self.owner[self.next_around(self.first[half])]

    def rotation(self, half: int) -> list[int]:
        """The halves that leave the same node as `half`, counter-clockwise from it."""
        halves, other = [half], self.next_half(half)
        while other != half:
            halves.append(other)
            other = self.next_half(other)
        return halves

    def corner_in(self, face: int, half: int) -> int:
        """A corner in this face at the node that `half` leaves. There has to be one."""
        dart = self.first[half]
        while self.face[dart] != face:
            dart = self.next_around(dart)
            assert dart != self.first[half]
        return dart

    def cost(self) -> int:
        """The sum, over the crossings, of the product of the two weights."""
        at_corners = 0
        for dart in range(self.dart_limit):
            if self.face[dart] != _NONE and self.onward[dart ^ 1] != _NONE:
                at_corners += self.toll[self.before[dart]] * self.toll[dart]
        return at_corners // 4

    def set_weight(self, half: int, weight: int) -> None:
        dart = self.first[half]
        while dart != _NONE:
            self.toll[dart] = self.toll[dart ^ 1] = weight
            dart = self.onward[dart]

    def draw(self, half: int, weight: int, corner: int, crossed: Ints, count: int, goal: int) -> None:
        """Draw `half` from `corner` over `count` darts, each from its left, through distinct faces.

        `crossed` lists them last first. It ends at the node that the half `goal` leaves, or at a new node.
        """
        previous = _NONE
        for index in range(count - 1, -1, -1):
            previous = self._extend(half, weight, previous, corner, self._subdivide(crossed[index]))
            corner = crossed[index] ^ 1
        end = _NONE if goal == _NONE else self.corner_in(self.face[corner], goal)
        previous = self._extend(half, weight, previous, corner, end)
        self.first[half ^ 1] = previous ^ 1

    def draw_alongside(self, half: int, weight: int, guide: int) -> None:
        """Draw `half` just left of `guide`, between the same nodes and over the same edges."""
        corner = segment = self.first[guide]
        previous = _NONE
        while self.onward[segment] != _NONE:
            dart = self.after[segment]
            previous = self._extend(half, weight, previous, corner, self._subdivide(dart))
            corner, segment = dart ^ 1, self.onward[segment]
        previous = self._extend(half, weight, previous, corner, self.after[segment])
        self.first[half ^ 1] = previous ^ 1

    def erase(self, half: int) -> int:
        """Remove an edge and return the total weight it crossed. Only the node it leaves may vanish."""
        crossed_weight = 0
        dart = self.first[half]
        behind = _NONE
        while dart != _NONE:
            following = self.onward[dart]
            ahead = _NONE if following == _NONE else self.after[dart]
            self._remove_segment(dart)
            if behind != _NONE:
                crossed_weight += self.toll[behind]
                if ahead == self.onward[behind ^ 1]:
                    ahead = behind ^ 1
                self._smooth(behind ^ 1)
            dart, behind = following, ahead
        return crossed_weight

    def cut(self, half: int, rest: int, crossings: int) -> None:
        """Put a node on `half` after that many crossings; what lies beyond it becomes `rest`."""
        near = self.first[half]
        for _ in range(crossings):
            near = self.onward[near]
        far = self._subdivide(near)
        self.first[rest], self.first[rest ^ 1] = far, self.first[half ^ 1]
        self.first[half ^ 1] = near ^ 1
        self.onward[near] = self.onward[far ^ 1] = _NONE
        while far != _NONE:
            self.owner[far], self.owner[far ^ 1] = rest, rest ^ 1
            far = self.onward[far]

    def twist(self, half: int, next_half: int) -> None:
        """Exchange a half and its counter-clockwise neighbour by crossing them close to their node."""
        right, left = self.first[half], self.first[next_half]
        to_right = self._prepend(right)
        to_left = self._prepend(left)
        self._insert_before(left, to_right)
        self._insert_before(self.after[right ^ 1], to_left ^ 1)
        self._new_lens(to_left, to_right ^ 1)

    def split_node(self, half: int, last_staying: int, last_leaving: int) -> None:
        """Split a node after these two halves, or after one if the other is -1.

        The `half`, of weight 1, leads from the halves that stay to those that leave.
        """
        dart = self._new_segment(half, 1)
        self.first[half], self.first[half ^ 1] = dart, dart ^ 1
        if last_staying != _NONE and last_leaving != _NONE:
            self._insert_before(self.first[last_leaving], dart)
            self._insert_before(self.first[last_staying], dart ^ 1)
        else:
            corner = self.first[max(last_staying, last_leaving)]
            outward = dart if last_leaving == _NONE else dart ^ 1
            self._insert_before(corner, outward)
            self._insert_before(corner, outward ^ 1)

    def _make_room(self, darts: int) -> None:
        self.owner, self.onward = resized(self.owner, darts), resized(self.onward, darts)
        self.toll, self.face = resized(self.toll, darts), resized(self.face, darts)
        self.after, self.before = resized(self.after, darts), resized(self.before, darts)
        self.corner, self.size = resized(self.corner, darts // 2), resized(self.size, darts // 2)

    def _new_segment(self, half: int, weight: int) -> int:
        dart = self._spare_dart
        if dart != _NONE:
            self._spare_dart = self.onward[dart]
        else:
            dart = self.dart_limit
            self.dart_limit += 2
            if dart == len(self.face):
                self._make_room(2 * dart)
        self.dart_count += 2
        self.owner[dart], self.owner[dart ^ 1] = half, half ^ 1
        self.onward[dart] = self.onward[dart ^ 1] = _NONE
        self.toll[dart] = self.toll[dart ^ 1] = weight
        return dart

    def _drop_segment(self, dart: int) -> None:
        self._unlink(dart)
        self._unlink(dart ^ 1)
        self.dart_count -= 2
        self.onward[dart], self._spare_dart = self._spare_dart, dart

    def _new_face(self, dart: int) -> int:
        """Give a number to the face that `dart` bounds. Returns its size."""
        face = self._spare_face
        if face != _NONE:
            self._spare_face = self.corner[face]
        else:
            face = self.face_limit
            self.face_limit += 1
            if face > self._most_faces:
                raise TooManyCrossings
        self.corner[face], self.size[face] = dart, self._paint(dart, face)
        return self.size[face]

    def _new_lens(self, dart: int, other: int) -> None:
        self._link(dart, other)
        self._link(other, dart)
        self._new_face(dart)

    def _paint(self, start: int, face: int) -> int:
        self.face[start] = face
        dart, size = self.after[start], 1
        while dart != start:
            self.face[dart] = face
            dart, size = self.after[dart], size + 1
        return size

    def _link(self, dart: int, following: int) -> None:
        self.after[dart], self.before[following] = following, dart

    def _unlink(self, dart: int) -> None:
        face = self.face[dart]
        self._link(self.before[dart], self.after[dart])
        self.corner[face], self.face[dart] = self.after[dart], _NONE
        self.size[face] -= 1

    def _insert_before(self, anchor: int, dart: int) -> None:
        self.face[dart] = self.face[anchor]
        self.size[self.face[dart]] += 1
        self._link(self.before[anchor], dart)
        self._link(dart, anchor)

    def _prepend(self, dart: int) -> int:
        """A new first dart for the half that starts with `dart`, not yet on any face."""
        new = self._new_segment(self.owner[dart], self.toll[dart])
        self.first[self.owner[dart]] = new
        self.onward[new], self.onward[dart ^ 1] = dart, new ^ 1
        return new

    def _continue(self, dart: int, beyond: int) -> None:
        self.onward[dart] = beyond
        if beyond == _NONE:
            self.first[self.owner[dart ^ 1]] = dart ^ 1
        else:
            self.onward[beyond ^ 1] = dart ^ 1

    def _subdivide(self, dart: int) -> int:
        """Shorten `dart` and return the new dart that covers the rest of its way."""
        new = self._new_segment(self.owner[dart], self.toll[dart])
        self._continue(new, self.onward[dart])
        self._continue(dart, new)
        self._insert_before(self.after[dart], new)
        self._insert_before(dart ^ 1, new ^ 1)
        return new

    def _smooth(self, dart: int) -> None:
        """Undo `_subdivide(dart)`."""
        gone = self.onward[dart]
        self._continue(dart, self.onward[gone])
        self._drop_segment(gone)

    def _extend(self, half: int, weight: int, previous: int, corner: int, goal: int) -> int:
        """Add the dart of `half` after `previous`, from `corner` to the corner `goal` or to a new node."""
        dart = self._new_segment(half, weight)
        if previous == _NONE:
            self.first[half] = dart
        else:
            self._continue(previous, dart)
        self._insert_before(corner, dart)
        if goal == _NONE:
            self._insert_before(corner, dart ^ 1)
            return dart
        self._insert_before(goal, dart ^ 1)
        self._link(dart, goal)
        self._link(dart ^ 1, corner)
        # The smaller part gets the new number, and walking both in step finds it.
        one, other = goal, corner
        while one != dart and other != dart ^ 1:
            one, other = self.after[one], self.after[other]
        face, smaller = self.face[dart], dart if one == dart else dart ^ 1
        self.corner[face] = smaller ^ 1
        self.size[face] -= self._new_face(smaller)
        return dart

    def _remove_segment(self, dart: int) -> None:
        if self.size[self.face[dart]] < self.size[self.face[dart ^ 1]]:
            dart ^= 1
        kept, absorbed = self.face[dart], self.face[dart ^ 1]
        if kept != absorbed:
            self.size[kept] += self._paint(dart ^ 1, kept)
            self.size[absorbed], self.corner[absorbed], self._spare_face = 0, self._spare_face, absorbed
            following = self.after[dart]
            self._link(dart, self.after[dart ^ 1])
            self._link(dart ^ 1, following)
        self._drop_segment(dart)
