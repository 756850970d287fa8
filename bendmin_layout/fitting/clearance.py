"""The gaps that keep the things of a scene apart while they move along one axis."""

from __future__ import annotations

from ..metrics.visibility import Skyline
from ..model.flat import Heap, Ints, ints, resized
from .axis import Axis

BLOCKS_X, BLOCKS_Y, IS_NODE = 1, 2, 4
"""The flags of a thing. A horizontal run blocks only what moves along y, because others may cross it."""
LOW_BORDER, HIGH_BORDER = 0, 1
"""The first variables of each axis. All things lie between them."""

_ENDLESS = 1 << 62


class Clearance:
    """A *thing* is a rectangle. In each heading its side is a variable, and a reach beyond that.

    Its `weights` pull its opposite sides together. Two things that are nearer than the spacing already,
    as the tracks of one side are, come no nearer.
    """

    def __init__(
        self, axes: tuple[Axis, Axis], flags: Ints, weights: Ints, sides: Ints, reach: Ints, gaps: Ints
    ) -> None:
        self._x, self._y = axes
        count = self.count = len(flags)
        self._flags, self._weights = flags, resized(weights, count)
        self._sides, self._reach = resized(sides, 4 * count), resized(reach, 4 * count)
        self._edge_gap, self._node_gaps = gaps[0], gaps[1:]
        """Nodes have a gap of their own along each axis."""
        self._heir, self._order = ints(count), ints(count)
        self.first_gap, self.end_gap, self.cause = ints(count), ints(count), ints(count)
        """The range of the gaps that keep each thing from those behind it, and for each gap that thing."""
        self._skyline, self._heap = Skyline(), Heap()
        for thing in range(count):
            self._heir[thing] = thing

    def along(self, axis: int) -> Axis:
        return self._y if axis else self._x

    def side(self, thing: int, heading: int) -> int:
        return self._sides[4 * thing + heading]

    def heir(self, thing: int) -> int:
        """The run that it has become a part of."""
        while self._heir[thing] != thing:
            self._heir[thing] = self._heir[self._heir[thing]]
            thing = self._heir[thing]
        return thing

    def join(self, one: int, other: int, axis: int) -> None:
        """Make one of two runs along this axis that continue each other."""
        one, other = self.heir(one), self.heir(other)
        self._heir[other] = one
        self._weights[one] = max(self._weights[one], self._weights[other])
        along = self.along(axis)
        is_above = along.at(self.side(other, axis)) > along.at(self.side(one, axis))
        heading = axis if is_above else axis + 2
        self._sides[4 * one + heading] = self._sides[4 * other + heading]
        self._reach[4 * one + heading] = self._reach[4 * other + heading]

    def has_vanished(self, run: int, axis: int) -> bool:
        """Whether a run along this axis was a jog, and has been straightened."""
        along, low, high = self.along(axis), self.side(run, axis + 2), self.side(run, axis)
        return along.are_welded(low, high) and along.at(low) == along.at(high)

    def face(self, one: int, other: int, axis: int) -> bool:
        """Whether they would meet if they moved along this axis."""
        return (
            self._extent(one, 1 - axis) + self._extent(other, 3 - axis) + self._edge_gap > 0
            and self._extent(other, 1 - axis) + self._extent(one, 3 - axis) + self._edge_gap > 0
        )

    def find_gaps(self, axis: int) -> None:
        """Give this axis its gaps and pulls, as the other one stands now."""
        along, heap, count = self.along(axis), self._heap, 0
        along.reset()
        heap.size = 0
        for thing in range(self.count):
            self.first_gap[thing] = self.end_gap[thing] = 0
            if self._heir[thing] == thing:
                low, high, flags = self.side(thing, axis + 2), self.side(thing, axis), self._flags[thing]
                along.attract(low, high, self._weights[thing])
                is_run = flags == 1 << axis and self._weights[thing] > 0
                if flags >> axis & 1 and not (is_run and self.has_vanished(thing, 1 - axis)):
                    heap.push((along.at(low) + along.at(high)) >> 1, thing)
        while heap.size:
            self._order[count] = heap.pop()
            count += 1
        self._sweep(axis, count, False)
        for each in range(self._skyline.cover(-_ENDLESS, _ENDLESS, 0)):
            thing = self._skyline.hidden[each] - 1
            if thing >= 0:
                along.require(self.side(thing, axis), HIGH_BORDER, self._reach[4 * thing + axis])
        if max(self._node_gaps[0], self._node_gaps[1]) > self._edge_gap:
            self._sweep(axis, count, True)

    def _extent(self, thing: int, heading: int) -> int:
        """How far it goes in this heading."""
        variable = self.side(thing, heading)
        at = self._y.at(variable) if heading & 1 else self._x.at(variable)
        return (-at if heading & 2 else at) + self._reach[4 * thing + heading]

    def _sweep(self, axis: int, count: int, is_for_nodes: bool) -> None:
        along, skyline, is_node, low_border = self.along(axis), self._skyline, IS_NODE, LOW_BORDER
        clearance = self._node_gaps[axis] if is_for_nodes else self._edge_gap
        margin = (self._node_gaps[1 - axis] if is_for_nodes else self._edge_gap) >> 1
        skyline.reset()
        for index in range(count):
            thing = self._order[index]
            bottom = -self._extent(thing, 3 - axis) - margin
            top = self._extent(thing, 1 - axis) + margin
            if bottom >= top or (is_for_nodes and not self._flags[thing] & is_node):
                continue
            first, back = along.gap_count, self._reach[4 * thing + axis + 2]
            for each in range(skyline.cover(bottom, top, thing + 1)):
                other = skyline.hidden[each] - 1
                low = low_border if other < 0 else self.side(other, axis)
                gap = back if other < 0 else self._reach[4 * other + axis] + clearance + back
                if along.require(low, self.side(thing, axis + 2), gap):
                    if along.gap_count > len(self.cause):
                        self.cause = resized(self.cause, 2 * along.gap_count)
                    self.cause[along.gap_count - 1] = other
            if not is_for_nodes:
                self.first_gap[thing], self.end_gap[thing] = first, along.gap_count
