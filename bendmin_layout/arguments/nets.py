"""The argument `nets`."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from ..model.constraints import Net, Pin
from ..model.graph import Edge
from .attributes import named_collections
from .lookup import Lookup

if TYPE_CHECKING:
    import networkx as nx

Nets: TypeAlias = "str | Iterable[Iterable[Edge]] | Mapping[Any, Iterable[Edge]] | None"

_End = tuple[int, Pin | None]


def read_nets(source: nx.Graph[Any] | None, lookup: Lookup, nets: Nets, pins: Mapping[int, Pin]) -> list[Net]:
    """A loop from an end to the same end has no path in a tree, so it stays a wire of its own."""
    graph, found, net_of = lookup.graph, list[Net](), dict[int, Hashable]()
    for name, edges in named_collections("nets", nets, "edge", source):
        if isinstance(edges, str) or not isinstance(edges, Iterable):
            raise TypeError(f"net {name!r} must be a collection of edges, not {edges!r}")
        argument, ends = f"net {name!r}", dict[int, Sequence[_End]]()
        for edge in sorted({dart >> 1 for each in edges for dart in lookup.darts(argument, each)}):
            if edge in net_of:
                raise ValueError(f"edge {graph.edges[edge]!r} is in two nets, {net_of[edge]!r} and {name!r}")
            net_of[edge] = name
            one, other = ((graph.tail[dart], pins.get(dart)) for dart in (2 * edge, 2 * edge + 1))
            if one != other:
                ends[edge] = one, other
        if apart := _two_apart(ends):
            raise ValueError(
                f"the edges of net {name!r} do not hang together: no chain of common ends leads from "
                f"{graph.edges[apart[0]]!r} to {graph.edges[apart[1]]!r}"
            )
        if ends:
            found.append(Net(name, list(ends)))
    return found


def _two_apart(ends: Mapping[int, Sequence[_End]]) -> tuple[int, int] | None:
    """Two edges in different pieces, if there are several."""
    edges_at: dict[_End, list[int]] = {}
    for edge, pair in ends.items():
        for end in pair:
            edges_at.setdefault(end, []).append(edge)
    reached = list(ends)[:1]
    for edge in reached:
        for end in ends[edge]:
            reached += edges_at.pop(end, ())
    return next(((reached[0], edges[0]) for edges in edges_at.values()), None)
