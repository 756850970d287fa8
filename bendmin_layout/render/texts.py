"""Which texts `draw` shows, and where: in the room that the drawing left, or else on their node or edge."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

import networkx as nx
import numpy as np

from ..model.captions import Caption
from ..model.drawing import Drawing
from .edges import Track, draw_edge_labels, find_tracks
from .keywords import accepted_by, for_all_labels
from .measuring import LABEL_FONT, NAME_FONT, measure

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.text import Text

_TEXT_PROPERTIES = {"font_color": "color", "font_family": "family", "font_weight": "weight"}
_TEXT_PROPERTIES |= {"alpha": "alpha", "clip_on": "clip_on"}
_LEAST_SHARE = 0.6


class Texts(NamedTuple):
    on_nodes: dict[Hashable, object]
    on_edges: list[tuple[Track, object]]
    in_rooms: list[tuple[Caption, bool]]
    """With each, whether a keyword gave it. Only then is ``$x$`` a formula, as it is in NetworkX."""


def names_to_show(nodes: Iterable[Hashable], keywords: Mapping[str, Any]) -> dict[Hashable, object]:
    labels = keywords.get("labels")
    if not keywords.get("with_labels", labels is not None):
        return {}
    return {node: node for node in nodes} if labels is None else dict(labels)


def boxes_hold(drawing: Drawing, names: Mapping[Hashable, object], keywords: Mapping[str, Any]) -> bool:
    """Whether the drawing has boxes for these names, in points, be it for a smaller font."""
    if not names or "node_size" in keywords or not all(map(all, drawing.sizes.values())):
        return False
    return all(
        node in drawing.sizes
        and (np.multiply(measure(name, keywords, NAME_FONT, node), _LEAST_SHARE) <= drawing.sizes[node]).all()
        for node, name in names.items()
    )


def choose_texts(
    drawing: Drawing,
    captions: Iterable[Caption],
    nodes: Collection[Hashable],
    tracks: Iterable[Track],
    clusters: Collection[Hashable],
    keywords: Mapping[str, Any],
) -> Texts:
    """A keyword that gives texts replaces all the drawing's own of that kind."""
    labels, edge_labels = keywords.get("labels"), keywords.get("edge_labels", {})
    labelled = (
        list(zip(find_tracks(drawing, edge_labels), edge_labels.values(), strict=True)) if edge_labels else []
    )
    given = {
        "name": labels if keywords.get("with_labels", True) else {},
        "edge": {track.key: text for track, text in labelled} if "edge_labels" in keywords else None,
        **dict.fromkeys(("title", "border"), keywords.get("cluster_labels")),
    }
    shown = dict.fromkeys(("name", "node"), frozenset(nodes))
    shown |= dict.fromkeys(("edge", "end"), frozenset(track.key for track in tracks))
    shown |= dict.fromkeys(("title", "border"), frozenset(clusters))

    on_nodes, in_rooms = names_to_show(nodes, keywords), []
    for caption in captions:
        kind = "name" if caption.is_name else caption.kind
        if caption.is_name:
            on_nodes.pop(caption.owner, None)
        if (texts := given.get(kind)) is None:
            if caption.owner in shown[kind]:
                in_rooms.append((caption, False))
        elif caption.owner in texts:
            in_rooms.append((caption._replace(text=str(texts[caption.owner])), True))
    return Texts(on_nodes, [each for each in labelled if each[0].key not in drawing.labels], in_rooms)


def draw_names(ax: Axes, drawing: Drawing, names: dict[Hashable, object], keywords: Mapping[str, Any]) -> Any:
    """Returns the artist for each node."""
    style: dict[str, Any] = accepted_by(nx.draw_networkx_labels, keywords) | {"labels": names}
    return nx.draw_networkx_labels(nx.Graph(), drawing.pos, ax=ax, **style) if names else {}


def fit_names(ax: Axes, drawing: Drawing, artists: Mapping[Hashable, Text]) -> None:
    from .fitted_text import CommonFont

    ax.add_artist(CommonFont(list(artists.values()), [drawing.sizes[node] for node in artists]))


def draw_labels(
    ax: Axes,
    texts: Texts,
    cluster_colours: Mapping[Any, Any],
    keywords: Mapping[str, Any],
    may_shrink: bool,
) -> None:
    from .fitted_text import FittedText

    if texts.on_edges:
        tracks, words = zip(*texts.on_edges, strict=True)
        draw_edge_labels(ax, [track.route for track in tracks], words, keywords)

    common = for_all_labels(keywords)
    font = {ours: common[theirs] for theirs, ours in _TEXT_PROPERTIES.items() if theirs in common}
    font["size"] = LABEL_FONT if may_shrink else common.get("font_size", LABEL_FONT)
    for caption, is_given in texts.in_rooms:
        style = font if is_given else font | {"parse_math": False, "usetex": False}
        if caption.kind in ("title", "border"):
            style = {"weight": "bold"} | style
        if caption.kind == "border":
            rim = cluster_colours.get(caption.owner, "none")
            style = style | {"bbox": {"boxstyle": "round,pad=0.25", "fc": "white", "ec": rim, "lw": 0.8}}
        if caption.text:
            ax.add_artist(FittedText(caption, may_shrink, **style))
