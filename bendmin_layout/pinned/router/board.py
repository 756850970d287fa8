"""All that has been placed, as rectangles that can be looked up by region."""

from __future__ import annotations

from ...model.flat import Ints, ints, resized

NODE, LABEL, BORDER, WIRE, RESERVED = range(5)
"""The kinds of items. The last keeps the way out of a port free, where that port has only one track."""

_NONE = -1


class Board:
    """Its buckets lie between the given columns and rows. The outer ones are endless."""

    def __init__(self, columns: Ints, rows: Ints) -> None:
        self._columns, self._rows = columns, rows
        self._first = ints((len(columns) + 1) * (len(rows) + 1), _NONE)
        self._entries = ints(64)
        """Linked lists: an item, and the next entry of its bucket."""
        self._entry_count = self._item_count = self._query = 0
        self._spare_entry = self._spare_item = _NONE
        self.box = ints(64)
        """Of each item, the left, bottom, right and top."""
        self.tags = ints(64)
        """Of each item, the nodes at its two ends and their shared ports, or -1."""
        self.kind, self.owner, self.found, self._seen = ints(16), ints(16), ints(16), ints(16)

    def add(self, left: int, bottom: int, right: int, top: int, kind: int, owner: int) -> int:
        item = self._new_item()
        at = 4 * item
        self.box[at], self.box[at + 1], self.box[at + 2], self.box[at + 3] = left, bottom, right, top
        self.kind[item], self.owner[item] = kind, owner
        self.tag(item, _NONE, _NONE, _NONE, _NONE)
        for column in range(count_up_to(self._columns, left), count_up_to(self._columns, right) + 1):
            for row in range(count_up_to(self._rows, bottom), count_up_to(self._rows, top) + 1):
                self._link(column * (len(self._rows) + 1) + row, item)
        return item

    def tag(self, item: int, node: int, other_node: int, port: int, other_port: int) -> None:
        at = 4 * item
        self.tags[at], self.tags[at + 1] = node, other_node
        self.tags[at + 2], self.tags[at + 3] = port, other_port

    def remove(self, item: int) -> None:
        at = 4 * item
        left, bottom, right, top = self.box[at], self.box[at + 1], self.box[at + 2], self.box[at + 3]
        for column in range(count_up_to(self._columns, left), count_up_to(self._columns, right) + 1):
            for row in range(count_up_to(self._rows, bottom), count_up_to(self._rows, top) + 1):
                self._unlink(column * (len(self._rows) + 1) + row, item)
        self.owner[item], self._spare_item = self._spare_item, item

    def find(self, left: int, bottom: int, right: int, top: int) -> int:
        """List in `found` the items that meet this rectangle. Returns how many there are."""
        count = 0
        self._query += 1
        for column in range(count_up_to(self._columns, left), count_up_to(self._columns, right) + 1):
            for row in range(count_up_to(self._rows, bottom), count_up_to(self._rows, top) + 1):
                entry = self._first[column * (len(self._rows) + 1) + row]
                while entry != _NONE:
                    item, entry = self._entries[entry], self._entries[entry + 1]
                    if self._seen[item] != self._query and self._meets(item, left, bottom, right, top):
                        self._seen[item], self.found[count] = self._query, item
                        count += 1
        return count

    def meeting(self, left: int, bottom: int, right: int, top: int) -> list[tuple[int, int]]:
        """The kind and the owner of each item that meets this rectangle."""
        things = []
        for index in range(self.find(left, bottom, right, top)):
            item = self.found[index]
            things.append((self.kind[item], self.owner[item]))
        return things

    def _meets(self, item: int, left: int, bottom: int, right: int, top: int) -> bool:
        at = 4 * item
        if self.box[at] > right or self.box[at + 2] < left:
            return False
        return self.box[at + 1] <= top and self.box[at + 3] >= bottom

    def _new_item(self) -> int:
        item = self._spare_item
        if item != _NONE:
            self._spare_item = self.owner[item]
            return item
        item = self._item_count
        self._item_count += 1
        if item == len(self.kind):
            self.box, self.tags = resized(self.box, 8 * item), resized(self.tags, 8 * item)
            self.kind, self.owner = resized(self.kind, 2 * item), resized(self.owner, 2 * item)
            self.found, self._seen = resized(self.found, 2 * item), resized(self._seen, 2 * item)
        return item

    def _link(self, bucket: int, item: int) -> None:
        entry = self._spare_entry
        if entry != _NONE:
            self._spare_entry = self._entries[entry + 1]
        else:
            entry = self._entry_count
            self._entry_count += 2
            if entry == len(self._entries):
                self._entries = resized(self._entries, 2 * entry)
        self._entries[entry], self._entries[entry + 1] = item, self._first[bucket]
        self._first[bucket] = entry

    def _unlink(self, bucket: int, item: int) -> None:
        before, entry = _NONE, self._first[bucket]
        while self._entries[entry] != item:
            before, entry = entry, self._entries[entry + 1]
        if before == _NONE:
            self._first[bucket] = self._entries[entry + 1]
        else:
            self._entries[before + 1] = self._entries[entry + 1]
        self._entries[entry + 1], self._spare_entry = self._spare_entry, entry


def count_up_to(values: Ints, limit: int) -> int:
    """How many of these sorted values are at most the limit."""
    return bisect(values, 0, len(values), limit)


def bisect(values: Ints, low: int, high: int, limit: int) -> int:
    """The first index from `low` on whose value is above the limit, or `high`."""
    while low < high:
        middle = (low + high) >> 1
        if values[middle] <= limit:
            low = middle + 1
        else:
            high = middle
    return low


class End:
    """Where a path may start or stop: a box, some of its sides, and a range of tracks on each."""

    def __init__(self, node: int, port: int, sides: int, pitch: int, measures: Ints) -> None:
        self.node = node
        """-1 for the ink of the net that is being routed. Its box is then the point to aim at."""
        self.port = port
        """The same for all ends at one cell, whose wires may run together. Else it is -1."""
        self.sides = sides
        """A bit for each heading."""
        self.pitch = pitch
        """The distance at which all wires of the node would fit on one side."""
        self.stub = 0
        """The length before its first bend that an arrowhead needs."""
        self._measures = measures
        """The box, the rectangle that the tracks cross, and the point that the best tracks run through."""

    def side(self, heading: int) -> int:
        return self._measures[heading ^ 2]

    def low(self, axis: int) -> int:
        return self._measures[4 + axis]

    def high(self, axis: int) -> int:
        return self._measures[6 + axis]

    def middle(self, axis: int) -> int:
        return self._measures[8 + axis]
