"""Theorem 2: the fewest bends of a connected planar 4-graph, over all rootings of its block-cut tree."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from ...model.clock import Clock
from ...topology.blocks import BlockTree
from ..plan import Plan, first_plan
from .block import ExactBlock

# Stands for any number of bends that is too high to be of use.
_HOPELESS = 1 << 40


def reflex_vertices(tree: BlockTree, block: int) -> set[int]:
    """The cutvertices where the block has two edges, and shares the vertex with another such block."""
    return {
        vertex
        for vertex, ring in tree.blocks[block].items()
        if len(ring) == 2
        and any(other != block and not tree.is_bridge(other) for other in tree.blocks_at.get(vertex, ()))
    }


class ExactSearch:
    """The search for a drawing with fewer bends than `cutoff`.

    Every block but the root *hangs* from the cutvertex above it, which has to be on its outer face
    with room to spare. The root is *free*. A block's cost depends on nothing but that cutvertex, so
    a change of root only touches the blocks on the way.

    The search may be interrupted: `lower_bound` and `best` are right at any time.
    """

    def __init__(
        self,
        tail: Sequence[int],
        weight: Sequence[int],
        tree: BlockTree,
        floors: Sequence[int],
        cutoff: int,
        clock: Clock,
        report: Callable[[int | None, int], None],
    ) -> None:
        self._tail, self._weight, self._tree = tail, weight, tree
        self._clock, self._report, self._cutoff = clock, report, cutoff
        self._floors = list(floors)
        self._floor_sum = sum(floors)
        self._solvers: dict[int, ExactBlock] = {}
        self._hanging: dict[tuple[int, int], Plan | None] = {}
        self._free: dict[int, Callable[[], Plan]] = {}
        self._best_root: int | None = None
        self._is_complete = False

    @property
    def lower_bound(self) -> int:
        return self._cutoff if self._is_complete else min(self._floor_sum, self._cutoff)

    def best(self) -> tuple[int, dict[int, Plan]] | None:
        """The root and the plans of the best drawing found."""
        root = self._best_root
        if root is None:
            return None
        plans = {root: self._free[root]()}
        for block, vertex, _ in self._tree.rooted_at(root):
            plan = self._hanging[block, vertex]
            assert plan is not None
            plans[block] = plan
        return root, plans

    def run(self) -> None:
        root = self._tree.largest
        order = self._tree.rooted_at(root)
        base = {block: self._hang(block, vertex) for block, vertex, _ in order}
        # The largest block comes first: it is where an unfinished search gains most.
        others = sum(base.values())
        base[root] = self._solve_free(root, _HOPELESS, others)
        saving = {root: 0}
        for block, _, _ in order:
            saving[block] = base[block] - self._solve_free(block, base[block], _HOPELESS)
        self._try_other_roots(order, base, saving)
        self._is_complete = True

    def _try_other_roots(
        self, order: list[tuple[int, int, int]], base: dict[int, int], saving: dict[int, int]
    ) -> None:
        """Move the root down the tree, wherever the savings that lie ahead could pay for it."""
        ahead = dict.fromkeys(base, 0)
        for block, _, parent in reversed(order):
            ahead[parent] = max(ahead[parent], saving[block] + ahead[block])
        # The total with each block as the root, that block's own bends left out.
        rest = {self._tree.largest: sum(base.values()) - base[self._tree.largest]}
        for block, vertex, parent in order:
            if parent not in rest:
                continue
            free = base[block] - saving[block]
            without_parent = rest[parent] - base[block]
            if without_parent + base[parent] - saving[parent] + free - ahead[block] >= self._cutoff:
                continue
            rest[block] = without_parent + self._hang(parent, vertex)
            if not self._tree.is_bridge(block) and rest[block] + free < self._cutoff:
                self._accept(block, rest[block] + free)

    def _accept(self, root: int, total: int) -> None:
        self._best_root, self._cutoff = root, total
        self._report(total, self.lower_bound)

    def _ceiling(self, block: int) -> int:
        return self._cutoff - self._floor_sum + self._floors[block]

    def _solver(self, block: int) -> ExactBlock:
        if block not in self._solvers:
            self._solvers[block] = ExactBlock(
                self._tail,
                self._weight,
                self._tree.blocks[block],
                reflex_vertices(self._tree, block),
                self._clock,
                partial(self._ceiling, block),
            )
        return self._solvers[block]

    def _hang(self, block: int, vertex: int) -> int:
        if (block, vertex) not in self._hanging:
            self._clock.check()
            if self._tree.is_bridge(block):
                plan: Plan | None = first_plan(self._tail, self._tree.blocks[block], vertex)
            elif self._floor_sum >= self._cutoff:
                plan = None
            else:
                plan = self._solver(block).hanging(vertex, self._ceiling(block))
            self._hanging[block, vertex] = plan
            if (found := plan) is not None:
                self._free.setdefault(block, lambda: found)
        plan = self._hanging[block, vertex]
        return _HOPELESS if plan is None else plan.bends

    def _solve_free(self, block: int, known: int, others: int) -> int:
        """The block's minimum as a root, given a drawing with `known` bends and the others' total."""

        def found(bends: int, make_plan: Callable[[], Plan]) -> None:
            nonlocal known
            known, self._free[block] = bends, make_plan
            if others + bends < self._cutoff:
                self._accept(block, others + bends)

        ceiling = self._ceiling(block)
        if self._floors[block] < min(known, ceiling):
            self._solver(block).free(min(known, ceiling), self._floors[block], found)
            self._floor_sum += min(known, ceiling) - self._floors[block]
            self._floors[block] = min(known, ceiling)
            self._report(None, self.lower_bound)
        return known
