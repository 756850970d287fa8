"""Taking out the jogs that the sizes of the nodes and the slack of their cells make needless."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

from .clearance import find_gaps, shadow_of
from .scene import Scene
from .wires import Segment

# The tracks of edges with a common end may come this many times nearer than other edges.
_NEAREST = 8
# A jog may shrink to this share of the edge spacing, so that another can go.
_SHORTEST = 0.25
_MOST_AT_ONCE = 40


class _Jog(NamedTuple):
    edge: int
    segment: Segment


def straighten(scene: Scene, axis: int) -> bool:
    """Along one axis, the shortest jogs first. Returns whether one went."""
    jogs = [
        _Jog(edge, segment)
        for edge, segments in scene.wires.items()
        for at, segment in enumerate(segments)
        if segment.heading & 1 == axis and not segment.has_label and scene.is_jog(edge, at)
    ]
    if not jogs:
        return False
    pusher, has_changed = _Pusher(scene, axis), False
    jogs.sort(key=pusher.length)
    parallel: dict[frozenset[int], list[_Jog]] = {}
    for jog in jogs:
        parallel.setdefault(frozenset(scene.tail[2 * jog.edge : 2 * jog.edge + 2]), []).append(jog)
    for jog in jogs:
        if pusher.is_there(jog):
            # Moving a node against another shortens the jogs of all edges between the two.
            others = parallel[frozenset(scene.tail[2 * jog.edge : 2 * jog.edge + 2])][:_MOST_AT_ONCE]
            others = [other for other in others if other.edge != jog.edge and pusher.is_there(other)]
            others = list({other.edge: other for other in others}.values())
            has_changed |= pusher.close([jog]) or bool(others and pusher.close([jog, *others]))
    return has_changed


class _Pusher:
    def __init__(self, scene: Scene, axis: int) -> None:
        self._scene, self._axis, self._variables = scene, axis, scene.axes[axis]
        self._ahead = self._variables.arcs(find_gaps(scene, axis))

    def is_there(self, jog: _Jog) -> bool:
        segments = self._scene.wires[jog.edge]
        is_jog = jog.segment in segments and self._scene.is_jog(jog.edge, segments.index(jog.segment))
        return is_jog and not jog.segment.has_label

    def length(self, jog: _Jog) -> int:
        low, high = self._flanks(jog)
        return self._variables.place[high] - self._variables.place[low]

    def close(self, jogs: list[_Jog]) -> bool:
        """Take out the first jog if that is possible. The others, of other edges, may shrink or go too."""
        scene, ahead, place = self._scene, self._ahead, self._variables.place
        pairs, edge_gap = [self._flanks(jog) for jog in jogs], scene.ruler.edge_gap
        lengths = [self.length(jog) for jog in jogs]
        old_gaps = {(low, high): ahead[low].get(high, 0) for low, high in pairs}
        if any(gap > edge_gap for gap in old_gaps.values()):
            return False
        for low, high in pairs:
            ahead[low][high] = 0
        for jog, pair in zip(jogs, pairs, strict=True):
            for one, other, gap in _gaps_across(scene, jog.edge, self._axis, *pair):
                ahead[one][other] = max(gap, ahead[one].get(other, gap))
        moves = self._variables.moves_to_level(ahead, *pairs[0])
        left = [
            length + moves.get(high, 0) - moves.get(low, 0)
            for length, (low, high) in zip(lengths, pairs, strict=True)
        ]
        is_possible = not left[0] and not any(
            0 < new < min(old, _SHORTEST * edge_gap) for new, old in zip(left, lengths, strict=True)
        )
        for variable, move in moves.items() if is_possible else ():
            place[variable] += move
        for jog, (low, high) in zip(jogs, pairs, strict=True):
            if is_possible and place[low] == place[high]:
                self._variables.weld(low, high)
                ahead[high][low] = 0
                self._remove(jog)
            else:
                ahead[low][high] = max(ahead[low][high], min(old_gaps[low, high], place[high] - place[low]))
        return is_possible

    def _flanks(self, jog: _Jog) -> tuple[int, int]:
        """The variables of the segments before and after it, the low one first."""
        segments = self._scene.wires[jog.edge]
        at = segments.index(jog.segment)
        before, after = segments[at - 1].variable, segments[at + 1].variable
        return (after, before) if jog.segment.heading & 2 else (before, after)

    def _remove(self, jog: _Jog) -> None:
        segments = self._scene.wires[jog.edge]
        at = segments.index(jog.segment)
        heir, gone = segments[at - 1], segments[at + 1]
        del segments[at : at + 2]
        heir.has_label |= gone.has_label
        for tag in self._scene.tags if gone.has_label else ():
            if tag.segment is gone:
                tag.segment = heir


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
