"""Compaction of a scene: along x and y in turn, as for a shape without constraints."""

from __future__ import annotations

from ..model.clock import Clock
from .axis import Gaps
from .clearance import ends_of, find_gaps
from .scene import Scene
from .siblings import level_siblings
from .straighten import straighten
from .tags import Tag

# The extent of the drawing, and that of a cluster, count as this many wires.
_BORDER_WEIGHT = 2
_FRAME_WEIGHT = 1
_MOST_PASSES = 8


def squeeze(scene: Scene, first_axis: int, clock: Clock) -> None:
    for axis in (0, 1):
        straighten(scene, axis)
    for count in range(_MOST_PASSES):
        axis = (first_axis + count) & 1
        has_changed = count > 1 and straighten(scene, axis)
        gain = scene.axes[axis].minimise(find_gaps(scene, axis), _pull(scene, axis))
        if count and (clock.expired() or (count > 2 and not has_changed and gain < scene.ruler.edge_gap)):
            break
    if (flow := scene.request.constraints.flow) and level_siblings(scene, axis := flow.heading & 1):
        scene.axes[axis].minimise(find_gaps(scene, axis), _pull(scene, axis))
    for axis in (0, 1):
        if tags := [tag for tag in scene.tags if tag.axis == axis]:
            _settle_tags(scene, tags, axis, find_gaps(scene, axis))


def _pull(scene: Scene, axis: int) -> list[int]:
    pairs = [(*scene.border[axis], _BORDER_WEIGHT)]
    pairs += [(frame[axis], frame[axis + 2], _FRAME_WEIGHT) for frame in scene.frames.values()]
    for edge, segments in scene.wires.items():
        for index, segment in enumerate(segments):
            if segment.heading & 1 == axis:
                (low, _), (high, _) = ends_of(scene, edge, index)
                pairs.append((low, high, 1))
    for tag in scene.tags:
        if tag.spot[0] == "end" and tag.axis == axis:
            assert tag.segment
            dart, variable = tag.spot[1], tag.variables[axis]
            (low, _), (high, _) = ends_of(scene, dart >> 1, scene.wires[dart >> 1].index(tag.segment))
            is_node_above = (tag.segment.heading >> 1) ^ (dart & 1)
            pairs.append((variable, high, 1) if is_node_above else (low, variable, 1))
    pull = scene.axes[axis].pull.copy()
    for low, high, weight in pairs:
        pull[low] += weight
        pull[high] -= weight
    return pull


def _settle_tags(scene: Scene, tags: list[Tag], axis: int, gaps: Gaps) -> None:
    """Within the room that they have, labels go to the middle of their segment, and titles to their place."""
    place = scene.axes[axis].place
    behind: dict[int, list[tuple[int, int]]] = {tag.variables[axis]: [] for tag in tags}
    ahead: dict[int, list[tuple[int, int]]] = {variable: [] for variable in behind}
    for (low, high), gap in gaps.items():
        if low in ahead:
            ahead[low].append((high, gap))
        if high in behind:
            behind[high].append((low, gap))
    for tag in tags * 2:
        (kind, number), variable = tag.spot, tag.variables[axis]
        if kind == "title":
            left, right = (place[scene.frames[number][side]] for side in (0, 2))
            where = scene.request.constraints.groups[number].title_at[1:]
            wish = {"w": left, "e": right}.get(where, (left + right) // 2)
        elif kind == "edge":
            assert tag.segment
            ends = ends_of(scene, number, scene.wires[number].index(tag.segment))
            wish = sum(place[end] + offset for end, offset in ends) // 2
        else:
            continue
        lowest = max(place[other] + gap for other, gap in behind[variable])
        place[variable] = max(lowest, min(wish, *(place[other] - gap for other, gap in ahead[variable])))
