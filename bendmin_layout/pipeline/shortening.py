"""Shorter edges for a tangled free drawing, by the search that otherwise serves constraints."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from ..metrics.arrangement import arrange_bundles
from ..metrics.geometry import measure
from ..metrics.read_back import OutsideTheModel, read_back
from ..metrics.trial.comparison import with_lengths
from ..model.constraints import Constraints
from ..model.draft import Draft
from ..model.plane import Point
from ..model.request import Request
from ..model.shape import Shape
from ..model.terms import Terms
from ..model.wiring import Wiring

Routes = Mapping[int, Sequence[Point]]

# A component with crossings has much to gain if its edges are this long on average, in its trial drawing.
# Less will do in a tangle, which has a crossing for every so many edges.
_LONG, _LONG_IN_TANGLE, _EDGES_PER_CROSSING = 6, 4, 8
# In the search's units, of which some 100,000 take a millisecond.
_WORK_PER_EDGE, _MOST_WORK = 120_000, 10_000_000
_TIMES_IF_EXHAUSTIVE = 20
# With more vertices and crossings, that work would not go round.
_MOST_VERTICES = 2000


def shorten(shape: Shape, request: Request, terms: Terms) -> Shape:
    """No component gets more bends or crossings, so a proven minimum stays one."""
    shorter = {}
    for index, draft in enumerate(shape.drafts):
        if work := _work_for(shape.wiring, draft, terms):
            with suppress(OutsideTheModel):
                routes = _search(shape.wiring, draft, request, terms, work)
                if _is_better(shape.wiring, draft, routes, request, terms):
                    shorter[index] = routes
    if not shorter:
        return shape
    wiring = shape.wiring.uncrossed()
    drafts = [
        read_back(wiring, shorter[index]) if index in shorter else _carry_over(shape.wiring, draft, wiring)
        for index, draft in enumerate(shape.drafts)
    ]
    bends = sum(draft.bends(wiring.weight) for draft in drafts)
    if bends < shape.bends:
        terms.report(bends, shape.lower_bound)
    return Shape(wiring, drafts, bends, shape.lower_bound)


def _work_for(wiring: Wiring, draft: Draft, terms: Terms) -> int:
    if len(draft.rotation) > _MOST_VERTICES or not (terms.exhaustive or _crossings(wiring, draft)):
        return 0
    bundles = wiring.bundles_in(draft.rotation)
    # The search leaves loops to a later stage, which free drawings do not have.
    if any(start == end for start, end in map(wiring.ends, bundles)):
        return 0
    length = sum(map(sum, with_lengths(wiring, draft).lengths.values()))
    is_tangle = _EDGES_PER_CROSSING * _crossings(wiring, draft) >= len(bundles)
    if (
        length <= (1 if terms.exhaustive else _LONG_IN_TANGLE if is_tangle else _LONG) * len(bundles)
        or terms.clock.expired()
    ):
        return 0
    return min(_WORK_PER_EDGE * len(bundles), _MOST_WORK) * (_TIMES_IF_EXHAUSTIVE if terms.exhaustive else 1)


def _search(wiring: Wiring, draft: Draft, request: Request, terms: Terms, work: int) -> Routes:
    """It sees the component alone, with an edge for each bundle."""
    from ..routing.shortening import shorten_edges

    start = arrange_bundles(wiring, draft, request.leaning)
    number, bundles = {node: index for index, node in enumerate(start.places)}, list(start.routes)
    start = replace(
        start, places=dict(enumerate(start.places.values())), routes=dict(enumerate(start.routes.values()))
    )
    weights = {
        edge: wiring.weight[bundle] for edge, bundle in enumerate(bundles) if wiring.weight[bundle] > 1
    }
    own_request = Request(
        spacing=request.spacing,
        node_sizes=request.node_sizes and [request.node_sizes[node] for node in number],
        leaning=request.leaning,
        constraints=Constraints(weights=weights),
        aspect_ratio=request.aspect_ratio,
    )
    tail = [number[node] for bundle in bundles for node in wiring.ends(bundle)]
    routes = shorten_edges(tail, len(number), start, own_request, terms, work).routes
    return {bundle: routes[edge] for edge, bundle in enumerate(bundles)}


def _is_better(wiring: Wiring, draft: Draft, routes: Routes, request: Request, terms: Terms) -> bool:
    new_wiring = wiring.uncrossed()
    new = read_back(new_wiring, routes)
    if new.bends(new_wiring.weight) > draft.bends(wiring.weight) or new_wiring.crossings > _crossings(
        wiring, draft
    ):
        return False
    (length, room), (old_length, old_room) = (
        measure(new_wiring, new, request, terms.clock),
        measure(wiring, draft, request, terms.clock),
    )
    return length < old_length and length**2 * room < old_length**2 * old_room


def _crossings(wiring: Wiring, draft: Draft) -> int:
    first = wiring.node_count
    return sum(wiring.crossed[vertex - first] for vertex in draft.rotation if vertex >= first)


def _carry_over(old: Wiring, draft: Draft, wiring: Wiring) -> Draft:
    """The same shape, with its crossings and the pieces between them added to another wiring."""
    bundle_of = {dart >> 1: bundle for bundle in old.bundles_in(draft.rotation) for dart in old.path(bundle)}
    vertices = {
        vertex: vertex
        if vertex < old.node_count
        else wiring.add_crossing(*(bundle_of[dart >> 1] for dart in ring[:2]))
        for vertex, ring in draft.rotation.items()
    }
    edges = {
        edge: bundle if edge == bundle else wiring.cut(bundle, vertices[old.tail[2 * edge]])
        for edge, bundle in bundle_of.items()
    }
    darts = {2 * edge + end: 2 * new + end for edge, new in edges.items() for end in (0, 1)}
    return Draft(
        {vertices[vertex]: [darts[dart] for dart in ring] for vertex, ring in draft.rotation.items()},
        None if draft.outer is None else darts[draft.outer],
        {darts[dart]: angle for dart, angle in draft.angles.items()},
        {edges[edge]: turns for edge, turns in draft.turns.items()},
        {darts[dart]: turn for dart, turn in draft.forks.items()},
        {edges[edge]: lengths for edge, lengths in draft.lengths.items()},
    )
