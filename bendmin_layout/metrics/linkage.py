# cython: wraparound=True
"""A shape as a mechanism: rigid joints, connected by wires that can stretch.

A joint is a rectangle: a node, a crossing, a bend or an edge label. A wire is one straight segment
of a bundle. Compaction moves the joints and knows nothing else about the graph.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import accumulate
from typing import NamedTuple

from ..model.clock import let_others_in
from ..model.compass import STEPS
from ..model.draft import LEFT, RIGHT, Draft
from ..model.request import Label, Spot
from ..model.wiring import Wiring
from .labels import beside_node, label_margins
from .ports import Ports
from .ruler import Ruler


class Wire(NamedTuple):
    """It runs east or north from the joint `low` to the joint `high`, and meets each at an offset."""

    low: int
    high: int
    low_port: int
    high_port: int
    half_width: int
    weight: int
    length: int
    """In the trial drawing, in quarters of a cell."""


class Fan(NamedTuple):
    """A side of a hub that has forks."""

    hub: int
    heading: int
    middle: int
    """The first joint on the middle edge."""
    flanks: tuple[list[tuple[int, int]], list[tuple[int, int]]]
    """The right and the left forks, outermost first: each one's bend, and its offset from the middle."""


class Course(NamedTuple):
    """The way of one bundle, with the heading before and after each bend."""

    bundle: int
    bends: list[int]
    headings: list[int]
    pitch: int


class Tag(NamedTuple):
    """The centre of a label, as an offset from a joint."""

    spot: Spot
    joint: int
    offset: tuple[int, int]


class _Station(NamedTuple):
    """The place of one label for each strand: at the first, second or third quarter of a segment."""

    segment: int
    quarter: int
    spots: list[Spot]


@dataclass
class Linkage:
    joint_of: dict[int, int]
    extents: list[list[int]]
    """How far each joint reaches in each heading."""
    wires: tuple[list[Wire], list[Wire]] = field(default_factory=lambda: ([], []))
    """The horizontal and the vertical ones."""
    nodes: list[int] = field(default_factory=list)
    """The joints that are nodes of the input."""
    fans: list[Fan] = field(default_factory=list)
    courses: list[Course] = field(default_factory=list)
    labels: list[Tag] = field(default_factory=list)

    def add_joint(self, half_size: int) -> int:
        self.extents.append([half_size] * 4)
        return len(self.extents) - 1


