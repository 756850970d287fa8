"""The shortest total length under minimum distances, along one axis.

This linear program is the dual of a minimum-cost flow: lines press on each other across gaps that are
tight. We solve it in phases. One search moves all lines at once, until each is in touch with the nearest
one that is pulled the other way, and then the forces pass along these contacts and add up. Phases move
up and down in turn. Thousands of lines take about a dozen, in chains as in meshes.
"""

from __future__ import annotations

from collections.abc import Mapping
from heapq import heappop, heappush
from itertools import compress

Gaps = Mapping[tuple[int, int], int]
"""For a pair of lines, the least value of the second one's coordinate less the first one's."""

_UP, _DOWN = 1, -1


def shorten(place: list[int], gaps: Gaps, pull: list[int]) -> None:
    """Maximise the sum of ``pull[i] * place[i]``, in place, from a placement that keeps the gaps.

    A wire pulls its low end up and its high end down, each by its weight. The maximum has to exist.
    """
    forces, way, left = _Forces(place, gaps, pull), _DOWN, sum(map(abs, pull))
    while left:
        forces.transmit(way, *forces.advance(way))
        before, left = left, sum(map(abs, forces.excess))
        # Phases in one direction are sure to deliver in the end, as in Dinic's algorithm.
        if left < before:
            way = -way


class _Forces:
    """Tables by `way` hold, for each line, the lines that would run into it if they moved that way."""

    def __init__(self, place: list[int], gaps: Gaps, pull: list[int]) -> None:
        self._place = place
        behind: list[list[tuple[int, int]]] = [[] for _ in place]
        ahead: list[list[tuple[int, int]]] = [[] for _ in place]
        for (low, high), gap in gaps.items():
            behind[high].append((low, gap))
            ahead[low].append((high, gap))
        self._gaps = {_UP: behind, _DOWN: ahead}
        self._pressure: dict[int, list[dict[int, int]]] = {way: [{} for _ in place] for way in (_UP, _DOWN)}
        self.excess = pull[:]
        """The pull on each line that no other line takes up yet."""

    def advance(self, way: int) -> tuple[list[int], list[int | None]]:
        """Hold the lines that are pulled back, and move all others as far as they can go.

        This is Dijkstra's search. It returns the lines in the order in which they stop, and what stops
        each: a line that it runs into, or one that presses on it and cannot follow.
        """
        place, gaps, pressed = self._place, self._gaps[way], self._pressure[-way]
        order = [line for line, force in enumerate(self.excess) if way * force < 0]
        stop: list[int | None] = [None] * len(place)
        is_free = [way * force >= 0 for force in self.excess]
        nearest: dict[int, int] = {}
        waiting: list[tuple[int, int]] = []
        distance = 0
        for line in order:
            for other in pressed[line]:
                if is_free[other]:
                    is_free[other], stop[other] = False, line
                    order.append(other)
            place[line] = at = place[line] + way * distance
            for other, gap in gaps[line]:
                if is_free[other]:
                    reach = way * (at - place[other]) - gap
                    if reach == distance:
                        is_free[other], stop[other] = False, line
                        order.append(other)
                    elif other not in nearest or reach < nearest[other]:
                        nearest[other], stop[other] = reach, line
                        heappush(waiting, (reach, other))
            while waiting and line == order[-1]:
                reach, other = heappop(waiting)
                if is_free[other]:
                    is_free[other], distance = False, reach
                    order.append(other)
        if len(order) < len(place):
            for line in compress(range(len(place)), is_free):
                if self.excess[line]:
                    raise ValueError("nothing holds a line against its pull")
                place[line] += way * distance
        return order, stop

    def transmit(self, way: int, order: list[int], stop: list[int | None]) -> None:
        """Pass each line's force on to the one that stopped it. Backwards, it can only relieve a pressure."""
        excess, pressed_by, presses = self.excess, self._pressure[way], self._pressure[-way]
        for line in reversed(order):
            if excess[line] and (other := stop[line]) is not None:
                force = way * excess[line]
                if line not in presses[other]:
                    presses[line][other] = pressed_by[other][line] = presses[line].get(other, 0) + force
                elif presses[other][line] > force:
                    presses[other][line] = pressed_by[line][other] = presses[other][line] - force
                else:
                    force = presses[other].pop(line)
                    del pressed_by[line][other]
                excess[line] -= way * force
                excess[other] += way * force


def spread(place: list[int], gaps: Gaps, pull: list[int], step: int) -> None:
    """Centre the lines that nothing pulls between their neighbours, in whole steps."""
    behind: dict[int, list[tuple[int, int]]] = {line: [] for line, force in enumerate(pull) if not force}
    ahead: dict[int, list[tuple[int, int]]] = {line: [] for line in behind}
    for (low, high), gap in gaps.items():
        if low in ahead:
            ahead[low].append((high, gap))
        if high in behind:
            behind[high].append((low, gap))
    pending = list(behind)
    # A long row of such lines settles slowly, and the last steps are not worth the wait.
    most = 30 * len(pending)
    for line in pending:
        lowest = max([place[other] + gap for other, gap in behind[line]])
        highest = min([place[other] - gap for other, gap in ahead[line]])
        imbalance = lowest + highest - 2 * place[line]
        if steps := abs(imbalance) // (2 * step):
            place[line] += steps * step if imbalance > 0 else -steps * step
            if len(pending) < most:
                pending += [other for other, _ in behind[line] + ahead[line] if other in ahead]
