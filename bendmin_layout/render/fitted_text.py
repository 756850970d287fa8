"""A text that fits its room at any size of the figure. Importing this needs Matplotlib."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.text import Text

from ..model.captions import Caption

# Hinting makes a text's extent jump with its font size, so one step may not be enough.
_STEPS = 4


class FittedText(Text):
    def __init__(self, caption: Caption, may_shrink: bool, **style: Any) -> None:
        x, y = caption.centre
        super().__init__(x, y, caption.text, ha="center", va="center", **{"clip_on": True, **style})
        self._room = caption.size if may_shrink else None
        self._full_size = self.get_fontsize()

    def draw(self, renderer: RendererBase) -> None:
        if self._room is not None:
            room = np.ptp(self.get_transform().transform(np.array([(0, 0), self._room])), axis=0)
            self.set_fontsize(self._full_size)
            for _ in range(_STEPS):
                share = (room / np.maximum(self.get_window_extent(renderer).size, 1e-9)).min()
                if share >= 1:
                    break
                self.set_fontsize(max(1, 0.97 * share * float(self.get_fontsize())))
        super().draw(renderer)
