# cython: wraparound=True
"""Lemma 1: the fewest bends for one embedding, by Tamassia's flow.

Flow is left turns, of which an inner face needs 4 and the outer face -4. Every corner starts as a
right angle, worth one turn; a vertex takes a turn back for each right angle that it adds to a
corner. A chain passes turns from one face to the other, at its vertices or with bends.

At a hub, a vertex of degree above 4, a corner can close to 0 if one of its two edges forks. The
network cannot stop an edge from forking both ways at once, or a corner from closing twice, so
`solve` repairs that. With a hub, the result is therefore a shape and no lower bound.
"""

from __future__ import annotations

import random
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from itertools import pairwise

from ...model.clock import let_others_in
from ...model.darts import Rotation, trace_faces
from ...model.draft import LEFT, RIGHT, Draft
from ...model.flat import Dice
from ...model.request import FixedShape
from ...topology.embedding import Contraction
from .balance import balance_chains
from .curve import FAR, UNIT, Curve, pinned
from .min_cost import Flow

# More than twice the small costs of the largest graph, and FAR bends still fit 64 bits.
_BEND = 1 << 30
# Among shapes with equally few bends, these small costs choose the readable one.
_TURN_AT_VERTEX = 1
_FORK = 4
_SECOND_BEND = 3
# A tree on the outer face earns one for each vertex, up to this many.
_TREE_OUTSIDE = 8
# A tear can move on from edge to edge. After so many repairs, its hub forks to the right only.
_MOST_REPAIRS = 6
# A shake changes this share of the small costs, and keeps the rest of what earlier shakes found.
_SHAKEN = 0.3

_NO_FORK = pinned(0)
_TWICE = Curve((0, 2), (0,))
_WIDEN_AT = tuple(Curve((0, 4), (cost,)) for cost in range(3))
_AROUND_A_MIDDLE = Curve((1, 4), (0,))


