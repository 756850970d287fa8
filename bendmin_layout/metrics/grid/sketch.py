"""A shape on the grid, with or without its twigs."""

from __future__ import annotations

from collections.abc import Container
from itertools import zip_longest

from ...model.draft import Draft
from ...model.sides import read_sides
from ...model.wiring import Wiring
from .refinement import NONE, place_points


class Sketch:
    """Vertices and bends are *points*. The forks of a side run along its middle edge, and branch off it."""

    def __init__(self, wiring: Wiring, draft: Draft, left_out: Container[int] = ()) -> None:
        """The vertices in `left_out` form whole subtrees, and leave no fork without its middle."""
        self.headings = draft.headings(wiring.tail)
        kept = (vertex for vertex in draft.rotation if vertex not in left_out)
        self.point_of = {vertex: point for point, vertex in enumerate(kept)}
        self.courses: dict[int, list[int]] = {}
        """For each edge, the points along its even dart."""
        self._tail, self._draft = wiring.tail, draft
        self._link = [NONE] * (4 * len(self.point_of))
        self._parts_at: dict[int, int] = {}
        """For each dart on a side with forks, the point from which it runs alone."""
        for hub in dict.fromkeys(wiring.tail[dart] for dart in draft.forks):
            if hub in self.point_of:
                self._add_forks(hub)
        self._add_edges()
        self.cells = [complex(x, y) for x, y in zip(*place_points(self._link), strict=True)]
        """The place of each point, as x + iy."""

    def _add_forks(self, hub: int) -> None:
        """They branch off in pairs, one to the left and one to the right, outermost first."""
        for side in read_sides(self._draft, hub):
            if side.middle is not None and (side.rights or side.lefts):
                point = self.point_of[hub]
                flanks = (
                    [dart for dart in flank if self._tail[dart ^ 1] in self.point_of]
                    for flank in (side.rights, side.lefts[::-1])
                )
                for pair in zip_longest(*flanks):
                    point = self._add_point(point, self.headings[side.middle])
                    self._parts_at.update((dart, point) for dart in pair if dart is not None)
                self._parts_at[side.middle] = point

    def _add_edges(self) -> None:
        tail, link, point_of, parts_at = self._tail, self._link, self.point_of, self._parts_at
        forks, all_turns = self._draft.forks, self._draft.turns
        for dart, heading in self.headings.items():
            if dart & 1 or tail[dart] not in point_of or tail[dart ^ 1] not in point_of:
                continue
            course, end = [point_of[tail[dart]]], point_of[tail[dart ^ 1]]
            point, goal = parts_at.get(dart, course[0]), parts_at.get(dart ^ 1, end)
            if turns := all_turns.get(dart >> 1):
                for index, turn in enumerate(turns[: len(turns) - (dart ^ 1 in forks)]):
                    if index or dart not in forks:
                        point = self._add_point(point, heading)
                    course.append(point)
                    heading = (heading + turn) & 3
                if dart ^ 1 in forks:
                    course.append(goal)
            link[4 * point + heading], link[4 * goal + (heading ^ 2)] = goal, point
            course.append(end)
            self.courses[dart >> 1] = course

    def _add_point(self, neighbour: int, heading: int) -> int:
        link, point = self._link, len(self._link) // 4
        link += (NONE, NONE, NONE, NONE)
        link[4 * neighbour + heading], link[4 * point + (heading ^ 2)] = point, neighbour
        return point
