"""The shape of a whole graph."""

from __future__ import annotations

from dataclasses import dataclass, field

from .arrangement import Arrangement
from .constraints import Constraints
from .draft import Draft
from .wiring import Wiring


@dataclass(frozen=True)
class Shape:
    wiring: Wiring
    drafts: list[Draft]
    """One for each connected component."""
    bends: int
    lower_bound: int
    constraints: Constraints = field(default_factory=Constraints)
    arrangements: tuple[Arrangement, ...] = ()
    """Under constraints, these say where things lie, which angles and turns alone do not."""
