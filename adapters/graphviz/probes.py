"""Graphviz's own measures of nodes, labels and arrowheads, in points.

Each is read off a small graph that is drawn for the purpose, so the caller's graph stays untouched.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache

import numpy as np

from bendmin_layout.model.plane import Size

from .blank_lines import pad_label
from .cgraph import LABELS, NODE, POINTS_PER_INCH, Edge, Graph, Item
from .outlines import Outline
from .scanner import html_strings

_GRAPH_ATTRIBUTES = "charset", "fontnames", "fontpath", "imagepath", "quantum", "rankdir"
_ARROW_ATTRIBUTES = "dir", "arrowhead", "arrowtail", "arrowsize"


@dataclass(frozen=True)
class NodeMeasure:
    size: Size
    outline: Outline
    request: Size
    """The ``width`` and ``height`` for which Graphviz draws the node at `size`."""


@dataclass(frozen=True)
class EdgeMeasure:
    labels: dict[str, Size]
    """By the name of the attribute."""
    arrows: tuple[float, float]
    """Their lengths at the tail and at the head; 0 where there is none."""


class Probes:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._html = html_strings(graph.to_dot())

    def measure_nodes(self, nodes: Sequence[Item]) -> list[NodeMeasure]:
        """Graphviz adds to the size that some nodes ask for: a double circle gets its outer ring.

        Such a node would grow if its own size were written back, so it asks for that much less.
        """
        natural = self._draw_nodes(nodes, [None] * len(nodes))
        measures = self._draw_nodes(nodes, [measure.request for measure in natural])
        grown = [i for i in range(len(nodes)) if math.dist(natural[i].size, measures[i].size) > 0.01]
        requests = [np.add(natural[i].request, natural[i].size) - measures[i].size for i in grown]
        redrawn = self._draw_nodes([nodes[i] for i in grown], [(w, h) for w, h in requests])
        for index, measure in zip(grown, redrawn, strict=True):
            measures[index] = measure
        return measures

    def measure_edges(self, edges: Sequence[Edge]) -> list[EdgeMeasure]:
        probe, directed = self._new_probe(), self._graph.agraph.directed
        probe.set_default(NODE, "shape", "plain")
        stand_ins = [
            {
                attribute: self._add_label(probe, number, edge, attribute)
                for attribute in LABELS
                if edge[attribute]
            }
            for number, edge in enumerate(edges)
        ]
        probe.render("dot")
        return [
            EdgeMeasure(
                {attribute: _size(node) for attribute, node in labels.items()},
                _arrow_lengths(directed, *(edge[attribute] for attribute in _ARROW_ATTRIBUTES)),
            )
            for edge, labels in zip(edges, stand_ins, strict=True)
        ]

    def _draw_nodes(self, nodes: Sequence[Item], requests: Sequence[Size | None]) -> list[NodeMeasure]:
        probe = self._new_probe()
        declared = self._graph.defaults(NODE)
        attributes = declared.keys() - {"pos", "label", "xlabel", "layer", "_draw_"}
        copies = [probe.add_node(node.name) for node in nodes]
        for node, copy, request in zip(nodes, copies, requests, strict=True):
            for attribute in attributes:
                copy[attribute] = node[attribute]
            if "label" in declared:
                self._set_label(copy, node["label"], node["label"])
            if request:
                copy["width"], copy["height"] = map(inches, request)
        probe.render("xdot")
        read_outline = cache(lambda xdot, pos: Outline(xdot, np.array(pos.split(","), dtype=float)))
        measures = []
        for copy, request in zip(copies, requests, strict=True):
            measure = NodeMeasure(
                _size(copy), read_outline(copy["_draw_"], copy["pos"]), request or _size(copy)
            )
            if not request and copy["fixedsize"] == "shape":
                # Its size includes a label that may stick out of the shape.
                measure = replace(measure, request=measure.outline.size() or measure.size)
            measures.append(measure)
        return measures

    def _add_label(self, probe: Graph, number: int, edge: Edge, attribute: str) -> Item:
        """A node without border or margin is as large as its label."""
        tail, head = edge.tail.name, edge.head.name
        escapes = {r"\T": tail, r"\H": head, r"\E": f"{tail}->{head}", r"\L": edge["label"]}
        node = probe.add_node(f"({attribute} {number}: {tail} to {head})")
        text = re.sub(r"\\.", lambda escape: escapes.get(escape[0], escape[0]), edge[attribute])
        self._set_label(node, edge[attribute], text)
        for font in ("fontname", "fontsize"):
            node[font] = (attribute in ("taillabel", "headlabel") and edge[f"label{font}"]) or edge[font]
        return node

    def _set_label(self, node: Item, original: str, text: str) -> None:
        if original and original in self._html:
            node.set_html_label(text)
        else:
            node["label"] = pad_label(text, node["shape"])

    def _new_probe(self) -> Graph:
        probe = Graph.new(self._graph.name.encode(errors="replace").decode())
        for attribute in _GRAPH_ATTRIBUTES:
            if self._graph[attribute]:
                probe[attribute] = self._graph[attribute]
        probe.set_default(NODE, "pos", "0,0")
        return probe


def inches(points: float) -> str:
    return f"{points / POINTS_PER_INCH:.6g}"


def _size(node: Item) -> Size:
    return float(node["width"]) * POINTS_PER_INCH, float(node["height"]) * POINTS_PER_INCH


@lru_cache(maxsize=1024)
def _arrow_lengths(directed: bool, *style: str) -> tuple[float, float]:
    """Let Graphviz route one long edge, and see how far short of each tip its line stops."""
    probe = Graph.new(directed=directed)
    tail, head = probe.add_node("tail"), probe.add_node("head")
    tail["pos"], head["pos"] = "0,0", "4000,0"
    edge = probe.add_edge(tail, head)
    for attribute, value in zip(_ARROW_ATTRIBUTES, style, strict=True):
        edge[attribute] = value
    # Versions of Graphviz differ in what they add for the pen. With a hairline none leaves a gap, and
    # with 0 it aborts on some arrowheads.
    edge["penwidth"] = "0.01"
    probe.render("dot")
    words = [word.split(",") for word in edge["pos"].split()]
    tips = {word[0]: float(word[1]) for word in words if len(word) == 3}
    line = [float(word[0]) for word in words if len(word) == 2]
    return abs(tips.get("s", line[0]) - line[0]), abs(tips.get("e", line[-1]) - line[-1])
