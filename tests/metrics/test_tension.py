"""The compaction solver, against NetworkX's network simplex."""

import random

import pytest
from graphs import seeds
from hypothesis import given
from hypothesis import strategies as st
from network_simplex import simplex_cost

from bendmin_layout.metrics.tension import shorten


@given(seeds, st.integers(2, 60), st.sampled_from([0, 1, 8]))
def test_the_compaction_solver_meets_the_dual(seed, count, slack):
    """Gaps may be negative, and with little slack they form cycles of equalities."""
    rng = random.Random(seed)
    place = [rng.randint(0, 50) for _ in range(count)]
    gaps, pull = {}, [0] * count
    for _ in range(3 * count):
        low, high = rng.sample(range(count), 2)
        gaps[low, high] = place[high] - place[low] - rng.randint(0, slack)
        weight = rng.randint(0, 3)
        pull[low] += weight
        pull[high] -= weight
    shorten(place, gaps, pull)
    dual = simplex_cost(pull, [(*pair, {"weight": -gap}) for pair, gap in gaps.items()])
    assert all(place[high] - place[low] >= gap for (low, high), gap in gaps.items())
    assert sum(force * value for force, value in zip(pull, place, strict=True)) == dual


def test_a_program_with_no_maximum_is_refused():
    with pytest.raises(ValueError, match="nothing holds"):
        shorten([0, 1], {(0, 1): 1}, [-1, 1])
