"""Drawing with Matplotlib."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

import networkx as nx
import numpy as np

from ..layout import orthogonal_drawing
from ..model.captions import Caption
from ..model.drawing import Drawing
from ..model.extent import picture_box
from ..model.fields import Array, all_captions
from ..model.graph import Edge
from ..model.snapshot import as_graph
from .clusters import cluster_colours, draw_clusters
from .edges import End, draw_edges, find_tracks
from .keywords import accepted_by, check_keywords, marker_areas
from .texts import choose_texts, draw_texts

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# NetworkX's defaults, in points. A crowded picture gets less.
_NODE_AREA = 300
_FONT_SIZE = 12
_ARROW_SIZE = 10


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
        A drawing of `G`, or of a graph that contains it. By default ``orthogonal_drawing(G)``.
    ax : Matplotlib axes, optional
    **keywords
        Those of `networkx.draw`, except `pos` and `connectionstyle`. Also `edge_labels`,
        `label_pos` and `rotate`, from `networkx.draw_networkx_edge_labels`. As there, `node_size`
        is a marker's area. The nodes' boxes come from `drawing`, and so do clusters and the labels
        that have room. `cluster_labels` maps names of clusters to the titles to show, and
        `cluster_color` is one colour or a mapping from those names.

    Examples
    --------
    >>> G = nx.DiGraph([("idle", "busy"), ("busy", "done"), ("done", "idle")])
    >>> bl.draw(G, with_labels=True, node_size=900, edge_labels={("idle", "busy"): "start"})
    >>> club = nx.karate_club_graph()
    >>> bl.draw(club, bl.orthogonal_drawing(club, clusters="club", time_limit=0), with_labels=True)
    """
    try:
        import matplotlib.pyplot as plt
    except ImportError as error:
        raise ImportError("draw needs Matplotlib: pip install matplotlib") from error
    graph = as_graph(G)
    check_keywords(keywords)
    keywords = {name: value for name, value in keywords.items() if value is not None}
    if drawing is None:
        drawing = orthogonal_drawing(graph)
    elif not isinstance(drawing, Drawing):
        raise TypeError(f"drawing must be a Drawing from orthogonal_drawing, not {type(drawing).__name__}")
    nodes = list(keywords.pop("nodelist", graph))
    for node in nodes:
        if node not in drawing.pos:
            raise ValueError(f"drawing has no position for node {node!r}")
    is_embedding = isinstance(graph, nx.PlanarEmbedding)
    edges = list(keywords.pop("edgelist", drawing.routes if is_embedding else graph.edges))
    tracks, captions = find_tracks(drawing, edges), all_captions(drawing)
    colours = cluster_colours(drawing, nodes, keywords)
    texts = choose_texts(drawing, captions, nodes, tracks, colours, keywords)

    if ax is None:
        figure = plt.gcf()
        ax = figure.gca() if figure.axes else figure.add_axes((0, 0, 1, 1))
    ax.figure.set_facecolor("w")
    ax.set_axis_off()
    if not drawing.pos:
        return
    is_directed = graph.is_directed() and not is_embedding
    may_shrink = "font_size" not in keywords
    keywords = _defaults(ax, drawing, captions, has_arrows=keywords.get("arrows", is_directed)) | keywords
    node_size = keywords.pop("node_size")
    areas = marker_areas(node_size, len(nodes))
    draw_clusters(ax, drawing, colours)
    _draw_nodes(ax, drawing, nodes, areas, keywords.pop("node_shape", "o"), keywords)
    area_of = dict.fromkeys(drawing.pos, node_size if np.isscalar(node_size) else 0) | dict(
        zip(nodes, areas, strict=True)
    )
    routes = [track.route for track in tracks]
    draw_edges(ax, routes, _ends(drawing, edges, area_of, keywords), is_directed, keywords)
    draw_texts(ax, drawing, texts, colours, keywords, may_shrink)
    plt.draw_if_interactive()  # type: ignore[no-untyped-call]


def _defaults(ax: Axes, drawing: Drawing, captions: list[Caption], has_arrows: bool) -> dict[str, Any]:
    """Fit the axes around the drawing, and choose sizes that suit its scale."""
    halves = np.array(list(drawing.sizes.values())) / 2
    low, high = picture_box(drawing.pos, drawing.sizes, drawing.routes, drawing.clusters, captions)
    lengths = [np.abs(np.diff(route, axis=0)).max(axis=1).min() for route in drawing.routes.values()]
    step = min(lengths, default=(high - low).max() / len(halves) ** 0.5 or 1)
    if request := drawing._request:
        # A short jog says nothing about the room that nodes have.
        step = max(step, min(request.spacing, request.edge_spacing))
    ax.update_datalim([low - step / 2, high + step / 2])
    is_shared = any(
        len(group.get_siblings(ax)) > 1 for group in (ax.get_shared_x_axes(), ax.get_shared_y_axes())
    )
    ax.set_aspect("equal", adjustable="box" if is_shared else "datalim")
    ax.autoscale_view()
    points_per_unit = (np.array(ax.bbox.size) * 72 / ax.figure.dpi / (high - low + step)).min()
    room = 0.8 * step + np.median(halves.min(axis=1))
    zoom = min(1, room * points_per_unit / _NODE_AREA**0.5)
    defaults = {
        "node_size": 0 if halves.all() else _NODE_AREA * zoom**2,
        "font_size": max(5, _FONT_SIZE * zoom),
        "width": np.clip(1.5 * zoom, 0.25, 1),
    }
    return defaults | {"arrowsize": _ARROW_SIZE * max(zoom, 0.5)} if has_arrows else defaults


def _draw_nodes(
    ax: Axes, drawing: Drawing, nodes: list[Any], areas: Array, shape: Any, keywords: Mapping[str, Any]
) -> None:
    """A marker for each node, and its box on top in the same colours."""
    from matplotlib.collections import PolyCollection
    from matplotlib.markers import MarkerStyle

    style = accepted_by(nx.draw_networkx_nodes, keywords)
    markers: Any = nx.draw_networkx_nodes(nx.empty_graph(nodes), drawing.pos, node_size=areas, ax=ax, **style)
    shapes = map(MarkerStyle, shape if isinstance(shape, list | np.ndarray) else [shape])
    markers.set_paths([each.get_path().transformed(each.get_transform()) for each in shapes])
    boxes = [index for index, node in enumerate(nodes) if any(drawing.sizes[node])]
    if not boxes:
        return
    markers.update_scalarmappable()
    square = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2
    outlines = [drawing.pos[nodes[index]] + square * drawing.sizes[nodes[index]] for index in boxes]
    paint = {"facecolors": markers.get_facecolor(), "edgecolors": markers.get_edgecolor()}
    paint["linewidths"] = np.array(markers.get_linewidth())
    paint = {name: each[boxes] if len(each) == len(nodes) else each for name, each in paint.items()}
    ax.add_collection(PolyCollection(outlines, zorder=markers.zorder, **paint))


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
