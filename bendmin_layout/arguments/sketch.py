"""The argument `pos`."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from typing import Any, TypeAlias

from networkx.classes.reportviews import NodeDataView

from ..model.constraints import Sketch
from ..model.drawing import Drawing
from .lookup import Lookup
from .sizes import check_point

Pos: TypeAlias = "Mapping[Any, Any] | NodeDataView[Any, Any] | Drawing | None"


def read_sketch(lookup: Lookup, pos: Pos) -> Sketch | None:
    """None also where the sketch has no two nodes of the graph, and so says nothing."""
    if pos is None:
        return None
    given = pos.pos if isinstance(pos, Drawing) else pos
    if isinstance(given, NodeDataView):
        given = {node: place for node, place in given if place is not None}
    if not isinstance(given, Mapping):
        raise TypeError(
            f"pos must be a mapping from nodes to positions, or a Drawing, not {type(pos).__name__}"
        )
    graph = lookup.graph
    places = {
        number: check_point(f"pos of node {node!r}", given[node])
        for number, node in enumerate(graph.nodes)
        if node in given
    }
    if len(places) < 2:
        if given and len(graph.nodes) > 1 and not places:
            warnings.warn(f"pos places no node of G; its first key is {next(iter(given))!r}", stacklevel=4)
        return None
    routes, earlier = {}, pos.routes if isinstance(pos, Drawing) else {}
    for number, (u, v, *key) in enumerate(graph.edges):
        for edge, step in (((u, v, *key), 1), ((v, u, *key), -1)):
            if edge in earlier and number not in routes:
                routes[number] = [(x, y) for x, y in earlier[edge][::step].tolist()]
    return Sketch(places, routes)
