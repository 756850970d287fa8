"""Compaction of a scene: along x and y in turn, as for a shape without constraints."""

from __future__ import annotations

from array import array

from ..model.clock import Clock
from .jogs import LATE
from .scene import Scene

Places = tuple[list[int], list[int]]
"""Those of the variables of each axis."""

_MOST_PASSES = 8
_LEVELLING_WORK = 500
_FAR = 1 << 61


def squeeze(scene: Scene, first_axis: int, clock: Clock) -> Places:
    return _Squeezer(scene, clock).run(first_axis)


class _Squeezer:
    def __init__(self, scene: Scene, clock: Clock) -> None:
        self._scene, self._clock = scene, clock
        self._axes = scene.axes[0].make_axis(), scene.axes[1].make_axis()
        self._things = scene.things.make_clearance(self._axes, scene.ruler)
        self._straighteners = [scene.jogs.make_straightener(self._things, axis) for axis in (0, 1)]

    def run(self, first_axis: int) -> Places:
        scene, flow = self._scene, self._scene.request.constraints.flow
        for straightener in self._straighteners:
            straightener.straighten(LATE - 1)
        self._compact(first_axis, 2, LATE - 1)
        if flow and scene.families:
            across = ~flow.heading & 1
            self._things.find_gaps(across)
            scene.families.centre(self._axes[across])
            if self._straighteners[across].straighten(LATE):
                self._pass(across)
            self._pass(1 - across)
        if flow:
            self._level_siblings(flow.heading & 1)
        for axis in (0, 1):
            self._settle(axis)
        return self._axes[0].places(), self._axes[1].places()

    def _compact(self, first_axis: int, least_passes: int, last_rank: int) -> None:
        for count in range(_MOST_PASSES):
            axis = (first_axis + count) & 1
            if count >= least_passes and self._clock.expired():
                break
            has_changed = count > 1 and self._straighteners[axis].straighten(last_rank)
            if self._pass(axis) < self._scene.ruler.edge_gap and count > 2 and not has_changed:
                break

    def _pass(self, axis: int) -> float:
        self._things.find_gaps(axis)
        return self._axes[axis].minimise()

    def _level_siblings(self, axis: int) -> None:
        scene, along = self._scene, self._axes[axis]
        if pairs := scene.families.nearly_level(along, scene.half_size, scene.ruler.edge_gap):
            self._things.find_gaps(axis)
            for one, other in pairs:
                along.align(one, other, 0, _LEVELLING_WORK)
            along.minimise()

    def _settle(self, axis: int) -> None:
        """Within the room that they have, runs, bars and labels go to their best places."""
        scene, along = self._scene, self._axes[axis]
        labels = [label for label in scene.labels if label.axis == axis]
        free = [run.variable for run in scene.wires.runs if run.axis != axis and not any(run.ends)]
        for node in scene.arrangement.bars:
            high, low = scene.nodes[node][axis::2]
            if low != high and along.at(low) == along.at(high):
                along.weld(low, high)
                free.append(low)
        if not (labels or free):
            return
        self._things.find_gaps(axis)
        along.centre(array("q", free))
        for label in sorted(labels, key=lambda label: -label.way * along.at(label.variables[axis])):
            if label.way:
                along.slide(label.variables[axis], label.way * _FAR)
        in_middle = [label for label in labels if not label.way]
        along.centre(array("q", [label.variables[axis] for label in in_middle]))
        for (kind, group), _, (variable, _), _, _ in in_middle:
            if kind == "title":
                along.slide(variable, sum(map(along.at, scene.frames[group][::2])) // 2)
