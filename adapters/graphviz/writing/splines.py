"""The line of one edge in Graphviz's terms: where it ends, and its ``pos``."""

from __future__ import annotations

import numpy as np

from bendmin_layout.model.drawing import Array

from ...bezier import straight_cubics
from ..native.probes import Cell, NodeMeasure


def format_point(point: Array) -> str:
    return ",".join(f"{value:.2f}".rstrip("0").rstrip(".") for value in point.round(2) + 0.0)


def reach_node(line: Array, centre: Array, shape: NodeMeasure, cell: Cell | None, is_clipped: bool) -> Array:
    """Prolong the start of a line from the box of its node to the node's real shape, or to its cell.

    A line that is not clipped goes on until it is level with their centre. None goes through text that
    sticks out of the node.
    """
    outward = _outward(line)
    start = shape.outline.meet(line[0] - centre, outward)
    if shape.overflows:
        return np.vstack([centre + start, line[1:]])
    reach = start @ outward if is_clipped else 0
    if cell is not None:
        middle = cell.centre @ outward
        reach = min(reach, middle + cell.size @ np.abs(outward) / 2) if is_clipped else middle
    return np.vstack([centre + start + (reach - start @ outward) * outward, line[1:]])


def leave_box(line: Array, box: Array) -> Array:
    """What remains of a line that starts in a box, from the border on."""
    low, high = box.reshape(2, 2)
    outside = int(((line < low) | (line > high)).any(axis=1).argmax())
    return np.vstack([line[outside].clip(low, high), line[outside:]])


def elbow(start: Array, stop: Array) -> Array:
    """The plainest orthogonal line between two points."""
    return np.array([start, stop] if (start == stop).any() else [start, (start[0], stop[1]), stop])


def format_spline(line: Array, arrow_lengths: tuple[float, float]) -> str:
    """The ``pos`` of an edge: the tips of its arrowheads, then one straight cubic for each segment."""
    line, words = line.copy(), []
    for way, mark, length in zip((line, line[::-1]), "se", arrow_lengths, strict=True):
        if length:
            words.append(f"{mark},{format_point(way[0])}")
            # Graphviz aims the arrowhead along the segment, so a piece of that has to remain.
            way[0] += _outward(way) * min(length, 0.9 * np.abs(way[1] - way[0]).max())
    return " ".join([*words, *map(format_point, straight_cubics(line))])


def _outward(line: Array) -> Array:
    """The unit step along the first segment."""
    step = line[1] - line[0]
    return np.where(np.abs(step) == np.abs(step).max(), np.sign(step), 0.0)
