"""Spirality tables: the fewest bends of a component for each spirality.

A component between two poles adds some left turns to the face on its left, and takes as many from
the face on its right. That number is its spirality. We keep it *doubled*, as an integer `s`.

Who counts the turn at a pole? A vertex of degree 3 lies in just one P- or R-skeleton, which chooses
its flat corner and counts all three. At degree 4 every corner turns by one, and a component with
1, 2 or 3 darts at the pole counts none, half or all of the corner on either side. These are the
paper's alias vertices.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from ...model.darts import Rotation

FULL_TURN = 8
"""The doubled turns around an inner face. The outer face has their negative."""


class Table:
    """The paper's spirality set, for all spiralities at once.

    A mirror image has the opposite spirality, so `costs` holds s = `parity`, `parity` + 2, ... only.
    A unit of spirality can always be bought with one bend on each edge of a cut between the poles.
    So no step exceeds the `slope`, the weight of such a cut, and past `costs` every step equals it.
    This replaces the window of Lemma 2.
    """

    def __init__(self, parity: int, costs: list[int], slope: int) -> None:
        while len(costs) > 1 and costs[-1] - costs[-2] == slope:
            costs.pop()
        self.parity, self.costs, self.slope = parity, costs, slope
        self.reach = parity + 2 * (len(costs) - 1)

    def __call__(self, spirality: int) -> int:
        beyond = abs(spirality) - self.reach
        return self.costs[-1] + self.slope * (beyond >> 1) if beyond > 0 else self.costs[abs(spirality) >> 1]

    def span(self, first: int, last: int) -> list[int]:
        return [self(spirality) for spirality in range(first, last + 1, 2)]

    @cached_property
    def steps(self) -> list[int]:
        return [after - before for before, after in pairwise(self.costs)]

    @cached_property
    def is_convex(self) -> bool:
        return all(before <= after for before, after in pairwise([0, *self.steps]))


class Choice(NamedTuple):
    """How one skeleton is drawn."""

    rotation: Rotation
    flats: list[int]
    """The corners of 180 degrees at the skeleton's vertices of degree 3."""
    spirality: dict[int, int]
    """The doubled spirality of each edge, along its even dart."""


def corner_share(width: int, next_width: int) -> int:
    """The doubled turn that a skeleton counts at a right angle between darts of these widths."""
    return 4 - width - next_width


def chain_table(free: int, reflex: int, weight: int) -> Table:
    """Lemma 3: the table of a Q*-node.

    `free` inner vertices may turn either way or not at all, `reflex` ones have to turn, and a bend
    costs `weight`. With no free vertex every second spirality needs a bend: the table is not convex.
    """
    if free:
        return Table(0, [0] * (free + reflex + 1), weight)
    return Table(0, [weight * ((reflex - turns) & 1) for turns in range(reflex + 1)], weight)


def chain_turns(is_reflex: Sequence[bool], turns: int) -> list[int]:
    """Left turns at the inner vertices of a chain that leave the fewest bends to reach `turns`."""
    result = []
    reflex_ahead = sum(is_reflex)
    for reflex in is_reflex:
        reflex_ahead -= reflex
        if reflex or abs(turns) > reflex_ahead or (turns - reflex_ahead) & 1:
            turn = 1 if turns > 0 else -1
        else:
            turn = 0
        result.append(turn)
        turns -= turn
    return result


def in_series(first: Table, second: Table) -> Table:
    """Lemma 5: the table of two components in series, whose spiralities add up."""
    if first.slope > second.slope:
        first, second = second, first
    parity = first.parity ^ second.parity
    if first.is_convex and second.is_convex:
        steps = sorted(step for step in first.steps + second.steps if step < first.slope)
        steps[:0] = [0] * (first.parity & second.parity)
        return Table(parity, list(accumulate(steps, initial=first.costs[0] + second.costs[0])), first.slope)
    # Past its reach the steeper table is never the cheaper place for more spirality.
    count = (first.reach + second.reach) // 2 + 1
    flatter = first.span(parity - second.reach, first.reach + 2 * second.reach)
    rows = [
        [cost + other for other in flatter[shift : shift + count]]
        for shift, cost in enumerate(second.span(-second.reach, second.reach))
    ]
    return Table(parity, [min(column) for column in zip(*rows, strict=True)], first.slope)


def split_in_series(first: Table, second: Table, spirality: int) -> int:
    """The share of `first` in a cheapest way to give both together this spirality."""
    if first.slope < second.slope:
        return spirality - split_in_series(second, first, spirality)
    shares = range(-first.reach, first.reach + 1, 2)
    return min(shares, key=lambda share: (first(share) + second(spirality - share), abs(share)))
