"""All routes from the start of a dart that stay in a window and below a price, one bend at a time.

A *run* is a straight stretch from a turn on. It ends where a cheaper run with its heading has been.
"""

from __future__ import annotations

from ...model.flat import ints, resized
from ..prices import FAULT, NEVER
from .ledger import Ledger
from .rays import Rays
from .tables import floats

_MOST_CELLS = 1_000_000
_ROUNDING = 1e-3
_WORK_AT_ONCE = 10_000


class Flood:
    def __init__(self, ledger: Ledger) -> None:
        self._ledger, self._tables, self._board, self.rays = ledger, ledger.tables, ledger.board, Rays(ledger)
        self.window = ints(4)
        """The last line towards each side."""
        self.height = self._first_cell = 0
        self._stride, self._goal, self._pull, self._step = ints(4), ints(2), floats(2), floats(2)
        self.best, self.best_run = floats(0), ints(0)
        """For each cell of the window and each heading: the price of arriving there, and by which run."""
        self.run_start, self.run_heading, self.run_length = ints(128), ints(64), ints(64)
        self.run_origin = ints(64)
        """The run from which it turns off. A negative one is a segment of the grid, or -1 for a ray."""
        self.run_count = self._first_of_last_bend = self._dart = self._back = self._work = 0
        self.bound = self._bend = 0.0

    def reset_window(self) -> None:
        self._forget_runs()
        self.window[0] = self.window[1] = -1
        self.window[2], self.window[3] = self._board.size[0], self._board.size[1]

    def hold(self, x: int, y: int) -> None:
        self.window[0], self.window[2] = max(self.window[0], x), min(self.window[2], x)
        self.window[1], self.window[3] = max(self.window[1], y), min(self.window[3], y)

    def open_window(self, margin: int, rim: int) -> bool:
        """Add a margin, up to a `rim` around the drawing. Returns False if the window is too large."""
        board = self._board
        for side in range(4):
            if side & 2:
                line = max(self.window[side] - margin, board.bound(side) - rim, 0)
                self.window[side] = min(self.window[side], line)
            else:
                line = min(self.window[side] + margin, board.bound(side) + rim, board.size[side] - 1)
                self.window[side] = max(self.window[side], line)
        self.height = height = self.window[1] - self.window[3] + 1
        self._first_cell = self.window[2] * height + self.window[3]
        self._stride[0], self._stride[1], self._stride[2], self._stride[3] = height, 1, -height, -1
        cells = self.cell_count()
        if len(self.best) < 4 * cells <= 4 * _MOST_CELLS:
            room = 4 * min(2 * cells, _MOST_CELLS)
            self.best, self.best_run = floats(room, NEVER), ints(room)
        self.rays.fit_board()
        return cells <= _MOST_CELLS

    def cell_count(self) -> int:
        return (self.window[0] - self.window[2] + 1) * self._stride[0]

    def local(self, x: int, y: int) -> int:
        """The number of a cell within the window."""
        return x * self.height + y - self._first_cell

    def room(self, x: int, y: int, heading: int) -> int:
        """How many cells of the window lie ahead."""
        ahead = self.window[heading] - (y if heading & 1 else x)
        return -ahead if heading & 2 else ahead

    def begin(self, dart: int, sides: int, bound: float, goal: int) -> None:
        """Cast its rays. With a node as the `goal`, the way that is left counts against the bound."""
        tables, grid = self._tables, self._ledger.grid
        self._forget_runs()
        self._back = tables.back[dart]
        self._dart, self.bound, self._bend = dart, bound, tables.bend * tables.weight[dart >> 1]
        for axis in range(2):
            self._step[axis] = tables.step[axis] * tables.weight[dart >> 1] / self._board.pitch
            self._pull[axis] = self._step[axis] if goal >= 0 else 0
            self._goal[axis] = grid.places[2 * goal + axis] if goal >= 0 else 0
        x, y = grid.places[2 * tables.tail[dart]], grid.places[2 * tables.tail[dart] + 1]
        borders = self.borders_of_net(dart)
        for side in range(4):
            self.rays.length[4 * (dart & 1) + side] = 0
            if sides >> side & 1:
                self.rays.cast(dart, side, self.room(x, y, side), bound, borders)

    def advance(self) -> bool:
        """Let the routes bend once more. Returns whether any got further."""
        start, end = self._first_of_last_bend, self.run_count
        self._first_of_last_bend = end
        if not end:
            self._turn_off_rays()
            self._turn_off_net()
        for run in range(start, end):
            self._turn_off_run(run)
            if self._work > _WORK_AT_ONCE:
                self._report_work()
        self._report_work()
        return self.run_count > end

    def root_sides(self, dart: int) -> int:
        """The sides that a dart may take. All wires of a net leave its root by one."""
        tables = self._tables
        if not dart & 1:
            for wire in range(tables.net_start[dart >> 1], tables.net_end[dart >> 1]):
                if self._ledger.side[2 * wire] >= 0:
                    return 1 << self._ledger.side[2 * wire]
        return tables.sides[dart]

    def borders_of_net(self, dart: int) -> int:
        """How many of the borders on the dart's way other wires of its net cross. It has to go with them."""
        tables, most = self._tables, 0
        if tables.group_count and not dart & 1:
            for wire in range(tables.net_start[dart >> 1], tables.net_end[dart >> 1]):
                if self._ledger.side[2 * wire] >= 0:
                    most = max(most, self._common_borders(dart, wire))
        return most

    def _common_borders(self, dart: int, wire: int) -> int:
        tables, count = self._tables, 0
        root, ours, theirs = tables.tail[dart], tables.tail[dart + 1], tables.tail[2 * wire + 1]
        group = tables.home[root]
        while not (tables.holds(group, ours) or tables.holds(group, theirs)):
            group, count = tables.parent[group], count + 1
        group = tables.home[ours]
        while not tables.holds(group, root):
            group, count = tables.parent[group], count + tables.holds(group, theirs)
        return count

    def _turn_off_rays(self) -> None:
        rays, grid, node = self.rays, self._ledger.grid, self._tables.tail[self._dart]
        for side in range(4):
            ray, x, y = 4 * (self._dart & 1) + side, grid.places[2 * node], grid.places[2 * node + 1]
            sign = 1 - (side & 2)
            for index in range(1, rays.length[ray] + 1):
                x, y = x + sign * (~side & 1), y + sign * (side & 1)
                if rays.is_clear[ray * rays.room + index]:
                    self._run(x, y, side ^ 1, rays.turn_price(ray, index, side ^ 1), -1)
                    self._run(x, y, side ^ 3, rays.turn_price(ray, index, side ^ 3), -1)

    def _turn_off_net(self) -> None:
        """Start from the ink that the net has. A junction costs a bend, and nothing where it replaces one."""
        tables, grid, board, dart = self._tables, self._ledger.grid, self._board, self._dart
        if dart & 1 or not tables.is_in_net[dart >> 1]:
            return
        borders = self.borders_of_net(dart)
        for wire in range(tables.net_start[dart >> 1], tables.net_end[dart >> 1]):
            if self._ledger.side[2 * wire] < 0 or self._common_borders(dart, wire) < borders:
                continue
            first, crossed, price = grid.first[wire], 0, 0.0
            for point in range(first, first + grid.count[wire] - 1):
                x, y, heading = grid.points[2 * point], grid.points[2 * point + 1], grid.heading(point)
                sign, size = 1 - (heading & 2), grid.length(point)
                price = FAULT if heading == tables.back[dart] else price
                self._ledger.effort.spend(10 + size)
                for index in range(1, size + 1):
                    x, y = x + sign * (~heading & 1), y + sign * (heading & 1)
                    cell = board.cell(x, y)
                    crossed += board.marks[cell] > 0
                    if point > first and crossed == borders and self._is_branch_point(x, y):
                        is_corner = index == size and not board.passes[2 * cell + (heading & 1)]
                        for turn in range(3):
                            if turn != 1 or is_corner:
                                junction = price if is_corner else price + self._bend
                                self._run(x, y, (heading + turn - 1) & 3, junction, -2 - point)

    def _is_branch_point(self, x: int, y: int) -> bool:
        """Whether a cell of the net's ink lies in the window, and has nothing else."""
        board, cell = self._board, self._board.cell(x, y)
        if not (self.window[2] <= x <= self.window[0] and self.window[3] <= y <= self.window[1]):
            return False
        if board.marks[cell] or board.passes[2 * cell] + board.passes[2 * cell + 1] > 1:
            return False
        return not board.corners[cell] or board.corners[cell] == self._corners_of_net(x, y)

    def _corners_of_net(self, x: int, y: int) -> int:
        tables, grid, count = self._tables, self._ledger.grid, 0
        for wire in range(tables.net_start[self._dart >> 1], tables.net_end[self._dart >> 1]):
            for point in range(grid.first[wire] + 1, grid.first[wire] + grid.count[wire] - 1):
                if grid.points[2 * point] == x and grid.points[2 * point + 1] == y:
                    count += 1
            self._work += 3
        return count

    def _turn_off_run(self, run: int) -> None:
        board, heading = self._board, self.run_heading[run]
        x, y, sign = self.run_start[2 * run], self.run_start[2 * run + 1], 1 - (heading & 2)
        cell, state = board.cell(x, y), 4 * self.local(x, y)
        stride, state_stride = board.stride[heading], 4 * self._stride[heading]
        up, aside = ~heading & 1, 4 * self._stride[~heading & 1]
        has_room_up, has_room_down = self.room(x, y, up) > 0, self.room(x, y, up + 2) > 0
        first_step = self._step[up] + _ROUNDING
        for _ in range(self.run_length[run]):
            x, y = x + sign * (~heading & 1), y + sign * (heading & 1)
            cell, state = cell + stride, state + state_stride
            price = self.best[state + heading] + self._bend
            if price >= self.bound:
                break
            # Most turns lead only to where another run has been.
            goes_up = has_room_up and price + first_step < self.best[state + aside + up]
            goes_down = has_room_down and price + first_step < self.best[state - aside + up + 2]
            if (goes_up or goes_down) and self.best_run[state + heading] == run and board.is_free(cell):
                if goes_up:
                    self._run(x, y, up, price, run)
                if goes_down:
                    self._run(x, y, up + 2, price, run)
        self._work += 5 + 2 * self.run_length[run]

    def _run(self, x: int, y: int, heading: int, price: float, origin: int) -> None:
        board, axis, sign = self._board, heading & 1, 1 - (heading & 2)
        if heading == self._back:
            price += FAULT
        if price >= self.bound:
            return
        to_go, aside = self._goal[axis] - (y if axis else x), self._goal[1 - axis] - (x if axis else y)
        bound = self.bound - self._pull[1 - axis] * max(aside, -aside)
        cell, state, room = board.cell(x, y), 4 * self.local(x, y) + heading, self.room(x, y, heading)
        stride, state_stride = board.stride[heading], 4 * self._stride[heading]
        step, pull, run, length = self._step[axis], self._pull[axis], self.run_count, 0
        # Between two corners side by side there may be ink that no cell shows.
        if origin < 0 and room and board.corners[cell] and board.corners[cell + stride]:
            return
        while length < room:
            cell, state, to_go, price = cell + stride, state + state_stride, to_go - sign, price + step
            if price + _ROUNDING >= self.best[state] or price + pull * max(to_go, -to_go) >= bound:
                break
            self.best[state], self.best_run[state], length = price, run, length + 1
            if board.passes[2 * cell + axis] or board.corners[cell]:
                break
            if board.marks[cell]:
                price += board.toll(cell, heading, self._dart)
            elif board.passes[2 * cell + 1 - axis]:
                price += self._tables.crossing * board.passes[2 * cell + 1 - axis]
        if length:
            if run == len(self.run_length):
                self._make_room_for_runs(2 * run)
            self.run_start[2 * run], self.run_start[2 * run + 1], self.run_heading[run] = x, y, heading
            self.run_length[run], self.run_origin[run], self.run_count = length, origin, run + 1
        self._work += 8 + 2 * length

    def _report_work(self) -> None:
        self._ledger.effort.spend(self._work)
        self._work = 0

    def _forget_runs(self) -> None:
        for run in range(self.run_count):
            heading = self.run_heading[run]
            stride = 4 * self._stride[heading]
            state = 4 * self.local(self.run_start[2 * run], self.run_start[2 * run + 1]) + heading
            for _ in range(self.run_length[run]):
                state += stride
                self.best[state] = NEVER
        self.run_count = self._first_of_last_bend = 0

    def _make_room_for_runs(self, count: int) -> None:
        self.run_start, self.run_heading = (
            resized(self.run_start, 2 * count),
            resized(self.run_heading, count),
        )
        self.run_length, self.run_origin = resized(self.run_length, count), resized(self.run_origin, count)
