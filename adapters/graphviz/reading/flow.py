"""What a graph says about the arrangement of its nodes: its flow, its ranks and its old places."""

from __future__ import annotations

import math
from itertools import chain

from bendmin_layout import Direction, Drawing
from bendmin_layout.model.graph import Edge as EdgeKey

from ..native.cgraph import POINTS_PER_INCH, Graph
from ..native.values import flag, leading_number, number
from ..notices import Notices
from .structure import Structure, names_in

_WAYS = {"TB": "down", "LR": "right", "BT": "up", "RL": "left"}
_STEPS = {"down": (0, -1), "right": (1, 0), "up": (0, 1), "left": (-1, 0)}
_RANKS = {"same": "same", "min": "first", "source": "first", "max": "last", "sink": "last"}
_LEAST_RANKSEP = 0.02


def read_way(graph: Graph) -> str | None:
    """None if the graph names no ``rankdir``."""
    return _WAYS.get(graph["rankdir"].upper())


def read_direction(graph: Graph, structure: Structure, spacing: float, notices: Notices) -> Direction:
    """Without ``ranksep``, the head of an edge lies `spacing` beyond its tail."""
    ranks: dict[str, list[list[str]]] = {"same": [], "first": [], "last": []}
    for subgraph in graph.subgraphs():
        if subgraph["rank"] in _RANKS and (nodes := names_in(subgraph)):
            ranks[_RANKS[subgraph["rank"]]].append(nodes)
        elif subgraph["rank"] not in ("", *_RANKS):
            notices.lose(f"rank={subgraph['rank']!r:.40} is none of {', '.join(_RANKS)}")
    first, last = (dict.fromkeys(chain(*ranks[end])) for end in ("first", "last"))
    for node in filter(last.__contains__, first):
        notices.lose(f"node {node!r} is on the first rank, so it is left out of the last")
        del last[node]
    exempt = [key for key, edge in structure.edges.items() if not flag(edge, "constraint", True)]
    lengths = {key: int(number(edge, "minlen", 1)) for key, edge in structure.edges.items()}
    before: list[EdgeKey] = [
        key[:2]
        for key, edge in structure.invisible.items()
        if key[0] != key[1] and flag(edge, "constraint", True) and number(edge, "minlen", 1) >= 1
    ]
    return Direction(
        read_way(graph) or "down",
        levels=ranks["same"],
        first=list(first),
        last=list(last),
        exempt=exempt,
        before=before,
        gap=number(graph, "ranksep", 0, _LEAST_RANKSEP) * POINTS_PER_INCH or spacing,
        lengths={key: length for key, length in lengths.items() if length != 1},
    )


def note_missing_flow(graph: Graph, structure: Structure, drawing: Drawing, notices: Notices) -> None:
    """Name what the graph asks for, but gets only with the flow on."""
    edges = [*structure.edges.values(), *structure.invisible.values()]
    wishes = {
        "rankdir": _runs_astray(graph, structure, drawing),
        "rank": any(subgraph["rank"] in _RANKS for subgraph in graph.subgraphs()),
        "ranksep": graph["ranksep"],
        "minlen": any(number(edge, "minlen", 1) > 1 for edge in edges),
    }
    notices.need_flow += [attribute for attribute, is_lost in wishes.items() if is_lost]


def has_own_places(graph: Graph, structure: Structure) -> bool:
    """Whether nodes have places that are not just left over from an earlier layout."""
    return not graph["bb"] and any(node["pos"] for node in structure.nodes.values())


def read_sketch(structure: Structure, notices: Notices) -> dict[str, tuple[float, float]] | None:
    places = {name: _place(name, node["pos"]) for name, node in structure.nodes.items() if node["pos"]}
    if structure.nodes and not places:
        notices.lose("no node has a position, so there is no sketch to follow")
    return places or None


def _place(name: str, text: str) -> tuple[float, float]:
    """A graph that came from NetworkX may have its pair in brackets."""
    x, y, *_ = *map(leading_number, text.strip("()[] ").replace(",", " ").split()), None, None
    if x is None or y is None or not (math.isfinite(x) and math.isfinite(y)):
        raise ValueError(f"pos of node {name!r} must be two finite numbers, not {text[:40]!r}")
    return x, y


def _runs_astray(graph: Graph, structure: Structure, drawing: Drawing) -> bool:
    """Whether most arrows fail to follow the graph's ``rankdir``."""
    way = read_way(graph)
    if way is None or not graph.agraph.directed:
        return False
    advances = [
        (drawing.pos[key[1]] - drawing.pos[key[0]]) @ _STEPS[way] > 1
        for key, edge in structure.edges.items()
        if key[0] != key[1] and flag(edge, "constraint", True)
    ]
    return bool(2 * sum(advances) < len(advances))
