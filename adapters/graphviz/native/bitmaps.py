"""Keep a bitmap within the memory. Graphviz crashes when it cannot have the pixels that it asks for."""

from __future__ import annotations

import math
import warnings

from .cgraph import POINTS_PER_INCH, Graph
from .values import number, numbers, pair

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
            stacklevel=5,
        )


def _square_inches(graph: Graph) -> float:
    left, bottom, right, top, *_ = *numbers(graph, "bb"), 0, 0, 0
    pad, margin, size, viewport = (pair(graph, name) for name in ("pad", "margin", "size", "viewport"))
    # The graph's own label is not in the box. No letter is wider than the size of its font.
    lines, font = graph["label"].split(r"\n"), number(graph, "fontsize", 14) / POINTS_PER_INCH
    width = max(abs(right - left) / POINTS_PER_INCH + 2 * pad[0] + 0.1, font * max(map(len, lines)), 0.1)
    height = max(abs(top - bottom) / POINTS_PER_INCH + 2 * pad[1] + 0.1 + font * len(lines), 0.1)
    if min(size) > 0:
        zoom = min(size[0] / width, size[1] / height, math.inf if graph["size"].endswith("!") else 1)
        width, height = width * zoom, height * zoom
    if all(viewport):
        width, height = viewport[0] / POINTS_PER_INCH, viewport[1] / POINTS_PER_INCH
    return (width + 2 * margin[0]) * (height + 2 * margin[1])
