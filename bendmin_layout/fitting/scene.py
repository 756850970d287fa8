"""An arrangement with a variable for each coordinate, laid out so loosely that nothing touches."""

from __future__ import annotations

from itertools import pairwise

from ..metrics.labels import beside_node, label_margins
from ..model.arrangement import Arrangement, Order
from ..model.constraints import Group
from .clearance import BLOCKS_X, BLOCKS_Y, HIGH_BORDER, IS_NODE, LOW_BORDER
from .families import Families
from .jogs import Jogs, add_jogs, find_jogs
from .labels import LabelPlacer
from .loops import add_loops
from .subject import Subject
from .ties import tie_tracks
from .tracks import place_tracks
from .trees import add_tree
from .variables import Things, Variables
from .weights import BORDER, FRAME, WIRE
from .wires import Track, Wires, on_line


class Scene:
    def __init__(self, arrangement: Arrangement, subject: Subject, label_axis: int = 0) -> None:
        self.arrangement, self._weights = arrangement, subject.weights
        self.request, self.ruler = request, ruler = subject.request, subject.ruler
        self.wires = wires = _lay_wires(arrangement, subject)
        self.half_size = place_tracks(wires, arrangement.bars, subject.weights, request, ruler)
        free = add_jogs(wires, subject.net_of)

        self.axes = Variables(), Variables()
        self.things = Things()
        self.node_labels: dict[int, tuple[int, int]] = {}
        self._reach = self._find_reach()
        """How far each node reaches in each heading, with its label."""
        self.nodes = {node: self._add_node(node) for node in wires.lines}
        """For each node, the variable of its centre in each heading. A bar has a centre at either end."""
        self.families = Families(arrangement, wires, self.nodes, subject.weights)
        # The trunk of a centred parent keeps its fork.
        forks = {edge for edge in self.families.edges if edge in subject.net_of}
        jogs = [each for each in find_jogs(wires, subject.net_of) if each[0].edges[0] not in forks]
        at_jogs = {track.node for _, *runs in jogs for run in runs for track in run.ends if track}
        tie_tracks(self.axes, wires, self.nodes, arrangement.bars, at_jogs, subject)
        self._add_runs()
        self._margins: list[int] = []
        self.frames = {group: self._add_frame(group) for group in arrangement.frames}
        """The variable of each side, by its heading."""
        placer = LabelPlacer(self.axes, wires, free, arrangement.frames, request, ruler)
        self.labels = [*placer.on_edges(label_axis), *placer.titles(self.frames)]
        self._add_labels()
        self._add_stubs()
        self._add_orders()
        self._spread_out()
        self.jogs = Jogs(jogs, wires, subject.weights, self.families.edges, len(self.things), ruler)

    def _find_reach(self) -> dict[int, list[int]]:
        reach = {node: half * 2 for node, half in self.half_size.items()}
        taken = {side[:2] for side in self.wires.sides} if self.request.labels else set()
        for node, (half_width, half_height) in self.half_size.items() if self.request.labels else ():
            if label := self.request.labels.get(("node", node)):
                headings = [heading for heading in range(4) if (node, heading) in taken]
                found = beside_node((half_width, half_height), headings, label.size, self.ruler)
                self.node_labels[node], reach[node] = found
        return reach

    def _add_node(self, node: int) -> list[int]:
        lines, weight = self.wires.lines[node], 0
        variables = [self.axes[0].add(lines[0]), self.axes[1].add(lines[1])] * 2
        if bar := self.arrangement.bars.get(node):
            axis, weight = bar.axis, WIRE
            variables[axis + 2] = self.axes[axis].add(lines[axis + 2])
            self.axes[axis].require(variables[axis + 2], variables[axis], 0)
            # It does not grow to shorten the edges at its ends.
            for heading in (axis, axis + 2):
                for track in self.wires.sides.get((node, heading, lines[1 - axis]), ()):
                    weight += sum(self._weights.of(run.edges) + 1 for run in track.runs)
        self.things.add(BLOCKS_X | BLOCKS_Y | IS_NODE, variables, self._reach[node], weight)
        return variables

    def _add_runs(self) -> None:
        runs, gap = self.wires.runs, self.ruler.edge_gap
        for run in runs:
            low, high = run.ends
            track = low or high
            run.variable = track.variable if track else self.axes[1 - run.axis].add(run.line)
            if low and high:
                self.axes[1 - run.axis].weld(low.variable, high.variable)
        crowded = self.wires.crowded_tracks(gap // 2)
        for run in runs:
            axis, sides, reach = run.axis, [run.variable] * 4, [0, 0, 0, 0]
            weight = self._weights.of(run.edges)
            for heading, track, stop in ((axis + 2, run.ends[0], 0), (axis, run.ends[1], -1)):
                if track:
                    # Near its node, the node keeps all else away.
                    sides[heading] = self.nodes[track.node][track.heading]
                    reach[heading] = -self._reach[track.node][track.heading] - gap
                    # Edges that are hard to tell apart turn off as soon as they can.
                    weight += track in crowded
                else:
                    sides[heading] = run.stops[stop].variable
            run.thing = self.things.add(BLOCKS_X if axis else BLOCKS_Y, sides, reach, weight)

    def _add_frame(self, group: int) -> list[int]:
        left, bottom, right, top = map(on_line, self.arrangement.frames[group])
        variables = [
            self.axes[heading & 1].add(line) for heading, line in enumerate((right, top, left, bottom))
        ]
        margins = self._margins_of(self.request.constraints.groups[group])
        self._margins += margins
        for heading in range(4):
            sides, reach = variables.copy(), [0, 0, 0, 0]
            sides[heading ^ 2], reach[heading ^ 2] = variables[heading], margins[heading]
            self.things.add(BLOCKS_Y if heading & 1 else BLOCKS_X, sides, reach, FRAME)
        return variables

    def _margins_of(self, group: Group) -> list[int]:
        """Inside each side, what stays free beyond the usual gap."""
        margins = [max(0, self.ruler.units(group.margin) - self.ruler.edge_gap)] * 4
        if group.title:
            side = 1 if group.title_at[0] == "n" else 3
            margins[side] = max(margins[side], 2 * self.ruler.half(group.title[1]))
        return margins

    def _add_labels(self) -> None:
        _, overhang = label_margins(self.ruler)
        for (kind, number), half, variables, axis, way in self.labels:
            # A title has a margin to itself, so only wires through that margin can meet it.
            flags = BLOCKS_X if kind == "title" else BLOCKS_X | BLOCKS_Y
            self.things.add(flags, variables * 2, [max(0, each - overhang) for each in half] * 2)
            if kind == "end" and (track := self.wires.track_of[number]).heading == axis + 2 * (way > 0):
                ends = self.nodes[track.node][track.heading], variables[axis]
                if len(self.wires.paths[number >> 1]) <= 2:
                    self.axes[axis].attract(*(ends[::-1] if way > 0 else ends), 1)

    def _add_stubs(self) -> None:
        """Room for arrowheads, between the node and the first bend or fork."""
        stubs, ruler = self.request.stubs, self.ruler

        def room(track: Track) -> int:
            longest = max(stubs.get(dart, 0) for dart in track.darts)
            return self.half_size[track.node][track.heading & 1] + ruler.units(longest)

        for run in self.wires.runs if stubs else ():
            axis, (low, high) = self.axes[run.axis], run.ends
            if low and run.stops:
                axis.require(self.nodes[low.node][low.heading], run.stops[0].variable, room(low))
            if high and run.stops:
                axis.require(run.stops[-1].variable, self.nodes[high.node][high.heading], room(high))
            if low and high:
                ends = self.nodes[low.node][low.heading], self.nodes[high.node][high.heading]
                axis.require(*ends, room(low) + room(high))

    def _add_orders(self) -> None:
        lines, flow = self.wires.lines, self.request.constraints.flow
        for order in self.arrangement.orders:
            low, high, axis, _ = order
            # Bars may overlap along their axis, and are then in no order.
            if lines[low][axis] < lines[high][axis + 2]:
                self.axes[axis].require(
                    self.nodes[low][axis], self.nodes[high][axis + 2], self._gap_for(order)
                )
        axis = flow.heading & 1 if flow else 0
        for level in self.arrangement.levels:
            for one, other in pairwise([self._middle(node, axis) for node in level]):
                self.axes[axis].weld(one, other)

    def _middle(self, node: int, axis: int) -> int:
        """The variable of its centre, or of some point on it for a bar along this axis."""
        high, low = self.nodes[node][axis::2]
        if low == high:
            return low
        middle = self.axes[axis].add(on_line(self.arrangement.places[node][axis]))
        self.axes[axis].require(low, middle, 0)
        self.axes[axis].require(middle, high, 0)
        return middle

    def _gap_for(self, order: Order) -> int:
        """From centre to centre. Along the flow, the later node starts where the earlier one ends."""
        flow, least = self.request.constraints.flow, self.ruler.edge_gap
        if not (flow and order.steps):
            return least
        halves = self.half_size[order.low][order.axis], self.half_size[order.high][order.axis]
        gap = self.ruler.units(flow.gap)
        skipped = (order.steps - 1) * (max(gap, self.ruler.node_gaps[order.axis]) + 2 * min(halves))
        return max(least, sum(halves) + gap) + skipped

    def _spread_out(self) -> None:
        reach = max(map(max, self._reach.values())) + self.ruler.node_gap + max(self._margins, default=0)
        reach += max((max(label.half_size) for label in self.labels), default=0)
        for axis in self.axes:
            axis.attract(LOW_BORDER, HIGH_BORDER, BORDER)
            axis.spread_lines(reach)


def _lay_wires(arrangement: Arrangement, subject: Subject) -> Wires:
    wires, net_of = Wires(arrangement, subject.tail, subject.request.constraints), subject.net_of
    for edge, route in arrangement.routes.items():
        wires.add_route(edge, route, net_of.get(edge))
    for net, branches in arrangement.trees.items():
        add_tree(wires, net, branches)
    add_loops(wires, subject.loops, net_of, subject.request)
    wires.share_runs(net_of)
    wires.connect()
    return wires
