"""Keep a bitmap within the memory. Graphviz crashes when it cannot have the pixels that it asks for."""

from __future__ import annotations

import math
import warnings

import numpy as np

from .cgraph import POINTS_PER_INCH, Graph
from .values import number, numbers

MAX_PIXELS = 200_000_000
_BITMAP_FORMATS = "png", "jpg", "jpeg", "jpe", "gif", "gd", "gd2", "wbmp", "webp", "tif", "tiff", "bmp"
_DEFAULT_DPI = 96


def fit_bitmap(graph: Graph, format: str) -> None:
    """Lower the ``dpi`` of a graph that is laid out, if it would get too many pixels in this format."""
    if format.partition(":")[0] not in _BITMAP_FORMATS:
        return
    dpi = number(graph, "dpi", 0) or number(graph, "resolution", 0) or _DEFAULT_DPI
    most = math.sqrt(MAX_PIXELS / max(_square_inches(graph), 1e-9))
    if dpi > most:
        graph["dpi"] = f"{most:.3g}"
        warnings.warn(
            f"dpi is lowered to {graph['dpi']}, to keep the picture within {MAX_PIXELS:,} pixels",
            stacklevel=4,
        )


def _square_inches(graph: Graph) -> float:
    box = np.resize(numbers(graph, "bb"), 4) / POINTS_PER_INCH
    pad, margin, size, viewport = (
        np.resize(numbers(graph, name), 2) for name in ("pad", "margin", "size", "viewport")
    )
    sides = np.abs(box[2:] - box[:2]) + 2 * pad + 0.1
    # The graph's own label is not in the box. No letter is wider than the size of its font.
    lines, font = graph["label"].split(r"\n"), number(graph, "fontsize", 14) / POINTS_PER_INCH
    sides = np.array([max(sides[0], font * max(map(len, lines))), sides[1] + font * len(lines)])
    if (size > 0).all():
        zoom = (size / sides).min()
        sides *= zoom if graph["size"].endswith("!") else min(zoom, 1)
    return float(np.prod((viewport / POINTS_PER_INCH if viewport.all() else sides) + 2 * margin))
