"""A grid's check of itself, from its coordinates alone. It is slow, and meant for tests."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

from ...model.clock import Clock
from ...model.compass import STEPS
from ...model.plane import Point, Rectangle, heading_of, meet, span
from .effort import Effort
from .grid import Grid
from .ledger import Ledger


def check_ledger(ledger: Ledger) -> None:
    """After any moves, the board and the price are those of a grid that is laid afresh."""
    board, fresh = ledger.board, Ledger(ledger.grid, Effort(Clock(None), 0))
    fresh.lay_all(board.size[0], board.size[1], board.pitch)
    for name in ("passes", "corners", "marks"):
        if bytes(getattr(board, name)) != bytes(getattr(fresh.board, name)):
            raise AssertionError(f"the board's {name} are not those of the grid")
    if not math.isclose(ledger.total(), fresh.total(), rel_tol=0, abs_tol=0.1):
        raise AssertionError(f"the price is {fresh.total()}, not {ledger.total()}")


def check_grid(grid: Grid) -> None:
    """Raises AssertionError unless it is complete, and a valid arrangement."""
    for fault in _Drawn(grid).faults():
        raise AssertionError(fault)


class _Drawn:
    def __init__(self, grid: Grid) -> None:
        self._grid, self._tables = grid, grid.tables
        self._places = [(grid.places[2 * v], grid.places[2 * v + 1]) for v in range(grid.tables.node_count)]
        self._routes: list[list[Point]] = [
            [(grid.points[2 * at], grid.points[2 * at + 1]) for at in range(first, first + count)]
            for first, count in zip(grid.first, grid.count, strict=True)
        ]

    def faults(self) -> Iterator[str]:
        if len(set(self._places)) < len(self._places) or min(self._places)[0] < 0:
            yield "a node has no place of its own"
        for wire, route in enumerate(self._routes):
            yield from (f"wire {wire} {fault}" for fault in self._faults_of_wire(wire, route))
        for one, other in combinations(range(len(self._routes)), 2):
            yield from (f"wires {one} and {other} {fault}" for fault in self._faults_of_pair(one, other))
        for group in range(self._tables.group_count):
            yield from (f"group {group} {fault}" for fault in self._faults_of_group(group))

    def _faults_of_wire(self, wire: int, route: list[Point]) -> Iterator[str]:
        tables = self._tables
        if len(route) < 2 or any((p[0] == q[0]) == (p[1] == q[1]) for p, q in pairwise(route)):
            yield "is missing, or not orthogonal"
        for dart, way in ((2 * wire, route), (2 * wire + 1, route[::-1])):
            side = heading_of(*way[:2])
            if way[0] != self._places[tables.tail[dart]] or not tables.sides[dart] >> side & 1:
                yield "misses its port"
            if self._grid.is_tap[dart] and (
                len(way) < 3 or side & 1 != self._grid.bar_axis[tables.tail[dart]]
            ):
                yield "is no tap"
        segments = [span(*ends) for ends in pairwise(route)]
        if sum(meet(segment, (*place, *place)) for segment in segments for place in self._places) != 2:
            yield "runs through a node"
        touches = sum(meet(*pair) for pair in combinations(segments, 2))
        if touches != len(segments) - 1 + (route[0] == route[-1]):
            yield "touches itself"

    def _faults_of_pair(self, one: int, other: int) -> Iterator[str]:
        is_one_net = self._tables.net_start[one] == self._tables.net_start[other]
        ours, theirs = self._routes[one], self._routes[other]
        if is_one_net:
            if len(trunk := self._trunk(ours, theirs)) < 2:
                yield "do not start together"
            if (_cells(ours) & _cells(theirs)) - trunk - {ours[-1]}:
                yield "of one net meet again"
            return
        is_in_net = self._tables.is_in_net[one] or self._tables.is_in_net[other]
        if is_in_net and not set(ours[1:-1]).isdisjoint(theirs[1:-1]):
            yield "turn in one cell"
        for (i, a), (j, b) in (
            (x, y) for x in enumerate(pairwise(ours)) for y in enumerate(pairwise(theirs))
        ):
            if meet(span(*a), span(*b)):
                strands = self._strands(one, i), self._strands(other, j)
                is_parallel = heading_of(*a) & 1 == heading_of(*b) & 1
                common = _cells(a) & _cells(b) - {*self._places}
                if (
                    is_parallel
                    and len(common) > 1
                    and not set(strands[0].values()) & set(strands[1].values())
                ):
                    yield "run on top of each other"
                if (
                    not is_parallel
                    and common - {*a, *b}
                    and any(self._grid.is_tap[d] for each in strands for d in each)
                ):
                    yield "cross on a bar"

    @staticmethod
    def _trunk(ours: list[Point], theirs: list[Point]) -> set[Point]:
        trunk = set()
        for cell, other in zip(_walk(ours), _walk(theirs), strict=False):
            if cell != other:
                break
            trunk.add(cell)
        return trunk

    def _strands(self, wire: int, index: int) -> dict[int, tuple[int, int]]:
        """The darts that start with this segment, each with its node and its side."""
        route, found = self._routes[wire], {}
        for dart, way, at in ((2 * wire, route, 0), (2 * wire + 1, route[::-1], len(route) - 2)):
            if index == at:
                found[dart] = self._tables.tail[dart], heading_of(*way[:2])
        return found

    def _faults_of_group(self, group: int) -> Iterator[str]:
        tables, frame = self._tables, self._frame(group)
        members, border = range(tables.group_start[group], tables.group_end[group]), self._border(group)
        if any(meet(frame, (*place, *place)) != (node in members) for node, place in enumerate(self._places)):
            yield "holds the wrong nodes"
        if any(border & self._border(other) for other in range(group)) or not border.isdisjoint(self._places):
            yield "touches another, or a node"
        gates: dict[int, set[Point]] = {}
        for wire, route in enumerate(self._routes):
            passed = border & _cells(route)
            if len(passed) != ((tables.tail[2 * wire] in members) != (tables.tail[2 * wire + 1] in members)):
                yield f"is crossed by wire {wire} when it need not be"
            gates.setdefault(tables.net_start[wire], set()).update(passed)
        if any(len(points) > 1 for points in gates.values()):
            yield "is crossed twice by one net"

    def _frame(self, group: int) -> Rectangle:
        right, top, left, bottom = (self._grid.frames[4 * group + side] for side in range(4))
        return left, bottom, right, top

    def _border(self, group: int) -> set[Point]:
        left, bottom, right, top = self._frame(group)
        return _cells([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)])


def _walk(route: Sequence[Point]) -> Iterator[Point]:
    yield route[0]
    for (x, y), end in pairwise(route):
        dx, dy = STEPS[heading_of((x, y), end)]
        while (x, y) != end:
            x, y = x + dx, y + dy
            yield x, y


def _cells(route: Sequence[Point]) -> set[Point]:
    return set(_walk(route))
