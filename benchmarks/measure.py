"""The quality of a drawing, from its coordinates alone. No tool's own count is trusted."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from .ink import Point, Segment, count_corners, strokes

Size = tuple[float, float]
Frame = tuple[float, float, float, float]
Edge = tuple[int, ...]  # its two nodes, and in a diagram its key
Route = Sequence[Point]
Array = NDArray[np.float64]

# Graphviz rounds coordinates to two decimals.
TOLERANCE = 0.02


@dataclass(frozen=True)
class Picture:
    """A tool's result: boxes, and a polyline from u to v for each edge (u, v).

    A route may start at its node's centre, on its border or anywhere between.
    """

    centres: Sequence[Point]
    routes: Mapping[Edge, Route]
    node_size: float | Sequence[Size]  # the side of all, or the size of each
    lower_bound: int | None = None  # on the bends, if the tool proves one
    frames: Sequence[Frame] = ()  # of the clusters
    timed_out: bool = False


@dataclass(frozen=True)
class Quality:
    bends: int
    crossings: int
    area: float
    edge_length: float
    slanted_segments: int


def measure(picture: Picture, nets: Sequence[Collection[Edge]] = ()) -> Quality:
    """Only what shows counts: no route inside its own two nodes, and what the edges of a net share once."""
    reaches = np.broadcast_to(np.divide(picture.node_size, 2), (len(picture.centres), 2)).tolist()
    routes = {}
    for edge, route in picture.routes.items():
        u, v = edge[:2]
        backwards = _outside(route, picture.centres[u], reaches[u])[::-1]
        routes[edge] = _corners(_outside(backwards, picture.centres[v], reaches[v]))
    inks = [strokes(segment for edge in net for segment in pairwise(routes[edge])) for net in nets]
    joined = {edge for net in nets for edge in net}
    lone = [route for edge, route in routes.items() if edge not in joined]
    segments = [segment for part in (*map(pairwise, lone), *inks) for segment in part]
    return Quality(
        bends=sum(len(route[1:-1]) for route in lone) + sum(map(count_corners, inks)),
        # Where a net passes through itself, it forks.
        crossings=_count_crossings(segments) - sum(map(_count_crossings, inks)),
        area=_area(picture, reaches, list(routes.values())),
        edge_length=math.fsum(math.dist(start, end) for start, end in segments),
        slanted_segments=sum(
            min(abs(a[0] - b[0]), abs(a[1] - b[1])) > TOLERANCE
            for route in routes.values()
            for a, b in pairwise(route)
        ),
    )


def _outside(route: Route, centre: Point, reach: Size) -> Route:
    """The route from where it first leaves the box around `centre`."""
    for index, point in enumerate(route):
        axes_beyond = [axis for axis in (0, 1) if abs(point[axis] - centre[axis]) > reach[axis] + TOLERANCE]
        if not axes_beyond:
            continue
        if index == 0:
            return route
        inside = route[index - 1]
        step = (point[0] - inside[0], point[1] - inside[1])
        share = min(
            (centre[axis] + math.copysign(reach[axis], step[axis]) - inside[axis]) / step[axis]
            for axis in axes_beyond
        )
        return [(inside[0] + share * step[0], inside[1] + share * step[1]), *route[index:]]
    return []


def _corners(route: Route) -> Route:
    """The route without repeated points and without those where it goes straight on."""
    kept: list[Point] = []
    for point in route:
        if kept and math.dist(kept[-1], point) <= TOLERANCE:
            continue
        if len(kept) >= 2 and _goes_straight(kept[-2], kept[-1], point):
            kept.pop()
        kept.append(point)
    return kept


def _goes_straight(start: Point, middle: Point, end: Point) -> bool:
    before = complex(*middle) - complex(*start)
    after = complex(*end) - complex(*middle)
    turn = after * before.conjugate()
    return turn.real > 0 and abs(turn.imag) <= TOLERANCE * abs(before + after)


def _area(picture: Picture, reaches: Sequence[Size], routes: Sequence[Route]) -> float:
    """Of the bounding box of nodes, routes and clusters."""
    if not picture.centres:
        return 0.0
    points = [*np.subtract(picture.centres, reaches), *np.add(picture.centres, reaches)]
    points += [corner for frame in picture.frames for corner in (frame[:2], frame[2:])]
    points += [point for route in routes for point in route]
    return float(np.ptp(points, axis=0).prod())


def _count_crossings(segments: Sequence[Segment]) -> int:
    """Pairs of segments that pass through each other. Touching and overlapping do not count."""
    if not segments:
        return 0
    # From left to right, each segment meets only those that begin before it ends.
    ordered = np.array(sorted(sorted(segment) for segment in segments), dtype=float)
    stops = np.searchsorted(ordered[:, 0, 0], ordered[:, 1, 0], side="right")
    low, high = ordered[:, :, 1].min(axis=1), ordered[:, :, 1].max(axis=1)
    crossings = 0
    for index, segment in enumerate(ordered):
        later = slice(index + 1, stops[index])
        near = ordered[later][(low[later] <= high[index]) & (high[later] >= low[index])]
        if len(near):
            crossings += int((_separates(segment, near) & _separates(near, segment)).sum())
    return crossings


def _separates(lines: Array, segments: Array) -> NDArray[np.bool_]:
    """Whether each segment has its ends clearly on both sides of the line. The shapes broadcast."""
    direction = lines[..., 1:, :] - lines[..., :1, :]
    offset = segments - lines[..., :1, :]
    cross_product = direction[..., 0] * offset[..., 1] - direction[..., 1] * offset[..., 0]
    distance = cross_product / np.linalg.norm(direction, axis=-1)
    return np.asarray((distance.min(axis=-1) < -TOLERANCE) & (distance.max(axis=-1) > TOLERANCE))
