"""An arrangement with a variable for each coordinate, laid out so loosely that nothing touches."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise

from ..metrics.labels import beside_node
from ..metrics.ruler import Ruler
from ..model.arrangement import Arrangement, Order
from ..model.constraints import Group
from ..model.request import Request
from .axis import Axis, require
from .tags import Tag, TagPlacer
from .tracks import Side, place_tracks
from .wires import RING, UNIT, Segment, from_node, lay_wires, on_lines


class Scene:
    def __init__(
        self,
        arrangement: Arrangement,
        tail: Sequence[int],
        loops: Mapping[int, list[int]],
        request: Request,
        ruler: Ruler,
    ) -> None:
        self.tail, self.request, self.ruler = tail, request, ruler
        self.axes = x, y = Axis(), Axis()
        self._lines = lines = {node: on_lines(place) for node, place in arrangement.places.items()}
        self.wires = lay_wires(arrangement, tail, loops, request)
        sides, self.half_size = place_tracks(self.wires, lines, tail, request, ruler)
        self._add_jogs(sides)
        self.nodes = {node: (x.add(column), y.add(row)) for node, (column, row) in lines.items()}
        self.darts_at: dict[int, list[int]] = {node: [] for node in lines}
        self._tie_tracks(sides)
        for segments in self.wires.values():
            for segment in segments[1:-1]:
                segment.variable = self.axes[~segment.heading & 1].add(segment.line)
        self.frames = {
            group: [self.axes[side & 1].add(int(at) * UNIT) for side, at in enumerate(frame)]
            for group, frame in arrangement.frames.items()
        }
        """The variables of the left, the bottom, the right and the top."""
        self.margins = {group: self._margins(request.constraints.groups[group]) for group in self.frames}
        """Inside each of these sides, what stays free beyond the usual gap."""
        placer = TagPlacer(self.axes, self.wires, lines, arrangement.frames, tail, request, ruler)
        self.tags: list[Tag] = [*placer.on_edges(sides), *placer.titles(self.frames)]
        self.reach = {node: half * 2 for node, half in self.half_size.items()}
        """How far each node reaches in each heading, with its label."""
        self.node_labels: dict[int, tuple[int, int]] = {}
        self._add_node_labels(sides)
        for order in arrangement.orders:
            low, high = (self.nodes[node][order.axis] for node in order[:2])
            require(self.axes[order.axis].gaps, low, high, self._gap_for(order))
        self.children: dict[int, list[int]] = {}
        """The nodes that follow each node in the flow. It is empty if a sketch places them."""
        if flow := request.constraints.flow:
            for low, high, _, steps in () if request.constraints.sketch else arrangement.orders:
                if steps == 1:
                    parent, child = (high, low) if flow.heading & 2 else (low, high)
                    self.children.setdefault(parent, []).append(child)
            for level in arrangement.levels:
                for one, other in pairwise(level):
                    self.axes[flow.heading & 1].weld(
                        *(self.nodes[node][flow.heading & 1] for node in (one, other))
                    )
        self.border = [(axis.add(-UNIT << 30), axis.add(UNIT << 30)) for axis in self.axes]
        """For each axis, a variable below and one above all others."""
        self._spread_out()

    def is_jog(self, edge: int, index: int) -> bool:
        """Whether this segment only steps aside, between two that have one heading."""
        segments = self.wires[edge]
        return 0 < index < len(segments) - 1 and segments[index - 1].heading == segments[index + 1].heading

    def _add_jogs(self, sides: list[Side]) -> None:
        """A straight edge whose two tracks are not in line steps aside, until `straighten` lines them up."""
        offset = {dart: track.offset for side in sides for track in side.tracks for dart in track.darts}
        for side in (side for side in sides if not side.heading & 2):
            axis, darts = side.heading & 1, [dart for track in side.tracks for dart in track.darts]
            straight = [dart for dart in darts if len(self.wires[dart >> 1]) == 1]
            turns = (from_node(self.wires, dart)[1].line for dart in darts if len(self.wires[dart >> 1]) > 1)
            line = max(turns, default=self._lines[side.node][axis]) + UNIT // 4
            # Of parallel edges, each has to step aside before the one that takes its place.
            rising = [dart for dart in reversed(straight) if offset[dart] < offset[dart ^ 1]]
            for dart in rising + [dart for dart in straight if offset[dart] > offset[dart ^ 1]]:
                line, edge, (first,) = line + RING, dart >> 1, self.wires[dart >> 1]
                jog = Segment(1 - axis + 2 * (offset[2 * edge] > offset[2 * edge + 1]), line)
                self.wires[edge] += jog, Segment(first.heading, first.line, offset[2 * edge + 1])

    def _tie_tracks(self, sides: list[Side]) -> None:
        """A track is fixed to its node, unless sliding may save a jog."""
        darts = [dart for side in sides for track in side.tracks for dart in track.darts]
        at_jogs = {
            self.tail[dart]
            for dart in darts
            if self.is_jog(dart >> 1, len(self.wires[dart >> 1]) - 2 if dart & 1 else 1)
        }
        for side in sides:
            across, previous = ~side.heading & 1, None
            axis, centre = self.axes[across], self.nodes[side.node][across]
            for track in side.tracks:
                variable = axis.add(self._lines[side.node][across], track.offset)
                may_slide = side.node in at_jogs
                for dart in track.darts:
                    self.darts_at[side.node].append(dart)
                    segments = from_node(self.wires, dart)
                    may_slide |= len(segments) == 1 and self.tail[dart ^ 1] in at_jogs
                    if segments[0].variable < 0:
                        segments[0].variable = variable
                    else:
                        axis.weld(segments[0].variable, variable)
                if may_slide and track.low < track.high:
                    axis.gaps[centre, variable], axis.gaps[variable, centre] = track.low, -track.high
                    axis.tether(variable, centre, len(track.darts) + 1)
                else:
                    axis.weld(centre, variable)
                if previous is not None:
                    axis.gaps[previous, variable] = side.pitch
                previous = variable

    def _add_node_labels(self, sides: list[Side]) -> None:
        taken = {(side.node, side.heading) for side in sides}
        for node, (half_width, half_height) in self.half_size.items():
            if label := self.request.labels.get(("node", node)):
                headings = [heading for heading in range(4) if (node, heading) in taken]
                found = beside_node((half_width, half_height), headings, label.size, self.ruler)
                self.node_labels[node], self.reach[node] = found

    def _margins(self, group: Group) -> list[int]:
        margins = [max(0, self.ruler.units(group.margin) - self.ruler.edge_gap)] * 4
        if group.title:
            side = 3 if group.title_at[0] == "n" else 1
            margins[side] = max(margins[side], 2 * self.ruler.half(group.title[1]) + self.ruler.edge_gap // 4)
        return margins

    def _gap_for(self, order: Order) -> int:
        """From centre to centre. Along the flow, the later node starts where the earlier one ends."""
        flow, least = self.request.constraints.flow, self.ruler.edge_gap
        if not (flow and order.steps):
            return least
        halves = [self.half_size[node][order.axis] for node in order[:2]]
        gap = self.ruler.units(flow.gap)
        skipped = (order.steps - 1) * (max(gap, self.ruler.gap) + 2 * min(halves))
        return max(least, sum(halves) + gap) + skipped

    def _spread_out(self) -> None:
        reach = max(map(max, self.reach.values())) + self.ruler.node_gap
        reach += 2 * max((max(tag.half_size) for tag in self.tags), default=0)
        reach += max(map(max, self.margins.values()), default=0)
        for axis in self.axes:
            axis.spread_lines(4 * reach + max(0, *axis.gaps.values(), 0))
