"""The sizes that are ours to choose: those of bars, and of nodes that a point cannot serve."""

from __future__ import annotations

from collections.abc import Mapping

from ..model.plane import heading_of
from .boxes import Box, Dot, box_around, centre_of, half_of
from .links import end_keys, sides_of_point
from .router.search import Path
from .site import Site
from .wires import Wires

# Where we choose a box, its tracks are this many to the spacing.
_TRACKS_PER_GAP = 4


def choose_halves(site: Site, earlier: Mapping[int, Path]) -> list[Dot]:
    """Half the size of each node. The fixed ones get it at once, as far as their neighbours allow."""
    if site.request.node_sizes is not None:
        return [site.given_half(node) for node in range(len(site.darts_at))]
    keys, unit, halves = end_keys(site), site.typical_distance() // (2 * _TRACKS_PER_GAP), []
    for node, darts in enumerate(site.darts_at):
        ends = list({keys[dart]: dart for dart in darts}.values())
        is_point = node not in site.constraints.bars and sides_of_point(site, ends) is not None
        side = 0 if is_point else unit * max(2, (len(ends) + 7) // 4)
        half = side, side
        if node in site.boxes:
            half = _grow_point(site, node, _half_as_before(site, node, earlier) or half)
        halves.append(half)
    return halves


def _half_as_before(site: Site, node: int, earlier: Mapping[int, Path]) -> Dot | None:
    """That of the box on which the earlier routes end."""
    centre, sides, tracks = centre_of(site.boxes[node]), [0, 0], [0, 0]
    for dart in site.darts_at[node]:
        if route := earlier.get(dart >> 1):
            end, after = route[:-3:-1] if dart & 1 else route[:2]
            axis = heading_of(end, after) & 1
            sides[axis] = max(sides[axis], abs(end[axis] - centre[axis]))
            tracks[1 - axis] = max(tracks[1 - axis], abs(end[1 - axis] - centre[1 - axis]) * 4 // 3)
    if max(sides) < site.gap >> 10:
        return None
    return sides[0] or tracks[0] or sides[1], sides[1] or tracks[1] or sides[0]


def _grow_point(site: Site, node: int, half: Dot) -> Dot:
    """It leaves as much free as it takes, so that a neighbour can grow too."""
    centre, home = centre_of(site.boxes[node]), site.constraints.home.get(node)
    while min(half) > 0:
        box = box_around(centre, half)
        if site.fits(box, home, node, min(1, 2 * max(half) / site.node_gap)):
            site.put(node, box)
            return half
        half = half[0] * 3 // 4, half[1] * 3 // 4
    return 0, 0


def grow_bars(site: Site, halves: list[Dot]) -> None:
    """Each reaches for the neighbours on its flanks, if there is room. A fixed one keeps its centre."""
    for node in sorted(site.constraints.bars):
        home, overhang = site.constraints.home.get(node), site.gap >> 1
        axis, places = _across_from(site, node, halves[node])
        for side in (axis, axis + 2):
            for place in sorted(places, reverse=side > 1):
                box = _reaching(site, node, side, place + (overhang if side > 1 else -overhang))
                if box == site.boxes[node] or site.fits(box, home, node):
                    site.put(node, box)
                    break


def _across_from(site: Site, node: int, half: Dot) -> tuple[int, set[int]]:
    """The axis along which a bar grows, and the places on it where an edge could meet it straight."""
    box, places = site.boxes[node], (set[int](), set[int]())
    for dart in site.darts_at[node]:
        other, cell = site.boxes[site.tail[dart ^ 1]], site.constraints.cell(dart ^ 1) or (0, 0, 0, 0)
        for axis in (0, 1):
            if other[3 - axis] < box[1 - axis] or box[3 - axis] < other[1 - axis]:
                places[axis].add(centre_of(other)[axis] + site.scale.units((cell[axis] + cell[axis + 2]) / 2))
    now = half_of(box)
    if half[0] != half[1] or now[0] != now[1]:
        axis = int(half[1] > half[0] if half[0] != half[1] else now[1] > now[0])
    else:
        axis = int(len(places[1]) > len(places[0]))
    return axis, places[axis]


def _reaching(site: Site, node: int, side: int, place: int) -> Box:
    box = list(site.boxes[node])
    more = max(0, place - box[side] if side > 1 else box[side] - place)
    more += more & 1
    for each in (side, side ^ 2) if node in site.constraints.fixed else (side,):
        box[each] += more if each > 1 else -more
    return box[0], box[1], box[2], box[3]


def trim_bars(wires: Wires, halves: list[Dot]) -> None:
    """Each ends just beyond its outermost track."""
    site = wires.site
    for node in sorted(site.constraints.bars):
        old, now = site.boxes[node], half_of(site.boxes[node])
        axis, centre = int(now[1] - halves[node][1] > now[0] - halves[node][0]), centre_of(old)
        half = (now[0], halves[node][1]) if axis else (halves[node][0], now[1])
        stubs = [
            (path, index, heading_of(path[index], path[1 if index == 0 else -2]))
            for link in wires.links_at[node]
            for number, (end, path) in enumerate(link.branches)
            for index, each in ((0, end), (-1, 0))[: 1 if number else 2]
            if link.ends[each].node == node
        ]
        tracks = [path[index][axis] for path, index, side in stubs if side & 1 != axis] or [centre[axis]]
        middle = centre[axis] if node in site.constraints.fixed else (min(tracks) + max(tracks)) >> 1
        reach = max(half[axis], max(abs(track - middle) for track in tracks) + (site.gap >> 1) + 1)
        reach = min(reach, half_of(old)[axis])
        middle = max(old[axis] + reach, min(middle, old[axis + 2] - reach))
        box = (
            box_around((centre[0], middle), (half[0], reach))
            if axis
            else box_around((middle, centre[1]), (reach, half[1]))
        )
        for path, index, side in stubs:
            path[index] = (path[index][0], box[side ^ 2]) if side & 1 else (box[side ^ 2], path[index][1])
        wires.move_node(node, box)
        for link in wires.links_at[node]:
            wires.lay(link, wires.lift(link))
