"""A NetworkX graph as a Graphviz graph, in which names and labels stay plain text."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping
from itertools import count
from typing import TYPE_CHECKING, Any

from bendmin_layout.model.xml_text import NOT_IN_XML

from .native.blank_lines import pad_label
from .native.cgraph import EDGE, GRAPH, LABELS, NODE, RECORD_SHAPES, Edge, Graph, Item

if TYPE_CHECKING:
    import networkx as nx

_SECTIONS = {"graph": GRAPH, "node": NODE, "edge": EDGE}
_SHOWN = {*LABELS, "tooltip"}

# DOT has no way to write an odd number of backslashes before a quote, a line break or the end.
_LONE_BACKSLASH = re.compile(r'(?<!\\)(?:\\\\)*\\(?=["\n]|\Z)')
_ENTITY = re.compile(r"&(?=#?\w+;)")
_RECORD_SYNTAX = re.compile(r"[{}|<>]")


class PlainGraph(Graph):
    """A graph that did not come from DOT, so that its names and labels hold no markup."""

    @classmethod
    def described(cls, data: Mapping[Any, Any], directed: bool) -> PlainGraph:
        """As in `nx.nx_agraph`, the entries "graph", "node" and "edge" hold attributes for all of a kind."""
        graph = cls(Graph.new(_writable(str(data.get("name", ""))), directed).agraph)
        graph.holds_data = True
        sections = {name: data[name] for name in _SECTIONS if isinstance(data.get(name), Mapping)}
        for section, values in (("graph", data), *sections.items()):
            omit = ("name", "charset", *sections) if section == "graph" else ("key",)
            for name, value in _attributes(values, omit):
                # Graphs that came from Graphviz carry its own default, which stands for the node's name.
                if (section, name, values.get(name)) != ("node", "label", r"\N"):
                    graph.set_default(_SECTIONS[section], name, value)
        return graph

    def add_plain_node(self, name: str, text: str, data: Mapping[Any, Any]) -> Item:
        """It shows `text` unless it has a label. `name` is one of `unique_names`."""
        node = self.add_node(name)
        for attribute, value in _attributes(data):
            node[attribute] = value
        if node["label"] == r"\N":
            label = record_text(text) if node["shape"] in RECORD_SHAPES else _literal(text)
            if label != name:
                node["label"] = label
        return node

    def add_plain_edge(self, tail: Item, head: Item, data: Mapping[Any, Any], key: str | None = None) -> Edge:
        edge = self.add_edge(tail, head, key)
        # DOT would take an attribute named "key" for the edge's identity.
        for attribute, value in _attributes(data, omit=("key",)):
            edge[attribute] = value
        return edge

    def add_cluster(self, parent: Graph, name: str, title: str) -> Graph:
        cluster = parent.add_subgraph(f"cluster_{name}")
        cluster["label"] = _literal(title)
        return cluster


def export(source: nx.Graph[Any]) -> tuple[Graph, nx.PlanarEmbedding[str] | None]:
    """The graph, and if `source` is an embedding, that embedding under the nodes' new names."""
    import networkx as nx

    from bendmin_layout.model.snapshot import index_graph

    is_embedding = isinstance(source, nx.PlanarEmbedding)
    graph = PlainGraph.described(source.graph, source.is_directed() and not is_embedding)
    edges = index_graph(source).edges
    names = unique_names(source)
    nodes = {node: graph.add_plain_node(names[node], str(node), data) for node, data in source.nodes.items()}
    keys = unique_names({edge[2]: None for edge in edges if len(edge) == 3})
    omit = ("cw", "ccw") if is_embedding else ()
    for edge in edges:
        data = {name: value for name, value in source.edges[edge].items() if name not in omit}
        graph.add_plain_edge(nodes[edge[0]], nodes[edge[1]], data, keys[edge[2]] if len(edge) == 3 else None)
    if not isinstance(source, nx.PlanarEmbedding):
        return graph, None
    embedding: nx.PlanarEmbedding[str] = nx.PlanarEmbedding()
    embedding.add_nodes_from(names.values())
    embedding.set_data({names[node]: [names[n] for n in ring] for node, ring in source.get_data().items()})
    return graph, embedding


def record_text(text: str) -> str:
    """The field of a record that shows exactly this text."""
    return _RECORD_SYNTAX.sub(r"\\\g<0>", _literal(text))


def unique_names(things: Iterable[Hashable]) -> dict[Hashable, str]:
    """A name for each that DOT can hold. A string keeps its own: of 1 and "1", the number gives way."""
    wishes = {thing: _writable(str(thing)) for thing in things}
    owners = {wish: thing for thing, wish in reversed(wishes.items())}
    owners |= {wish: thing for thing, wish in wishes.items() if isinstance(thing, str) and thing == wish}
    numbers, names = count(2), {}
    for thing, wish in wishes.items():
        name = wish
        # Graphviz keeps the empty name, and those that start with %, for anonymous items.
        while name[:1] in ("", "%") or owners.setdefault(name, thing) is not thing:
            name = f"{wish.lstrip('%')}_{next(numbers)}"
        names[thing] = name
    return names


def _attributes(data: Mapping[Any, Any], omit: Iterable[str] = ()) -> Iterator[tuple[str, str]]:
    for name, value in data.items():
        if value is not None and name not in ("", *omit):
            yield _writable(str(name)), (_literal if name in _SHOWN else _writable)(str(value))


def _literal(text: str) -> str:
    """The label for which Graphviz shows exactly this text."""
    escaped = _ENTITY.sub("&amp;", text.replace("\\", "\\\\"))
    return _writable(pad_label(re.sub(r"\r\n?|\n", r"\\n", escaped)))


def _writable(text: str) -> str:
    return _LONE_BACKSLASH.sub(r"\g<0>\\", NOT_IN_XML.sub("\ufffd", text))
