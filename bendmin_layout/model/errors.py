"""The two ways to miss a budget of bends."""

from __future__ import annotations

from typing import Any

import networkx as nx

from .drawing import Drawing


class TooManyBends(nx.NetworkXUnfeasible):
    """It is proven that `max_bends` cannot be met.

    Attributes
    ----------
    max_bends : int
        The budget.
    lower_bound : int
        Every drawing has at least this many bends. The search ends as soon as this exceeds the
        budget, so the minimum may be higher still.
    """

    __module__ = "bendmin_layout.errors"

    def __init__(self, max_bends: int, lower_bound: int) -> None:
        super().__init__(
            f"max_bends={max_bends} cannot be met: the graph needs at least {_bends(lower_bound)}"
        )
        self.max_bends, self.lower_bound = max_bends, lower_bound

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.max_bends, self.lower_bound)


class Undecided(nx.NetworkXException):
    """No drawing within `max_bends` was found, and none was ruled out.

    Attributes
    ----------
    max_bends : int
        The budget.
    drawing : Drawing
        The best drawing that was found.
    """

    __module__ = "bendmin_layout.errors"

    def __init__(self, max_bends: int, drawing: Drawing) -> None:
        super().__init__(
            f"max_bends={max_bends} was neither met nor ruled out: the best drawing found has "
            f"{_bends(drawing.bends)}, and the proven lower bound is {drawing.lower_bound}"
        )
        self.max_bends, self.drawing = max_bends, drawing

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.max_bends, self.drawing)


def _bends(count: int) -> str:
    return "1 bend" if count == 1 else f"{count} bends"
