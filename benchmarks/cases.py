"""One graph of the benchmark, in the form that every tool is given."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import Any

import networkx as nx

from .meaning import Meaning


class Kind(str, Enum):
    """Three classes of plain graphs, and diagrams by what they ask for."""

    PLANAR_4 = "planar, degree ≤ 4"
    PLANAR = "planar, degree > 4"
    NOT_PLANAR = "not planar"
    PORTS = "ports"
    DIRECTION = "direction"
    CLUSTERS = "clusters"
    NETS = "nets"
    MIXED = "several constraints"
    SIZES = "sizes alone"


PLAIN_KINDS = Kind.PLANAR_4, Kind.PLANAR, Kind.NOT_PLANAR


@dataclass(frozen=True)
class Case:
    """A graph on the nodes 0 to n - 1: a plain, simple one, or a diagram, a `MultiDiGraph` with a `meaning`.

    The cases of one `series` are alike and come in order of size, so a tool that runs out of time
    on one of them need not try the larger ones.
    """

    collection: str
    name: str
    graph: nx.Graph[int]
    series: str | None = None
    meaning: Meaning | None = None

    @cached_property
    def kind(self) -> Kind:
        if meaning := self.meaning:
            if meaning.nets and not meaning.clusters:
                return Kind.NETS
            asked = {
                Kind.PORTS: meaning.pins,
                Kind.DIRECTION: meaning.direction,
                Kind.CLUSTERS: meaning.clusters,
            }
            kinds = [kind for kind, value in asked.items() if value] or [Kind.SIZES]
            return kinds[0] if len(kinds) == 1 else Kind.MIXED
        if not nx.is_planar(self.graph):
            return Kind.NOT_PLANAR
        return Kind.PLANAR_4 if all(degree <= 4 for _, degree in self.graph.degree) else Kind.PLANAR

    @property
    def low_degree_nodes(self) -> int:
        """The paper's k."""
        return sum(degree <= 2 for _, degree in self.graph.degree)


def simplified(source: nx.Graph[Any]) -> nx.Graph[int]:
    """Number the nodes, and drop directions, loops and parallel edges, which not every tool takes."""
    number = {node: index for index, node in enumerate(source)}
    graph: nx.Graph[int] = nx.empty_graph(len(source))
    graph.add_edges_from((number[u], number[v]) for u, v in source.edges() if u != v)
    return graph


def downward_edges(graph: nx.Graph[int]) -> list[tuple[int, int]]:
    """The edges in breadth-first order, away from a node of highest degree. They form no directed cycle."""
    edges: list[tuple[int, int]] = []
    for component in nx.connected_components(graph):
        edges += nx.edge_bfs(graph, max(component, key=lambda node: len(graph[node])))
    return edges
