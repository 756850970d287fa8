# cython: wraparound=True
"""Components, hanging trees, blocks and the block-cut tree of a multigraph."""

from __future__ import annotations

from collections.abc import Sequence

from ..model.clock import let_others_in
from ..model.darts import Rotation


def find_components(tail: Sequence[int], vertex_count: int) -> list[Rotation]:
    """The darts at each vertex of each connected component."""
    darts_at: list[list[int]] = [[] for _ in range(vertex_count)]
    for dart, vertex in enumerate(tail):
        darts_at[vertex].append(dart)
    seen = [False] * vertex_count
    components = []
    for start in range(vertex_count):
        if not seen[start]:
            seen[start] = True
            members = [start]
            for vertex in members:
                for dart in darts_at[vertex]:
                    head = tail[dart ^ 1]
                    if not seen[head]:
                        seen[head] = True
                        members.append(head)
            components.append({vertex: darts_at[vertex] for vertex in members})
    return components


def strip_trees(tail: Sequence[int], darts_at: Rotation) -> tuple[Rotation, Rotation]:
    """Split a connected graph into its 2-core and the trees that hang from it.

    The second result holds each vertex's darts to its children, and lists children before their
    parents. The core of a tree is its centre alone.
    """
    degree = {vertex: len(ring) for vertex, ring in darts_at.items()}
    leaves = [vertex for vertex, count in degree.items() if count == 1]
    below: Rotation = {}
    hanging: Rotation = {}
    for leaf in leaves:
        let_others_in()
        if degree[leaf] == 0:
            break
        del degree[leaf]
        dart = next(d for d in darts_at[leaf] if tail[d ^ 1] in degree)
        parent = tail[dart ^ 1]
        hanging[leaf] = below.pop(leaf, [])
        below.setdefault(parent, []).append(dart ^ 1)
        degree[parent] -= 1
        if degree[parent] == 1:
            leaves.append(parent)
    core = {vertex: [d for d in darts_at[vertex] if tail[d ^ 1] in degree] for vertex in degree}
    return core, hanging | below


def tree_sizes(tail: Sequence[int], children: Rotation) -> dict[int, list[int]]:
    """For each vertex in `children`, the number of vertices below each child, largest first."""
    sizes: dict[int, list[int]] = {}
    for vertex, darts in children.items():
        sizes[vertex] = sorted([1 + sum(sizes[tail[dart ^ 1]]) for dart in darts], reverse=True)
    return sizes


def find_blocks(tail: Sequence[int], darts_at: Rotation) -> list[list[int]]:
    """The edges of each block. A bridge is a block, and so is a loop.

    This is Hopcroft and Tarjan's search on darts. NetworkX's cannot tell parallel edges apart.
    """
    root = next(iter(darts_at))
    depth, low = {root: 0}, [0]
    blocks: list[list[int]] = []
    pending: list[int] = []
    path = [(root, -1, 0, iter(darts_at[root]))]
    while path:
        let_others_in()
        vertex, entry, mark, darts = path[-1]
        here = len(path) - 1
        for dart in darts:
            head = tail[dart ^ 1]
            if head not in depth:
                depth[head] = here + 1
                low.append(here + 1)
                path.append((head, dart, len(pending), iter(darts_at[head])))
                pending.append(dart >> 1)
                break
            if head == vertex:
                if not dart & 1:
                    blocks.append([dart >> 1])
            elif depth[head] < here and dart ^ 1 != entry:
                pending.append(dart >> 1)
                low[here] = min(low[here], depth[head])
        else:
            path.pop()
            reach = low.pop()
            if path and reach >= here - 1:
                blocks.append(pending[mark:])
                del pending[mark:]
            elif path:
                low[-1] = min(low[-1], reach)
    return blocks


class BlockTree:
    """The block-cut tree of a graph with a cycle. Each of its `blocks` is a rotation."""

    def __init__(self, blocks: list[Rotation]) -> None:
        self.blocks = blocks
        containing: dict[int, list[int]] = {}
        for index, block in enumerate(blocks):
            for vertex in block:
                containing.setdefault(vertex, []).append(index)
        self.blocks_at = {vertex: found for vertex, found in containing.items() if len(found) > 1}
        self.largest = max(
            (index for index in range(len(blocks)) if not self.is_bridge(index)),
            key=lambda index: sum(map(len, blocks[index].values())),
        )

    def is_bridge(self, block: int) -> bool:
        return len(next(iter(self.blocks[block].values()))) == 1

    def rooted_at(self, root: int) -> list[tuple[int, int, int]]:
        """Every other block as (block, cutvertex above it, parent block), parents first."""
        order = [(root, -1, -1)]
        for block, entry, _ in order:
            for vertex in self.blocks[block]:
                if vertex != entry and vertex in self.blocks_at:
                    order += [(child, vertex, block) for child in self.blocks_at[vertex] if child != block]
        return order[1:]