def build_linkage(
    wiring: Wiring,
    draft: Draft,
    headings: dict[int, int],
    ports: Ports,
    labels: Mapping[Spot, Label],
    ruler: Ruler,
) -> Linkage:
    tail, offset = wiring.tail, ports.offset
    joint_of = {vertex: joint for joint, vertex in enumerate(draft.rotation)}
    linkage = Linkage(joint_of, [[*ports.half_size.get(vertex, (0, 0))] * 2 for vertex in joint_of])
    linkage.nodes = [joint_of[node] for node in ports.half_size]
    for node in ports.half_size if labels else ():
        if label := labels.get(("node", node)):
            taken = {headings[dart] for dart in draft.rotation[node]}
            centre, reach = beside_node(ports.half_size[node], taken, label.size, ruler)
            linkage.extents[joint_of[node]] = reach
            linkage.labels.append(Tag(("node", node), joint_of[node], centre))
    # On a middle edge, the forks beside it take up the first stretch.
    crowded = {
        side.middle: 4 * max([draft.lengths[dart >> 1][-(dart & 1)] for dart in side.rights + side.lefts])
        for side in (ports.fans if labels else ())
    }
    next_joint = {}
    for bundle in wiring.bundles_in(draft.rotation):
        let_others_in()
        path, weight = wiring.path(bundle), wiring.weight[bundle]
        first, last = path[0], path[-1] ^ 1
        pitch = min(ports.pitch[first], ports.pitch[last], ruler.edge_gap) if weight > 1 else 0
        half_width = pitch * (weight - 1) // 2
        course = Course(bundle, [], [headings[first]], pitch)
        joints, onward = [joint_of[tail[first]]], []
        for dart in path:
            onward.append(headings[dart])
            for turn in draft.turns.get(dart >> 1, ()):
                joints.append(linkage.add_joint(half_width))
                onward.append((onward[-1] + turn) & 3)
                course.bends.append(joints[-1])
                course.headings.append(onward[-1])
            joints.append(joint_of[tail[dart ^ 1]])
            if dart ^ 1 != last:
                crossing = linkage.extents[joints[-1]]
                crossing[onward[-1] ^ 1] = crossing[onward[-1] ^ 3] = half_width
        marks = [0, *accumulate([4 * length for dart in path for length in draft.lengths[dart >> 1]])]
        stations = []
        if labels:
            usable = range(first in draft.forks, len(onward) - (last in draft.forks))
            stations = _stations(wiring.strands[bundle], labels, onward, usable)
            marks = _with_stations(marks, stations, crowded.get(first, 0), crowded.get(last, 0))
        for index, _, spots in stations:
            joints.insert(index + 1, linkage.add_joint(half_width))
            onward.insert(index, onward[index])
            outside = RIGHT if sum(sum(draft.turns_along(dart)) for dart in path) > 0 else LEFT
            _add_labels(linkage, spots, labels, onward[index], outside, ruler)
        weights = [weight] * len(onward)
        for station, (index, quarter, _) in enumerate(stations):
            if quarter != 2:
                # The wire towards its end pulls harder, which keeps the label there.
                weights[index if quarter == 1 else index + len(stations) - station] += 1
        offsets = [offset.get(first, 0), *[0] * (len(onward) - 1), offset.get(last, 0)]
        for index, heading in enumerate(onward):
            low, high = (index, index + 1) if heading < 2 else (index + 1, index)
            length = marks[index + 1] - marks[index]
            linkage.wires[heading & 1].append(
                Wire(
                    joints[low], joints[high], offsets[low], offsets[high], half_width, weights[index], length
                )
            )
        next_joint[first], next_joint[last] = joints[1], joints[-2]
        linkage.courses.append(course)
    for side in ports.fans:
        let_others_in()
        assert side.middle is not None
        rights, lefts = (
            [(next_joint[dart], offset[dart] - offset[side.middle]) for dart in darts]
            for darts in (side.rights, side.lefts[::-1])
        )
        hub = joint_of[tail[side.middle]]
        linkage.fans.append(Fan(hub, headings[side.middle], next_joint[side.middle], (rights, lefts)))
    return linkage


def _stations(
    strands: list[int], labels: Mapping[Spot, Label], onward: list[int], usable: range
) -> list[_Station]:
    """Where along a bundle its labels stand, last first."""
    # Text is wide, so it fits best along a horizontal segment.
    middle = min(usable, key=lambda index: (onward[index] & 1, abs(2 * index + 1 - len(onward))))
    stations = [
        _Station(usable[-1], 3, [("end", dart ^ 1) for dart in strands]),
        _Station(middle, 2, [("edge", dart >> 1) for dart in strands]),
        _Station(usable[0], 1, [("end", dart) for dart in strands]),
    ]
    return [station for station in stations if any(spot in labels for spot in station.spots)]


def _with_stations(
    marks: list[int], stations: list[_Station], first_taken: int, last_taken: int
) -> list[int]:
    """`marks` says how far along a bundle each joint lies. Stations keep off a stretch at either end."""
    added = []
    for segment, quarter, _ in stations:
        start, end = max(marks[segment], first_taken), min(marks[segment + 1], marks[-1] - last_taken)
        added.append(start + (end - start) * quarter // 4)
    return sorted(marks + added)


def _add_labels(
    linkage: Linkage,
    spots: list[Spot],
    labels: Mapping[Spot, Label],
    heading: int,
    outside: int,
    ruler: Ruler,
) -> None:
    """Widen the newest joint to hold the labels of a bundle. A lone edge has its label `outside`."""
    if any(spot in labels for spot in spots[1:-1]):
        raise ValueError(
            "a labelled edge runs inside a bundle of this shape; pass the labels' sizes to orthogonal_drawing"
        )
    joint = len(linkage.extents) - 1
    extent, (margin, overhang) = linkage.extents[joint], label_margins(ruler)
    flanks = [(spots[0], outside)] if len(spots) == 1 else [(spots[0], LEFT), (spots[-1], RIGHT)]
    for spot, turn in flanks:
        if spot in labels:
            side = (heading + turn) & 3
            along, across = (ruler.half(labels[spot].size[way & 1]) for way in (heading, side))
            centre = extent[side] + margin + across
            extent[side] = max(extent[side], centre + across - overhang)
            extent[heading] = extent[heading ^ 2] = max(extent[heading], along - overhang)
            linkage.labels.append(Tag(spot, joint, (centre * STEPS[side][0], centre * STEPS[side][1])))
