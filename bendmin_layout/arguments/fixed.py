"""The argument `fixed`, and whether a drawing can keep these places."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from heapq import heappop, heappush
from math import sqrt
from typing import Any, TypeAlias

from ..model.constraints import Constraints
from ..model.plane import Point, Rectangle, Size, around, hull
from .lookup import Lookup
from .sizes import WIDEST_RATIO, check_point

Fixed: TypeAlias = "Iterable[Hashable] | None"

# Boxes that were meant to touch may overlap by this share of their size.
_ROUNDING = 1e-9
_SAMPLE = 24


def read_fixed(lookup: Lookup, fixed: Fixed, places: Mapping[Any, Any], spacing: float) -> dict[int, Point]:
    """As in `spring_layout`, a node that has a place but has left the graph is passed over."""
    if fixed is None:
        return {}
    if isinstance(fixed, str) or not isinstance(fixed, Iterable):
        raise TypeError(f"fixed must be a collection of nodes, not {fixed!r}")
    found = {}
    for node in fixed:
        if not isinstance(node, Hashable) or node not in places:
            lookup.node("fixed", node)
            raise ValueError(f"node {node!r} is fixed, but pos has no position for it")
        if node in lookup.numbers:
            found[lookup.numbers[node]] = place = check_point(f"pos of node {node!r}", places[node])
            if max(map(abs, place)) > WIDEST_RATIO * spacing:
                raise ValueError(
                    f"node {node!r} is fixed more than {WIDEST_RATIO:g} times the spacing from the origin"
                )
    return dict(sorted(found.items()))


def natural_spacing(places: Sequence[Point], node_count: int) -> float:
    """For a caller who cannot name a spacing: that of the fixed places, or less if many are to join them."""
    sample = places[:: 1 + len(places) // _SAMPLE]
    nearest = [
        min((max(abs(x - a), abs(y - b)) for a, b in places if (a, b) != (x, y)), default=1)
        for x, y in sample
    ]
    spacing = sorted(nearest)[(len(nearest) - 1) // 2]
    return spacing if 2 * len(places) > node_count else min(1, spacing * sqrt(len(places) / node_count))


def check_places(names: Sequence[Hashable], constraints: Constraints, sizes: Sequence[Size] | None) -> None:
    """In each cluster, and outside all, the fixed nodes and the hulls of the clusters have to be apart."""
    groups = constraints.groups
    inside: dict[int | None, list[tuple[Rectangle, int]]] = {}
    for node, place in constraints.fixed.items():
        width, height = (0, 0) if sizes is None else sizes[node]
        box = around(place, (width * (1 - _ROUNDING), height * (1 - _ROUNDING)))
        inside.setdefault(constraints.home.get(node), []).append((box, node))

    def describe(thing: int) -> str:
        if thing >= 0:
            return f"the fixed node {names[thing]!r}"
        held = [names[node] for node in constraints.fixed if ~thing in constraints.groups_around(node)]
        return f"the box of cluster {groups[~thing].name!r} around its fixed nodes {held!r:.200}"

    for group in (*reversed(range(len(groups))), None):
        things = inside.get(group, [])
        for one, other in _meeting(things):
            if min(one, other) >= 0:
                raise ValueError(f"the fixed nodes {names[one]!r} and {names[other]!r} overlap")
            raise ValueError(f"{describe(one)} would overlap {describe(other)}")
        if things and group is not None:
            box = hull([box for box, _ in things], 2 * _ROUNDING * max(_extent(box) for box, _ in things))
            inside.setdefault(groups[group].parent, []).append((box, ~group))


def _extent(box: Rectangle) -> float:
    return max(box[2] - box[0], box[3] - box[1])


def _meeting(things: list[tuple[Rectangle, int]]) -> Iterator[tuple[int, int]]:
    """A sweep from left to right. Only its first pair counts: it relies on the boxes before being apart."""
    across: list[tuple[float, float, int]] = []
    leaving: list[tuple[float, tuple[float, float, int]]] = []
    for (left, bottom, right, top), thing in sorted(things):
        while leaving and leaving[0][0] < left:
            del across[bisect_left(across, heappop(leaving)[1])]
        at = bisect_left(across, entry := (bottom, top, thing))
        for low, high, other in across[max(0, at - 1) : at + 1]:
            if low <= top and bottom <= high:
                yield min(other, thing), max(other, thing)
        across.insert(at, entry)
        heappush(leaving, (right, entry))
