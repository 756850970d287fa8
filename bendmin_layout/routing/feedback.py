"""An order of a digraph's nodes in which few arcs lead back: the feedback arc set problem."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import networkx as nx

Weights = Mapping[tuple[int, int], float]

_MOST_SWEEPS = 10
_MOST_STARTS = 12
# More starts are tried while their number times that of the arcs is below this.
_EFFORT = 4000


def order_with_few_back_arcs(nodes: Sequence[int], weights: Weights) -> list[int]:
    """Of equally good orders it prefers that of a depth-first search, where a loop returns to its start."""
    graph: nx.DiGraph[int] = nx.DiGraph()
    graph.add_nodes_from(nodes)
    graph.add_weighted_edges_from((u, v, weight) for (u, v), weight in weights.items())
    sources = [node for node in graph if not graph.pred[node]]
    root = -1
    graph.add_edges_from((root, node) for node in (*sources, *nodes))
    order = list(nx.dfs_postorder_nodes(graph, root))[-2::-1] if nodes else []
    position = {node: index for index, node in enumerate(order)}
    if all(position[u] < position[v] for u, v in weights):
        return order
    graph.remove_node(root)
    pieces = [sorted(piece, key=position.__getitem__) for piece in nx.strongly_connected_components(graph)]
    # In a depth-first order, the first nodes of the strong components are in topological order.
    pieces.sort(key=lambda piece: position[piece[0]])
    return [node for piece in pieces for node in _order_strong_component(graph, piece)]


def _order_strong_component(whole: nx.DiGraph[int], nodes: list[int]) -> list[int]:
    if len(nodes) == 1:
        return nodes
    graph = whole.subgraph(nodes).copy()
    starts = [
        nodes,
        sorted(nodes, key=lambda v: graph.in_degree(v, "weight") - graph.out_degree(v, "weight")),
    ]
    for root in nodes[1 : min(_MOST_STARTS, _EFFORT // graph.number_of_edges())]:
        starts.append(list(nx.dfs_postorder_nodes(graph, root))[::-1])
    places = min(
        (_sift(graph, start) for start in starts),
        key=lambda at: round(sum(graph[u][v]["weight"] for u, v in graph.edges if at[u] > at[v]), 6),
    )
    return sorted(nodes, key=places.__getitem__)


def _sift(graph: nx.DiGraph[int], order: list[int]) -> dict[int, int]:
    """Move one node at a time to its best place among its neighbours, while that helps."""
    for _ in range(_MOST_SWEEPS):
        place: dict[int, float] = {node: index for index, node in enumerate(order)}
        is_settled = True
        for node in order:
            # Passing a neighbour turns the arcs between the two around.
            changes = {other: data["weight"] for other, data in graph.succ[node].items()}
            for other, data in graph.pred[node].items():
                changes[other] = changes.get(other, 0) - data["weight"]
            others = sorted(changes, key=place.__getitem__)
            costs = [0.0]
            for other in others:
                costs.append(costs[-1] + changes[other])
            now = sum(place[other] < place[node] for other in others)
            best = min(range(len(costs)), key=costs.__getitem__)
            if costs[best] < costs[now] - 1e-9:
                bounds = [place[others[0]] - 1, *map(place.__getitem__, others), place[others[-1]] + 1]
                place[node], is_settled = (bounds[best] + bounds[best + 1]) / 2, False
        order = sorted(order, key=place.__getitem__)
        if is_settled:
            break
    return {node: index for index, node in enumerate(order)}
