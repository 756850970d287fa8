"""OGDF's `PlanarizationLayout` with `OrthoLayout`, through ogdf-py."""

from __future__ import annotations

import tempfile
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple
from xml.etree import ElementTree

from ..cases import Case
from ..measure import Edge, Picture, Route
from ..settings import NODE_SIZE, SEED, SPACING, Settings

ogdf = import_module("ogdf")


class Layout(NamedTuple):
    graph: Any  # the attributes point into it, so it must live as long
    attributes: Any


def lay_out(case: Case, settings: Settings) -> Layout:
    ogdf.set_seed(SEED)
    native = ogdf.Graph()
    nodes = [native.new_node() for _ in case.graph]
    for u, v in case.graph.edges:
        native.new_edge(nodes[u], nodes[v])
    attributes = ogdf.GraphAttributes(native)
    for node in nodes:
        attributes.set_width(node, NODE_SIZE)
        attributes.set_height(node, NODE_SIZE)
    algorithm = ogdf.PlanarizationLayout()
    algorithm.use_orthogonal_layout(separation=SPACING)
    algorithm.call(attributes)
    return Layout(native, attributes)


def read(case: Case, layout: Layout) -> Picture:
    # The bindings have no getter for bend points, but their GraphML holds them.
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "layout.graphml")
        ogdf.write_graphml(layout.attributes, str(path))
        document = ElementTree.parse(path)
    centres = [(_numbers(node, "x")[0], _numbers(node, "y")[0]) for node in document.iterfind(".//{*}node")]
    routes: dict[Edge, Route] = {}
    for edge in document.iterfind(".//{*}edge"):
        u, v = int(edge.attrib["source"]), int(edge.attrib["target"])
        numbers = _numbers(edge, "bends")
        routes[u, v] = [centres[u], *zip(numbers[::2], numbers[1::2], strict=True), centres[v]]
    return Picture(centres, routes, NODE_SIZE)


def _numbers(element: ElementTree.Element, key: str) -> list[float]:
    return [float(word) for word in element.findtext(f"{{*}}data[@key='{key}']", "").split()]
