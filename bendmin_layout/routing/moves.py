"""Which nodes and edges a move takes out."""

from __future__ import annotations

import random
from collections.abc import Sequence

from ..model.plane import Point
from .crossings import cross
from .grid import Grid

_MEAN_SIZE = 2.5
_MOST_NODES = 30


def choose_move(grid: Grid, nodes: Sequence[int], rng: random.Random) -> tuple[set[int], list[int]]:
    """Some nodes, and their edges with a few more."""
    rules = grid.rules
    # Of a few nodes, the one against the flow or with the most bends is the likeliest to be out of place.
    seed = max(rng.choices(nodes, k=rng.choice((1, 2, 3, 6))), key=lambda node: _unrest(grid, node))
    darts, groups, kind = rules.darts_at[seed], rules.groups_around[seed], rng.random()
    size = min(_MOST_NODES, 1 + int(rng.expovariate(1 / _MEAN_SIZE)))
    taken, extra = {seed}, list[int]()
    if kind < 0.12 and groups and len(members := rules.members[rng.choice(groups)]) <= _MOST_NODES:
        taken = set(members)
    elif kind < 0.2 and seed in rules.level_of and len(rules.level_of[seed]) <= _MOST_NODES:
        taken = set(rules.level_of[seed])
    elif kind < 0.45 and darts:
        taken = _beyond(
            grid, max(rng.choices(darts, k=2), key=lambda dart: len(grid.routes[dart >> 1])), 4 * size
        )
    elif kind < 0.55:
        near = rng.sample(nodes, min(len(nodes), 300))
        taken.update(sorted(near, key=lambda node: _distance(grid.places[node], grid.places[seed]))[:size])
    elif kind < 0.62 and darts:
        taken, extra = set(), [dart >> 1 for dart in rng.sample(darts, min(len(darts), 1 + size))]
        extra += _crossed_by(grid, extra[0])[:size]
    else:
        frontier = list(darts)
        while frontier and len(taken) < size:
            if (node := rules.tail[frontier.pop(rng.randrange(len(frontier))) ^ 1]) not in taken:
                taken.add(node)
                frontier += rules.darts_at[node]
    # A leaf that stayed would hold its neighbour in place.
    if rng.random() < 0.8:
        others = (rules.tail[dart ^ 1] for node in sorted(taken) for dart in rules.darts_at[node])
        taken.update([other for other in others if len(rules.darts_at[other]) == 1][:_MOST_NODES])
    edges = [dart >> 1 for node in sorted(taken) for dart in rules.darts_at[node]]
    return taken, list(dict.fromkeys(edges + extra))


def _unrest(grid: Grid, node: int) -> float:
    darts, places, orders = grid.rules.darts_at[node], grid.places, grid.rules.orders_at[node]
    faults = any(steps and places[low][axis] >= places[high][axis] for (low, high, axis, steps), _ in orders)
    return 3 * faults + sum([len(grid.routes[dart >> 1]) - 2 for dart in darts]) / (len(darts) + 1)


def _beyond(grid: Grid, dart: int, most: int) -> set[int]:
    """The nodes on one side of an edge, if they are few, or else those nearest to it."""
    rules, sides = grid.rules, []
    for end in (dart, dart ^ 1):
        found = [rules.tail[end]]
        for node in found:
            others = dict.fromkeys(rules.tail[each ^ 1] for each in rules.darts_at[node])
            found += [other for other in others if other != rules.tail[end ^ 1] and other not in found]
            if len(found) > min(most, _MOST_NODES):
                break
        sides.append(found)
    smaller = min(sides, key=len)
    return set(smaller if len(smaller) <= min(most, _MOST_NODES) else smaller[: most // 4])


def _crossed_by(grid: Grid, edge: int) -> list[int]:
    rows = set(cross(grid.things[grid.rows_of(edge)], grid.things).nonzero()[1].tolist())
    return [other for other in grid.routes if not rows.isdisjoint(grid.rows_of(other))] if rows else []


def _distance(one: Point, other: Point) -> float:
    return abs(one[0] - other[0]) + abs(one[1] - other[1])
