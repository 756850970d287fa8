"""The terms on which all searches of one call run."""

from __future__ import annotations

import random
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from .clock import Clock

Seed: TypeAlias = "int | random.Random | np.random.RandomState | np.random.Generator | None"
Progress = Callable[[int, int], object]


@dataclass(frozen=True)
class Terms:
    max_bends: int | None
    clock: Clock
    rng: random.Random
    progress: Progress | None
    exhaustive: bool = False
