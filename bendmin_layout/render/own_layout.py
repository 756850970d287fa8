"""The drawing that `draw` makes when it is given none: in points, with room for the texts to show."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

import networkx as nx

from ..layout import orthogonal_drawing
from ..model.drawing import Drawing
from ..model.empty import is_empty
from ..model.lettering import EDGE_SPACING, LINE_HEIGHT, SPACING, box_around
from ..model.meaning import Cluster
from ..model.snapshot import index_graph
from .edges import find_keys
from .keywords import for_all_labels
from .measuring import LABEL_FONT, NAME_FONT, measure
from .texts import names_to_show

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes

# In font sizes.
_LABEL_PADDING = 0.3
_POINT_SPACING = 3

_SHOWN: WeakKeyDictionary[Artist, Drawing] = WeakKeyDictionary()
"""By the markers of its nodes, so that a drawing is forgotten when its axes are cleared."""


def remember(drawing: Drawing, markers: Artist) -> None:
    _SHOWN[markers] = drawing


def shown_in(ax: Axes | None, graph: nx.Graph[Any]) -> Drawing | None:
    """That of an earlier call for the same graph. A second layer has to fit it, whatever texts either has."""
    for artist in reversed(ax.collections if ax else []):
        if (drawing := _SHOWN.get(artist)) and drawing.representation._graph == index_graph(graph):
            return drawing
    return None


def wants_room(graph: nx.Graph[Any], keywords: Mapping[str, Any]) -> bool:
    """Who sizes or shapes the markers gets them as in `networkx.draw`."""
    has_texts = names_to_show(graph, keywords) or _labels_for_rooms(keywords)
    return bool(has_texts) and not keywords.keys() & {"node_size", "node_shape"}


def lay_out_with_room(
    graph: nx.Graph[Any], keywords: Mapping[str, Any], options: Mapping[str, Any], page_ratio: float
) -> Drawing:
    common = for_all_labels(keywords)
    em = measure("", common, NAME_FONT)[1] / LINE_HEIGHT
    lengths: dict[str, Any] = {"spacing": _POINT_SPACING * em, "edge_spacing": _POINT_SPACING * em / 2}
    if names := names_to_show(graph, keywords):
        lengths = {"spacing": SPACING * em, "edge_spacing": EDGE_SPACING * em}
        lengths["node_size"] = {
            node: box_around(measure(names.get(node, ""), keywords, NAME_FONT, node), degree, em)
            for node, degree in graph.degree
        }
    if labels := _labels_for_rooms(keywords):
        extents = (measure(text, common, LABEL_FONT) for text in labels.values())
        lengths["label_size"] = {
            key: (width + _LABEL_PADDING * em, height)
            for (key, _), (width, height) in zip(
                find_keys(index_graph(graph).edges, labels), extents, strict=True
            )
        }
    if "clusters" in options:
        options = {**options, "clusters": _with_titles(graph, options["clusters"], keywords)}
    # A flow would wrap to fill the page, which nobody asked for.
    page = {} if "direction" in options else {"aspect_ratio": page_ratio}
    return orthogonal_drawing(graph, **lengths, **{**page, **options})


def _with_titles(graph: nx.Graph[Any], clusters: Any, keywords: Mapping[str, Any]) -> Any:
    """The same clusters with room for their titles. What is not valid is left for the layout to refuse."""
    named = clusters
    if isinstance(clusters, str):
        named = {}
        for node, attributes in graph.nodes.items():
            name = attributes.get(clusters)
            if not isinstance(name, Hashable):
                return clusters
            if not is_empty(name):
                named.setdefault(name, []).append(node)
    if not named or not isinstance(named, Mapping):
        return clusters
    titles, font = keywords.get("cluster_labels"), {"font_weight": "bold"} | for_all_labels(keywords)

    def titled(name: Hashable, nodes: Any) -> Any:
        if isinstance(nodes, Cluster) or (titles is not None and name not in titles):
            return nodes
        # A name is never read as a formula.
        text = str(name).replace("$", "S") if titles is None else titles[name]
        return Cluster(nodes, measure(text, font, NAME_FONT))

    return {name: titled(name, nodes) for name, nodes in named.items()}


def _labels_for_rooms(keywords: Mapping[str, Any]) -> Mapping[Any, object]:
    """None if the caller places them on the line."""
    return {} if keywords.keys() & {"label_pos", "rotate"} else keywords.get("edge_labels", {})
