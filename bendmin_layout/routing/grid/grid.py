"""An arrangement under construction: where its nodes, wires and frames lie, in whole coordinates."""

from __future__ import annotations

from ...model.flat import Ints, ints, resized
from ..prices import NEVER
from .tables import Tables


class Grid:
    """Coordinates are never negative, so -1 marks what is not there yet."""

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.places = ints(2 * tables.node_count, -1)
        self.frames = ints(4 * tables.group_count, -1)
        """For each group, the line of each side."""
        self.first, self.count = ints(tables.wire_count), ints(tables.wire_count)
        """The points of each wire. A new route is added at the end, so that the old one can come back."""
        self.points, self._spare_points = ints(8 * tables.wire_count + 8), ints(0)
        self.point_count = 0
        self.bar_axis = resized(tables.bar_axis, tables.node_count)
        self.is_tap = ints(2 * tables.wire_count)
        """Whether the first segment of a dart is a stretch of its bar."""
        self.price = self.flaws = NEVER
        """As of the last time that it was saved. Flaws are all but length and area."""
        self.unlikeness = 0.0
        """Of those, the price of leaving the sketch."""

    def has_node(self, node: int) -> bool:
        return self.places[2 * node] >= 0

    def has_frame(self, group: int) -> bool:
        return self.frames[4 * group] >= 0

    def begin_route(self, wire: int) -> None:
        self.first[wire], self.count[wire] = self.point_count, 0

    def extend_route(self, wire: int, x: int, y: int) -> None:
        """That which was begun last. It keeps only the points at which it turns."""
        count, at = self.count[wire], 2 * self.point_count
        if count and self.points[at - 2] == x and self.points[at - 1] == y:
            return
        if count > 1 and (self.points[at - 4] == x or self.points[at - 3] == y):
            at -= 2
        else:
            if at == len(self.points):
                self.points = resized(self.points, 2 * at)
            self.point_count += 1
            self.count[wire] += 1
        self.points[at], self.points[at + 1] = x, y

    def heading(self, point: int) -> int:
        """That of the segment from this point to the next."""
        at = 2 * point
        if self.points[at + 1] == self.points[at + 3]:
            return 0 if self.points[at + 2] > self.points[at] else 2
        return 1 if self.points[at + 3] > self.points[at + 1] else 3

    def length(self, point: int) -> int:
        at = 2 * point
        way = self.points[at + 2] - self.points[at] + self.points[at + 3] - self.points[at + 1]
        return way if way > 0 else -way

    def low(self, point: int, axis: int) -> int:
        """Where the segment from this point starts on the axis."""
        return min(self.points[2 * point + axis], self.points[2 * point + 2 + axis])

    def high(self, point: int, axis: int) -> int:
        return max(self.points[2 * point + axis], self.points[2 * point + 2 + axis])

    def cross(self, point: int, other: int, slack: int) -> bool:
        """Whether the segments from these points cross. With a `slack` of 1 it is enough that they touch."""
        for axis in range(2):
            if self.low(point, axis) >= self.high(other, axis) + slack:
                return False
            if self.low(other, axis) >= self.high(point, axis) + slack:
                return False
        return True

    def copy_from(self, other: Grid) -> None:
        tables = self.tables
        for index in range(2 * tables.node_count):
            self.places[index] = other.places[index]
        for index in range(4 * tables.group_count):
            self.frames[index] = other.frames[index]
        for node in range(tables.node_count):
            self.bar_axis[node] = other.bar_axis[node]
        for dart in range(2 * tables.wire_count):
            self.is_tap[dart] = other.is_tap[dart]
        self.price, self.flaws, self.unlikeness = other.price, other.flaws, other.unlikeness
        self._rewrite_routes(other, other.points)

    def tidy(self) -> None:
        """Forget the routes that were replaced, and the bends that have become straight."""
        if len(self._spare_points) < len(self.points):
            self._spare_points = ints(len(self.points))
        self.points, self._spare_points = self._spare_points, self.points
        self._rewrite_routes(self, self._spare_points)

    def mirror(self, axis: int) -> None:
        """Of a grid that is complete."""
        tables, far = self.tables, 0
        for node in range(tables.node_count):
            far = max(far, self.places[2 * node + axis])
        for point in range(self.point_count):
            far = max(far, self.points[2 * point + axis])
        for group in range(tables.group_count):
            far = max(far, self.frames[4 * group + axis])
        for node in range(tables.node_count):
            self.places[2 * node + axis] = far - self.places[2 * node + axis]
        for point in range(self.point_count):
            self.points[2 * point + axis] = far - self.points[2 * point + axis]
        for group in range(tables.group_count):
            high = 4 * group + axis
            self.frames[high], self.frames[high + 2] = far - self.frames[high + 2], far - self.frames[high]

    def _rewrite_routes(self, source: Grid, points: Ints) -> None:
        self.point_count = 0
        for wire in range(self.tables.wire_count):
            first, count = source.first[wire], source.count[wire]
            self.begin_route(wire)
            for point in range(first, first + count):
                self.extend_route(wire, points[2 * point], points[2 * point + 1])
