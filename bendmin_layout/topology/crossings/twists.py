"""Crossings that vanish when a piece of the drawing is turned over, such as two twists in a ladder."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...model.darts import trace_faces
from ..separation import find_necklaces, flip_piece, split_ring
from .chains import chain_along, slide_nodes
from .planarization import Planarization


def untwist(plane: Planarization, weights: Sequence[int], should_stop: Callable[[], bool]) -> None:
    """Flip at each *twist*: a crossing that is one of a separation pair, with two darts on either side."""
    mended = 0
    while len(plane.rotation) > plane.node_count + 1 and not should_stop():
        if _flip_at_a_twist(plane):
            mended = 0
        elif (mended := mended + 1) > 2 or not _mend_a_skew_twist(plane, weights):
            return


def _flip_at_a_twist(plane: Planarization) -> bool:
    rotation = dict(enumerate(plane.rotation))
    faces, face_of = trace_faces(plane.rotation)
    for necklace in find_necklaces(plane.tail, rotation, faces, face_of):
        if len(set(necklace.vertices)) < len(necklace.vertices):
            continue
        for piece, vertex in enumerate(necklace.vertices):
            if vertex >= plane.node_count and len(split_ring(rotation[vertex], face_of, necklace)[0]) == 2:
                flipped = flip_piece(plane.tail, rotation, face_of, necklace, piece)
                assert flipped is not None
                plane.rotation[:] = [flipped[vertex] for vertex in rotation]
                _drop_touchings(plane)
                return True
    return False


def _mend_a_skew_twist(plane: Planarization, weights: Sequence[int]) -> bool:
    """A crossing with a rung beside it is a twist but for that rung. Mend one that has a partner.

    The crossing slides past an end of the rung, which has to have degree 3. Returns whether one did.
    """
    tail, rotation, half_of = plane.tail, plane.rotation, plane.halves()
    faces, face_of = trace_faces(rotation)
    between: dict[frozenset[int], list[tuple[int, int, int] | None]] = {}
    for ring in rotation[plane.node_count :]:
        for index, dart in enumerate(ring):
            across = face_of[ring[index - 2]]
            if index < 2:
                between.setdefault(frozenset((face_of[dart], across)), []).append(None)
            if len(walk := faces[face_of[dart]]) == 3:
                rung = walk[walk.index(dart) - 2]
                if len(rotation[tail[rung]]) == 3 and tail[rung ^ 1] < plane.node_count:
                    skew = dart, rung, ring[index - 3] ^ 1
                    between.setdefault(frozenset((face_of[rung ^ 1], across)), []).append(skew)
    for twists in between.values():
        for dart, rung, closing in filter(None, twists if len(twists) > 1 else ()):
            (onward,) = set(rotation[tail[rung]]) - {dart ^ 1, rung}
            chain = chain_along(plane, [half_of[dart], half_of[onward]])
            if weights[half_of[dart] >> 1] == weights[half_of[onward] >> 1]:
                stretches = [0] * (len(chain.darts) - 1)
                stretches[chain.darts.index(dart) - 1] = 1
                slide_nodes(plane, chain, stretches)
                swapped = {rung ^ 1: closing, closing: rung ^ 1}
                rotation[tail[closing]] = [swapped.get(each, each) for each in rotation[tail[closing]]]
                return True
    return False


def _drop_touchings(plane: Planarization) -> None:
    """Where two edges now meet without crossing, they part."""
    tail, rotation = plane.tail, plane.rotation
    touchings = set()
    for path in plane.paths:
        for place in reversed(range(1, len(path))):
            arriving, leaving = path[place - 1] ^ 1, path[place]
            ring = rotation[tail[leaving]]
            if ring[ring.index(leaving) - 2] != arriving:
                touchings.add(tail[leaving])
                tail[arriving] = head = tail[leaving ^ 1]
                rotation[head] = [arriving if dart == leaving ^ 1 else dart for dart in rotation[head]]
                del path[place]
    rotation[:] = [ring for vertex, ring in enumerate(rotation) if vertex not in touchings]
    for vertex in range(plane.node_count, len(rotation)):
        for dart in rotation[vertex]:
            tail[dart] = vertex
