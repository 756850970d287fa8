# cython: wraparound=True
"""Separation pairs of a plane block, read off its faces.

Two vertices separate a plane biconnected graph just if a closed curve through two faces meets the
graph in them alone. Two faces with k common vertices thus cut the graph into a ring of k pieces.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..model.clock import let_others_in
from ..model.darts import Rotation, starting_after


class Necklace(NamedTuple):
    """Two faces and their common vertices, in the order of a walk around the first."""

    left: int
    right: int
    vertices: list[int]


def find_necklaces(
    tail: Sequence[int], rotation: Rotation, faces: list[list[int]], face_of: dict[int, int], reach: int = 8
) -> list[Necklace]:
    """All pairs of faces that have more in common than one vertex or one edge.

    Pairing all corners of a vertex is quadratic, so only those up to `reach` apart are paired. No
    necklace is missed if no degree is above ``2 * reach + 1``.
    """
    found = []
    place = {dart: at for ring in rotation.values() for at, dart in enumerate(ring)}
    for face, walk in enumerate(faces):
        let_others_in()
        shared: dict[int, list[int]] = {}
        for dart in walk:
            ring, at = rotation[tail[dart]], place[dart]
            if len(ring) > 2 * reach + 1:
                others = [ring[(at + offset) % len(ring)] for offset in range(-reach, reach + 1) if offset]
            else:
                others = ring[at + 1 :] + ring[:at]
            for other in others:
                if face_of[other] > face:
                    shared.setdefault(face_of[other], []).append(dart)
        for other, darts in shared.items():
            if len(darts) > 2 or (len(darts) == 2 and all(face_of[d ^ 1] != other for d in darts)):
                found.append(Necklace(face, other, [tail[dart] for dart in darts]))
    return found


def split_ring(ring: list[int], face_of: dict[int, int], necklace: Necklace) -> tuple[list[int], list[int]]:
    """The darts of a necklace's vertex into the piece behind it and into the piece ahead."""
    ring = starting_after(ring, next(dart for dart in ring if face_of[dart] == necklace.left))
    cut = next(index for index, dart in enumerate(ring, 1) if face_of[dart] == necklace.right)
    return ring[:cut], ring[cut:]


def flip_piece(
    tail: Sequence[int], rotation: Rotation, face_of: dict[int, int], necklace: Necklace, piece: int
) -> Rotation | None:
    """The rotation with the piece between the vertices `piece` - 1 and `piece` turned over.

    None if that piece is a single edge.
    """
    start, end = necklace.vertices[piece - 1], necklace.vertices[piece]
    outside, leaving = split_ring(rotation[start], face_of, necklace)
    if len(leaving) == 1:
        return None
    arriving, beyond = split_ring(rotation[end], face_of, necklace)
    changed = {start: outside + leaving[::-1], end: arriving[::-1] + beyond}
    frontier = list(leaving)
    while frontier:
        vertex = tail[frontier.pop() ^ 1]
        if vertex not in changed:
            changed[vertex] = rotation[vertex][::-1]
            frontier += rotation[vertex]
    return rotation | changed
