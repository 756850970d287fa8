"""The argument `pos`."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeAlias, TypeGuard

from ..model.constraints import Sketch
from ..model.empty import is_empty
from .lookup import Lookup
from .sizes import check_point
from .values import is_from

if TYPE_CHECKING:
    from networkx.classes.reportviews import NodeDataView

    from ..model.drawing import Drawing

Pos: TypeAlias = "Mapping[Any, Any] | NodeDataView[Any, Any] | Drawing | None"


def given_places(pos: Any) -> Mapping[Any, Any]:
    if pos is None:
        return {}
    if _is_drawing(pos):
        return pos.pos
    if is_from(pos, "networkx.classes.reportviews", "NodeDataView"):
        return {node: place for node, place in pos if not is_empty(place)}
    if not isinstance(pos, Mapping):
        raise TypeError(
            f"pos must be a mapping from nodes to positions, or a Drawing, not {type(pos).__name__}"
        )
    return pos


def read_sketch(lookup: Lookup, pos: Pos) -> Sketch | None:
    """None also where the sketch has no two nodes of the graph, and so says nothing."""
    graph, given = lookup.graph, given_places(pos)
    places = {
        number: check_point(f"pos of node {node!r}", given[node])
        for number, node in enumerate(graph.nodes)
        if node in given
    }
    if len(places) < 2:
        if given and len(graph.nodes) > 1 and not places:
            warnings.warn(f"pos places no node of G; its first key is {next(iter(given))!r}", stacklevel=4)
        return None
    routes, earlier = {}, pos.routes if _is_drawing(pos) else {}
    for number, (u, v, *key) in enumerate(graph.edges):
        for edge, step in (((u, v, *key), 1), ((v, u, *key), -1)):
            if edge in earlier and number not in routes:
                routes[number] = [(x, y) for x, y in earlier[edge][::step].tolist()]
    return Sketch(places, routes, pos.clusters if _is_drawing(pos) else {})


def _is_drawing(pos: object) -> TypeGuard[Drawing]:
    return is_from(pos, "bendmin_layout.model.drawing", "Drawing")
