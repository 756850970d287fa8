"""From the nodes and edges that an argument names to their numbers."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Set
from functools import cached_property
from typing import Any

from ..model.graph import Edge, IndexedGraph


class Lookup:
    def __init__(self, graph: IndexedGraph) -> None:
        self.graph = graph

    def node(self, argument: str, node: Hashable) -> int:
        try:
            return self.numbers[node]
        except (KeyError, TypeError):
            raise ValueError(f"{argument} names {node!r}, which is not a node of G") from None

    def nodes(self, argument: str, nodes: Iterable[Hashable] | None) -> list[int]:
        """In their order, or in that of the graph if they have none."""
        if nodes is None:
            return []
        if isinstance(nodes, str) or not isinstance(nodes, Iterable):
            raise TypeError(f"{argument} must be a collection of nodes, not {nodes!r}")
        numbers = [self.node(argument, node) for node in nodes]
        return sorted(numbers) if isinstance(nodes, Set) else numbers

    def darts(self, argument: str, edge: Edge) -> list[int]:
        """The darts from the edge's first node. Without its key, it names all its parallel edges."""
        try:
            return self._darts[tuple(edge) if isinstance(edge, list) else edge]
        except (KeyError, TypeError):
            raise ValueError(f"{argument} names {edge!r}, which is not an edge of G") from None

    @cached_property
    def numbers(self) -> dict[Hashable, int]:
        return {node: number for number, node in enumerate(self.graph.nodes)}

    @cached_property
    def _darts(self) -> dict[Edge, list[int]]:
        darts: dict[Edge, list[int]] = {}
        for number, (u, v, *key) in enumerate(self.graph.edges):
            ways = [(u, v)] if self.graph.is_directed or u == v else [(u, v), (v, u)]
            for end, way in enumerate(ways):
                for name in {way, (*way, *key)}:
                    darts.setdefault(name, []).append(2 * number + end)
        return darts


def general_first(entries: Iterable[tuple[Any, Any]]) -> list[tuple[Any, Any]]:
    """An edge that is named with its key overrides what is said of all its parallel edges."""
    return sorted(entries, key=lambda entry: isinstance(entry[0], tuple) and len(entry[0]) > 2)
