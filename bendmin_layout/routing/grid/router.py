"""The cheapest route for one wire: straight, with one bend, or where a flood meets a ray of the far end."""

from __future__ import annotations

from ...model.flat import ints, resized
from ..prices import NEVER
from .flood import Flood
from .ledger import Ledger

_MOST_BENDS = 7
_STRAIGHT, _CORNER, _NOTHING = -1, -2, -3


class Router:
    def __init__(self, ledger: Ledger, flood: Flood) -> None:
        self._ledger, self._tables, self._grid = ledger, ledger.tables, ledger.grid
        self._flood = flood
        self._rays = self._flood.rays
        self._start, self._end, self._last_bend = ints(2), ints(2), ints(2)
        self._trail = ints(2 * _MOST_BENDS)
        self._price = 0.0
        self._found = self._is_tap = 0
        """The best route so far, by its last run, and whether it ends with a tap."""

    def route(self, wire: int, outs: int, ins: int, most: float, margin: int) -> bool:
        """Give it a route below the price `most`, by one of these sides at each end, if there is one."""
        tables, grid, flood, dart = self._tables, self._grid, self._flood, 2 * wire
        outs, ins = outs & flood.root_sides(dart), ins & tables.sides[dart + 1]
        for axis in range(2):
            self._start[axis] = grid.places[2 * tables.tail[dart] + axis]
            self._end[axis] = grid.places[2 * tables.tail[dart + 1] + axis]
        bend = tables.bend * tables.weight[wire]
        # The flood counts a bend more for a junction than the ledger does.
        self._price, self._found = most + bend if tables.is_in_net[wire] else most, _NOTHING
        self._rays.fit_board()
        least = self._try_few_bends(dart, outs, ins)
        if tables.is_in_net[wire] or tables.tap_sides[dart] or tables.tap_sides[dart + 1]:
            least = bend = 0
        if self._price > least + 2 * bend:
            flood.reset_window()
            flood.hold(self._start[0], self._start[1])
            flood.hold(self._end[0], self._end[1])
            if flood.open_window(margin, self._ledger.board.pitch):
                self._try_more_bends(dart, outs, ins, bend)
        if self._found == _NOTHING:
            return False
        self._write_route(wire)
        if self._touches_own_ink(wire):
            grid.count[wire] = 0
        return grid.count[wire] > 0

    def _try_few_bends(self, dart: int, outs: int, ins: int) -> float:
        """Returns the price of the distance."""
        tables, rays = self._tables, self._rays
        dx, dy = self._end[0] - self._start[0], self._end[1] - self._start[1]
        width, height, borders = max(dx, -dx), max(dy, -dy), self._flood.borders_of_net(dart)
        for axis in range(2):
            along, across = (height, width) if axis else (width, height)
            first, second = (1 + 2 * (dy < 0), 2 * (dx < 0)) if axis else (2 * (dx < 0), 1 + 2 * (dy < 0))
            side = (second if across else first) ^ 2
            if not (along and outs >> first & 1 and ins >> side & 1):
                continue
            out = rays.cast(dart, first, along, self._price, borders)
            if not across:
                self._try_straight(dart, out, along)
            elif rays.length[out] == along:
                back = rays.cast(dart + 1, side, across, self._price, 0)
                if rays.length[back] == across:
                    self._try_corner(out, back, second)
        length = width * tables.step[0] + height * tables.step[1]
        return length * tables.weight[dart >> 1] / self._ledger.board.pitch

    def _try_straight(self, dart: int, out: int, distance: int) -> None:
        """The two rays meet at the end of the far zone."""
        rays = self._rays
        back = rays.cast(dart + 1, out ^ 2, distance, self._price, 0)
        zone = rays.zone[back]
        if (
            rays.length[out] >= distance - zone > 0
            and rays.length[back] > zone
            and self._may_run_beside(dart, out)
        ):
            price = (
                rays.arrival[out * rays.room + distance - zone] + rays.entry[out] + self._price_of_zone(back)
            )
            if price < self._price:
                self._price, self._found = price, _STRAIGHT

    def _price_of_zone(self, ray: int) -> float:
        """For running straight in from its last cell."""
        rays, at = self._rays, ray * self._rays.room
        return rays.entry[ray] + rays.arrival[at + rays.zone[ray] + 1] - rays.arrival[at + 1]

    def _may_run_beside(self, dart: int, side: int) -> bool:
        """Straight parallel edges must not have to change places between their cells."""
        ledger, tables, node = self._ledger, self._tables, self._tables.tail[dart]
        for index in range(tables.first_dart[node], tables.first_dart[node + 1]):
            other = tables.darts[index]
            if ledger.side[other] == side and ledger.turn[other] < 0:
                here, there = (
                    tables.flank(dart, other, ~side & 1),
                    tables.flank(dart ^ 1, other ^ 1, ~side & 1),
                )
                is_open_here = not here and tables.cell[dart] != tables.cell[other]
                is_open_there = not there and tables.cell[dart ^ 1] != tables.cell[other ^ 1]
                if here * there < 0 or is_open_here or is_open_there:
                    return False
        return self._rays.has_room_for_labels(dart, side)

    def _try_corner(self, out: int, back: int, heading: int) -> None:
        """To one ray the corner may look taken, by the strands that the other forks from."""
        rays, ahead, behind = self._rays, self._rays.length[out], self._rays.length[back]
        if not (rays.is_clear[out * rays.room + ahead] or rays.is_clear[back * rays.room + behind]):
            return
        is_tap = rays.tap_length[back] == behind and rays.tap_length[out] < ahead
        price = (
            rays.turn_price(out, ahead, heading) + rays.turn_price(back, behind, out ^ 2) - self._tables.bend
        )
        if price < self._price:
            self._price, self._found = price, _CORNER
            self._is_tap = (rays.tap_length[out] == ahead) + 2 * is_tap
            self._last_bend[0] = self._start[0] if out & 1 else self._end[0]
            self._last_bend[1] = self._end[1] if out & 1 else self._start[1]

    def _try_more_bends(self, dart: int, outs: int, ins: int, bend: float) -> None:
        """Each route has at least this `bend` still to pay when it meets a ray."""
        flood, rays = self._flood, self._rays
        goal = -1 if self._tables.tap_sides[dart + 1] else self._tables.tail[dart + 1]
        flood.begin(dart, outs, self._price - bend, goal)
        for side in range(4):
            rays.length[4 + side] = 0
            if ins >> side & 1:
                rays.cast(dart + 1, side, flood.room(self._end[0], self._end[1], side), self._price, 0)
        for _ in range(_MOST_BENDS - 1):
            if not flood.advance():
                return
            for side in range(4):
                self._meet(side, self._tables.is_in_net[dart >> 1] > 0)
            flood.bound = self._price - bend

    def _meet(self, side: int, is_in_net: bool) -> None:
        flood, rays, ray = self._flood, self._rays, 4 + side
        x, y, sign = self._end[0], self._end[1], 1 - (side & 2)
        for index in range(rays.length[ray] + 1):
            state = 4 * flood.local(x, y)
            if index and rays.is_clear[ray * rays.room + index]:
                for turn in range(1, 4, 2):
                    price = rays.turn_price(ray, index, side ^ turn)
                    self._offer(state + (side ^ turn ^ 2), price, x, y, index <= rays.tap_length[ray])
            # The branch of a net may come straight in.
            if is_in_net and index == rays.zone[ray] < rays.length[ray]:
                self._offer(state + (side ^ 2), self._price_of_zone(ray), x, y, False)
            x, y = x + sign * (~side & 1), y + sign * (side & 1)
        self._ledger.effort.spend(3 * rays.length[ray])

    def _offer(self, state: int, rest: float, x: int, y: int, is_tap: bool) -> None:
        if (price := self._flood.best[state] + rest) < min(self._price, NEVER):
            self._price, self._found, self._is_tap = price, self._flood.best_run[state], 2 * is_tap
            self._last_bend[0], self._last_bend[1] = x, y

    def _write_route(self, wire: int) -> None:
        grid = self._grid
        grid.begin_route(wire)
        grid.extend_route(wire, self._start[0], self._start[1])
        if self._found == _STRAIGHT:
            self._is_tap = 0
        else:
            if self._found != _CORNER:
                self._write_runs(wire)
            grid.extend_route(wire, self._last_bend[0], self._last_bend[1])
        grid.extend_route(wire, self._end[0], self._end[1])
        grid.is_tap[2 * wire], grid.is_tap[2 * wire + 1] = self._is_tap & 1, self._is_tap >> 1

    def _write_runs(self, wire: int) -> None:
        grid, flood, run, count = self._grid, self._flood, self._found, 0
        while run >= 0:
            if count == len(self._trail):
                self._trail = resized(self._trail, 2 * count)
            self._trail[count], run, count = run, flood.run_origin[run], count + 1
        if run < -1:
            self._follow_net(wire, -2 - run)
        for index in range(count - 1, -1, -1):
            grid.extend_route(
                wire, flood.run_start[2 * self._trail[index]], flood.run_start[2 * self._trail[index] + 1]
            )
            if run == -1 and index == count - 1:
                first = grid.first[wire]
                self._is_tap += grid.length(first) <= self._rays.tap_length[grid.heading(first)]

    def _follow_net(self, wire: int, last: int) -> None:
        """Go with the wire that has this point, as far as that."""
        grid, tables = self._grid, self._tables
        for other in range(tables.net_start[wire], tables.net_end[wire]):
            if other != wire and grid.first[other] <= last < grid.first[other] + grid.count[other]:
                for point in range(grid.first[other], last + 1):
                    grid.extend_route(wire, grid.points[2 * point], grid.points[2 * point + 1])

    def _touches_own_ink(self, wire: int) -> bool:
        """The flood does not know where a route has been, nor which ink is that of its net."""
        grid, tables = self._grid, self._tables
        first, last = grid.first[wire], grid.first[wire] + grid.count[wire] - 2
        is_loop = tables.tail[2 * wire] == tables.tail[2 * wire + 1]
        for point in range(first, last + 1):
            for later in range(point + 2, last + 1):
                if grid.cross(point, later, 1) and not (is_loop and point == first and later == last):
                    return True
            for other in range(tables.net_start[wire], tables.net_end[wire]):
                if other != wire:
                    for theirs in range(grid.first[other], grid.first[other] + grid.count[other] - 1):
                        if grid.cross(point, theirs, 0):
                            return True
        return False
