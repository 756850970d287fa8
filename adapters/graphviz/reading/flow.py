"""What a graph asks for once its edges follow ``rankdir``: ranks, lengths, weights and orders."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping

from bendmin_layout.model.graph import Edge as EdgeKey
from bendmin_layout.model.meaning import Direction
from bendmin_layout.model.plane import Point

from ..native.cgraph import GRAPH, NODE, Edge, Graph
from ..native.values import flag, leading_number, number
from ..notices import Notices
from .clusters import Zone
from .ranks import RANKS, Ranks
from .structure import End, Structure, names_in

_WAYS = {"TB": "down", "LR": "right", "BT": "up", "RL": "left"}
# The axis of each way, and its sign.
_STEPS = {"down": (1, -1), "right": (0, 1), "up": (1, 1), "left": (0, -1)}
_ORDERINGS = {"out": 0, "in": 1}
# As in dot, for an edge between two nodes of one group.
_GROUP_FACTOR = 100


def read_way(graph: Graph) -> str | None:
    """None if the graph names no ``rankdir``."""
    return _WAYS.get(graph["rankdir"].upper())


def read_direction(
    graph: Graph, structure: Structure, zones: Mapping[str, Zone], gap: float, notices: Notices
) -> Direction:
    lengths = {
        key: int(number(edge, "minlen", 1))
        for key, edge in (structure.edges | structure.invisible).items()
        if key[0] != key[1] and flag(edge, "constraint", True)
    }
    ranks = Ranks(graph, zones, [key for key, length in lengths.items() if length], notices)
    for key in ranks.turned:
        lengths.pop(key, None)
    if flat := [key for key, length in lengths.items() if not length]:
        # Within a level, an edge that is not exempt puts its tail first.
        lengths |= dict.fromkeys(ranks.level_ends(flat, [key for key in lengths if lengths[key]]), 1)
    return Direction(
        read_way(graph) or "down",
        levels=ranks.levels,
        first=ranks.first,
        last=ranks.last,
        exempt=[key for key in structure.edges if key not in lengths],
        before=[*ranks.before, *((key[0], key[1]) for key in structure.invisible if lengths.get(key))],
        gap=gap,
        lengths={key: lengths[key] for key in structure.edges if lengths.get(key, 1) != 1},
    )


def read_weights(graph: Graph, structure: Structure, notices: Notices) -> dict[EdgeKey, float]:
    """Those that are not 1."""
    weights = {}
    for key, edge in () if graph.holds_data else structure.edges.items():
        weight = _weight(edge, notices)
        if _is_within_group(key, structure):
            weight = min(weight, 1e300) * _GROUP_FACTOR
        if weight != 1:
            weights[key] = weight
    return weights


def read_fans(graph: Graph, structure: Structure, notices: Notices) -> list[list[End]]:
    """By ``ordering``, the ends at one node that keep the order in which they were written."""
    orderings: dict[str, str] = {}
    if "ordering" in graph.defaults(NODE) and not graph.holds_data:
        orderings = {name: node["ordering"] for name, node in structure.nodes.items() if node["ordering"]}
    # As in dot, that of a graph overrules those of its subgraphs and nodes.
    for owner in reversed([graph, *graph.subgraphs()]) if "ordering" in graph.defaults(GRAPH) else ():
        if owner["ordering"]:
            orderings |= dict.fromkeys(names_in(owner), owner["ordering"])
    for ordering in sorted(set(orderings.values()) - _ORDERINGS.keys()):
        notices.lose(f"ordering={ordering!r:.40} is neither out nor in")
    fans: dict[str, list[End]] = defaultdict(list)
    for key, end in structure.ends() if orderings else ():
        if key[0] != key[1] and _ORDERINGS.get(orderings.get(key[end], "")) == end:
            fans[key[end]].append((key, end))
    return [fan for fan in fans.values() if len(fan) > 1]


def note_missing_flow(graph: Graph, structure: Structure, pos: Mapping[str, Point], notices: Notices) -> None:
    """Name what the graph asks for, but gets only with the flow on."""
    edges, own = [*structure.edges.values(), *structure.invisible.values()], not graph.holds_data
    wishes = {
        "rankdir": _runs_astray(graph, structure, pos),
        "rank": any(subgraph["rank"] in RANKS for subgraph in graph.subgraphs()),
        "ranksep": graph["ranksep"],
        "minlen": any(number(edge, "minlen", 1) > 1 for edge in edges),
        "ordering": read_fans(graph, structure, notices),
        "weight": own and any(number(edge, "weight", 1) != 1 for edge in structure.edges.values()),
        "group": own and any(node["group"] for node in structure.nodes.values()),
    }
    notices.need_flow += [attribute for attribute, is_lost in wishes.items() if is_lost]


def _weight(edge: Edge, notices: Notices) -> float:
    weight = leading_number(edge["weight"])
    if weight is None or 0 <= weight < math.inf:
        return 1 if weight is None else weight
    taken = 0 if weight < 0 else 1
    notices.lose(f"weight={edge['weight']!r:.40} of {edge.description} counts as {taken}")
    return taken


def _is_within_group(key: EdgeKey, structure: Structure) -> bool:
    tail, head = (structure.nodes[name]["group"] for name in key[:2])
    return bool(tail) and tail == head and key[0] != key[1]


def _runs_astray(graph: Graph, structure: Structure, pos: Mapping[str, Point]) -> bool:
    """Whether most arrows fail to follow the graph's ``rankdir``."""
    way = read_way(graph)
    if way is None or not graph.agraph.directed:
        return False
    axis, sign = _STEPS[way]
    advances = [
        sign * (pos[key[1]][axis] - pos[key[0]][axis]) > 1
        for key, edge in structure.edges.items()
        if key[0] != key[1] and flag(edge, "constraint", True)
    ]
    return 2 * sum(advances) < len(advances)
