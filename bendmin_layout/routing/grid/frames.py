"""The borders of the clusters. They move out to make room for a node, and close in again.

A border passes nothing but wires that cross it, so each wire goes on crossing the same sides.
"""

from __future__ import annotations

from .ledger import Ledger


def widen(ledger: Ledger, group: int, first_side: int, most: int) -> None:
    frames, board = ledger.grid.frames, ledger.board
    ledger.enter_frame(group, -1)
    for turn in range(4):
        side = (first_side + turn) & 3
        for _ in range(most):
            line = frames[4 * group + side] + 1 - (side & 2)
            if not (0 <= line < board.size[side & 1] and _is_clear(ledger, group, side, line)):
                break
            frames[4 * group + side] = line
    ledger.enter_frame(group, 1)


def narrow(ledger: Ledger, group: int) -> None:
    """As far as the lines of the tight grid, for a group that has a node."""
    frames, board = ledger.grid.frames, ledger.board
    ledger.enter_frame(group, -1)
    for side in range(4):
        line, inwards = frames[4 * group + side], (side & 2) - 1
        while _is_clear(ledger, group, side, line + inwards):
            line += inwards
        line = board.outwards(line, side)
        if (line - frames[4 * group + side]) * inwards > 0:
            frames[4 * group + side] = line
    ledger.enter_frame(group, 1)


def has_room_to_enclose(ledger: Ledger, x: int, y: int, depth: int) -> bool:
    """For so many frames, one inside the other."""
    board = ledger.board
    if not (depth <= x < board.size[0] - depth and depth <= y < board.size[1] - depth):
        return False
    for column in range(x - depth, x + depth + 1):
        for row in range(y - depth, y + depth + 1):
            if not board.is_free(board.cell(column, row)):
                return False
    return True


def enclose(ledger: Ledger, group: int, node: int, distance: int) -> None:
    grid = ledger.grid
    for side in range(4):
        grid.frames[4 * group + side] = grid.places[2 * node + (side & 1)] + (1 - (side & 2)) * distance
    ledger.enter_frame(group, 1)


def _is_clear(ledger: Ledger, group: int, side: int, line: int) -> bool:
    """Whether a side of a lifted frame could lie on this line."""
    board, across = ledger.board, ~side & 1
    low, high = ledger.grid.frames[4 * group + across + 2], ledger.grid.frames[4 * group + across]
    first = board.cell(line, low) if across else board.cell(low, line)
    last = first + (high - low) * board.stride[across]
    ledger.effort.spend(5 + high - low)
    for index in range(high - low + 1):
        cell = first + index * board.stride[across]
        if board.marks[cell] or board.corners[cell] or board.passes[2 * cell + across]:
            return False
    return board.is_free(first) and board.is_free(last)
