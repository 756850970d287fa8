"""Crossing minimisation of one block."""

from __future__ import annotations

import itertools
import os
import random
import subprocess
import sys
from collections.abc import Callable, Sequence
from typing import Any

import networkx as nx
import pytest

from bendmin_layout.topology.crossings.chains import find_chains, slide_nodes
from bendmin_layout.topology.crossings.planarize import Planarization, check_density, planarize
from bendmin_layout.topology.crossings.twists import untwist

Ends = list[tuple[int, int]]


def never() -> bool:
    return False


def always() -> bool:
    return True


def ends_of(graph: nx.Graph[Any]) -> Ends:
    return list(nx.convert_node_labels_to_integers(graph).edges())


def crossings(
    ends: Ends, weights: Sequence[int] | None = None, should_stop: Callable[[], bool] = never, seed: int = 0
) -> int:
    """Planarize, check the result, and count its crossings by weight."""
    node_count = 1 + max(map(max, ends))
    weights = weights or [1] * len(ends)
    result = planarize(node_count, ends, weights, random.Random(seed), should_stop)
    assert_plane(result)
    return sum(weights[a] * weights[b] for a, b in crossing_pairs(result, node_count, ends))


def assert_plane(result: Planarization) -> None:
    assert sorted(itertools.chain(*result.rotation)) == sorted(result.halves())
    successor = {}
    for node, darts in enumerate(result.rotation):
        for index, dart in enumerate(darts):
            assert result.tail[dart] == node
            successor[dart ^ 1] = darts[index - 1]
    face_count = 0
    while successor:
        face_count += 1
        _, dart = successor.popitem()
        while dart in successor:
            dart = successor.pop(dart)
    assert len(result.rotation) - len(result.halves()) // 2 + face_count == 2


def crossing_pairs(result: Planarization, node_count: int, ends: Ends) -> list[tuple[int, int]]:
    """Check that the paths are the edges and that two of them alternate at each crossing."""
    edge_of = {}
    for edge, ((source, target), path) in enumerate(zip(ends, result.paths, strict=True)):
        nodes = [source] + [result.tail[dart ^ 1] for dart in path]
        assert nodes == [result.tail[dart] for dart in path] + [target]
        assert all(node >= node_count for node in nodes[1:-1])
        edge_of.update({dart >> 1: edge for dart in path})
    assert sum(map(len, result.paths)) == len(edge_of)
    pairs = []
    for darts in result.rotation[node_count:]:
        a, b, c, d = (edge_of[dart >> 1] for dart in darts)
        assert a == c != b == d
        pairs.append((a, b))
    return pairs


def random_block(rng: random.Random) -> Ends:
    """K5 with random ears, which bring parallel edges, chains and hubs."""
    ends, node_count = ends_of(nx.complete_graph(5)), 5
    for _ in range(rng.randrange(30)):
        source, target = rng.sample(range(rng.choice([5, node_count])), 2)
        inner = range(node_count, node_count + rng.randrange(3))
        ends += itertools.pairwise([source, *inner, target])
        node_count = inner.stop
    rng.shuffle(ends)
    return ends


@pytest.mark.parametrize(
    ("graph", "crossing_number"),
    [
        pytest.param(nx.complete_graph(5), 1, id="K5"),
        pytest.param(nx.complete_graph(6), 3, id="K6"),
        pytest.param(nx.complete_graph(8), 18, id="K8"),
        pytest.param(nx.complete_bipartite_graph(3, 3), 1, id="K3,3"),
        pytest.param(nx.complete_bipartite_graph(5, 5), 16, id="K5,5"),
        pytest.param(nx.complete_bipartite_graph(3, 40), 380, id="K3,40"),
        pytest.param(nx.petersen_graph(), 2, id="Petersen"),
        pytest.param(nx.heawood_graph(), 3, id="Heawood"),
        pytest.param(nx.hypercube_graph(4), 8, id="Q4"),
    ],
)
def test_finds_known_crossing_numbers(graph: nx.Graph[Any], crossing_number: int) -> None:
    assert crossings(ends_of(graph)) == crossing_number


@pytest.mark.parametrize("seed", range(25))
def test_weighted_multigraphs_become_plane_and_searching_never_hurts(seed: int) -> None:
    rng = random.Random(seed)
    ends = random_block(rng)
    weights = [rng.choice([1, 1, 2, 5]) for _ in ends]
    assert 1 <= crossings(ends, weights, never, seed) <= crossings(ends, weights, always, seed)


def test_the_light_edges_cross() -> None:
    ends = ends_of(nx.complete_graph(5))
    assert crossings(ends, [{(0, 3): 2, (1, 4): 3}.get(edge, 20) for edge in ends]) == 6


def test_a_chain_is_crossed_at_its_lightest_edge() -> None:
    ends, weights = [], []
    for middle, (source, target) in enumerate(nx.complete_graph(5).edges, 5):
        ends += [(source, middle), (middle, target)]
        weights += [1, 9] if middle % 2 else [9, 1]
    assert crossings(ends, weights) == 1


