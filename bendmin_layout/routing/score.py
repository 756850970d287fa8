"""What a grid costs, as a whole or in the part that a move changes."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection
from itertools import pairwise
from typing import NamedTuple

from ..model.plane import Rectangle, heading_of
from . import prices
from .crossings import count_crossings, cross
from .grid import Grid
from .sharing import price_of_sides


class Score(NamedTuple):
    """Less is better, and fewer faults are better at any price."""

    faults: int
    price: float
    settled: float = 0
    """The share of the price that a move can hardly change."""


def score_all(grid: Grid) -> Score:
    return _score(grid, grid.places.keys(), grid.routes, count_crossings(grid.wires()))


def score_part(grid: Grid, nodes: Collection[int], edges: Collection[int]) -> Score:
    """All that depends on these nodes and edges. `edges` has all edges of `nodes`."""
    own = grid.things[[row for edge in edges for row in grid.rows_of(edge)]]
    return _score(grid, nodes, edges, int(cross(own, grid.wires()).sum() - cross(own, own).sum() // 2))


def score_orders(grid: Grid, nodes: Collection[int]) -> Score:
    """For the orders, the levels and the sketch, as far as they concern these nodes."""
    rules, places, faults, price = grid.rules, grid.places, 0, 0.0
    for node in nodes:
        for (low, high, axis, _), weight in rules.orders_at[node]:
            if places[low][axis] >= places[high][axis] and (node == low or low not in nodes):
                if weight == prices.FAULT:
                    faults += 1
                else:
                    price += weight * (0.5 if places[low][axis] == places[high][axis] else 1)
    for level in {level[0]: level for node in nodes if (level := rules.level_of.get(node))}.values():
        faults += len(level) - max(Counter(places[node][rules.heading & 1] for node in level).values())
    if rules.likeness and nodes:
        price += rules.likeness.price(nodes, grid.place_array())
    return Score(faults, price)


def diagonal(frame: Rectangle, step_prices: tuple[float, float]) -> float:
    width, height = (frame[2] - frame[0] + 1) * step_prices[0], (frame[3] - frame[1] + 1) * step_prices[1]
    return math.hypot(width, height) * prices.DIAGONAL / prices.STEP


def _score(grid: Grid, nodes: Collection[int], edges: Collection[int], crossings: int) -> Score:
    rules, places, steps = grid.rules, grid.places, grid.rules.step_prices
    faults, price = 0, prices.CROSSING * crossings
    for edge in edges:
        route, back = grid.routes[edge], rules.back[2 * edge]
        price += prices.BEND * (len(route) - 2)
        for (x, y), (next_x, next_y) in pairwise(route):
            price += steps[0] * max(1, abs(next_x - x)) if y == next_y else steps[1] * max(1, abs(next_y - y))
        faults += back is not None and any(heading_of(*ends) == back for ends in pairwise(route))
        if rules.constraints.groups:
            price += prices.THROUGH_TITLE * _titles_passed(grid, edge)
    price += prices.NEW_LINE * sum(at % 1 > 0 for node in nodes for at in places[node])
    disorder = score_orders(grid, nodes)
    faults, price = faults + disorder.faults, price + disorder.price
    settled = diagonal(grid.bounds(), steps)
    for group in {group for node in nodes for group in rules.groups_around[node]}:
        settled += diagonal(grid.frames[group], steps)
    for node in {rules.tail[2 * edge + end] for edge in edges for end in (0, 1)}:
        side_faults, side_price = price_of_sides(grid, node)
        faults, price = faults + side_faults, price + side_price
    return Score(faults, price + settled, settled)


def _titles_passed(grid: Grid, edge: int) -> int:
    rules, count = grid.rules, 0
    ours, theirs = (rules.groups_around[rules.tail[2 * edge + end]] for end in (0, 1))
    for group in set(ours) ^ set(theirs) if ours != theirs else ():
        about, (left, bottom, right, top) = rules.constraints.groups[group], grid.frames[group]
        if about.title:
            y = top if about.title_at[0] == "n" else bottom
            count += any(
                left < p[0] < right and (p[1] < y) != (q[1] < y) for p, q in pairwise(grid.routes[edge])
            )
    return count
