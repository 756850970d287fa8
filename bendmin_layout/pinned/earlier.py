"""What an earlier drawing has at these places. It stays, as far as it still keeps the rules."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from ..model.plane import heading_of
from .boxes import Box, box_between, distance
from .links import Branch, Link
from .router.board import End
from .router.search import Path
from .site import Site

# Rounding may have moved the end of a route by so many units.
_ROUNDING = 4


class Earlier(NamedTuple):
    routes: dict[int, Path]
    frames: dict[int, Box]


def from_sketch(site: Site) -> Earlier:
    sketch, remember = site.constraints.sketch, site.scale.remember
    if sketch is None:
        return Earlier({}, {})
    frames = ((group, sketch.frames.get(about.name)) for group, about in enumerate(site.constraints.groups))
    return Earlier(
        {edge: [*map(remember, route)] for edge, route in sketch.routes.items()},
        {group: (*remember(frame[:2]), *remember(frame[2:])) for group, frame in frames if frame},
    )


def as_branches(link: Link, routes: Mapping[int, Path]) -> list[Branch]:
    """The earlier routes of its edges, from its first end outwards. It is empty if they make no tree."""
    towards: dict[int, list[tuple[int, Path]]] = {}
    for edge, (tail, head) in link.edges.items():
        if edge not in routes or not (route := _fitted(routes[edge], link.ends[tail], link.ends[head])):
            return []
        towards.setdefault(head, []).append((tail, route))
        towards.setdefault(tail, []).append((head, route[::-1]))
    branches, ink, reached = list[Branch](), list[Box](), [0]
    for goal in reached:
        for end, route in towards[goal]:
            if end not in reached:
                path = _up_to(ink, route)
                if len(path) < 2:
                    return []
                reached.append(end)
                branches.append((end, path))
                ink += (box_between(*ends) for ends in pairwise(path))
    return branches


def _up_to(ink: list[Box], route: Path) -> Path:
    for index, (start, stop) in enumerate(pairwise(route)):
        met = [box for box in ink if distance(box, box_between(start, stop)) <= 0]
        if dots := [(max(a, min(start[0], c)), max(b, min(start[1], d))) for a, b, c, d in met]:
            join = min(dots) if start < stop else max(dots)
            return route[: index + 1] + [join] * (join != start)
    return route


def _fitted(route: Path, start: End, stop: End) -> Path:
    """The route with its ends on these boxes, which may have changed. It is empty if that would bend it."""
    if any((a[0] == b[0]) == (a[1] == b[1]) for a, b in pairwise(route)):
        return []
    path = _meeting(stop, _meeting(start, route)[::-1])[::-1]
    for (a, b), before in zip(pairwise(path), pairwise(route), strict=True):
        if (a[0] == b[0]) == (a[1] == b[1]) or heading_of(a, b) != heading_of(*before):
            return []
    return path


def _meeting(end: End, path: Path) -> Path:
    side = heading_of(path[0], path[1])
    across = ~side & 1
    track = max(end.low(across), min(path[0][across], end.high(across)))
    if abs(track - path[0][across]) > _ROUNDING:
        track = path[0][across]
    alongs = end.side(side), path[1][side & 1]
    return [*((track, along) if side & 1 else (along, track) for along in alongs), *path[2:]]
