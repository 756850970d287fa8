"""How large a text is, where no font is at hand to measure it."""

from __future__ import annotations

import unicodedata

from .plane import Size

LINE_HEIGHT = 1.2
"""In font sizes, as are all lengths here."""

_WIDTHS = dict.fromkeys(" !'(),-./:;I[]fijlrt|", 0.36) | dict.fromkeys("%@MWmw", 0.95)


def estimated_size(text: str) -> Size:
    """It errs on the wide side for the usual sans-serif fonts."""
    lines = text.splitlines() or [""]
    return max(sum(map(_width, line)) for line in lines), LINE_HEIGHT * len(lines)


def _width(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in "WF":
        return 1
    return _WIDTHS.get(letter, 0.72 if letter.isupper() else 0.62)
