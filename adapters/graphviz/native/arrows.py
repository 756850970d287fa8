"""How much room the two ends of an edge take, in points."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from bendmin_layout.model.graph import Edge as EdgeKey

from .cgraph import Edge, Graph
from .values import leading_number, number, styles
from .xdot import read_outline

CLEARANCE = 4
"""The points that stay free between two neighbouring ends."""
HAIRLINE = 0.01
"""The thinnest pen for an arrowhead. With none, Graphviz aborts on some and writes "nan" for others."""


class Arrow(NamedTuple):
    length: float
    """0 where there is no arrowhead."""
    width: float
    """Without an arrowhead, that of the line."""


Arrows = Mapping[EdgeKey, tuple[Arrow, Arrow]]


def measure_arrows(edge: Edge, directed: bool, scale: float = 1) -> tuple[Arrow, Arrow]:
    """At the tail and at the head, if their ``arrowsize`` were `scale` times as large."""
    size = scale * number(edge, "arrowsize", 1)
    pen = pen_width(edge)
    tail, head = _draw_arrows(directed, edge["dir"], edge["arrowtail"], edge["arrowhead"], size)
    return Arrow(tail.length, tail.width + pen), Arrow(head.length, head.width + pen)


def arrowhead(edge: Edge, end: int, directed: bool) -> str:
    """The name of that at the tail (0) or the head (1)."""
    has_one = (edge["dir"] or ("forward" if directed else "none")) in ("both", ("back", "forward")[end])
    return (edge[("arrowtail", "arrowhead")[end]] or "normal") if has_one else "none"


def pen_width(edge: Edge) -> float:
    by_style = re.search(r"setlinewidth\s*\((.*)", edge["style"])
    usual = (leading_number(by_style[1]) or 0) if by_style else 1 + ("bold" in styles(edge))
    return number(edge, "penwidth", max(usual, 0))


@lru_cache(maxsize=1024)
def _draw_arrows(directed: bool, way: str, at_tail: str, at_head: str, size: float) -> tuple[Arrow, Arrow]:
    """Let Graphviz route one long edge, and see how far short of each tip its line stops."""
    probe = Graph.new(directed=directed)
    tail, head = probe.add_node("tail"), probe.add_node("head")
    tail["pos"], head["pos"] = "0,0", f"{max(4000, 100 * size)},0"
    tail["label"] = head["label"] = ""
    edge = probe.add_edge(tail, head)
    edge["dir"], edge["arrowtail"], edge["arrowhead"], edge["arrowsize"] = way, at_tail, at_head, str(size)
    # Versions of Graphviz differ in what they add for the pen. With a hairline none leaves a gap.
    edge["penwidth"] = str(HAIRLINE)
    probe.render("xdot")
    words = [word.split(",") for word in edge["pos"].split()]
    tips = {word[0]: float(word[1]) for word in words if len(word) == 3}
    line = [(float(word[0]), float(word[1])) for word in words if len(word) == 2]

    def arrow(mark: str, stop: int, drawn: str) -> Arrow:
        length = abs(tips.get(mark, line[stop][0]) - line[stop][0])
        return Arrow(length, read_outline(edge[drawn], line[stop]).size[1])

    return arrow("s", 0, "_tdraw_"), arrow("e", -1, "_hdraw_")
