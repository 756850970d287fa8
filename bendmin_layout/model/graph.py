"""A snapshot of the caller's graph, with integers in place of its nodes and edges."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence, Set
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import networkx as nx
import numpy as np

MAX_EDGES = 200_000
MAX_NODES = 400_000
MAX_NESTING = 100
"""How deep clusters may lie in each other."""

_NODE_COLLECTIONS = Sequence, Set, Iterator, np.ndarray
_LOOKALIKES = str, bytes, nx.reportviews.OutEdgeView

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


def as_graph(graph: nx.Graph[Any] | Iterable[Hashable]) -> nx.Graph[Any]:
    """The graph itself, or one without edges for a collection of nodes."""
    if isinstance(graph, nx.Graph):
        return graph
    # Other iterables, such as a mapping, a table or G.edges, are far likelier mistakes than nodes.
    if isinstance(graph, _NODE_COLLECTIONS) and not isinstance(graph, _LOOKALIKES):
        nodes = list(graph)
        if any(isinstance(node, nx.Graph) for node in nodes):
            raise TypeError(f"G must be one NetworkX graph, not a {type(graph).__name__} that holds one")
        with suppress(TypeError, ValueError):
            edgeless: nx.Graph[Any] = nx.empty_graph(nodes)
            return edgeless
    raise TypeError(f"G must be a NetworkX graph or a list of hashable nodes, not {type(graph).__name__}")


def check_size(node_count: int, edge_count: int) -> None:
    for count, limit, what in ((edge_count, MAX_EDGES, "edges"), (node_count, MAX_NODES, "nodes")):
        if count > limit:
            raise ValueError(
                f"the graph is too large to draw: it has {count:,} {what}, and the limit is {limit:,}"
            )


def index_graph(graph: nx.Graph[Any]) -> IndexedGraph:
    if isinstance(graph, nx.PlanarEmbedding):
        return _index_embedding(graph)
    check_size(len(graph), graph.number_of_edges())
    index = {node: number for number, node in enumerate(graph)}
    edges: list[Edge] = [edge for edge in graph.edges]  # noqa: C416 (list() would count the edges again)
    tail = [index[node] for edge in edges for node in edge[:2]]
    return IndexedGraph(list(index), edges, tail, graph.is_directed())


def _index_embedding(embedding: nx.PlanarEmbedding[Any]) -> IndexedGraph:
    check_size(len(embedding), embedding.number_of_edges() // 2)
    for node in nx.nodes_with_selfloops(embedding):
        raise ValueError(
            f"G is a PlanarEmbedding with a loop at {node!r}, which such an embedding cannot place"
        )
    try:
        embedding.check_structure()
    except (nx.NetworkXException, KeyError) as error:
        raise ValueError(f"G is not a valid PlanarEmbedding: {error}") from error
    index = {node: number for number, node in enumerate(embedding)}
    edges: list[Edge] = [(u, v) for u, v in embedding.edges if index[u] < index[v]]
    darts = number_darts(edges)
    rotation = [[darts[node, other] for other in embedding.neighbors_cw_order(node)][::-1] for node in index]
    return IndexedGraph(list(index), edges, [index[node] for edge in edges for node in edge], False, rotation)


def number_darts(edges: list[Edge]) -> dict[Edge, int]:
    """The dart for each direction of each edge of a simple undirected graph."""
    return {edge[::step]: 2 * number + (step < 0) for number, edge in enumerate(edges) for step in (1, -1)}
