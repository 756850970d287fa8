"""What is routed as one: an edge, or a net."""

from __future__ import annotations

from array import array
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from ..model.constraints import Constraints
from .boxes import Box, Dot, centre_of, half_of
from .router.board import End
from .router.search import Path
from .site import Site

ANY_SIDE = 15

# A track goes at most this share of the way from the middle of a side to a corner, unless the side is full.
_WIDEST_SLIDE = 0.8

Branch = tuple[int, Path]
"""The number of an end, and its way to the link's first end or to the branches before it."""


@dataclass(eq=False)
class Link:
    number: int
    edges: dict[int, tuple[int, int]]
    """The numbers of the two ends of each."""
    darts: list[int]
    """One for each end."""
    weight: float
    ends: list[End] = field(default_factory=list)
    backwards: list[int] = field(default_factory=list)
    """For each end, the heading that its branch must not take, or -1."""
    branches: list[Branch] = field(default_factory=list)
    items: list[list[int]] = field(default_factory=list)
    """Those of each branch, while it lies on the board."""
    flaws: int = 0
    """The price of its crossings and broken rules, when it was last routed or judged."""
    is_kept: bool = False
    """It has the route of an earlier drawing, and moves only to make room."""
    is_locked: bool = False
    """A label stands beside it."""


def end_keys(site: Site) -> list[Hashable]:
    """For each dart, a key that is the same for those that are one end."""
    keys: list[Hashable] = list(range(len(site.tail)))
    for number, net in enumerate(site.constraints.nets):
        for dart in (2 * edge + end for edge in net.edges for end in (0, 1)):
            keys[dart] = number, site.tail[dart], site.constraints.pins.get(dart)
    return keys


def find_links(site: Site) -> list[Link]:
    """The first end of a net is where most of its edges start."""
    constraints, keys, links = site.constraints, end_keys(site), list[Link]()
    for net in constraints.nets:
        darts = {keys[dart]: dart for edge in net.edges for dart in (2 * edge + 1, 2 * edge)}
        ((root, _),) = Counter(keys[2 * edge] for edge in net.edges).most_common(1)
        number = {key: index for index, key in enumerate(dict.fromkeys([root, *darts]))}
        edges = {edge: (number[keys[2 * edge]], number[keys[2 * edge + 1]]) for edge in net.edges}
        links.append(Link(len(links), edges, [darts[key] for key in number], _weight(constraints, net.edges)))
    for dart in range(0, len(keys), 2):
        if keys[dart] == dart:
            # A search that starts in the crowd knows the price of that early, and so tries far fewer ways.
            tail = int(len(site.darts_at[site.tail[dart]]) >= len(site.darts_at[site.tail[dart + 1]]))
            edge, both = dart >> 1, [dart + tail, dart + 1 - tail]
            links.append(Link(len(links), {edge: (tail, 1 - tail)}, both, _weight(constraints, [edge])))
    return links


def _weight(constraints: Constraints, edges: list[int]) -> float:
    """Damped, so that the heaviest edge still minds crossings and nodes."""
    if not constraints.weights:
        return 1.0
    weight = max(constraints.weights.get(edge, 1.0) for edge in edges)
    return 0.5 + 2.5 * weight / (weight + 4)


def sides_of_point(site: Site, darts: list[int]) -> dict[int, int] | None:
    """A side of its own for each end at a point, if there is one. Ends with no port keep a choice."""

    def assign(rest: list[int], free: int) -> dict[int, int] | None:
        if not rest or rest[0] not in site.constraints.pins:
            return dict.fromkeys(rest, free)
        for side in site.constraints.sides(rest[0]):
            if free >> side & 1 and (found := assign(rest[1:], free ^ 1 << side)) is not None:
                return found | {rest[0]: 1 << side}
        return None

    if len(darts) > 4:
        return None
    return assign(sorted(darts, key=lambda dart: dart not in site.constraints.pins), ANY_SIDE)


