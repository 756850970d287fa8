"""An order of a digraph's nodes in which few arcs lead back: the feedback arc set problem."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

Weights = Mapping[tuple[int, int], float]
_Arcs = dict[int, dict[int, float]]

_MOST_SWEEPS = 10
_MOST_STARTS = 12
# More starts are tried while their number times that of the arcs is below this.
_EFFORT = 1000
_FOR_THE_START = 1.5


def order_with_few_back_arcs(nodes: Sequence[int], weights: Weights, first: int | None = None) -> list[int]:
    """Of equally good orders it prefers that of a depth-first search, where a loop returns to its start.

    The `first` node stays at the start of its loops, even at the price of a back arc.
    """
    ahead: _Arcs = {node: {} for node in nodes}
    behind: _Arcs = {node: {} for node in nodes}
    for (u, v), weight in weights.items():
        ahead[u][v] = behind[v][u] = weight
    order = _finished(ahead, [*(node for node in nodes if not behind[node]), *nodes], set())[::-1]
    position = {node: index for index, node in enumerate(order)}
    if all(position[u] < position[v] for u, v in weights):
        return order
    # Kosaraju's algorithm gives the strong components in topological order.
    seen: set[int] = set()
    pieces = [sorted(_finished(behind, [node], seen), key=position.__getitem__) for node in order]
    return [node for piece in pieces for node in _order_strong_component(ahead, piece, first)]


def _finished(arcs: _Arcs, roots: Iterable[int], seen: set[int]) -> list[int]:
    """The nodes not yet `seen`, as a depth-first search leaves them."""
    order, path = [], [(-1, iter(roots))]
    while path:
        for other in path[-1][1]:
            if other not in seen:
                seen.add(other)
                path.append((other, iter(arcs[other])))
                break
        else:
            order.append(path.pop()[0])
    return order[:-1]


def _order_strong_component(whole: _Arcs, nodes: list[int], first: int | None) -> list[int]:
    if len(nodes) < 2:
        return nodes
    surplus: _Arcs = {node: {} for node in nodes}
    ahead = {u: {v: weight for v, weight in whole[u].items() if v in surplus} for u in nodes}
    arcs = [(u, v, weight) for u in nodes for v, weight in ahead[u].items()]
    for u, v, weight in arcs:
        surplus[u][v], surplus[v][u] = surplus[u].get(v, 0) + weight, surplus[v].get(u, 0) - weight
    starts = [nodes, sorted(nodes, key=lambda node: -sum(surplus[node].values()))]
    for root in nodes[1 : min(_MOST_STARTS, _EFFORT // len(arcs))]:
        starts.append(_finished(ahead, [root], set())[::-1])
    found = [_sift(surplus, start) for start in starts]
    if first == nodes[0]:
        rest = {u: {v: weight for v, weight in surplus[u].items() if v != first} for u in nodes[1:]}
        found.insert(0, _sift(rest, nodes[1:]) | {nodes[0]: -1})

    def price(at: dict[int, int]) -> float:
        moved = _FOR_THE_START * (first == nodes[0] and at[first] > 0)
        return round(moved + sum(weight for u, v, weight in arcs if at[u] > at[v]), 6)

    return sorted(nodes, key=min(found, key=price).__getitem__)


def _sift(surplus: _Arcs, order: list[int]) -> dict[int, int]:
    """Move one node at a time to its best place. Passing a neighbour costs the surplus of the arcs to it."""
    for _ in range(_MOST_SWEEPS):
        place: dict[int, float] = {node: index for index, node in enumerate(order)}
        is_settled = True
        for node in order:
            others, costs = sorted(surplus[node], key=place.__getitem__), [0.0]
            for other in others:
                costs.append(costs[-1] + surplus[node][other])
            now = sum(place[other] < place[node] for other in others)
            best = min(range(len(costs)), key=costs.__getitem__)
            if costs[best] < costs[now] - 1e-9:
                bounds = [place[others[0]] - 1, *map(place.__getitem__, others), place[others[-1]] + 1]
                place[node], is_settled = (bounds[best] + bounds[best + 1]) / 2, False
        order = sorted(order, key=place.__getitem__)
        if is_settled:
            break
    return {node: index for index, node in enumerate(order)}
