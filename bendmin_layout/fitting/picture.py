"""All pieces side by side, in the caller's lengths."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from ..metrics.packing import pack
from ..metrics.ruler import Ruler
from ..model.drawn_shape import DrawnShape
from ..model.graph import IndexedGraph
from ..model.plane import Point, Rectangle, Size, heading_of
from ..model.request import Request, Spot
from .piece import Dot, Piece

# Parts keep the order of the graph unless that takes this many times the room.
_ROOM_FOR_ORDER = 1.3


class Picture:
    """It is read as `metrics.geometry.Geometry` is."""

    def __init__(self, pieces: list[Piece], tail: Sequence[int], request: Request, ruler: Ruler) -> None:
        self._tail, self._request, self._ruler = tail, request, ruler
        self._placed = list(
            zip(pieces, _arrange([piece.size for piece in pieces], request, ruler.node_gap), strict=True)
        )

    def centres(self) -> list[Point]:
        found = {
            node: self._point(dot, at) for piece, at in self._placed for node, dot in piece.centres.items()
        }
        return [found[node] for node in range(len(found))]

    def sizes(self) -> Sequence[Size]:
        if self._request.node_sizes is not None:
            return self._request.node_sizes
        found = {node: half for piece, _ in self._placed for node, half in piece.half_sizes.items()}
        return [self._point((2 * found[node][0], 2 * found[node][1]), (0, 0)) for node in range(len(found))]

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

    def shape(self, graph: IndexedGraph, lower_bound: int) -> DrawnShape:
        pieces = [piece for piece, _ in self._placed]
        routes = {
            edge: [(x + left, y + bottom) for x, y in route]
            for piece, (left, bottom) in self._placed
            for edge, route in piece.routes.items()
        }
        bends, crossings = sum(piece.bends for piece in pieces), sum(piece.crossings for piece in pieces)
        arrangements = tuple(piece.arrangement for piece in pieces)
        return DrawnShape(
            graph, routes, bends, crossings, lower_bound, self._request.constraints, arrangements
        )

    def _point(self, dot: Dot, corner: Dot) -> Point:
        return self._ruler.length(dot[0] + corner[0]), self._ruler.length(dot[1] + corner[1])


def _arrange(sizes: list[Dot], request: Request, gap: int) -> list[Dot]:
    """The corner of each part: if there is room, in one row across the flow, with their starts in line."""
    packed = pack(sizes, gap)
    flow = request.constraints.flow
    headings = [flow.heading] if flow else request.leaning
    if len(sizes) < 2 or len(headings) != 1:
        return packed
    along, depth = headings[0] & 1, max(size[headings[0] & 1] for size in sizes)
    *starts, width = accumulate((size[1 - along] + gap for size in sizes), initial=0)
    extent = [max(at[axis] + size[axis] for at, size in zip(packed, sizes, strict=True)) for axis in (0, 1)]
    if width * (depth + gap) > _ROOM_FOR_ORDER * (extent[0] + gap) * (extent[1] + gap) or width > 2 * max(
        extent
    ):
        return packed
    corners = []
    for start, size in zip(starts, sizes, strict=True):
        level = depth - size[along] if headings[0] & 2 else 0
        corners.append((start, level) if along else (level, width - gap - start - size[1]))
    return corners
