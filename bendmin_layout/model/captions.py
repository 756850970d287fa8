"""The texts that a picture shows beside its edges and nodes and on its clusters, and their room."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .plane import Rectangle, Size

# The rest of a stretch of border is for the plate around the title.
_FILL = 0.85


class Caption(NamedTuple):
    """The room of one label. `owner` is its node, edge or cluster, and `kind` as in `Spot`, or "border"."""

    kind: str
    owner: Any
    centre: NDArray[np.float64]
    size: Size
    text: str
    end: int = 0
    """For a label at an end of its edge, 0 at the first node and 1 at the second."""

    @property
    def is_name(self) -> bool:
        """Whether it names its node, which then needs no text of its own."""
        return self.kind == "node" and self.text == str(self.owner)


def border_titles(
    clusters: Mapping[Any, Rectangle], routes: Collection[NDArray[np.float64]], edge_spacing: float
) -> Iterator[Caption]:
    """Room on the border itself: the widest stretch between the edges that cross it.

    All else keeps `edge_spacing` away from a border. The lower border is taken only if it is much freer.
    """
    if not clusters:
        return
    starts = np.concatenate([np.empty((0, 2)), *(route[:-1] for route in routes)])
    ends = np.concatenate([np.empty((0, 2)), *(route[1:] for route in routes)])

    def widest_stretch(left: float, right: float, y: float) -> tuple[float, NDArray[np.float64]]:
        xs = starts[(starts[:, 1] < y) != (ends[:, 1] < y), 0]
        stops = np.sort([left, *xs[(left < xs) & (xs < right)], right])
        at = np.diff(stops).argmax()
        return stops[at + 1] - stops[at], np.array([stops[at : at + 2].mean(), y])

    for name, (left, bottom, right, top) in clusters.items():
        upper, lower = widest_stretch(left, right, top), widest_stretch(left, right, bottom)
        width, centre = lower if lower[0] > 3 * upper[0] else upper
        yield Caption("border", name, centre, (_FILL * width, _FILL * edge_spacing), str(name))
