"""The argument `weight`."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

from .attributes import data_of, values_of
from .lookup import Lookup, general_first
from .values import check_number

if TYPE_CHECKING:
    import networkx as nx

Weight: TypeAlias = "str | Mapping[Any, float] | None"


def read_weights(source: nx.Graph[Any] | None, lookup: Lookup, weight: Weight) -> dict[int, float]:
    """Those that are not 1. If all are equal, they say nothing."""
    if isinstance(weight, str):
        # NetworkX's own functions take "weight" whether or not the edges have one.
        if weight != "weight":
            values_of("weight", weight, "edge", source)
        weight = {edge: data.get(weight, 1) for edge, data in data_of("weight", "edge", source).items()}
    if not isinstance(weight, Mapping | None):
        raise TypeError(
            f"weight must be the name of an edge attribute or a mapping from edges, not {weight!r:.60}"
        )
    weights = [1.0] * len(lookup.graph.edges)
    for edge, value in general_first((weight or {}).items()):
        number = 1.0 if value is None else check_number(f"the weight of edge {edge!r}", value)
        if not 0 <= number < math.inf:
            raise ValueError(f"the weight of edge {edge!r} must be finite and not negative, but is {value!r}")
        for dart in lookup.darts("weight", edge):
            weights[dart >> 1] = number
    return {edge: each for edge, each in enumerate(weights) if each != 1} if len(set(weights)) > 1 else {}
