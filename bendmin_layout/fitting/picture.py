"""All pieces side by side, in the caller's lengths."""

from __future__ import annotations

from collections.abc import Sequence

from ..metrics.ruler import Ruler
from ..model.coordinates import Junctions
from ..model.drawn_shape import DrawnShape
from ..model.graph import IndexedGraph
from ..model.plane import Point, Rectangle, Size, heading_of
from ..model.request import Request, Spot
from .piece import Dot, Piece
from .shelves import arrange


class Picture:
    """It is read as `metrics.geometry.Geometry` is."""

    def __init__(self, pieces: list[Piece], tail: Sequence[int], request: Request, ruler: Ruler) -> None:
        self._tail, self._request, self._ruler = tail, request, ruler
        self._placed = list(zip(pieces, arrange(pieces, request, ruler), strict=True))

    def centres(self) -> list[Point]:
        found = {
            node: self._point(dot, at) for piece, at in self._placed for node, dot in piece.centres.items()
        }
        return [found[node] for node in range(len(found))]

    def sizes(self) -> Sequence[Size]:
        given, ruler = self._request.node_sizes, self._ruler
        if given is not None and not self._request.constraints.bars:
            return given
        found = {node: half for piece, _ in self._placed for node, half in piece.half_sizes.items()}
        return [
            (
                width + ruler.length(2 * (x - ruler.half(width))),
                height + ruler.length(2 * (y - ruler.half(height))),
            )
            for node, (width, height) in enumerate(given or [(0, 0)] * len(found))
            for x, y in [found[node]]
        ]

    def label_centres(self) -> dict[Spot, Point]:
        return {
            spot: self._point(dot, at) for piece, at in self._placed for spot, dot in piece.labels.items()
        }

    def frames(self) -> dict[int, Rectangle]:
        return {
            group: (*self._point(low, at), *self._point(high, at))
            for piece, at in self._placed
            for group, (low, high) in piece.frames.items()
        }

    def routes(self) -> dict[int, list[Point]]:
        centres, sizes, routes = self.centres(), self.sizes(), {}
        for piece, at in self._placed:
            for edge, dots in piece.routes.items():
                routes[edge] = route = [self._point(dot, at) for dot in dots]
                # The ruler rounds the boxes up, and a route has to end on the true ones.
                for end, neighbour in ((0, 1), (-1, -2)):
                    node, side = self._tail[2 * edge - end], heading_of(dots[end], dots[neighbour])
                    along = centres[node][side & 1] + sizes[node][side & 1] / (-2 if side & 2 else 2)
                    route[end] = (route[end][0], along) if side & 1 else (along, route[end][1])
        return routes

    def junctions(self) -> Junctions:
        found: dict[int | None, list[Point]] = {}
        for piece, at in self._placed:
            for net, dots in piece.ink.junctions.items():
                found.setdefault(net, []).extend(self._point((int(x), int(y)), at) for x, y in dots)
        return found

    def shape(self, graph: IndexedGraph, lower_bound: int) -> DrawnShape:
        pieces = [piece for piece, _ in self._placed]
        routes = {
            edge: [(x + left, y + bottom) for x, y in route]
            for piece, (left, bottom) in self._placed
            for edge, route in piece.routes.items()
        }
        bends, crossings = sum(piece.bends for piece in pieces), sum(piece.ink.crossings for piece in pieces)
        arrangements = tuple(piece.arrangement for piece in pieces)
        return DrawnShape(
            graph, routes, bends, crossings, lower_bound, self._request.constraints, arrangements
        )

    def _point(self, dot: Dot, corner: Dot) -> Point:
        return self._ruler.length(dot[0] + corner[0]), self._ruler.length(dot[1] + corner[1])
