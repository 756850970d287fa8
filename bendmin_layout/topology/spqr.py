"""The SPQ*R-tree of a plane block.

With an embedding at hand no triconnectivity search is needed: each necklace of two faces is an
S-node if it has three vertices or more, and a single tree edge otherwise.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from ..model.darts import Rotation, starting_after, trace_faces
from .embedding import Contraction
from .separation import Necklace, find_necklaces, split_ring


@dataclass(frozen=True)
class Skeleton:
    kind: Literal["S", "P", "R"]
    rotation: Rotation
    edges: list[int]


class SPQRTree:
    """An unrooted tree of skeletons, for a block that is more than a bridge.

    Skeleton edges are numbered through the whole tree. The first ones are the edges of `block`,
    that is its chains, or Q*-nodes. The others are virtual and come in `twin` pairs, which have the
    same ends and the same direction.
    """

    def __init__(self, block: Contraction) -> None:
        self.tail = list(block.tail)
        self.width = [1] * len(self.tail)
        """How many darts of the block each skeleton dart stands for."""
        self.degree = {vertex: len(ring) for vertex, ring in block.rotation.items()}
        self.twin: dict[int, int] = {}
        faces, self._face_of = trace_faces(block.rotation.values())
        self._copies = {vertex: [ring] for vertex, ring in block.rotation.items()}
        self._shared_faces: dict[tuple[int, int], dict[int, int]] = {}
        reach = max(self.degree.values())
        for necklace in find_necklaces(block.tail, block.rotation, faces, self._face_of, reach):
            if not self._halves_a_bond(necklace, block.rotation):
                self._split(necklace)
        self.skeletons: list[Skeleton] = []
        self.home: dict[int, int] = {}
        """The skeleton that holds each edge."""
        self._collect_skeletons()

    def glue(self, rotations: list[Rotation], dart: int) -> list[int]:
        """The block's darts that a skeleton dart stands for, if skeleton i has `rotations[i]`."""
        reals, pending = [], [dart]
        while pending:
            dart = pending.pop()
            if (twin := self.twin.get(dart >> 1)) is None:
                reals.append(dart)
            else:
                ring = starting_after(rotations[self.home[twin]][self.tail[dart]], 2 * twin + (dart & 1))
                pending += reversed(ring[:-1])
        return reals

    def _halves_a_bond(self, necklace: Necklace, rotation: Rotation) -> bool:
        """Whether the necklace has two edges of a P-node on each side. The P-node has to stay whole."""
        one, other = necklace.vertices[:2]
        if (one, other) not in self._shared_faces:
            at_other = {self._face_of[dart] for dart in rotation[other]}
            shared = [face for dart in rotation[one] if (face := self._face_of[dart]) in at_other]
            self._shared_faces[one, other] = {face: place for place, face in enumerate(shared)}
        place = self._shared_faces[one, other]
        return 1 < abs(place[necklace.left] - place[necklace.right]) < len(place) - 1

    def _split(self, necklace: Necklace) -> None:
        vertices = necklace.vertices
        behind, ahead = [], []
        for vertex in vertices:
            copies = self._copies[vertex]
            ring = next(r for r in copies if {necklace.left, necklace.right} <= {self._face_of[d] for d in r})
            copies.remove(ring)
            back, forth = split_ring(ring, self._face_of, necklace)
            behind.append(back)
            ahead.append(forth)
        if len(vertices) == 2:
            near = self._close_piece(necklace, ahead[0], behind[1])
            self._pair(near, self._add_edge(necklace.left, necklace.right, ahead[0], behind[1]))
            self._copies[vertices[0]].append([*behind[0], 2 * self.twin[near]])
            self._copies[vertices[1]].append([*ahead[1], 2 * self.twin[near] + 1])
            return
        for index in range(len(vertices)):
            leaving, arriving = ahead[index - 1], behind[index]
            if len(leaving) > 1:
                link = self._add_edge(necklace.left, necklace.right, leaving, arriving)
                self._pair(self._close_piece(necklace, leaving, arriving), link)
                ahead[index - 1], behind[index] = [2 * link], [2 * link + 1]
        for vertex, back, forth in zip(vertices, behind, ahead, strict=True):
            self._copies[vertex].append(back + forth)

    def _add_edge(self, left: int, right: int, leaving: list[int], arriving: list[int]) -> int:
        """A virtual edge that stands for the piece with these darts at its ends."""
        edge = len(self.tail) // 2
        self._face_of[2 * edge], self._face_of[2 * edge + 1] = left, right
        for darts in (leaving, arriving):
            self.tail.append(self.tail[darts[0]])
            self.width.append(sum(self.width[dart] for dart in darts))
        return edge

    def _close_piece(self, necklace: Necklace, leaving: list[int], arriving: list[int]) -> int:
        """Set a piece apart, with a virtual edge that stands for the rest of the block."""
        edge = self._add_edge(necklace.right, necklace.left, leaving, arriving)
        for dart, darts in ((2 * edge, leaving), (2 * edge + 1, arriving)):
            self.width[dart] = self.degree[self.tail[dart]] - self.width[dart]
            self._copies[self.tail[dart]].append([*darts, dart])
        return edge

    def _pair(self, edge: int, other: int) -> None:
        self.twin[edge], self.twin[other] = other, edge

    def _collect_skeletons(self) -> None:
        ring_of = {dart: ring for copies in self._copies.values() for ring in copies for dart in ring}
        for start in range(len(self.tail) // 2):
            if start in self.home:
                continue
            rotation: Rotation = {}
            darts = [2 * start]
            for dart in darts:
                if self.tail[dart] not in rotation:
                    rotation[self.tail[dart]] = ring_of[dart]
                    darts += [other ^ 1 for other in ring_of[dart]]
            edges = [dart >> 1 for dart in darts[1:] if not dart & 1]
            self.home.update(dict.fromkeys(edges, len(self.skeletons)))
            if len(rotation) == 2:
                self.skeletons.append(Skeleton("P", rotation, edges))
            else:
                self.skeletons.append(Skeleton("S" if len(edges) == len(rotation) else "R", rotation, edges))
