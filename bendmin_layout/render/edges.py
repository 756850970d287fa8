"""Edges and their labels for `draw`.

NetworkX makes the artists for straight stand-ins, so that every keyword means what it means there.
We then lay them along the routes.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

import networkx as nx
import numpy as np

from ..model.drawing import Array, Drawing
from ..model.graph import Edge
from .keywords import accepted_by, for_all_labels

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Matplotlib can draw these on one straight piece only.
_SOLID_ARROWS = "fancy", "simple", "wedge"
_PLAIN_ARROWS = "-|>", "->"
_HEAD = 0.2
"""Half the length of their heads, in arrow sizes."""


class End(NamedTuple):
    """An arrow keeps `radius` points away from the `centre` of its node, and stops `short` by some more."""

    centre: Array
    radius: float
    short: float = 0


class Track(NamedTuple):
    """An edge under its key in the drawing, and its route from the end that the caller named first."""

    key: Edge
    route: Array


def find_tracks(drawing: Drawing, edges: Iterable[Edge]) -> list[Track]:
    return [Track(key, drawing.routes[key][::step]) for key, step in find_keys(drawing.routes, edges)]


def find_keys(keys: Collection[Edge], edges: Iterable[Edge]) -> list[tuple[Edge, int]]:
    """As in NetworkX, an edge may be named from either end, or without its key. With -1 it is turned."""
    forward = {key: (key, 1) for key in keys}
    known = {(key[1], key[0], *key[2:]): (key, -1) for key in keys} | forward
    unkeyed: dict[Edge, list[tuple[Edge, int]]] = {}
    for edge, way in (*reversed(known.items()), *reversed(forward.items())):
        unkeyed.setdefault(edge[:2], []).append(way)
    found = []
    for edge in map(tuple, edges):
        parallel = unkeyed.get(edge[:2])
        if not parallel:
            raise ValueError(f"drawing has no route for edge {edge!r}")
        if len(edge) == 3 and not isinstance(edge[2], dict) and edge in known:
            found.append(known[edge])
        else:
            # Each further mention of the same two nodes means the next parallel edge.
            found.append(forward.get(edge[:2], parallel.pop() if len(parallel) > 1 else parallel[0]))
    return found


def draw_edges(
    ax: Axes, routes: list[Array], ends: list[tuple[End, End]], is_directed: bool, keywords: Mapping[str, Any]
) -> tuple[Array, Array]:
    """Returns the colour and the width of each."""
    graph, pos = _stand_ins([route[:2] for route in routes], is_directed)
    style = accepted_by(nx.draw_networkx_edges, keywords)
    # NetworkX would pad the limits for the stand-ins.
    limits = ax.dataLim.frozen()
    artists: Any = nx.draw_networkx_edges(graph, pos, ax=ax, **style)
    if not isinstance(artists, list):
        artists.set_segments(routes)
    elif str(style.get("arrowstyle")).startswith(_SOLID_ARROWS):
        style["arrowstyle"] = "-"
        shafts: Any = nx.draw_networkx_edges(graph, pos, ax=ax, **style)
        for arrow, shaft, route, pair in zip(artists, shafts, routes, ends, strict=True):
            arrow.set_connectionstyle(_AlongRoute(ax, route, pair, is_last_piece=True))
            shaft.set_connectionstyle(_AlongRoute(ax, route, pair))
    else:
        has_heads = is_directed and style.get("arrowstyle", "-|>") in _PLAIN_ARROWS
        covered = _end_under_another(routes) if has_heads else set()
        for number, (arrow, route, (start, end)) in enumerate(zip(artists, routes, ends, strict=True)):
            if number in covered:
                arrow.set_arrowstyle("-")
            short = _HEAD * arrow.get_mutation_scale() * (number in covered)
            arrow.set_connectionstyle(_AlongRoute(ax, route, (start, end._replace(short=short))))
    ax.dataLim.set(limits)
    if isinstance(artists, list):
        colours, widths = (
            [each.get_edgecolor() for each in artists],
            [each.get_linewidth() for each in artists],
        )
    else:
        colours, widths = artists.get_edgecolor(), artists.get_linewidth()
    return np.resize(colours, (len(routes), 4)), np.resize(widths, len(routes))


def _end_under_another(routes: list[Array]) -> set[int]:
    """Of the edges that end together, all but the last, which is on top."""
    last = {(*route[-1], *np.sign(route[-1] - route[-2])): number for number, route in enumerate(routes)}
    return set(range(len(routes))) - set(last.values())


def draw_edge_labels(
    ax: Axes, routes: list[Array], texts: Iterable[object], keywords: Mapping[str, Any]
) -> None:
    """Put each label on the longest segment of its route. A horizontal one counts double."""
    longest = [int((np.abs(np.diff(route, axis=0)) @ (2, 1)).argmax()) for route in routes]
    graph, pos = _stand_ins([route[at : at + 2] for route, at in zip(routes, longest, strict=True)], False)
    style = for_all_labels(keywords) | {
        "edge_labels": dict(zip(graph.edges, texts, strict=True)),
        "node_size": 0,
    }
    nx.draw_networkx_edge_labels(graph, pos, ax=ax, **accepted_by(nx.draw_networkx_edge_labels, style))


def _stand_ins(segments: list[Array], is_directed: bool) -> tuple[nx.Graph[int], dict[int, Array]]:
    """A graph with one separate, straight edge for each of these pairs of points."""
    pairs = [(2 * index, 2 * index + 1) for index in range(len(segments))]
    pos = dict(enumerate(point for segment in segments for point in segment))
    return nx.DiGraph(pairs) if is_directed else nx.Graph(pairs), pos


class _AlongRoute:
    """A Matplotlib connection style. It works in pixels, each time the figure is drawn."""

    def __init__(self, ax: Axes, route: Array, ends: tuple[End, End], is_last_piece: bool = False) -> None:
        self._ax, self._route, self._ends, self._is_last_piece = ax, route, ends, is_last_piece

    def __call__(self, *_ends: object, **_shrinking: object) -> object:
        from matplotlib.path import Path

        to_pixels = self._ax.transData.transform
        points = to_pixels(self._route)
        per_point = self._ax.figure.dpi / 72
        for at, neighbour, (centre, radius, short) in zip((0, -1), (1, -2), self._ends, strict=True):
            way = points[neighbour] - points[at]
            hidden = max(0, radius * per_point - np.abs(points[at] - to_pixels(centre)).max())
            points[at] += way * min((hidden + short * per_point) / np.hypot(*way), 0.9)
        if self._is_last_piece:
            return Path(
                [points[-2], points[-2:].mean(axis=0), points[-1]], [Path.MOVETO, Path.CURVE3, Path.CURVE3]
            )
        return Path(points, [Path.MOVETO, *[Path.LINETO] * (len(points) - 1)])
