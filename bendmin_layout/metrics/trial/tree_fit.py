"""The search for a place where a small tree fits whole, with edges of length 1."""

from __future__ import annotations

import math

from ...model.flat import ints
from .board import Board, bulk, coordinate, step

# In cells of area: what a turn in a path costs, and a cell that another tree may need.
_TURN = 1
_CONTESTED = 2
_TRIES_PER_VERTEX = 6


class TreeFit:
    """A short branch and bound, for one tree after another."""

    def __init__(self, board: Board) -> None:
        self._board = board
        self._cells, self._headings = ints(0), ints(0)

    def find(self, root: int, parents: list[int], heading: int, contested: set[int]) -> list[int]:
        """The heading of each edge that widens the frame least, or nothing.

        Edge i leads to vertex i + 1 from vertex ``parents[i]``. Vertex 0 lies in the cell `root`, and was
        reached with this `heading`, which is -1 if no side leads straight on.
        """
        board = self._board
        if len(parents) >= len(self._cells):
            self._cells, self._headings = ints(len(parents) + 1), ints(len(parents) + 1)
        self._cells[0], self._headings[0] = root, heading
        self._parents, self._contested = parents, contested
        self._best: list[int] = []
        self._bound, self._tries = math.inf, _TRIES_PER_VERTEX * len(parents)
        self._extend(1, board.left, board.bottom, board.right, board.top, 0)
        return self._best

    def _extend(self, count: int, left: int, bottom: int, right: int, top: int, penalty: int) -> None:
        """So many vertices are placed, within this frame."""
        if count > len(self._parents):
            self._keep(bulk(right - left + 1, top - bottom + 1, self._board.elongation), penalty)
            return
        self._tries -= 1
        parent, untried = self._parents[count - 1], 0
        for way in range(4):
            if self._is_free(self._cells[parent] + step(way), count):
                untried |= 1 << way
        while untried and self._tries >= 0:
            least, best = self._bound, -1
            for way in range(4):
                if untried >> way & 1:
                    cell = self._cells[parent] + step(way)
                    x, y = coordinate(cell, 0), coordinate(cell, 1)
                    width, height = max(right, x) - min(left, x) + 1, max(top, y) - min(bottom, y) + 1
                    size = bulk(width, height, self._board.elongation)
                    cost = size + (penalty + self._penalty(parent, way))
                    if cost < least:
                        least, best = cost, way
            if best < 0:
                return
            untried ^= 1 << best
            cell = self._cells[parent] + step(best)
            self._cells[count], self._headings[count] = cell, best
            x, y, added = coordinate(cell, 0), coordinate(cell, 1), self._penalty(parent, best)
            self._extend(count + 1, min(left, x), min(bottom, y), max(right, x), max(top, y), penalty + added)

    def _keep(self, size: float, penalty: int) -> None:
        self._best = [self._headings[edge + 1] for edge in range(len(self._parents))]
        self._bound = size + penalty
        if size <= self._board.own_bulk():
            self._tries = 0

    def _is_free(self, cell: int, count: int) -> bool:
        while count and self._cells[count - 1] != cell:
            count -= 1
        return not count and cell not in self._board.taken

    def _penalty(self, parent: int, way: int) -> int:
        turn = 0 if way == self._headings[parent] else _TURN
        return turn + _CONTESTED if self._cells[parent] + step(way) in self._contested else turn
