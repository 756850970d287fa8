"""One part of the graph with its final coordinates, in the ruler's units."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ..model.arrangement import Arrangement
from ..model.ink import Ink, read_ink
from ..model.request import Spot
from .scene import Scene
from .squeeze import Places

Dot = tuple[int, int]


@dataclass
class Piece:
    """Its lower left corner is the origin. Routes start and end on the boxes."""

    arrangement: Arrangement
    size: Dot
    centres: dict[int, Dot]
    half_sizes: Mapping[int, Sequence[int]]
    routes: dict[int, list[Dot]]
    frames: dict[int, tuple[Dot, Dot]]
    labels: dict[Spot, Dot]
    net_of: Mapping[int, int]

    @cached_property
    def ink(self) -> Ink:
        return read_ink(self.routes, self.net_of)

    @property
    def bends(self) -> int:
        return self.ink.bends


def read_piece(scene: Scene, places: Places, net_of: Mapping[int, int]) -> Piece:
    low, high = _extent(scene, places)
    xs, ys = places = [at - low[0] for at in places[0]], [at - low[1] for at in places[1]]
    centres, half_sizes = {}, dict(scene.half_size)
    for node, (east, north, west, south) in scene.nodes.items():
        centres[node] = (xs[east] + xs[west]) >> 1, (ys[north] + ys[south]) >> 1
    for node in scene.arrangement.bars:
        (east, north, west, south), (x, y) = scene.nodes[node], half_sizes[node]
        half_sizes[node] = [x + ((xs[east] - xs[west]) >> 1), y + ((ys[north] - ys[south]) >> 1)]
    labels = {label.spot: (xs[label.variables[0]], ys[label.variables[1]]) for label in scene.labels}
    labels |= {("node", node): _node_label(scene, places, node) for node in scene.node_labels}
    return Piece(
        scene.arrangement,
        (high[0] - low[0], high[1] - low[1]),
        centres,
        half_sizes,
        {edge: _route(scene, places, edge) for edge in scene.wires.paths},
        {
            group: ((xs[west], ys[south]), (xs[east], ys[north]))
            for group, (east, north, west, south) in scene.frames.items()
        },
        labels,
        net_of,
    )


def _extent(scene: Scene, places: Places) -> tuple[Dot, Dot]:
    """The lower left and the upper right corner of all that is drawn."""
    ranges = []
    for axis, place in enumerate(places):
        ends = [place[each[axis + 2]] - scene.half_size[node][axis] for node, each in scene.nodes.items()]
        ends += [place[each[axis]] + scene.half_size[node][axis] for node, each in scene.nodes.items()]
        ends += [place[variable] for frame in scene.frames.values() for variable in frame[axis::2]]
        across = places[1 - axis]
        # The variable of a jog that has vanished lies anywhere.
        ends += [
            place[run.variable]
            for run in scene.wires.runs
            if run.axis != axis
            and not any(run.ends)
            and across[run.stops[0].variable] != across[run.stops[-1].variable]
        ]
        boxes = [(place[label.variables[axis]], label.half_size[axis]) for label in scene.labels]
        for node in scene.node_labels:
            half = scene.ruler.half(scene.request.labels["node", node].size[axis])
            boxes.append((_node_label(scene, places, node)[axis], half))
        ends += [centre + way * half for centre, half in boxes for way in (-1, 1)]
        ranges.append((min(ends), max(ends)))
    return (ranges[0][0], ranges[1][0]), (ranges[0][1], ranges[1][1])


def _node_label(scene: Scene, places: Places, node: int) -> Dot:
    """Beside a bar, it keeps to the nearer end, or else to the middle."""
    centre = []
    for axis, shift in enumerate(scene.node_labels[node]):
        high, low = (places[axis][variable] for variable in scene.nodes[node][axis::2])
        centre.append(shift + (high if shift > 0 else low if shift < 0 else (low + high) >> 1))
    return centre[0], centre[1]


def _route(scene: Scene, places: Places, edge: int) -> list[Dot]:
    path, ends = scene.wires.paths[edge], []
    for dart in (2 * edge, 2 * edge + 1):
        track = scene.wires.track_of[dart]
        node, heading = track.node, track.heading
        half = scene.half_size[node][heading & 1]
        ends.append(places[heading & 1][scene.nodes[node][heading]] + (-half if heading & 2 else half))
    # Each point has one coordinate in common with the next.
    lines = [ends[0]]
    for run in path:
        line = places[1 - run.axis][run.variable]
        if len(lines) > 2 and lines[-2] == line:
            lines.pop()
        else:
            lines.append(line)
    lines.append(ends[1])
    return [
        (lines[at + 1], lines[at]) if (at ^ path[0].axis) & 1 else (lines[at], lines[at + 1])
        for at in range(len(lines) - 1)
    ]
