"""``-G``, ``-N`` and ``-E``."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..graphviz.native.cgraph import EDGE, GRAPH, NODE, Graph, Item

_KINDS = {"graph": GRAPH, "node": NODE, "edge": EDGE}


def apply_defaults(graph: Graph, defaults: Sequence[tuple[str, str, str]]) -> None:
    """As in ``dot``, they replace the file's defaults, and give way to what an item sets for itself."""
    for section, name, value in defaults:
        kind = _KINDS[section]
        items: dict[int, Iterable[Item]] = {
            GRAPH: graph.subgraphs(),
            NODE: graph.nodes(),
            EDGE: graph.edges(),
        }
        # An item that came before the file's default has no value. A label may be blank on purpose.
        unset = {graph.defaults(kind).get(name, ""), ""}
        if name == "label" and (kind == GRAPH or len(unset) > 1):
            unset.remove("")
        followers = [item for item in items[kind] if item[name] in unset]
        graph.set_default(kind, name, graph.encode(value))
        for item in followers:
            item[name] = graph.encode(value)
