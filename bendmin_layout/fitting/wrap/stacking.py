"""Cuts an arrangement into strips and stacks them.

The wires of a cut leave one strip at its end, run back in the channel beside it, and enter the next at its
start. They nest as the turns of a spiral do, so no crossing is added.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from ...model.arrangement import Arrangement, Bar
from ...model.plane import Point, Rectangle, hull
from .unrolled import Dot, Name, Passage, Unrolled


def stack(flow: Unrolled, cuts: Sequence[int]) -> Arrangement:
    return _Stack(flow, cuts).arrangement()


class _Stack:
    def __init__(self, flow: Unrolled, cuts: Sequence[int]) -> None:
        self._flow, self._cuts = flow, cuts
        self._offsets = self._pull_apart()
        self._wires = [sorted(flow.cuts[cut], key=lambda wire: self._lane(wire[0])) for cut in cuts]
        self._dots: list[list[Dot]] = [[] for _ in range(len(cuts) + 1)]
        """What each strip holds."""
        for dots in (flow.places.values(), *flow.routes.values(), *flow.solids):
            for dot in dots:
                self._dots[self._strip(dot)].append(dot)
        for number, wires in enumerate(self._wires):
            for wire in wires:
                self._dots[number].append((cuts[number] - 1, self._lane(wire[0])))
                self._dots[number + 1].append((cuts[number] + 1, self._lane(wire[0])))
        firsts: dict[int, int] = {}
        for node in sorted(flow.places, key=flow.places.__getitem__):
            firsts.setdefault(self._strip(flow.places[node]), node)
        self._firsts = list(firsts.values())
        self._margin = len(flow.routes) + 2
        """More than any offset from a line."""
        self._shifts, self._channels = self._lay_strips()
        self._turns = {
            (passage, number): turns
            for number, wires in enumerate(self._wires)
            for rank, wire in enumerate(wires)
            for turns in [self._turns_of(number, rank)]
            for passage in wire
        }

    def arrangement(self) -> Arrangement:
        flow, old = self._flow, self._flow.arrangement
        strip = {node: self._strip(place) for node, place in flow.places.items()}
        stacked = replace(
            old,
            places={node: self._point(place) for node, place in old.places.items()},
            routes={edge: self._route((edge, -1)) for edge in old.routes},
            frames={
                group: self._rectangle(frame)
                for group, frame in old.frames.items()
                if group not in flow.around_all
            },
            orders=[order for order in old.orders if strip[order.low] == strip[order.high]],
            # Short edges alone would pull each strip to where the one before it ends.
            levels=[*old.levels, self._firsts],
            trees={
                net: [branch._replace(route=self._route((net, index))) for index, branch in enumerate(tree)]
                for net, tree in old.trees.items()
            },
            bars={node: self._bar(old.places[node], bar) for node, bar in old.bars.items()},
        )
        if not flow.around_all:
            return stacked
        routes = *stacked.routes.values(), *(each.route for tree in stacked.trees.values() for each in tree)
        corners = (self._moved(dot) for solid in flow.solids for dot in solid)
        points = *stacked.places.values(), *corners, *(point for route in routes for point in route)
        inside = [(*point, *point) for point in points]
        outer = {group: hull(inside, depth) for depth, group in enumerate(flow.around_all, 1)}
        return replace(stacked, frames=dict(sorted({**stacked.frames, **outer}.items())))

    def _pull_apart(self) -> dict[Passage, int]:
        """Edges that share a side of a node share its line. Beyond a cut, each needs a line of its own."""
        flow, crowded = self._flow, dict[int, set[Passage]]()
        for cut in self._cuts:
            by_line: dict[int, list[Passage]] = {}
            for wire in flow.cuts[cut]:
                by_line.setdefault(flow.line(wire[0]), []).append(wire[0])
            for line, passages in by_line.items():
                if len(passages) > 1:
                    crowded.setdefault(line, set()).update(passages)
        offsets: dict[Passage, int] = {}
        for shared in crowded.values():
            order = sorted((flow.order_on_line(passage), passage) for passage in shared)
            below = sum(key[0] < 0 for key, _ in order)
            offsets |= {passage: rank - below + (key[0] > 0) for rank, (key, passage) in enumerate(order)}
        return offsets

    def _lane(self, passage: Passage) -> int:
        return self._flow.line(passage) + self._offsets.get(passage, 0)

    def _strip(self, dot: Dot) -> int:
        return bisect_left(self._cuts, dot[0])

    def _lay_strips(self) -> tuple[list[Dot], list[int]]:
        """How far each strip moves, and where the channel beside it starts."""
        shifts, channels, depth = [], [], 0
        for dots, first, wires in zip(self._dots, self._firsts, [*self._wires, []], strict=True):
            low, high = min(dot[1] for dot in dots), max(dot[1] for dot in dots)
            shifts.append((-self._flow.places[first][0], depth - low))
            channels.append(depth + high - low + self._margin)
            depth = channels[-1] + len(wires) + self._margin
        return shifts, channels

    def _turns_of(self, number: int, rank: int) -> list[Dot]:
        """The corners of a wire between two strips, downstream. The outermost lanes may need fewer."""
        wires, cut = self._wires[number], self._cuts[number]
        passage, inner = wires[rank][0], len(wires) - 1 - rank
        channel, corners = self._channels[number] + inner, []
        for strip, end, way, ring in ((number, 0, 1, inner), (number + 1, 1, -1, rank)):
            route, index = self._flow.routes[passage.route], self._flow.ends(passage)[end]
            (along, across), node = self._shifts[strip], route[index]
            is_stub = index in (0, len(route) - 1) and self._strip(node) == strip
            if is_stub and not ring and len(wires[rank]) == 1 and self._may_turn_at(passage, index, way):
                corners.append([(node[0] + along, channel)])
            else:
                column, lane = cut + along + way * ring, node[1] if is_stub else self._lane(passage)
                corners.append([(column, lane + across), (column, channel)][::way])
        return corners[0] + corners[1]

    def _may_turn_at(self, passage: Passage, index: int, way: int) -> bool:
        """Whether the edge can meet its node on the side that faces the channel."""
        flow, (edge, branch) = self._flow, passage.route
        dart, place = 2 * edge + (index > 0), flow.routes[passage.route][index]
        if branch >= 0 or dart in flow.constraints.pins or flow.tail[dart] in flow.arrangement.bars:
            return False
        beyond = way * (self._lane(passage) - place[1])
        return not any(
            way * (along - place[0]) >= 0 and way * (across - place[1]) > max(beyond, 0)
            for along, across in self._dots[self._strip(place)]
        )

    def _route(self, name: Name) -> list[Point]:
        route, dots = self._flow.routes[name], list[Dot]()
        for index, (along, across) in enumerate(route):
            if 0 < index < len(route) - 1:
                across += self._offsets.get(Passage(name, index), 0)
                across += self._offsets.get(Passage(name, index - 1), 0)
            strip = self._strip((along, across))
            if index:
                before = self._strip(route[index - 1])
                turns = (
                    self._turns[Passage(name, index - 1), cut] for cut in range(*sorted((before, strip)))
                )
                dots += [dot for each in turns for dot in each][:: 1 if before < strip else -1]
            dots.append((along + self._shifts[strip][0], across + self._shifts[strip][1]))
        dots = [dot for dot, after in pairwise([*dots, None]) if dot and dot != after]
        turning = (
            b for a, b, c in zip(dots, dots[1:], dots[2:], strict=False) if a[0] != c[0] and a[1] != c[1]
        )
        return [self._flow.point(dot) for dot in (*dots[:1], *turning, *dots[-1:])]

    def _point(self, point: Point) -> Point:
        return self._moved(self._flow.dot(point))

    def _moved(self, dot: Dot) -> Point:
        along, across = self._shifts[self._strip(dot)]
        return self._flow.point((dot[0] + along, dot[1] + across))

    def _rectangle(self, rectangle: Rectangle) -> Rectangle:
        return *self._point(rectangle[:2]), *self._point(rectangle[2:])

    def _bar(self, place: Point, bar: Bar) -> Bar:
        ends = ((place[0], at) if bar.axis else (at, place[1]) for at in (bar.low, bar.high))
        return Bar(bar.axis, *(self._point(end)[bar.axis] for end in ends))
