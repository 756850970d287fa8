"""Checks a drawing from its coordinates alone."""

from itertools import combinations, pairwise
from typing import NamedTuple

import networkx as nx
import numpy as np

TOLERANCE = 1e-7


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, centre, size):
        (x, y), (width, height) = centre, size
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @classmethod
    def between(cls, start, end):
        return cls(*map(min, start, end), *map(max, start, end))

    def gaps(self, other):
        """The free distance in x and in y. It is negative where the ranges overlap."""
        return (
            max(self.left, other.left) - min(self.right, other.right),
            max(self.bottom, other.bottom) - min(self.top, other.top),
        )

    def distance(self, other):
        return max(self.gaps(other))


class Segment(NamedTuple):
    box: Box
    edge: tuple
    index: int
    is_vertical: bool
    touches: set
    """The nodes at its ends."""


def extent(drawing):
    """The width and the height of the whole picture."""
    corners = [Box.around(drawing.pos[node], size) for node, size in drawing.sizes.items()]
    return np.ptp(np.vstack([np.reshape(corners, (-1, 2)), *drawing.routes.values()]), axis=0)


def segments_of(drawing):
    found = []
    for edge, route in drawing.routes.items():
        steps = list(pairwise(route.tolist()))
        for index, (start, end) in enumerate(steps):
            assert (start[0] == end[0]) != (start[1] == end[1]), f"{edge} has a slanted or empty segment"
            touches = {node for node, at in zip(edge, (0, len(steps) - 1), strict=False) if at == index}
            found.append(Segment(Box.between(start, end), edge, index, start[0] == end[0], touches))
            assert not index or found[-1].is_vertical != found[-2].is_vertical, f"{edge} has a false bend"
    return found


def assert_sound(graph, drawing, spacing=1, edge_spacing=None, cells=None, nets=None):
    """Everything that the reference promises of a drawing's geometry. `cells` are those of each edge."""
    cells, nets = dict(cells or {}), nets or {}
    for name, edges in nets.items():
        # Where a net has a port in common with other edges, all of it may run together with them.
        shared = frozenset([name]).union(*(cells.get(edge, ()) for edge in edges))
        cells |= dict.fromkeys(edges, shared)
    assert list(drawing.pos) == list(drawing.sizes) == list(graph)
    assert list(drawing.routes) == list(graph.edges)
    drawing.representation.check()
    least = spacing * (1 - TOLERANCE)
    boxes = {node: Box.around(drawing.pos[node], drawing.sizes[node]) for node in graph}
    for u, v in combinations(boxes, 2):
        assert boxes[u].distance(boxes[v]) >= least, f"nodes {u} and {v} are too close"
    for edge, route in drawing.routes.items():
        for node, point in ((edge[0], route[0]), (edge[1], route[-1])):
            beyond = np.abs(point - drawing.pos[node]) - np.divide(drawing.sizes[node], 2)
            assert abs(beyond.max()) < TOLERANCE * spacing, f"{edge} misses the border of {node}"
    least = (edge_spacing or spacing) * (1 - TOLERANCE)
    segments = segments_of(drawing)
    for segment in segments:
        for node, box in boxes.items():
            if node in segment.touches:
                assert segment.box.gaps(box)[segment.is_vertical] > -TOLERANCE * spacing
            else:
                assert segment.box.distance(box) >= least, f"{segment.edge} is too close to {node}"
    ends = {edge: set(edge[:2]) for edge in graph.edges}
    for edges in nets.values():
        ends |= dict.fromkeys(edges, frozenset(node for edge in edges for node in edge[:2]))
    crossings = {_cross(one, other, least, cells, ends) for one, other in combinations(segments, 2)}
    bends = len(segments) - len(drawing.routes)
    for name, edges in nets.items():
        corners, junctions = _read_tree(drawing, edges)
        assert junctions == set(map(tuple, drawing.junctions[name].tolist())), name
        bends += corners - sum(len(drawing.routes[edge]) - 2 for edge in edges)
        crossings -= junctions
    assert drawing.crossings == len(crossings - {None})
    assert drawing.bends == bends
    assert 0 <= drawing.lower_bound <= drawing.bends
    assert drawing.optimal == (drawing.bends == drawing.lower_bound)


def _read_tree(drawing, edges):
    """The number of corners of a net's ink, and its junctions. Fails unless it is a tree."""
    routes = [list(map(tuple, drawing.routes[edge].tolist())) for edge in edges]
    boxes = {Box.between(*ends) for route in routes for ends in pairwise(route)}
    stops = {(one.left, other.top) for one in boxes for other in boxes if one.distance(other) <= 0}
    stops = {stop for stop in stops if sum(box.distance(Box(*stop, *stop)) <= 0 for box in boxes) > 1}
    stops.update(*routes)
    tips, ink = {route[end] for route in routes for end in (0, -1)}, nx.Graph()
    for box in boxes:
        line = sorted(stop for stop in stops if box.distance(Box(*stop, *stop)) <= 0)
        # Two ends at a node of no size are one point.
        ink.add_edges_from(
            ((*a, b) if a in tips else a, (*b, a) if b in tips else b) for a, b in pairwise(line)
        )
    assert nx.is_tree(ink), f"the ink of {edges} is no tree"
    turns = [[other[:2] for other in ink[point]] for point in ink if ink.degree[point] == 2]
    corners = sum(a[0] != b[0] and a[1] != b[1] for a, b in turns)
    return corners, {point for point in ink if ink.degree[point] > 2}


def _cross(one, other, least, cells, ends):
    """Where two segments cross, if they do. Fails if they meet in any other way, or run too close."""
    gaps = one.box.gaps(other.box)
    pair = f"{one.edge} and {other.edge}"
    are_joined = one.edge != other.edge and cells.get(one.edge, set()) & cells.get(other.edge, set())
    if one.is_vertical == other.is_vertical:
        along, across = gaps[one.is_vertical], gaps[not one.is_vertical]
        if along < -TOLERANCE:
            share_an_end = ends[one.edge] & ends[other.edge]
            assert are_joined or (across > 0 if share_an_end else across >= least), f"{pair} run too close"
        else:
            assert max(gaps) > 0 or one.touches & other.touches or are_joined, f"{pair} touch"
        return None
    if max(gaps) > 0 or (one.edge == other.edge and abs(one.index - other.index) == 1):
        return None
    upright, flat = (one.box, other.box) if one.is_vertical else (other.box, one.box)
    is_crossing = flat.left < upright.left < flat.right and upright.bottom < flat.top < upright.top
    assert is_crossing or one.touches & other.touches or are_joined, f"{pair} touch"
    return (upright.left, flat.top) if is_crossing else None
