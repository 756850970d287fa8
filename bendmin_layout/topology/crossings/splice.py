"""The crossings of a block become vertices of the wiring."""

from __future__ import annotations

import random

from ..._build import why_uncompiled
from ...model.clock import Clock
from ...model.darts import Rotation
from ...model.wiring import Wiring
from .planarize import MAX_CROSSINGS, Planarization, planarize

# What the later stages take on a busy machine. With very many crossings, that is all the time there is.
_SECONDS_PER_VERTEX = 1e-3 if why_uncompiled() else 1e-4


def planarize_block(
    wiring: Wiring, block: list[int], rng: random.Random, clock: Clock
) -> tuple[Planarization, list[int]]:
    """A plane graph for the block with these edges, and the wiring's vertex for each of its nodes."""
    tail, weight = wiring.tail, wiring.weight
    vertices = list(dict.fromkeys(tail[2 * edge + end] for edge in block for end in (0, 1)))
    local = {vertex: index for index, vertex in enumerate(vertices)}
    ends = [(local[tail[2 * edge]], local[tail[2 * edge + 1]]) for edge in block]

    # The later stages keep back their own time, once they know it.
    own_clock = clock.share(1)

    def leave_time(size: int) -> None:
        own_clock.keep_back(_SECONDS_PER_VERTEX * size)

    weights = [weight[edge] for edge in block]
    return planarize(len(local), ends, weights, rng, own_clock.expired, leave_time), vertices


def add_crossings(wiring: Wiring, block: list[int], plane: Planarization, nodes: list[int]) -> Rotation:
    """Cut the block's edges as `planarize_block` found, and embed it."""
    tail, weight = wiring.tail, wiring.weight
    first = wiring.node_count + len(wiring.crossed)
    vertices = [*nodes, *range(first, first + len(plane.rotation) - len(nodes))]
    ours = {}
    for bundle, path in zip(block, plane.paths, strict=True):
        darts = [2 * bundle, *range(len(tail), len(tail) + 2 * len(path) - 2, 2)]
        tail += [-1] * (2 * len(path) - 2)
        weight += [weight[bundle]] * (len(path) - 1)
        for theirs, dart in zip(path, darts, strict=True):
            for end in (0, 1):
                ours[theirs ^ end], tail[dart ^ end] = dart ^ end, vertices[plane.tail[theirs ^ end]]
        if len(darts) > 1:
            wiring.pieces[bundle] = darts
    wiring.crossed += [
        weight[ours[ring[0]] >> 1] * weight[ours[ring[1]] >> 1] for ring in plane.rotation[len(nodes) :]
    ]
    if wiring.crossings > MAX_CROSSINGS:
        raise ValueError(f"the graph is too dense to draw: it gets more than {MAX_CROSSINGS:,} crossings")
    return {
        vertex: [ours[dart] for dart in ring] for vertex, ring in zip(vertices, plane.rotation, strict=True)
    }
