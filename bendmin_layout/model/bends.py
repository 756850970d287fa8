"""Routes for tools that draw straight edges between the centres of nodes."""

from __future__ import annotations

from dataclasses import dataclass

from .fields import Array, DrawingFields
from .graph import Edge


@dataclass(frozen=True)
class Bend:
    """A node that `Drawing.to_networkx` adds on an edge. It equals no node of the caller's."""

    edge: Edge
    index: int


def corners_between_centres(drawing: DrawingFields, edge: Edge) -> list[list[float]]:
    route = drawing.routes[edge]
    first = _way_in(drawing.pos[edge[0]], route[0], route[1])
    return [*first, *route[1:-1].tolist(), *_way_in(drawing.pos[edge[1]], route[-1], route[-2])]


def _way_in(centre: Array, port: Array, outside: Array) -> list[list[float]]:
    """The corner inside a box that joins a route to the centre, unless the route points at it."""
    along = int(port[0] == outside[0])
    corner = port.copy()
    corner[along] = centre[along]
    return [] if (corner == centre).all() else [corner.tolist()]
