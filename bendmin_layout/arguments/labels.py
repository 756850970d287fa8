"""Which labels get room, and how much."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from ..model.empty import is_empty
from ..model.graph import Edge
from ..model.request import Label, NodeSize, Spot
from .lookup import Lookup, general_first
from .sizes import check_size

if TYPE_CHECKING:
    import networkx as nx

LabelSize: TypeAlias = NodeSize
EndLabelSize: TypeAlias = "Mapping[Any, Sequence[float | Sequence[float] | None]] | None"


def read_labels(
    source: nx.Graph[Any] | None,
    lookup: Lookup,
    spacing: float,
    label_size: LabelSize,
    end_label_size: EndLabelSize,
    node_label_size: LabelSize,
) -> dict[Spot, Label]:
    """`source` has the attributes, if the graph is still at hand. Texts have Graphviz's names there."""
    graph, labels = lookup.graph, dict[Spot, Label]()
    of_edges, of_nodes = (None, None) if source is None else (source.edges, source.nodes)
    # Where some edges have a text, the ends of the others would only clutter the picture.
    has_texts = label_size is not None and any(_text(of_edges, edge, "label") for edge in graph.edges)
    for edge, value in general_first(_entries("label_size", label_size, graph.edges, of_edges)):
        for dart in lookup.darts("label_size", edge):
            size = check_size(f"label_size of edge {edge!r}", value, spacing)
            own = graph.edges[dart >> 1]
            text = _text(of_edges, own, "label") if has_texts else f"{own[0]}, {own[1]}"
            labels["edge", dart >> 1] = Label(size, text)
    for edge, ends in pairs_by_edge("end_label_size", end_label_size):
        for dart in lookup.darts("end_label_size", edge):
            for end, value in enumerate(ends):
                if value is not None:
                    size = check_size(f"end_label_size of edge {edge!r}", value, spacing)
                    attribute = "headlabel" if (dart ^ end) & 1 else "taillabel"
                    labels["end", dart ^ end] = Label(
                        size, _text(of_edges, graph.edges[dart >> 1], attribute)
                    )
    for node, value in _entries("node_label_size", node_label_size, graph.nodes, of_nodes):
        number = lookup.node("node_label_size", node)
        size = check_size(f"node_label_size of node {node!r}", value, spacing)
        labels["node", number] = Label(size, _text(of_nodes, node, "xlabel", str(node)))
    return labels


def pairs_by_edge(name: str, given: object) -> Iterator[tuple[Edge, Sequence[Any]]]:
    """The entries of an argument that has one value for each end of an edge."""
    if not isinstance(given, Mapping | None):
        raise TypeError(f"{name} must be a mapping from edges to pairs, not {type(given).__name__}")
    for edge, ends in general_first((given or {}).items()):
        if not isinstance(ends, tuple | list) or len(ends) != 2:
            raise TypeError(f"{name} of edge {edge!r} must be a pair, one for each end, not {ends!r}")
        yield edge, ends


def _entries(name: str, given: LabelSize, owners: Sequence[Any], data: Any) -> list[tuple[Any, object]]:
    if given is None:
        return []
    if isinstance(given, Mapping):
        return [(owner, size) for owner, size in given.items() if size is not None]
    if not isinstance(given, str):
        return [(owner, given) for owner in owners]
    if data is None:
        raise TypeError(f"{name} cannot name an attribute here, as a shape does not keep them")
    found = [(owner, data[owner][given]) for owner in owners if not is_empty(data[owner].get(given))]
    if owners and not found:
        raise ValueError(f"{name} names the attribute {given!r}, which G has nowhere")
    return found


def _text(data: Any, owner: object, attribute: str, default: str = "") -> str:
    value = None if data is None else data[owner].get(attribute)
    return default if is_empty(value) else str(value)
