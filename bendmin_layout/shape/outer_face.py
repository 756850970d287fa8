"""Embeddings that bring more of the graph to the outer face, where it stretches no face."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Container, Iterator, Mapping, Sequence
from itertools import islice

from ..model.darts import trace_faces
from ..topology.blocks import BlockTree
from .local_search import single_flips
from .plan import Plan

_FLIPS = 12
# A face with less than this share of the length of the outer one is not tried in its place.
_SHORTEST = 0.95


def hanging_loads(tree: BlockTree, root: int, pendants: Mapping[int, Sequence[int]]) -> Counter[int]:
    """For each vertex, about how many darts the trees and blocks below it would add to a face."""
    load = Counter({vertex: 2 * sum(sizes) for vertex, sizes in pendants.items()})
    for block, above, _ in reversed(tree.rooted_at(root)):
        load[above] += 1 + sum(1 + load[vertex] for vertex in tree.blocks[block] if vertex != above)
    return load


def roomier_plans(
    tail: Sequence[int], plan: Plan, load: Counter[int], crossings: Container[int], rng: random.Random
) -> Iterator[Plan]:
    """Plans of the root block, at most one flip away, whose outer face may be roomier. Longest first."""
    if all(len(ring) == 2 for ring in plan.rotation.values()):
        return
    rotations = [plan.rotation, *islice(single_flips(tail, plan.rotation, crossings, rng), _FLIPS)]
    options, current = [], 0
    for index, rotation in enumerate(rotations):
        for walk in trace_faces(rotation.values())[0]:
            length = len(walk) + sum([load.get(tail[dart], 0) for dart in walk])
            if index == 0 and plan.outer in walk:
                current = length
                continue
            options.append((-length, index, walk[0]))
    tried = set()
    for negative_length, index, corner in sorted(options):
        if -negative_length <= _SHORTEST * current:
            return
        # Most flips leave a given face as it is.
        if (negative_length, corner) not in tried:
            tried.add((negative_length, corner))
            yield Plan(rotations[index], corner, {}, 0)
