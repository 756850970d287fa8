"""A shape at whole coordinates, with or without its small trees."""

from __future__ import annotations

from ...model.clock import let_others_in
from ...model.draft import Draft
from ...model.flat import ints
from ...model.sides import read_sides
from ...model.wiring import Wiring
from .refinement import place_points

_NONE = -1


class PointDrawing:
    """Vertices and bends are *points*. The forks of a side run along its middle edge, and branch off it."""

    def __init__(self, wiring: Wiring, draft: Draft, left_out: set[int]) -> None:
        """The vertices in `left_out` form whole subtrees, and leave no fork without its middle."""
        self._tail, self._weight = wiring.tail, wiring.weight
        self.headings = draft.headings(wiring.tail)
        let_others_in()
        self.point_of: dict[int, int] = {}
        self.courses: dict[int, list[int]] = {}
        """For each edge, the points along its even dart."""
        self._parts_at: dict[int, int] = {}
        """For each dart on a side with forks, the point from which it runs alone."""
        # Each vertex that is left out may come back with a bend.
        room = len(draft.rotation) + len(left_out) + sum(map(len, draft.turns.values()))
        self.count, self.xs, self.ys, self._link = 0, ints(room), ints(room), ints(4 * room, _NONE)
        for vertex in draft.rotation:
            if vertex not in left_out:
                self.point_of[vertex] = self.add_point(0, 0)
        for hub in dict.fromkeys([self._tail[dart] for dart in draft.forks]):
            if hub in self.point_of:
                self._add_forks(draft, hub)
        self._add_edges(draft.forks, draft.turns)
        let_others_in()
        place_points(self._link, self.count, self.xs, self.ys)

    def add_point(self, x: int, y: int) -> int:
        self.xs[self.count], self.ys[self.count] = x, y
        self.count += 1
        return self.count - 1

    def distance(self, point: int, other: int) -> int:
        dx, dy = self.xs[point] - self.xs[other], self.ys[point] - self.ys[other]
        return max(dx, -dx) + max(dy, -dy)

    def lengths(self) -> dict[int, list[int]]:
        """The segments along the even dart of each edge."""
        lengths = {}
        for edge, course in self.courses.items():
            lengths[edge] = [self.distance(course[at - 1], course[at]) for at in range(1, len(course))]
        return lengths

    def measure(self) -> tuple[int, int, int, int]:
        """The length of all edges, how much the segments exceed 1 in all, and the columns and rows."""
        length = slack = 0
        for edge, course in self.courses.items():
            weight = self._weight[edge]
            for at in range(1, len(course)):
                segment = self.distance(course[at - 1], course[at])
                length, slack = length + weight * segment, slack + segment - 1
        left, bottom, right, top = self.frame()
        return length, slack, right - left + 1, top - bottom + 1

    def frame(self) -> tuple[int, int, int, int]:
        """The least x and y, and the greatest."""
        left = right = self.xs[0]
        bottom = top = self.ys[0]
        for point in range(self.count):
            left, right = min(left, self.xs[point]), max(right, self.xs[point])
            bottom, top = min(bottom, self.ys[point]), max(top, self.ys[point])
        return left, bottom, right, top

    def _add_forks(self, draft: Draft, hub: int) -> None:
        """They branch off in pairs, one to the left and one to the right, outermost first."""
        for side in read_sides(draft, hub):
            let_others_in()
            if side.middle is not None and (side.rights or side.lefts):
                point = self.point_of[hub]
                rights = [dart for dart in side.rights if self._tail[dart ^ 1] in self.point_of]
                lefts = [dart for dart in side.lefts if self._tail[dart ^ 1] in self.point_of]
                for index in range(max(len(rights), len(lefts))):
                    point = self._step(point, self.headings[side.middle])
                    if index < len(rights):
                        self._parts_at[rights[index]] = point
                    if index < len(lefts):
                        self._parts_at[lefts[len(lefts) - 1 - index]] = point
                self._parts_at[side.middle] = point

    def _add_edges(self, forks: dict[int, int], all_turns: dict[int, tuple[int, ...]]) -> None:
        for dart, heading in self.headings.items():
            if dart & 1:
                continue
            start, end = self.point_of.get(self._tail[dart]), self.point_of.get(self._tail[dart ^ 1])
            if start is None or end is None:
                continue
            course = [start]
            point, goal = self._parts_at.get(dart, start), self._parts_at.get(dart ^ 1, end)
            if turns := all_turns.get(dart >> 1):
                ends_in_fork = dart ^ 1 in forks
                for index in range(len(turns) - ends_in_fork):
                    if index or dart not in forks:
                        point = self._step(point, heading)
                    course.append(point)
                    heading = (heading + turns[index]) & 3
                if ends_in_fork:
                    course.append(goal)
            self._link[4 * point + heading], self._link[4 * goal + (heading ^ 2)] = goal, point
            course.append(end)
            self.courses[dart >> 1] = course

    def _step(self, neighbour: int, heading: int) -> int:
        point = self.add_point(0, 0)
        self._link[4 * neighbour + heading], self._link[4 * point + (heading ^ 2)] = point, neighbour
        return point
