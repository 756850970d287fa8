"""A layout in plain numbers, under the names of the Graphviz graph."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

from bendmin_layout.indexed import Layout
from bendmin_layout.model.coordinates import junctions_of
from bendmin_layout.model.graph import Edge as EdgeKey
from bendmin_layout.model.graph import IndexedGraph
from bendmin_layout.model.plane import Point, Rectangle, Size

Room = tuple[str, Hashable, int]
"""The place for a label: its `kind`, `owner` and `end`, as in `Caption`."""


class Geometry(NamedTuple):
    """As in `Drawing`, which needs NumPy."""

    pos: dict[str, Point]
    sizes: dict[str, Size]
    routes: dict[EdgeKey, list[Point]]
    labels: dict[Room, Point]
    clusters: dict[Hashable, Rectangle]
    junctions: list[Point]

    @classmethod
    def of(cls, layout: Layout, graph: IndexedGraph) -> Geometry:
        places, groups = layout.coordinates, layout.request.constraints.groups
        nodes, routes = list(map(str, graph.nodes)), places.routes()

        def room(kind: str, number: int) -> Room:
            if kind == "end":
                return kind, graph.edges[number >> 1], number & 1
            if kind == "title":
                return kind, groups[number].name, 0
            return kind, nodes[number] if kind == "node" else graph.edges[number], 0

        return cls(
            dict(zip(nodes, places.centres(), strict=True)),
            dict(zip(nodes, places.sizes(), strict=True)),
            {edge: list(routes[number]) for number, edge in enumerate(graph.edges)},
            {room(*spot): centre for spot, centre in places.label_centres().items()},
            {groups[number].name: frame for number, frame in places.frames().items()},
            [point for points in junctions_of(places).values() for point in points],
        )

    def moved(self, dx: float, dy: float) -> Geometry:
        return Geometry(
            {name: (x + dx, y + dy) for name, (x, y) in self.pos.items()},
            self.sizes,
            {key: [(x + dx, y + dy) for x, y in route] for key, route in self.routes.items()},
            {room: (x + dx, y + dy) for room, (x, y) in self.labels.items()},
            {name: (x0 + dx, y0 + dy, x1 + dx, y1 + dy) for name, (x0, y0, x1, y1) in self.clusters.items()},
            [(x + dx, y + dy) for x, y in self.junctions],
        )
