"""The compaction solvers, against NetworkX's network simplex."""

import random

from graphs import seeds
from hypothesis import given
from network_simplex import simplex_cost

from bendmin_layout.metrics.simplex import solve_with_highs
from bendmin_layout.metrics.tension import shorten


@given(seeds)
def test_both_compaction_solvers_meet_the_dual(seed):
    rng = random.Random(seed)
    place = [rng.randint(0, 50) for _ in range(9)]
    gaps, pull = {}, [0] * len(place)
    for _ in range(20):
        low, high = rng.sample(range(len(place)), 2)
        gaps[low, high] = place[high] - place[low] - rng.randint(0, 8)
        weight = rng.randint(0, 3)
        pull[low] += weight
        pull[high] -= weight
    shorten(place, gaps, pull)
    dual = simplex_cost(pull, [(*pair, {"weight": -gap}) for pair, gap in gaps.items()])
    for solved in (place, solve_with_highs(gaps, pull)):
        assert all(solved[high] - solved[low] >= gap for (low, high), gap in gaps.items())
        assert sum(force * value for force, value in zip(pull, solved, strict=True)) == dual
