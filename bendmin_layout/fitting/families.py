"""Under a direction: a parent is centred over its row of children, and children nearly in a row join one."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ..model.arrangement import Arrangement
from ..model.clock import Clock
from .axis import Axis
from .weights import WIRE, Weights
from .wires import Wires

# So many generations are packed anew, once those below them are rigid.
_MOST_ROUNDS = 6
# The gaps that one push may look at.
_WORK = 800


class _Family(NamedTuple):
    """By the variables of its nodes across the flow."""

    generation: int
    """Counted from the last."""
    parent: int
    outer: tuple[int, int]
    inner: tuple[int, int]
    """The children on either side of the parent."""


class Families:
    def __init__(
        self, arrangement: Arrangement, wires: Wires, nodes: Mapping[int, Sequence[int]], weights: Weights
    ) -> None:
        self._arrangement, self._wires, self._nodes = arrangement, wires, nodes
        self._children: dict[int, dict[int, list[int]]] = {}
        """For each node, the edges to each that follows it."""
        self._families: list[_Family] = []
        self.edges: set[int] = set()
        """Those from centred parents. To straighten one of them first would tilt its family."""
        if flow := wires.constraints.flow:
            self._axis = flow.heading & 1
            way, places = -1 if flow.heading & 2 else 1, arrangement.places
            parents: dict[int, dict[int, list[int]]] = {}
            for edge in wires.paths:
                u, v = wires.tail[2 * edge], wires.tail[2 * edge + 1]
                if flow.steps.get(edge) == 1 and way * (places[v][self._axis] - places[u][self._axis]) > 0:
                    self._children.setdefault(u, {}).setdefault(v, []).append(edge)
                    parents.setdefault(v, {}).setdefault(u, []).append(edge)
            if flow.rows and arrangement.levels:
                self._find_families(parents, way, weights)

    def __bool__(self) -> bool:
        return bool(self._families)

    def centre(self, across: Axis, clock: Clock) -> None:
        """From the last generation up, each family becomes rigid, so that equal subtrees come out alike."""
        for rounds, (_, families) in enumerate(groupby(sorted(self._families), lambda each: each.generation)):
            for _, parent, *pairs in families:
                for first, last in pairs:
                    across.weld(first, last)
                    if across.align(first, parent, (across.at(last) - across.at(first)) // 2, _WORK):
                        break
            if rounds < _MOST_ROUNDS and not clock.expired():
                across.minimise()

    def nearly_level(
        self, along: Axis, half_size: Mapping[int, Sequence[int]], gap: int
    ) -> list[tuple[int, int]]:
        """The variables of children that short edges alone would stagger, the nearest first."""
        axis, home, bars = self._axis, self._wires.constraints.home, self._arrangement.bars
        found = []
        for children in self._children.values() if not self._wires.constraints.sketch else ():
            row = sorted((along.at(self._nodes[node][axis]), node) for node in children if node not in bars)
            for (low, one), (high, other) in pairwise(row):
                pair = self._nodes[one][axis], self._nodes[other][axis]
                is_near = high - low < half_size[one][axis] + gap + half_size[other][axis]
                if is_near and home.get(one) == home.get(other) and not along.are_welded(*pair):
                    found.append((high - low, pair))
        return [pair for _, pair in sorted(found)]

    def _find_families(self, parents: Mapping[int, dict[int, list[int]]], way: int, weights: Weights) -> None:
        """A node in which a row meets again is centred too, if it has no row of its own."""
        places, across = self._arrangement.places, 1 - self._axis
        level_of = {node: index for index, level in enumerate(self._arrangement.levels) for node in level}
        generation = dict.fromkeys(places, 0)
        for node in sorted(places, key=lambda node: -way * places[node][self._axis]):
            children = self._children.get(node, {})
            generation[node] = 1 + max((generation[child] for child in children), default=0)
            kin = children if len(children) > 1 else parents.get(node, {})
            levels = {level_of.get(other) for other in kin}
            if len(kin) < 2 or len(levels) > 1 or None in levels:
                continue
            edges = [edge for each in kin.values() for edge in each]
            row = sorted(kin, key=lambda other: places[other][across])
            at = bisect([places[other][across] for other in row], places[node][across])
            if (
                0 < at < len(row)
                and places[row[at - 1]][across] < places[node][across]
                and weights.of(edges) <= WIRE
                and self._arrangement.bars.keys().isdisjoint([node, *row])
                and not any(self._wires.track_of[2 * edge + end].cell for edge in edges for end in (0, 1))
            ):
                first, last, before, after = (self._nodes[row[each]][across] for each in (0, -1, at - 1, at))
                turn = generation[node] if kin is children else len(places) + 1
                self._families.append(
                    _Family(turn, self._nodes[node][across], (first, last), (before, after))
                )
                self.edges.update(edges)
