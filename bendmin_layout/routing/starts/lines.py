"""The columns and rows of a layered drawing. Here the flow runs along the columns.

Each node has a column of its own, and each cluster a run of them. The nodes of a layer share a row, its
clusters follow, and a channel parts it from the next layer.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..grid.grid import Grid
from ..grid.tables import Tables
from ..rules.parts import Part
from ..rules.relations import across

# Between two lines there is room for this many that belong to wires.
ROOM = 1 << 24


@dataclass(eq=False)
class Row:
    at: int
    feeders: tuple[list[int], list[int]] = field(default_factory=lambda: ([], []))
    """For a track, the columns that lead to it from before and from behind."""


Corner = tuple[int, Row]


class Lines:
    def __init__(
        self, part: Part, heading: int, order: Mapping[int | None, Sequence[int]], layer: Mapping[int, float]
    ) -> None:
        self._part, self._layer, self._forward, self._right = part, layer, heading, across(heading)
        self.column: dict[int, int] = {}
        self.row: dict[int, Row] = {}
        self._frames: dict[int, list[int]] = {}
        """For each cluster: its first and last column, and its first and last row."""
        self.channel: dict[tuple[int | None, float, bool], int] = {}
        """For a container and one of its layers, the line of the channel before it and behind it."""
        self._count = 0
        self._add_columns(None, order)
        self._add_rows(None, order)

    def grid(self, tables: Tables, corners: Sequence[Sequence[Corner]]) -> Grid:
        """With these routes, and turned so that the flow has its heading."""
        part, grid, is_upright = self._part, Grid(tables), self._forward & 1
        routes = [[(column, row.at) for column, row in route] for route in corners]
        places = [(self.column[node], self.row[node].at) for node in part.nodes]
        frames = [self._frames[~group] for group in part.groups]
        points = [*places, *(point for route in routes for point in route)]
        points += [(frame[end], frame[end + 2]) for frame in frames for end in (0, 1)]
        ranks = []
        for which, heading in enumerate((self._right, self._forward)):
            lines = sorted({point[which] for point in points}, reverse=heading > 1)
            ranks.append({line: rank for rank, line in enumerate(lines)})

        def turned(column: int, row: int) -> tuple[int, int]:
            return (ranks[0][column], ranks[1][row]) if is_upright else (ranks[1][row], ranks[0][column])

        for node, place in enumerate(places):
            grid.places[2 * node], grid.places[2 * node + 1] = turned(*place)
        for wire, route in enumerate(routes):
            grid.begin_route(wire)
            for point in route:
                grid.extend_route(wire, *turned(*point))
        for group, frame in enumerate(frames):
            for axis, ends in enumerate(zip(turned(*frame[::2]), turned(*frame[1::2]), strict=True)):
                grid.frames[4 * group + axis + 2], grid.frames[4 * group + axis] = sorted(ends)
        return grid

    def _new_line(self) -> int:
        self._count += 1
        return self._count * ROOM

    def _add_columns(self, container: int | None, order: Mapping[int | None, Sequence[int]]) -> None:
        for item in order[container]:
            self.column[item] = first = self._new_line()
            if item < 0:
                self._add_columns(item, order)
                self._frames[item] = [first, self._new_line()]

    def _add_rows(self, container: int | None, order: Mapping[int | None, Sequence[int]]) -> None:
        items_in: dict[float, list[int]] = {}
        for item in order[container]:
            items_in.setdefault(self._layer[item], []).append(item)
        channel = self._new_line()
        for layer, items in sorted(items_in.items()):
            row = Row(self._new_line())
            for item in items:
                self.row[item] = row
                if item < 0:
                    first = self._new_line()
                    self._add_rows(item, order)
                    self._frames[item] += first, self._new_line()
            self.channel[container, layer, False] = channel
            self.channel[container, layer, True] = channel = self._new_line()
