"""Series and parallel reductions, which leave the crossing number unchanged, and their undoing."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .planar_map import PlanarMap

Adjacency = dict[int, dict[int, int]]  # node -> neighbour -> the half that leads there


def count_edges(adjacency: Adjacency) -> int:
    return sum(map(len, adjacency.values())) // 2


class _Merge(NamedTuple):
    """`absorbed` became part of `kept`. Both point the same way; in a series `kept` comes first."""

    kept: int
    absorbed: int
    kept_weight: int
    absorbed_weight: int
    kept_share: float | None  # of the crossings of a series; None for parallel edges


class ReducedGraph:
    """What is left of a biconnected graph without parallel edges and nodes of degree 2."""

    def __init__(self, node_count: int, ends: Sequence[tuple[int, int]], weights: Sequence[int]) -> None:
        self.adjacency: Adjacency = {node: {} for node in range(node_count)}
        self.weights = list(weights)
        self._merges: list[_Merge] = []
        self.lengths = [1] * len(ends)  # per edge: how many edges in a row can take its crossings
        for edge, (source, target) in enumerate(ends):
            self._link(source, target, 2 * edge)
        pending = list(self.adjacency)
        while pending:
            node = pending.pop()
            if len(self.adjacency.get(node, ())) == 2:
                pending += self.adjacency[node]
                self._bypass(node)

    def expand(self, drawing: PlanarMap) -> None:
        """Turn a drawing of the reduced graph into one of the whole graph, at the same cost."""
        for kept, absorbed, kept_weight, absorbed_weight, kept_share in reversed(self._merges):
            if kept_share is None:
                drawing.draw_alongside(absorbed, absorbed_weight, kept)
            else:
                drawing.cut(kept, absorbed, round(kept_share * (len(drawing.path(kept)) - 1)))
                drawing.set_weight(absorbed, absorbed_weight)
            drawing.set_weight(kept, kept_weight)

    def _link(self, source: int, target: int, half: int) -> None:
        kept = self.adjacency[source].setdefault(target, half)
        if kept == half:
            self.adjacency[target][source] = half ^ 1
            return
        weights, lengths = self.weights, self.lengths
        self._merges.append(_Merge(kept, half, weights[kept >> 1], weights[half >> 1], None))
        weights[kept >> 1] += weights[half >> 1]
        lengths[kept >> 1] = min(lengths[kept >> 1], lengths[half >> 1])

    def _bypass(self, node: int) -> None:
        (source, backward), (target, absorbed) = self.adjacency.pop(node).items()
        del self.adjacency[source][node], self.adjacency[target][node]
        kept = backward ^ 1
        kept_weight, absorbed_weight = self.weights[kept >> 1], self.weights[absorbed >> 1]
        # Only the lightest edges of a chain are crossed, and they share the crossings evenly.
        kept_length = self.lengths[kept >> 1] if kept_weight <= absorbed_weight else 0
        length = kept_length + (self.lengths[absorbed >> 1] if absorbed_weight <= kept_weight else 0)
        self._merges.append(_Merge(kept, absorbed, kept_weight, absorbed_weight, kept_length / length))
        self.weights[kept >> 1] = min(kept_weight, absorbed_weight)
        self.lengths[kept >> 1] = length
        self._link(source, target, kept)
