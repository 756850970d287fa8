"""Which node and edge of the caller's graph each one of a file is."""

from __future__ import annotations

from collections import defaultdict, deque
from typing import Any, NamedTuple

from ..graph import IndexedGraph
from .names import encode, signature
from .values import indices, member, typed


class OtherGraphError(ValueError):
    """It says what differs. `load` adds the name of the file."""


class Matching(NamedTuple):
    nodes: list[int]
    darts: list[int]
    """For each edge of the file, the dart that runs as its route does."""

    @property
    def keeps_order(self) -> bool:
        return self.nodes == sorted(self.nodes) and self.darts == list(range(0, 2 * len(self.darts), 2))


def match(content: dict[str, Any], graph: IndexedGraph) -> Matching:
    """Nodes that are written alike are taken in the order of the graph."""
    if typed(content, "directed", bool) != graph.is_directed:
        raise OtherGraphError(f"G is {'' if graph.is_directed else 'not '}directed")
    nodes = _match_nodes(typed(content, "nodes", list), graph)
    return Matching(nodes, _match_edges(typed(content, "edges", list), nodes, graph))


def _match_nodes(records: list[Any], graph: IndexedGraph) -> list[int]:
    waiting, found = defaultdict[str, deque[int]](deque), []
    for number, node in enumerate(graph.nodes):
        waiting[signature(encode(node))].append(number)
    for record in records:
        name = signature(member(record, "name"))
        if not waiting[name]:
            raise OtherGraphError(f"G lacks the node {name:.200}")
        found.append(waiting[name].popleft())
    for left in filter(None, waiting.values()):
        raise OtherGraphError(f"the file lacks the node {graph.nodes[left[0]]!r:.200}")
    return found


def _match_edges(records: list[Any], nodes: list[int], graph: IndexedGraph) -> list[int]:
    def identity(first: int, second: int, key: list[Any]) -> tuple[int, int, str]:
        if not graph.is_directed and first > second:
            first, second = second, first
        return first, second, signature(key) if key else ""

    waiting, found = defaultdict[tuple[int, int, str], deque[int]](deque), []
    for number, edge in enumerate(graph.edges):
        key = [encode(part) for part in edge[2:]]
        waiting[identity(graph.tail[2 * number], graph.tail[2 * number + 1], key)].append(2 * number)
    for record in records:
        first, second = (nodes[end] for end in indices(record, "ends", len(nodes), 2))
        key = [record["key"]] if "key" in record else []
        if not (darts := waiting[identity(first, second, key)]):
            if graph.edges and len(graph.edges[0]) != 2 + len(key):
                raise OtherGraphError(f"G is {'no' if key else 'a'} multigraph")
            raise OtherGraphError(
                f"G lacks the edge {(graph.nodes[first], graph.nodes[second], *key)!r:.200}"
            )
        dart = darts.popleft()
        found.append(dart + (graph.tail[dart] != first))
    for left in filter(None, waiting.values()):
        raise OtherGraphError(f"the file lacks the edge {graph.edges[left[0] >> 1]!r:.200}")
    return found
