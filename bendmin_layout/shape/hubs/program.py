"""An integer program under construction, and its linear expressions."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from enum import IntEnum

from ...model.clock import Clock

Solution = Sequence[float]


class TooLarge(Exception):
    """The program would outgrow its limit."""


class Choice(IntEnum):
    """What an integer decides. The search settles the highest first."""

    COUNT = 1
    FORK = 2
    NESTING = 3
    EMBEDDING = 4
    OUTER_FACE = 5


class Sum:
    """A linear expression, and bounds on its value. Column 0 is the constant 1."""

    __slots__ = ("high", "low", "terms")

    def __init__(self, terms: list[tuple[int, int]], low: int, high: int) -> None:
        self.terms, self.low, self.high = terms, low, high

    def __add__(self, other: Sum) -> Sum:
        return Sum(self.terms + other.terms, self.low + other.low, self.high + other.high)

    def __sub__(self, other: Sum) -> Sum:
        return self + -1 * other

    def __rmul__(self, factor: int) -> Sum:
        if not factor:
            return ZERO
        low, high = (self.low, self.high) if factor > 0 else (self.high, self.low)
        return Sum([(column, factor * value) for column, value in self.terms], factor * low, factor * high)

    def within(self, low: int, high: int) -> Sum:
        """The same expression, with bounds that are known from elsewhere."""
        return Sum(self.terms, low, high)

    def at(self, solution: Solution) -> int:
        return round(sum(solution[column] * value for column, value in self.terms))


ZERO, ONE = Sum([], 0, 0), Sum([(0, 1)], 1, 1)


def total(sums: Iterable[Sum]) -> Sum:
    result = Sum([], 0, 0)
    for each in sums:
        result.terms += each.terms
        result.low += each.low
        result.high += each.high
    return result


class Program:
    """Minimises the cost. The rows are stored as HiGHS takes them."""

    def __init__(self, most_entries: int, clock: Clock) -> None:
        self._most_entries, self._clock = most_entries, clock
        self.cost, self.low, self.high = [0.0], [1.0], [1.0]
        self.choices: dict[int, Choice] = {}
        self.row_low: list[float] = []
        self.row_high: list[float] = []
        self.starts = [0]
        self.columns: list[int] = []
        self.values: list[float] = []

    def variable(self, low: int, high: int, cost: int = 0, choice: Choice | None = None) -> Sum:
        """A new column. It has to be a whole number if it makes a `choice`."""
        if low == high:
            self.add_cost(cost * low)
            return low * ONE
        self.reserve(1)
        column = len(self.cost)
        self.cost.append(cost)
        self.low.append(low)
        self.high.append(high)
        if choice is not None:
            self.choices[column] = choice
        return Sum([(column, 1)], low, high)

    def flag(self, choice: Choice, cost: int = 0) -> Sum:
        return self.variable(0, 1, cost, choice)

    def add_cost(self, constant: int) -> None:
        self.cost[0] += constant

    def cost_of(self, solution: Solution) -> int:
        return round(sum(cost * value for cost, value in zip(self.cost, solution, strict=True)))

    def equal(self, left: Sum, right: Sum) -> None:
        self._add_row(left, right, 0)

    def at_most(self, left: Sum, right: Sum) -> None:
        self._add_row(left, right, -math.inf)

    def split(self, amount: Sum, choices: Sequence[Sum]) -> list[Sum]:
        """A part for each of the flags `choices`, of which just one is set. That one's part is all.

        The bounds of a part hold if its flag is set.
        """
        low, high = amount.low, amount.high
        if low == high:
            return [(low * choice).within(low, high) for choice in choices]
        if len(choices) == 1:
            return [amount]
        parts = [self.variable(min(low, 0), max(high, 0)) for _ in choices]
        self.equal(total(parts), amount)
        for part, choice in zip(parts, choices, strict=True):
            if low:
                self.at_most(low * choice, part)
            if high:
                self.at_most(part, high * choice)
        return [part.within(low, high) for part in parts]

    def reserve(self, entries: int) -> None:
        """Give up unless there is time, and room for so many more entries."""
        self._clock.check()
        if len(self.cost) + len(self.values) + entries > self._most_entries:
            raise TooLarge

    def _add_row(self, left: Sum, right: Sum, low: float) -> None:
        row: dict[int, int] = {}
        for column, value in left.terms:
            row[column] = row.get(column, 0) + value
        for column, value in right.terms:
            row[column] = row.get(column, 0) - value
        constant = row.pop(0, 0)
        self.reserve(len(row))
        self.columns += row
        self.values += row.values()
        self.starts.append(len(self.columns))
        self.row_low.append(low - constant)
        self.row_high.append(-constant)
