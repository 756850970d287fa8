"""The nodes and edges of a Graphviz graph, under the names that the `Drawing` gives them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import networkx as nx

from bendmin_layout.model.graph import Edge as EdgeKey

from ..native.cgraph import Edge, Graph, Item
from ..native.values import styles

ENDS = "tail", "head"
End = tuple[EdgeKey, int]
"""An edge, and 0 for its tail or 1 for its head."""


@dataclass(frozen=True)
class Structure:
    nodes: dict[str, Item]
    edges: dict[EdgeKey, Edge]
    """Those that show."""
    invisible: dict[EdgeKey, Edge]
    network: nx.Graph[str]
    """What the library lays out. It lacks the invisible edges, so they cost the others nothing."""

    def ends(self) -> Iterator[End]:
        return ((key, end) for key in self.edges for end in (0, 1))


def read_structure(graph: Graph, embedding: nx.PlanarEmbedding[str] | None) -> Structure:
    """Every edge of DOT has a tail and a head, so the network is directed even for a ``graph``."""
    nodes = {graph.decode(node.name): node for node in graph.nodes()}
    network: nx.MultiDiGraph[str] = nx.MultiDiGraph()
    network.add_nodes_from(nodes)
    edges: dict[EdgeKey, Edge] = {}
    for edge in graph.edges_as_written():
        tail, head = map(graph.decode, edge.ends)
        key = network.add_edge(tail, head, graph.decode(edge.name) if edge.is_named else None)
        edges[(tail, head) if embedding else (tail, head, key)] = edge
    invisible = {key: edges.pop(key) for key in list(edges) if "invis" in styles(edges[key])}
    if embedding:
        return Structure(nodes, edges, invisible, _without(embedding, invisible))
    network.remove_edges_from(invisible)
    return Structure(nodes, edges, invisible, network)


def names_in(subgraph: Graph) -> list[str]:
    return [subgraph.decode(node.name) for node in subgraph.nodes()]


def _without(embedding: nx.PlanarEmbedding[str], edges: dict[EdgeKey, Edge]) -> nx.PlanarEmbedding[str]:
    if not edges:
        return embedding
    rest: nx.PlanarEmbedding[str] = nx.PlanarEmbedding()
    rest.add_nodes_from(embedding)
    rest.set_data(
        {
            u: [v for v in ring if (u, v) not in edges and (v, u) not in edges]
            for u, ring in embedding.get_data().items()
        }
    )
    return rest
