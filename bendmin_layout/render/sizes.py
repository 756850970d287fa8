"""The public function that gives each node a box for its name."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Mapping
from numbers import Real
from typing import Any

import networkx as nx

from ..model.lettering import box_around, estimated_size
from ..model.plane import Size
from ..model.snapshot import as_graph


def text_sizes(
    G: nx.Graph[Any] | Iterable[Hashable],
    labels: Mapping[Any, object] | None = None,
    *,
    font_size: float = 12,
) -> dict[Any, Size]:
    """The size of a box around the name of each node, for `node_size`.

    It needs no font, so it is the same on every machine. It errs on the wide side for the usual
    sans-serif fonts. A node with many edges gets room for them too.

    Parameters
    ----------
    G : NetworkX graph or list of nodes
    labels : mapping from nodes to texts, optional
        By default the nodes themselves. A node that it leaves out gets an empty box.
    font_size : number
        In points, as the result is. A `spacing` of one or two font sizes suits it.

    Returns
    -------
    dict
        The ``(width, height)`` of each node.

    Examples
    --------
    >>> G = nx.DiGraph([("fetch", "decode"), ("decode", "execute")])
    >>> drawing = bl.orthogonal_drawing(G, node_size=bl.text_sizes(G), spacing=20, direction="right")
    >>> bl.draw(G, drawing, with_labels=True)
    """
    graph = as_graph(G)
    if not isinstance(labels, Mapping | None):
        raise TypeError(f"labels must be a mapping from nodes to texts, not {type(labels).__name__}")
    if isinstance(font_size, bool) or not isinstance(font_size, Real):
        raise TypeError(f"font_size must be a number, not {font_size!r}")
    if not 0 < (points := float(font_size)) < math.inf:
        raise ValueError(f"font_size must be positive and finite, not {font_size!r}")
    sizes = {}
    for node, degree in graph.degree:
        width, height = estimated_size(str(node if labels is None else labels.get(node, "")))
        sizes[node] = box_around((points * width, points * height), degree, points)
    return sizes
