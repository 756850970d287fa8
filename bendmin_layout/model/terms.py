"""The terms on which all searches of one call run."""

from __future__ import annotations

import random
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeAlias

from .clock import Clock

if TYPE_CHECKING:
    import numpy as np

Seed: TypeAlias = "int | random.Random | np.random.RandomState | np.random.Generator | None"
Progress = Callable[[int, int], object]


@dataclass(frozen=True)
class Terms:
    max_bends: int | None
    clock: Clock
    rng: random.Random
    progress: Progress | None
    exhaustive: bool = False

    def allow(self, bends: int) -> bool:
        return self.max_bends is None or bends <= self.max_bends

    def report(self, bends: int, lower_bound: int) -> None:
        if self.progress:
            self.progress(bends, lower_bound)
