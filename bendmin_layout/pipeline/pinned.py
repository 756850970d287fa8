"""A graph with fixed nodes: places for the others, then routes in real coordinates."""

from __future__ import annotations

from dataclasses import replace
from random import Random

from ..model.clock import Clock
from ..model.coordinates import Coordinates
from ..model.drawn_shape import DrawnShape
from ..model.graph import IndexedGraph
from ..model.request import Request
from ..model.terms import Terms
from ..pinned.boxes import Dot
from ..pinned.earlier import Earlier, from_sketch
from ..pinned.frames import Frames
from ..pinned.labels import place_labels
from ..pinned.picture import Picture
from ..pinned.placing.better_places import move_to_better_places
from ..pinned.placing.candidates import Candidates
from ..pinned.placing.first_places import place_all
from ..pinned.placing.guide import Guide, needs_guide
from ..pinned.rerouting import improve, route_all
from ..pinned.site import Site
from ..pinned.sizing import choose_halves, grow_bars, trim_bars
from ..pinned.spreading import spread
from ..pinned.tangle import refuse_tangle
from ..pinned.wires import BEND, Wires
from . import constrained

_TIME_FOR_GUIDE, _TIME_FOR_PLACES = 0.6, 0.5
_EXHAUSTIVE = 10


def lay_out(graph: IndexedGraph, request: Request, terms: Terms) -> tuple[DrawnShape, Coordinates]:
    bound = max(constrained.lower_bound(graph, request), _edges_out_of_line(graph, request))
    if not terms.allow(bound):
        from ..model.errors import TooManyBends

        raise TooManyBends(terms.max_bends or 0, bound)
    refuse_tangle(graph.tail, request.constraints)
    picture = _draw(graph, request, terms, saves_bends=False)
    terms.report(picture.ink.bends, bound)
    if not terms.allow(picture.ink.bends) and not terms.clock.expired():
        thrifty = _draw(graph, request, terms, saves_bends=True)
        if thrifty.ink.bends < picture.ink.bends:
            picture = thrifty
            terms.report(picture.ink.bends, bound)
    return picture.shape(graph, bound), picture


def refit(graph: IndexedGraph, request: Request) -> tuple[DrawnShape, Coordinates]:
    """Between fixed nodes, other sizes need other routes."""
    return lay_out(graph, request, Terms(None, Clock(None), Random(0), None))


def _draw(graph: IndexedGraph, request: Request, terms: Terms, saves_bends: bool) -> Picture:
    site, effort = Site(graph.tail, request), _EXHAUSTIVE if terms.exhaustive else 1
    earlier = from_sketch(site)
    halves = choose_halves(site, earlier.routes)
    if len(site.boxes) < len(graph.nodes):
        earlier = _place_free_nodes(graph, site, halves, earlier, terms)
    grow_bars(site, halves)
    site.narrow_gap()

    frames, wires = Frames(site, earlier), Wires(site, terms.rng)
    wires.set_frames(frames.boxes)
    wires.reserve_ports()
    if saves_bends:
        wires.prices.crossing = BEND // 50
    route_all(wires, wires.links, {} if saves_bends else earlier.routes, terms.clock)
    improve(wires, terms.clock, effort)
    trim_bars(wires, halves)

    labels = place_labels(wires, frames)
    if frames.boxes:
        frames.close_in(wires, labels.values())
        wires.set_frames(frames.boxes)
        improve(wires, terms.clock, effort / 3)
    elif labels:
        spread(wires, [link for link in wires.links if not (link.is_kept or link.is_locked)])
    return Picture(wires, frames.boxes, labels)


def _place_free_nodes(
    graph: IndexedGraph, site: Site, halves: list[Dot], earlier: Earlier, terms: Terms
) -> Earlier:
    """Returns what may stay, of the earlier drawing or else of the guide."""
    guide = Guide(site, _unpinned(graph, site.request, terms)) if needs_guide(site) else None
    candidates = Candidates(site, guide.halves(halves) if guide else halves, guide)
    unsettled = place_all(site, candidates, guide)
    if unsettled and not terms.clock.expired():
        grow_bars(site, halves)
        clock = terms.clock.share(_TIME_FOR_PLACES)
        move_to_better_places(Wires(site, terms.rng), candidates, unsettled, earlier.routes, clock)
    return earlier if guide is None or unsettled or earlier.routes else guide.remains()


def _unpinned(graph: IndexedGraph, request: Request, terms: Terms) -> Coordinates:
    """A drawing for which the fixed places are only a sketch."""
    request = replace(request, constraints=replace(request.constraints, fixed={}))
    quiet = Terms(None, terms.clock.share(_TIME_FOR_GUIDE), terms.rng, None, terms.exhaustive)
    if request.constraints:
        return constrained.lay_out(graph, request, quiet)[1]
    from . import free

    return free.lay_out(graph, request, quiet)[1]


def _edges_out_of_line(graph: IndexedGraph, request: Request) -> int:
    """An edge needs a bend if no line meets both of its boxes. That holds where these are fixed and given."""
    constraints, sizes = request.constraints, request.node_sizes
    if sizes is None:
        return 0
    places = {node: place for node, place in constraints.fixed.items() if node not in constraints.bars}
    in_nets = {edge for net in constraints.nets for edge in net.edges}
    # The stage counts coordinates as equal that differ by rounding alone.
    slack = 1e-6 * request.edge_spacing + 1e-12 * max(
        (max(map(abs, each)) for each in places.values()), default=0
    )
    return sum(
        all(
            abs(places[u][axis] - places[v][axis]) > (sizes[u][axis] + sizes[v][axis]) / 2 + slack
            for axis in (0, 1)
        )
        for edge, (u, v) in enumerate(zip(graph.tail[::2], graph.tail[1::2], strict=True))
        if u in places and v in places and edge not in in_nets
    )
