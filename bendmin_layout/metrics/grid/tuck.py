"""The search for a place where a twig fits whole, with edges of length 1."""

from __future__ import annotations

import math
from collections.abc import Container, Sequence

from .board import STEPS, Board, Frame, bulk, widened

# In cells of area: what a turn in a path costs, and a cell that another twig may need.
_TURN = 1
_CONTESTED = 2
_TRIES_PER_VERTEX = 6


def tuck(
    board: Board, root: complex, parents: Sequence[int], heading: int, contested: Container[complex]
) -> list[int] | None:
    """The heading of each edge that widens the frame least, by a short branch and bound, or None.

    Edge i leads to vertex i + 1 from vertex ``parents[i]``. Vertex 0 lies at `root`, and was reached
    with this `heading`, which is -1 if no side leads straight on.
    """
    taken, least = board.taken, bulk(board.frame)
    cells, headings = [root], [heading]
    best: list[int] | None = None
    bound, tries = math.inf, _TRIES_PER_VERTEX * len(parents)

    def extend(frame: Frame, size: float, penalty: float) -> None:
        nonlocal best, bound, tries
        if len(cells) > len(parents):
            best, bound = headings[1:], size + penalty
            if size <= least:
                tries = 0
            return
        tries -= 1
        parent = parents[len(cells) - 1]
        start, ahead, options = cells[parent], headings[parent], []
        for way, step in enumerate(STEPS):
            if (cell := start + step) not in taken and cell not in cells:
                wider = widened(frame, cell)
                new_size = size if wider is frame else bulk(wider)
                new_penalty = penalty + _TURN * (way != ahead) + _CONTESTED * (cell in contested)
                options.append((new_size + new_penalty, way, cell, wider, new_size, new_penalty))
        options.sort()
        for cost, way, cell, wider, new_size, new_penalty in options:
            if cost >= bound or tries < 0:
                break
            cells.append(cell)
            headings.append(way)
            extend(wider, new_size, new_penalty)
            del cells[-1], headings[-1]

    extend(board.frame, least, 0)
    return best
