"""The argument `ports`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias

from ..model.constraints import Pin
from ..model.graph import Edge, IndexedGraph
from ..model.meaning import Port
from ..model.plane import Size
from .labels import pairs_by_edge
from .lookup import Lookup
from .sizes import check_point, check_size

Ports: TypeAlias = "Mapping[Any, Sequence[Port | str | None]] | None"

_SIDES = "enws"
# Sizes are often rounded, so a cell may stick out of its node by this share of the node.
_ROUNDING = 0.02


def read_ports(lookup: Lookup, ports: Ports, spacing: float) -> dict[int, Pin]:
    pins: dict[int, Pin] = {}
    names: dict[int, Edge] = {}
    for edge, ends in pairs_by_edge("ports", ports):
        darts = lookup.darts("ports", edge)
        for end, port in enumerate(ends):
            if port is not None:
                pin = _read_port(f"the port of edge {edge!r} at {edge[end]!r}", port, spacing)
                for dart in (dart ^ end for dart in darts):
                    if pins.get(dart, pin) != pin and len(names[dart]) == len(edge):
                        raise ValueError(f"ports gives one edge two ports, as {names[dart]!r} and {edge!r}")
                    pins[dart], names[dart] = pin, edge
    return pins


def check_cells(graph: IndexedGraph, pins: Mapping[int, Pin], sizes: Sequence[Size] | None) -> None:
    for dart, (_, cell) in pins.items():
        node = graph.tail[dart]
        size = (0.0, 0.0) if sizes is None else sizes[node]
        if cell and any(abs(at) > (0.5 + _ROUNDING) * size[index & 1] for index, at in enumerate(cell)):
            cause = "a point unless node_size is given" if sizes is None else f"{size[0]:g} by {size[1]:g}"
            raise ValueError(
                f"the port of edge {graph.edges[dart >> 1]!r} has a cell outside node "
                f"{graph.nodes[node]!r}, which is {cause}"
            )


def _read_port(name: str, port: object, spacing: float) -> Pin:
    if isinstance(port, str):
        port = Port(port)
    if not isinstance(port, Port):
        raise TypeError(f"{name} must be a Port, a string of sides or None, not {port!r}")
    if not isinstance(port.sides, str) or not port.sides or set(port.sides) - set(_SIDES):
        raise ValueError(f"{name} has the sides {port.sides!r}, but sides are one or more of n, e, s and w")
    sides = tuple(sorted({_SIDES.index(side) for side in port.sides}))
    width, height = check_size(f"the size of {name}", port.size, spacing)
    if port.offset is None:
        if width or height:
            raise ValueError(f"{name} has a size but no offset")
        return Pin(sides, None)
    x, y = check_point(f"the offset of {name}", port.offset)
    return Pin(sides, (x - width / 2, y - height / 2, x + width / 2, y + height / 2))
