"""A drawing as a NetworkX graph whose edges are all straight."""

from __future__ import annotations

import re
from collections.abc import Hashable
from itertools import count, pairwise
from typing import Any

import networkx as nx

from ..bends import Bend, corners_between_centres
from ..fields import DrawingFields, is_directed
from ..xml_text import fit_for_xml

# In TikZ, punctuation in the name of a node is syntax.
_NOT_IN_ID = re.compile("[^A-Za-z0-9_ ]+")
_IN_TEX = {letter: "\\" + letter for letter in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "\n": " ",
}


def straight_graph(drawing: DrawingFields) -> nx.Graph[Any]:
    graph: nx.Graph[Any] = nx.DiGraph() if is_directed(drawing) else nx.Graph()
    for node, centre in drawing.pos.items():
        graph.add_node(node, pos=tuple(centre.tolist()), size=drawing.sizes[node])
    for edge in drawing.routes:
        corners = corners_between_centres(drawing, edge)
        bends = [Bend(edge, index) for index in range(len(corners))]
        for bend, point in zip(bends, corners, strict=True):
            graph.add_node(bend, pos=tuple(point), size=(0.0, 0.0))
        nx.add_path(graph, [edge[0], *bends, edge[1]], edge=edge)
    return graph


def portable_graph(drawing: DrawingFields) -> nx.Graph[Any]:
    """The same with numbers and strings alone, and with the attributes that TikZ and pyvis look for."""
    graph: nx.Graph[Any] = nx.DiGraph() if is_directed(drawing) else nx.Graph()
    ids = _Ids(drawing)
    for node, centre in drawing.pos.items():
        name, (x, y) = fit_for_xml(str(node)), centre.tolist()
        graph.add_node(ids.of[node], **_place(x, y, *drawing.sizes[node]), is_bend=False)
        tex = "".join(_IN_TEX.get(letter, letter) for letter in name)
        graph.add_node(ids.of[node], name=name, label=name, tex_label=tex, node_options="draw")
    for number, edge in enumerate(drawing.routes):
        stops = [ids.of[edge[0]]]
        for index, (x, y) in enumerate(corners_between_centres(drawing, edge)):
            stops.append(ids.new(f"bend {number} {index}"))
            # With an empty label, pyvis would show the id.
            graph.add_node(stops[-1], **_place(x, y, 0, 0), is_bend=True, label=" ", tex_label="")
            graph.add_node(stops[-1], node_options="coordinate", size=0)
        graph.add_edges_from(pairwise(stops), edge_index=number, smooth=False, edge_options="-", arrows="")
        graph.add_edge(stops[-1], ids.of[edge[1]], edge_index=number, smooth=False)
    return graph


def _place(x: float, y: float, width: float, height: float) -> dict[str, Any]:
    pos = f"({x:.4f}, {y:.4f})"
    return {"x": x, "y": y, "width": float(width), "height": float(height), "pos": pos, "physics": False}


class _Ids:
    """Integers and simple strings stay. No two are spelled alike, as most formats know only text."""

    def __init__(self, drawing: DrawingFields) -> None:
        self.of: dict[Hashable, int | str] = {}
        self._taken: set[str] = set()
        self._numbers = count(2)
        for node in drawing.pos:
            is_simple = type(node) is int or (type(node) is str and node and node == _simplified(node))
            if is_simple and str(node) not in self._taken:
                self.of[node] = node
                self._taken.add(str(node))
        for node in drawing.pos:
            if node not in self.of:
                self.of[node] = self.new(_simplified(str(node)) or "node")

    def new(self, wish: str) -> str:
        name = wish
        while name in self._taken:
            name = f"{wish} {next(self._numbers)}"
        self._taken.add(name)
        return name


def _simplified(name: str) -> str:
    return " ".join(_NOT_IN_ID.sub(" ", name).split())
