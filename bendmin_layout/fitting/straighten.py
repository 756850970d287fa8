"""Taking out the jogs that the sizes of the nodes and the slack of their cells make needless."""

from __future__ import annotations

from itertools import product

from .clearance import find_gaps, shadow_of
from .scene import Scene
from .wires import Segment

# The tracks of edges with a common end may come this many times nearer than other edges.
_NEAREST = 8


def straighten(scene: Scene, axis: int) -> bool:
    """Along one axis, the shortest jogs first. Returns whether one went."""
    variables = scene.axes[axis]
    jogs = [
        (
            abs(variables.place[segments[at - 1].variable] - variables.place[segments[at + 1].variable]),
            edge,
            jog,
        )
        for edge, segments in scene.wires.items()
        for at, jog in enumerate(segments)
        if jog.heading & 1 == axis and not jog.has_label and scene.is_jog(edge, at)
    ]
    if not jogs:
        return False
    ahead, has_changed = variables.arcs(find_gaps(scene, axis)), False
    for _, edge, jog in sorted(jogs, key=lambda each: each[:2]):
        segments = scene.wires[edge]
        at = segments.index(jog)
        if not scene.is_jog(edge, at):
            continue
        before, after = segments[at - 1], segments[at + 1]
        low, high = (
            (after.variable, before.variable) if jog.heading & 2 else (before.variable, after.variable)
        )
        old_gap = ahead[low].pop(high, None)
        for one, other, gap in _gaps_across(scene, edge, axis, low, high):
            ahead[one][other] = max(gap, ahead[one].get(other, gap))
        if (old_gap is None or old_gap <= scene.ruler.edge_gap) and variables.push_to(ahead, low, high):
            variables.weld(low, high)
            ahead[low][high] = ahead[high][low] = 0
            del segments[at : at + 2]
            _hand_over_tags(scene, after, before)
            has_changed = True
        elif old_gap is not None:
            ahead[low][high] = max(old_gap, ahead[low].get(high, old_gap))
    return has_changed


def _gaps_across(scene: Scene, edge: int, axis: int, low: int, high: int) -> list[tuple[int, int, int]]:
    """For other edges that run close to the jog's two sides. Until now the jog has kept them apart."""
    place, tail, gap = scene.axes[axis].place, scene.tail, scene.ruler.edge_gap
    flanks: tuple[list[tuple[int, int, int, int]], ...] = [], []
    # Only edges with a common end can be that close.
    for other in {dart >> 1 for end in (0, 1) for dart in scene.darts_at[tail[2 * edge + end]]} - {edge}:
        for index, segment in enumerate(scene.wires[other]):
            if segment.heading & 1 != axis:
                distances = place[low] - place[segment.variable], place[segment.variable] - place[high]
                for flank, distance in zip(flanks, distances, strict=True):
                    if 0 <= distance < gap:
                        flank.append((other, segment.variable, *shadow_of(scene, other, index)))
    gaps = []
    for (one, behind, *shadow), (other, in_front, bottom, top) in product(*flanks):
        if shadow[0] < top and bottom < shadow[1]:
            have_common_end = not {*tail[2 * one : 2 * one + 2]}.isdisjoint(tail[2 * other : 2 * other + 2])
            if one == other or not _have_common_cell(scene, one, other):
                wanted = gap // _NEAREST if have_common_end else gap
                gaps.append((behind, in_front, min(wanted, place[in_front] - place[behind])))
    return gaps


def _have_common_cell(scene: Scene, one: int, other: int) -> bool:
    cell = scene.request.constraints.cell
    ours, theirs = ({(scene.tail[d], cell(d)) for d in (2 * e, 2 * e + 1) if cell(d)} for e in (one, other))
    return not ours.isdisjoint(theirs)


def _hand_over_tags(scene: Scene, gone: Segment, heir: Segment) -> None:
    if gone.has_label:
        heir.has_label = True
        for tag in scene.tags:
            if tag.segment is gone:
                tag.segment = heir
