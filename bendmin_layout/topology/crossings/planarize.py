"""Crossing minimisation for one biconnected block: the crossings become nodes of a plane graph."""

from __future__ import annotations

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from .kernel import Kernel, count_edges
from .planar_map import MAX_CROSSINGS, PlanarMap, TooManyCrossings
from .search import search

__all__ = ["MAX_CROSSINGS", "Planarization", "check_density", "planarize"]


@dataclass(frozen=True)
class Planarization:
    """A plane graph whose nodes from `node_count` on are crossings; darts d and d ^ 1 are twins."""

    tail: list[int]  # per dart: the node it leaves
    rotation: list[list[int]]  # per node: its darts counter-clockwise; opposite ones share an input edge
    paths: list[list[int]]  # per input edge: the darts from its first end to its second


def check_density(node_count: int, simple_edge_count: int) -> None:
    """Raise ValueError if every drawing of a graph this dense has more than MAX_CROSSINGS crossings."""
    if node_count < 3:
        return
    certain = simple_edge_count - 3 * (node_count - 2)
    if simple_edge_count >= 7 * node_count:  # the crossing lemma, with Ackerman's constant
        certain = max(certain, simple_edge_count**3 // (29 * node_count**2))
    elif simple_edge_count >= 4 * node_count:
        certain = max(certain, simple_edge_count**3 // (64 * node_count**2))
    if certain > MAX_CROSSINGS:
        raise ValueError(
            f"the graph is too dense to draw: {node_count:,} nodes and {simple_edge_count:,} edges need "
            f"at least {certain:,} crossings, and the limit is {MAX_CROSSINGS:,}"
        )


def planarize(
    node_count: int,
    ends: Sequence[tuple[int, int]],
    weights: Sequence[int],
    rng: random.Random,
    should_stop: Callable[[], bool],
) -> Planarization:
    """Draw a non-planar biconnected graph without loops with few crossings.

    A crossing counts as the product of the two edges' weights, which are positive. Once `should_stop`
    returns true, the best drawing so far is returned; the first is always completed, and the search
    ends by itself too. Raises ValueError if the first drawing has more than MAX_CROSSINGS crossings,
    counted in this way.
    """
    kernel = Kernel(node_count, ends, weights)
    check_density(len(kernel.adjacency), count_edges(kernel.adjacency))
    try:
        drawing = search(kernel, rng, should_stop)
    except TooManyCrossings:
        raise ValueError(
            f"the graph is too far from planar to draw: no drawing of a block with {node_count:,} nodes and "
            f"{sum(weights):,} edges was found within the limit of {MAX_CROSSINGS:,} crossings"
        ) from None
    kernel.expand(drawing)
    return _export(drawing, node_count, ends)


def _export(drawing: PlanarMap, node_count: int, ends: Sequence[tuple[int, int]]) -> Planarization:
    """Number the darts densely, edge by edge, and give the crossings their node numbers."""
    renumbered: dict[int, int] = {}
    paths = []
    for edge in range(len(ends)):
        start = len(renumbered)
        for dart in drawing.path(2 * edge):
            renumbered[dart] = len(renumbered)
            renumbered[dart ^ 1] = len(renumbered)
        paths.append(list(range(start, len(renumbered), 2)))

    counter_clockwise = [0] * len(renumbered)
    for darts in drawing.boundary:
        for index, dart in enumerate(darts):
            counter_clockwise[renumbered[dart]] = renumbered[darts[index - 1]] ^ 1

    tail = [-1] * len(renumbered)
    rotation: list[list[int]] = [[] for _ in range(node_count)]

    def fill_rotation(node: int, dart: int) -> None:
        while tail[dart] < 0:
            tail[dart] = node
            rotation[node].append(dart)
            dart = counter_clockwise[dart]

    for (source, target), path in zip(ends, paths, strict=True):
        fill_rotation(source, path[0])
        fill_rotation(target, path[-1] ^ 1)
        for dart in path[1:]:
            if tail[dart] < 0:
                rotation.append([])
                fill_rotation(len(rotation) - 1, dart)
    return Planarization(tail, rotation, paths)
