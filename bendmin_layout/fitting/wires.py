"""The ink of an arrangement as straight *runs*, which end at other runs or at *tracks* on nodes."""

from __future__ import annotations

from collections.abc import Container, Hashable, Iterator, Sequence
from itertools import pairwise
from operator import attrgetter

from ..model.arrangement import Arrangement
from ..model.constraints import Constraints
from ..model.plane import Point, Rectangle, heading_of

UNIT = 1 << 48
"""From one line of the arrangement to the next. Loops, jogs and labels get lines in between."""
RING = 1 << 24
"""From one loop, comb or jog to the next."""

SideKey = tuple[int, int, int]
"""A node, a heading, and the line on which edges leave that way. Only a bar has several such lines."""


class Run:
    """It lies along `axis`, at `offset` ruler units from `line`."""

    __slots__ = "axis", "edges", "ends", "line", "offset", "span", "stops", "thing", "variable"

    def __init__(self, axis: int, line: int) -> None:
        self.axis, self.line, self.offset = axis, line, 0
        self.ends: list[Track | None] = [None, None]
        """At its low end and at its high end."""
        self.edges: list[int] = []
        self.stops: list[Run] = []
        """The runs that its edges turn into, from low to high."""
        self.span = 0, 0
        """The lines at its two ends."""
        self.variable = self.thing = -1


class Track:
    """The place on a side where one or more edges meet their node."""

    __slots__ = (
        "cell",
        "darts",
        "heading",
        "high",
        "key",
        "leader",
        "low",
        "node",
        "offset",
        "runs",
        "variable",
    )

    def __init__(self, node: int, heading: int, cell: Rectangle | None) -> None:
        self.node, self.heading, self.cell = node, heading, cell
        self.darts: list[int] = []
        self.runs: list[Run] = []
        self.leader: Track | None = None
        """The one that it is combed into."""
        self.key: tuple[float, ...] = ()
        """In this order, the edges of a side turn off without crossing each other."""
        self.low = self.high = self.offset = 0
        """Its offset from the centre of the node, and the range of that."""
        self.variable = -1


def on_line(coordinate: float) -> int:
    return int(coordinate) * UNIT


def has_room(cell: Rectangle, heading: int) -> bool:
    """Whether several tracks of this side can be in line with the cell."""
    across = ~heading & 1
    return cell[across] < cell[across + 2]


