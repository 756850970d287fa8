"""The integer program for all drawings of a planar component."""

from __future__ import annotations

from collections.abc import Sequence

from ...model.draft import LEFT
from ...topology.embedding import Contraction
from ..anatomy import Anatomy
from ..flow.tamassia import ShapeNetwork
from .embeddings import BlockShape, FreeBlock
from .faces import Corner, Faces
from .floor import find_hubs, fork_floor
from .nesting import Nesting, assemble
from .program import ONE, ZERO, Choice, Program, Solution, Sum, total


class _Bridge:
    """It has one corner at each end, and no bend but its forks."""

    def __init__(
        self, program: Program, rotation: dict[int, list[int]], weight: Sequence[int], hubs: set[int]
    ) -> None:
        self._rotation = rotation
        self.forks = {
            v: program.flag(Choice.FORK, weight[dart >> 1]) if v in hubs else ZERO
            for v, (dart,) in rotation.items()
        }
        self.corners = {
            v: [Corner(ONE, 3 * ONE + fork, 4 * ONE, program.flag(Choice.NESTING))]
            for v, fork in self.forks.items()
        }
        program.at_most(total(corner.is_anchor for (corner,) in self.corners.values()), ONE)

    def read(self, solution: Solution) -> BlockShape:
        darts = {vertex: dart for vertex, (dart,) in self._rotation.items()}
        forks = {dart: LEFT for vertex, dart in darts.items() if self.forks[vertex].at(solution)}
        return BlockShape(
            self._rotation, forks, min(darts.values()), {v: {0: dart} for v, dart in darts.items()}
        )


class FreeShapes:
    """Fills `program`. Its minimum is the component's, if that is `most_bends` or less."""

    def __init__(self, anatomy: Anatomy, program: Program, most_bends: int) -> None:
        self._anatomy = anatomy
        wiring, tree = anatomy.wiring, anatomy.tree
        hubs = find_hubs(wiring.weight, anatomy.darts_at)
        spare = most_bends - fork_floor(wiring.weight, anatomy.darts_at)
        stops = hubs.union(tree.blocks_at)
        self._blocks: list[FreeBlock | _Bridge] = []
        corners = []
        forks: dict[int, list[Sum]] = {vertex: [] for vertex in anatomy.core if vertex in hubs}
        for index, rotation in enumerate(tree.blocks):
            if tree.is_bridge(index):
                bridge = _Bridge(program, rotation, wiring.weight, hubs)
                self._blocks.append(bridge)
                corners.append(bridge.corners)
                own = bridge.forks
            else:
                graph = Contraction(wiring.tail, rotation, stops)
                faces = Faces(program, graph, wiring.weight, hubs, tree.blocks_at, spare)
                self._blocks.append(FreeBlock(program, graph, wiring.weight, faces, tree.blocks_at))
                corners.append(faces.corners)
                own = {vertex: faces.forks_at(vertex) for vertex in graph.rotation}
            for vertex in own:
                if vertex in hubs:
                    forks[vertex].append(own[vertex])
        self._nestings = {
            vertex: Nesting(program, {block: corners[block][vertex] for block in blocks}, vertex in hubs)
            for vertex, blocks in tree.blocks_at.items()
        }
        for vertex, flags in forks.items():
            # Hanging trees take the middles that are left, and fork otherwise.
            weights = sorted(
                (wiring.weight[dart >> 1] for dart in anatomy.children.get(vertex, ())), reverse=True
            )
            flags += [
                program.variable(int(rank >= 4), 1, weight, Choice.COUNT)
                for rank, weight in enumerate(weights)
            ]
            program.at_most((len(anatomy.darts_at[vertex]) - 4) * ONE, total(flags))
        in_trees = {vertex: darts for vertex, darts in anatomy.darts_at.items() if vertex not in anatomy.core}
        program.add_cost(fork_floor(wiring.weight, in_trees))

    def read(self, solution: Solution) -> ShapeNetwork:
        """A network with the solution's embedding and forks. It has a shape with no more bends."""
        wiring = self._anatomy.wiring
        shapes = [block.read(solution) for block in self._blocks]
        placed = [
            (guest, shapes[guest].corner_darts[vertex][anchor], shapes[host].corner_darts[vertex][corner])
            for vertex, nesting in self._nestings.items()
            for (guest, anchor), (host, corner) in nesting.read(solution)
        ]
        rotation, forks, outer = assemble(shapes, wiring.tail, placed)
        return ShapeNetwork(wiring.tail, wiring.weight, rotation, outer, self._anatomy.pendants, forks=forks)
