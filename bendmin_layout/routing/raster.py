"""A window of the grid as an array of cells, with the price of passing through each.

Lines and channels alternate. A channel stands for all the room between two lines: only wires and
borders pass through it, straight across, so there is always a way around any node.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ..model.drawing import Array
from ..model.plane import Point, Rectangle, span
from .grid import NODE, WIRE, Grid, Stuck
from .prices import BLOCKED, BORDER, CROSSING, THROUGH_TITLE

Cell = tuple[int, int]

# For each kind of thing, what it costs to pass it along x and along y.
_PAINT = np.array(
    [
        (BLOCKED, BLOCKED),
        (BLOCKED, CROSSING),
        (CROSSING, BLOCKED),
        (BLOCKED, BORDER),
        (BORDER, BLOCKED),
        (BLOCKED, BORDER + THROUGH_TITLE),
    ]
)
_CORNER_SIGNS = np.array([1.0, -1.0, -1.0, 1.0])
_CORNER_PAINT = _PAINT[:, :, None] * _CORNER_SIGNS
_MOST_CELLS = 1_000_000
_NARROWEST_CHANNEL = 1e-9


class Raster:
    """`prices[axis, i, j]` is for passing along the axis through `lines[0][i], lines[1][j]`."""

    def __init__(self, grid: Grid, window: Rectangle) -> None:
        low = [math.ceil(at) - 1 for at in window[:2]]
        high = [math.floor(at) + 1 for at in window[2:]]
        _check_size(high[0] - low[0], high[1] - low[1])
        things = grid.things
        things = things[((things[:, :2] < high) & (things[:, 2:4] > low)).all(axis=1)]
        self.lines: list[list[float]] = []
        spans = []
        for axis in (0, 1):
            ends = things[:, axis:4:2].clip(low[axis], high[axis])
            used = sorted({*ends.ravel().tolist(), *range(low[axis], high[axis] + 1)})
            spans.append(2 * np.searchsorted(used, ends) + (0, 1))
            self.lines.append([at for one, other in pairwise(used) for at in (one, (one + other) / 2)][1:])
        width, height = (len(lines) + 3 for lines in self.lines)
        _check_size(width // 2, height // 2)
        # Each rectangle is marked at its corners, and two running sums fill it.
        corners = (spans[0][:, :, None] * height + spans[1][:, None, :]).reshape(-1, 1, 4)
        marks = np.bincount(
            (corners + ((0,), (width * height,))).ravel(),  # noqa: RUF005 (arrays add)
            _CORNER_PAINT[things[:, 4].astype(np.intp)].ravel(),
            2 * width * height,
        )
        self.prices: Array = marks.reshape(2, width, height).cumsum(1, dtype=float).cumsum(2)[:, 1:-2, 1:-2]
        self._step_prices = grid.rules.step_prices
        self._sums: list[Array] | None = None

    def cell(self, point: Point) -> Cell:
        return bisect_left(self.lines[0], point[0]), bisect_left(self.lines[1], point[1])

    def point(self, cell: Sequence[int]) -> Point:
        return self.lines[0][cell[0]], self.lines[1][cell[1]]

    def is_free(self) -> NDArray[np.bool_]:
        return np.asarray(self.prices[0] == 0)

    def ahead(self, cell: Cell, heading: int) -> list[float]:
        """The prices of the cells from this one on, which itself is left out."""
        line = self.prices[1, cell[0]] if heading & 1 else self.prices[0, :, cell[1]]
        at = cell[heading & 1]
        return (line[:at][::-1] if heading & 2 else line[at + 1 :]).tolist()  # type: ignore[no-any-return]

    def sums(self) -> list[Array]:
        """For each heading, running sums of prices and lengths. A segment costs the difference of two."""
        if self._sums is None:
            x, y = (
                np.array(lines) * price for lines, price in zip(self.lines, self._step_prices, strict=True)
            )
            east, north = self.prices[0].cumsum(0) + x[:, None], self.prices[1].cumsum(1) + y
            self._sums = [east, north, self.prices[0] - east, self.prices[1] - north]
        return self._sums

    def add_node(self, place: Point) -> None:
        self._open_lines(place)
        self._paint(span(place, place), NODE)

    def add_route(self, route: Sequence[Point]) -> None:
        for point in route[1:-1]:
            self._open_lines(point)
        for start, end in pairwise(route):
            self._paint(span(start, end), WIRE + (start[0] == end[0]))

    def _open_lines(self, point: Point) -> None:
        """Where the point lies in a channel, make that a line with a channel on either side."""
        for axis, at in enumerate(self.cell(point)):
            lines = self.lines[axis]
            if not at & 1:
                room = abs(lines[at] - lines[at - 1 if at else 1])
                if room < _NARROWEST_CHANNEL:
                    raise Stuck
                copies = np.ones(len(lines), dtype=np.intp)
                copies[at] = 3
                self.prices = self.prices.repeat(copies, axis + 1)
                lines[at : at + 1] = lines[at] - room / 2, lines[at], lines[at] + room / 2

    def _paint(self, rectangle: Rectangle, kind: int) -> None:
        (left, bottom), (right, top) = self.cell(rectangle[:2]), self.cell(rectangle[2:])
        self.prices[:, left : right + 1, bottom : top + 1] += _PAINT[kind, :, None, None]
        self._sums = None


def _check_size(columns: int, rows: int) -> None:
    if 4 * columns * rows > _MOST_CELLS:
        raise Stuck
