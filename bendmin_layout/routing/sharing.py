"""When two edges that leave a node by one side get in each other's way."""

from __future__ import annotations

from ..model.plane import Rectangle
from .grid import Grid, Strand
from .prices import CROSSING, FAULT
from .rules import Rules


def flank(own: Rectangle | None, other: Rectangle | None, side: int) -> int:
    """Seen along `side`: 1 if the other cell lies wholly to the left, -1 if to the right, else 0."""
    if own is None or other is None or own == other:
        return 0
    axis = ~side & 1
    is_above, is_below = (a[axis] + a[axis + 2] > 2 * b[axis + 2] for a, b in ((other, own), (own, other)))
    return (is_above - is_below) * (1 if side in (0, 3) else -1)


def price_of_joining(rules: Rules, dart: int, side: int, strands: list[Strand]) -> float:
    """For one more edge on a side. Edges at one cell count as one."""
    if not strands:
        return 0
    node, own = rules.tail[dart], rules.cells[dart]
    if own and any(rules.cells[each.dart] == own for each in strands):
        return 0
    price = rules.crowding[node][side & 1]
    return price if price == FAULT else price * _count_tracks(rules, strands)


def price_of_sides(grid: Grid, node: int) -> tuple[int, float]:
    """The faults and the price of all the sharing at a node."""
    rules, faults, total = grid.rules, 0, 0.0
    sides: list[list[Strand]] = [[], [], [], []]
    for dart in rules.darts_at[node]:
        strand = grid.strands[dart]
        sides[strand.side].append(strand)
    for side, strands in enumerate(sides):
        if len(strands) > 1:
            count, price = _count_tracks(rules, strands), rules.crowding[node][side & 1]
            if price == FAULT:
                faults += count - 1
            else:
                total += price * count * (count - 1) / 2
            if node in rules.has_cells:
                total += CROSSING * _count_crossings(rules, side, strands)
    return faults, total


def may_run_beside(rules: Rules, dart: int, side: int, others: list[int]) -> bool:
    """Whether an edge can be straight beside these straight darts, which have the same two ends."""
    for other in others:
        pairs = [(rules.cells[dart ^ end], rules.cells[other ^ end]) for end in (0, 1)]
        flanks = [flank(*pair, side) for pair in pairs if pair[0] != pair[1]]
        if not all(flanks) or len(set(flanks)) > 1:
            return False
    return have_room_for_labels(rules, dart, others)


def have_room_for_labels(rules: Rules, dart: int, others: list[int]) -> bool:
    """Whether parallel edges that run side by side all the way leave each label a flank."""
    return len(others) < 2 or not any(each >> 1 in rules.labelled for each in (dart, *others))


def _count_tracks(rules: Rules, strands: list[Strand]) -> int:
    if rules.tail[strands[0].dart] not in rules.has_cells:
        return len(strands)
    return len({rules.cells[each.dart] or each.dart for each in strands})


def _count_crossings(rules: Rules, side: int, strands: list[Strand]) -> int:
    """An edge crosses those that it turns towards, if they run further."""
    cells, count = rules.cells, 0
    in_turn = sorted(strands, key=lambda each: each.end, reverse=side > 1)
    for index, (dart, _, _, turn) in enumerate(in_turn):
        if turn and cells[dart]:
            further = {cells[each.dart] for each in in_turn[index + 1 :]}
            count += sum(flank(cells[dart], cell, side) == turn for cell in further)
    return count
