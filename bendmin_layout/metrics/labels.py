"""How near a label stands to what it names."""

from __future__ import annotations

from collections.abc import Container

from ..model.compass import EAST, NORTH, SOUTH, STEPS, WEST
from ..model.plane import Size
from .ruler import Ruler


def label_margins(ruler: Ruler) -> tuple[int, int]:
    """A label's distance from its owner, and how much less than a full gap it needs from all else."""
    return ruler.edge_gap // 8, ruler.edge_gap // 4


def beside_node(
    half_size: tuple[int, int], taken: Container[int], size: Size, ruler: Ruler
) -> tuple[tuple[int, int], list[int]]:
    """The centre of a node's label, and how far the two reach together in each heading.

    It stands on a side that has no edge. If all are `taken`, it stands at the upper left corner.
    """
    margin, overhang = label_margins(ruler)
    half = [ruler.half(length) for length in size]
    way = next((STEPS[side] for side in (NORTH, SOUTH, EAST, WEST) if side not in taken), (-1, 1))
    x, y = (way[axis] * (half_size[axis] + margin + half[axis]) for axis in (0, 1))
    reach = [
        max(half_size[side & 1], x * dx + y * dy + half[side & 1] - overhang)
        for side, (dx, dy) in enumerate(STEPS)
    ]
    return (x, y), reach
