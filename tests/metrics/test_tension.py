"""The compaction solver, against NetworkX's network simplex."""

import random

import pytest
from graphs import seeds
from hypothesis import given
from hypothesis import strategies as st
from network_simplex import simplex_cost

from bendmin_layout.metrics.tension import Tension, shorten
from bendmin_layout.metrics.visibility import keep_clear


@given(seeds, st.integers(2, 60), st.sampled_from([0, 1, 8]), st.sampled_from([1, 10**13, 10**40]))
def test_the_compaction_solver_meets_the_dual(seed, count, slack, unit):
    """Gaps may be negative, with little slack they form cycles of equalities, and 64 bits are no limit."""
    rng = random.Random(seed)
    place = [rng.randint(0, 50 * unit) for _ in range(count)]
    gaps, pull = {}, [0] * count
    for _ in range(3 * count):
        low, high = rng.sample(range(count), 2)
        gaps[low, high] = place[high] - place[low] - rng.randint(0, slack * rng.choice([1, unit]))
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


def random_things(rng, count, unit):
    """Each has a line of its own, numbered in their order along the axis."""
    shadows = [sorted(rng.sample(range(30), 2)) for _ in range(count)]
    return [
        (10 * line * unit, bottom * unit, top * unit, line, rng.randint(0, 3), rng.randint(0, 3))
        for line, (bottom, top) in enumerate(shadows, 1)
    ]


@given(seeds, st.integers(0, 60), st.sampled_from([1, 10**30]))
def test_just_the_things_that_see_each_other_are_kept_apart(seed, count, unit):
    things, gaps, expected = random_things(random.Random(seed), count, unit), {}, {}
    last_at = [(0, 0)] * 30
    for _, bottom, top, line, back, front in things:
        for level in range(bottom // unit, top // unit):
            other, reach = last_at[level]
            expected[other, line], last_at[level] = reach + back, (line, front + 2)
    assert set(keep_clear(things, 2, gaps, 0)) == set(last_at) - {(0, 0)}
    assert gaps == expected


def test_one_solver_serves_many_programs():
    tension = Tension()
    for count in (5, 200, 2, 40):
        tension.reset(count)
        for line in range(1, count):
            tension.require(line - 1, line, line)
        tension.pull[0], tension.pull[count - 1] = 1, -1
        tension.push_apart()
        tension.place[count - 1] += 7
        tension.solve()
        assert tension.place[count - 1] - tension.place[0] == sum(range(count))
