# cython: wraparound=True
"""Coordinates for a linkage: a trial drawing scaled up, then shortened along x and y in turn.

Each pass holds one coordinate still and finds the best values of the other, under constraints
between just those things that could collide. So no helper edge, and no wide node elsewhere in a
column, leaves any room behind.
"""

from __future__ import annotations

from ..model.clock import Clock, let_others_in
from .linkage import Linkage, Wire
from .ruler import Ruler
from .tension import shorten
from .visibility import keep_clear

# The extent of the drawing counts as this many wires.
_FRAME_WEIGHT = 2
_MOST_PASSES = 8
# A pass that shortens the drawing by less than this share is the last.
_WORTHWHILE = 0.002
# With more joints, the third pass is the last once the time is up.
_LARGE = 3000


def place_joints(linkage: Linkage, ruler: Ruler, clock: Clock) -> list[list[int]]:
    """The x and the y of each joint, with the ruler's gaps between any two things that do not meet."""
    axes = [_Axis(linkage, axis, ruler) for axis in (0, 1)]
    reach = max(map(max, linkage.extents)) + max(abs(offset) for axis in axes for offset in axis.offset)
    # Any two joints fit into neighbouring cells. Labels stand a quarter of a cell apart.
    quarter = -(-(2 * reach + ruler.node_gap) // (1 if linkage.labels else 4))
    for axis, wires in zip(axes, linkage.wires, strict=True):
        axis.start_from(wires, quarter)
    for count in range(_MOST_PASSES):
        moving, still = axes[count & 1], axes[~count & 1]
        let_others_in()
        gain = 0 if moving.is_tight() else moving.squeeze(still.coordinates())
        if count and (
            gain <= _WORTHWHILE or (count >= 2 and len(linkage.extents) > _LARGE and clock.expired())
        ):
            break
    return [axis.coordinates() for axis in axes]


class _Axis:
    """One coordinate of all joints. Joints that wires connect across the axis form a rigid *line*."""

    def __init__(self, linkage: Linkage, axis: int, ruler: Ruler) -> None:
        self._gap = gap = ruler.edge_gap
        self._node_gap, self._nodes = ruler.node_gap, linkage.nodes
        self._line, self.offset = _rigid_lines(linkage, axis)
        let_others_in()
        self._place = [0] * (max(self._line) + 1)
        self._extents, self._axis = linkage.extents, axis
        self._wires_across = linkage.wires[1 - axis]
        self._pull = [0] * len(self._place)
        self._wire_gaps: dict[tuple[int, int], int] = {}
        for low, high, _, _, _, weight, _ in linkage.wires[axis]:
            self._keep_apart(low, high)
            self._pull[self._line[low]] += weight
            self._pull[self._line[high]] -= weight
        # The shadow of each joint across the axis: two things collide if their shadows overlap.
        self._below = [extent[3 - axis] + gap // 2 for extent in linkage.extents]
        self._above = [extent[1 - axis] + gap // 2 for extent in linkage.extents]
        self._shield_fans(linkage)
        let_others_in()

    def start_from(self, wires: list[Wire], scale: int) -> None:
        """Give the wires along this axis their lengths in the trial drawing."""
        place, line_of = self._place, self._line
        joined: list[list[tuple[int, int]]] = [[] for _ in place]
        for low, high, _, _, _, _, length in wires:
            joined[line_of[low]].append((line_of[high], length))
            joined[line_of[high]].append((line_of[low], -length))
        placed, pending = {0}, [0]
        let_others_in()
        for line in pending:
            for other, length in joined[line]:
                if other not in placed:
                    place[other] = place[line] + scale * length
                    placed.add(other)
                    pending.append(other)

    def coordinates(self) -> list[int]:
        place = self._place
        return [place[line] + offset for line, offset in zip(self._line, self.offset, strict=True)]

    def is_tight(self) -> bool:
        """Whether no wire along this axis could be shorter."""
        place = self._place
        return all(place[high] - place[low] == gap for (low, high), gap in self._wire_gaps.items())

    def squeeze(self, across: list[int]) -> float:
        """Minimise edge length and extent. Returns the share of them that this saved."""
        gaps, place = self._visible_gaps(across), self._place
        let_others_in()
        start, end = len(place), len(place) + 1
        place = [
            *place,
            min([place[high] - gap for (low, high), gap in gaps.items() if low == start]),
            max([place[low] + gap for (low, high), gap in gaps.items() if high == end]),
        ]
        pull = [*self._pull, _FRAME_WEIGHT, -_FRAME_WEIGHT]
        before = sum([force * value for force, value in zip(pull, place, strict=True)])
        shorten(place, gaps, pull, self._gap)
        after = sum([force * value for force, value in zip(pull, place, strict=True)])
        self._place = place[:start]
        return 1 - after / before

    def _keep_apart(self, low: int, high: int) -> None:
        pair, extents = (self._line[low], self._line[high]), self._extents
        gap = (
            self.offset[low]
            + extents[low][self._axis]
            + self._gap
            + extents[high][self._axis + 2]
            - self.offset[high]
        )
        self._wire_gaps[pair] = max(gap, self._wire_gaps.get(pair, gap))

    def _shield_fans(self, linkage: Linkage) -> None:
        """Forks to the left and to the right may bend side by side: the middle edge is between them."""
        innermost = {}
        for fan in linkage.fans:
            if fan.heading & 1 == self._axis:
                for flank in fan.flanks:
                    for bend, offset in flank:
                        shadow = self._below if offset > 0 else self._above
                        shadow[bend] = min(shadow[bend], abs(offset))
                innermost[fan.hub, fan.middle, fan.heading >> 1] = [
                    flank[-1][0] for flank in fan.flanks if flank
                ]
        # That does not hold for the forks of two hubs that face each other, which share no end.
        for (hub, middle, is_backward), bends in innermost.items():
            if not is_backward:
                for other in innermost.get((middle, hub, 1), ()):
                    for bend in bends:
                        self._keep_apart(bend, other)

    def _visible_gaps(self, across: list[int]) -> dict[tuple[int, int], int]:
        """Sweep along the axis, and keep each thing clear of those that it sees behind it.

        Two extra lines, numbered after the real ones, frame the drawing.
        """
        place, line_of, offsets, below, above = self._place, self._line, self.offset, self._below, self._above
        forward, backward, clearance = self._axis, self._axis + 2, self._gap
        things = [
            (
                place[line] + offset,
                at - under,
                at + over,
                line,
                extent[backward] - offset,
                extent[forward] + offset,
            )
            for line, offset, at, under, over, extent in zip(
                line_of, offsets, across, below, above, self._extents, strict=True
            )
        ]
        nodes = [things[joint] for joint in self._nodes] if self._node_gap > clearance else []
        for low, high, port, _, half_width, _, _ in self._wires_across:
            bottom, top = across[low] + above[low], across[high] - below[high]
            if bottom < top:
                line, offset = line_of[low], offsets[low] + port
                things.append(
                    (place[line] + offset, bottom, top, line, half_width - offset, half_width + offset)
                )
        gaps = self._wire_gaps.copy()
        let_others_in()
        start, end = len(place), len(place) + 1
        for line, reach in keep_clear(things, clearance, gaps, start):
            gaps[line, end] = max(reach, gaps.get((line, end), reach))
        if wider := (self._node_gap - clearance) // 2:
            boxes = [(each[0], each[1] - wider, each[2] + wider, *each[3:]) for each in nodes]
            keep_clear(boxes, self._node_gap, gaps, start)
        return gaps


def _rigid_lines(linkage: Linkage, axis: int) -> tuple[list[int], list[int]]:
    """The line of each joint, and the joint's offset from that line's coordinate."""
    beside: list[list[tuple[int, int]]] = [[] for _ in linkage.extents]
    for low, high, low_port, high_port, _, _, _ in linkage.wires[1 - axis]:
        beside[low].append((high, low_port - high_port))
        beside[high].append((low, high_port - low_port))
    line_of, offsets, count = [-1] * len(beside), [0] * len(beside), 0
    let_others_in()
    for first in range(len(beside)):
        if line_of[first] < 0:
            line_of[first] = count
            members = [first]
            for joint in members:
                for other, shift in beside[joint]:
                    if line_of[other] < 0:
                        line_of[other], offsets[other] = count, offsets[joint] + shift
                        members.append(other)
            count += 1
    return line_of, offsets
