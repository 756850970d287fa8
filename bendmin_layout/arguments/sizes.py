"""The sizes of nodes and labels."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from ..model.plane import Point, Size
from ..model.request import NodeSize, SizeAttributes
from .values import check_number, is_from, is_number

if TYPE_CHECKING:
    import networkx as nx

# Beyond this ratio of two lengths, floats could not keep things apart.
WIDEST_RATIO = 1e9


def size_attributes(graph: nx.Graph[Any]) -> SizeAttributes:
    """A copy of the node attributes that could serve as `node_size`."""
    found: dict[str, dict[Hashable, Size]] = {}
    for node, attributes in graph.nodes(data=True):
        for name, value in attributes.items():
            if isinstance(name, str) and (size := as_size(value)):
                found.setdefault(name, {})[node] = size
    return found


def check_node_size(
    node_size: NodeSize,
    nodes: Sequence[Hashable],
    attributes: SizeAttributes,
    spacing: float,
) -> list[Size] | None:
    """The width and height of each node, or None to leave them to the drawing."""
    if node_size is None:
        return None
    if isinstance(node_size, str):
        name, by_node = f"node_size attribute {node_size!r}", dict[Any, Any](attributes.get(node_size, {}))
    elif isinstance(node_size, Mapping):
        name, by_node = "node_size", node_size  # type: ignore[assignment]
    else:
        if as_size(node_size) is None:
            raise TypeError(
                "node_size must be a number, (width, height), a mapping from nodes to either, "
                f"or the name of a node attribute, not {node_size!r:.60}"
            )
        return [check_size("node_size", node_size, spacing)] * len(nodes)
    sizes = []
    for node in nodes:
        try:
            value = by_node[node]
        except KeyError:
            raise ValueError(f"{name} has no number or (width, height) for node {node!r}") from None
        sizes.append(check_size(f"{name} of node {node!r}", value, spacing))
    return sizes


def check_size(name: str, value: object, spacing: float) -> Size:
    size = as_size(value)
    if size is None:
        raise TypeError(f"{name} must be a number or (width, height), not {value!r}")
    for length in size:
        if not 0 <= length < math.inf:
            raise ValueError(f"{name} must be finite and not negative, but is {value!r}")
        if length > spacing * WIDEST_RATIO:
            raise ValueError(f"{name} is {value!r}, more than {WIDEST_RATIO:g} times the spacing")
    return size


def check_length(name: str, value: object, spacing: float) -> float:
    """None is 0."""
    return 0.0 if value is None else check_size(name, check_number(name, value), spacing)[0]


def check_point(name: str, value: Any) -> Point:
    with suppress(TypeError, ValueError, OverflowError):
        x, y = value
        if is_number(x) and is_number(y) and math.isfinite(x) and math.isfinite(y):
            return float(x), float(y)
    raise ValueError(f"{name} must be two finite numbers, not {value!r}")


def as_size(value: Any) -> Size | None:
    if not isinstance(value, (tuple, str)) and is_number(value):
        return float(value), float(value)
    is_pair = isinstance(value, (tuple, list)) or (is_from(value, "numpy", "ndarray") and value.shape == (2,))
    if is_pair and len(value) == 2 and is_number(value[0]) and is_number(value[1]):
        return float(value[0]), float(value[1])
    return None
