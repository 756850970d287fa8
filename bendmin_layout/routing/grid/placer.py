"""The cheapest cell for a node: floods from its neighbours tell what its wires would cost in each."""

from __future__ import annotations

from ...model.compass import ALL_SIDES
from ...model.flat import Dice, Ints, ints
from ..prices import FAULT, NEVER
from .flood import Flood
from .frames import has_room_to_enclose
from .ledger import Ledger
from .line_prices import LinePrices
from .tables import floats

# A node is placed by so many of its wires at most.
_MOST_GUIDES = 6
_MOST_BENDS = 2
# Where no port needs them, routes with that many bends are looked at with this chance.
_THOROUGH = 0.15
# In bends, the price of a wire that the flood does not find.
_OUT_OF_REACH = 9


class Placer:
    def __init__(self, ledger: Ledger, flood: Flood, dice: Dice) -> None:
        self._ledger, self._tables, self._grid = ledger, ledger.tables, ledger.grid
        self._flood, self._dice, self._lines = flood, dice, LinePrices(ledger)
        self._guides, self._guide_count = ints(_MOST_GUIDES), 0
        """Darts from placed neighbours to the node."""
        self._candidates, self._candidate_count = ints(0), 0
        self._last_flood, self._saving, self._gain = ints(0), floats(0), floats(0)
        """For each cell of the window: what the last flood to reach it saves there, and what all do."""
        self._flood_number = self._first_flood = self._node = self._home = self._depth = 0
        self.x = self.y = 0
        self._is_thorough = False
        self._out_of_reach = self._wire_prices = 0.0

    def find(self, node: int, hulls: Ints, most: float, noise: float, margin: int) -> bool:
        """Set `x` and `y`. If they are not negative, the window holds them. No wire costs over `most`."""
        tables, flood = self._tables, self._flood
        self._node, self._home, self._depth = node, tables.home[node], 0
        while self._home >= 0 and not self._grid.has_frame(self._home):
            self._home, self._depth = tables.parent[self._home], self._depth + 1
        self._choose_guides()
        if not self._open_window(margin):
            return False
        self._lines.find(node, flood.window, hulls)
        if len(self._gain) < flood.cell_count():
            room = 2 * flood.cell_count()
            self._candidates, self._last_flood = ints(2 * room), ints(room)
            self._saving, self._gain = floats(room), floats(room)
        price, bound = NEVER, most
        # A flood with one bend more is needed only while that could beat the best cell so far.
        for bends in range(_MOST_BENDS + 1 if self._is_thorough else _MOST_BENDS):
            self._candidate_count, self._first_flood = 0, self._flood_number + 1
            self._wire_prices = -self._lines.least
            for guide in range(self._guide_count):
                self._add_flood(self._guides[guide], bends, bound)
            price = self._choose_cell(noise)
            bound = min(most, price + noise)
            if bound < (bends + 1) * tables.bend + self._guide_count * tables.step[0]:
                break
        if not self._guide_count or (price >= FAULT / 4 and most >= FAULT / 4):
            self._add_whole_window()
            price = self._choose_cell(noise)
        return price < NEVER

    def _choose_guides(self) -> None:
        tables, seen = self._tables, 0
        self._is_thorough = self._dice.fraction() < _THOROUGH
        for index in range(tables.first_dart[self._node], tables.first_dart[self._node + 1]):
            dart = tables.darts[index] ^ 1
            if self._grid.has_node(tables.tail[dart]):
                slot, seen = seen if seen < _MOST_GUIDES else self._dice.below(seen + 1), seen + 1
                if slot < _MOST_GUIDES:
                    self._guides[slot] = dart
                if tables.sides[dart] & tables.sides[dart ^ 1] != ALL_SIDES:
                    self._is_thorough = True
        self._guide_count = min(seen, _MOST_GUIDES)

    def _open_window(self, margin: int) -> bool:
        tables, grid, flood, board = self._tables, self._grid, self._flood, self._ledger.board
        flood.reset_window()
        if self.x >= 0:
            flood.hold(self.x, self.y)
        for guide in range(self._guide_count):
            self._include_neighbour(tables.tail[self._guides[guide]])
        for relation in range(tables.first_relation[self._node], tables.first_relation[self._node + 1]):
            other = tables.related[relation]
            if self.x < 0 and grid.has_node(other) and tables.relation_prices[3 * relation + 1] == 0:
                flood.hold(grid.places[2 * other], grid.places[2 * other + 1])
        if self._home >= 0 and self.x < 0:
            flood.hold(grid.frames[4 * self._home], grid.frames[4 * self._home + 1])
            flood.hold(grid.frames[4 * self._home + 2], grid.frames[4 * self._home + 3])
        if flood.window[0] < 0:
            flood.hold(board.bound(0), board.bound(1))
            flood.hold(board.bound(2), board.bound(3))
        return flood.open_window(margin + 2 * self._depth, board.pitch + 2 * self._depth)

    def _include_neighbour(self, other: int) -> None:
        """With the nearest way out of its clusters, or they could hide all the room outside."""
        tables, grid, outermost = self._tables, self._grid, -1
        x, y, group = grid.places[2 * other], grid.places[2 * other + 1], tables.home[other]
        self._flood.hold(x, y)
        while not tables.holds(group, self._node):
            outermost, group = group, tables.parent[group]
        if outermost >= 0:
            nearest, least = 0, -1
            for side in range(4):
                distance = (grid.frames[4 * outermost + side] - (y if side & 1 else x)) * (1 - (side & 2))
                if least < 0 or distance < least:
                    nearest, least = side, distance
            line = grid.frames[4 * outermost + nearest]
            self._flood.hold(x if nearest & 1 else line, line if nearest & 1 else y)

    def _add_flood(self, dart: int, bends: int, most: float) -> None:
        tables, grid, flood, rays = self._tables, self._grid, self._flood, self._flood.rays
        bend, sides = tables.bend * tables.weight[dart >> 1], tables.sides[dart ^ 1]
        self._flood_number += 1
        self._out_of_reach = _OUT_OF_REACH * bend + (tables.back[dart] >= 0) * 2 * tables.crossing
        # In a tangle, a wire crosses about as many others as it did before.
        self._out_of_reach += 1.5 * (self._ledger.wire_flaws[dart >> 1] % FAULT)
        self._wire_prices += self._out_of_reach
        # A junction, or a tap at the node, costs less than the flood counts.
        most += bend if tables.is_in_net[dart >> 1] or tables.tap_sides[dart ^ 1] else 0
        flood.begin(dart, flood.root_sides(dart), min(most, self._out_of_reach), -1)
        for side in range(4):
            ray, sign = 4 * (dart & 1) + side, 1 - (side & 2)
            x, y = grid.places[2 * tables.tail[dart]], grid.places[2 * tables.tail[dart] + 1]
            entry = rays.entry[ray] + tables.side_price(dart ^ 1, side ^ 2)
            for index in range(1, rays.length[ray] + 1 if sides >> (side ^ 2) & 1 else 0):
                x, y = x + sign * (~side & 1), y + sign * (side & 1)
                self._offer(x, y, rays.arrival[ray * rays.room + index] + entry)
        has_free_bend = tables.tap_sides[dart] or tables.tap_sides[dart ^ 1]
        for _ in range(bends + 1 if has_free_bend else bends):
            if not flood.advance():
                break
        for run in range(flood.run_count):
            side = flood.run_heading[run] ^ 2
            if sides >> side & 1:
                is_tap = tables.tap_sides[dart ^ 1] >> side & 1 > 0 and grid.bar_axis[self._node] == side & 1
                self._offer_run(run, bend if is_tap else -tables.side_price(dart ^ 1, side))

    def _offer_run(self, run: int, discount: float) -> None:
        flood, heading = self._flood, self._flood.run_heading[run]
        x, y, sign = flood.run_start[2 * run], flood.run_start[2 * run + 1], 1 - (heading & 2)
        for _ in range(flood.run_length[run]):
            x, y = x + sign * (~heading & 1), y + sign * (heading & 1)
            self._offer(x, y, flood.best[4 * flood.local(x, y) + heading] - discount)
        self._ledger.effort.spend(2 + 2 * flood.run_length[run])

    def _add_whole_window(self) -> None:
        flood = self._flood
        self._flood_number += 1
        for x in range(flood.window[2], flood.window[0] + 1):
            for y in range(flood.window[3], flood.window[1] + 1):
                self._offer(x, y, self._out_of_reach)

    def _offer(self, x: int, y: int, price: float) -> None:
        local = self._flood.local(x, y)
        if self._last_flood[local] < self._first_flood:
            self._candidates[2 * self._candidate_count], self._candidates[2 * self._candidate_count + 1] = (
                x,
                y,
            )
            self._candidate_count += 1
            self._gain[local] = 0
        if self._last_flood[local] != self._flood_number:
            self._last_flood[local], self._saving[local] = self._flood_number, 0
        if self._out_of_reach - price > self._saving[local]:
            self._gain[local] += self._out_of_reach - price - self._saving[local]
            self._saving[local] = self._out_of_reach - price

    def _choose_cell(self, noise: float) -> float:
        """Returns the price of its wires, and by how much its lines are dearer than the cheapest."""
        flood, lines, best, price = self._flood, self._lines, NEVER, NEVER
        for candidate in range(self._candidate_count):
            x, y = self._candidates[2 * candidate], self._candidates[2 * candidate + 1]
            here = lines.prices[2 * (x - flood.window[2])] + lines.prices[2 * (y - flood.window[3]) + 1]
            here -= self._gain[flood.local(x, y)]
            if here < best:
                noisy = here + noise * self._dice.fraction()
                if noisy < best and self._may_stand_at(x, y):
                    best, price, self.x, self.y = noisy, here + self._wire_prices, x, y
        self._ledger.effort.spend(20 + 2 * self._candidate_count)
        return price

    def _may_stand_at(self, x: int, y: int) -> bool:
        board, frames, at = self._ledger.board, self._grid.frames, 4 * self._home
        if at >= 0 and not (frames[at + 2] < x < frames[at] and frames[at + 3] < y < frames[at + 1]):
            return False
        if not has_room_to_enclose(self._ledger, x, y, self._depth):
            return False
        return not self._tables.group_count or board.group_at(x, y) == self._home
