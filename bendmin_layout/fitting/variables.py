"""What a scene collects for the kernels: the variables of each axis, and the things that they place."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from itertools import accumulate

from .axis import Axis
from .clearance import Clearance
from .ruler import BoundedRuler

_BEYOND = 1 << 100


class Variables:
    """Those of one axis. Each starts near a line, and all lengths are in the ruler's units."""

    def __init__(self) -> None:
        self._lines, self._offsets = [-_BEYOND, _BEYOND], [0, 0]
        """The two borders come first."""
        self._welds: list[int] = []
        self._gaps: list[int] = []
        self._pulls: list[int] = []
        self._loose = array("q")

    def add(self, line: int, offset: int = 0) -> int:
        self._lines.append(line)
        self._offsets.append(offset)
        return len(self._lines) - 1

    def weld(self, one: int, other: int) -> None:
        """They keep the difference that they start with."""
        self._welds += one, other

    def require(self, low: int, high: int, gap: int) -> None:
        self._gaps += low, high, gap

    def attract(self, low: int, high: int, weight: int) -> None:
        self._pulls += low, high, weight

    def tether(self, variable: int, anchor: int, weight: int) -> None:
        """It costs `weight` a unit to change their difference, either way. Both lie on one line."""
        offset = self._offsets[variable]
        larger = self.add(self._lines[variable], offset)
        self._gaps += variable, larger, 0, anchor, larger, offset - self._offsets[anchor]
        self._pulls += variable, larger, weight, anchor, larger, weight

    def spread_lines(self, reach: int) -> None:
        """Once all are there, part the lines so far that things of this reach do not touch."""
        pitch = 4 * reach + 2 * max(map(abs, self._offsets))
        room = dict.fromkeys(sorted(set(self._lines)), pitch)
        for high, gap in zip(self._gaps[1::3], self._gaps[2::3], strict=True):
            if gap > 2 * reach:
                room[self._lines[high]] = max(room[self._lines[high]], pitch + gap)
        start = dict(zip(room, accumulate(room.values()), strict=True))
        self._loose = array(
            "q", [start[line] + at for line, at in zip(self._lines, self._offsets, strict=True)]
        )

    def make_axis(self) -> Axis:
        return Axis(self._loose, array("q", self._welds), array("q", self._gaps), array("q", self._pulls))


class Things:
    """See `Clearance`."""

    def __init__(self) -> None:
        self._flags: list[int] = []
        self._weights: list[int] = []
        self._sides: list[int] = []
        self._reach: list[int] = []

    def __len__(self) -> int:
        return len(self._flags)

    def add(self, flags: int, sides: Sequence[int], reach: Sequence[int], weight: int = 0) -> int:
        self._flags.append(flags)
        self._weights.append(weight)
        self._sides += sides
        self._reach += reach
        return len(self._flags) - 1

    def make_clearance(self, axes: tuple[Axis, Axis], ruler: BoundedRuler) -> Clearance:
        columns = self._flags, self._weights, self._sides, self._reach, [ruler.edge_gap, *ruler.node_gaps]
        return Clearance(axes, *(array("q", column) for column in columns))
