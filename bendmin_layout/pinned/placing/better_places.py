"""Tries other places for some free nodes, at the price of their true routes."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import islice

from ...model.clock import Clock
from ..boxes import box_around, centre_of, grown
from ..rerouting import route_all
from ..router.board import WIRE
from ..router.raster import BARRED
from ..router.search import Path
from ..wires import BEND, CAREFUL, Wires
from .candidates import Candidates

# In bends, for each wire that would have to go round the node.
_ON_A_WIRE = 14
_TRIALS = 32
# In the router's units.
_WORK = 10_000_000


def move_to_better_places(
    wires: Wires, candidates: Candidates, nodes: list[int], earlier: Mapping[int, Path], clock: Clock
) -> None:
    # The other edges run as if these nodes were not there, so that it shows where one is in their way.
    for node in nodes:
        wires.hide_node(node)
    theirs = {link: None for node in nodes for link in wires.links_at[node]}
    route_all(wires, [link for link in wires.links if link not in theirs], earlier, clock)
    for node in nodes:
        wires.move_node(node, wires.site.boxes[node])
    for link in theirs:
        wires.route(link, CAREFUL)
    limit = wires.router.work + _WORK
    for node in nodes * min(2, len(nodes)):
        if wires.router.work > limit or clock.expired():
            return
        if node not in wires.site.constraints.bars:
            _try_places(wires, candidates, node)


def _try_places(wires: Wires, candidates: Candidates, node: int) -> None:
    site, links, old = wires.site, wires.links_at[node], wires.site.boxes[node]
    home = site.constraints.home.get(node)
    others = (box_around(dot, candidates.halves[node]) for dot in candidates.of(node))
    boxes = [old, *islice((box for box in others if box != old and site.fits(box, home, node)), _TRIALS)]
    least, best, kept = BARRED, old, [wires.lift(link) for link in links]
    for box in boxes:
        wires.move_node(node, box)
        things = wires.board.meeting(*grown(box, site.gap - 2))
        covered = len({owner for kind, owner in things if kind == WIRE})
        price = int(BEND * (candidates.price(node, centre_of(box)) + _ON_A_WIRE * covered))
        for link in links:
            price += wires.route(link, CAREFUL, limit=least - price) if price < least else BARRED
        branches = [wires.lift(link) for link in links]
        if price < least:
            least, best, kept = price, box, branches
    wires.move_node(node, best)
    site.put(node, best)
    for link, each in zip(links, kept, strict=True):
        wires.lay(link, each)
