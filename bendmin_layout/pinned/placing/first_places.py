"""A place with room for each free node: the one that it wishes for, or else the likeliest."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from ..boxes import Box, Dot, box_around, centre_of, half_of, moved
from ..rings import rings
from ..site import Site
from .candidates import Candidates
from .guide import Guide

# The shares of the spacing to settle for, where a cluster is hemmed in.
_SHARES = 1, 1 / 2, 1 / 8, 1 / 64
_NEAR_PLACES, _FAR_PLACES = 600, 3000


def place_all(site: Site, candidates: Candidates, guide: Guide | None) -> list[int]:
    """Returns the nodes that may find a better place. A cluster with no fixed node moves as a block."""
    anchored, blocks, things = set(site.hulls), dict[int, list[int]](), []
    for node in _outwards(site):
        around = site.constraints.groups_around(node)
        depth = sum(group in anchored for group in around)
        block = around[depth] if depth < len(around) else None
        if block not in blocks:
            things.append((depth, node, block))
        if block is not None:
            blocks.setdefault(block, []).append(node)
    unsettled = []
    # The deepest clusters come first, before anything hems them in.
    for _, node, block in sorted(things, key=lambda thing: -thing[0]):
        if block is None:
            if not _place_node(site, candidates, node) or guide is None or node in guide.misfits:
                unsettled.append(node)
        else:
            assert guide is not None
            _place_block(site, candidates, guide, block, blocks[block])
    return unsettled


def _outwards(site: Site) -> list[int]:
    """The free nodes, breadth first from the fixed ones."""
    order, seen, count = list(site.boxes), set(site.boxes), len(site.darts_at)
    rest = iter(range(count))
    for index in range(count):
        if index == len(order):
            order.append(next(node for node in rest if node not in seen))
            seen.add(order[-1])
        for dart in site.darts_at[order[index]]:
            if (other := site.tail[dart ^ 1]) not in seen:
                seen.add(other)
                order.append(other)
    return order[len(site.boxes) :]


def _place_node(site: Site, candidates: Candidates, node: int) -> bool:
    """Whether it got its wish."""
    half, home, wish = candidates.halves[node], site.constraints.home.get(node), candidates.wishes.get(node)
    if wish and not candidates.disorder(node, wish) and site.fits(box_around(wish, half), home):
        site.put(node, box_around(wish, half))
        return True
    site.put(node, _first_fit(site, candidates, node, box_around((0, 0), half), home, candidates.of(node)))
    return False


def _place_block(site: Site, candidates: Candidates, guide: Guide, group: int, nodes: list[int]) -> None:
    first = nodes[0]
    frame = guide.frame(group, first)
    placed = _first_fit(
        site, candidates, first, frame, site.constraints.groups[group].parent, [guide.places[first]]
    )
    for node in nodes:
        box = box_around(guide.offset(node, first), candidates.halves[node])
        site.put(node, moved(box, (placed[0] - frame[0], placed[1] - frame[1])))


def _first_fit(
    site: Site, candidates: Candidates, node: int, shape: Box, home: int | None, near: list[Dot]
) -> Box:
    """`shape` lies around the origin, which is to go to one of the near places, or as close as it can."""

    def places(step: Dot) -> Iterator[Dot]:
        least = candidates.disorder(node, near[0])
        yield from (dot for dot in near if candidates.disorder(node, dot) <= least)
        around = islice(rings(near[0], step), _NEAR_PLACES)
        yield from (dot for dot in around if candidates.disorder(node, dot) <= least)
        yield from near
        yield from islice(rings(near[0], step), None if home is None else _FAR_PLACES)
        if home is not None:
            yield from islice(rings(centre_of(site.hulls[home]), step), _NEAR_PLACES)

    for share in _SHARES:
        width, height = (max(4, int(share * (half + site.node_gap // 2))) for half in half_of(shape))
        for dot in places((width, height)):
            if site.fits(moved(shape, dot), home, share=share):
                return moved(shape, dot)
    assert home is not None
    raise ValueError(
        f"the fixed nodes leave no room for node {site.request.node_names[node]!r} "
        f"in the box of cluster {site.constraints.groups[home].name!r}"
    )
