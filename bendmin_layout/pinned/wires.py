"""The links on the board: routing one, laying it down and lifting it again."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from random import Random
from typing import NamedTuple

from .boxes import Box, Dot, board_for, box_between, centre_of, grown
from .links import Branch, Ends, Link, find_links, ink_near, with_all_tracks, with_sides
from .router.board import BORDER, NODE, RESERVED, WIRE, End
from .router.raster import BARRED, Prices, Raster
from .router.search import Path, Router
from .site import Site

BEND = 60_000
TIGHT = 9 * BEND
"""The price of running near another wire, once spreading has had its chance."""
# A bend is worth so many times the way from a node to the next.
_STEPS_PER_BEND = 6
# A new branch aims at the nearest of so many that were laid last.
_BRANCHES_TO_AIM_AT = 24


class Effort(NamedTuple):
    margin: int
    """How many steps the window reaches beyond the ends."""
    lines: int


HASTY, QUICK, CAREFUL = Effort(1, 3), Effort(1, 26), Effort(3, 32)
_LAST_RESORTS = Effort(3, 80), Effort(1 << 20, 200), Effort(1 << 20, 700)
_OTHER_ORDERS = 32


class Wires:
    def __init__(self, site: Site, rng: Random) -> None:
        self.site, self.rng, self.links = site, rng, find_links(site)
        centres = [centre_of(site.boxes[node]) for node in range(len(site.boxes))]
        ends = [centres[node] for node in site.tail]
        length = sum(abs(a[0] - b[0]) + abs(a[1] - b[1]) for a, b in zip(ends[::2], ends[1::2], strict=True))
        self.board = board_for(centres, length // max(1, len(ends) // 2))
        self.step = site.typical_size() + max(site.gap, site.typical_distance())
        self.prices = Prices(BEND)
        self.rate = BEND / _STEPS_PER_BEND / self.step
        """The price of a unit of length."""
        groups = len(site.constraints.groups)
        self._raster = Raster(self.board, self.prices, site.gap, groups, rng.getrandbits(30))
        self.router = Router(self._raster, self.prices, self.rate)
        self.links_at: list[list[Link]] = [[] for _ in site.darts_at]
        self._ends, self._entered = Ends(site, self.links), list[int]()
        self._nodes = {node: self.board.add(*box, NODE, node) for node, box in site.boxes.items()}
        self._borders: list[int] = []
        for link in self.links:
            self._ends.attach(link)
            for node in {end.node for end in link.ends}:
                self.links_at[node].append(link)

    def move_node(self, node: int, box: Box) -> None:
        """The caller sees to the routes of its links."""
        self.site.boxes[node] = box
        self.hide_node(node)
        self._nodes[node] = self.board.add(*box, NODE, node)
        for link in self.links_at[node]:
            self._ends.attach(link)

    def hide_node(self, node: int) -> None:
        """Take it off the board until it is moved."""
        if node in self._nodes:
            self.board.remove(self._nodes.pop(node))

    def set_frames(self, frames: Mapping[int, Box]) -> None:
        while self._borders:
            self.board.remove(self._borders.pop())
        for group, frame in frames.items():
            for heading in range(4):
                side = list(frame)
                side[heading] = side[heading ^ 2]
                self._borders.append(self.board.add(side[0], side[1], side[2], side[3], BORDER, group))
                self.board.tag(self._borders[-1], heading, -1, -1, -1)

    def reserve_ports(self) -> None:
        """Other wires have to keep off a port that has only one track."""
        for end in {
            (end.port, end.sides): end for link in self.links for end in link.ends if end.port >= 0
        }.values():
            for side in range(4):
                if end.sides >> side & 1 and end.low(~side & 1) == end.high(~side & 1):
                    way, track = 1 - (side & 2), end.low(~side & 1)
                    near, far = end.side(side) + way, end.side(side) + way * max(2, self.site.gap >> 6)
                    box = (
                        box_between((track, near), (track, far))
                        if side & 1
                        else box_between((near, track), (far, track))
                    )
                    self.board.tag(self.board.add(*box, RESERVED, -1), -1, -1, end.port, -1)

    def route(
        self,
        link: Link,
        effort: Effort,
        known: Sequence[Branch] = (),
        vary: bool = False,
        limit: int = BARRED,
    ) -> int:
        """Lay the link and return its price, or BARRED if there was no way below the limit."""
        link.branches, link.flaws, price = [], 0, 0
        earlier = known[0][1] if len(known) == 1 else []
        for end in self._order(link, vary):
            if not link.branches:
                goal = self._root(link, vary) if effort.margin <= CAREFUL.margin else link.ends[0]
            else:
                goal = ink_near(_nearest(link.branches, (link.ends[end].middle(0), link.ends[end].middle(1))))
            margin = min(effort.margin * self.step + 2 * self.site.gap, 1 << 52)
            for start in _ways_out(link.ends[end], goal):
                self._aim(link, end, goal, start)
                if path := self.router.find(margin, effort.lines, earlier, limit - price):
                    break
            if path is None:
                self.lift(link)
                return BARRED
            price += self.router.price
            link.flaws += self.router.flaws
            link.branches.append((end, path))
            self._show(link, end, path)
        return price

    def route_somehow(self, link: Link, is_late: bool = False) -> None:
        """Quickly, unless that finds no way or, while there is time, one that breaks a rule."""
        if is_late and self.route(link, HASTY) < BARRED:
            return
        if self.route(link, QUICK) < BARRED and (is_late or not self._breaks_a_rule(link)):
            return
        known = self.lift(link)
        if any(self.route(link, effort, known) < BARRED for effort in _LAST_RESORTS):
            return
        if known:
            self.lay(link, known)
            return
        # A net's first branches may leave a later one no place to join them.
        orders = _OTHER_ORDERS if len(link.ends) > 2 else 0
        if not any(self.route(link, _LAST_RESORTS[0], vary=True) < BARRED for _ in range(orders)):
            nodes = [self.site.request.node_names[end.node] for end in link.ends]
            raise ValueError(
                "the fixed nodes, node_size and ports leave no room for an edge between "
                f"{' and '.join(map(repr, nodes[:0:-1][-9:] + nodes[:1]))}"
            )

    def keep(self, link: Link, branches: list[Branch]) -> None:
        """Lay the link along these branches, if they keep the rules."""
        crossing, self.prices.crossing = self.prices.crossing, 0
        for end, path in branches:
            goal = ink_near(path[-1]) if link.branches else with_all_tracks(link.ends[0])
            self._aim(link, end, goal, with_all_tracks(link.ends[end]))
            if not self.router.judge(path) or self.router.flaws >= self.prices.near_border:
                self.lift(link)
                break
            link.branches.append((end, path))
            self._show(link, end, path)
        self.prices.crossing, link.is_kept = crossing, bool(link.branches)

    def lay(self, link: Link, branches: list[Branch]) -> None:
        link.branches = branches
        for end, path in branches:
            self._show(link, end, path)

    def lift(self, link: Link) -> list[Branch]:
        while link.items:
            for item in link.items.pop():
                self.board.remove(item)
        branches, link.branches = link.branches, []
        return branches

    def lift_and_judge(self, link: Link) -> tuple[list[Branch], int]:
        """Its branches and their price."""
        branches, price, link.flaws = list(link.branches), 0, 0
        while link.branches:
            end, path = link.branches.pop()
            for item in link.items.pop():
                self.board.remove(item)
            self._aim(link, end, ink_near(path[-1]) if link.branches else link.ends[0])
            price += self.router.price if self.router.judge(path) else BARRED
            link.flaws += self.router.flaws
        return branches, price

    def met_by(self, link: Link, within: int) -> list[Link]:
        """The other links that cross it or come this near, once for each two segments."""
        return [
            self.links[owner]
            for _, path in link.branches
            for ends in pairwise(path)
            for kind, owner in self.board.meeting(*grown(box_between(*ends), within))
            if kind == WIRE and owner != link.number
        ]

    def _breaks_a_rule(self, link: Link) -> bool:
        """Whether it heads back or comes near a node or a border, whatever it does to other wires."""
        prices, flaws = self.prices, link.flaws
        if flaws < prices.near_border:
            return False
        for_wires = prices.crossing, prices.near_wire, prices.near_kin
        prices.crossing = prices.near_wire = prices.near_kin = 0
        self.lay(link, self.lift_and_judge(link)[0])
        prices.crossing, prices.near_wire, prices.near_kin = for_wires
        breaks, link.flaws = link.flaws >= prices.near_border, flaws
        return breaks

    def _order(self, link: Link, vary: bool) -> list[int]:
        """A net grows from its first end outwards."""
        if len(link.ends) == 2:
            return [1]
        x, y = link.ends[0].middle(0), link.ends[0].middle(1)
        far = [abs(end.middle(0) - x) + abs(end.middle(1) - y) for end in link.ends]
        if vary:
            spread = self.rng.choice((0.3, 10))
            far = [int(each * (1 + spread * self.rng.random())) for each in far]
        return sorted(range(1, len(far)), key=far.__getitem__)

    def _root(self, link: Link, vary: bool) -> End:
        """A net has one track at its first end, which should face all the others."""
        root, others = link.ends[0], link.ends[1:]
        sides = [side for side in range(4) if root.sides >> side & 1]
        if len(others) == 1 or len(sides) == 1:
            return root
        if vary and self.rng.random() < 0.5:
            return root

        def faced(side: int) -> tuple[int, int]:
            ahead = [(1 - (side & 2)) * (end.middle(side & 1) - root.side(side)) for end in others]
            return sum(each > 0 for each in ahead), min(ahead)

        return with_sides(root, 1 << max(sides, key=faced))

    def _aim(self, link: Link, end: int, goal: End, start: End | None = None) -> None:
        if self._borders:
            for group in self._entered:
                self._raster.holds_goal[group] = 0
            self._entered = list(self._groups_of_goal(link, end))
            for group in self._entered:
                self._raster.holds_goal[group] = 1
        self.router.aim(link.number, start or link.ends[end], goal, link.backwards[end], link.weight)

    def _groups_of_goal(self, link: Link, end: int) -> Iterator[int]:
        """A net passes a border once at most, so a branch stays on its side if the ink is there already."""
        around = self.site.constraints.groups_around
        own = around(link.ends[end].node)
        reached = [around(link.ends[each].node) for each in (0, *(each for each, _ in link.branches))]
        yield from (group for group in own if any(group in groups for groups in reached))
        yield from (group for group in reached[0] if all(group in groups for groups in reached))

    def _show(self, link: Link, number: int, path: Path) -> None:
        """A wire stops a unit short of its node, so that those at a point do not touch."""
        start, root, is_trunk, items = link.ends[number], link.ends[0], not link.items, []
        dots = [
            _towards(path[0], path[1]),
            *path[1:-1],
            _towards(path[-1], path[-2]) if is_trunk else path[-1],
        ]
        for index, ends in enumerate(pairwise(dots)):
            items.append(item := self.board.add(*box_between(*ends), WIRE, link.number))
            if len(link.ends) == 2:
                self.board.tag(item, start.node, root.node, start.port, root.port)
            else:
                # Further on, the ink of a net carries edges that have neither of these ends.
                one = (start.node, start.port) if index == 0 else (-1, -1)
                other = (root.node, root.port) if is_trunk and index == len(dots) - 2 else (-1, -1)
                self.board.tag(item, one[0], other[0], one[1], other[1])
        link.items.append(items)


def _ways_out(start: End, goal: End) -> Iterator[End]:
    """A loop that may leave by any side can bar its own way back. Then each side is tried alone."""
    yield start
    if start.node == goal.node:
        yield from (with_sides(start, 1 << side) for side in range(4) if start.sides >> side & 1)


def _towards(dot: Dot, other: Dot) -> Dot:
    (x, y), (far_x, far_y) = dot, other
    return x + (far_x > x) - (far_x < x), y + (far_y > y) - (far_y < y)


def _nearest(branches: list[Branch], dot: Dot) -> Dot:
    x, y = dot
    paths = (path for _, path in (branches[0], *branches[1:][-_BRANCHES_TO_AIM_AT:]))
    boxes = (box_between(*ends) for path in paths for ends in pairwise(path))
    dots = ((max(left, min(x, right)), max(bottom, min(y, top))) for left, bottom, right, top in boxes)
    return min(dots, key=lambda near: abs(near[0] - x) + abs(near[1] - y))
