"""What a diagram asks for beyond its graph, in terms that ELK has too, and whether a picture keeps it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from networkx.utils import UnionFind

from .ink import Point
from .measure import TOLERANCE, Edge, Picture, Route, Size

STEPS = {"n": (0, 1), "e": (1, 0), "s": (0, -1), "w": (-1, 0)}
FACING = {"down": "sn", "right": "ew", "up": "ns", "left": "we"}
"""The sides by which a straight edge leaves its tail and enters its head."""


class Pin(NamedTuple):
    side: str
    along: float | None = None
    """Right of or above the middle of that side. None is anywhere on it."""

    def offset(self, size: Size) -> tuple[float, float] | None:
        """From the node's centre, with y pointing up."""
        if self.along is None:
            return None
        dx, dy = STEPS[self.side]
        return (dx * size[0] / 2, self.along) if dx else (self.along, dy * size[1] / 2)


@dataclass(frozen=True)
class Meaning:
    sizes: Sequence[Size]
    pins: Mapping[Edge, tuple[Pin | None, Pin | None]] = field(default_factory=dict)
    direction: str | None = None
    clusters: Sequence[frozenset[int]] = ()
    """Nested or apart, each after those around it."""
    places: Sequence[Point] = ()
    """The centres of all nodes, if they are fixed."""

    @cached_property
    def nets(self) -> list[list[Edge]]:
        """The edges that hang together by the points of their pins. That is how ELK knows a net."""
        wires: UnionFind[Edge] = UnionFind()
        first_at: dict[tuple[int, Pin], Edge] = {}
        for edge, pins in self.pins.items():
            for node, pin in zip(edge[:2], pins, strict=True):
                if pin and pin.along is not None:
                    wires.union(edge, first_at.setdefault((node, pin), edge))
        return sorted(sorted(wire) for wire in wires.to_sets() if len(wire) > 1)


def find_fault(meaning: Meaning, picture: Picture) -> str | None:
    if meaning.places and list(meaning.places) != list(picture.centres):
        return "a fixed node has moved"
    for edge, pins in meaning.pins.items():
        route = picture.routes[edge]
        for node, pin, outwards in zip(edge[:2], pins, (route, route[::-1]), strict=True):
            if pin and not _leaves_by(pin, np.subtract(outwards, picture.centres[node]).tolist()):
                return "an edge misses its port"
    if len(picture.frames) != len(meaning.clusters):
        return "a cluster is missing"
    centres = np.reshape(picture.centres, (-1, 2))
    for nodes, frame in zip(meaning.clusters, picture.frames, strict=True):
        inside = ((frame[:2] < centres) & (centres < frame[2:])).all(axis=1)
        if set(np.flatnonzero(inside).tolist()) != nodes:
            return "a cluster holds the wrong nodes"
    return None


def count_backward(direction: str, picture: Picture) -> int:
    """The edges, loops aside, that head back somewhere or whose head is no further along than their tail."""
    ahead = STEPS[FACING[direction][0]]
    return sum(
        bool(
            (np.diff(route, axis=0) @ ahead).min() < -TOLERANCE
            or np.subtract(picture.centres[v], picture.centres[u]) @ ahead <= TOLERANCE
        )
        for (u, v, *_), route in picture.routes.items()
        if u != v
    )


def _leaves_by(pin: Pin, route: Route) -> bool:
    """The route is relative to the node's centre."""
    outwards = STEPS[pin.side]
    is_in_line = pin.along is None or abs(route[0][abs(outwards[0])] - pin.along) <= TOLERANCE
    return is_in_line and bool(np.subtract(route[1], route[0]) @ outwards > 0)
