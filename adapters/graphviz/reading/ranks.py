"""Which nodes stand level, first or last: by ``rank``, and at the ends of edges with ``minlen=0``."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, pairwise

from bendmin_layout.model.graph import Edge as EdgeKey

from ..native.cgraph import Graph
from ..notices import Notices
from .clusters import Zone, is_cluster
from .structure import names_in

RANKS = {"same": "same", "min": "first", "source": "first", "max": "last", "sink": "last"}
# Each pair of ends may take a walk through the graph. Past so many steps, the rest stay apart.
_MOST_STEPS = 2_000_000


class Ranks:
    """In the terms of `Direction`."""

    def __init__(self, graph: Graph, zones: Mapping[str, Zone], arcs: Sequence[EdgeKey], notices: Notices):
        """`arcs` are the edges that advance."""
        self.levels: list[list[str]] = []
        self.before: list[tuple[str, str]] = []
        self.turned: list[EdgeKey] = []
        """The edges that lead into the first rank of their cluster, or out of its last."""
        self.first: list[str] = []
        self.last: list[str] = []
        local: dict[Graph | None, dict[str, list[str]]] = defaultdict(lambda: {"first": [], "last": []})
        for subgraph, cluster in _with_clusters(graph, bool(zones)):
            if (rank := subgraph["rank"]) not in ("", *RANKS):
                notices.lose(f"rank={rank!r:.40} is none of {', '.join(RANKS)}")
            elif rank and (nodes := names_in(subgraph)):
                if rank == "same":
                    self.levels.append(nodes)
                else:
                    local[cluster][RANKS[rank]] += nodes
        for cluster, ranks in local.items():
            first, last = dict.fromkeys(ranks["first"]), dict.fromkeys(ranks["last"])
            for node in filter(last.__contains__, first):
                notices.lose(f"node {node!r} is on the first rank, so it is left out of the last")
                del last[node]
            if cluster is None:
                self.first, self.last = list(first), list(last)
            else:
                self._bound_cluster(names_in(cluster), list(first), arcs, 1)
                self._bound_cluster(names_in(cluster), list(last), arcs, -1)

    def _bound_cluster(self, members: list[str], rank: list[str], arcs: Sequence[EdgeKey], step: int) -> None:
        """Put `rank` before the other members, or with a `step` of -1 after them."""
        if not rank:
            return
        self.levels.append(rank)
        level = set(rank).union(*(each for each in self.levels if not set(rank).isdisjoint(each)))
        others = dict.fromkeys(node for node in members if node not in level)
        self.before += [(rank[0], node) if step > 0 else (node, rank[0]) for node in others]
        self.turned += [key for key in arcs if key[step < 0] in others and key[step > 0] in level]

    def level_ends(self, flat: Iterable[EdgeKey], arcs: Iterable[EdgeKey]) -> list[EdgeKey]:
        """Level the ends of those `flat` edges that no path of `arcs` forces apart, and return them."""
        rows, levelled = _Rows(chain(arcs, self.before)), []
        for level in (*self.levels, self.first, self.last):
            for one, other in pairwise(level):
                rows.join(one, other)
        for key in flat:
            ends = {rows.row_of(node) for node in key[:2]}
            bounds = {rows.row_of(rank[0]) for rank in (self.first, self.last) if rank}
            if len(ends) == 1 or not (ends & bounds or rows.leads(*ends) or rows.leads(*reversed([*ends]))):
                rows.join(key[0], key[1])
                self.levels.append([key[0], key[1]])
                levelled.append(key)
        return levelled


class _Rows:
    """A directed graph in which nodes can be merged."""

    def __init__(self, arcs: Iterable[EdgeKey]) -> None:
        self._merged_into: dict[str, str] = {}
        self._heads: dict[str, list[str]] = defaultdict(list)
        self._steps = 0
        for key in arcs:
            self._heads[key[0]].append(key[1])

    def row_of(self, node: str) -> str:
        while node in self._merged_into:
            parent = self._merged_into[node]
            self._merged_into[node] = self._merged_into.get(parent, parent)
            node = parent
        return node

    def join(self, one: str, other: str) -> None:
        small, large = sorted(map(self.row_of, (one, other)), key=lambda row: len(self._heads[row]))
        if small != large:
            self._merged_into[small] = large
            self._heads[large] += self._heads.pop(small)

    def leads(self, start: str, goal: str) -> bool:
        reached, pending = {start}, [start]
        while pending and goal not in reached:
            heads = self._heads[pending.pop()]
            self._steps += len(heads)
            if self._steps > _MOST_STEPS:
                return True
            new = set(map(self.row_of, heads)) - reached
            reached |= new
            pending += sorted(new)
        return goal in reached


def _with_clusters(graph: Graph, has_clusters: bool) -> Iterator[tuple[Graph, Graph | None]]:
    """Each subgraph, with the innermost cluster around it."""
    found: list[tuple[Graph, Graph | None]] = [(child, None) for child in graph.children()]
    for subgraph, cluster in found:
        yield subgraph, cluster
        inner = subgraph if has_clusters and is_cluster(subgraph) else cluster
        found += [(child, inner) for child in subgraph.children()]
