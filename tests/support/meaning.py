"""Checks from a drawing's coordinates that it keeps what the caller asked for."""

from itertools import combinations, pairwise

import numpy as np
from soundness import TOLERANCE, Box, assert_sound, segments_of

import bendmin_layout as bl

WAYS = {"right": (1, 0), "up": (0, 1), "left": (-1, 0), "down": (0, -1)}
SIDES = dict(zip(WAYS.values(), "enws", strict=True))


def assert_keeps(graph, drawing, options):
    """All that always holds: spacing, ports, clusters and the room for labels."""
    spacing = options.get("spacing", 1)
    edge_spacing = options.get("edge_spacing", spacing)
    ports = options.get("ports", {})
    cells = {
        edge: {
            (node, port.offset, port.size)
            for node, port in zip(edge, ends, strict=False)
            if getattr(port, "offset", None)
        }
        for edge, ends in ports.items()
    }
    assert_sound(graph, drawing, spacing, edge_spacing, cells, options.get("nets"))
    for edge, ends in ports.items():
        for node, port, route in zip(
            edge, ends, (drawing.routes[edge], drawing.routes[edge][::-1]), strict=False
        ):
            if port is not None:
                _assert_leaves_by(bl.Port(port) if isinstance(port, str) else port, route, drawing.pos[node])
    _assert_clusters(drawing, options.get("clusters", {}), edge_spacing * (1 - TOLERANCE))
    _assert_labels(drawing, options)
    _assert_sizes(drawing, options)


def gives_way(drawing, edge, way, least=0):
    """Whether the edge heads back somewhere, or its head is not further along than its tail."""
    steps = np.diff(drawing.routes[edge], axis=0) @ WAYS[way]
    advance = (drawing.pos[edge[1]] - drawing.pos[edge[0]]) @ WAYS[way]
    return steps.min() < 0 or advance <= least * (1 - TOLERANCE)


def likeness(sketch, pos):
    """The share of pairs that keep their order on the axis that parts them most."""
    kept = []
    for u, v in combinations([node for node in sketch if node in pos], 2):
        way = np.subtract(sketch[u], sketch[v])
        axis = np.abs(way).argmax()
        kept.append(way[axis] * (pos[u][axis] - pos[v][axis]) > 0)
    return np.mean(kept)


def _assert_leaves_by(port, route, centre):
    side = SIDES[tuple(np.sign(route[1] - route[0]).tolist())]
    assert side in port.sides
    if port.offset is not None:
        across = int(side in "ew")
        assert abs(route[0][across] - centre[across] - port.offset[across]) <= port.size[across] / 2 + 1e-5


def _assert_sizes(drawing, options):
    """Only a bar grows, and only along one side."""
    sizes, bars = options.get("node_size"), options.get("stretch") or ()
    for node, size in drawing.sizes.items() if sizes is not None else ():
        growth = np.subtract(size, sizes[node] if isinstance(sizes, dict) else sizes)
        assert growth.min() == 0
        assert node in bars or growth.max() == 0


def _inset(inner, outer):
    return min(
        inner.left - outer.left, inner.bottom - outer.bottom, outer.right - inner.right, outer.top - inner.top
    )


def _assert_clusters(drawing, clusters, least):
    assert set(drawing.clusters) == set(clusters)
    frames = {name: Box(*frame) for name, frame in drawing.clusters.items()}
    members = {name: set(cluster.nodes) for name, cluster in clusters.items()}
    for name, frame in frames.items():
        for node, centre in drawing.pos.items():
            box = Box.around(centre, drawing.sizes[node])
            if node in members[name]:
                assert _inset(box, frame) >= max(least, (clusters[name].margin or 0) - 1e-5)
            else:
                assert box.distance(frame) >= least
        for edge, route in drawing.routes.items():
            points = [Box(*point, *point) for point in route.tolist()]
            assert all(max(_inset(bend, frame), bend.distance(frame)) >= least for bend in points[1:-1])
            sides = [_inset(point, frame) > 0 for point in points]
            assert sum(a != b for a, b in pairwise(sides)) == (sides[0] != sides[-1]), edge
            for ends, inside in zip(pairwise(route.tolist()), pairwise(sides), strict=True):
                assert any(inside) or Box.between(*ends).distance(frame) >= least, edge
    for a, b in combinations(frames, 2):
        if members[a] & members[b]:
            assert members[b] <= members[a]
            assert _inset(frames[b], frames[a]) >= least
        else:
            assert frames[a].distance(frames[b]) >= least


def _assert_labels(drawing, options):
    def sized(name):
        return [(owner, size) for owner, size in options.get(name, {}).items() if size]

    labels = [Box.around(drawing.labels[edge], size) for edge, size in sized("label_size")]
    labels += [Box.around(drawing.node_labels[node], size) for node, size in sized("node_label_size")]
    for edge, sizes in sized("end_label_size"):
        labels += [Box.around(drawing.end_labels[edge][end], size) for end, size in enumerate(sizes) if size]
    for name, cluster in sized("clusters"):
        if cluster.title_size:
            labels.append(Box.around(drawing.titles[name], cluster.title_size))
            assert _inset(labels[-1], Box(*drawing.clusters[name])) > 0
    others = [segment.box for segment in segments_of(drawing)]
    others += [Box.around(centre, drawing.sizes[node]) for node, centre in drawing.pos.items()]
    for index, label in enumerate(labels):
        assert all(label.distance(other) > 0 for other in (*others, *labels[:index]))
        assert all(
            max(_inset(label, Box(*f)), label.distance(Box(*f))) > 0 for f in drawing.clusters.values()
        )
