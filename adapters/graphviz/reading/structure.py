"""The nodes and edges of a Graphviz graph, under the names that the `Drawing` gives them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from typing import TYPE_CHECKING, NamedTuple

from bendmin_layout.model.graph import Edge as EdgeKey
from bendmin_layout.model.graph import IndexedGraph

from ..native.cgraph import Edge, Graph, Item
from ..native.values import styles

if TYPE_CHECKING:
    import networkx as nx

ENDS = "tail", "head"
End = tuple[EdgeKey, int]
"""An edge, and 0 for its tail or 1 for its head."""


class Structure(NamedTuple):
    nodes: dict[str, Item]
    edges: dict[EdgeKey, Edge]
    """Those that show, in the order in which they were written."""
    invisible: dict[EdgeKey, Edge]
    indexed: IndexedGraph
    """What the library lays out. It lacks the invisible edges, so they cost the others nothing."""
    has_arrows: bool
    """Whether it is a ``digraph``."""

    def ends(self) -> Iterator[End]:
        return ((key, end) for key in self.edges for end in (0, 1))

    def darts(self) -> dict[End, int]:
        """The library's number for each end."""
        return {(key, end): 2 * index + end for index, key in enumerate(self.indexed.edges) for end in (0, 1)}


def read_structure(graph: Graph, embedding: nx.PlanarEmbedding[str] | None) -> Structure:
    """Every edge of DOT has a tail and a head, so the library gets a directed graph even for a ``graph``."""
    nodes = {graph.decode(node.name): node for node in graph.nodes()}
    edges: dict[EdgeKey, Edge] = {}
    numbers: dict[EdgeKey, Iterator[int]] = {}
    for edge in graph.edges_as_written():
        ends = tuple(map(graph.decode, edge.ends))
        number = next(numbers.setdefault(ends, count()))
        edges[ends if embedding else (*ends, graph.decode(edge.name) if edge.is_named else number)] = edge
    invisible = {key: edges.pop(key) for key in list(edges) if "invis" in styles(edges[key])}
    if embedding:
        return Structure(nodes, edges, invisible, _index_embedding(embedding, invisible), False)
    index = {name: number for number, name in enumerate(nodes)}
    tail = [index[name] for key in edges for name in key[:2]]
    indexed = IndexedGraph(list(nodes), list(edges), tail, True)
    return Structure(nodes, edges, invisible, indexed, graph.agraph.directed)


def names_in(subgraph: Graph) -> list[str]:
    return [subgraph.decode(node.name) for node in subgraph.nodes()]


def look_of(edge: Edge) -> tuple[str, ...]:
    """Lines that differ in this must not run together."""
    return edge["color"], edge["style"], edge["penwidth"], edge["layer"]


def _index_embedding(embedding: nx.PlanarEmbedding[str], left_out: dict[EdgeKey, Edge]) -> IndexedGraph:
    from bendmin_layout.model.snapshot import index_graph

    rest = type(embedding)()
    rest.add_nodes_from(embedding)
    rest.set_data(
        {
            u: [v for v in ring if (u, v) not in left_out and (v, u) not in left_out]
            for u, ring in embedding.get_data().items()
        }
    )
    return index_graph(rest)
