"""The cells that a sketch takes, and the room between them. A cell is the complex number x + iy."""

from __future__ import annotations

from itertools import pairwise

from .sketch import Sketch

STEPS = 1 + 0j, 1j, -1 + 0j, -1j

Frame = tuple[float, float, float, float]
"""The least x and y, and the greatest."""

# A thin drawing has little area, but it fits no page.
_LONG_SIDE_SHARE = 0.15


def frame_around(cells: list[complex]) -> Frame:
    xs, ys = [cell.real for cell in cells], [cell.imag for cell in cells]
    return min(xs), min(ys), max(xs), max(ys)


def widened(frame: Frame, cell: complex) -> Frame:
    """The frame that also holds this cell."""
    (left, bottom, right, top), x, y = frame, cell.real, cell.imag
    if left <= x <= right and bottom <= y <= top:
        return frame
    return min(left, x), min(bottom, y), max(right, x), max(top, y)


def bulk(frame: Frame) -> float:
    """The area, and some more if it is thin."""
    width, height = frame[2] - frame[0] + 1, frame[3] - frame[1] + 1
    return width * height + _LONG_SIDE_SHARE * (width - height) ** 2


class Board:
    """It moves and extends the `cells` of the sketch."""

    def __init__(self, sketch: Sketch) -> None:
        self.cells = cells = sketch.cells
        self.frame = frame_around(cells)
        self.taken = dict.fromkeys(cells, 0)
        """Bit 0 is set where a wire leads on to the east, and bit 1 where one leads north."""
        for course in sketch.courses.values():
            for start, end in pairwise(course):
                self._draw_wire(cells[start], cells[end])

    def add_point(self, cell: complex) -> int:
        self.cells.append(cell)
        return len(self.cells) - 1

    def step_from(self, point: int, heading: int) -> complex:
        """Draw a wire to the next cell, and return that. If it is taken, a new row or column goes between."""
        if self.cells[point] + STEPS[heading] in self.taken:
            self.open_line(point, heading)
        cell = self.cells[point] + STEPS[heading]
        self._draw_wire(self.cells[point], cell)
        self.frame = widened(self.frame, cell)
        return cell

    def open_line(self, point: int, heading: int) -> None:
        """Insert a row or column beside a point. Wires that cross there get longer."""
        axis = heading & 1
        step, turn = STEPS[axis], STEPS[-axis]
        last_still = (self.cells[point] * turn).real - (heading >> 1)
        taken = {}
        for cell, wires in self.taken.items():
            along = (cell * turn).real
            taken[cell + step if along > last_still else cell] = wires
            if along == last_still and wires >> axis & 1:
                taken[cell + step] = 1 << axis
        self.taken = taken
        self.cells[:] = [cell + step if (cell * turn).real > last_still else cell for cell in self.cells]
        left, bottom, right, top = self.frame
        self.frame = left, bottom, right + 1 - axis, top + axis

    def has_wire(self, cell: complex, heading: int) -> bool:
        """Whether a wire leaves this cell that way."""
        low = cell + STEPS[heading] if heading & 2 else cell
        return bool(self.taken.get(low, 0) >> (heading & 1) & 1)

    def line_length(self, heading: int) -> float:
        """How many cells `open_line` adds."""
        across = ~heading & 1
        return self.frame[across + 2] - self.frame[across] + 1

    def room_at(self, cell: complex, wanted: int) -> tuple[int, bool]:
        """How many free cells in the frame, up to `wanted`, join this one, and if they reach its edge."""
        (left, bottom, right, top), taken = self.frame, self.taken
        found, is_open = [cell], False
        for each in found:
            for step in STEPS:
                if (other := each + step) not in taken and other not in found:
                    if left <= other.real <= right and bottom <= other.imag <= top:
                        found.append(other)
                    else:
                        is_open = True
            if len(found) >= wanted:
                return wanted, is_open
        return len(found), is_open

    def _draw_wire(self, start: complex, end: complex) -> None:
        taken, axis = self.taken, int(start.real == end.real)
        if start.real > end.real or start.imag > end.imag:
            start, end = end, start
        step, bit = STEPS[axis], 1 << axis
        while start != end:
            taken[start] = taken.get(start, 0) | bit
            start += step
        taken.setdefault(end, 0)
