"""Compaction of a scene: along x and y in turn, as for a shape without constraints."""

from __future__ import annotations

from array import array

from ..model.clock import Clock
from ..model.flat import Dice
from .clearance import HIGH_BORDER, LOW_BORDER
from .jogs import LATE
from .scene import Scene
from .weights import BORDER, WIRE, price_of_room

Places = tuple[list[int], list[int]]
"""Those of the variables of each axis."""

_MOST_PASSES = 8
# A pass that gains less than this share of the cost is the last.
_LEAST_GAIN = 0.002
_ALIGNING_WORK = 100
_FAR = 1 << 61


def squeeze(scene: Scene, first_axis: int, shakes: int, clock: Clock) -> Places:
    return _Squeezer(scene, clock).run(first_axis, shakes)


def straighten(scene: Scene, clock: Clock) -> Places:
    """Without compaction. That tells cheaply which jogs can go."""
    return _Squeezer(scene, clock).straighten()


class _Squeezer:
    def __init__(self, scene: Scene, clock: Clock) -> None:
        self._scene, self._clock = scene, clock
        self._axes = scene.axes[0].make_axis(), scene.axes[1].make_axis()
        self._things = scene.things.make_clearance(self._axes, scene.ruler)
        self._straighteners = [scene.jogs.make_straightener(self._things, axis) for axis in (0, 1)]

    def run(self, first_axis: int, shakes: int) -> Places:
        scene, flow = self._scene, self._scene.request.constraints.flow
        for straightener in self._straighteners:
            straightener.straighten(LATE - 1, self._clock)
        self._compact(first_axis)
        self._shake(shakes)
        if flow and scene.families:
            across = ~flow.heading & 1
            self._things.find_gaps(across)
            scene.families.centre(self._axes[across], self._clock)
            if self._straighteners[across].straighten(LATE, self._clock):
                self._pass(across)
            self._pass(1 - across)
        if flow:
            self._level_siblings(flow.heading & 1)
        for axis in (0, 1):
            self._centre_bars(axis)
        for axis in (0, 1):
            self._settle(axis)
        return self._axes[0].places(), self._axes[1].places()

    def straighten(self) -> Places:
        for straightener in self._straighteners:
            straightener.straighten(LATE, self._clock)
        return self._axes[0].places(), self._axes[1].places()

    def _compact(self, first_axis: int) -> None:
        for count in range(_MOST_PASSES):
            axis = (first_axis + count) & 1
            if count > 1 and self._clock.expired():
                break
            has_changed = count > 1 and self._straighteners[axis].straighten(LATE - 1, self._clock)
            if self._pass(axis) <= _LEAST_GAIN * self._axes[axis].cost() and count > 1 and not has_changed:
                break

    def _shake(self, count: int) -> None:
        """Which things get side by side is chance. So push a few away, compact again, and keep what gains."""
        scene, axes, dice = self._scene, self._axes, Dice(1)
        nodes, best = list(scene.nodes.values()), self._price()
        step = sum(map(sum, scene.half_size.values())) // len(nodes) + scene.ruler.gap
        for trial in range(count):
            if self._clock.expired():
                return
            for each in axes:
                each.remember()
            axis = trial & 1
            self._things.find_gaps(axis)
            for _ in range(1 + dice.below(1 + len(nodes) // 2)):
                variable, distance = nodes[dice.below(len(nodes))][axis], step * (1 + dice.below(2))
                if axes[axis].plan_push(variable, distance, LOW_BORDER, _FAR):
                    axes[axis].push()
            for each_axis in (1 - axis, axis, 1 - axis):
                self._pass(each_axis)
            if (price := self._price()) < best - scene.ruler.edge_gap / 4:
                best = price
            else:
                for each in axes:
                    each.restore()

    def _price(self) -> float:
        x, y = self._axes
        width, height = x.at(HIGH_BORDER), y.at(HIGH_BORDER)
        length = (x.cost() + y.cost() - BORDER * (width + height)) / WIRE
        return length + price_of_room(width, height, self._scene.request.aspect_ratio)

    def _pass(self, axis: int) -> float:
        self._things.find_gaps(axis)
        return self._axes[axis].minimise()

    def _level_siblings(self, axis: int) -> None:
        scene, along = self._scene, self._axes[axis]
        if pairs := scene.families.nearly_level(along, scene.half_size, scene.ruler.edge_gap):
            self._things.find_gaps(axis)
            for one, other in pairs:
                along.align(one, other, 0, _ALIGNING_WORK)
            along.minimise()

    def _centre_bars(self, axis: int) -> None:
        """One that is longer than its taps need has as much to spare at either end."""
        scene, along, taps = self._scene, self._axes[axis], dict[int, list[int]]()
        for (node, heading, _), tracks in scene.wires.sides.items() if scene.arrangement.bars else ():
            high, low = scene.nodes[node][axis::2]
            if low != high and heading & 1 != axis and along.at(low) == along.at(high):
                taps.setdefault(node, []).extend(track.variable for track in tracks)
        if not taps:
            return
        self._things.find_gaps(axis)
        for node, variables in taps.items():
            high, low = scene.nodes[node][axis::2]
            first, last = min(variables, key=along.at), max(variables, key=along.at)
            if along.at(low) == along.at(high):
                along.weld(low, high)
                along.weld(first, last)
                along.align(first, low, (along.at(last) - along.at(first)) // 2, _ALIGNING_WORK)
        along.minimise()

    def _settle(self, axis: int) -> None:
        """Within the room that they have, runs and labels go to their best places."""
        scene, along = self._scene, self._axes[axis]
        labels = [label for label in scene.labels if label.axis == axis]
        free = [run.variable for run in scene.wires.runs if run.axis != axis and not any(run.ends)]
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
