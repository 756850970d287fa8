"""The argument `stretch`."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

from ..model.constraints import Pin
from .attributes import values_of
from .lookup import Lookup

if TYPE_CHECKING:
    import networkx as nx

Stretch: TypeAlias = "str | Iterable[Hashable] | None"


def read_bars(
    source: nx.Graph[Any] | None, lookup: Lookup, stretch: Stretch, pins: Mapping[int, Pin]
) -> frozenset[int]:
    if isinstance(stretch, str):
        stretch = values_of("stretch", stretch, "node", source)
    if isinstance(stretch, dict):
        stretch = [node for node, is_bar in stretch.items() if is_bar]
    graph, bars = lookup.graph, frozenset(lookup.nodes("stretch", stretch))
    for dart, pin in pins.items():
        if pin.cell and graph.tail[dart] in bars:
            raise ValueError(
                f"node {graph.nodes[graph.tail[dart]]!r} cannot stretch, because the port of edge "
                f"{graph.edges[dart >> 1]!r} is at a cell of it"
            )
    return bars