class Ends:
    """Makes the ends of links, for the boxes as they are."""

    def __init__(self, site: Site, links: list[Link]) -> None:
        self._site, self._ports = site, dict[Hashable, int]()
        self.darts_at: list[list[int]] = [[] for _ in site.darts_at]
        """One for each end at a node."""
        for link in links:
            for dart in link.darts:
                self.darts_at[site.tail[dart]].append(dart)
        self._plain: dict[int, tuple[Box, End]] = {}

    def attach(self, link: Link) -> None:
        site = self._site
        link.ends = [self._end(dart) for dart in link.darts]
        for edge, ends in link.edges.items() if site.request.stubs else ():
            for dart, number in enumerate(ends, 2 * edge):
                if (stub := site.scale.units(site.request.stubs.get(dart, 0))) > link.ends[number].stub:
                    link.ends[number] = with_sides(link.ends[number], link.ends[number].sides)
                    link.ends[number].stub = stub
        link.backwards = [-1] * len(link.darts)
        if flow := site.constraints.flow:
            axis, sign = flow.heading & 1, 1 - (flow.heading & 2)
            for edge, (tail, head) in link.edges.items():
                start, stop = (centre_of(site.boxes[site.tail[2 * edge + end]])[axis] for end in (0, 1))
                if flow.steps.get(edge) and sign * (stop - start) > 0:
                    link.backwards[tail], link.backwards[head] = flow.heading ^ 2, flow.heading

    def _end(self, dart: int) -> End:
        site, node = self._site, self._site.tail[dart]
        box, pin = site.boxes[node], site.constraints.pins.get(dart)
        if node not in self._plain or self._plain[node][0] != box:
            self._plain[node] = box, self._plain_end(node, box)
        plain = self._plain[node][1]
        sides = ANY_SIDE if pin is None else sum(1 << side for side in pin.sides)
        if box[:2] == box[2:] and site.constraints.pins and len(self.darts_at[node]) > 1:
            sides = (sides_of_point(site, self.darts_at[node]) or {}).get(dart, sides)
        if pin is None or pin.cell is None:
            return plain if sides == ANY_SIDE else with_sides(plain, sides)
        tracks, centre = [0] * 4, centre_of(box)
        for axis in (0, 1):
            low, high = (
                max(box[axis], min(centre[axis] + site.scale.units(at), box[axis + 2]))
                for at in pin.cell[axis::2]
            )
            inset = min((high - low) >> 2, site.gap >> 1)
            tracks[axis::2] = low + inset, high - inset
        port = self._ports.setdefault((node, pin.cell), len(self._ports))
        middle = (tracks[0] + tracks[2]) >> 1, (tracks[1] + tracks[3]) >> 1
        return End(node, port, sides, plain.pitch, array("q", (*box, *tracks, *middle)))

    def _plain_end(self, node: int, box: Box) -> End:
        site, count = self._site, len(self.darts_at[node])
        share = min(site.request.port_spans.get(node, 1), max(_WIDEST_SLIDE, (count - 1) / (count + 1)))
        (x, y), half = centre_of(box), half_of(box)
        across, along = int(share * half[0]), int(share * half[1])
        if node in site.constraints.bars:
            across, along = max(across, half[0] - (site.gap >> 1)), max(along, half[1] - (site.gap >> 1))
        pitch = min(site.gap, max(8, (across + along) // count)) if across or along else site.gap
        return End(
            node, -1, ANY_SIDE, pitch, array("q", (*box, x - across, y - along, x + across, y + along, x, y))
        )


def with_sides(end: End, sides: int) -> End:
    box = (end.side(heading) for heading in (2, 3, 0, 1))
    tracks = end.low(0), end.low(1), end.high(0), end.high(1), end.middle(0), end.middle(1)
    copy = End(end.node, end.port, sides, end.pitch, array("q", (*box, *tracks)))
    copy.stub = end.stub
    return copy


def with_all_tracks(end: End) -> End:
    """An earlier route may meet a side nearer to its corner than a new one would."""
    if end.port >= 0:
        return end
    box = [end.side(heading) for heading in (2, 3, 0, 1)]
    return End(end.node, -1, end.sides, end.pitch, array("q", (*box, *box, end.middle(0), end.middle(1))))


def ink_near(dot: Dot) -> End:
    """The goal of a branch."""
    return End(-1, -1, ANY_SIDE, 0, array("q", dot * 5))


def walks_of(link: Link) -> Mapping[int, Path]:
    """The way of each edge through the link's ink, with a point at each junction that it passes."""
    if len(link.branches) == 1:
        path = link.branches[0][1]
        return {edge: path if tail else path[::-1] for edge, (tail, _) in link.edges.items()}
    joins: tuple[dict[int, list[int]], dict[int, list[int]]] = {}, {}
    for x, y in sorted({path[-1] for _, path in link.branches[1:]}):
        joins[0].setdefault(y, []).append(x)
        joins[1].setdefault(x, []).append(y)
    towards_root: dict[Dot, Dot] = {}
    starts = {0: [link.branches[0][1][-1]]}
    for end, path in link.branches:
        dots = path[:1]
        for start, stop in pairwise(path):
            axis = int(start[0] == stop[0])
            line, (low, high) = joins[axis].get(start[1 - axis], []), sorted((start[axis], stop[axis]))
            passed = line[bisect_right(line, low) : bisect_left(line, high)][:: 1 if start < stop else -1]
            dots += [*((start[0], at) if axis else (at, start[1]) for at in passed), stop]
        # Two ends at a node of no size have the same first point.
        starts[end] = dots[:2]
        towards_root.update(pairwise(dots[1:]))

    def to_root(end: int) -> Path:
        dots = list(starts[end])
        while dots[-1] in towards_root:
            dots.append(towards_root[dots[-1]])
        return dots

    walks = {}
    for edge, ends in link.edges.items():
        out, back = map(to_root, ends)
        while min(len(out), len(back)) > 2 and out[-2] == back[-2]:
            out.pop()
            back.pop()
        walks[edge] = out + back[-2::-1]
    return walks


def corners_only(walk: Path) -> Path:
    turns = zip(walk, walk[1:], walk[2:], strict=False)
    return [walk[0], *(dot for a, dot, b in turns if a[0] != b[0] and a[1] != b[1]), walk[-1]]
