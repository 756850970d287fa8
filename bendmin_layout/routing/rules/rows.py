"""Equal things look equal: twins and siblings stand in rows, and equal subtrees are drawn alike.

*Twins* have the same parents and children. *Siblings* have one parent, the same. Both share their cluster.
"""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...model.compass import STEPS
from ...model.constraints import Constraints, Flow
from .. import prices
from .precedence import Precedence
from .relations import Relation, across, before, is_wired, level
from .unions import joined

# A longer row may wrap.
_LONGEST, _LONGEST_OF_STRANGERS = 40, 6


class _Shape(NamedTuple):
    """It is the same for equal subtrees."""

    height: int
    number: int


class Rows:
    def __init__(
        self,
        tail: Sequence[int],
        node_count: int,
        constraints: Constraints,
        flow: Flow,
        precedence: Precedence,
    ) -> None:
        self._tail, self._constraints, self._flow, self._precedence = tail, constraints, flow, precedence
        self._parents: list[dict[int, int]] = [{} for _ in range(node_count)]
        """For each parent of a node, the dart that leads from it."""
        self._children: list[dict[int, int]] = [{} for _ in range(node_count)]
        for edge, steps in flow.steps.items():
            if steps and (u := tail[2 * edge]) != (v := tail[2 * edge + 1]):
                self._parents[v].setdefault(u, 2 * edge)
                self._children[u].setdefault(v, 2 * edge + 1)
        self._level_of = {node: nodes[0] for nodes in precedence.levels for node in nodes}
        self._is_ordered = {node for pair in precedence.beside for node in pair}
        """By a level, or by pins."""
        linked = (
            joined(zip(tail[::2], tail[1::2], strict=True)) if constraints.groups else [range(node_count)]
        )
        self._component = {node: nodes[0] for nodes in linked for node in nodes}
        """Only in clusters can a part have several. A node with no edge has none."""
        kinds: dict[Hashable, list[int]] = {}
        for node in range(node_count):
            darts = (self._parents[node] or self._children[node]).values()
            if any(is_wired(dart >> 1, constraints) for dart in darts):
                self._is_ordered.add(node)
            elif darts or node in constraints.home:
                kinds.setdefault(self._kind(node), []).append(node)
        self.rows = [sorted(row, key=self._rank) for row in kinds.values() if 1 < len(row) <= _LONGEST]

    def relations(self) -> Iterator[Relation]:
        heading, sketch = self._flow.heading, self._constraints.sketch
        places = sketch.places if sketch else {}
        for row in self.rows:
            for u, v in pairwise(row):
                if not sketch and self._is_ordered.isdisjoint((u, v)):
                    yield before(u, v, across(heading), prices.ROW_ORDER)
                # A sketch keeps only the rows that it has.
                if len({places[each][heading & 1] for each in (u, v) if each in places}) < 2:
                    yield level(u, v, heading & 1, prices.OFF_ROW)
        if not sketch:
            yield from self._of_equal_subtrees()
            yield from self._of_common_children()

    def darts_that_make_rows(self) -> Iterator[int]:
        """Those to the parent of siblings, and to the parents and children of twins."""
        for row in self.rows:
            are_twins = self._children[row[0]].keys() == self._children[row[-1]].keys()
            for node in () if self._constraints.bars.issuperset(row) else row:
                yield from (dart ^ 1 for dart in self._parents[node].values())
                if are_twins and self._children[node].keys() == self._children[row[0]].keys():
                    yield from (dart ^ 1 for dart in self._children[node].values())

    def written_order(self, nodes: Sequence[int]) -> Iterator[Relation]:
        """For the sources and the clusters of one part. If nothing joins two, they stand side by side."""
        constraints, heading = self._constraints, self._flow.heading
        sources: dict[int | None, list[int]] = {}
        firsts: dict[int | None, dict[int, int]] = {}
        for node in nodes:
            if not (self._parents[node] or node in self._is_ordered):
                sources.setdefault(constraints.home.get(node), []).append(node)
            for group in constraints.groups_around(node):
                first = firsts.setdefault(constraints.groups[group].parent, {})
                if group not in first or (self._parents[first[group]] and not self._parents[node]):
                    first[group] = node
        for row in (*sources.values(), *([*each.values()] for each in firsts.values())):
            for u, v in pairwise(row):
                are_strangers = self._component.get(u, u) != self._component.get(v, v)
                if are_strangers and len(row) <= _LONGEST_OF_STRANGERS:
                    yield before(u, v, across(heading), prices.ROW_ORDER)
                    yield level(u, v, heading & 1, prices.OFF_ROW / 2)
                else:
                    yield before(u, v, across(heading), prices.WRITTEN_ORDER, is_kept=False)

    def _kind(self, node: int) -> Hashable:
        steps, parents = self._precedence.steps, self._parents[node]
        above = frozenset((parent, steps.get((parent, node))) for parent in parents)
        below = (
            None
            if len(parents) == 1
            else frozenset((child, steps.get((node, child))) for child in self._children[node])
        )
        return self._constraints.home.get(node), self._level_of.get(node), above, below

    def _rank(self, node: int) -> tuple[float, ...]:
        """By the port at the first parent, or else at the first child, and then by the edge."""
        darts = self._parents[node] or self._children[node]
        if not darts:
            return 0, 0, node
        dart, (dx, dy) = darts[min(darts)], STEPS[across(self._flow.heading)]
        sides, cell = self._constraints.sides(dart), self._constraints.cell(dart)
        flank = sum(STEPS[side][0] * dx + STEPS[side][1] * dy for side in sides)
        offset = dx * (cell[0] + cell[2]) + dy * (cell[1] + cell[3]) if cell else 0
        # The edges of one flank nest: the one from furthest along the flow stays nearest to the node.
        if cell and flank:
            dx, dy = STEPS[self._flow.heading]
            offset = -flank * (dx * (cell[0] + cell[2]) + dy * (cell[1] + cell[3]))
        return flank, offset, dart

    def _of_equal_subtrees(self) -> Iterator[Relation]:
        row_under = self._rows_of_all_children()
        shapes = self._shapes(row_under)
        in_nets = {edge for net in self._constraints.nets if len(net.edges) > 1 for edge in net.edges}
        for parent, row in row_under.items():
            kinds = [shapes[child] for child in row]
            darts = self._children[parent].values()
            if len(row) > 1 and (kinds == kinds[::-1] or all(dart >> 1 in in_nets for dart in darts)):
                yield from self._centred(parent, row, darts)
            cousins = [(u, v) for u, v in pairwise(row) if shapes[u].height == shapes[v].height]
            for u, v in cousins:
                if u in row_under and v in row_under:
                    ours, theirs = row_under[u], row_under[v]
                    yield level(ours[-1], theirs[0], self._flow.heading & 1, prices.OFF_ROW / 2)
                    cousins += (
                        zip(ours, theirs, strict=True) if shapes[u] == shapes[v] else [(ours[-1], theirs[0])]
                    )

    def _of_common_children(self) -> Iterator[Relation]:
        """The only child of a row is centred too, if it has no other parent."""
        for row in self.rows:
            for child in self._children[row[0]]:
                if self._parents[child].keys() == set(row) and all(len(self._children[v]) == 1 for v in row):
                    yield from self._centred(child, row, self._parents[child].values())

    def _centred(self, node: int, row: list[int], darts: Collection[int]) -> Iterator[Relation]:
        """The darts lead from the row to the node. Ports or a main path say better where that goes."""
        constraints, heading, middle = self._constraints, across(self._flow.heading), len(row) // 2
        wishes = {(constraints.pins.get(dart ^ 1), constraints.weights.get(dart >> 1)) for dart in darts}
        sides, cell = constraints.sides(min(darts) ^ 1), constraints.cell(min(darts) ^ 1)
        is_lopsided = (heading in sides) != (heading ^ 2 in sides) or bool(
            cell and sum(cell[heading & 1 :: 2])
        )
        if len(wishes) > 1 or is_lopsided or any(map(constraints.cell, darts)):
            return
        if len(row) & 1:
            yield level(node, row[middle], heading & 1, prices.OFF_CENTRE)
        else:
            yield before(row[middle - 1], node, heading, 2 * prices.OFF_CENTRE)
            yield before(node, row[middle], heading, 2 * prices.OFF_CENTRE)

    def _rows_of_all_children(self) -> dict[int, list[int]]:
        """For the nodes whose children are all one row of siblings further on, or an only child."""
        found = {}
        only = ([*children] for children in self._children if len(children) == 1)
        for row in (*self.rows, *only):
            if len(self._parents[row[0]]) == 1:
                (parent,) = self._parents[row[0]]
                if len(self._children[parent]) == len(row) and (parent, row[0]) in self._precedence.steps:
                    found[parent] = row
        return found

    def _shapes(self, row_under: dict[int, list[int]]) -> dict[int, _Shape]:
        """For these nodes and their children."""
        below = {child for row in row_under.values() for child in row}
        top_down = [node for node in row_under if node not in below]
        for node in top_down:
            top_down += row_under.get(node, ())
        numbers: dict[Hashable, int] = {}
        shapes: dict[int, _Shape] = {}
        for node in reversed(top_down):
            parts = tuple(shapes[child] for child in row_under.get(node, ()))
            number = numbers.setdefault(parts or frozenset(self._children[node]), len(numbers))
            shapes[node] = _Shape(1 + max(parts).height if parts else 0, number)
        return shapes
