"""The search's measure of work. It counts steps, not seconds, so that results are repeatable."""

from __future__ import annotations

import random

import numpy as np

from ..model.clock import Clock
from .raster import Raster

# With so many cells in its window, a step takes twice as long.
_CELLS = 2500


class Effort:
    """A step takes about 50 microseconds."""

    def __init__(self, rng: random.Random) -> None:
        self.steps, self.clock = 0.0, Clock(None)
        self.noise = np.random.default_rng(rng.getrandbits(64)).random

    def spend(self, steps: float, raster: Raster | None = None) -> None:
        self.steps += steps * (1 + raster.prices[0].size / _CELLS) if raster else steps
        self.clock.check()
