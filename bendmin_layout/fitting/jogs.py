"""Jogs: the runs that only step aside, between two that go on in one heading."""

from __future__ import annotations

from array import array
from collections.abc import Container, Iterator, Sequence
from itertools import pairwise, product

from ..metrics.ruler import Ruler
from ..model.flat import ints
from .clearance import Clearance
from .straighten import Straightener
from .tracks import far_end
from .weights import Weights
from .wires import RING, UNIT, Run, Track, Wires

LATE = 1
"""The rank of the jogs that wait until their families are centred. All others are below it."""
# Between two sides with more pairs of edges than this, a jog stays.
_MOST_STRANGERS = 400


def add_jogs(wires: Wires, nets: Container[int]) -> dict[Run, tuple[int, int]]:
    """A straight run whose two tracks are not in line steps aside, until `straighten` lines them up.

    Returns for its two parts the lines between which no jog lies beside them.
    """
    free: dict[Run, tuple[int, int]] = {}
    taken: set[tuple[int, int]] = set()
    for tracks in wires.sides.values():
        if tracks[0].heading & 2:
            continue
        straight = [(run, far) for track in tracks for run in track.runs if (far := far_end(track, run))]
        # Of parallel edges, each has to step aside before the one that takes its place.
        askew = [(run, far) for run, far in reversed(straight) if run.offset < far.offset]
        askew += [(run, far) for run, far in straight if run.offset > far.offset]
        if not askew:
            continue
        low = max(_reach(tracks, wires, nets))
        high = min(_reach(wires.side_of(askew[0][1]), wires, nets))
        first = low + UNIT // 4
        for index, (run, far) in enumerate(askew):
            jog = _fork_between(run, low, high, wires, taken) if len(straight) == 1 else None
            is_new = jog is None
            jog = jog or Run(1 - run.axis, first + index * RING)
            rest = _split(run, far, jog, wires)
            if is_new:
                free[run], free[rest] = (run.span[0], first), (first + (len(askew) - 1) * RING, run.span[1])
    if free or taken:
        wires.connect()
    return free


def find_jogs(wires: Wires, nets: Container[int]) -> Iterator[tuple[Run, Run, Run]]:
    """Each with its low and its high neighbour. In a net, only those that have a corner to lose."""
    for jog in wires.runs:
        if len(jog.stops) < 2:
            continue
        outermost = [
            stop for stop, end in zip((jog.stops[0], jog.stops[-1]), jog.ends, strict=True) if not end
        ]
        for low, high in pairwise(jog.stops):
            if _way_from(jog, low) * _way_from(jog, high) >= 0:
                continue
            if jog.edges[0] in nets:
                is_jog = low in outermost or high in outermost or low.line == high.line
            else:
                # Other edges that run along the jog must not come to touch.
                is_jog = {*low.edges} <= {*high.edges} or {*high.edges} <= {*low.edges}
            if is_jog:
                yield jog, low, high


def _way_from(jog: Run, run: Run) -> int:
    """1 if the run goes only up from the jog, -1 if only down, and else 0."""
    return (run.stops[0] is jog and not run.ends[0]) - (run.stops[-1] is jog and not run.ends[1])


def _reach(tracks: list[Track], wires: Wires, nets: Container[int]) -> Iterator[int]:
    """The line of a side, and those at which its edges turn off, unless from a straight net."""
    yield wires.lines[tracks[0].node][tracks[0].heading]
    for track in tracks:
        for run in track.runs:
            if not far_end(track, run):
                # No jog may lie on the very line where another edge turns.
                beyond = 0 if track.leader else 1
                yield run.span[0] - beyond if track.heading & 2 else run.span[1] + beyond
        for dart in track.darts:
            path = wires.paths[dart >> 1]
            if len(path) > 1 and dart >> 1 not in nets:
                yield path[-2 if dart & 1 else 1].line


