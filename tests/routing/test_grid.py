"""The grid checks itself after every step of the search, on seeded mixes of all constraints."""

import random

import pytest

from bendmin_layout.model.arrangement import Arrangement
from bendmin_layout.model.clock import Clock
from bendmin_layout.model.constraints import Constraints, Flow, Group, Net, Pin, Sketch
from bendmin_layout.model.flat import Dice
from bendmin_layout.model.request import Request
from bendmin_layout.routing.export import to_grid
from bendmin_layout.routing.grid.annealer import Annealer
from bendmin_layout.routing.grid.check import check_grid, check_ledger
from bendmin_layout.routing.grid.effort import Effort
from bendmin_layout.routing.rules.parts import find_parts
from bendmin_layout.routing.rules.precedence import find_precedence
from bendmin_layout.routing.rules.tabulate import tabulate
from bendmin_layout.routing.starts.first_grid import first_grid
from bendmin_layout.routing.starts.tracing import trace


def random_request(rng, count):
    tail = [rng.randrange(count) for _ in range(2 * rng.randint(1, 2 * count))]
    edges, features = range(len(tail) // 2), {}
    bars = (
        frozenset(node for node in range(count) if rng.random() < 0.3) if rng.random() < 0.3 else frozenset()
    )
    pins = {}
    for dart in range(len(tail)) if rng.random() < 0.5 else ():
        row = rng.randrange(3)
        if tail[dart] not in bars and rng.random() < 0.4:
            pins[dart] = Pin(rng.choice([(0,), (2,), (0, 2)]), (-1, row - 1, 1, row - 1))
        elif rng.random() < 0.4:
            pins[dart] = Pin(tuple(sorted(rng.sample(range(4), rng.randint(1, 2)))), None)
    if rng.random() < 0.5:
        levels = [rng.sample(range(count), 2) for _ in range(rng.choice([0, 0, 2]))]
        features["flow"] = Flow(rng.randrange(4), dict.fromkeys(edges, 1), levels, levels)
    if rng.random() < 0.5:
        groups = []
        for number in range(rng.randint(1, 4)):
            groups.append(Group(number, rng.choice([None, *range(number)]), (2, 1), rng.choice("ns"), 1))
        home = {node: rng.randrange(len(groups)) for node in range(count) if rng.random() < 0.7}
        features |= {"groups": groups, "home": home}
    if rng.random() < 0.2:
        features["sketch"] = Sketch(
            {node: (rng.randint(0, 5), rng.randint(0, 5)) for node in range(1, count)}
        )
    if rng.random() < 0.2:
        features["weights"] = {edge: rng.choice([0, 5]) for edge in edges if rng.random() < 0.3}
    if rng.random() < 0.5:
        features["nets"] = list(random_nets(rng, tail, pins))
    constraints = Constraints(pins, bars=bars, **features)
    return tail, Request(
        node_sizes=[rng.choice([(2, 2), (2, 2), (6, 2)]) for _ in range(count)], constraints=constraints
    )


def random_nets(rng, tail, pins):
    left = [edge for edge in range(len(tail) // 2) if tail[2 * edge] != tail[2 * edge + 1]]
    while left:
        edges, ends = [], set()
        for edge in left:
            own = {(tail[dart], pins.get(dart)) for dart in (2 * edge, 2 * edge + 1)}
            if not edges or (own & ends and rng.random() < 0.7):
                edges.append(edge)
                ends |= own
        left = [edge for edge in left if edge not in edges]
        yield Net(len(left), edges)


def search_with_checks(seed, moves=40):
    rng = random.Random(seed)
    count = rng.randint(2, 10)
    tail, request = random_request(rng, count)
    for part in find_parts(tail, count, request, find_precedence(tail, count, request.constraints)):
        tables = tabulate(part, request)
        annealer = Annealer(tables, Dice(seed), Effort(Clock(None), 0))
        first = first_grid(part, tables, request.constraints)
        check_grid(first)
        if annealer.build(*trace(part, tables, request.constraints.sketch or Sketch({})), 10**9):
            check_grid(annealer.grid)
        assert annealer.load(first)
        for move in range(moves):
            if annealer.try_move(300) if move % 4 else annealer.try_rebuilding(300):
                check_grid(annealer.grid)
            check_ledger(annealer.ledger)
            if move % 8 == 7:
                annealer.save(first)
                assert annealer.load(first)
                check_grid(annealer.grid)


@pytest.mark.parametrize("seed", range(60))
def test_every_step_leaves_a_valid_grid_at_its_true_price(seed):
    search_with_checks(seed)


@pytest.mark.parametrize(
    ("routes", "fault"),
    [
        ([[(0, 0), (4, 0)], [(0, 0), (2, 0)]], "runs through a node"),
        ([[(0, 0), (0, 1), (4, 1), (4, 0)], [(0, 0), (0, 1), (2, 1), (2, 0)]], "run on top of each other"),
    ],
)
def test_the_check_finds_faults(routes, fault):
    tail, request = [0, 2, 0, 1], Request()
    (part,) = find_parts(tail, 3, request, find_precedence(tail, 3, request.constraints))
    drawn = Arrangement({node: (2 * node, 0) for node in range(3)}, dict(enumerate(routes)), {}, [], [], 0)
    with pytest.raises(AssertionError, match=fault):
        check_grid(to_grid(drawn, part, tabulate(part, request)))
