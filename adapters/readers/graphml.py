"""GraphML."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from .bad_input import BadInput
from .conventions import number
from .diagram import Attributes, Diagram, Link
from .hyperedges import read_hyperedges
from .words import is_directed
from .xml_tree import required
from .yed import read_graphics

_NUMBER_TYPES = "float", "double"


def read_graphml(root: Element) -> list[Diagram]:
    if root.find(".//locator") is not None:
        warnings.warn("a locator points to another file, which is not read", stacklevel=1)
    keys = _Keys(root)
    diagrams = [_read_graph(graph, keys) for graph in root.findall("graph")]
    if not diagrams:
        raise BadInput("this is XML, but it holds no GraphML graph")
    return diagrams


class _Keys:
    def __init__(self, root: Element) -> None:
        self._keys = {(key.get("for", "all").lower(), key.get("id")): key for key in root.findall("key")}
        self._by_id = {id: key for (_, id), key in self._keys.items()}
        self._defaults: dict[str, Attributes] = {"graph": {}, "node": {}, "edge": {}, "hyperedge": {}}
        for (kinds, id), key in self._keys.items():
            default = key.find("default")
            if default is not None and not len(default) and (default.text or "").strip():
                for kind in self._defaults.keys() & ({kinds} if kinds != "all" else self._defaults.keys()):
                    self._defaults[kind] |= self._read(kind, id or "", default)

    def defaults(self, kind: str) -> Attributes:
        return dict(self._defaults[kind])

    def values(self, element: Element) -> Attributes:
        """Plain data counts for more than what yEd shows."""
        values: Attributes = {}
        for data in sorted(element.findall("data"), key=len, reverse=True):
            values |= self._read(element.tag, required(data, "key"), data)
        return values

    def _read(self, kind: str, id: str, data: Element) -> Attributes:
        if len(data):
            return read_graphics(data)
        key = self._keys.get((kind, id), self._by_id.get(id, Element("key")))
        name, text = key.get("attr.name") or id, data.text or ""
        if "yfiles.type" in key.attrib and not text.strip():
            return {}
        if key.get("attr.type", "").lower() in _NUMBER_TYPES:
            if text.strip().lower() == "nan":
                return {name: None}
            if (value := number(text)) is not None:
                return {name: value}
        return {"label" if name.lower() == "edge label" else name: text if text.strip() else ""}


def _read_graph(graph: Element, keys: _Keys) -> Diagram:
    diagram = Diagram(is_directed(graph.get("edgedefault"), "edgedefault"))
    diagram.attributes = keys.defaults("graph") | keys.values(graph)
    diagram.attributes |= {kind: keys.defaults(kind) for kind in ("node", "edge")}
    edges, ids, hyperedges = [], [], []
    for element, parent, directed in _members(graph):
        if element.tag == "node":
            diagram.declare_node(required(element, "id"), keys.values(element), parent)
        elif element.tag == "edge":
            edges.append(_link(element, keys, directed))
            ids.append(element.get("id"))
        else:
            hyperedges.append((element, keys.defaults("hyperedge") | keys.values(element)))
    _key_by_ids(edges, ids)
    taken = {str(link.attributes["net"]) for link in edges if "net" in link.attributes}
    diagram.add_declared_links([*edges, *read_hyperedges(hyperedges, taken)])
    return diagram


def _link(edge: Element, keys: _Keys, usual: bool | None) -> Link:
    directed = is_directed(edge.get("directed"), "directed")
    attributes = ({"id": edge.get("id")} if edge.get("id") else {}) | keys.values(edge)
    tail, head = required(edge, "source"), required(edge, "target")
    ports = edge.get("sourceport"), edge.get("targetport")
    return Link(tail, head, attributes, usual if directed is None else directed, ports)


def _key_by_ids(links: list[Link], ids: list[str | None]) -> None:
    """NetworkX writes the keys of a multigraph as the ids of its edges."""
    pairs = {(link.tail, link.head) if link.directed else frozenset((link.tail, link.head)) for link in links}
    if len(pairs) < len(links):
        for link, id in zip(links, ids, strict=True):
            link.attributes.setdefault("key", id)


def _members(graph: Element) -> Iterator[tuple[Element, str | None, bool | None]]:
    """The nodes, edges and hyperedges at every depth, each with its group and its graph's ``edgedefault``."""
    stack: list[tuple[Element, str | None, bool | None]] = [(graph, None, None)]
    while stack:
        element, parent, directed = stack.pop()
        if element.tag == "graph":
            own = is_directed(element.get("edgedefault"), "edgedefault")
            directed = directed if own is None else own
        else:
            yield element, parent, directed
            parent = element.get("id") if element.tag == "node" else parent
        inner = [child for child in element if child.tag in ("graph", "node", "edge", "hyperedge")]
        stack += [(child, parent, directed) for child in reversed(inner)]
