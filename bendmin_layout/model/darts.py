# cython: wraparound=True
"""Half-edge embeddings.

Edge ``e`` has the darts ``2e`` and ``2e + 1``, so ``d ^ 1`` is the reverse of dart ``d``, and
``tail[d]`` is the vertex that it leaves. A *rotation* lists the darts around each vertex
counter-clockwise. A dart also names the face on its left, and the *corner* between itself and the
next dart of the rotation, which lies in that face.

A subgraph is a rotation over some of the vertices and darts. It shares ``tail`` with the whole.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from .clock import let_others_in

Rotation = dict[int, list[int]]


def incidence(tail: Sequence[int], edges: Iterable[int]) -> Rotation:
    """The darts of `edges` at each vertex, in no planar order."""
    darts_at: Rotation = {}
    for edge in edges:
        darts_at.setdefault(tail[2 * edge], []).append(2 * edge)
        darts_at.setdefault(tail[2 * edge + 1], []).append(2 * edge + 1)
    return darts_at


def trace_faces(rings: Iterable[Sequence[int]]) -> tuple[list[list[int]], dict[int, int]]:
    """The darts of each face in walking order, and the face of each dart.

    `rings` are the values of a rotation.
    """
    following = {}
    for ring in rings:
        if ring:
            previous = ring[-1]
            for dart in ring:
                following[dart ^ 1] = previous
                previous = dart
    faces: list[list[int]] = []
    let_others_in()
    face_of: dict[int, int] = {}
    for dart in following:
        if dart not in face_of:
            walk, index = [], len(faces)
            while dart not in face_of:
                face_of[dart] = index
                walk.append(dart)
                dart = following[dart]
            faces.append(walk)
    return faces, face_of


def mirrored(rotation: Mapping[int, Sequence[int]]) -> Rotation:
    return {vertex: list(reversed(ring)) for vertex, ring in rotation.items()}


def starting_after(ring: list[int], dart: int) -> list[int]:
    """The ring, opened at the corner `dart`: that dart comes last."""
    cut = ring.index(dart) + 1
    return ring[cut:] + ring[:cut]
