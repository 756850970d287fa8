"""Crossing minimisation for one biconnected block: the crossings become nodes of a plane graph."""

from __future__ import annotations

import random
from collections.abc import Callable, Sequence

from .planar_map import MAX_CROSSINGS, TooManyCrossings
from .planarization import Planarization, export
from .reduction import ReducedGraph, count_edges
from .search import search

__all__ = ["MAX_CROSSINGS", "Planarization", "check_density", "planarize"]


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
    on_first: Callable[[int], None] = lambda size: None,
) -> Planarization:
    """Draw a non-planar biconnected graph without loops with few crossings.

    A crossing counts as the product of the two edges' weights, which are positive. Once `should_stop`
    returns true, the best drawing so far is returned; the first is always completed, and the search
    ends by itself too. Raises ValueError if the first drawing has more than MAX_CROSSINGS crossings,
    counted in this way. `on_first` learns about how many vertices the first drawing has.
    """
    graph = ReducedGraph(node_count, ends, weights)
    check_density(len(graph.adjacency), count_edges(graph.adjacency))
    try:
        drawing = search(graph, rng, should_stop, on_first)
    except TooManyCrossings:
        raise ValueError(
            f"the graph is too far from planar to draw: no drawing of a block with {node_count:,} nodes and "
            f"{sum(weights):,} edges was found within the limit of {MAX_CROSSINGS:,} crossings"
        ) from None
    graph.expand(drawing)
    return export(drawing, node_count, ends)
