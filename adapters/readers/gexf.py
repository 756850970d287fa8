"""GEXF, the format of Gephi."""

from __future__ import annotations

import math
import warnings
from datetime import datetime, timezone
from xml.etree.ElementTree import Element

from .bad_input import BadInput
from .conventions import number
from .diagram import Attributes, Diagram, Link
from .words import is_directed
from .xml_tree import required


def read_gexf(root: Element) -> list[Diagram]:
    diagrams = [_read_graph(graph) for graph in root.findall("graph")]
    if not diagrams:
        raise BadInput("this GEXF file holds no graph")
    return diagrams


def _read_graph(graph: Element) -> Diagram:
    diagram = Diagram(is_directed(graph.get("defaultedgetype"), "defaultedgetype"))
    titles: dict[str, dict[str, str]] = {"node": {}, "edge": {}}
    diagram.attributes = {"name": graph.get("name", ""), "node": {}, "edge": {}}
    for kind, names in titles.items():
        for section in graph.findall("attributes"):
            for attribute in section.findall("attribute") if section.get("class", "").lower() == kind else ():
                id = required(attribute, "id")
                names[id] = attribute.get("title") or id
                diagram.attributes[kind][names[id]] = attribute.findtext("default") or None
    outer = {inner: node.get("id") for node in graph.iter("node") for inner in node.findall("nodes/node")}
    for node in graph.iter("node"):
        attributes = _values(node, titles["node"], "label")
        if (position := node.find("position")) is not None:
            attributes["pos"] = f"{position.get('x')},{position.get('y')}"
        diagram.declare_node(required(node, "id"), attributes, outer.get(node) or _parent(node))
    links = []
    for edge in graph.iter("edge"):
        attributes = _values(edge, titles["edge"], "label", "weight")
        kind = edge.get("type") or graph.get("defaultedgetype", "")
        if kind.lower() == "mutual":
            attributes["dir"] = "both"
        ends = required(edge, "source"), required(edge, "target")
        links.append(Link(*ends, attributes, is_directed(kind, "type")))
    diagram.add_declared_links(links)
    return diagram


def _values(element: Element, titles: dict[str, str], *own: str) -> Attributes:
    """Of values that change over time, the last in time."""
    values: Attributes = {}
    for value in sorted(element.findall("attvalues/attvalue"), key=_period):
        id = value.get("for") or required(value, "id")
        values[titles.get(id, id)] = value.get("value")
    return values | {name: element.get(name) for name in own if element.get(name)}


def _period(value: Element) -> tuple[float, float]:
    """When it starts and ends. A value that has only an end is ranked by that."""
    start, end = (
        _moment(value.get(side) or value.get(f"{side}open") or value.get("timestamp"))
        for side in ("start", "end")
    )
    if start is None:
        return (-math.inf, math.inf) if end is None else (math.nextafter(end, -math.inf), end)
    return start, math.inf if end is None else end


def _moment(text: str | None) -> float | None:
    """A time is a number, a date, or a date with the time of day."""
    if not text:
        return None
    if (moment := number(text)) is not None:
        return moment
    try:
        date = datetime.fromisoformat(text.strip().replace("Z", "+00:00"))
    except ValueError:
        return None
    return (date if date.tzinfo else date.replace(tzinfo=timezone.utc)).timestamp()


def _parent(node: Element) -> str | None:
    parents = [required(parent, "for") for parent in node.findall("parents/parent")]
    if len(parents) > 1:
        warnings.warn("a node with several parents is drawn in the group of the first", stacklevel=1)
    return node.get("pid") or next(iter(parents), None)
