"""The rows that choose the embedding of a block, along its SPQ*R-tree.

A skeleton hands two flanks up to its parent, and closes its other faces itself. A flag mirrors it,
with all that lies below. A P-node of four edges or more has a flag for each pair of neighbours.
"""

from __future__ import annotations

from collections.abc import Container, Hashable, Mapping, Sequence
from typing import NamedTuple

from ...model.darts import Rotation, mirrored, starting_after, trace_faces
from ...topology.embedding import Contraction
from ...topology.spqr import SPQRTree
from .faces import Faces, Flank
from .program import ONE, ZERO, Choice, Program, Solution, Sum, total


class BlockShape(NamedTuple):
    """What a solution says of a block."""

    rotation: Rotation
    forks: dict[int, int]
    outer: int
    corner_darts: Mapping[int, Mapping[int, int]]
    """At each cutvertex, the dart of each possible corner that exists."""


class _Place(NamedTuple):
    """The corner of a skeleton between a dart and the next."""

    skeleton: int
    dart: int
    following: int


class FreeBlock:
    """All shapes of a block that is more than a bridge, in all embeddings."""

    def __init__(
        self,
        program: Program,
        graph: Contraction,
        weight: Sequence[int],
        faces: Faces,
        cutvertices: Container[int],
    ) -> None:
        self._program, self._graph, self._weight, self._faces = program, graph, weight, faces
        self._cutvertices = cutvertices
        # Finding the tree takes this many steps, which the clock cannot interrupt.
        program.reserve(sum(len(ring) ** 2 for ring in graph.rotation.values()))
        self._tree = tree = SPQRTree(graph)
        self._flanks: dict[int, Flank] = {}
        self._flips: dict[int, Sum] = {}
        self._successors: dict[int, dict[tuple[int, int], Sum]] = {}
        self._outer: list[tuple[Sum, _Place]] = []
        self._places: dict[int, list[_Place]] = {vertex: [] for vertex in graph.rotation}
        for chain in range(len(graph.chains)):
            self._flanks[2 * chain], self._flanks[2 * chain + 1] = faces.add_chain(chain)
        skeletons = tree.skeletons
        root = max(range(len(skeletons)), key=lambda i: (skeletons[i].kind != "S", len(skeletons[i].edges)))
        self._order: list[tuple[int, int | None]] = [(root, None)]
        """Each skeleton with its edge to the parent, parents first."""
        for index, up in self._order:
            below = [tree.twin[edge] for edge in skeletons[index].edges if edge in tree.twin and edge != up]
            self._order += [(tree.home[edge], edge) for edge in below]
        for index, up in reversed(self._order):
            if skeletons[index].kind == "P" and len(skeletons[index].edges) > 3:
                self._add_bond(index, up)
            else:
                self._add_rigid(index, up)
        if skeletons[root].kind == "S":
            # A cycle with its other face outside is a mirror image.
            program.equal(self._outer[0][0], ONE)
        faces.finish()

    def read(self, solution: Solution) -> BlockShape:
        tree, graph = self._tree, self._graph
        is_mirrored: dict[int, bool] = {}
        for index, up in self._order:
            above = up is not None and is_mirrored[tree.home[tree.twin[up]]]
            is_mirrored[index] = above != bool(self._flips.get(index, ZERO).at(solution))
        rotations = [self._read_rotation(index, solution) for index in range(len(tree.skeletons))]
        rotations = [mirrored(each) if is_mirrored[index] else each for index, each in enumerate(rotations)]
        glued: Rotation = {}
        for rotation in rotations:
            for vertex, ring in rotation.items():
                if vertex not in glued:
                    glued[vertex] = [real for dart in ring for real in tree.glue(rotations, dart)]

        def dart_at(place: _Place) -> int:
            dart = place.following if is_mirrored[place.skeleton] else place.dart
            return graph.first_dart(tree.glue(rotations, dart)[-1])

        forks = {
            graph.first_dart(dart): -turn if is_mirrored[tree.home[dart >> 1]] else turn
            for dart, turn in self._faces.read_forks(solution).items()
        }
        corner_darts = {
            vertex: {
                index: dart_at(places[index])
                for index, corner in enumerate(self._faces.corners[vertex])
                if corner.exists.at(solution)
            }
            for vertex, places in self._places.items()
            if vertex in self._cutvertices
        }
        outer = next(dart_at(place) for is_outer, place in self._outer if is_outer.at(solution))
        return BlockShape(graph.expand(glued), forks, outer, corner_darts)

    def _read_rotation(self, index: int, solution: Solution) -> Rotation:
        if index not in self._successors:
            return self._tree.skeletons[index].rotation
        after = dict(pair for pair, flag in self._successors[index].items() if flag.at(solution))
        ring = [next(iter(after))]
        while len(ring) < len(after):
            ring.append(after[ring[-1]])
        return {
            self._tree.tail[ring[0]]: ring,
            self._tree.tail[ring[0] ^ 1]: [dart ^ 1 for dart in ring[::-1]],
        }

    def _add_rigid(self, index: int, up: int | None) -> None:
        """A skeleton that has one embedding, but for its mirror image."""
        skeleton, handed = self._tree.skeletons[index], {}
        for walk in trace_faces(skeleton.rotation.values())[0]:
            back = next((dart for dart in walk if dart >> 1 == up), None)
            if back is None:
                self._add_face(index, walk, [self._flanks[dart] for dart in walk], ONE)
            else:
                walk = starting_after(walk, back)[:-1]
                handed[back ^ 1] = self._join(
                    index, walk, [self._flanks[dart] for dart in walk], walk[1:], ONE
                )
        if up is None:
            return
        one, other = handed[2 * up], handed[2 * up + 1]
        # A series is mirrored by mirroring its parts.
        if skeleton.kind != "S":
            flip = self._flips[index] = self._program.flag(Choice.EMBEDDING)
            one_kept, one_moved = self._split(one, [ONE - flip, flip])
            other_kept, other_moved = self._split(other, [ONE - flip, flip])
            one, other = (
                _either([one_kept, other_moved.backwards()]),
                _either([other_kept, one_moved.backwards()]),
            )
        self._flanks[2 * self._tree.twin[up]], self._flanks[2 * self._tree.twin[up] + 1] = one, other

    def _add_bond(self, index: int, up: int | None) -> None:
        """A P-node, with its edges in any cyclic order."""
        ring = next(iter(self._tree.skeletons[index].rotation.values()))
        first = next((dart for dart in ring if dart >> 1 == up), ring[0])
        flags = self._successors[index] = self._add_cycle(starting_after(ring, first)[:-1], first)
        parts: dict[tuple[tuple[int, int], int], Flank] = {}
        for dart in ring:
            for end in (0, 1):
                pairs = [pair for pair in flags if pair[end] == dart]
                choices = [flags[pair] for pair in pairs]
                self._program.equal(total(choices), ONE)
                if dart >> 1 != up:
                    shares = self._split(self._flanks[dart ^ end], choices)
                    parts.update({(pair, end): share for pair, share in zip(pairs, shares, strict=True)})
        for pair, flag in flags.items():
            if up not in (pair[0] >> 1, pair[1] >> 1):
                self._add_face(index, [pair[0], pair[1] ^ 1], [parts[pair, 0], parts[pair, 1]], flag)
        if up is not None:
            for end in (0, 1):
                outermost = [parts[pair, end] for pair in flags if pair[1 - end] == first]
                self._flanks[2 * self._tree.twin[up] + (first & 1 ^ end)] = _either(outermost)

    def _add_cycle(self, darts: list[int], first: int) -> dict[tuple[int, int], Sum]:
        """A flag for each dart and each that may follow it. Chains that are alike keep their order."""
        program = self._program
        kinds: dict[Hashable, list[int]] = {}
        for dart in darts:
            kinds.setdefault(self._kind_of(dart), []).append(dart)
        program.reserve(len(darts) ** 2 - sum(len(alike) ** 2 for alike in kinds.values()))
        pairs = []
        for alike in kinds.values():
            pairs += [(first, alike[0]), *zip(alike, [*alike[1:], first], strict=True)]
            pairs += [
                (dart, other)
                for others in kinds.values()
                if others is not alike
                for dart in alike
                for other in others
            ]
        if len(kinds) == 1:
            return dict.fromkeys(pairs, ONE)
        flags = {pair: program.flag(Choice.EMBEDDING) for pair in pairs}
        # Ranks rise along the order, so that it is one cycle (Miller, Tucker and Zemlin).
        rank = {dart: program.variable(1, len(darts)) for dart in darts}
        for (dart, following), flag in flags.items():
            if first not in (dart, following):
                program.at_most(rank[dart] + ONE, rank[following] + len(darts) * (ONE - flag))
        return flags

    def _kind_of(self, dart: int) -> Hashable:
        if dart >> 1 in self._tree.twin:
            return dart
        weights = [self._weight[each >> 1] for each in self._graph.chains[dart >> 1]]
        return tuple(weights[::-1] if dart & 1 else weights)

    def _add_face(self, index: int, walk: list[int], flanks: list[Flank], exists: Sum) -> None:
        whole = self._join(index, walk, flanks, [*walk[1:], walk[0]], exists)
        self._outer.append((self._faces.close(whole, exists), _Place(index, walk[0], walk[-1] ^ 1)))

    def _join(
        self, index: int, walk: list[int], flanks: list[Flank], leaving: list[int], exists: Sum
    ) -> Flank:
        tail = self._tree.tail
        for before, dart in zip(walk, leaving, strict=False):
            self._places[tail[dart]].append(_Place(index, dart, before ^ 1))
        return self._faces.join(flanks, [tail[dart] for dart in leaving], exists)[0]

    def _split(self, flank: Flank, choices: list[Sum]) -> list[Flank]:
        return [
            Flank(*parts)
            for parts in zip(*(self._program.split(each, choices) for each in flank), strict=True)
        ]


def _either(shares: list[Flank]) -> Flank:
    """The flank that is one of these, while the others are 0."""
    return Flank(
        *(
            total(parts).within(min(part.low for part in parts), max(part.high for part in parts))
            for parts in zip(*shares, strict=True)
        )
    )