def _fork_between(run: Run, low: int, high: int, wires: Wires, taken: set[tuple[int, int]]) -> Run | None:
    """A branch of the run that can serve as its jog, which saves a corner or two."""
    branches: dict[int, set[Run]] = {}
    for edge in run.edges:
        path = wires.paths[edge]
        at = path.index(run)
        for stop in path[max(0, at - 1) : at] + path[at + 1 : at + 2]:
            branches.setdefault(stop.line, set()).add(stop)
    for line, stops in sorted(branches.items()):
        point = (run.line, line) if run.axis else (line, run.line)
        if low <= line <= high and len(stops) == 1 and point not in taken:
            taken.add(point)
            return stops.pop()
    return None


def _split(run: Run, far: Track, jog: Run, wires: Wires) -> Run:
    """The run keeps what lies below the jog. Returns the rest."""
    rest = Run(run.axis, run.line)
    rest.offset, rest.ends[1], run.ends[1] = far.offset, far, None
    for edge in dict.fromkeys(run.edges):
        path = wires.paths[edge]
        at = path.index(run)
        start, end = wires.stretch_of(edge, run)
        if min(start, end) < jog.line < max(start, end):
            path[at : at + 1] = (run, jog, rest) if start < end else (rest, jog, run)
            if jog.stops:
                jog.edges.append(edge)
        elif max(start, end) > jog.line:
            path[at] = rest
    return rest


class Jogs:
    """What `Straightener` takes for each axis. Heavy edges come first, and `late` ones last."""

    def __init__(
        self,
        jogs: Sequence[tuple[Run, Run, Run]],
        wires: Wires,
        weights: Weights,
        late: Container[int],
        thing_count: int,
        ruler: Ruler,
    ) -> None:
        self._wires, self._edge_gap = wires, ruler.edge_gap
        self._bundles = ints(thing_count, -1)
        self._jogs, self._strangers = (array("q"), array("q")), (array("q"), array("q"))
        if jogs:
            self._number_bundles()
        crowded, seen = wires.crowded_tracks(ruler.edge_gap) if jogs else set(), set()
        beside: dict[tuple[Track | None, int], int] = {}
        for tracks in wires.sides.values() if crowded else ():
            for below, above in pairwise(tracks):
                if len(below.darts) == len(above.darts) == 1:
                    beside[below, 1], beside[above, -1] = above.runs[0].thing, below.runs[0].thing
        for jog, low, high in jogs:
            one, other = (run.ends[0] or run.ends[1] for run in (low, high))
            if one in crowded and other in crowded and one and other:
                sides = wires.side_of(one), wires.side_of(other)
                if len(sides[0]) * len(sides[1]) > _MOST_STRANGERS:
                    continue
                if (pair := frozenset(side[0] for side in sides)) not in seen:
                    seen.add(pair)
                    self._strangers[jog.axis].extend(self._strangers_among(sides, low, high))
            if len(low.edges) > 1 or len(high.edges) > 1:
                one = other = None
            rank = LATE if jog.edges[0] in late else -weights.of(jog.edges)
            self._jogs[jog.axis].extend(
                (low.thing, high.thing, rank, beside.get((one, -1), -1), beside.get((other, 1), -1))
            )

    def make_straightener(self, things: Clearance, axis: int) -> Straightener:
        return Straightener(
            things, axis, self._jogs[axis], self._bundles, self._strangers[axis], self._edge_gap
        )

    def _number_bundles(self) -> None:
        tail, numbers = self._wires.tail, dict[tuple[int, int], int]()
        for run in self._wires.runs:
            if len(run.edges) == 1:
                u, v = tail[2 * run.edges[0]], tail[2 * run.edges[0] + 1]
                self._bundles[run.thing] = numbers.setdefault((u, v) if u < v else (v, u), len(numbers))

    def _strangers_among(self, sides: tuple[list[Track], list[Track]], low: Run, high: Run) -> Iterator[int]:
        """Where a jog joins two crowded sides, their other edges must not come near each other."""
        bundle = self._bundles[low.thing]
        ones, others = (
            [
                run
                for track in side
                for run in track.runs
                if run is not low and run is not high and (bundle < 0 or self._bundles[run.thing] != bundle)
            ]
            for side in sides
        )
        for one, other in product(ones, others):
            if set(one.edges).isdisjoint(other.edges):
                yield from (one.thing, other.thing)
