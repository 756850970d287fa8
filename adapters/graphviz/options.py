"""What the caller of the adapter asks for, beside the graph."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from bendmin_layout.model.terms import Progress, Seed

IGNORABLE = "ports", "clusters"


@dataclass(frozen=True)
class Options:
    """The arguments of `layout`, which explains them."""

    max_bends: int | None = None
    spacing: float | None = None
    time_limit: float | None = 10
    seed: Seed = None
    progress: Progress | None = None
    exhaustive: bool = False
    flow: bool | None = None
    sketch: bool = False
    ignore: Collection[str] = ()
    # Only the command sets the rest.
    engine: str | None = None
    input_scale: float | None = None
    """It replaces the graph's ``inputscale``."""
    pin_all: bool = False
    """Whether every node stays at its ``pos``, in points."""

    def search(self) -> dict[str, Any]:
        names = "max_bends", "time_limit", "seed", "progress", "exhaustive"
        return {name: getattr(self, name) for name in names}

    def __post_init__(self) -> None:
        if self.flow not in (None, True, False):
            raise TypeError(f"flow must be True, False or None, not {self.flow!r}; rankdir gives its way")
        if self.sketch not in (True, False):
            raise TypeError(f"sketch must be True or False, not {self.sketch!r:.60}; pos gives the places")
        if not isinstance(self.ignore, Collection):
            raise TypeError(f"ignore must be a collection of names, not {self.ignore!r}")
        names = (self.ignore,) if isinstance(self.ignore, str) else tuple(self.ignore)
        for name in names:
            if name not in IGNORABLE:
                raise ValueError(f"ignore may hold 'ports' and 'clusters', not {name!r}")
        object.__setattr__(self, "ignore", names)