def test_parallel_edges_count_like_a_weight() -> None:
    assert crossings(3 * ends_of(nx.complete_graph(5))) == 9


def test_long_chains_need_no_recursion() -> None:
    ends = ends_of(nx.complete_graph(5))
    source, target = ends.pop()
    ends += itertools.pairwise([source, *range(5, 5000), target])
    assert crossings(ends) == 1


def test_the_first_drawing_of_a_nearly_planar_mesh_keeps_its_shape() -> None:
    mesh = nx.grid_2d_graph(25, 25)
    for x, y in itertools.product([4, 12, 20], repeat=2):
        mesh.add_edges_from([((x, y), (x + 1, y + 1)), ((x + 1, y), (x, y + 1))])
    assert crossings(ends_of(mesh), should_stop=always) == 9


def test_the_edges_of_two_hubs_do_not_all_cross_each_other() -> None:
    graph = nx.cycle_graph(400)
    graph.add_edges_from([(400, 401), *itertools.product(range(400), [400, 401])])
    assert crossings(ends_of(graph), should_stop=always) < 400


@pytest.mark.parametrize("patience", [0, 3, 40])
def test_stops_at_the_first_poll_that_says_so(patience: int) -> None:
    polls = itertools.count()
    assert crossings(ends_of(nx.complete_graph(14)), should_stop=lambda: next(polls) >= patience) >= 315
    assert next(polls) == patience + 1


def test_the_result_depends_on_the_seed_alone() -> None:
    script = (
        "import random, networkx as nx\n"
        "from bendmin_layout.topology.crossings.planarize import planarize\n"
        "ends = list(nx.random_regular_graph(4, 20, seed=1).edges)\n"
        "print(planarize(20, ends, [1] * 40, random.Random(1), lambda: False))"
    )
    first, second = (
        subprocess.check_output([sys.executable, "-c", script], env=os.environ | {"PYTHONHASHSEED": seed})
        for seed in "12"
    )
    assert first == second


def test_density_check_refuses_only_what_is_certain() -> None:
    check_density(50, 50 * 49 // 2)
    check_density(1_000_000, 2_999_994)
    with pytest.raises(ValueError, match="too dense"):
        check_density(200, 200 * 199 // 2)


def test_refuses_a_sparse_graph_with_too_many_crossings() -> None:
    with pytest.raises(ValueError, match="limit of 100,000 crossings"):
        crossings(ends_of(nx.complete_bipartite_graph(3, 1000)))


def test_the_limit_counts_crossings_by_weight() -> None:
    ends = ends_of(nx.complete_graph(5))
    assert crossings(ends, [300] * 10) == 90_000
    with pytest.raises(ValueError, match="limit of 100,000 crossings"):
        crossings(ends, [400] * 10)


def twisted_ladder(rungs: int, rng: random.Random) -> Ends:
    """A Möbius ladder with a few chords, and with some edges subdivided or doubled."""
    ends, count = ends_of(nx.circulant_graph(2 * rungs, [1, rungs])), 2 * rungs
    ends += [tuple(rng.sample(range(count), 2)) for _ in range(rng.randrange(4))]
    for middle in range(count, count + rng.randrange(rungs)):
        source, target = ends[edge := rng.randrange(len(ends))]
        ends[edge : edge + (rng.random() < 0.9)] = (source, middle), (target, middle)
    return ends


@pytest.mark.parametrize("seed", range(3))
def test_a_long_mobius_ladder_is_untwisted_to_one_crossing(seed: int) -> None:
    ends = ends_of(nx.circulant_graph(400, [1, 200]))
    plane = planarize(400, ends, [1] * len(ends), random.Random(seed), always)
    assert len(crossing_pairs(plane, 400, ends)) > 1
    untwist(plane, [1] * len(ends), never)
    assert_plane(plane)
    assert len(crossing_pairs(plane, 400, ends)) == 1


@pytest.mark.parametrize("seed", range(15))
def test_untwisting_and_sliding_keep_a_drawing_of_the_same_graph(seed: int) -> None:
    rng = random.Random(seed)
    ends = twisted_ladder(rng.randrange(5, 120), rng)
    node_count, weights = 1 + max(map(max, ends)), rng.choices([1, 2], [9, 1], k=len(ends))
    plane = planarize(node_count, ends, weights, rng, always)

    def cost() -> int:
        assert_plane(plane)
        return sum(weights[a] * weights[b] for a, b in crossing_pairs(plane, node_count, ends))

    first = cost()
    untwist(plane, weights, never)
    untwisted = cost()
    for chain in find_chains(plane, weights):
        counts = [0] * (len(chain.darts) - len(chain.halves) + 1)
        for _ in chain.halves[1:]:
            counts[rng.randrange(len(counts))] += 1
        slide_nodes(plane, chain, counts)
    assert cost() == untwisted <= first
