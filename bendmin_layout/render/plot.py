"""Drawing with Matplotlib."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

import networkx as nx
import numpy as np

from ..layout import orthogonal_drawing
from ..model.drawing import Drawing
from ..model.fields import all_captions, all_junctions
from ..model.graph import Edge
from ..model.snapshot import as_graph
from .clusters import cluster_colours, draw_clusters
from .edges import End, draw_edges, find_tracks
from .junctions import draw_junctions
from .keywords import marker_areas, split_keywords
from .measuring import NAME_FONT
from .nodes import colours_for_names, dark_nodes, default_areas, draw_nodes
from .own_layout import lay_out_with_room, remember, shown_in, wants_room
from .texts import boxes_hold, choose_texts, draw_labels, draw_names, fit_names
from .view import existing_axes, fit_view, new_axes, page_ratio

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LEGIBLE = 0.8
"""The share of their size that texts keep in a figure that `draw` makes."""


def draw(
    G: nx.Graph[Any] | Iterable[Hashable],
    drawing: Drawing | None = None,
    ax: Axes | None = None,
    **keywords: Any,
) -> None:
    """Draw a graph with Matplotlib, as `networkx.draw` does, but along its orthogonal routes.

    Parameters
    ----------
    G : NetworkX graph
    drawing : Drawing, optional
        A drawing of `G`, or of a graph that contains it. By default one is made, in which each name
        that is shown has a box and each edge label has room, unless `node_size` or `node_shape` is given.
    ax : Matplotlib axes, optional
        If there is no figure yet, the new one is large enough for the texts.
    **keywords
        Those of `networkx.draw`, except `pos` and `connectionstyle`. Also `edge_labels`,
        `label_pos` and `rotate`, from `networkx.draw_networkx_edge_labels`. As there, `node_size`
        is a marker's area. The nodes' boxes come from `drawing`, and so do clusters and the labels
        that have room. `cluster_labels` maps names of clusters to the titles to show, and
        `cluster_color` is one colour or a mapping from those names. Without `drawing`, these go to
        `orthogonal_drawing`: `direction`, `clusters`, `weight`, `nets`, `stretch`, `aspect_ratio`,
        `time_limit` and `seed`.

    Examples
    --------
    >>> G = nx.DiGraph([("idle", "busy"), ("busy", "done"), ("done", "idle")])
    >>> bl.draw(G, with_labels=True, direction="down", edge_labels={("idle", "busy"): "start"})
    >>> club = nx.karate_club_graph()
    >>> bl.draw(club, bl.orthogonal_drawing(club, clusters="club", time_limit=0), with_labels=True)
    """
    try:
        import matplotlib.pyplot as plt
    except ImportError as error:
        raise ImportError("draw needs Matplotlib: pip install matplotlib") from error
    graph = as_graph(G)
    keywords, options = split_keywords(keywords, has_drawing=drawing is not None)
    if not isinstance(drawing, Drawing | None):
        raise TypeError(f"drawing must be a Drawing from orthogonal_drawing, not {type(drawing).__name__}")
    ax, is_own, is_in_points = ax or existing_axes(), drawing is None, False
    if drawing is None and not options:
        drawing = shown_in(ax, graph)
    if drawing is None and (is_in_points := wants_room(graph, keywords)):
        drawing = lay_out_with_room(graph, keywords, options, page_ratio(ax))
    drawing = drawing or orthogonal_drawing(graph, **options)

    nodes = list(keywords.pop("nodelist", graph))
    for node in nodes:
        if node not in drawing.pos:
            raise ValueError(f"drawing has no position for node {node!r}")
    is_embedding = isinstance(graph, nx.PlanarEmbedding)
    edges = list(keywords.pop("edgelist", drawing.routes if is_embedding else graph.edges))
    tracks, captions = find_tracks(drawing, edges), all_captions(drawing)
    colours = cluster_colours(drawing, nodes, keywords)
    texts = choose_texts(drawing, captions, nodes, tracks, colours, keywords)
    has_boxed_names = boxes_hold(drawing, texts.on_nodes, keywords)
    is_in_points, may_shrink = is_in_points or has_boxed_names, "font_size" not in keywords

    ax = ax or new_axes(drawing, captions, least_zoom=is_in_points * (_LEGIBLE if may_shrink else 1))
    ax.figure.set_facecolor("w")
    ax.set_axis_off()
    if not drawing.pos:
        return
    is_directed = graph.is_directed() and not is_embedding
    defaults = fit_view(ax, drawing, captions, is_in_points)
    area_of = _areas(drawing, nodes, keywords.pop("node_size", None), defaults.pop("node_size"))
    if not keywords.get("arrows", is_directed):
        del defaults["arrowsize"]
    if has_boxed_names:
        defaults |= colours_for_names(keywords) | {"font_size": NAME_FONT}
    keywords = defaults | keywords

    draw_clusters(ax, drawing, colours)
    areas = np.array([area_of[node] for node in nodes])
    markers = draw_nodes(ax, drawing, nodes, areas, keywords.pop("node_shape", "o"), keywords)
    if is_own:
        remember(drawing, markers)
    routes = [track.route for track in tracks]
    paint = draw_edges(ax, routes, _ends(drawing, edges, area_of, keywords), is_directed, keywords)
    draw_junctions(ax, all_junctions(drawing), routes, *paint)
    names = draw_names(ax, drawing, texts.on_nodes, keywords)
    if has_boxed_names and may_shrink:
        fit_names(ax, drawing, names)
    if has_boxed_names and not keywords.keys() & {"font_color", "bbox"}:
        for node in dark_nodes(markers, nodes) & names.keys():
            names[node].set_color("white")
    draw_labels(ax, texts, colours, keywords, may_shrink)
    plt.draw_if_interactive()  # type: ignore[no-untyped-call]


def _areas(drawing: Drawing, nodes: list[Hashable], given: Any, default: float) -> dict[Hashable, Any]:
    """Those of the markers, also for the nodes that a later call may draw."""
    if given is None:
        return default_areas(drawing, default)
    listed = dict(zip(nodes, marker_areas(given, len(nodes)), strict=True))
    return dict.fromkeys(drawing.pos, given if np.isscalar(given) else 0) | listed


def _ends(
    drawing: Drawing, edges: list[Edge], area_of: Mapping[Any, Any], keywords: Mapping[str, Any]
) -> list[tuple[End, End]]:
    def ends_at(index: int, keyword: str) -> list[End]:
        margins = np.broadcast_to(keywords.get(keyword, 0), len(edges))
        return [
            End(drawing.pos[edge[index]], max(margin, area_of[edge[index]] ** 0.5 / 2))
            for edge, margin in zip(edges, margins, strict=True)
        ]

    return list(zip(ends_at(0, "min_source_margin"), ends_at(1, "min_target_margin"), strict=True))
