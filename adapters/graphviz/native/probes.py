"""Graphviz's own measures of nodes, cells and labels, in points.

Each is read off a small graph that is drawn for the purpose, so the caller's graph stays untouched.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from bendmin_layout.model.plane import Point, Size, hull

from .blank_lines import pad_label
from .cgraph import EDGE, NODE, POINTS_PER_INCH, Edge, Graph, Item
from .outlines import Outline, rectangle
from .scanner import html_strings
from .values import flag, number, styles
from .xdot import read_figures, read_outline, read_texts

_GRAPH_ATTRIBUTES = "charset", "fontnames", "fontpath", "imagepath", "quantum", "rankdir"
# Even a node of no size needs sides for its edges to share.
_LEAST_SIDE = 1.0
# What stays free around text that sticks out of its node.
_TEXT_MARGIN = 4
# Edges keep this far from the corners of a box, but get at least this share of its sides.
_CORNER, _BOX_SPAN = 6, 0.78


class NodeMeasure(NamedTuple):
    body: Size
    """The size that Graphviz gives the node."""
    request: Size
    """The ``width`` and ``height`` for which it does so."""
    size: Size
    """The room for the body, and for text that sticks out of it."""
    outline: Outline
    """Where edges stop."""
    span: float
    """The share of each side of the room from which edges reach the body."""
    can_grow: bool
    overflows: bool
    """Whether text sticks out of the body."""
    side_overhang: float
    """How far text keeps an edge that comes from the left or the right away from the body."""


class Cell(NamedTuple):
    """A record's field or a table's cell. Its centre is relative to the node's."""

    centre: Point
    size: Size


class Probes:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._html = html_strings(graph.to_dot())
        self._read_outline = cache(_read_outline)
        self._colours: dict[tuple[str, str], str] = {}

    def is_html(self, label: str) -> bool:
        return bool(label) and label in self._html

    def measure_nodes(self, nodes: Sequence[Item], least: Sequence[Size] = ()) -> list[NodeMeasure]:
        """`least` replaces the sizes that the nodes ask for.

        Graphviz adds to the size that some nodes ask for: a double circle gets its outer ring. Such a
        node would grow if its own size were written back, so it asks for that much less.
        """
        if not nodes:
            return []
        self.check_borders(nodes)
        natural = [self._own_size(copy) for copy in self.draw_nodes(nodes, least)]
        measures = self._measure(nodes, [request for _, request in natural])
        grown = [i for i, (body, _) in enumerate(natural) if math.dist(body, measures[i].body) > 0.01]
        requests = [_less(natural[i][1], _less(measures[i].body, natural[i][0])) for i in grown]
        redrawn = self._measure([nodes[i] for i in grown], requests) if grown else []
        for index, measure in zip(grown, redrawn, strict=True):
            measures[index] = measure
        return measures

    def check_borders(self, nodes: Iterable[Item]) -> None:
        """Graphviz aborts the process if it is to draw a border around a node that has no size."""
        plain = [node for node in nodes if node["shape"] == "plain" and number(node, "peripheries", 0) >= 1]
        for node, size in zip(plain, self.measure_labels([(node, "label") for node in plain]), strict=True):
            if not any(size):
                raise ValueError(
                    f"{node.description} has shape=plain and an empty label, so Graphviz cannot draw its "
                    "peripheries; give it a label or another shape"
                )

    def measure_cells(self, cells: Sequence[tuple[Item, Size, str]]) -> list[Cell]:
        """Each is a node, its request and a port. Graphviz starts edges at two corners of the port."""
        if not cells:
            return []
        probe = self._new_probe()
        for attribute, value in {"dir": "none", "tailclip": "false", "headclip": "false"}.items():
            probe.set_default(EDGE, attribute, value)
        copies = self._copy_nodes(probe, [node for node, _, _ in cells], [size for _, size, _ in cells])
        target = probe.add_node("(the end of all probes)")
        target["pos"] = "100,100"
        pairs = [[probe.add_edge(copy, target) for _ in range(2)] for copy in copies]
        for (_, _, port), (low, high) in zip(cells, pairs, strict=True):
            low["tailport"], high["tailport"] = f"{port}:sw", f"{port}:ne"
        probe.render("dot")
        return [
            _cell([_less(_point(edge["pos"].split()[0]), _point(copy["pos"])) for edge in pair], _size(copy))
            for copy, pair in zip(copies, pairs, strict=True)
        ]

    def measure_labels(self, labels: Sequence[tuple[Item, str]]) -> list[Size]:
        """Each is an owner and an attribute."""
        return [_size(node) for node in self.draw_labels(labels, "dot")]

    def draw_labels(self, labels: Sequence[tuple[Item, str]], format: str = "xdot") -> list[Item]:
        """As `draw_nodes`. A node without border or margin is as large as its label."""
        if not labels:
            return []
        self._drawn = self._new_probe()
        self._drawn.set_default(NODE, "shape", "plain")
        stand_ins = [self._add_label(self._drawn, index, *label) for index, label in enumerate(labels)]
        self._drawn.render(format)
        return stand_ins

    def colour(self, owner: Item, name: str) -> str:
        """As ``#rrggbb``, or "none". Of a list, the first."""
        if (key := (owner["colorscheme"], re.split("[:;]", name)[0])) not in self._colours:
            probe = self._new_probe()
            node = probe.add_node("sample")
            node["colorscheme"], node["color"], node["label"] = *key, ""
            probe.render("xdot")
            self._colours[key] = read_figures(node["_draw_"])[0].pen
        return self._colours[key]

    def expand(self, owner: Item, text: str) -> str:
        """With the names for which its escapes stand."""
        return self._graph.decode(_expanded(text, _escapes(owner)))

    def _own_size(self, copy: Item) -> tuple[Size, Size]:
        """The size of a node, and what it has to ask for at most."""
        if copy["fixedsize"] == "shape":
            # Its size includes a label that may stick out of the shape.
            return _size(copy), self._outline(copy).size
        return _size(copy), _size(copy)

    def _outline(self, copy: Item) -> Outline:
        return self._read_outline(copy["_draw_"], copy["pos"], _size(copy))

    def _measure(self, nodes: Sequence[Item], requests: Sequence[Size]) -> list[NodeMeasure]:
        measures = []
        for copy, request in zip(self.draw_nodes(nodes, requests), requests, strict=True):
            body, shape = _size(copy), self._outline(copy)
            outline = _with_text(shape, copy)
            size = max(body[0], _LEAST_SIDE), max(body[1], _LEAST_SIDE)
            span, overhang = min(shape.inner_share, max(1 - 2 * _CORNER / min(size), _BOX_SPAN)), 0.0
            if outline is not shape:
                size = max(size[0], outline.size[0]), max(size[1], outline.size[1])
                span *= min(max(shape.size[axis], _LEAST_SIDE) / size[axis] for axis in (0, 1))
                overhang = max(
                    outline.meet((0, 0), 0, sign) - shape.meet((0, 0), 0, sign) for sign in (1, -1)
                )
            measures.append(
                NodeMeasure(
                    body,
                    request,
                    size,
                    outline,
                    min(span, 1),
                    _can_grow(copy),
                    outline is not shape,
                    overhang,
                )
            )
        return measures

    def draw_nodes(self, nodes: Sequence[Item], requests: Sequence[Size]) -> list[Item]:
        """Copies that hold their own drawings. They live until the next probe is drawn."""
        self._drawn = self._new_probe()
        copies = self._copy_nodes(self._drawn, nodes, requests)
        self._drawn.render("xdot")
        return copies

    def _copy_nodes(self, probe: Graph, nodes: Sequence[Item], requests: Sequence[Size]) -> list[Item]:
        declared = self._graph.defaults(NODE)
        attributes = declared.keys() - {"pos", "label", "xlabel", "layer", "_draw_", "_ldraw_"}
        copies = [probe.add_node(node.name) for node in nodes]
        for node, copy in zip(nodes, copies, strict=True):
            for attribute in attributes:
                copy[attribute] = node[attribute]
            if "label" in declared:
                self._set_label(copy, node["label"], node["label"])
        for copy, request in zip(copies, requests, strict=False):
            copy["width"], copy["height"] = map(inches, request)
        return copies

    def _add_label(self, probe: Graph, index: int, owner: Item, attribute: str) -> Item:
        escapes = _escapes(owner)
        node = probe.add_node(f"({attribute} {index}: {escapes.get('E', owner.name)})")
        self._set_label(node, owner[attribute], _expanded(owner[attribute], escapes))
        node["colorscheme"] = owner["colorscheme"]
        for font in ("fontname", "fontsize", "fontcolor"):
            node[font] = (attribute in ("taillabel", "headlabel") and owner[f"label{font}"]) or owner[font]
        return node

    def _set_label(self, node: Item, original: str, text: str) -> None:
        if self.is_html(original):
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


