"""Bounds by weak duality. They hold whatever numbers the solver has come up with."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..program import Program

Vector = NDArray[np.float64]

# A float holds every multiple of this unit below this size, so sums of them are not rounded.
_UNIT = 2.0**-24
_EXACT_BELOW = 2.0**28


class Duality:
    """Adds multiples of the rows to the cost, and puts each column at its cheaper bound.

    Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer linear programming", 2004.
    Every number of the program is whole, and a row is an equation or has only an upper bound.
    """

    def __init__(self, program: Program) -> None:
        self._cost, self._values = np.array(program.cost, float), np.array(program.values, float)
        self._columns = np.array(program.columns, np.intp)
        self._sides = np.array(program.row_high, float)
        self._rows = np.repeat(np.arange(len(self._sides)), np.diff(program.starts))
        self._most_multiple = np.where(np.isinf(program.row_low), 0, _EXACT_BELOW)
        reach = np.abs([program.low, program.high]).max(axis=0, initial=1)
        terms = np.abs(self._values) * reach[self._columns]
        self._row_reach = np.abs(self._sides) + np.bincount(self._rows, terms, len(self._sides))
        self._cost_reach = (np.abs(self._cost) * reach).sum()

    def least_cost(self, multiples: ArrayLike, low: Vector, high: Vector) -> float:
        """No solution with its columns between `low` and `high` costs less."""
        return self._bound(self._cost, multiples, low, high)

    def rules_out(self, multiples: ArrayLike, low: Vector, high: Vector) -> bool:
        """Whether this sum of rows shows that there is no such solution (Farkas's lemma)."""
        largest = np.abs(multiples).max(initial=0)
        no_cost = np.zeros_like(self._cost)
        return 0 < largest < math.inf and self._bound(no_cost, np.divide(multiples, largest), low, high) > 0

    def _bound(self, cost: Vector, multiples: ArrayLike, low: Vector, high: Vector) -> float:
        safe = np.rint(np.minimum(multiples, self._most_multiple) / _UNIT) * _UNIT
        # Written so that a NaN fails too.
        if not self._cost_reach + (np.abs(safe) * self._row_reach).sum() < _EXACT_BELOW:
            return -math.inf
        reduced = cost - np.bincount(self._columns, self._values * safe[self._rows], len(cost))
        return float((safe * self._sides).sum() + (reduced * np.where(reduced > 0, low, high)).sum())
