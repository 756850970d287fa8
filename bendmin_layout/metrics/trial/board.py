"""The cells that a drawing takes, and the room between them.

A cell is one number for both coordinates, so that a step in any heading is an addition.
"""

from __future__ import annotations

from .points import PointDrawing

_BITS = 24
_ORIGIN = 1 << 23

# A thin drawing has little area, but it fits no page.
_LONG_SIDE_SHARE = 0.15
_PAGE_SHARE = 3.0


def bulk(width: int, height: int, elongation: float) -> float:
    """The area, and some more if it is thin. With an `elongation`, more for what it leaves of such a page."""
    longer, shorter = max(width, height), min(width, height)
    if not elongation:
        return longer * shorter + _LONG_SIDE_SHARE * ((longer - shorter) * (longer - shorter))
    return longer * shorter + _PAGE_SHARE * max(longer * longer / elongation, shorter * shorter * elongation)


def step(heading: int) -> int:
    stride = 1 << _BITS if heading & 1 else 1
    return -stride if heading & 2 else stride


def coordinate(cell: int, axis: int) -> int:
    return (cell >> _BITS if axis else cell & (1 << _BITS) - 1) - _ORIGIN


class Board:
    """It moves and adds points of the drawing."""

    def __init__(self, drawing: PointDrawing, elongation: float) -> None:
        self.drawing, self.elongation = drawing, elongation
        self.left, self.bottom, self.right, self.top = self.drawing.frame()
        self.taken: dict[int, int] = {}
        """Bit 0 is set where a wire leads on to the east, and bit 1 where one leads north."""
        self._draw_all()

    def cell(self, point: int) -> int:
        return ((self.drawing.ys[point] + _ORIGIN) << _BITS) + self.drawing.xs[point] + _ORIGIN

    def add_point(self, cell: int) -> int:
        return self.drawing.add_point(coordinate(cell, 0), coordinate(cell, 1))

    def move_point(self, point: int, cell: int) -> None:
        self.drawing.xs[point], self.drawing.ys[point] = coordinate(cell, 0), coordinate(cell, 1)

    def step_from(self, point: int, heading: int) -> int:
        """Draw a wire to the next cell, and return that. If it is taken, a new row or column goes between."""
        if self.cell(point) + step(heading) in self.taken:
            self.open_line(point, heading)
        cell = self.cell(point) + step(heading)
        self._draw_wire(self.cell(point), cell)
        x, y = coordinate(cell, 0), coordinate(cell, 1)
        self.left, self.right = min(self.left, x), max(self.right, x)
        self.bottom, self.top = min(self.bottom, y), max(self.top, y)
        return cell

    def open_line(self, point: int, heading: int) -> None:
        """Insert a row or column beside a point. Wires that cross there get longer."""
        axis, taken = heading & 1, {}
        last_still = coordinate(self.cell(point), axis) - (heading >> 1)
        for cell, wires in self.taken.items():
            along = coordinate(cell, axis)
            taken[cell + step(axis) if along > last_still else cell] = wires
            if along == last_still and wires >> axis & 1:
                taken[cell + step(axis)] = 1 << axis
        self.taken = taken
        for other in range(self.drawing.count):
            if coordinate(self.cell(other), axis) > last_still:
                self.move_point(other, self.cell(other) + step(axis))
        self.right += 1 - axis
        self.top += axis

    def has_wire(self, cell: int, heading: int) -> bool:
        """Whether a wire leaves this cell that way."""
        wires = self.taken.get(cell + step(heading) if heading & 2 else cell, 0)
        return wires >> (heading & 1) & 1 == 1

    def line_length(self, heading: int) -> int:
        """How many cells `open_line` adds."""
        return self.right - self.left + 1 if heading & 1 else self.top - self.bottom + 1

    def own_bulk(self) -> float:
        return bulk(self.line_length(1), self.line_length(0), self.elongation)

    def growth_for(self, cell: int) -> float:
        """How much bulk the frame gains if it has to hold this cell."""
        x, y = coordinate(cell, 0), coordinate(cell, 1)
        width, height = max(self.right, x) - min(self.left, x), max(self.top, y) - min(self.bottom, y)
        return bulk(width + 1, height + 1, self.elongation) - self.own_bulk()

    def room_at(self, cell: int, wanted: int) -> tuple[int, bool]:
        """How many free cells in the frame, up to `wanted`, join this one, and if they reach its edge."""
        found, is_open = [cell], False
        for each in found:
            for heading in range(4):
                other = each + step(heading)
                if other not in self.taken and other not in found:
                    x, y = coordinate(other, 0), coordinate(other, 1)
                    if self.left <= x <= self.right and self.bottom <= y <= self.top:
                        found.append(other)
                    else:
                        is_open = True
            if len(found) >= wanted:
                return wanted, is_open
        return len(found), is_open

    def _draw_all(self) -> None:
        self.taken[self.cell(0)] = 0
        for course in self.drawing.courses.values():
            for at in range(1, len(course)):
                self._draw_wire(self.cell(course[at - 1]), self.cell(course[at]))

    def _draw_wire(self, start: int, end: int) -> None:
        cell, end = min(start, end), max(start, end)
        axis = 1 if end - cell >= step(1) else 0
        while cell != end:
            wires = self.taken.get(cell, 0)
            self.taken[cell] = wires | 1 << axis
            cell += step(axis)
        self.taken.setdefault(end, 0)
