"""Room for the labels of edges and the titles of clusters. Each starts on a line of its own."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count, pairwise
from typing import NamedTuple

from ..metrics.labels import label_margins
from ..metrics.ruler import Ruler
from ..model.plane import Rectangle, Size
from ..model.request import Request, Spot
from .axis import Axis
from .tracks import Side
from .wires import UNIT, Lines, Segment, Wires, from_node, side_of

# Of a segment's stretches, those with the fewest other edges are considered.
_MOST_STRETCHES = 8


@dataclass
class Tag:
    spot: Spot
    half_size: list[int]
    variables: list[int]
    axis: int
    """It slides along this one."""
    segment: Segment | None = None


class _Slot(NamedTuple):
    """A stretch of a segment with the same neighbours throughout, and one of its two flanks."""

    segment: Segment
    start: int
    end: int
    flank: int
    offset: int
    """That of the outermost edge on this flank."""
    clarity: int
    """2 if that edge is this one alone, 1 if others run together with it, and 0 if it is another."""


class TagPlacer:
    def __init__(
        self,
        axes: tuple[Axis, Axis],
        wires: Wires,
        lines: Lines,
        frames: Mapping[int, Rectangle],
        tail: Sequence[int],
        request: Request,
        ruler: Ruler,
    ) -> None:
        self._axes, self._wires, self._lines, self._tail = axes, wires, lines, tail
        self._frames = {group: [int(at) * UNIT for at in frame] for group, frame in frames.items()}
        self._request, self._ruler, self._serial = request, ruler, count(1)
        self._starts: dict[tuple[int, int], list[tuple[Segment, int, int]]] = {}
        """For each side of a node, its segments with their low and high ends."""

    def on_edges(self, sides: list[Side]) -> Iterator[Tag]:
        labels = self._request.labels
        if not labels:
            return
        for side in sides:
            spans = (self._spans(dart)[0] for track in side.tracks for dart in track.darts)
            self._starts[side.node, side.heading] = [(each, min(a, b), max(a, b)) for each, a, b in spans]
        for edge in self._wires:
            for dart in (2 * edge, 2 * edge + 1):
                if label := labels.get(("end", dart)):
                    slot = max(self._slots(dart), key=lambda slot: slot.clarity)
                    yield self._tag(("end", dart), label.size, slot)
            if label := labels.get(("edge", edge)):
                yield self._tag(("edge", edge), label.size, self._middle_slot(edge))

    def titles(self, frames: Mapping[int, list[int]]) -> Iterator[Tag]:
        x, y = self._axes
        for group, variables in frames.items():
            about = self._request.constraints.groups[group]
            if about.title is None:
                continue
            half, (left, _, right, _) = (
                [self._ruler.half(length) for length in about.title],
                self._frames[group],
            )
            side, inward = (3, -1) if about.title_at[0] == "n" else (1, 1)
            row = self._frames[group][side]
            stretches = list(pairwise([left, *self._columns_through(group, row), right]))
            widest = max(stretches, key=lambda ends: (ends[1] - ends[0], -abs(sum(ends) - left - right)))
            start, _ = {"w": stretches[0], "e": stretches[-1]}.get(about.title_at[1:], widest)
            centre = (
                x.add(start + next(self._serial)),
                y.add(row, inward * (half[1] + self._ruler.edge_gap // 4)),
            )
            y.weld(centre[1], variables[side])
            yield Tag(("title", group), half, list(centre), 0)

    def _columns_through(self, group: int, row: int) -> list[int]:
        left, _, right, _ = self._frames[group]
        return sorted(
            {
                segment.line
                for edge in self._wires
                for segment, start, end in self._spans(2 * edge)
                if segment.heading & 1 and left < segment.line < right and (start < row) != (end < row)
            }
        )

    def _middle_slot(self, edge: int) -> _Slot:
        """Best is one outside the clusters of one end only, on a segment that is not a jog."""
        segments, first = self._wires[edge], self._wires[edge][0]
        starts = self._starts[self._tail[2 * edge], first.heading]
        if len(starts) == 2 and {each for each, *_ in starts} == {first, segments[-1]} and len(segments) == 3:
            # A loop that has a side to itself.
            return _Slot(segments[1], first.line, first.line, -1 if first.heading & 2 else 1, 0, 2)
        jogs = [
            jog
            for a, jog, b in zip(segments, segments[1:], segments[2:], strict=False)
            if a.heading == b.heading
        ]
        frames = self._frames_crossed(edge)
        # On the outer side of a bend there is more room.
        turning = sum(2 - ((b.heading - a.heading) & 3) for a, b in pairwise(segments))

        def merit(slot: _Slot) -> tuple[int, ...]:
            axis, point = slot.segment.heading & 1, [slot.segment.line] * 2
            point[axis] = (slot.start + slot.end) // 2
            depth = sum(each[0] < point[0] < each[2] and each[1] < point[1] < each[3] for each in frames)
            is_left = (slot.flank > 0) == (slot.segment.heading in (0, 3))
            is_outside = is_left != (turning > 0) if turning else slot.flank > 0
            length = abs(slot.end - slot.start) // UNIT
            return slot.clarity, -depth, slot.segment not in jogs, -axis, length, is_outside

        return max(self._slots(2 * edge), key=merit)

    def _frames_crossed(self, edge: int) -> list[list[int]]:
        ours, theirs = (self._request.constraints.groups_around(self._tail[2 * edge + end]) for end in (0, 1))
        return [self._frames[group] for group in set(ours) ^ set(theirs)]

    def _spans(self, dart: int) -> list[tuple[Segment, int, int]]:
        """Each segment from the dart's node on, with the lines at which it starts and ends."""
        segments = from_node(self._wires, dart)
        first = self._lines[self._tail[dart]][segments[0].heading & 1]
        last = self._lines[self._tail[dart ^ 1]][segments[-1].heading & 1]
        stops = (
            [first, *(segment.line for segment in segments[:-1])],
            [*(each.line for each in segments[1:]), last],
        )
        return list(zip(segments, *stops, strict=True))

    def _slots(self, dart: int) -> Iterator[_Slot]:
        """From the dart's node on."""
        frames = self._frames_crossed(dart >> 1)
        company = [
            each
            for end in (dart, dart ^ 1)
            for each in self._starts[self._tail[end], side_of(self._wires, end)]
        ]
        for segment, start, end in self._spans(dart):
            axis, low, high = segment.heading & 1, min(start, end), max(start, end)
            beside = [
                each
                for each in company
                if each[0].line == segment.line and each[0].heading & 1 == axis and each[0] is not segment
            ]
            lows, highs = sorted(a for _, a, _ in beside), sorted(b for _, _, b in beside)
            cuts = {start, end, *lows, *highs, *(at for frame in frames for at in frame[axis::2])}
            stretches = list(pairwise(sorted(at for at in cuts if low <= at <= high)))
            stretches.sort(key=lambda ends: bisect_right(lows, ends[0]) - bisect_right(highs, ends[0]))
            for ends in sorted(stretches[:_MOST_STRETCHES], reverse=end < start):
                near, far = ends[::-1] if end < start else ends
                offsets = [segment.offset, *(other.offset for other, a, b in beside if a <= ends[0] < b)]
                # The flank away from the node's middle comes first.
                for flank in (-1, 1) if segment.offset < 0 else (1, -1):
                    outermost = max(offsets) if flank > 0 else min(offsets)
                    clarity = (outermost == segment.offset) * (1 + (offsets.count(outermost) == 1))
                    yield _Slot(segment, near, far, flank, outermost, clarity)

    def _tag(self, spot: Spot, size: Size, slot: _Slot) -> Tag:
        half, along = [self._ruler.half(length) for length in size], slot.segment.heading & 1
        margin, _ = label_margins(self._ruler)
        variables = [0, 0]
        # End labels lie nearer to the start of their slot than the labels in the middle.
        step = next(self._serial) + (spot[0] == "edge") * 2 * len(self._request.labels)
        way = (slot.end > slot.start) - (slot.end < slot.start)
        variables[along] = self._axes[along].add(slot.start + way * step)
        offset = slot.offset + slot.flank * (margin + half[1 - along])
        variables[1 - along] = self._axes[1 - along].add(slot.segment.line, offset)
        self._axes[1 - along].weld(variables[1 - along], slot.segment.variable)
        slot.segment.has_label = True
        return Tag(spot, half, variables, along, slot.segment)
