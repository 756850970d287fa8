"""The search for one part: several starts, of which ever fewer are improved."""

from __future__ import annotations

from contextlib import suppress

from ..model.arrangement import Arrangement
from ..model.clock import Clock, OutOfTime
from ..model.constraints import Sketch
from ..model.flat import Dice
from ..model.request import Request
from . import prices
from .export import to_arrangement, to_grid
from .grid.annealer import Annealer
from .grid.effort import Effort
from .grid.grid import Grid
from .rules.parts import Part
from .rules.tabulate import tabulate
from .starts.first_grid import first_grid, straight_from_bars
from .starts.tracing import Tracing, blank, trace, turned_to_ports

# This much work is done whatever the clock says: enough to reroute the first grid of a small part.
_GRANTED = 300_000
# Shares of the work: for all starts, for one at most, and where only length and area can get better.
_FOR_STARTS, _FOR_ONE_START, _FOR_LENGTH = 0.15, 0.5, 0.2
# A tangle gets more work: this share for each flaw that its average node or wire has beyond the usual
# ones, but no more than so many further nodes and wires would get.
_FOR_TANGLE, _USUAL_FLAWS, _MOST_FOR_TANGLE = 0.03, 35, 4000
_FAULT_AS_FLAW = 2000
_MOST_STARTS, _FINALISTS, _SHORTENING_ROUNDS = 16, 2, 4
# A grid that costs this many times the best is not worth fitting, or not even worth improving.
_NEAR_MISS, _HOPELESS = 1.25, 1.7
_LARGE = 300
_TEMPERATURE = 40.0


class Search:
    """It has a valid grid from the start: the `given` arrangement, or else a layered one."""

    def __init__(self, part: Part, request: Request, seed: int, given: Arrangement | None = None) -> None:
        self.part, self._constraints, self._dice = part, request.constraints, Dice(seed)
        self.tables = tables = tabulate(part, request)
        if given:
            self._grids = [
                straight_from_bars(part, tables, self._constraints) or to_grid(given, part, tables)
            ]
        else:
            self._grids = [first_grid(part, tables, self._constraints)]

    def arrangements(self) -> list[Arrangement]:
        """The best few, which have equally few faults."""
        grids = sorted(self._grids, key=lambda grid: grid.price)[:_FINALISTS]
        faults, price = divmod(grids[0].price, prices.FAULT)
        near = [grid for grid in grids[1:] if grid.price < faults * prices.FAULT + _NEAR_MISS * price]
        return [to_arrangement(grid, self.part, self._constraints) for grid in (grids[0], *near)]

    def improve(self, work: int, clock: Clock, guide: Sketch | None) -> None:
        """`guide` is the caller's sketch, or the drawing without constraints."""
        # The first grid gives each edge of a point a side, which a search that is cut short may undo.
        effort = Effort(clock, 0 if prices.FAULT in self.tables.crowding else _GRANTED)
        annealer = Annealer(self.tables, self._dice, effort)
        with suppress(OutOfTime):
            # A large first grid rarely beats a traced one, so it is not worth delaying that.
            is_fallback = guide is not None and len(self.part.nodes) > _LARGE
            self._polish(annealer, self._grids[0], 0 if is_fallback else int(_FOR_ONE_START * work))
            self._build_starts(annealer, effort, work, guide)
            self._race(annealer, effort, work)

    def shorten(self, work: int, clock: Clock) -> None:
        """Improve the given grid alone, and keep nothing that has more flaws."""
        annealer, (grid,) = Annealer(self.tables, self._dice, Effort(clock, 0)), self._grids
        with suppress(OutOfTime):
            if annealer.load(grid):
                annealer.save(grid)
                annealer.most_flaws = grid.flaws + 1
                for _ in range(_SHORTENING_ROUNDS):
                    annealer.anneal(grid, work // _SHORTENING_ROUNDS, _TEMPERATURE)

    def _polish(self, annealer: Annealer, grid: Grid, work: int) -> None:
        if annealer.load(grid):
            annealer.save(grid)
            if annealer.reroute(work):
                annealer.save(grid)

    def _build_starts(self, annealer: Annealer, effort: Effort, work: int, guide: Sketch | None) -> None:
        part, tables = self.part, self.tables
        if guide:
            guide = guide if self._constraints.sketch else turned_to_ports(part, guide)
            self._build(annealer, trace(part, tables, guide), int(_FOR_ONE_START * self._worth(work)))
        # A grown start beats neither the traced sketch nor the layers of a large flow.
        is_sketched = 2 * len(tables.sketched) > len(part.nodes) and len(self._grids) > 1
        if is_sketched or (self._constraints.flow and len(part.nodes) > _LARGE):
            return
        nothing = blank(part, tables)
        for attempt in range(_MOST_STARTS):
            if effort.spent < _FOR_STARTS * self._worth(work) or (len(self._grids) == 1 and not attempt):
                self._build(annealer, nothing, int(_FOR_ONE_START * self._worth(work)))

    def _build(self, annealer: Annealer, tracing: Tracing, work: int) -> None:
        if annealer.build(*tracing, work):
            self._grids.append(grid := Grid(self.tables))
            annealer.save(grid)

    def _race(self, annealer: Annealer, effort: Effort, work: int) -> None:
        """Each round has the same share of the work, and the better half of the grids goes on."""
        running = [grid for grid in self._grids if grid.price < prices.NEVER]
        for rounds_left in range(max(2, len(running).bit_length() - 1), 0, -1):
            running = sorted(running, key=lambda grid: grid.price)[: 2 ** (rounds_left - 1)]
            hopeless = _HOPELESS * (running[0].price % prices.FAULT + 1) if running else 0
            running = [grid for grid in running if grid.price % prices.FAULT < hopeless]
            for index, grid in enumerate(running):
                share = (self._worth(work) - effort.spent) // (rounds_left * len(running) - index)
                if share > 0:
                    annealer.anneal(grid, share, _TEMPERATURE)

    def _worth(self, work: int) -> int:
        """Little is left to gain once a grid has no bend to spare, and much in a tangle."""
        faults, flaws = divmod(min(grid.flaws for grid in self._grids), prices.FAULT)
        flaws += faults * _FAULT_AS_FLAW - self.tables.bend * self.part.fewest_bends
        if flaws < self.tables.bend:
            return int(_FOR_LENGTH * work)
        tangle = max(0, flaws / self.part.size - _USUAL_FLAWS) * _FOR_TANGLE
        return int(work * (1 + min(tangle, _MOST_FOR_TANGLE / self.part.size)))
