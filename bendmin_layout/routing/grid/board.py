"""A grid as an array of cells, which says at once what is in the way.

The lines of a tight grid lie `pitch` cells apart. The cells between them are room for what a move adds.
"""

from __future__ import annotations

from array import array

from ...model.flat import ints
from ..prices import NEVER, THROUGH_TITLE
from .tables import Tables

_NO_COUNT = array("i", [0])


class Board:
    def __init__(self, tables: Tables) -> None:
        self._tables, self._loads = tables, ints(0)
        self.size, self.stride, self._bounds = ints(2), ints(4), ints(4)
        self.clear(1, 1, 1)

    def clear(self, width: int, height: int, pitch: int) -> None:
        self.size[0], self.size[1], self._height, self.pitch = width, height, height, pitch
        self.stride[0], self.stride[1], self.stride[2], self.stride[3] = height, 1, -height, -1
        self.passes = _NO_COUNT * (2 * width * height)
        """For each cell and axis, how many wires run straight through. A net counts as one."""
        self.corners = _NO_COUNT * (width * height)
        self.marks = _NO_COUNT * (width * height)
        """Negative on nodes and bars. On a border, one more than the index of its side in `Grid.frames`."""
        self._loads = ints(2 * max(width, height))
        """For each line, how many nodes and corners lie on it."""
        self._bounds[0], self._bounds[1], self._bounds[2], self._bounds[3] = 0, 0, width - 1, height - 1

    def cell(self, x: int, y: int) -> int:
        return x * self._height + y

    def is_free(self, cell: int) -> bool:
        return not (
            self.passes[2 * cell] or self.passes[2 * cell + 1] or self.corners[cell] or self.marks[cell]
        )

    def toll(self, cell: int, heading: int, dart: int) -> float:
        """For passing a marked cell. A wire crosses only the borders between its ends, and each once."""
        tables, mark = self._tables, self.marks[cell] - 1
        if mark < 0 or (mark ^ heading) & 1 or self.corners[cell]:
            return NEVER
        group, side = mark >> 2, mark & 3
        inner = dart if side == heading else dart ^ 1
        if not tables.holds(group, tables.tail[inner]) or tables.holds(group, tables.tail[inner ^ 1]):
            return NEVER
        return THROUGH_TITLE if side == tables.title_side[group] else 0

    def group_at(self, x: int, y: int) -> int:
        """The innermost group around a free cell, or -1."""
        for cell in range(self.cell(x, y), self.cell(x + 1, 0)):
            if (mark := self.marks[cell] - 1) >= 0:
                is_inside = mark & 3 == 1 and not self.corners[cell]
                return mark >> 2 if is_inside else self._tables.parent[mark >> 2]
        return -1

    def count_point(self, x: int, y: int, sign: int) -> None:
        self._loads[2 * x] += sign
        self._loads[2 * y + 1] += sign
        self._bounds[0], self._bounds[2] = max(self._bounds[0], x), min(self._bounds[2], x)
        self._bounds[1], self._bounds[3] = max(self._bounds[1], y), min(self._bounds[3], y)

    def bound(self, side: int) -> int:
        """The outermost line with anything on it. The board must not be empty."""
        while not self._loads[2 * self._bounds[side] + (side & 1)]:
            self._bounds[side] += (side & 2) - 1
        return self._bounds[side]

    def outwards(self, line: int, side: int) -> int:
        """The first line of the tight grid from this one on."""
        return (line if side & 2 else line + self.pitch - 1) // self.pitch * self.pitch
