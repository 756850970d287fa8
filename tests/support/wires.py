"""A schematic with a fork, a merge, a crossing and a bar, whose coordinates are given here."""

import dataclasses

import networkx as nx
import numpy as np

import bendmin_layout as bl

FORK, MERGE = (0, 6), (14, 6)
_PLACES = {
    "in": (0, 10),
    "a": (0, 2),
    "b": (10, 6),
    "up": (4, 10),
    "bus": (8, -2),
    "c": (14, 10),
    "d": (14, 2),
}
_ROUTES = {
    ("in", "a"): [(0, 9), (0, 3)],
    ("in", "b"): [(0, 9), FORK, (9, 6)],
    ("up", "bus"): [(4, 9), (4, -1.9)],
    ("b", "d"): [(11, 6), MERGE, (14, 3)],
    ("c", "d"): [(14, 9), (14, 3)],
    ("d", "bus"): [(14, 1), (14, -1.9)],
}


def schematic():
    graph = nx.DiGraph(list(_ROUTES))
    return graph, dataclasses.replace(
        bl.orthogonal_drawing(graph),
        pos={node: np.array(_PLACES[node], dtype=float) for node in graph},
        sizes=dict.fromkeys(graph, (2.0, 2.0)) | {"bus": (14.0, 0.2)},
        routes={edge: np.array(_ROUTES[edge], dtype=float) for edge in graph.edges},
        junctions={"fan": np.array([FORK], dtype=float), "merge": np.array([MERGE], dtype=float)},
    )
