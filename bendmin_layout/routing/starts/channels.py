"""Wiring a layered drawing. It cannot fail, whatever the ports, the clusters and the nets.

A wire follows the columns of its ends, and changes between them on a *track* of its own, in a channel of
the innermost container that holds both. Where a port faces the wrong way, a column just beside the node
stands in. A net has one track in each container where it forks.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right, insort
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...model.compass import ALL_SIDES
from .. import prices
from ..grid.grid import Grid
from ..grid.tables import Tables
from ..rules.parts import Part
from ..rules.relations import across
from .layers import Layers
from .lines import ROOM, Corner, Lines, Row


class _Lead(NamedTuple):
    """A column that leads from a row to a track."""

    column: int
    start: Row
    track: Row


class Channels:
    def __init__(
        self,
        part: Part,
        tables: Tables,
        layers: Layers,
        order: Mapping[int | None, Sequence[int]],
        layer: Mapping[int, float],
    ) -> None:
        self._part, self._tables, self._layers, self._layer = part, tables, layers, layer
        self._forward, self._right = layers.heading, across(layers.heading)
        self._lines = Lines(part, layers.heading, order, layer)
        self._tracks: dict[int, list[Row]] = {}
        self._leads: list[_Lead] = []
        self._used = Counter[tuple[int, int]]()
        """How often each side of a node was taken."""
        self._extra = Counter[int]()
        self._routes: list[list[Corner]] = []
        self.taps: dict[frozenset[int], int] = {}
        """The darts that run along their bars, by their two nodes."""
        self._free_bars = self._bars_with_free_rows() if max(tables.bar_axis) >= 0 else set()
        wire = 0
        while wire < tables.wire_count:
            end = tables.net_end[wire]
            if not (self._tap(2 * wire) or self._tap(2 * wire + 1)):
                self._wire_up([2 * wire, *range(2 * wire + 1, 2 * end, 2)])
            wire = end
        for line, tracks in self._tracks.items():
            for number, track in enumerate(sorted(tracks, key=_rank_of_track)):
                track.at = line + number

    def count_crossings(self) -> int:
        """Those of tracks and columns, by a sweep along the flow."""
        events = []
        for column, start, track in self._leads:
            events += [(min(start.at, track.at), 2, column, 0), (max(start.at, track.at), 0, column, 0)]
        for tracks in self._tracks.values():
            for track in tracks:
                columns = track.feeders[0] + track.feeders[1]
                events.append((track.at, 1, min(columns), max(columns)))
        count, alive = 0, list[int]()
        for _, kind, column, last in sorted(events):
            if kind == 2:
                insort(alive, column)
            elif kind == 0:
                del alive[bisect_left(alive, column)]
            else:
                count += bisect_left(alive, last) - bisect_right(alive, column)
        return count

    def grid(self) -> Grid:
        grid = self._lines.grid(self._tables, self._routes)
        for dart in self.taps.values():
            grid.is_tap[dart] = True
        return grid

    def _bars_with_free_rows(self) -> set[int]:
        """Those across the flow that are alone in a layer which no wire passes."""
        part, tables, layer = self._part, self._tables, self._layer
        if part.groups or part.trees:
            return set()
        ranks = {at: rank for rank, at in enumerate(sorted(set(layer.values())))}
        if any(abs(ranks[layer[wire.start.node]] - ranks[layer[wire.end.node]]) > 1 for wire in part.edges):
            return set()
        sizes = Counter(layer.values())
        across_flow = (
            node for node, axis in zip(part.nodes, tables.bar_axis, strict=True) if axis == self._right & 1
        )
        return {node for node in across_flow if sizes[layer[node]] == 1}

    def _tap(self, dart: int) -> bool:
        """Lead it along its bar to the column of its far end, if nothing speaks against that."""
        tables = self._tables
        bar, other = (self._part.nodes[tables.tail[each]] for each in (dart, dart ^ 1))
        if (
            bar not in self._free_bars
            or tables.tap_sides[dart] != ALL_SIDES
            or frozenset((bar, other)) in self.taps
        ):
            return False
        row, far_row, column = self._lines.row[bar], self._lines.row[other], self._lines.column[other]
        towards = self._forward if row.at > far_row.at else self._forward ^ 2
        if not self._is_open(dart ^ 1, other, towards):
            return False
        self._used[other, towards] += 1
        self.taps[frozenset((bar, other))] = dart
        self._leads.append(_Lead(column, far_row, row))
        self._routes.append(
            [(self._lines.column[bar], row), (column, row), (column, far_row)][:: -1 if dart & 1 else 1]
        )
        return True

    def _wire_up(self, darts: list[int]) -> None:
        """The first dart is that of the root."""
        ways = self._ways_out(darts, darts[0], 0, None)
        for dart in darts[1:]:
            ours, theirs = ways[darts[0]], ways[dart]
            common = 0
            while ours[~common] == theirs[~common] and common + 1 < min(len(ours), len(theirs)):
                common += 1
            self._routes.append([*ours[: len(ours) - common], *reversed(theirs[: len(theirs) - common])])

    def _ways_out(
        self, darts: list[int], root: int, depth: int, outer: Row | None
    ) -> dict[int, list[Corner]]:
        """For darts in one container, the corners from their nodes to the `outer` track, or to their own."""
        if len(darts) == 1 and outer:
            return {darts[0]: self._lead(darts[0], outer)}
        paths = {dart: self._layers.paths[self._part.nodes[self._tables.tail[dart]]] for dart in darts}
        darts_in: dict[int, list[int]] = {}
        for dart, path in paths.items():
            darts_in.setdefault(path[depth], []).append(dart)
        if len(darts_in) == 1 and next(iter(darts_in)) < 0:
            return self._ways_out(darts, root, depth + 1, outer)
        container = paths[darts[0]][depth - 1] if depth else None
        track = self._new_track(container, list(darts_in), root in paths, outer)
        ways: dict[int, list[Corner]] = {}
        for item, inside in darts_in.items():
            for each in [inside] if item < 0 else [[dart] for dart in inside]:
                ways |= self._ways_out(each, root, depth + 1, track)
        if outer:
            assert container is not None
            self._extra[container] += 1
            gate = self._lines.column[container] + self._extra[container]
            self._add_lead(gate, track, outer)
            track.feeders[outer.at > track.at].append(gate)
            for way in ways.values():
                way += (gate, track), (gate, outer)
        return ways

    def _new_track(self, container: int | None, items: list[int], has_root: bool, outer: Row | None) -> Row:
        layers = [self._layer[item] for item in items]
        if not has_root:
            assert outer
            is_behind = outer.at > self._lines.row[items[0]].at
            line = self._lines.channel[container, max(layers) if is_behind else min(layers), is_behind]
        elif len(items) == 2 and self._is_busier(container, items[1], items[0]):
            line = self._lines.channel[container, layers[1], layers[1] <= layers[0]]
        else:
            line = self._lines.channel[container, layers[0], layers[0] <= max(layers[1:], default=layers[0])]
        self._tracks.setdefault(line, []).append(track := Row(line))
        return track

    def _is_busier(self, container: int | None, item: int, other: int) -> bool:
        """A long wire leaves the column of its busier end at once."""
        neighbours = self._layers.containers[container].neighbours
        return len(neighbours[item]) > len(neighbours[other])

    def _lead(self, dart: int, track: Row) -> list[Corner]:
        node = self._part.nodes[self._tables.tail[dart]]
        column, row = self._lines.column[node], self._lines.row[node]
        towards = self._forward if track.at > row.at else self._forward ^ 2
        side, corners = self._choose_side(dart, node, towards), [(column, row)]
        if side != towards:
            self._extra[node] += 1
            distance = self._extra[node]
            if side == towards ^ 2:
                row = Row(row.at + (distance if side == self._forward else -distance))
                corners.append((column, row))
                # It passes outside the columns at the node's flank, which may be those of its own net.
                distance += ROOM // 4
            column += -distance if side == self._right ^ 2 else distance
            corners.append((column, row))
        self._add_lead(column, row, track)
        return [*corners, (column, track)]

    def _choose_side(self, dart: int, node: int, towards: int) -> int:
        sides = towards, self._right, self._right ^ 2, towards ^ 2
        for side in sides:
            if self._is_open(dart, node, side):
                self._used[node, side] += 1
                return side
        return next(side for side in sides if self._tables.sides[dart] >> side & 1)

    def _is_open(self, dart: int, node: int, side: int) -> bool:
        """The port allows it, and it is not a side of a point that another wire has."""
        tables = self._tables
        is_full = (
            self._used[node, side] and tables.crowding[2 * tables.tail[dart] + (side & 1)] == prices.FAULT
        )
        return bool(tables.sides[dart] >> side & 1) and not is_full

    def _add_lead(self, column: int, start: Row, track: Row) -> None:
        self._leads.append(_Lead(column, start, track))
        track.feeders[start.at > track.at].append(column)


def _rank_of_track(track: Row) -> tuple[int, float, float]:
    """In this order, two wires cross only if their ends are in different orders before and behind."""
    before, behind = track.feeders
    if not behind:
        return 0, max(before) - min(before), 0
    if not before:
        return 3, min(behind) - max(behind), 0
    start, end = sum(before) / len(before), sum(behind) / len(behind)
    return (1, -start, -end) if start < end else (2, start, end)
