"""tsmpy: Tamassia's flow on one embedding, in Python. Its nodes are points on a unit grid."""

from __future__ import annotations

import sys
from collections.abc import Hashable
from importlib import import_module
from typing import Any

from ..cases import Case
from ..ink import Point
from ..measure import Edge, Picture, Route
from ..settings import NODE_SIZE, SPACING, Settings

tsmpy = import_module("tsmpy")

# At this step, boxes on neighbouring grid points are exactly `SPACING` apart.
GRID_STEP = NODE_SIZE + SPACING
RECURSION_LIMIT = 20_000


def lay_out(case: Case, settings: Settings) -> Any:
    sys.setrecursionlimit(RECURSION_LIMIT)  # it recurses once for each face
    # Its linear program also charges for corners at nodes, so the flow gives it the fewer bends.
    return tsmpy.TSM(case.graph, uselp=False)


def read(case: Case, layout: Any) -> Picture:
    def place(node: Hashable) -> Point:
        x, y = layout.pos[node]
        return x * GRID_STEP, y * GRID_STEP

    # The result is the graph with a node at each bend.
    routes: dict[Edge, Route] = {}
    for start in case.graph:
        for neighbour in layout.G[start]:
            path = [start, neighbour]
            while tsmpy.is_bendnode(path[-1]):
                path.append(next(node for node in layout.G[path[-1]] if node != path[-2]))
            if start < path[-1]:
                routes[start, path[-1]] = [place(node) for node in path]
    return Picture([place(node) for node in case.graph], routes, NODE_SIZE)
