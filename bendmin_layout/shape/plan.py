"""Plans of blocks, and how they are joined at cutvertices."""

from __future__ import annotations

from collections.abc import Container, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from ..model.darts import Rotation, starting_after, trace_faces
from ..topology.blocks import BlockTree

_OUTER_SIZE = 1 << 30
_ROOM = {2: 3, 3: 2, 4: 1}


class Plan:
    """An embedding of one block, and what is known of its shape.

    `outer` is a corner of the outer face: the one at the parent cutvertex, if the block has one.
    `angles` counts right angles at each corner, and is empty if the shape was never computed.
    """

    def __init__(self, rotation: Rotation, outer: int, angles: Mapping[int, int], bends: int) -> None:
        self.rotation, self.outer, self.angles, self.bends = rotation, outer, angles, bends

    @cached_property
    def face_size(self) -> dict[int, int]:
        """For each corner, how much room its face is likely to offer."""
        faces, face_of = trace_faces(self.rotation.values())
        outer = face_of[self.outer]
        return {dart: _OUTER_SIZE if face == outer else len(faces[face]) for dart, face in face_of.items()}


class _Corner(NamedTuple):
    dart: int
    angle: int
    face_size: int


def roomy_corners(tail: Sequence[int], rotation: Rotation, at: int | None) -> list[int]:
    """A corner of each face, or of each face around the vertex `at`, likeliest outer face first.

    The outer face needs reflex corners, and a vertex has the more to give the lower its degree.
    A hub has the most, since it has to fork anyway.
    """
    faces, face_of = trace_faces(rotation.values())
    corners = [walk[0] for walk in faces] if at is None else rotation[at]

    def room(corner: int) -> int:
        return sum([_ROOM.get(len(rotation[tail[dart]]), 4) for dart in faces[face_of[corner]]])

    return sorted(corners, key=room, reverse=True)


def first_plan(tail: Sequence[int], rotation: Rotation, at: int | None) -> Plan:
    """The embedding as it is, with a likely outer face. Its bends are not known."""
    if all(len(ring) <= 2 for ring in rotation.values()):
        return Plan(rotation, (next(iter(rotation.values())) if at is None else rotation[at])[0], {}, 0)
    return Plan(rotation, roomy_corners(tail, rotation, at)[0], {}, 0)


def join_blocks(tree: BlockTree, root: int, plans: Mapping[int, Plan], hubs: Container[int]) -> Rotation:
    """One embedding of all blocks. Each goes into a corner of its parent that is wide enough."""
    rotation: Rotation = {}
    for plan in plans.values():
        rotation.update(plan.rotation)
    parent_at = {vertex: parent for _, vertex, parent in tree.rooted_at(root)}
    for vertex, parent in parent_at.items():
        corners = _corners(plans[parent], vertex, plans[parent].rotation[vertex])
        children = [block for block in tree.blocks_at[vertex] if block != parent]
        for child in sorted(children, key=tree.is_bridge):
            plan = plans[child]
            *inner, outside = _corners(plan, vertex, starting_after(plan.rotation[vertex], plan.outer))
            span = 0 if tree.is_bridge(child) else 4 - outside.angle
            # A hub makes room anywhere, by letting edges share a side.
            needed = -_OUTER_SIZE if vertex in hubs else span + 2
            host = max(corners, key=lambda corner: (corner.angle >= needed, corner.face_size, corner.angle))
            spare, index = host.angle - span, corners.index(host)
            corners[index : index + 1] = [
                host._replace(angle=spare // 2),
                *inner,
                host._replace(dart=outside.dart, angle=spare - spare // 2),
            ]
        rotation[vertex] = [corner.dart for corner in corners]
    return rotation


def _corners(plan: Plan, vertex: int, ring: list[int]) -> list[_Corner]:
    # With no shape yet, any corner may turn out to be the wide one.
    widest = 5 - len(plan.rotation[vertex])
    return [_Corner(dart, plan.angles.get(dart, widest), plan.face_size[dart]) for dart in ring]
