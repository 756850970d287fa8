"""The crossings of a block become vertices of the wiring."""

from __future__ import annotations

import random
from collections.abc import Callable

from ...model.darts import Rotation
from ...model.wiring import Wiring
from .planarize import MAX_CROSSINGS, planarize


def add_crossings(
    wiring: Wiring, block: list[int], rng: random.Random, should_stop: Callable[[], bool]
) -> Rotation:
    """Make the block with these edges planar, and embed it."""
    tail, weight = wiring.tail, wiring.weight
    vertices = list(dict.fromkeys(tail[2 * edge + end] for edge in block for end in (0, 1)))
    local = {vertex: index for index, vertex in enumerate(vertices)}
    ends = [(local[tail[2 * edge]], local[tail[2 * edge + 1]]) for edge in block]
    plane = planarize(len(local), ends, [weight[edge] for edge in block], rng, should_stop)
    first = wiring.node_count + len(wiring.crossed)
    vertices += range(first, first + len(plane.rotation) - len(local))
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
        weight[ours[ring[0]] >> 1] * weight[ours[ring[1]] >> 1] for ring in plane.rotation[len(local) :]
    ]
    if wiring.crossings > MAX_CROSSINGS:
        raise ValueError(f"the graph is too dense to draw: it gets more than {MAX_CROSSINGS:,} crossings")
    return {
        vertex: [ours[dart] for dart in ring] for vertex, ring in zip(vertices, plane.rotation, strict=True)
    }
