"""The rows that make a shape: what turns the edges, the corners and the faces have."""

from __future__ import annotations

from collections.abc import Container, Sequence
from typing import NamedTuple

from ...model.draft import LEFT, RIGHT
from ...topology.embedding import Contraction
from .program import ONE, ZERO, Choice, Program, Solution, Sum, total


class Flank(NamedTuple):
    """A stretch of the walk around a face, which lies on its left.

    A fork that turns away from the face counts as part of the corner that it closes.
    """

    turns: Sum
    """Left turns less right turns, at the vertices."""
    convex: Sum
    """Bends to the left."""
    reflex: Sum
    """Bends to the right."""
    anchors: Sum
    """Corners from which the block hangs."""
    first_fork: Sum
    last_fork: Sum
    """Whether the edge at that end forks away from the face."""

    def backwards(self) -> Flank:
        """The same stretch in the mirror image."""
        return self._replace(first_fork=self.last_fork, last_fork=self.first_fork)


class Corner(NamedTuple):
    """A corner that a block may have. All is 0 unless it `exists`."""

    exists: Sum
    middles: Sum
    """How many of the vertex's four middles lie inside."""
    angle: Sum
    is_anchor: Sum
    """Whether the block hangs from this corner, which is then on its outer face."""


class Faces:
    """The shape of one plane graph, whose faces the caller puts together from flanks.

    Its vertices are those of `graph`. No chain takes more than `spare` bends besides its forks.
    """

    def __init__(
        self,
        program: Program,
        graph: Contraction,
        weight: Sequence[int],
        hubs: Container[int],
        cutvertices: Container[int],
        spare: int,
    ) -> None:
        self._program, self._graph, self._weight = program, graph, weight
        self._hubs, self._cutvertices, self._spare = hubs, cutvertices, spare
        self.corners: dict[int, list[Corner]] = {vertex: [] for vertex in graph.rotation}
        self._outer: list[Sum] = []
        self._forks = {
            dart: self._add_fork(dart)
            for vertex, ring in graph.rotation.items()
            if vertex in hubs
            for dart in ring
        }

    def forks_at(self, vertex: int) -> Sum:
        ring = self._graph.rotation[vertex]
        return total(flag for dart in ring if dart in self._forks for flag in self._forks[dart].values())

    def read_forks(self, solution: Solution) -> dict[int, int]:
        """Which way each forking dart turns."""
        return {
            dart: turn
            for dart, flags in self._forks.items()
            for turn, flag in flags.items()
            if flag.at(solution)
        }

    def add_chain(self, index: int) -> tuple[Flank, Flank]:
        """The flanks along a chain's two darts."""
        program, chain = self._program, self._graph.chains[index]
        lightest = min(self._weight[dart >> 1] for dart in chain)
        turns = program.variable(1 - len(chain), len(chain) - 1)
        left, right = (program.variable(0, self._spare // lightest, lightest, Choice.COUNT) for _ in range(2))
        there, back = (self._forks.get(2 * index + end, _NO_FORK) for end in (0, 1))
        return (
            Flank(turns, left + there[LEFT] + back[RIGHT], right, ZERO, there[RIGHT], back[LEFT]),
            Flank(-1 * turns, right + back[LEFT] + there[RIGHT], left, ZERO, back[RIGHT], there[LEFT]),
        )

    def add_fixed_edge(self, index: int, turns: Sequence[int]) -> tuple[Flank, Flank]:
        """The flanks along an edge that has these bends, and no hub at its ends."""
        self._program.add_cost(self._weight[self._graph.chains[index][0] >> 1] * len(turns))
        straight = Flank(*[ZERO] * len(Flank._fields))
        return straight._replace(turns=sum(turns) * ONE), straight._replace(turns=-sum(turns) * ONE)

    def join(
        self, flanks: Sequence[Flank], vertices: Sequence[int], exists: Sum = ONE
    ) -> tuple[Flank, list[Corner]]:
        """One flank from several, and its new corners at the `vertices`, each after a flank.

        With as many vertices as flanks, the walk is closed.
        """
        following = [*flanks[1:], flanks[0]]
        corners = [
            self._add_corner(vertex, before.last_fork + after.first_fork, exists)
            for vertex, before, after in zip(vertices, flanks, following, strict=False)
        ]
        turns = [(exists - corner.middles).within(1 - corner.middles.high, 1) for corner in corners]
        whole = Flank(
            total([*(flank.turns for flank in flanks), *turns]),
            total(flank.convex for flank in flanks),
            total(flank.reflex for flank in flanks),
            total([*(flank.anchors for flank in flanks), *(corner.is_anchor for corner in corners)]),
            flanks[0].first_fork,
            flanks[-1].last_fork,
        )
        return whole._replace(
            reflex=whole.reflex.within(0, min(whole.reflex.high, self._spare)),
            anchors=whole.anchors.within(0, min(whole.anchors.high, 1)),
        ), corners

    def close(self, walk: Flank, exists: Sum = ONE) -> Sum:
        """Make a closed walk a face, which turns by 4 or by -4. Returns whether it is the outer one."""
        program = self._program
        is_outer = program.flag(Choice.OUTER_FACE)
        is_inner = exists - is_outer
        self._outer.append(is_outer)
        program.equal(walk.turns + walk.convex - walk.reflex, 4 * (is_inner - is_outer))
        if exists is not ONE:
            program.at_most(is_outer, exists)
        if walk.anchors.high:
            program.at_most(walk.anchors, is_outer)
        # These follow from the equation for whole numbers. They keep a fraction of the outer face
        # from standing in for a bend.
        if walk.turns.high < 4:
            program.at_most((4 - walk.turns.high) * is_inner, walk.convex)
        if walk.turns.low > -4:
            program.at_most((4 + walk.turns.low) * is_outer, walk.reflex)
        return is_outer

    def finish(self) -> None:
        """One face is the outer one. Each middle of a vertex has an edge or lies in a corner."""
        self._program.equal(total(self._outer), ONE)
        for vertex, ring in self._graph.rotation.items():
            if len(ring) != 4 or vertex in self._hubs:
                middles = total(corner.middles for corner in self.corners[vertex])
                self._program.equal(middles, (4 - len(ring)) * ONE + self.forks_at(vertex))

    def _add_fork(self, dart: int) -> dict[int, Sum]:
        cost = self._weight[self._graph.first_dart(dart) >> 1]
        flags = {turn: self._program.flag(Choice.FORK, cost) for turn in (LEFT, RIGHT)}
        self._program.at_most(total(flags.values()), ONE)
        return flags

    def _add_corner(self, vertex: int, forks: Sum, exists: Sum) -> Corner:
        program, is_hub, is_cut = self._program, vertex in self._hubs, vertex in self._cutvertices
        most = 4 if is_hub else 4 - len(self._graph.rotation[vertex])
        middles = program.variable(0, most, choice=Choice.COUNT if is_cut else None)
        if most and exists is not ONE:
            program.at_most(middles, most * exists)
        angle = (exists + middles - forks).within(0, min(most + 1, 4))
        if is_hub:
            program.at_most(ZERO, angle)
        corner = Corner(exists, middles, angle, program.flag(Choice.NESTING) if is_cut else ZERO)
        self.corners[vertex].append(corner)
        return corner


_NO_FORK = {LEFT: ZERO, RIGHT: ZERO}
