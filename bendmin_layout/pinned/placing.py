"""Places for the nodes that are not fixed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import chain, islice, pairwise, permutations

from ..model.clock import Clock
from .boxes import Box, Dot, box_around, centre_of, grown, half_of, hull_of, moved
from .guide import Guide
from .rerouting import route_all
from .rings import rings
from .router.board import WIRE
from .router.raster import BARRED
from .router.search import Path
from .site import Site
from .wires import BEND, CAREFUL, Wires

# In bends.
_AGAINST_THE_FLOW, _OFF_ITS_LEVEL, _ON_A_WIRE, _STEP, _STEP_FROM_WISH = 30, 20, 6, 1 / 6, 1 / 3
# The shares of the spacing to settle for, where a cluster is hemmed in.
_SHARES = 1, 1 / 2, 1 / 8, 1 / 64
_MOST_NEIGHBOURS, _NEAR_PLACES, _FAR_PLACES, _TRIALS = 5, 80, 6000, 32
_WORK = 20_000_000


class Placer:
    def __init__(self, site: Site, halves: list[Dot], guide: Guide | None) -> None:
        self._site, self._guide, constraints = site, guide, site.constraints
        self._free = [node for node in range(len(halves)) if node not in constraints.fixed]
        self._halves = list(halves)
        self._step = site.typical_size() + site.node_gap
        sketched = constraints.sketch.places if constraints.sketch and not guide else {}
        self._wishes = {node: site.scale.remember(sketched[node]) for node in self._free if node in sketched}
        self._unsettled = dict.fromkeys(sorted(guide.misfits) if guide else self._free)
        for node in self._free if guide else ():
            assert guide
            self._wishes[node] = guide.places[node]
            if site.request.node_sizes is None and node not in constraints.bars and any(guide.halves[node]):
                self._halves[node] = halves[node] = guide.halves[node]
        self._orders: dict[int, list[tuple[int, int]]] = {}
        """For each node, others and how many steps it has to lie beyond them. With 0 they stand level."""
        if flow := constraints.flow:
            edges = (
                (site.tail[2 * edge], site.tail[2 * edge + 1], steps) for edge, steps in flow.steps.items()
            )
            level = [
                (a, b, 0)
                for nodes in flow.levels
                for a, b in pairwise(sorted(nodes, key=lambda node: node not in constraints.fixed))
            ]
            others = [node for node in range(len(halves)) if not guide or node in constraints.fixed]
            ends = [(a, b, 1) for a in flow.first[:1] for b in others if b not in flow.first]
            ends += [(a, b, 1) for b in flow.last[:1] for a in others if a not in flow.last]
            for a, b, steps in (
                *(each for each in edges if each[2]),
                *level,
                *ends,
                *((a, b, 1) for a, b in flow.before),
            ):
                if a != b:
                    self._orders.setdefault(b, []).append((a, steps))
                    self._orders.setdefault(a, []).append((b, -steps))

    def place_all(self) -> None:
        """The deepest clusters first, before anything hems them in. One with no fixed node is a block."""
        site, anchored = self._site, set(self._site.hulls)
        blocks: dict[int, list[int]] = {}
        things = []
        for node in self._outwards():
            around = site.constraints.groups_around(node)
            depth = sum(group in anchored for group in around)
            block = around[depth] if depth < len(around) else None
            if block not in blocks:
                things.append((depth, node, block))
            if block is not None:
                blocks.setdefault(block, []).append(node)
        things.sort(key=lambda thing: -thing[0])
        for _, node, block in things:
            if block is None:
                self._place_node(node)
            else:
                self._place_block(block, blocks[block])

    def improve(self, wires: Wires, earlier: Mapping[int, Path], clock: Clock) -> None:
        """Try other places for the nodes that the guide did not settle, at the price of their true routes."""
        # The other edges run as if these nodes were not there, so that it shows where one is in their way.
        for node in self._unsettled:
            wires.hide_node(node)
        others = [link for link in wires.links if not any(end.node in self._unsettled for end in link.ends)]
        route_all(wires, others, earlier)
        for node in self._unsettled:
            wires.move_node(node, self._site.boxes[node])
        for link in wires.links:
            if not link.branches:
                wires.route(link, CAREFUL)
        limit = wires.router.work + _WORK
        for node in [*self._unsettled] * min(2, len(self._unsettled)):
            if node not in self._site.constraints.bars:
                if wires.router.work > limit or clock.expired():
                    return
                self._try_places(wires, node)

    @property
    def has_doubts(self) -> bool:
        return bool(self._unsettled)

    def _outwards(self) -> list[int]:
        """The free nodes, breadth first from the fixed ones."""
        site, order = self._site, list(self._site.boxes)
        seen, rest = set(order), iter(self._free)
        for index in range(len(self._halves)):
            if index == len(order):
                order.append(next(node for node in rest if node not in seen))
                seen.add(order[-1])
            for dart in site.darts_at[order[index]]:
                if (other := site.tail[dart ^ 1]) not in seen:
                    seen.add(other)
                    order.append(other)
        return order[len(site.boxes) :]

    def _place_node(self, node: int) -> None:
        site, half, home = self._site, self._halves[node], self._site.constraints.home.get(node)
        wish = self._wishes.get(node)
        if wish and not self._disorder(node, wish) and site.fits(box_around(wish, half), home):
            site.put(node, box_around(wish, half))
            return
        self._unsettled[node] = None
        near = self._candidates(node)
        box = self._first_fit(box_around((0, 0), half), home, near, node)
        site.put(node, box)

    def _place_block(self, group: int, nodes: list[int]) -> None:
        site, guide, first = self._site, self._guide, nodes[0]
        assert guide
        x, y = guide.places[first]
        frame = moved(guide.frame(group, first), (-x, -y))
        left, bottom, _, _ = self._first_fit(frame, site.constraints.groups[group].parent, [(x, y)], first)
        for node in nodes:
            box = box_around(guide.offset(node, first), self._halves[node])
            site.put(node, moved(box, (left - frame[0], bottom - frame[1])))

    def _first_fit(self, shape: Box, home: int | None, near: list[Dot], node: int) -> Box:
        """The shape at one of the near places, or else as close to the first as there is room."""
        site = self._site
        for share in _SHARES:
            width, height = (max(4, int(share * (half + site.node_gap // 2))) for half in half_of(shape))
            inside = rings(centre_of(site.hulls[home]), (width, height)) if home is not None else ()
            around = rings(near[0], (width, height))
            ahead = (
                dot for dot in islice(rings(near[0], (width, height)), 600) if not self._disorder(node, dot)
            )
            good = [dot for dot in near if self._disorder(node, dot) <= self._disorder(node, near[0])]
            for dot in chain(
                good,
                ahead,
                near,
                islice(around, _FAR_PLACES if home is not None else None),
                islice(inside, 600),
            ):
                if site.fits(moved(shape, dot), home, share=share):
                    return moved(shape, dot)
        assert home is not None
        raise ValueError(
            f"the fixed nodes leave no room for node {site.request.node_names[node]!r} "
            f"in the box of cluster {site.constraints.groups[home].name!r}"
        )

    def _try_places(self, wires: Wires, node: int) -> None:
        site, links, old = self._site, wires.links_at[node], self._site.boxes[node]
        home, half = site.constraints.home.get(node), self._halves[node]
        others = (box_around(dot, half) for dot in self._candidates(node))
        boxes = [old, *islice((box for box in others if box != old and site.fits(box, home, node)), _TRIALS)]
        least, best, kept = float(BARRED), old, [wires.lift(link) for link in links]
        for box in boxes:
            wires.move_node(node, box)
            covered = {
                owner for kind, owner in wires.board.meeting(*grown(box, site.gap - 2)) if kind == WIRE
            }
            price = BEND * (self._apart_from_edges(node, centre_of(box)) + _ON_A_WIRE * len(covered))
            for link in links:
                price += wires.route(link, CAREFUL, limit=int(least - price)) if price < least else BARRED
            branches = [wires.lift(link) for link in links]
            if price < least:
                least, best, kept = price - 1, box, branches
        wires.move_node(node, best)
        site.put(node, best)
        for link, each in zip(links, kept, strict=True):
            wires.lay(link, each)

    def _candidates(self, node: int) -> list[Dot]:
        """In line with a neighbour or with two, and around the wish. The likeliest come first."""
        site, half = self._site, self._halves[node]
        darts = [
            dart
            for dart in site.darts_at[node]
            if site.tail[dart ^ 1] in site.boxes and site.tail[dart ^ 1] != node
        ]
        lines = [self._in_line(dart) for dart in darts[:_MOST_NEIGHBOURS]]
        dots = [(a[0], b[1]) for a, b in permutations(lines, 2)]
        for dart, line in zip(darts, lines, strict=False):
            dots += self._beside(dart, line, half)
        home = site.constraints.home.get(node)
        middle = self._wishes.get(node) or centre_of(
            hull_of(
                [(*dot, *dot) for dot in lines]
                or ([site.hulls[home]] if home in site.hulls else site.boxes.values())
            )
        )
        origin = lines[0] if lines and node not in self._wishes else middle
        dots += islice(
            rings(origin, (2 * half[0] + site.node_gap, 2 * half[1] + site.node_gap)), _NEAR_PLACES
        )
        dots.append(middle)
        if flow := site.constraints.flow:
            level = [
                centre_of(site.boxes[other])
                for other, steps in self._orders.get(node, ())
                if not steps and other in site.boxes
            ]
            dots += [(x, at[1]) if flow.heading & 1 else (at[0], y) for at in level[:1] for x, y in dots]

        def estimate(dot: Dot) -> float:
            length = sum(abs(dot[0] - x) + abs(dot[1] - y) for x, y in lines or [middle])
            bends = sum(dot[0] != x and dot[1] != y for x, y in lines)
            return bends + _STEP * length / self._step + self._apart_from_edges(node, dot)

        return sorted(dict.fromkeys(dots), key=estimate)

    def _in_line(self, dart: int) -> Dot:
        """A node on a line through this point can have this edge straight."""
        site = self._site
        x, y = centre_of(site.boxes[site.tail[dart ^ 1]])
        for each, sign in ((dart ^ 1, 1), (dart, -1)):
            if cell := site.constraints.cell(each):
                x += sign * site.scale.units((cell[0] + cell[2]) / 2)
                y += sign * site.scale.units((cell[1] + cell[3]) / 2)
        return x, y

    def _beside(self, dart: int, line: Dot, half: Dot) -> Iterator[Dot]:
        site, box = self._site, self._site.boxes[self._site.tail[dart ^ 1]]
        spots = ("edge", dart >> 1), ("end", dart), ("end", dart ^ 1)
        labels = [
            label.size for spot, label in ((spot, site.request.labels.get(spot)) for spot in spots) if label
        ]  # type: ignore[arg-type]
        for side in (2, 1, 0, 3):
            axis, way = side & 1, 1 if side > 1 else -1
            free = max(site.node_gap, sum(site.scale.units(size[axis]) + site.gap for size in labels))
            if (flow := site.constraints.flow) and flow.heading & 1 == axis:
                free = max(free, site.scale.units(flow.gap))
            for rank in range(3):
                at = box[side] + way * (free + half[axis] + rank * (2 * half[axis] + site.node_gap))
                yield (line[0], at) if axis else (at, line[1])

    def _apart_from_edges(self, node: int, dot: Dot) -> float:
        """The price of a place, in bends, without that of the routes."""
        wish = self._wishes.get(node, dot)
        return (
            self._disorder(node, dot)
            + _STEP_FROM_WISH * (abs(dot[0] - wish[0]) + abs(dot[1] - wish[1])) / self._step
        )

    def _disorder(self, node: int, dot: Dot) -> float:
        site, flow, price = self._site, self._site.constraints.flow, 0.0
        if flow is None:
            return price
        axis, gap = flow.heading & 1, site.scale.units(flow.gap)
        for other, steps in self._orders.get(node, ()):
            if box := site.boxes.get(other):
                ahead = (1 - (flow.heading & 2)) * (dot[axis] - centre_of(box)[axis])
                least = max(site.gap, self._halves[node][axis] + half_of(box)[axis] + gap) - 4
                if not steps:
                    price += _OFF_ITS_LEVEL * (ahead != 0)
                elif (ahead if steps > 0 else -ahead) < least and not self._gives_way(node, other, steps):
                    price += _AGAINST_THE_FLOW
        return price

    def _gives_way(self, node: int, other: int, steps: int) -> bool:
        """Whether the guide has turned this order round, as it has to in a cycle."""
        flow = self._site.constraints.flow
        assert flow
        return bool(
            self._guide
            and (1 - (flow.heading & 2)) * steps * self._guide.offset(node, other)[flow.heading & 1] <= 0
        )
