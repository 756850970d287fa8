"""The shape of a whole graph."""

from __future__ import annotations

from dataclasses import dataclass

from .draft import Draft
from .wiring import Wiring


@dataclass(frozen=True)
class Shape:
    wiring: Wiring
    drafts: list[Draft]
    """One for each connected component."""
    bends: int
    lower_bound: int

    @property
    def crossings(self) -> int:
        return self.wiring.crossings