def _point(text: str) -> Point:
    x, y = text.split(",")
    return float(x), float(y)


def _less(one: Point, other: Point) -> Point:
    return one[0] - other[0], one[1] - other[1]


def _cell(corners: Sequence[Point], node: Size) -> Cell:
    """Graphviz rounds what it writes, which must not move a cell out of its node."""
    across, up = 0.999 * node[0] / 2, 0.999 * node[1] / 2
    left, right = sorted(min(max(x, -across), across) for x, _ in corners)
    bottom, top = sorted(min(max(y, -up), up) for _, y in corners)
    return Cell(((left + right) / 2, (bottom + top) / 2), (right - left, top - bottom))


def _escapes(owner: Item) -> Mapping[str, str]:
    """What a backslash and each of these letters stand for in the labels of `owner`."""
    if isinstance(owner, Edge):
        tail, head = owner.ends
        return {"T": tail, "H": head, "E": f"{tail}->{head}", "L": owner["label"]}
    if isinstance(owner, Graph):
        return {"G": owner.name}
    return {"N": owner.name, "L": owner["label"].replace(r"\N", owner.name)}


def _expanded(text: str, escapes: Mapping[str, str]) -> str:
    return re.sub(r"\\(.)", lambda escape: escapes.get(escape[1], escape[0]), text)


def _can_grow(node: Item) -> bool:
    if flag(node, "fixedsize") or node["fixedsize"] == "shape":
        return False
    # Without an outline, a larger node would only leave its edges in the air.
    return "invis" not in styles(node) and node["shape"] not in ("plain", "plaintext", "none", "underline")


def _read_outline(xdot: str, pos: str, size: Size) -> Outline:
    """The edges of a node without lines end on its box."""
    x, y = size[0] / 2, size[1] / 2
    return read_outline(xdot, _point(pos)) or Outline([rectangle(-x, -y, x, y)])


def _with_text(shape: Outline, copy: Item) -> Outline:
    """`shape` itself, unless the label sticks out of the node."""
    if not (lines := read_texts(copy["_ldraw_"], _point(copy["pos"]))):
        return shape
    left, bottom, right, top = hull(line.box for line in lines)
    width, height = shape.size if copy["fixedsize"] == "shape" else _size(copy)
    if 2 * max(-left, right) <= width + _TEXT_MARGIN and 2 * max(-bottom, top) <= height + _TEXT_MARGIN:
        return shape
    return Outline(
        [*shape.lines, rectangle(*hull([(left, bottom, right, top)], _TEXT_MARGIN))], shape.ellipses
    )