class ShapeNetwork:
    """The flow network of a connected plane graph with at least one edge.

    `pendants` has the edges at each vertex that are left out of `rotation` and will be added later,
    as the sizes of what hangs on them, largest first. At a hub each costs a bend unless it gets a
    side of its own, and `bends` includes that.

    If `forks` is given, just these darts fork, each its way, and the shape has the fewest bends for that.
    """

    def __init__(
        self,
        tail: Sequence[int],
        weight: Sequence[int],
        rotation: Rotation,
        outer: int,
        pendants: Mapping[int, Sequence[int]],
        fixed: FixedShape | None = None,
        forks: Mapping[int, int] | None = None,
    ) -> None:
        self._tail, self._weight, self._rotation, self.outer = tail, weight, rotation, outer
        self._fixed = fixed = fixed or FixedShape()
        hubs = {vertex for vertex, ring in rotation.items() if len(ring) + len(pendants.get(vertex, ())) > 4}
        hubs.update(tail[dart] for dart in forks or ())
        self._given_forks = forks
        self._graph = graph = Contraction(tail, rotation, hubs | fixed.vertices(tail))
        faces, self._face_of = trace_faces(graph.rotation.values())
        let_others_in()
        self._offset = sum(weight[edge] * len(turns) for edge, turns in fixed.turns.items())
        self._flow = Flow([len(walk) - 4 for walk in faces])
        self._flow.add_supply(self._face(outer), 8)
        self._widening: dict[int, int] = {}
        self._fork_arcs: dict[int, dict[int, int]] = {LEFT: {}, RIGHT: {}}
        self._wide_closings: dict[int, int] = {}
        self._add_chains()
        for vertex, ring in graph.rotation.items():
            if len(ring) != 4 or vertex in hubs or fixed.angles:
                self._add_vertex(ring, pendants.get(vertex, ()), vertex in hubs)

    @property
    def bends(self) -> int:
        return self._offset + (self._flow.value + _BEND // 2) // _BEND

    def solve(self, cutoff: int = FAR) -> bool:
        """Find a shape. False if there is none, or it would not have less than `cutoff` bends."""
        flow, most = self._flow, (max(0, min(cutoff, FAR)) - self._offset) * _BEND - _BEND // 2 - 1
        left, right = self._fork_arcs[LEFT], self._fork_arcs[RIGHT]
        repairs = 0
        while flow.solve(most):
            torn = [dart for dart, arc in left.items() if flow.units(arc) and flow.units(right[dart])]
            inverted = [
                arc
                for arc, widening in self._wide_closings.items()
                if flow.units(arc) > 1 + flow.units(widening)
            ]
            if not torn and not inverted:
                return True
            for arc in inverted:
                flow.set_curve(arc, UNIT)
            # Forks to the right alone can draw any hub, so this never leads to a dead end.
            if (repairs := repairs + 1) > _MOST_REPAIRS:
                hubs = {self._graph.tail[dart] for dart in torn}
                torn = [dart for hub in hubs for dart in self._graph.rotation[hub]]
            for dart in torn:
                flow.set_curve(left[dart], _NO_FORK)
        return False

    def with_outer(self, outer: int) -> ShapeNetwork:
        """A copy with another outer face, which `solve` reaches by a warm restart."""
        twin = ShapeNetwork.__new__(ShapeNetwork)
        twin._tail, twin._weight, twin._rotation = self._tail, self._weight, self._rotation
        twin._fixed, twin._given_forks, twin._offset = self._fixed, self._given_forks, self._offset
        twin._graph, twin._face_of, twin._widening = self._graph, self._face_of, self._widening
        twin._fork_arcs, twin._wide_closings = self._fork_arcs, self._wide_closings
        twin.outer, twin._flow = outer, self._flow.copy()
        twin._flow.add_supply(self._face(self.outer), -8)
        twin._flow.add_supply(self._face(outer), 8)
        return twin

    def shaken(self, rng: random.Random) -> ShapeNetwork | None:
        """A copy that breaks the ties between equally bent shapes in another way, unless it is the same."""
        twin, dice = self.with_outer(self.outer), Dice(rng.getrandbits(31))
        for arcs in self._fork_arcs.values():
            for dart, arc in arcs.items():
                if dice.fraction() < _SHAKEN and self._flow.curves[arc] is not _NO_FORK:
                    twin._flow.set_curve(arc, self._fork_curve(dart, _FORK + dice.below(5) - 2))
        for arc, chain in enumerate(self._graph.chains):
            if dice.fraction() < _SHAKEN and chain[0] >> 1 not in self._fixed.turns:
                on_bend, on_vertex = divmod(dice.below(9), 3)
                curve = _chain_curve(
                    len(chain), self._bend_cost(chain) + on_bend, _TURN_AT_VERTEX + on_vertex - 1
                )
                twin._flow.set_curve(arc, curve)
        for arc in self._widening.values():
            if dice.fraction() < _SHAKEN and self._flow.curves[arc] in _WIDEN_AT:
                twin._flow.set_curve(arc, _WIDEN_AT[dice.below(3)])
        return twin if twin.solve() and twin._flow.differs_from(self._flow) else None

    def draft(self) -> Draft:
        """The solved shape. A side's forks may still lack their middle: see `write_sides`."""
        graph, flow = self._graph, self._flow
        draft = Draft(dict(self._rotation), self.outer)
        for ring in graph.rotation.values():
            for dart in ring:
                widening = flow.units(self._widening[dart]) if dart in self._widening else 0
                draft.angles[graph.first_dart(dart)] = 1 + widening
        for index, chain in enumerate(graph.chains):
            if (flow.units(index) or len(chain) > 1) and chain[0] >> 1 not in self._fixed.turns:
                self._spread_turns(draft, chain, flow.units(index))
        draft.turns.update(self._fixed.turns)
        let_others_in()
        forks = self._given_forks or {
            graph.first_dart(dart): turn
            for turn, arcs in self._fork_arcs.items()
            for dart, arc in arcs.items()
            if flow.units(arc)
        }
        for dart, turn in forks.items():
            draft.add_fork(dart, turn)
        for vertex in {self._tail[dart] for dart in forks}:
            ring = self._rotation[vertex]
            for dart, following in pairwise([*ring, ring[0]]):
                draft.angles[dart] -= (forks.get(dart) == RIGHT) + (forks.get(following) == LEFT)
        if loose := [
            chain for arc, chain in enumerate(graph.chains) if 0 < abs(flow.units(arc)) < len(chain) - 1
        ]:
            face_of = {dart: self._face_of[new] for dart, new in graph.dart_of.items()}
            balance_chains(draft, self._tail, loose, face_of)
        return draft

    def _face(self, dart: int) -> int:
        return self._face_of[self._graph.dart_of[dart]]

    def _add_chains(self) -> None:
        for index, chain in enumerate(self._graph.chains):
            if chain[0] >> 1 in self._fixed.turns:
                curve = pinned(sum(self._fixed.turns[chain[0] >> 1]) * (-1 if chain[0] & 1 else 1))
            else:
                curve = _chain_curve(len(chain), self._bend_cost(chain), _TURN_AT_VERTEX)
            self._flow.add_arc(self._face_of[2 * index + 1], self._face_of[2 * index], curve)

    def _bend_cost(self, chain: list[int]) -> int:
        if len(chain) == 1:
            return _BEND * self._weight[chain[0] >> 1]
        return _BEND * min([self._weight[dart >> 1] for dart in chain])

    def _fork_curve(self, dart: int, surcharge: int) -> Curve:
        return _once(self._weight[self._graph.first_dart(dart) >> 1] * _BEND + surcharge)

    def _add_vertex(self, ring: list[int], pendants: Sequence[int], is_hub: bool) -> None:
        flow, face_of, graph = self._flow, self._face_of, self._graph
        let_others_in()
        vertex = collector = flow.add_node(len(ring) - 4)
        if is_hub and pendants:
            # Each right angle added to a corner is a free side, which saves a pendant its bend.
            collector, saved = flow.add_node(0), min(len(pendants), 4)
            flow.add_arc(collector, vertex, Curve((0, saved, 5), (-_BEND, 0), -_BEND * saved))
            self._offset += len(pendants)
        outer = self._face(self.outer)
        for dart in ring:
            if self._fixed.angles and graph.first_dart(dart) in self._fixed.angles:
                curve = pinned(self._fixed.angles[graph.first_dart(dart)] - 1)
            elif pendants and face_of[dart] == outer:
                curve = _widen_for(tuple(min(size, _TREE_OUTSIDE) for size in pendants[:3]))
            else:
                curve = _WIDEN_AT[0]
            self._widening[dart] = flow.add_arc(face_of[dart], collector, curve)
        if is_hub and self._given_forks is not None:
            self._pin_forks(vertex, ring, self._given_forks)
        elif is_hub and len(ring) > 1:
            self._offer_forks(vertex, ring, bool(pendants))

    def _offer_forks(self, vertex: int, ring: list[int], has_pendants: bool) -> None:
        flow = self._flow
        for dart, following in pairwise([*ring, ring[0]]):
            corner = flow.add_node(0)
            # Both edges of a corner can fork if a pendant takes the middle between them.
            closing = flow.add_arc(vertex, corner, _TWICE if has_pendants else UNIT)
            if has_pendants:
                self._wide_closings[closing] = self._widening[dart]
            self._offer_fork(corner, dart, RIGHT, dart ^ 1)
            self._offer_fork(corner, following, LEFT, following)

    def _offer_fork(self, corner: int, dart: int, turn: int, side: int) -> None:
        self._fork_arcs[turn][dart] = self._flow.add_arc(
            corner, self._face_of[side], self._fork_curve(dart, _FORK)
        )

    def _pin_forks(self, vertex: int, ring: list[int], forks: Mapping[int, int]) -> None:
        flow, graph = self._flow, self._graph
        for dart, following in pairwise([*ring, ring[0]]):
            turn = forks.get(graph.first_dart(dart))
            if turn is not None:
                self._offset += self._weight[graph.first_dart(dart) >> 1]
                flow.add_arc(vertex, self._face_of[dart if turn == LEFT else dart ^ 1], pinned(1))
            if turn == RIGHT and forks.get(graph.first_dart(following)) == LEFT:
                flow.set_curve(self._widening[dart], _AROUND_A_MIDDLE)

    def _spread_turns(self, draft: Draft, chain: list[int], turns: int) -> None:
        """Turn at evenly spaced vertices of the chain, and bend only when they are used up."""
        turn, count = (LEFT if turns > 0 else RIGHT), min(abs(turns), len(chain) - 1)
        turning = {(2 * index * len(chain) + count + 1) // (2 * count + 2) for index in range(1, count + 1)}
        draft.turn_along(chain, turning, turn)
        if bends := abs(turns) - count:
            lightest = min([self._weight[dart >> 1] for dart in chain])
            darts = [dart for dart in chain if self._weight[dart >> 1] == lightest]
            for index in range(bends):
                dart = darts[(2 * index + 1) * len(darts) // (2 * bends)]
                draft.turns[dart >> 1] = (*draft.turns.get(dart >> 1, ()), -turn if dart & 1 else turn)


@lru_cache(maxsize=1024)
def _chain_curve(edges: int, bend: int, turn_at_vertex: int) -> Curve:
    breaks = [edges - 1, 2 * edges - 1, FAR]
    slopes = [turn_at_vertex, bend, bend + _SECOND_BEND]
    if edges == 1:
        del breaks[0], slopes[0]
    return Curve([-x for x in reversed(breaks)] + [0, *breaks], [-s for s in reversed(slopes)] + slopes)


@cache
def _widen_for(rewards: tuple[int, ...]) -> Curve:
    return Curve((*range(len(rewards) + 1), 4), (*(-reward for reward in rewards), 0), -sum(rewards))


@lru_cache(maxsize=64)
def _once(cost: int) -> Curve:
    return Curve((0, 1), (cost,))
