"""How large a text is where no font is at hand to measure it, and how large its box."""

from __future__ import annotations

import unicodedata

from .plane import Size

LINE_HEIGHT = 1.2
"""In font sizes, as are all lengths here."""
SPACING, EDGE_SPACING = 1.6, 0.9
"""The distances that suit boxes around names."""

_PADDING = 1.0, 0.7
_PER_EDGE = 0.2
"""Along each side of a box, so that the arrowheads at a hub stay apart."""
# Rounded up from DejaVu Sans, which is Matplotlib's font and wider than Arial and Helvetica.
_WIDTHS = {
    letter: width
    for letters, width in (
        ("'ijlIJ ,./:;\\|", 0.34),
        ("f-()[]t!r", 0.42),
        ('"*_`sz?cL', 0.56),
        ("UNH&DGOQ", 0.79),
        ("w#+<=>^~M", 0.87),
        ("%mW@", 1.0),
    )
    for letter in letters
}


def estimated_size(text: str) -> Size:
    """It errs on the wide side for the usual sans-serif fonts."""
    lines = unicodedata.normalize("NFC", text).splitlines() or [""]
    return max(sum(map(_width, line)) for line in lines), LINE_HEIGHT * len(lines)


def box_around(text: Size, degree: int, font_size: float) -> Size:
    """The size of a node. It and `text` are in the unit of `font_size`."""
    least = font_size * max(LINE_HEIGHT + _PADDING[1], _PER_EDGE * degree)
    return max(least, text[0] + font_size * _PADDING[0]), max(least, text[1] + font_size * _PADDING[1])


def _width(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in "WF":
        return 1
    base = unicodedata.normalize("NFD", letter)[0]
    if base.isascii():
        return _WIDTHS.get(base, 0.7 if base.isupper() else 0.64)
    return 0 if unicodedata.combining(letter) else 0.75 if letter.islower() else 0.95
