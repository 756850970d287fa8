"""A* from one end to another, or to the ink of its net."""

from __future__ import annotations

from ...model.flat import Heap, ints
from .board import End
from .raster import BARRED, Prices, Raster

Path = list[tuple[int, int]]

_BARRED = BARRED
_NONE = -1
_UNREACHED = 1 << 62
# It makes every mark positive, so that all are rounded the same way.
_LIFT = 1e15


class Router:
    def __init__(self, raster: Raster, prices: Prices, rate: float) -> None:
        """`rate` is the price of a unit of length."""
        self._raster, self._prices, self._rate = raster, prices, rate
        self.price = 0
        """That of the last path that was found or judged."""
        self.flaws = 0
        """How much of that is for crossings, nearness and heading back."""
        self.work = 0
        """The cells, things and states of all searches so far, weighted by the time that they take."""
        self._heap, self._cost, self._before = Heap(), ints(4), ints(4)
        self._marks, self._target, self._column = ints(4), ints(4), ints(4)
        self._link = self._backwards = self._bend = self._last = 0
        self._weight = 1.0

    def aim(self, link: int, start: End, goal: End, backwards: int, weight: float) -> None:
        """Say which path is wanted. `backwards` is a heading to avoid, or -1."""
        self._link, self._start, self._goal = link, start, goal
        self._backwards, self._weight, self._bend = backwards, weight, int(weight * self._prices.bend)

    def find(self, margin: int, most_lines: int, known: Path, limit: int) -> Path | None:
        """The cheapest path near the ends and a `known` path, if its price is below the limit."""
        self._open(margin, known)
        self._raster.offer_lines(most_lines)
        self._paint(most_lines)
        self._find_target()
        states = 4 * self._raster.columns.count * self._raster.rows.count
        if states > len(self._cost):
            self._cost, self._before = ints(3 * states // 2), ints(3 * states // 2)
        for state in range(states):
            self._cost[state] = _UNREACHED
        self._heap.size, self.price, self._last = 0, limit, _NONE
        for heading in range(4):
            self._set_out(heading)
        while self._heap.size and self._heap.least_key() < self.price:
            self._expand()
        return None if self._last == _NONE else self._path()

    def judge(self, path: Path) -> bool:
        """Whether this path is allowed. If so, `price` and `flaws` are its own."""
        raster = self._raster
        self._open(0, path)
        self._paint(0)
        self.price = self.flaws = 0
        cell, heading = self._cell_at(path[0][0], path[0][1]), _NONE
        for index in range(1, len(path)):
            end = self._cell_at(path[index][0], path[index][1])
            axis = int(abs(end - cell) < raster.rows.count)
            is_first, heading = heading == _NONE, axis + 2 * (end < cell)
            self.price += self._at_side(self._start, cell, heading) if is_first else self._bend
            self.flaws += self._to_start(cell, heading)
            while cell != end:
                if raster.stop[cell] and not is_first:
                    return False
                self.flaws += raster.toll[4 * cell + heading]
                self.price += self._length(cell, heading)
                cell, is_first = self._next(cell, heading), False
        arrival = self._to_arrive(cell, heading)
        self.price += arrival + self.flaws
        return self.price < _BARRED

    def _open(self, margin: int, known: Path) -> None:
        start, goal = self._start, self._goal
        left, bottom = min(start.side(2), goal.side(2)), min(start.side(3), goal.side(3))
        right, top = max(start.side(0), goal.side(0)), max(start.side(1), goal.side(1))
        for x, y in known:
            left, bottom, right, top = min(left, x), min(bottom, y), max(right, x), max(top, y)
        self._raster.open(
            self._link, start, goal, left - margin, bottom - margin, right + margin, top + margin
        )
        for x, y in known:
            self._raster.columns.need(x)
            self._raster.rows.need(y)

    def _paint(self, most_lines: int) -> None:
        """`_marks` gets the price of the way to each column, and then to each row."""
        raster = self._raster
        raster.paint(most_lines)
        width, height = raster.columns.count, raster.rows.count
        self.work += width * height + 8 * raster.item_count
        if width + height > len(self._marks):
            self._marks = ints(2 * (width + height))
        if width * height > len(self._column):
            self._column = ints(2 * width * height)
        rate = self._rate * self._weight
        for column in range(width):
            for row in range(height):
                self._column[column * height + row] = column
            self._marks[column] = int(rate * (raster.columns.at[column] - self._start.side(0)) + _LIFT)
        for row in range(height):
            self._marks[width + row] = int(rate * (raster.rows.at[row] - self._start.side(1)) + _LIFT)

    def _find_target(self) -> None:
        """The columns and the rows between which the path ends."""
        raster, height = self._raster, self._raster.rows.count
        for side in range(4):
            self._target[side] = raster.lines(side & 1).up_to(self._goal.side(side ^ 2)) - 1
        if self._goal.node < 0:
            for cell in range(raster.columns.count * height):
                if raster.stop[cell] > 1:
                    for axis in range(2):
                        index = self._row(cell) if axis else self._column[cell]
                        self._target[axis] = min(self._target[axis], index)
                        self._target[axis + 2] = max(self._target[axis + 2], index)

    def _set_out(self, heading: int) -> None:
        raster, start, axis = self._raster, self._start, heading & 1
        across, side = raster.lines(1 - axis), raster.lines(axis).up_to(start.side(heading)) - 1
        for line in range(across.up_to(start.low(1 - axis) - 1), across.up_to(start.high(1 - axis))):
            cell = raster.cell(axis, side, line)
            price = self._at_side(start, cell, heading) + self._to_start(cell, heading)
            if price < _BARRED:
                self._step(_NONE, cell, heading, price)

    def _expand(self) -> None:
        key = self._heap.least_key()
        state = self._heap.pop()
        cell, heading, cost = state >> 2, state & 3, self._cost[state]
        if key > cost + self._estimate(cell, heading):
            return
        self.work += 4
        self._step(state, cell, heading, cost)
        for turn in range(1, 4, 2):
            price = self._to_start(cell, (heading + turn) & 3)
            if price < _BARRED:
                self._step(state, cell, (heading + turn) & 3, cost + self._bend + price)

    def _step(self, before: int, cell: int, heading: int, cost: int) -> None:
        toll, reached = self._raster.toll[4 * cell + heading], self._next(cell, heading)
        if toll >= _BARRED or reached == _NONE:
            return
        state = 4 * reached + heading
        cost += toll + self._length(cell, heading)
        if cost >= self._cost[state]:
            return
        if not self._raster.stop[reached]:
            self._cost[state], self._before[state] = cost, before
            self._heap.push(cost + self._estimate(reached, heading), state)
            return
        price = self._to_arrive(reached, heading)
        if price < _BARRED and cost + price < self.price and not self._retraces(before, reached, heading):
            self._cost[state], self._before[state] = cost, before
            self.price, self._last = cost + price, state

    def _retraces(self, state: int, cell: int, heading: int) -> bool:
        """Whether a loop would come back on the track by which it left."""
        if self._start.node != self._goal.node or state == _NONE:
            return False
        while self._before[state] != _NONE:
            state = self._before[state]
        return state == 4 * self._next(cell, heading ^ 2) + (heading ^ 2)

    def _estimate(self, cell: int, heading: int) -> int:
        """The length and the bends of the way to the target, if nothing were in it."""
        width, column, row = self._raster.columns.count, self._column[cell], self._row(cell)
        east = self._marks[min(max(column, self._target[0]), self._target[2])] - self._marks[column]
        north = (
            self._marks[width + min(max(row, self._target[1]), self._target[3])] - self._marks[width + row]
        )
        ahead, aside = (north, east) if heading & 1 else (east, north)
        bends = 2 if (ahead > 0 if heading & 2 else ahead < 0) else int(aside != 0)
        return abs(east) + abs(north) + bends * self._bend

    def _next(self, cell: int, heading: int) -> int:
        height, way = self._raster.rows.count, 1 - (heading & 2)
        if heading & 1:
            return cell + way if 0 <= self._row(cell) + way < height else _NONE
        cell += way * height
        return cell if 0 <= cell < self._raster.columns.count * height else _NONE

    def _length(self, cell: int, heading: int) -> int:
        index = self._raster.columns.count + self._row(cell) if heading & 1 else self._column[cell]
        return abs(self._marks[index + 1 - (heading & 2)] - self._marks[index])

    def _to_start(self, cell: int, heading: int) -> int:
        price = self._raster.entry[2 * cell + (heading & 1)]
        return price + self._prices.backwards if heading == self._backwards else price

    def _to_arrive(self, cell: int, heading: int) -> int:
        if self._goal.node >= 0:
            return self._at_side(self._goal, cell, heading ^ 2)
        # A branch that joins at a corner makes a junction of it.
        stop = self._raster.stop[cell]
        return _BARRED if stop < 2 else (3 - stop) * self._bend * 3 // 4

    def _at_side(self, end: End, cell: int, side: int) -> int:
        """The price of the track that meets this side of an end at this cell."""
        across = 1 - (side & 1)
        track, low, high = self._coordinate(cell, across), end.low(across), end.high(across)
        if not end.sides >> side & 1 or self._coordinate(cell, side & 1) != end.side(side):
            return _BARRED
        if not low <= track <= high:
            return _BARRED
        share = 2.0 * abs(track - end.middle(across)) / (high - low + 1.0)
        return int(share * self._weight * self._weight * self._prices.off_centre)

    def _coordinate(self, cell: int, axis: int) -> int:
        return self._raster.rows.at[self._row(cell)] if axis else self._raster.columns.at[self._column[cell]]

    def _row(self, cell: int) -> int:
        return cell - self._column[cell] * self._raster.rows.count

    def _cell_at(self, x: int, y: int) -> int:
        return self._raster.cell(0, self._raster.columns.up_to(x) - 1, self._raster.rows.up_to(y) - 1)

    def _path(self) -> Path:
        state, self.flaws = self._last, 0
        path = [(self._coordinate(state >> 2, 0), self._coordinate(state >> 2, 1))]
        while state != _NONE:
            heading, before = state & 3, self._before[state]
            cell = self._next(state >> 2, heading ^ 2)
            self.flaws += self._raster.toll[4 * cell + heading]
            if before == _NONE or before & 3 != heading:
                self.flaws += self._to_start(cell, heading)
                path.append((self._coordinate(cell, 0), self._coordinate(cell, 1)))
            state = before
        path.reverse()
        return path
