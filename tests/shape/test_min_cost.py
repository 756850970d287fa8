"""The flow solver, against NetworkX's network simplex."""

import random

from graphs import seeds
from hypothesis import given
from network_simplex import simplex_cost

from bendmin_layout.shape.flow.curve import Curve
from bendmin_layout.shape.flow.min_cost import Flow


def balanced(rng, count):
    values = [rng.randint(-3, 3) for _ in range(count - 1)]
    return [*values, -sum(values)]


@given(seeds)
def test_flow_is_optimal_also_after_warm_restarts(seed):
    rng = random.Random(seed)
    supplies, ends = balanced(rng, 7), [rng.sample(range(7), 2) for _ in range(30)]
    slopes = [sorted(rng.randint(0, 9) for _ in range(2)) for _ in ends]
    flow = Flow(supplies)
    for (source, target), pair in zip(ends, slopes, strict=True):
        flow.add_arc(source, target, Curve((0, 1, 4), pair))
    for _ in range(3):
        arcs = [
            (*pair, {"weight": slope, "capacity": capacity})
            for pair, both in zip(ends, slopes, strict=True)
            for slope, capacity in zip(both, (1, 3), strict=True)
        ]
        assert (flow.value if flow.solve() else None) == simplex_cost(supplies, arcs)
        arc = rng.randrange(len(ends))
        slopes[arc] = sorted(rng.randint(0, 9) for _ in range(2))
        flow.set_curve(arc, Curve((0, 1, 4), slopes[arc]))
        for node, amount in zip(rng.sample(range(7), 2), (2, -2), strict=True):
            supplies[node] += amount
            flow.add_supply(node, amount)


@given(seeds)
def test_flow_through_nodes_with_many_arcs_and_large_supplies(seed):
    rng = random.Random(seed)
    supplies = [0, 0, *(rng.randint(-3, 1) for _ in range(60))]
    supplies[0] = -sum(supplies)
    arcs = [(rng.randrange(2), node) for node in range(1, 62)] + [rng.sample(range(62), 2) for _ in range(60)]
    arcs = [
        (*pair[::step], {"weight": rng.randint(0, 3), "capacity": rng.choice([3, 99])})
        for pair in arcs
        if pair[0] != pair[1]
        for step in (1, -1)
    ]
    flow = Flow(supplies)
    for source, target, data in arcs:
        flow.add_arc(source, target, Curve((0, data["capacity"]), (data["weight"],)))
    assert (flow.value if flow.solve() else None) == simplex_cost(supplies, arcs)
