"""Closing up a grid: short wires, no jog that can go, and the relations that hold still holding.

Along one axis, the *things* are the nodes, and the segments and sides of frames that lie across it. Those
that touch form a rigid *line*. Each line stays clear of the lines that it sees.
"""

from __future__ import annotations

from ...metrics.tension import Tension
from ...metrics.visibility import Skyline
from ...model.flat import Ints, ints
from .grid import Grid

# A jog that can go pulls as hard as so many wires.
_JOG_PULL = 2
_ENDLESS = 1 << 60


class Tightener:
    def __init__(self) -> None:
        self._tension, self._skyline = Tension(), Skyline()
        self.size = ints(2)
        """The cells that the last grid needs along each axis, with its margins."""
        self._thing_count = self._line_count = self._first_point = self._first_side = self._far = 0
        self._buckets = ints(0)
        self._make_room(0)

    def tighten(self, grid: Grid, first_axis: int, pitch: int, margin: int, loose_axes: int) -> None:
        """Its lines end up `pitch` apart, with `margin` free lines around them.

        Along an axis with its bit in `loose_axes`, all things keep their order, which is much less work.
        """
        for turn in range(2):
            axis = first_axis ^ turn
            grid.tidy()
            self._list_things(grid, axis)
            self._sort_things()
            self._form_lines()
            if loose_axes >> axis & 1:
                self._number_lines()
            else:
                self._pull(grid, axis)
                self._keep_apart()
                self._keep_relations(grid, axis)
                self._tension.solve()
            self._move_things(grid, axis, pitch, margin)
        grid.tidy()

    def _make_room(self, count: int) -> None:
        self._key, self._along, self._low, self._high = ints(count), ints(count), ints(count), ints(count)
        self._order, self._sorted = ints(count), ints(count)
        self._line_of, self._line_at = ints(count), ints(count)
        self._ends, self._ending, self._partner = ints(2 * count), ints(2 * count), ints(2 * count)
        """For the low and the high end of each line: where it is, how many things end there, and the line
        that may join it there."""

    def _list_things(self, grid: Grid, axis: int) -> None:
        """A thing's key is a node, or a point after those, or a side of a frame after those."""
        tables, across = grid.tables, 1 - axis
        self._first_point, self._first_side = tables.node_count, tables.node_count + grid.point_count
        if self._first_side + 4 * tables.group_count + 2 > len(self._key):
            self._make_room(2 * (self._first_side + 4 * tables.group_count + 2))
        self._thing_count = self._far = 0
        for node in range(tables.node_count):
            if grid.has_node(node):
                at = grid.places[2 * node + across]
                self._add_thing(node, grid.places[2 * node + axis], at, at)
        for wire in range(tables.wire_count):
            for point in range(grid.first[wire], grid.first[wire] + grid.count[wire] - 1):
                if grid.heading(point) & 1 == across:
                    low, high = grid.low(point, across), grid.high(point, across)
                    self._add_thing(self._first_point + point, grid.points[2 * point + axis], low, high)
        for group in range(tables.group_count):
            if grid.has_frame(group):
                low, high = grid.frames[4 * group + across + 2], grid.frames[4 * group + across]
                for side in range(4 * group + axis, 4 * group + 4, 2):
                    self._add_thing(self._first_side + side, grid.frames[side], low, high)

    def _add_thing(self, key: int, along: int, low: int, high: int) -> None:
        thing = self._thing_count
        self._key[thing], self._along[thing], self._low[thing], self._high[thing] = key, along, low, high
        self._order[thing], self._thing_count, self._far = thing, thing + 1, max(self._far, along, low)

    def _sort_things(self) -> None:
        if self._far + 2 > len(self._buckets):
            self._buckets = ints(2 * self._far + 2)
        self._sort_by(self._low)
        self._sort_by(self._along)

    def _sort_by(self, values: Ints) -> None:
        """A counting sort, which keeps the order of equal ones."""
        for bucket in range(self._far + 2):
            self._buckets[bucket] = 0
        for thing in range(self._thing_count):
            self._buckets[values[thing] + 1] += 1
        for bucket in range(self._far):
            self._buckets[bucket + 1] += self._buckets[bucket]
        for index in range(self._thing_count):
            thing = self._order[index]
            self._sorted[self._buckets[values[thing]]] = thing
            self._buckets[values[thing]] += 1
        self._order, self._sorted = self._sorted, self._order

    def _form_lines(self) -> None:
        """The last two lines lie behind and ahead of all things."""
        tension, line = self._tension, -1
        for index in range(self._thing_count):
            thing = self._order[index]
            along, low, high = self._along[thing], self._low[thing], self._high[thing]
            if line < 0 or self._line_at[line] != along or self._ends[2 * line + 1] < low:
                line += 1
                self._line_at[line], self._ends[2 * line], self._ends[2 * line + 1] = along, low, high
                self._ending[2 * line] = self._ending[2 * line + 1] = 0
                self._partner[2 * line] = self._partner[2 * line + 1] = -1
            if high > self._ends[2 * line + 1]:
                self._ends[2 * line + 1], self._ending[2 * line + 1] = high, 0
            self._ending[2 * line] += low == self._ends[2 * line]
            self._ending[2 * line + 1] += high == self._ends[2 * line + 1]
            self._line_of[self._key[thing]] = line
        self._line_count = line + 1
        tension.reset(line + 3)
        for each in range(line + 1):
            tension.place[each] = self._line_at[each]
        tension.place[line + 1], tension.place[line + 2] = -1, self._far + 1
        self._attract(line + 1, line + 2, 1)

    def _number_lines(self) -> None:
        number = 0
        for line in range(self._line_count):
            if line and self._line_at[line] > self._line_at[line - 1]:
                number += 1
            self._tension.place[line] = number
        self._tension.place[self._line_count], self._tension.place[self._line_count + 1] = 0, number

    def _pull(self, grid: Grid, axis: int) -> None:
        tables, at = grid.tables, self._first_point
        for wire in range(tables.wire_count):
            first, last = grid.first[wire], grid.first[wire] + grid.count[wire] - 2
            for point in range(first, last + 1):
                heading = grid.heading(point)
                if heading & 1 != axis:
                    continue
                start = self._line_of[tables.tail[2 * wire] if point == first else at + point - 1]
                end = self._line_of[tables.tail[2 * wire + 1] if point == last else at + point + 1]
                weight = 3 if tables.weight[wire] > 1 else 1
                if first < point < last and self._pair_up(grid, wire, point, start, end):
                    weight *= 1 + _JOG_PULL
                self._attract(start, end, -weight if heading & 2 else weight)
        for group in range(tables.group_count):
            if grid.has_frame(group):
                high = self._first_side + 4 * group + axis
                self._attract(self._line_of[high + 2], self._line_of[high], 2)

    def _pair_up(self, grid: Grid, wire: int, point: int, start: int, end: int) -> bool:
        """Let the lines at both ends of a segment become one, if it is a jog and they end there."""
        heading = grid.heading(point - 1)
        if heading != grid.heading(point + 1) or grid.is_tap[2 * wire] or grid.is_tap[2 * wire + 1]:
            return False
        before, after = 2 * start + (heading < 2), 2 * end + (heading > 1)
        if self._ends[before] != self._ends[after]:
            return False
        # Only in a net are the other corners there sure to be its own.
        if self._ending[before] + self._ending[after] > 2 and not grid.tables.is_in_net[wire]:
            return False
        self._partner[before], self._partner[after] = end, start
        return True

    def _attract(self, low: int, high: int, weight: int) -> None:
        self._tension.pull[low] += weight
        self._tension.pull[high] -= weight

    def _keep_apart(self) -> None:
        skyline, count = self._skyline, self._line_count
        skyline.reset()
        for line in range(count):
            for each in range(skyline.cover(self._ends[2 * line], self._ends[2 * line + 1] + 1, line + 1)):
                other = skyline.hidden[each] - 1
                if other < 0:
                    self._tension.require(count, line, 0)
                else:
                    are_partners = other == self._partner[2 * line] or other == self._partner[2 * line + 1]
                    self._tension.require(other, line, 0 if are_partners else 1)
        for each in range(skyline.cover(-_ENDLESS, _ENDLESS, 0)):
            other = skyline.hidden[each] - 1
            self._tension.require(count if other < 0 else other, count + 1, 0)

    def _keep_relations(self, grid: Grid, axis: int) -> None:
        tables = grid.tables
        for node in range(tables.node_count):
            for relation in range(tables.first_relation[node], tables.first_relation[node + 1]):
                other = tables.related[relation]
                if tables.relation_axis[relation] == axis and grid.has_node(node) and grid.has_node(other):
                    ours, theirs = self._line_of[node], self._line_of[other]
                    gap = self._line_at[theirs] - self._line_at[ours]
                    if gap > 0 and not tables.relation_prices[3 * relation]:
                        self._tension.require(ours, theirs, 1)
                    elif not gap and ours != theirs and not tables.relation_prices[3 * relation + 1]:
                        self._tension.require(ours, theirs, 0)
        for index in range(0, len(tables.sketch_orders), 3):
            node, other = tables.sketch_orders[index], tables.sketch_orders[index + 1]
            if tables.sketch_orders[index + 2] == axis and grid.has_node(node) and grid.has_node(other):
                ours, theirs = self._line_of[node], self._line_of[other]
                if self._line_at[ours] < self._line_at[theirs]:
                    self._tension.require(ours, theirs, 1)

    def _move_things(self, grid: Grid, axis: int, pitch: int, margin: int) -> None:
        tables, tension = grid.tables, self._tension
        origin = tension.place[self._line_count] - margin
        self.size[axis] = (tension.place[self._line_count + 1] - origin + margin) * pitch + 1
        for index in range(self._thing_count):
            key = self._key[index]
            line = (tension.place[self._line_of[key]] - origin) * pitch
            if key < self._first_point:
                grid.places[2 * key + axis] = line
            elif key < self._first_side:
                at = 2 * (key - self._first_point) + axis
                grid.points[at] = grid.points[at + 2] = line
            else:
                grid.frames[key - self._first_side] = line
        for wire in range(tables.wire_count):
            if grid.count[wire]:
                first, last = grid.first[wire], grid.first[wire] + grid.count[wire] - 1
                grid.points[2 * first + axis] = grid.places[2 * tables.tail[2 * wire] + axis]
                grid.points[2 * last + axis] = grid.places[2 * tables.tail[2 * wire + 1] + axis]
