"""Texts that fit their room at any size of the figure. Importing this needs Matplotlib."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.text import Text

from ..model.captions import Caption
from ..model.plane import Size

# Hinting makes a text's extent jump with its font size, so one step may not be enough.
_STEPS = 4
_FILL = 0.88
"""The share of a box that its name may take."""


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


class CommonFont(Artist):
    """It draws nothing. Before some texts are drawn, it shrinks all by one factor until each fits its box."""

    def __init__(self, texts: Sequence[Text], boxes: Sequence[Size]) -> None:
        super().__init__()
        self.set(zorder=-np.inf, in_layout=False)
        self._texts, self._boxes = texts, _FILL * np.array(boxes)
        self._full_sizes = [float(text.get_fontsize()) for text in texts]

    def draw(self, renderer: RendererBase) -> None:
        to_pixels = self.get_transform().transform
        rooms, factor = np.abs(to_pixels(self._boxes) - to_pixels((0, 0))), 1.0
        for _ in range(_STEPS + 1):
            for text, full_size in zip(self._texts, self._full_sizes, strict=True):
                text.set_fontsize(max(1, factor * full_size))
            extents = [text.get_window_extent(renderer).size for text in self._texts]
            if (share := (rooms / np.maximum(extents, 1e-9)).min()) >= 1:
                break
            factor *= 0.97 * share
