"""A good embedding for a block that the exact solver cannot take: one with hubs or crossings."""

from __future__ import annotations

import random
from collections.abc import Container, Iterator, Mapping, Sequence

from ..model.clock import Clock
from ..model.darts import Rotation, trace_faces
from ..topology.embedding import Contraction
from ..topology.separation import find_necklaces, flip_piece
from .flow.tamassia import ShapeNetwork
from .plan import Plan, roomy_corners

_OUTER_FACES = 6
# A block with more vertices has more faces of about the same length, so twice as many are tried.
_LARGE = 60
# The search ends after this many flips in a row that save no bend.
_PATIENCE = 5
# All flips together shape at most so many vertices.
_MOST_WORK = 50_000


def search_block(
    tail: Sequence[int],
    weight: Sequence[int],
    rotation: Rotation,
    pendants: Mapping[int, Sequence[int]],
    crossings: Container[int],
    at: int | None,
    rng: random.Random,
    clock: Clock,
) -> Plan:
    """Flip pieces of the block and move its outer face, which keeps the vertex `at`, if given."""

    def best_outer_face(network: ShapeNetwork) -> ShapeNetwork:
        for corner in roomy_corners(tail, rotation, at)[: _OUTER_FACES * (1 + (len(rotation) > _LARGE))]:
            if not clock.expired() and (other := network.with_outer(corner)).solve(network.bends):
                network = other
        return network

    best = ShapeNetwork(tail, weight, rotation, roomy_corners(tail, rotation, at)[0], pendants)
    best.solve()
    best = best_outer_face(best)
    start, failures, flips_left = best, 0, _MOST_WORK // len(rotation)
    flips = single_flips(tail, rotation, crossings, rng)
    while failures < _PATIENCE and flips_left and not clock.expired() and (flipped := next(flips, None)):
        failures, flips_left = failures + 1, flips_left - 1
        network = ShapeNetwork(tail, weight, flipped, roomy_corners(tail, flipped, at)[0], pendants)
        if network.solve(best.bends):
            best, rotation, failures = network, flipped, 0
            flips = single_flips(tail, rotation, crossings, rng)
    if best is not start:
        best = best_outer_face(best)
    return Plan(rotation, best.outer, best.draft().angles, best.bends)


def single_flips(
    tail: Sequence[int], rotation: Rotation, crossings: Container[int], rng: random.Random
) -> Iterator[Rotation]:
    """The embeddings that one flip gives, in random order."""
    block = Contraction(tail, rotation)
    faces, face_of = trace_faces(block.rotation.values())
    moves = [
        (necklace, piece)
        for necklace in find_necklaces(block.tail, block.rotation, faces, face_of)
        if len(set(necklace.vertices)) == len(necklace.vertices)
        # Of two pieces, either flip gives the mirror image of the other.
        for piece in range(len(necklace.vertices) == 2, len(necklace.vertices))
        # A flip at a crossing would make its two edges touch and not cross.
        if necklace.vertices[piece - 1] not in crossings and necklace.vertices[piece] not in crossings
    ]
    rng.shuffle(moves)
    for necklace, piece in moves:
        flipped = flip_piece(block.tail, block.rotation, face_of, necklace, piece)
        if flipped is not None:
            yield block.expand(flipped)
