"""One multilevel start: unfold a contracted graph, and move the nodes of each level to better faces."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Sequence

from ...model.flat import Dice
from ..blocks import find_blocks
from .effort import Effort
from .insertion import Inserter
from .levels import Hierarchy
from .planar_map import PlanarMap
from .reduction import Adjacency, count_edges

# A fault in the overall shape is magnified by every finer level, and coarse levels are cheap. So a
# large graph is contracted to an outline, and grown from the best of several drawings of that.
_LARGE_NODE_COUNT = 200
_NODES_PER_OUTLINE_NODE = 8
_OUTLINE_DRAWINGS = 4

_BASE_STEPS = 100_000  # what moves may take however few the edges are
_STEPS_PER_LEVEL_EDGE = 30  # to find the cut nodes and the cost
_LEAST_GAIN = 0.01  # the share of the cost that a sweep must save to be followed by another


def grow(
    adjacency: Adjacency, weights: Sequence[int], steps_per_edge: int, rng: random.Random, effort: Effort
) -> PlanarMap:
    """Draw a connected simple graph. Nodes are moved only while the work stays within `steps_per_edge`."""

    def unfold(hierarchy: Hierarchy, drawing: PlanarMap) -> PlanarMap:
        inserter = Inserter(drawing, Dice(rng.getrandbits(31)), effort)
        start = effort.steps
        while not hierarchy.is_finest():
            hierarchy.unfold(drawing)
            edge_count = count_edges(hierarchy.adjacency)
            effort.spend(_STEPS_PER_LEVEL_EDGE * edge_count)
            _descend(inserter, hierarchy, start + _BASE_STEPS + steps_per_edge * edge_count)
        return drawing

    def from_one_edge(adjacency: Adjacency, weights: Sequence[int]) -> PlanarMap:
        hierarchy = Hierarchy(adjacency, weights, 2, rng, effort)
        return unfold(hierarchy, hierarchy.draw_only_edge())

    if len(adjacency) < _LARGE_NODE_COUNT:
        return from_one_edge(adjacency, weights)
    outline = Hierarchy(adjacency, weights, len(adjacency) // _NODES_PER_OUTLINE_NODE, rng, effort)
    drawings = (from_one_edge(outline.adjacency, outline.weights) for _ in range(_OUTLINE_DRAWINGS))
    return unfold(outline, min(drawings, key=PlanarMap.cost))


def _descend(inserter: Inserter, level: Hierarchy, last_step: int) -> None:
    """Move node after node to its best face, until that gains little or the steps run out."""
    pinned = _cut_nodes(level.adjacency, len(level.weights))
    nodes = [next(iter(star.values())) for node, star in level.adjacency.items() if node not in pinned]
    cost = inserter.drawing.cost()
    while cost:
        gain = -sum(inserter.move_star(node, 0) for node in inserter.sweep(nodes, last_step))
        if gain <= _LEAST_GAIN * cost:
            return
        cost -= gain


def _cut_nodes(adjacency: Adjacency, edge_count: int) -> set[int]:
    tail = [0] * (2 * edge_count)
    for node, star in adjacency.items():
        for half in star.values():
            tail[half] = node
    blocks = find_blocks(tail, {node: list(star.values()) for node, star in adjacency.items()})
    memberships = Counter(
        node for block in blocks for node in {tail[2 * edge + side] for edge in block for side in (0, 1)}
    )
    return {node for node, count in memberships.items() if count > 1}
