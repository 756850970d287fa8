# cython: wraparound=True
"""Contract a graph level by level, and carry a drawing along when the contractions are undone.

Clusters follow short cycles and heavy edges, so the coarse levels show the overall shape of the
graph. That shape is what moves of single nodes cannot put right later.
"""

from __future__ import annotations

import math
import random
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from .effort import Effort
from .planar_map import PlanarMap
from .reduction import Adjacency, count_edges

_LEVEL_GROWTH = 2.2  # in nodes, from one level to the next finer one
_FIRST_LEVEL_NODES = 6

_TRIANGLE_TIE = 0.5
_SQUARE_TIE = 0.25
_SQUARE_DEGREE = 32  # squares through a node with more neighbours are slow to find and say little
_NOISE = 0.3  # makes the starts differ
_HUB_DEGREE_RATIO = 4  # to the mean degree

_STEPS_PER_NEIGHBOUR = 10
_STEPS_PER_NEW_DART = 10
_STEPS_PER_SPLIT = 200


class _Contraction(NamedTuple):
    kept: int
    gone: int
    star: dict[int, int]  # the adjacency that `gone` had
    merged: dict[int, int]  # half of `kept` -> the half of `gone` to the same neighbour


class Hierarchy:
    """`adjacency` and `weights` describe the current level, at first one of at most `node_goal` nodes."""

    def __init__(
        self, adjacency: Adjacency, weights: Sequence[int], node_goal: int, rng: random.Random, effort: Effort
    ) -> None:
        self.adjacency: Adjacency = {node: dict(star) for node, star in adjacency.items()}
        self.weights = list(weights)
        self._effort = effort
        self._sizes = dict.fromkeys(adjacency, 1)
        self._contractions: list[_Contraction] = []
        self._scaffold = 2 * len(weights)  # a half of an extra edge, which joins twins while they part
        while len(self.adjacency) > node_goal:
            self._contract_twins()
            self._contract_matching(node_goal, rng)

    def draw_only_edge(self) -> PlanarMap:
        """The drawing of a level with two nodes."""
        (half,) = next(iter(self.adjacency.values())).values()
        return PlanarMap(len(self.weights) + 1, half, self.weights[half >> 1])

    def is_finest(self) -> bool:
        return not self._contractions

    def unfold(self, drawing: PlanarMap) -> None:
        """Go to the next finer level, in the graph and in its drawing."""
        node_goal = max(_FIRST_LEVEL_NODES, _LEVEL_GROWTH * len(self.adjacency))
        while self._contractions and len(self.adjacency) < node_goal:
            self._undo(self._contractions.pop(), drawing)

    def _contract_twins(self) -> None:
        """Pair up nodes that have the same neighbours and outnumber them.

        A matching takes only one of them per neighbour, so without this a star shrinks by one node a round.
        """
        classes: dict[frozenset[int], list[int]] = {}
        for node, star in self.adjacency.items():
            classes.setdefault(frozenset(star), []).append(node)
        for neighbours, twins in classes.items():
            if len(twins) > len(neighbours):
                twins.sort(key=self._sizes.__getitem__)
                for gone, kept in zip(twins[::2], twins[1::2], strict=False):
                    self._contract(kept, gone)

    def _contract_matching(self, node_goal: int, rng: random.Random) -> None:
        """Contract a greedy matching among the better half of the candidates."""
        ranked = sorted(
            (
                (self._affinity(node, other) * (1 + _NOISE * rng.random()), node, other)
                for node, other in self._candidates()
            ),
            reverse=True,
        )
        touched: set[int] = set()
        for _, gone, kept in ranked[: 1 + len(ranked) // 2]:
            if gone not in touched and kept not in touched and len(self.adjacency) > node_goal:
                touched.update((gone, kept))
                self._contract(kept, gone)

    def _candidates(self) -> list[tuple[int, int]]:
        """The edges that may be contracted, each with its end of lower degree first.

        What a hub absorbs loses its place among the hub's edges, and may have to cross half of them to
        come out again. So hubs absorb nodes only when little else is left, and never each other.
        """
        adjacency = self.adjacency
        hub_degree = _HUB_DEGREE_RATIO * 2 * count_edges(adjacency) / len(adjacency)
        edges = [
            (node, other)
            for node, star in adjacency.items()
            if len(star) < hub_degree
            for other in star
            if (len(star), node) < (len(adjacency[other]), other)
        ]
        off_hubs = [(node, other) for node, other in edges if len(adjacency[other]) < hub_degree]
        return off_hubs if 2 * len(off_hubs) >= len(adjacency) else edges

    def _affinity(self, node: int, other: int) -> float:
        """High for small neighbouring clusters that are tied by a heavy edge, triangles and squares."""
        adjacency, weights = self.adjacency, self.weights
        star, other_star = adjacency[node], adjacency[other]
        self._effort.spend(_STEPS_PER_NEIGHBOUR * (3 + len(star)))
        tie: float = weights[star[other] >> 1]
        for neighbour, half in star.items():
            if neighbour in other_star:
                tie += _TRIANGLE_TIE * min(weights[half >> 1], weights[other_star[neighbour] >> 1])
            elif neighbour != other and len(beyond := adjacency[neighbour]) <= _SQUARE_DEGREE:
                tie += _SQUARE_TIE * (len(beyond.keys() & other_star.keys()) > 1)
        # The degrees count to the power of 3/4. Unlike `pow`, square roots are the same on every machine.
        degrees = len(star) * len(other_star)
        return tie / math.sqrt(degrees * math.sqrt(degrees) * self._sizes[node] * self._sizes[other])

    def _contract(self, kept: int, gone: int) -> None:
        adjacency = self.adjacency
        star = adjacency.pop(gone)
        self._sizes[kept] += self._sizes[gone]
        merged = {}
        for neighbour, half in star.items():
            del adjacency[neighbour][gone]
            if neighbour in adjacency[kept]:
                parallel = adjacency[kept][neighbour]
                merged[parallel] = half
                self.weights[parallel >> 1] += self.weights[half >> 1]
            elif neighbour != kept:
                adjacency[kept][neighbour], adjacency[neighbour][kept] = half, half ^ 1
        self._contractions.append(_Contraction(kept, gone, star, merged))

    def _undo(self, contraction: _Contraction, drawing: PlanarMap) -> None:
        kept, gone, star, merged = contraction
        adjacency = self.adjacency
        rotation = drawing.rotation(next(iter(adjacency[kept].values())))
        adjacency[gone] = star
        for neighbour, half in star.items():
            adjacency[neighbour][gone] = half ^ 1
            if adjacency[kept].get(neighbour) == half:
                del adjacency[kept][neighbour], adjacency[neighbour][kept]
        for parallel, half in merged.items():
            self.weights[parallel >> 1] -= self.weights[half >> 1]
            drawing.set_weight(parallel, self.weights[parallel >> 1])
        leaving = merged | {half: half for half in star.values()}
        dart_count = drawing.dart_count
        link = adjacency[kept].get(gone, self._scaffold)
        _pull_apart(drawing, self.weights, rotation, leaving, link)
        if link == self._scaffold:
            drawing.erase(link)
        else:
            drawing.set_weight(link, self.weights[link >> 1])
        new_darts = drawing.dart_count - dart_count
        self._effort.spend(
            _STEPS_PER_SPLIT + _STEPS_PER_NEIGHBOUR * len(rotation) + _STEPS_PER_NEW_DART * new_darts
        )


def _pull_apart(
    drawing: PlanarMap, weights: list[int], rotation: list[int], leaving: dict[int, int], link: int
) -> None:
    """Split a node in two, joined by `link`, changing the drawing only close to it.

    `leaving` maps a half of `rotation` to the half that the new node takes from it: itself, or one
    bundled with it. These go round the old node, each the cheaper way, to the best corner.
    """
    staying_weights = [0 if leaving.get(half) == half else weights[half >> 1] for half in rotation]
    before = [0, *accumulate(staying_weights)]
    total = before[-1]
    movers = [(index, leaving[half]) for index, half in enumerate(rotation) if half in leaving]

    def detours(corner: int, index: int) -> tuple[int, int]:
        """The weight crossed on the clockwise and the counter-clockwise way to before `corner`."""
        clockwise = before[index] - before[corner] + (total if index < corner else 0)
        return clockwise, total - clockwise - staying_weights[index]

    corner = min(
        (index + side for index, _ in movers for side in (0, 1)),
        key=lambda corner: sum(weights[half >> 1] * min(detours(corner, index)) for index, half in movers),
        default=0,
    )
    staying: list[int] = []
    after_corner: list[int] = []
    before_corner: list[tuple[int, int]] = []  # each with the number of staying halves it need not pass
    for index in [*range(corner, len(rotation)), *range(corner)]:
        half = rotation[index]
        mover = leaving.get(half)
        clockwise, counter_clockwise = detours(corner, index)
        goes_clockwise = clockwise <= counter_clockwise and not before_corner
        if mover is not None and goes_clockwise:
            if mover != half:
                drawing.draw_alongside(mover ^ 1, weights[mover >> 1], half ^ 1)
            for passed in reversed(staying):
                drawing.twist(passed, mover)
            after_corner.append(mover)
        if mover != half:
            staying.append(half)
        if mover is not None and not goes_clockwise:
            if mover != half:
                drawing.draw_alongside(mover, weights[mover >> 1], half)
            before_corner.append((mover, len(staying)))
    for mover, behind in reversed(before_corner):
        for passed in staying[behind:]:
            drawing.twist(mover, passed)
    moved = [mover for mover, _ in before_corner] + after_corner
    drawing.split_node(link, staying[-1] if staying else -1, moved[-1] if moved else -1)
