"""Theorem 1 and Lemma 8: the fewest bends of one block, over all of its embeddings."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from ...model.clock import Clock, StepClock
from ...model.darts import Rotation
from ...topology.embedding import Contraction
from ...topology.spqr import SPQRTree
from ..plan import Plan
from .parallel import Parallel
from .rigid import Rigid
from .series import Series
from .spirality import FULL_TURN, Choice, Table, chain_table, chain_turns


def patience(clock: Clock, rotation: Rotation) -> Clock:
    """A clock that stops the solver where it starts to branch out of hand. It needs 2 steps a dart."""
    return StepClock(clock, 1000 + 5 * sum(map(len, rotation.values())))


class _Root(NamedTuple):
    """The top of a drawing, from which the tables give the rest."""

    bends: int
    skeleton: int
    choice: Choice
    outer: int


class ExactBlock:
    """The spirality tables of a plane block of degree at most 4, computed when first needed.

    There is one table for each directed edge of the SPQ*R-tree, shared by all outer faces.

    The vertices in `reflex` have degree 2 here and need an angle of 270 degrees, for another block.
    `ceiling` gives a number of bends that is too high to be of use. It must never rise.
    """

    def __init__(
        self,
        tail: Sequence[int],
        weight: Sequence[int],
        rotation: Rotation,
        reflex: Collection[int],
        clock: Clock,
        ceiling: Callable[[], int],
    ) -> None:
        self._tail, self._rotation, self._reflex = tail, rotation, reflex
        self._clock, self._ceiling = clock, ceiling
        self._block = Contraction(tail, rotation)
        self._inner = [[tail[dart] for dart in chain[1:]] for chain in self._block.chains]
        self._weight = [min(weight[dart >> 1] for dart in chain) for chain in self._block.chains]
        self._chain_table = cache(chain_table)
        self._behind: dict[int, Table] = {}
        """For each skeleton edge, the table of the component that it stands for."""
        self._nodes: dict[int, Series | Parallel | Rigid] = {}
        self._is_cycle = len(self._inner) == 1
        if not self._is_cycle:
            self._tree = SPQRTree(self._block)
            for chain, vertices in enumerate(self._inner):
                self._behind[chain] = self._table_of(chain, vertices)

    def free(self, cutoff: int, floor: int, found: Callable[[int, Callable[[], Plan]], None]) -> None:
        """Report ever better drawings below `cutoff`, with any outer face. The last is a minimum.

        `floor` is a known lower bound. Plans are costly, so `found` gets a function that makes one.
        """
        if self._is_cycle:
            plan = self._cycle_plan(None)
            if plan.bends < cutoff:
                found(plan.bends, lambda: plan)
            return
        for root in self._improving_roots(cutoff):
            found(root.bends, partial(self._plan, root))
            if root.bends <= floor:
                return

    def minimum(self, floor: int) -> Plan:
        """A drawing with the fewest bends, with any outer face."""
        found: list[Callable[[], Plan]] = []
        self.free(self._ceiling(), floor, lambda _, make_plan: found.append(make_plan))
        return found[-1]()

    def hanging(self, vertex: int, cutoff: int) -> Plan | None:
        """A minimum below `cutoff` with room for the parent block outside `vertex` (Lemma 8).

        The outer angle there is 270 degrees if the vertex is in `reflex`, and else 180 or more.
        """
        if self._is_cycle:
            plan = self._cycle_plan(vertex)
            return plan if plan.bends < cutoff else None
        if len(self._rotation[vertex]) == 3:
            skeleton = next(
                index
                for index, node in enumerate(self._tree.skeletons)
                if len(node.rotation.get(vertex, ())) == 3
            )
            roots = list(self._roots_in(skeleton, cutoff, flat_at=vertex))
            return self._plan(roots[-1]) if roots else None
        return self._hanging_from_chain(vertex, cutoff)

    def _improving_roots(self, cutoff: int) -> Iterator[_Root]:
        """Try the faces of every P- and R-skeleton, which are all faces, as the outer one."""
        tree = self._tree
        start = max(
            (index for index, skeleton in enumerate(tree.skeletons) if skeleton.kind != "S"),
            key=lambda index: len(tree.skeletons[index].edges),
        )
        entries: list[int | None] = [None]
        while entries:
            entry = entries.pop()
            skeleton = start if entry is None else tree.home[entry]
            if entry is not None and not self._is_below(entry, cutoff):
                continue
            for root in self._roots_in(skeleton, cutoff):
                cutoff = root.bends
                yield root
            entries += [tree.twin[e] for e in tree.skeletons[skeleton].edges if e in tree.twin and e != entry]

    def _is_below(self, edge: int, cutoff: int) -> bool:
        """Whether the component behind a virtual edge can do with less than `cutoff` bends."""
        twin = self._tree.twin[edge]
        node = self._node(self._tree.home[twin])
        if isinstance(node, Rigid) and not node.is_below(twin, cutoff):
            return False
        self._compute([edge])
        return min(self._behind[edge].costs) < cutoff

    def _roots_in(self, skeleton: int, cutoff: int, flat_at: int | None = None) -> Iterator[_Root]:
        node = self._node(skeleton)
        if not isinstance(node, Series):
            self._compute(self._tree.skeletons[skeleton].edges)
            for bends, choice, outer in node.roots(cutoff, flat_at):
                yield _Root(bends, skeleton, choice, outer)

    def _hanging_from_chain(self, vertex: int, cutoff: int) -> Plan | None:
        """Lemma 6: the chain through `vertex` and the rest of the block differ by a full turn."""
        chain = self._block.dart_of[self._rotation[vertex][0]] >> 1
        skeleton = self._tree.home[chain]
        self._compute([edge for edge in self._tree.skeletons[skeleton].edges if edge != chain])
        rest = self._node(skeleton).table(chain)
        own = self._table_of(chain, [other for other in self._inner[chain] if other != vertex])
        reach = rest.reach + own.reach + 2 * FULL_TURN
        bends, _, spirality, turn = min(
            (rest(s + FULL_TURN) + own(s - 2 * turn), abs(s), s, turn)
            for s in range(-reach + (reach & 1), reach, 2)
            for turn in self._outer_turns(vertex)
        )
        if bends >= cutoff:
            return None
        choice = self._choose(chain, spirality + FULL_TURN, rest(spirality + FULL_TURN))
        choice.spirality[chain] = spirality
        plan = self._plan(_Root(bends, skeleton, choice, 2 * chain), {vertex: turn})
        plan.outer = self._block.chains[chain][self._inner[chain].index(vertex) + 1]
        return plan

    def _cycle_plan(self, vertex: int | None) -> Plan:
        """The outer face is on the left of the chain, which so turns right four times."""
        darts = self._block.chains[0]
        vertices = [self._tail[dart] for dart in darts]
        table = self._table_of(0, [other for other in vertices if other != vertex])
        fixed = {}
        if vertex is not None:
            fixed[vertex] = min(self._outer_turns(vertex), key=lambda turn: table(FULL_TURN + 2 * turn))
        bends = table(FULL_TURN + 2 * sum(fixed.values()))
        outer = darts[0 if vertex is None else vertices.index(vertex)]
        return Plan(self._rotation, outer, self._chain_angles(darts, -4, fixed), bends)

    def _outer_turns(self, vertex: int) -> tuple[int, ...]:
        return (-1,) if vertex in self._reflex else (-1, 0)

    def _table_of(self, chain: int, vertices: list[int]) -> Table:
        reflex = sum(vertex in self._reflex for vertex in vertices)
        return self._chain_table(len(vertices) - reflex, reflex, self._weight[chain])

    def _node(self, index: int) -> Series | Parallel | Rigid:
        if index not in self._nodes:
            skeleton = self._tree.skeletons[index]
            if skeleton.kind == "S":
                self._nodes[index] = Series(skeleton, self._behind)
            elif skeleton.kind == "P":
                self._nodes[index] = Parallel(self._tree, skeleton, self._behind)
            else:
                self._nodes[index] = Rigid(self._tree, skeleton, self._behind, self._clock, self._ceiling)
        return self._nodes[index]

    def _compute(self, edges: list[int]) -> None:
        """Make the tables behind these edges known, children first."""
        tree, behind = self._tree, self._behind
        missing = [edge for edge in edges if edge not in behind]
        for edge in missing:
            twin = tree.twin[edge]
            missing += [e for e in tree.skeletons[tree.home[twin]].edges if e != twin and e not in behind]
        for edge in reversed(missing):
            self._clock.check()
            behind[edge] = self._node(tree.home[tree.twin[edge]]).table(tree.twin[edge])

    def _choose(self, edge: int, spirality: int, bends: int) -> Choice:
        node = self._node(self._tree.home[edge])
        return (
            node.choose(edge, spirality, bends) if isinstance(node, Rigid) else node.choose(edge, spirality)
        )

    def _plan(self, root: _Root, fixed_turns: dict[int, int] | None = None) -> Plan:
        """Hand the spiralities down from the root, and glue the skeletons."""
        tree, block = self._tree, self._block
        choices = {root.skeleton: root.choice}
        angles = {dart: 1 for ring in self._rotation.values() for dart in ring}
        pending = [(root.skeleton, -1)]
        for skeleton, parent in pending:
            for edge, spirality in choices[skeleton].spirality.items():
                if edge not in tree.twin:
                    angles |= self._chain_angles(block.chains[edge][1:], spirality // 2, fixed_turns or {})
                elif edge != parent:
                    twin = tree.twin[edge]
                    choices[tree.home[twin]] = self._choose(twin, spirality, self._behind[edge](spirality))
                    pending.append((tree.home[twin], twin))
        rotations = [choices[index].rotation for index in range(len(choices))]
        glued: Rotation = {}
        for choice in choices.values():
            for vertex, ring in choice.rotation.items():
                if vertex not in glued:
                    glued[vertex] = [real for dart in ring for real in tree.glue(rotations, dart)]
            for flat in choice.flats:
                angles[block.first_dart(tree.glue(rotations, flat)[-1])] = 2
        outer = block.first_dart(tree.glue(rotations, root.outer)[-1])
        return Plan(block.expand(glued), outer, angles, root.bends)

    def _chain_angles(self, darts: list[int], turns: int, fixed: dict[int, int]) -> dict[int, int]:
        """Both angles at the tail of each dart, for a walk along them that turns left `turns` times."""
        vertices = [self._tail[dart] for dart in darts]
        turn_at = {vertex: fixed[vertex] for vertex in vertices if vertex in fixed}
        others = [vertex for vertex in vertices if vertex not in fixed]
        chosen = chain_turns([vertex in self._reflex for vertex in others], turns - sum(turn_at.values()))
        turn_at.update(zip(others, chosen, strict=True))
        return {
            corner: 2 - turn_at[vertex] if corner == dart else 2 + turn_at[vertex]
            for vertex, dart in zip(vertices, darts, strict=True)
            for corner in self._rotation[vertex]
        }
