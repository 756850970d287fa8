"""Graphviz's ``dot -Gsplines=ortho``: a layered layout whose edges are routed afterwards."""

from __future__ import annotations

import re
import subprocess
from functools import cache
from xml.etree import ElementTree

from ..cases import Case, downward_edges
from ..ink import Point
from ..measure import Edge, Picture, Route
from ..settings import NODE_SIZE, SPACING, Settings

POINTS_PER_INCH = 72
SIDE = NODE_SIZE / POINTS_PER_INCH
GAP = SPACING / POINTS_PER_INCH
COMMAND = [
    "dot",
    "-Gsplines=ortho",
    f"-Gnodesep={GAP}",
    f"-Granksep={GAP}",
    "-Nshape=box",
    "-Nfixedsize=true",
    f"-Nwidth={SIDE}",
    f"-Nheight={SIDE}",
    "-Tsvg",  # the plain and DOT formats keep five digits, too few for a large drawing
]


def lay_out(case: Case, settings: Settings) -> str:
    nodes = "".join(f"{node};\n" for node in case.graph)
    # dot puts an edge's first node above its second. Arbitrary directions would tangle even a tree.
    edges = "".join(f"{u} -- {v};\n" for u, v in downward_edges(case.graph))
    process = _process()
    assert process.stdin is not None
    assert process.stdout is not None
    process.stdin.write(f'graph {{\nnode [label=""];\n{nodes}{edges}}}\n')
    process.stdin.flush()
    lines = []
    for line in process.stdout:
        lines.append(line)
        if line.startswith("</svg>"):
            return "".join(lines)
    raise RuntimeError(f"dot ended with exit code {process.wait()}")


def read(case: Case, svg: str) -> Picture:
    document = ElementTree.fromstring(svg)
    centres: dict[int, Point] = {}
    for group in document.iterfind(".//{*}g[@class='node']"):
        xs, ys = zip(*_points(group, "polygon", "points"), strict=True)
        centres[int(group.findtext("{*}title", ""))] = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
    routes: dict[Edge, Route] = {}
    for group in document.iterfind(".//{*}g[@class='edge']"):
        u, v = map(int, group.findtext("{*}title", "").split("--"))
        routes[u, v] = _points(group, "path", "d")[::3]  # each segment is a straight Bézier curve
    return Picture([centres[node] for node in case.graph], routes, NODE_SIZE)


@cache
def _process() -> subprocess.Popen[str]:
    """One dot answers graph after graph, so its start is left out as the others' imports are."""
    return subprocess.Popen(
        COMMAND, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, encoding="utf-8"
    )


def _points(group: ElementTree.Element, tag: str, attribute: str) -> list[Point]:
    text = " ".join(shape.attrib[attribute] for shape in group.iterfind(f"{{*}}{tag}"))
    return [(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+),(-?[\d.]+)", text)]
