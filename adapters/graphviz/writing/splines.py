"""The line of one edge in Graphviz's terms: where it ends, and its ``pos``."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from bendmin_layout.model.plane import Point, Rectangle

from ...bezier import straight_cubics
from ..native.probes import Cell, NodeMeasure

Line = list[Point]


def format_point(values: Iterable[float]) -> str:
    return ",".join(f"{round(value, 2) + 0.0:.2f}".rstrip("0").rstrip(".") for value in values)


def outward(line: Sequence[Point]) -> tuple[int, int]:
    """The axis of the first segment, and its sign."""
    (x0, y0), (x1, y1) = line[:2]
    axis = int(abs(y1 - y0) > abs(x1 - x0))
    return axis, 1 if line[1][axis] > line[0][axis] else -1


def reach_node(line: Line, centre: Point, shape: NodeMeasure, cell: Cell | None, is_clipped: bool) -> Line:
    """Prolong the start of a line from the box of its node to the node's real shape, or to its cell.

    A line that is not clipped goes on until it is level with their centre. None goes through text that
    sticks out of the node.
    """
    axis, sign = outward(line)
    reach = shape.outline.meet((line[0][0] - centre[0], line[0][1] - centre[1]), axis, sign)
    if cell is not None and not shape.overflows:
        middle = sign * cell.centre[axis]
        reach = min(reach, middle + cell.size[axis] / 2) if is_clipped else middle
    elif not (is_clipped or shape.overflows):
        reach = 0
    return [_with(line[0], axis, centre[axis] + sign * reach), *line[1:]]


def leave_box(line: Line, box: Rectangle) -> Line:
    """What remains of a line that starts in a box, from the border on."""
    left, bottom, right, top = box
    for index, (x, y) in enumerate(line):
        if (nearest := (min(max(x, left), right), min(max(y, bottom), top))) != (x, y):
            return [nearest, *line[index:]]
    return line


def elbow(start: Point, stop: Point) -> Line:
    """The plainest orthogonal line between two points."""
    return [start, stop] if start[0] == stop[0] or start[1] == stop[1] else [start, (start[0], stop[1]), stop]


def format_spline(line: Line, arrow_lengths: tuple[float, float]) -> str:
    """The ``pos`` of an edge: the tips of its arrowheads, then one straight cubic for each segment."""
    line, words = line.copy(), []
    for mark, length in zip("se", arrow_lengths, strict=True):
        if length:
            words.append(f"{mark},{format_point(line[0])}")
            axis, sign = outward(line)
            # Graphviz aims the arrowhead along the segment, so a piece of that has to remain.
            room = abs(line[1][axis] - line[0][axis])
            step = min(length, max(0.9 * room, room - 1))
            line[0] = _with(line[0], axis, line[0][axis] + sign * step)
        line.reverse()
    return " ".join([*words, *map(format_point, straight_cubics(line))])


def _with(point: Point, axis: int, value: float) -> Point:
    return (point[0], value) if axis else (value, point[1])
