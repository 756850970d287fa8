"""The argument `pos`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeAlias

from ..model.constraints import Sketch
from ..model.drawing import Drawing
from .lookup import Lookup
from .sizes import check_point

Pos: TypeAlias = "Mapping[Any, Any] | Drawing | None"


def read_sketch(lookup: Lookup, pos: Pos) -> Sketch | None:
    """None also where the sketch has no two nodes of the graph, and so says nothing."""
    if pos is None:
        return None
    given = pos.pos if isinstance(pos, Drawing) else pos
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
        return None
    if not isinstance(pos, Drawing):
        return Sketch(places)
    axes = {
        frozenset(edge[:2]): int(route[0][0] == route[1][0])
        for edge, route in pos.routes.items()
        if len(route) == 2
    }
    pairs = enumerate(frozenset(edge[:2]) for edge in graph.edges)
    return Sketch(places, {edge: axes[ends] for edge, ends in pairs if ends in axes}, is_drawing=True)
