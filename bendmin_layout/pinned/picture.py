"""The result of the stage, in the caller's lengths."""

from __future__ import annotations

from collections.abc import Mapping

from ..model.coordinates import Junctions
from ..model.drawn_shape import DrawnShape
from ..model.graph import IndexedGraph
from ..model.ink import read_ink
from ..model.plane import Point, Rectangle, Size, heading_of
from ..model.request import Spot
from .boxes import Box, centre_of, half_of
from .links import corners_only, walks_of
from .wires import Wires


class Picture:
    """It has the methods of `Coordinates`."""

    def __init__(self, wires: Wires, frames: Mapping[int, Box], labels: Mapping[Spot, Box]) -> None:
        self._site, self._scale, self._frames, self._labels = wires.site, wires.site.scale, frames, labels
        self._routes = {
            edge: corners_only(walk) for link in wires.links for edge, walk in walks_of(link).items()
        }
        nets = enumerate(self._site.constraints.nets)
        self.ink = read_ink(self._routes, {edge: number for number, net in nets for edge in net.edges})

    def shape(self, graph: IndexedGraph, lower_bound: int) -> DrawnShape:
        ink = self.ink
        return DrawnShape(graph, self._routes, ink.bends, ink.crossings, lower_bound, self._site.constraints)

    def centres(self) -> list[Point]:
        fixed, boxes = self._site.constraints.fixed, self._site.boxes
        return [fixed.get(node) or self._scale.point(centre_of(boxes[node])) for node in range(len(boxes))]

    def sizes(self) -> list[Size]:
        site, sizes = self._site, []
        for node in range(len(site.boxes)):
            given = (0.0, 0.0) if site.request.node_sizes is None else site.request.node_sizes[node]
            halves = zip(given, site.given_half(node), half_of(site.boxes[node]), strict=True)
            width, height = (
                length if was == half else self._scale.length(2 * half) for length, was, half in halves
            )
            sizes.append((width, height))
        return sizes

    def routes(self) -> dict[int, list[Point]]:
        centres, sizes, routes = self.centres(), self.sizes(), {}
        for edge, dots in self._routes.items():
            routes[edge] = route = [self._scale.point(dot) for dot in dots]
            # The units round the boxes, and a route has to end on the true ones.
            for end, neighbour in ((0, 1), (-1, -2)):
                node, side = self._site.tail[2 * edge - end], heading_of(dots[end], dots[neighbour])
                along = centres[node][side & 1] + sizes[node][side & 1] / (-2 if side & 2 else 2)
                route[end] = (route[end][0], along) if side & 1 else (along, route[end][1])
        return routes

    def label_centres(self) -> dict[Spot, Point]:
        return {spot: self._scale.point(centre_of(box)) for spot, box in self._labels.items()}

    def frames(self) -> dict[int, Rectangle]:
        point = self._scale.point
        return {group: (*point(box[:2]), *point(box[2:])) for group, box in self._frames.items()}

    def junctions(self) -> Junctions:
        return {
            net: [self._scale.point((int(x), int(y))) for x, y in dots]
            for net, dots in self.ink.junctions.items()
        }
