"""How the variable of each track is tied to its node."""

from __future__ import annotations

from collections.abc import Mapping, Sequence, Set
from itertools import pairwise

from ..model.arrangement import Bar
from .subject import Subject
from .tracks import far_end, is_tap
from .variables import Variables
from .weights import BORDER, WIRE
from .wires import Track, Wires

# What holds a track in its place, beyond its own pull.
_IN_COMPANY, _ALONE, _IN_CELL = 2 * WIRE, 5 * WIRE, BORDER + WIRE


def tie_tracks(
    axes: tuple[Variables, Variables],
    wires: Wires,
    nodes: Mapping[int, Sequence[int]],
    bars: Mapping[int, Bar],
    at_jogs: Set[int],
    subject: Subject,
) -> None:
    """The taps of a bar slide freely, and other tracks at a price or not at all. All keep their order."""
    gap, last_tap = subject.ruler.edge_gap, dict[tuple[int, int], Track]()
    for node, heading, line in sorted(wires.sides) if bars else wires.sides:
        tracks, across, are_taps = wires.sides[node, heading, line], ~heading & 1, is_tap(node, heading, bars)
        axis, high, low = axes[across], nodes[node][across], nodes[node][across + 2]
        for track in tracks:
            track.variable = axis.add(line, track.offset)
            if not (are_taps or _may_slide(track, len(tracks) == 1, at_jogs)):
                axis.weld(low, track.variable)
                continue
            axis.require(low, track.variable, track.low)
            axis.require(track.variable, high, -track.high)
            if not are_taps:
                hold = _IN_CELL if track.cell else _ALONE if len(tracks) == 1 else _IN_COMPANY
                axis.tether(
                    track.variable, low, hold + sum(subject.weights.of(run.edges) for run in track.runs)
                )
        for one, other in pairwise(tracks):
            axis.require(one.variable, other.variable, min(gap, other.offset - one.offset))
        if are_taps:
            if before := last_tap.get((node, heading)):
                axis.require(before.variable, tracks[0].variable, gap)
            last_tap[node, heading] = tracks[-1]


def _may_slide(track: Track, is_alone: bool, at_jogs: Set[int]) -> bool:
    """To save a jog. One that shares its side and turns off may do so to save room, too."""
    if track.low == track.high:
        return False
    far_nodes = [far.node for run in track.runs if (far := far_end(track, run))]
    return not (is_alone or track.cell or far_nodes) or not at_jogs.isdisjoint([track.node, *far_nodes])
