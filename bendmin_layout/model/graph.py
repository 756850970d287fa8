"""A snapshot of the caller's graph, with integers in place of its nodes and edges."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

MAX_EDGES = 200_000
MAX_NODES = 400_000
MAX_NESTING = 100
"""How deep clusters may lie in each other."""

Edge = tuple[Any, ...]
"""``(u, v)``, or ``(u, v, key)`` in a multigraph."""


@dataclass(frozen=True)
class IndexedGraph:
    """Edge ``e`` runs from node ``tail[2e]`` to node ``tail[2e + 1]``."""

    nodes: list[Hashable]
    edges: list[Edge]
    tail: list[int]
    is_directed: bool
    rotation: list[list[int]] | None = None
    """The darts counter-clockwise around each node, if the caller fixed an embedding."""


def check_size(node_count: int, edge_count: int) -> None:
    for count, limit, what in ((edge_count, MAX_EDGES, "edges"), (node_count, MAX_NODES, "nodes")):
        if count > limit:
            raise ValueError(
                f"the graph is too large to draw: it has {count:,} {what}, and the limit is {limit:,}"
            )


def number_darts(edges: list[Edge]) -> dict[Edge, int]:
    """The dart for each direction of each edge of a simple undirected graph."""
    return {edge[::step]: 2 * number + (step < 0) for number, edge in enumerate(edges) for step in (1, -1)}
