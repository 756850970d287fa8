"""From the caller's NetworkX graph to an `IndexedGraph`."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence, Set
from contextlib import suppress
from typing import Any

import networkx as nx
import numpy as np

from .graph import Edge, IndexedGraph, check_size, number_darts

_NODE_COLLECTIONS = Sequence, Set, Iterator, np.ndarray
_LOOKALIKES = str, bytes, nx.reportviews.OutEdgeView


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
