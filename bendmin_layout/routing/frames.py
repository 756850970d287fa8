"""The borders of the clusters. They move out to make room for a node, and close in again."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from ..model.drawing import Array
from ..model.plane import Point
from .grid import Grid, Stuck
from .raster import Raster


def widen(grid: Grid, group: int, sides: list[int], most: float) -> None:
    """Move each side in turn, up to the first thing that is not a wire straight across it."""
    frame = list(grid.frames[group])
    grid.drop_frame(group)
    for side in sides:
        sign, at, ends = _ends_facing(grid, frame, side)
        obstacle = float(ends.min(initial=math.inf, where=ends > at))
        frame[side] = sign * min(at + most, obstacle - min(0.25, (obstacle - at) / 2))
    grid.put_frame(group, (frame[0], frame[1], frame[2], frame[3]))


def narrow(grid: Grid, group: int) -> None:
    frame = list(grid.frames[group])
    grid.drop_frame(group)
    for side in range(4):
        sign, at, ends = _ends_facing(grid, frame, side)
        frame[side] = sign * min(at, math.floor(ends.max(initial=-math.inf, where=ends < at)) + 1)
    grid.put_frame(group, (frame[0], frame[1], frame[2], frame[3]))


def enclose(grid: Grid, raster: Raster, place: Point, groups: list[int]) -> None:
    """Draw these frames, outermost first, in the channels around a node."""
    room = min(
        abs(lines[at] - lines[other])
        for lines, at in zip(raster.lines, raster.cell(place), strict=True)
        for other in (at - 1, at + 1)
        if 0 <= other < len(lines)
    )
    if room < 1e-6:
        raise Stuck
    for depth, group in enumerate(groups):
        reach = room * (len(groups) - depth) / (len(groups) + 1)
        grid.put_frame(group, (place[0] - reach, place[1] - reach, place[0] + reach, place[1] + reach))


def cells_for(grid: Grid, raster: Raster, home: int | None) -> NDArray[np.bool_]:
    """Which cells are free, and lie in this group but in none of its children."""
    cells = raster.is_free()
    groups = grid.rules.constraints.groups
    for group, frame in grid.frames.items():
        if group == home or groups[group].parent == home:
            (left, bottom), (right, top) = raster.cell(frame[:2]), raster.cell(frame[2:])
            if group == home:
                cells[:left] = cells[right:] = cells[:, :bottom] = cells[:, top:] = False
            else:
                cells[left:right, bottom:top] = False
    return cells


def _ends_facing(grid: Grid, frame: list[float], side: int) -> tuple[int, float, Array]:
    """For an index into `frame`: its outward sign, its signed place, and the ends of what is in its way."""
    axis, sign, things = side & 1, 1 if side & 2 else -1, grid.things
    is_in_the_way = (things[:, 1 - axis] <= frame[3 - axis]) & (things[:, 3 - axis] >= frame[1 - axis])
    return sign, sign * frame[side], np.asarray(sign * things[is_in_the_way, axis:4:2])
