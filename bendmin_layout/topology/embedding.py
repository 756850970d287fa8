# cython: wraparound=True
"""Planar embeddings of blocks, and the contraction of their chains."""

from __future__ import annotations

from collections.abc import Container, Sequence

from ..model.clock import let_others_in
from ..model.darts import Rotation
from .planarity import planar_rotation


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
            let_others_in()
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
    number = {vertex: index for index, vertex in enumerate(small.rotation)}
    parallel: dict[tuple[int, int], list[int]] = {}
    for dart, vertex in enumerate(small.tail):
        if vertex < (head := small.tail[dart ^ 1]):
            parallel.setdefault((vertex, head), []).append(dart)
    rings = planar_rotation([number[vertex] for pair in parallel for vertex in pair], len(number))
    let_others_in()
    if rings is None:
        return None
    stands_for = [side for darts in parallel.values() for side in (darts, [dart ^ 1 for dart in darts[::-1]])]
    return small.expand(
        {
            vertex: [dart for each in rings[index] for dart in stands_for[each]]
            for vertex, index in number.items()
        }
    )
