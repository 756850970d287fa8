"""What a connected component is made of: a core of blocks, hubs, and hanging trees."""

from __future__ import annotations

from ..model.darts import Rotation, incidence
from ..model.terms import Terms
from ..model.wiring import Wiring
from ..topology.blocks import BlockTree, find_blocks, strip_trees, tree_sizes
from ..topology.crossings.splice import add_crossings, planarize_block
from ..topology.crossings.twists import untwist
from ..topology.embedding import embed_block
from .flow.curve import FAR
from .subdivisions import place_subdivisions
from .trees.folding import LONG, long_bridges

# With more vertices, a block has too many crossings for a few twists and nodes of degree 2 to matter.
_MOST_TO_TIDY = 20_000


class Anatomy:
    tree: BlockTree
    """The blocks of the core, once `embed` has run."""

    def __init__(self, wiring: Wiring, darts_at: Rotation) -> None:
        self.wiring, self.darts_at = wiring, darts_at
        self.core, self.children = strip_trees(wiring.tail, darts_at)
        self.pendants = tree_sizes(wiring.tail, self.children)
        self.hubs = {vertex for vertex in self.core if len(darts_at[vertex]) > 4}
        self.crossings = range(wiring.node_count, FAR)
        self.crossed_blocks: set[int] = set()
        self.long_bridges: list[list[int]] = []
        self.is_tree = not any(self.core.values())

    def embed(self, terms: Terms) -> None:
        """Give each block some embedding, with crossings if it has no other."""
        wiring, blocks = self.wiring, list[Rotation]()
        for edges in find_blocks(wiring.tail, self.core):
            rotation = embed_block(wiring.tail, incidence(wiring.tail, edges))
            if rotation is None:
                self.crossed_blocks.add(len(blocks))
                rotation = self._cross(edges, terms)
            blocks.append(rotation)
        self.tree = BlockTree(blocks)
        if len(blocks) > LONG:
            self.long_bridges = long_bridges(wiring.tail, self.tree, self.hubs)

    def _cross(self, block: list[int], terms: Terms) -> Rotation:
        wiring = self.wiring
        plane, nodes = planarize_block(wiring, block, terms.rng, terms.clock)
        weights = [wiring.weight[edge] for edge in block]
        if len(plane.rotation) <= _MOST_TO_TIDY and not terms.clock.expired():
            untwist(plane, weights, terms.clock.expired)
            pendants = {
                index: self.pendants[node] for index, node in enumerate(nodes) if node in self.pendants
            }
            place_subdivisions(plane, weights, pendants)
        return add_crossings(wiring, block, plane, nodes)

    def top_down(self) -> list[tuple[int, int | None]]:
        """Each block with the cutvertex above it, if the largest block is the root."""
        root = self.tree.largest
        return [(root, None), *(step[:2] for step in self.tree.rooted_at(root))]
