"""The gaps that keep the things of a scene apart while they move along one axis."""

from __future__ import annotations

from collections.abc import Iterator

from ..metrics.labels import label_margins
from ..metrics.visibility import Thing, keep_clear
from .axis import Gaps, require
from .scene import Scene

End = tuple[int, int]
"""A variable and an offset from it."""


def find_gaps(scene: Scene, axis: int) -> Gaps:
    """Two things that are nearer than the spacing already, as the tracks of one side are, come no nearer."""
    ruler, place, (start, end) = scene.ruler, scene.axes[axis].place, scene.border[axis]
    seen: Gaps = {}
    for line, reach in keep_clear(list(_things(scene, axis)), ruler.edge_gap, seen, start):
        require(seen, line, end, reach - ruler.edge_gap)
    if ruler.node_gap > ruler.edge_gap:
        keep_clear(list(_nodes(scene, axis, ruler.node_gap // 2)), ruler.node_gap, seen, start)
    for tag in scene.tags:
        if tag.segment and tag.axis == axis:
            edge = tag.spot[1] >> (tag.spot[0] == "end")
            (low, ahead), (high, behind) = ends_of(scene, edge, scene.wires[edge].index(tag.segment))
            require(seen, low, tag.variables[axis], ahead + tag.half_size[axis] // 2)
            require(seen, tag.variables[axis], high, tag.half_size[axis] // 2 - behind)
    gaps = scene.axes[axis].gaps.copy()
    for (low, high), gap in seen.items():
        require(gaps, low, high, min(gap, place[high] - place[low]))
    return gaps


def ends_of(scene: Scene, edge: int, index: int) -> tuple[End, End]:
    """Along a segment, the low one first. At a node it is where the node and its label end."""
    segments = scene.wires[edge]
    heading = segments[index].heading

    def at_node(node: int, side: int) -> End:
        return scene.nodes[node][side & 1], -scene.reach[node][side] if side & 2 else scene.reach[node][side]

    first = (segments[index - 1].variable, 0) if index else at_node(scene.tail[2 * edge], heading)
    is_last = index == len(segments) - 1
    second = at_node(scene.tail[2 * edge + 1], heading ^ 2) if is_last else (segments[index + 1].variable, 0)
    return (second, first) if heading & 2 else (first, second)


def shadow_of(scene: Scene, edge: int, index: int) -> tuple[int, int]:
    """The range along a segment in which it needs clearance. Near its node, the node's own shadow serves."""
    segments, half = scene.wires[edge], scene.ruler.edge_gap // 2
    heading = segments[index].heading
    place = scene.axes[heading & 1].place
    margins = [-half if index == at else half for at in (0, len(segments) - 1)][:: -1 if heading & 2 else 1]
    (low, ahead), (high, behind) = ends_of(scene, edge, index)
    return place[low] + ahead - margins[0], place[high] + behind + margins[1]


def _nodes(scene: Scene, axis: int, half: int) -> Iterator[Thing]:
    along, across = scene.axes[axis].place, scene.axes[1 - axis].place
    for node, variables in scene.nodes.items():
        reach, line, at = scene.reach[node], variables[axis], across[variables[1 - axis]]
        yield (
            along[line],
            at - reach[3 - axis] - half,
            at + reach[1 - axis] + half,
            line,
            reach[axis + 2],
            reach[axis],
        )


def _things(scene: Scene, axis: int) -> Iterator[Thing]:
    ruler, along, across = scene.ruler, scene.axes[axis].place, scene.axes[1 - axis].place
    half, (_, overhang) = ruler.edge_gap // 2, label_margins(ruler)
    yield from _nodes(scene, axis, half)
    for edge, segments in scene.wires.items():
        for index, segment in enumerate(segments):
            if segment.heading & 1 != axis:
                bottom, top = shadow_of(scene, edge, index)
                if bottom < top:
                    yield along[segment.variable], bottom, top, segment.variable, 0, 0
    for group, frame in scene.frames.items():
        bottom, top = across[frame[1 - axis]] - half, across[frame[3 - axis]] + half
        yield along[frame[axis]], bottom, top, frame[axis], 0, scene.margins[group][axis]
        yield along[frame[axis + 2]], bottom, top, frame[axis + 2], scene.margins[group][axis + 2], 0
    for tag in scene.tags:
        # A title has a margin to itself, so only wires through that margin can meet it.
        if tag.segment or not axis:
            line, at = tag.variables[axis], across[tag.variables[1 - axis]]
            length, width = (max(0, tag.half_size[each] - overhang) for each in (axis, 1 - axis))
            yield along[line], at - width - half, at + width + half, line, length, length
