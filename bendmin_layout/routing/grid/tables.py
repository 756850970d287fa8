"""The rules for one part of a graph, as flat arrays. `rules.tabulate` fills them in.

A *wire* is an edge, or a net's way from its root to one of its other ends. Wire ``w`` has the darts ``2w``
and ``2w + 1``. A side is the heading that leads out of it, and a set of sides has a bit for each.
An array ``first_x`` holds where the entries of each item start in the array of all ``x``.
"""

from __future__ import annotations

from array import array
from typing import TypeAlias

from ...model.flat import ints
from ..prices import ASKEW

Floats: TypeAlias = "array[float]"

# The order on the axis that parts two nodes less counts this much, so that they do not swap for nothing.
_MINOR_AXIS = 0.05


def floats(count: int, value: float = 0) -> Floats:
    return array("d", [value]) * count


class Tables:
    def __init__(self, nodes: int, wires: int, groups: int) -> None:
        self.node_count, self.wire_count, self.group_count = nodes, wires, groups
        self.bend = self.crossing = 0.0
        self.coincidence = 0.0
        """The price of two crossings in one cell, where a wire crosses others that still run together."""
        self.step = floats(2)
        """The price of a wire's length from line to line, along each axis."""
        self.page = floats(3)
        """The price of a line of the drawing's width and of its height, and the share of the lesser sum."""
        self.may_mirror = ints(2)
        self.flow_axis = -1

        self.tail = ints(2 * wires)
        self.first_dart, self.darts = ints(nodes + 1), ints(2 * wires)
        self.sides = ints(2 * wires)
        self.back = ints(2 * wires, -1)
        """The heading that each dart must not take."""
        self.facing = ints(2 * wires, -1)
        """The side that a dart should take, if its node is in a row."""
        self.weight = floats(wires, 1)
        self.is_labelled = ints(wires)
        self.crowding = floats(2 * nodes)
        """For each node and axis, the price of two wires that leave one side along that axis."""

        self.cell = ints(2 * wires, -1)
        """It is the same for darts with the same cell."""
        self.cell_spans = floats(8 * wires)
        """For each dart and axis, where its cell starts and ends."""
        self.track = ints(2 * wires)
        """It is the same for darts that leave a side as one: at one cell, or at the root of a net."""
        self.is_plain = ints(nodes, 1)
        """Whether a node has no cell and no net, so that its tracks can take any order."""

        self.net_start, self.net_end = ints(wires), ints(wires)
        """The range of the wires of a wire's net. A wire in no net is alone in it."""
        self.is_in_net = ints(wires)

        self.bar_axis = ints(nodes, -1)
        self.may_turn_bar = ints(nodes)
        self.tap_sides = ints(2 * wires)
        """The sides by which a dart may run within its bar, to leave it further on at no price."""

        self.home, self.parent = ints(nodes, -1), ints(groups, -1)
        self.group_start, self.group_end = ints(groups), ints(groups)
        """The range of a group's nodes. A parent comes before its children."""
        self.title_side = ints(groups, -1)

        self.first_relation, self.related, self.relation_axis = ints(nodes + 1), ints(0), ints(0)
        self.relation_prices = floats(0)
        """For each relation, what its node pays for lying below the related one, level, and above it."""

        self.sketched = ints(0)
        """The nodes of the sketch from left to right. Each is compared with the `sketch_reach` next ones."""
        self.sketch_rank, self.sketch_places = ints(nodes, -1), floats(2 * nodes)
        self.sketch_reach = 0
        self.sketch_weight = 0.0
        self.sketch_orders = ints(0)
        """Few orders that imply most of the sketch's: for each the lower node, the higher, and the axis."""

    def degree(self, node: int) -> int:
        return self.first_dart[node + 1] - self.first_dart[node]

    def holds(self, group: int, node: int) -> bool:
        return group < 0 or self.group_start[group] <= node < self.group_end[group]

    def side_price(self, dart: int, side: int) -> float:
        return 0 if self.facing[dart] < 0 or self.facing[dart] == side else ASKEW

    def flank(self, dart: int, other: int, axis: int) -> int:
        """1 if the other dart's cell lies beyond this one's on the axis, -1 if before it, and else 0."""
        if self.cell[dart] < 0 or self.cell[other] < 0 or self.cell[dart] == self.cell[other]:
            return 0
        spans, ours, theirs = self.cell_spans, 4 * dart + 2 * axis, 4 * other + 2 * axis
        is_beyond = spans[theirs] + spans[theirs + 1] > 2 * spans[ours + 1]
        is_before = spans[ours] + spans[ours + 1] > 2 * spans[theirs + 1]
        return 0 if is_beyond == is_before else 1 if is_beyond else -1

    def first_compared(self, node: int) -> int:
        """In `sketched`, for a node of the sketch."""
        return max(0, self.sketch_rank[node] - self.sketch_reach)

    def end_of_compared(self, node: int) -> int:
        return min(len(self.sketched), self.sketch_rank[node] + self.sketch_reach + 1)

    def sketched_order(self, node: int, other: int, axis: int) -> float:
        """The price of swapping two nodes of the sketch. It is positive if the first belongs above."""
        along = self.sketch_places[2 * node + axis] - self.sketch_places[2 * other + axis]
        across = self.sketch_places[2 * node + 1 - axis] - self.sketch_places[2 * other + 1 - axis]
        if not along:
            return 0
        is_major = abs(along) > abs(across) or (abs(along) == abs(across) and not axis)
        price = self.sketch_weight if is_major else self.sketch_weight * _MINOR_AXIS
        return price if along > 0 else -price
