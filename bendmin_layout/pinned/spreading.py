"""Evens out the wires of each channel and the tracks of each side. No wire passes another, or a box."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from ..metrics.visibility import Skyline
from .boxes import grown, hull_of
from .links import Link
from .router.board import WIRE, End
from .router.channels import Channels
from .wires import Wires

# With fewer links to move than one in so many, it pays to leave the far ones out.
_FEW_OF_ALL = 8


@dataclass(slots=True)
class _Run:
    """Segments that lie on one line and touch. They move as one."""

    at: int
    start: int
    stop: int
    low: int
    high: int
    """How far the segments that leave it reach."""
    links: list[Link]
    nodes: set[int]
    """Those that all its edges end at."""
    tracks: list[tuple[End, bool]] = field(default_factory=list)
    """The ends that it meets, and whether on their high side."""
    dots: list[tuple[Link, int, int]] = field(default_factory=list)
    """The points on it: a link, a branch and an index."""


def spread(wires: Wires, links: Collection[Link]) -> None:
    """Move these links, and those beside them or at their nodes."""
    loose = near = set(wires.links)
    if _FEW_OF_ALL * len(links) < len(wires.links):
        loose = {
            other
            for node in {end.node for link in links for end in link.ends}
            for other in wires.links_at[node]
        }
        loose.update(other for link in links if link.flaws for other in wires.met_by(link, wires.site.gap))
        near = loose.union(*(_within_reach(wires, link) for link in loose))
    moved: dict[Link, None] = {}
    for axis in (0, 1) if links else ():
        runs = _runs(sorted(near, key=lambda link: link.number), axis)
        channels = _channels(wires, runs, axis, loose)
        channels.settle()
        for number, run in enumerate(runs):
            if (at := channels.place_of(number)) != run.at:
                for link, branch, index in run.dots:
                    path, moved[link] = link.branches[branch][1], None
                    path[index] = (path[index][0], at) if axis else (at, path[index][1])
    for link in moved:
        wires.lay(link, wires.lift(link))


def _within_reach(wires: Wires, link: Link) -> Iterator[Link]:
    """Those that spreading could bring it near to."""
    boxes = [wires.site.boxes[end.node] for end in link.ends]
    boxes += ((*dot, *dot) for _, path in link.branches for dot in path[1:-1])
    things = wires.board.meeting(*grown(hull_of(boxes), 3 * wires.site.gap))
    return (wires.links[owner] for kind, owner in things if kind == WIRE)


def _runs(links: list[Link], axis: int) -> list[_Run]:
    """Those that move along this axis, in their order."""
    pieces = [piece for link in links for piece in _pieces(link, axis)]
    pieces.sort(key=lambda piece: (piece.at, piece.start))
    runs: list[_Run] = []
    for piece in pieces:
        if runs and (run := runs[-1]).at == piece.at and piece.start <= run.stop:
            run.stop, run.low, run.high = (
                max(run.stop, piece.stop),
                min(run.low, piece.low),
                max(run.high, piece.high),
            )
            run.links += piece.links
            run.tracks += piece.tracks
            run.dots += piece.dots
            run.nodes = run.nodes & piece.nodes if piece.start < piece.stop else run.nodes
        else:
            runs.append(piece)
    return runs


def _pieces(link: Link, axis: int) -> Iterator[_Run]:
    """Its segments across the axis. The point where a branch joins such a segment is a piece too."""
    along, is_plain = 1 - axis, len(link.ends) == 2
    nodes = {end.node for end in link.ends} if is_plain else set()
    for branch, (end, path) in enumerate(link.branches):
        last = len(path) - 2
        for index, (one, other) in enumerate(pairwise(path)):
            at = other[axis]
            if one[axis] != at:
                if branch and index == last:
                    reach = sorted((one[axis], at))
                    yield _Run(
                        at,
                        one[along],
                        one[along],
                        reach[0],
                        reach[1],
                        [link],
                        nodes,
                        [],
                        [(link, branch, last + 1)],
                    )
                continue
            start, stop, way = one[along], other[along], 1 if one < other else -1
            before, after = path[max(index - 1, 0)][axis], path[min(index + 2, last + 1)][axis]
            if branch and index == last:
                after = link.ends[0].middle(axis)
            tracks = []
            if index == 0:
                start += way
                tracks.append((link.ends[end], way > 0))
            if index == last and not branch:
                stop -= way
                tracks.append((link.ends[0], way < 0))
            yield _Run(
                at,
                min(start, stop),
                max(start, stop),
                min(at, before, after),
                max(at, before, after),
                [link],
                nodes or {each.node for each, _ in tracks},
                tracks,
                [(link, branch, index), (link, branch, index + 1)],
            )


def _channels(wires: Wires, runs: list[_Run], axis: int, loose: set[Link]) -> Channels:
    gap, channels = wires.site.gap, Channels(wires.board, axis, wires.site.gap, len(runs))
    sides = [{(end.node, is_high) for end, is_high in run.tracks} for run in runs]
    load = Counter(side for each in sides for side in each)
    for number, run in enumerate(runs):
        low, high = run.low, run.high
        for end, _ in run.tracks:
            low, high = min(low, end.low(axis)), max(high, end.high(axis))
        channels.add(number, run.at, run.start, run.stop, low, high)
        for end, is_high in run.tracks:
            is_alone = load[end.node, is_high] == 1 and end.node not in wires.site.constraints.bars
            channels.attach(number, end, is_alone or end.port >= 0 or run.links[0].weight > 1)
        for end in _ends_before(run) if wires.site.request.stubs else ():
            channels.hold_off(number, end)
        is_locked = any(link.is_locked or link not in loose for link in run.links)
        if is_locked or any(link.is_kept for link in run.links):
            channels.rest(number, is_locked)
    facing = set(_facing(runs, 0))
    # Two that only come near each other's ends must not drag their other segments side by side.
    for low, high in sorted(facing.union(_facing(runs, gap - 2))):
        one, other = runs[low], runs[high]
        are_kin = not one.nodes.isdisjoint(other.nodes) or one.links[0] is other.links[0]
        if one.at != other.at and (not are_kin or (low, high) in facing):
            channels.keep_apart(low, high, are_kin, not sides[low].isdisjoint(sides[high]))
    return channels


def _ends_before(run: _Run) -> Iterator[End]:
    """The ends whose wire turns for the first time onto this run."""
    for link, branch, index in run.dots:
        end, path = link.branches[branch]
        if index == 1:
            yield link.ends[end]
        if index == len(path) - 2 and not branch:
            yield link.ends[0]


def _facing(runs: list[_Run], reach: int) -> Iterator[tuple[int, int]]:
    """The pairs with no run between them, if each is lengthened by so much."""
    skyline = Skyline()
    for number, run in enumerate(runs):
        for index in range(skyline.cover(run.start, run.stop + 1 + reach, number + 1)):
            if hidden := skyline.hidden[index]:
                yield hidden - 1, number
