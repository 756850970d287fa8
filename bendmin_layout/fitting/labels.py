"""Room for the labels of edges and the titles of clusters. Each starts on a line of its own."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import count, pairwise
from typing import NamedTuple

from ..metrics.labels import label_margins
from ..metrics.ruler import Ruler
from ..model.ink import crossing_pairs
from ..model.plane import Rectangle, Size
from ..model.request import Request, Spot
from .variables import Variables
from .wires import UNIT, Run, Track, Wires, on_line

Span = tuple[int, int]


class LabelBox(NamedTuple):
    spot: Spot
    half_size: tuple[int, int]
    variables: tuple[int, int]
    axis: int
    """It slides along this one."""
    way: int
    """It goes as far down as it can for -1, as far up for 1, and to the middle for 0."""


class _Slot(NamedTuple):
    """A stretch of a run with one flank free, by its lines."""

    run: Run
    start: int
    end: int
    flank: int
    is_own: bool
    """Whether no other edge runs along it."""


class LabelPlacer:
    """`free` narrows the spans of the runs that have jogs beside them."""

    def __init__(
        self,
        axes: tuple[Variables, Variables],
        wires: Wires,
        free: Mapping[Run, Span],
        frames: Mapping[int, Rectangle],
        request: Request,
        ruler: Ruler,
    ) -> None:
        self._axes, self._wires, self._free = axes, wires, free
        self._frames = {group: [*map(on_line, frame)] for group, frame in frames.items()}
        self._request, self._ruler, self._serial = request, ruler, count(1)
        self._cover: dict[tuple[Track, int], int] = {}
        """For each flank of a track, the line up to which others run beside it."""
        self._own: dict[Run, dict[int, Span]] = {}

    def on_edges(self, axis: int) -> Iterator[LabelBox]:
        """Those in the middle prefer a run along this axis."""
        labels = self._request.labels
        for edge in self._wires.paths if labels else ():
            for dart in (2 * edge, 2 * edge + 1):
                if label := labels.get(("end", dart)):
                    yield self._box(("end", dart), label.size, self._end_slot(dart))
            if label := labels.get(("edge", edge)):
                yield self._box(("edge", edge), label.size, self._middle_slot(edge, axis))

    def titles(self, frames: Mapping[int, list[int]]) -> Iterator[LabelBox]:
        """Each takes a stretch of its border between the edges that cross it."""
        (x, y), groups = self._axes, self._request.constraints.groups
        titled = [(group, size) for group in frames if (size := groups[group].title)]
        sides = [1 if groups[group].title_at[0] == "n" else 3 for group, _ in titled]
        lines = [self._frames[group] for group, _ in titled]
        borders = [(at[3 if side == 1 else 1], at[0], at[2]) for at, side in zip(lines, sides, strict=True)]
        uprights = [(run.line, *run.span) for run in self._wires.runs if run.axis] if titled else []
        columns = [{left, right} for _, left, right in borders]
        for border, upright in crossing_pairs((borders, uprights)):
            columns[border].add(uprights[upright][0])
        for (group, size), side, (row, left, right), cuts in zip(
            titled, sides, borders, columns, strict=True
        ):
            half, stretches = self._half(size), list(pairwise(sorted(cuts)))
            way = {"w": -1, "e": 1}.get(groups[group].title_at[1:], 0)
            widest = max(stretches, key=lambda ends: (ends[1] - ends[0], -abs(sum(ends) - left - right)))
            start, _ = stretches[-(way > 0)] if way else widest
            inset = half[1] + label_margins(self._ruler)[0]
            centre = x.add(start + next(self._serial)), y.add(row, inset if side == 3 else -inset)
            y.weld(centre[1], frames[group][side])
            yield LabelBox(("title", group), half, centre, 0, way)

    def _end_slot(self, dart: int) -> _Slot:
        """The first that is the edge's own, on the flank that is free first."""
        best = None
        for slot in self._slots(dart):
            if best and best.is_own and slot.run is not best.run:
                break
            is_sooner = (
                best and slot.run is best.run and (slot.start - best.start) * (slot.end - slot.start) < 0
            )
            if best is None or (slot.is_own, bool(is_sooner)) > (best.is_own, False):
                best = slot
        return best or self._outermost_slot(dart)

    def _middle_slot(self, edge: int, axis: int) -> _Slot:
        """Best is one outside the clusters of one end only, on a run that is not a jog."""
        wires, path = self._wires, self._wires.paths[edge]
        ends = wires.track_of[2 * edge], wires.track_of[2 * edge + 1]
        side = wires.side_of(ends[0])
        if len(side) == 2 and ends[1] in side and sum(len(end.darts) for end in ends) == 2:
            # A loop that has a side to itself.
            return _Slot(path[1], path[0].line, path[0].line, -1 if ends[0].heading & 2 else 1, True)
        stretches = list(wires.stretches(2 * edge))
        headings = {run: run.axis + 2 * (end < start) for run, start, end in stretches}
        jogs = {
            run
            for before, run, after in zip(path, path[1:], path[2:], strict=False)
            if headings[before] == headings[after]
        }
        frames = self._frames_crossed(edge)
        # On the outer side of a bend there is more room.
        turning = sum(2 - ((headings[b] - headings[a]) & 3) for a, b in pairwise(path))

        def merit(slot: _Slot) -> tuple[int, ...]:
            run, point = slot.run, [slot.run.line] * 2
            point[run.axis] = (slot.start + slot.end) // 2
            depth = sum(each[0] < point[0] < each[2] and each[1] < point[1] < each[3] for each in frames)
            is_left = (slot.flank > 0) == (headings[run] in (0, 3))
            is_outside = is_left != (turning > 0) if turning else slot.flank > 0
            is_alone = all(len(self._wires.side_of(track)) == 1 for track in run.ends if track)
            length = abs(slot.end - slot.start) // UNIT
            return slot.is_own, -depth, run not in jogs, run.axis == axis, is_alone, length, is_outside

        return max(self._slots(2 * edge), key=merit, default=None) or self._outermost_slot(2 * edge)

    def _outermost_slot(self, dart: int) -> _Slot:
        """For an edge with others on both flanks all the way."""
        track = self._wires.track_of[dart]
        flank = -1 if track.offset < 0 else 1
        run = self._wires.side_of(track)[-(flank > 0)].runs[0]
        start, end = run.span[::-1] if track.heading & 2 else run.span
        return _Slot(run, start, end, flank, False)

    def _slots(self, dart: int) -> Iterator[_Slot]:
        """From the dart's node on."""
        frames = self._frames_crossed(dart >> 1)
        for run, start, end in self._wires.stretches(dart):
            whole = min(start, end), max(start, end)
            has_company = any(track and len(track.runs) > 1 for track in run.ends)
            own = whole if len(run.edges) == 1 else self._own_spans(run).get(dart >> 1)
            # The flank away from the node's middle comes first.
            for flank in (-1, 1) if run.offset < 0 else (1, -1):
                floor, ceiling = self._clear_span(run, flank)
                for low, high in dict.fromkeys(filter(None, (own, whole))):
                    is_own = (low, high) == own and not has_company
                    low, high = max(low, floor), min(high, ceiling)
                    if low < high:
                        cuts = (at for frame in frames for at in frame[run.axis :: 2] if low < at < high)
                        for ends in pairwise(sorted({low, *cuts, high}, reverse=end < start)):
                            yield _Slot(run, *ends, flank, is_own)

    def _clear_span(self, run: Run, flank: int) -> Span:
        """Where no other track of its sides lies on this flank."""
        low, high = self._free.get(run, run.span)
        if track := run.ends[0]:
            low = max(low, self._covered_to(track, flank))
        if track := run.ends[1]:
            high = min(high, self._covered_to(track, flank))
        return low, high

    def _covered_to(self, track: Track, flank: int) -> int:
        if (track, flank) not in self._cover:
            line = self._wires.lines[track.node][track.heading]
            for each in self._wires.side_of(track)[::-flank]:
                self._cover[each, flank] = line
                for run in each.runs:
                    line = min(line, run.span[0]) if track.heading & 2 else max(line, run.span[1])
        return self._cover[track, flank]

    def _own_spans(self, run: Run) -> dict[int, Span]:
        """For the edges that have a stretch of a shared run to themselves."""
        if run not in self._own:
            events = []
            for edge in run.edges:
                start, end = self._wires.stretch_of(edge, run)
                events += [(min(start, end), edge), (max(start, end), edge)]
            present: set[int] = set()
            self._own[run] = {}
            for (line, edge), (next_line, _) in pairwise(sorted(events)):
                present ^= {edge}
                if len(present) == 1 and line < next_line:
                    self._own[run][next(iter(present))] = line, next_line
        return self._own[run]

    def _frames_crossed(self, edge: int) -> list[list[int]]:
        around, tail = self._request.constraints.groups_around, self._wires.tail
        return [self._frames[group] for group in {*around(tail[2 * edge])} ^ {*around(tail[2 * edge + 1])}]

    def _half(self, size: Size) -> tuple[int, int]:
        return self._ruler.half(size[0]), self._ruler.half(size[1])

    def _box(self, spot: Spot, size: Size, slot: _Slot) -> LabelBox:
        half, run, is_at_end = self._half(size), slot.run, spot[0] == "end"
        along, across = self._axes[run.axis], self._axes[1 - run.axis]
        # End labels lie nearer to the start of their slot than the labels in the middle.
        step = next(self._serial) + (not is_at_end) * 2 * len(self._request.labels)
        way = (slot.end > slot.start) - (slot.end < slot.start)
        sliding = along.add(
            slot.start + way * step, 0 if way else (run.stops[0].offset + run.stops[-1].offset) // 2
        )
        margin, overhang = label_margins(self._ruler)
        # The label of a narrow loop overhangs it, and must not hide behind the loop's two ends.
        margin += 0 if way else overhang
        beside = across.add(run.line, run.offset + slot.flank * (margin + half[1 - run.axis]))
        across.weld(beside, run.variable)
        return LabelBox(
            spot, half, (beside, sliding) if run.axis else (sliding, beside), run.axis, -way * is_at_end
        )