class Wires:
    def __init__(self, arrangement: Arrangement, tail: Sequence[int], constraints: Constraints) -> None:
        self.tail, self.constraints = tail, constraints
        self.paths: dict[int, list[Run]] = {}
        """For each edge, from its first node to its second."""
        self.track_of: dict[int, Track] = {}
        self.sides: dict[SideKey, list[Track]] = {}
        self.runs: list[Run] = []
        self.lines = {node: [on_line(x), on_line(y)] * 2 for node, (x, y) in arrangement.places.items()}
        """For each node, the line at which it ends in each heading."""
        for node, (axis, low, high) in arrangement.bars.items():
            self.lines[node][axis::2] = on_line(high) + RING // 2, on_line(low) - RING // 2
        self._at_cell: dict[tuple[SideKey, Hashable], Track] = {}
        self._rings: dict[int, int] = {}

    def add_route(self, edge: int, route: Sequence[Point], net: int | None) -> None:
        path = [
            Run(0, int(y) * UNIT) if y == next_y else Run(1, int(x) * UNIT)
            for (x, y), (_, next_y) in pairwise(route)
        ]
        self.add_path(edge, path, heading_of(route[0], route[1]), heading_of(route[-1], route[-2]), net)

    def add_path(self, edge: int, path: list[Run], out: int, back: int, net: int | None) -> None:
        """`out` and `back` are the sides of its two nodes."""
        self.paths[edge] = path
        self.attach(path[0], [2 * edge], out, net)
        self.attach(path[-1], [2 * edge + 1], back, net)

    def attach(self, run: Run, darts: Sequence[int], heading: int, net: int | None) -> Track:
        """Edges at one cell share a track. A net joins them only if the cell has room for no other."""
        node, cell = self.tail[darts[0]], self.constraints.cell(darts[0])
        side, track = (node, heading, run.line), None
        if cell:
            key = side, (cell, net if has_room(cell, heading) else None)
            track = self._at_cell.get(key)
        # A loop needs two tracks.
        if track is None or any(self.track_of.get(dart ^ 1) is track for dart in darts):
            track = Track(node, heading, cell)
            self.sides.setdefault(side, []).append(track)
            if cell:
                self._at_cell.setdefault(key, track)
        track.darts += darts
        track.runs.append(run)
        run.ends[heading >> 1] = track
        for dart in darts:
            self.track_of[dart] = track
        return track

    def new_ring(self, node: int) -> list[int]:
        """The lines around a node, just outside those that it has."""
        reach = self._rings[node] = self._rings.get(node, 0) + RING
        return [
            line - reach if heading & 2 else line + reach for heading, line in enumerate(self.lines[node])
        ]

    def tap_line(self, node: int, heading: int, end: int | None = None) -> int:
        """A line on which edges can leave by this side. A bar has one at either `end`, which is a heading."""
        line = self.lines[node][~heading & 1 if end is None else end]
        return (line + UNIT // 2) // UNIT * UNIT

    def share_runs(self, nets: Container[int]) -> None:
        """Edges that leave by one track have their runs in common until they part."""
        heirs: dict[Run, Run] = {}

        def heir(run: Run) -> Run:
            while run in heirs:
                run = heirs[run]
            return run

        for track in self._at_cell.values():
            known: dict[tuple[Run | None, int], Run] = {}
            for dart in track.darts if len(track.darts) > 1 else ():
                before = None
                for run in () if dart >> 1 in nets else self.from_node(dart):
                    before = known.setdefault((before, run.line), run)
                    kept, gone = heir(before), heir(run)
                    if any(a and b and a is not b for a, b in zip(kept.ends, gone.ends, strict=True)):
                        break
                    if kept is not gone:
                        heirs[gone] = kept
                        kept.ends = [kept.ends[0] or gone.ends[0], kept.ends[1] or gone.ends[1]]
        for path in self.paths.values() if heirs else ():
            path[:] = map(heir, path)

    def connect(self) -> None:
        """Read off the paths which runs there are, and what lies along each."""
        for run in self.runs:
            run.edges, run.stops = [], []
        self.runs = runs = []
        for edge, path in self.paths.items():
            before = None
            for run in path:
                if not run.edges:
                    runs.append(run)
                run.edges.append(edge)
                if before:
                    run.stops.append(before)
                    before.stops.append(run)
                before = run
        for tracks in self.sides.values():
            for track in tracks:
                track.runs = []
        self.sort_stops()
        lines = self.lines
        for run in runs:
            low, high = run.ends
            run.span = (
                lines[low.node][low.heading] if low else run.stops[0].line,
                lines[high.node][high.heading] if high else run.stops[-1].line,
            )
            if low:
                low.runs.append(run)
            if high:
                high.runs.append(run)

    def sort_stops(self) -> None:
        place = attrgetter("line", "offset")
        for run in self.runs:
            if len(run.stops) > 1:
                run.stops = sorted(dict.fromkeys(run.stops), key=place)

    def from_node(self, dart: int) -> list[Run]:
        return self.paths[dart >> 1][::-1] if dart & 1 else self.paths[dart >> 1]

    def start_of(self, dart: int) -> int:
        """The line at which it leaves its node."""
        track = self.track_of[dart]
        return self.lines[track.node][track.heading]

    def side_of(self, track: Track) -> list[Track]:
        return self.sides[track.node, track.heading, track.runs[0].line]

    def crowded_tracks(self, gap: int) -> set[Track]:
        """Those of the sides on which two are nearer than this."""
        return {
            track
            for tracks in self.sides.values()
            if len(tracks) > 1 and any(b.offset - a.offset < gap for a, b in pairwise(tracks))
            for track in tracks
        }

    def stretch_of(self, edge: int, run: Run) -> tuple[int, int]:
        """The lines at which an edge enters and leaves one of its runs."""
        path = self.paths[edge]
        at = path.index(run)
        start = path[at - 1].line if at else self.start_of(2 * edge)
        return start, path[at + 1].line if at + 1 < len(path) else self.start_of(2 * edge + 1)

    def stretches(self, dart: int) -> Iterator[tuple[Run, int, int]]:
        """Each run from the dart's node on, with the lines at which its edge enters and leaves."""
        path = self.from_node(dart)
        lines = [self.start_of(dart), *(run.line for run in path), self.start_of(dart ^ 1)]
        return zip(path, lines, lines[2:], strict=False)
