"""Corners, crossings and junctions of routes."""

import random
from itertools import product

from bendmin_layout.model.ink import crossing_pairs, read_ink

FAN = {0: [(0, 4), (0, 2), (-2, 2), (-2, 0)], 1: [(0, 4), (0, 0)], 2: [(0, 4), (0, 2), (2, 2), (2, 0)]}


def test_a_net_counts_its_ink_and_a_junction_is_no_crossing():
    assert read_ink(FAN, dict.fromkeys(FAN, 7)) == (2, 0, {7: [(0, 2)]}, 12)


def test_edges_at_one_port_fork_and_count_their_own_bends():
    assert read_ink(FAN, {})[:3] == (4, 0, {None: [(0, 2)]})


def test_what_runs_together_is_crossed_once():
    assert read_ink({**FAN, 3: [(-1, 3), (1, 3)]}, {}).crossings == 1
    assert read_ink({**FAN, 3: [(-3, 1), (3, 1)]}, dict.fromkeys(FAN, 0)).crossings == 3


def test_a_shared_corner_counts_once():
    routes = {0: [(0, 0), (0, 2), (4, 2)], 1: [(0, 0), (0, 2), (2, 2), (2, 4)]}
    assert read_ink(routes, {0: 0, 1: 0})[:3] == (1, 0, {0: [(2, 2)]})


def test_the_sweep_finds_the_pairs_that_cross():
    rng = random.Random(1)
    flat, upright = ([(rng.randrange(9), *sorted(rng.sample(range(9), 2))) for _ in range(40)] for _ in "xy")
    pairs = product(enumerate(flat), enumerate(upright))
    wanted = [(i, j) for (i, a), (j, b) in pairs if a[1] < b[0] < a[2] and b[1] < a[0] < b[2]]
    assert wanted
    assert sorted(crossing_pairs((flat, upright))) == wanted
