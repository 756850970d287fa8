"""What every way through the stages ends with: places by number, in the caller's lengths."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Protocol

from .plane import Point, Rectangle, Size
from .request import Spot

Junctions = Mapping[int | None, Sequence[Point]]
"""By the number of the net. None has the forks of edges at one port that are in no net."""


class Coordinates(Protocol):
    """Where ink can fork, it has a method ``junctions`` too."""

    def centres(self) -> Sequence[Point]: ...
    def sizes(self) -> Sequence[Size]: ...
    def routes(self) -> Mapping[int, Sequence[Point]]: ...
    def label_centres(self) -> Mapping[Spot, Point]: ...
    def frames(self) -> Mapping[int, Rectangle]: ...


def junctions_of(coordinates: Coordinates) -> Junctions:
    return coordinates.junctions() if hasattr(coordinates, "junctions") else {}
