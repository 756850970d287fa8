"""Planar embeddings of blocks, and the contraction of their chains."""

from __future__ import annotations

from collections.abc import Container, Sequence

import networkx as nx

from ..model.darts import Rotation


class Contraction:
    """A connected graph with each maximal chain of degree-2 vertices as one edge.

    Vertices keep their numbers. `chains[k]` holds the original darts along the new dart ``2k``.
    The vertices in `keep` stay whatever their degree, and so does one vertex of a bare cycle.
    """

    def __init__(self, tail: Sequence[int], rotation: Rotation, keep: Container[int] = ()) -> None:
        stops = {vertex: ring for vertex, ring in rotation.items() if len(ring) != 2 or vertex in keep}
        if not stops:
            stops = dict([next(iter(rotation.items()))])
        self._original = rotation
        self.tail: list[int] = []
        self.chains: list[list[int]] = []
        self.dart_of: dict[int, int] = {}
        """The new dart that runs along each original dart."""
        dart_of = self.dart_of
        for vertex, ring in stops.items():
            for dart in ring:
                if dart in dart_of:
                    continue
                new, chain = len(self.tail), []
                while True:
                    chain.append(dart)
                    dart_of[dart], dart_of[dart ^ 1] = new, new + 1
                    head = tail[dart ^ 1]
                    if head in stops:
                        break
                    first, second = rotation[head]
                    dart = second if first == dart ^ 1 else first
                self.tail += (vertex, head)
                self.chains.append(chain)
        self.rotation: Rotation = {v: [dart_of[dart] for dart in ring] for v, ring in stops.items()}

    def first_dart(self, dart: int) -> int:
        """The original dart with which the new `dart` starts."""
        chain = self.chains[dart >> 1]
        return chain[-1] ^ 1 if dart & 1 else chain[0]

    def expand(self, rotation: Rotation) -> Rotation:
        """The rotation of the original graph for a rotation of the contracted one."""
        return self._original | {v: [self.first_dart(d) for d in ring] for v, ring in rotation.items()}


def embed_block(tail: Sequence[int], darts_at: Rotation) -> Rotation | None:
    """Some planar rotation of a biconnected multigraph, or None if it has none."""
    if all(len(ring) <= 2 for ring in darts_at.values()):
        return darts_at
    small = Contraction(tail, darts_at)
    parallel: dict[tuple[int, int], list[int]] = {}
    for dart, vertex in enumerate(small.tail):
        parallel.setdefault((vertex, small.tail[dart ^ 1]), []).append(dart)
    neighbours: dict[int, list[int]] = {vertex: [] for vertex in small.rotation}
    for vertex, other in parallel:
        neighbours[vertex].append(other)
    if any(len(others) > 2 for others in neighbours.values()):
        _, embedding = nx.check_planarity(nx.Graph(pair for pair in parallel if pair[0] < pair[1]))
        if not isinstance(embedding, nx.PlanarEmbedding):
            return None
        neighbours = {vertex: list(embedding.neighbors_cw_order(vertex)) for vertex in neighbours}
    return small.expand(
        {
            vertex: [
                dart for other in others for dart in parallel[vertex, other][:: 1 if vertex < other else -1]
            ]
            for vertex, others in neighbours.items()
        }
    )
