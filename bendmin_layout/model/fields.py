"""The data of a `Drawing`. It stands apart so that the writers behind its methods need not import it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .captions import Caption, border_titles
from .graph import Edge
from .plane import Rectangle, Size
from .representation import OrthogonalRepresentation
from .request import Request

Array = NDArray[np.float64]


@dataclass(frozen=True, eq=False, repr=False)
class DrawingFields:
    pos: dict[Any, Array]
    sizes: dict[Any, Size]
    routes: dict[Edge, Array]
    representation: OrthogonalRepresentation
    labels: dict[Edge, Array] = field(default_factory=dict)
    end_labels: dict[Edge, tuple[Array | None, Array | None]] = field(default_factory=dict)
    node_labels: dict[Any, Array] = field(default_factory=dict)
    clusters: dict[Any, Rectangle] = field(default_factory=dict)
    titles: dict[Any, Array] = field(default_factory=dict)
    junctions: dict[Any, Array] = field(default_factory=dict)
    _captions: tuple[Caption, ...] = ()
    _request: Request | None = None
    """What it was drawn for. If it is the sketch for the same again, it stays as it is."""
    _fingerprint: str | None = None
    """Stands for the request in a loaded drawing, whose `_request` has only the spacings."""


class EitherWay(dict[Edge, Array]):
    """An `nx.PlanarEmbedding` lists each edge in both directions, but the edge has one route."""

    def __missing__(self, edge: Edge) -> Array:
        if edge[::-1] not in self:
            raise KeyError(edge)
        return self[edge[::-1]][::-1]


def read_only(points: object) -> Array:
    array = np.array(points, dtype=float)
    array.flags.writeable = False
    return array


def is_directed(drawing: DrawingFields) -> bool:
    return drawing.representation._graph.is_directed


def all_captions(drawing: DrawingFields) -> list[Caption]:
    """Those that were given room, and the name of each cluster that has no room for a title."""
    untitled = {name: frame for name, frame in drawing.clusters.items() if name not in drawing.titles}
    edge_spacing = (drawing._request or Request()).edge_spacing
    return [*drawing._captions, *border_titles(untitled, drawing.routes.values(), edge_spacing)]


def all_junctions(drawing: DrawingFields) -> Array:
    return np.concatenate([np.empty((0, 2)), *drawing.junctions.values()])


def label_fields(captions: Sequence[Caption]) -> dict[str, Any]:
    """The fields of a drawing that follow from its captions."""

    def centres(kind: str, end: int = 0) -> dict[Any, Array]:
        return {each.owner: each.centre for each in captions if (each.kind, each.end) == (kind, end)}

    first, second = centres("end", 0), centres("end", 1)
    ends = (each.owner for each in captions if each.kind == "end")
    return {
        "labels": centres("edge"),
        "end_labels": {edge: (first.get(edge), second.get(edge)) for edge in ends},
        "node_labels": centres("node"),
        "titles": centres("title"),
        "_captions": tuple(captions),
    }
