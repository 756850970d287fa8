"""Random diagrams with fixed nodes and any mix of the other constraints."""

import random
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from diagrams import random_diagram
from meaning import assert_keeps, gives_way

import bendmin_layout as bl

FEATURES = "ports", "direction", "clusters", "labels", "nets", "bars", "weights"
MIXES = [mix for count in (0, 1, 2, 6) for mix in combinations(FEATURES, count)]


def scatter(rng, graph, options, step):
    """A cell of a lattice for each node, such that the clusters' hulls are apart."""
    clusters = [cluster.nodes for cluster in options.get("clusters", {}).values()]
    order = sorted(graph, key=lambda node: ([node in each for each in clusters], rng.random()))
    axis, jitter = rng.randrange(2), rng.choice([0, 0.2 * step])
    columns = range(len(order)) if clusters else [index // 2 for index in range(len(order))]
    places = {}
    for index, (node, column) in enumerate(zip(order, columns, strict=True)):
        cell = column, 2 * rng.randrange(2) + index % 2
        places[node] = [step * at + rng.uniform(0, jitter) for at in cell][:: 1 - 2 * axis]
    return places


def check_mix(seed, mix, step, share, time_limit=None):
    """With a wide step all that was asked for holds. With a narrow one only the spacing gives way."""
    rng = random.Random(seed)
    graph, options = random_diagram(seed, mix)
    places = scatter(rng, graph, options, step)
    fixed = [node for node in graph if rng.random() < share] or [0]
    pos = {node: places[node] for node in fixed}
    drawing = bl.orthogonal_drawing(graph, pos=pos, fixed=fixed, time_limit=time_limit, **options)
    assert all(drawing.pos[node].tolist() == places[node] for node in fixed)
    for node, size in options.get("node_size", {}).items():
        grown = [now > given for now, given in zip(drawing.sizes[node], size, strict=True)]
        assert drawing.sizes[node] == size or (node in options["stretch"] and sum(grown) == 1)
    lenient = options | {"spacing": 1e-6, "edge_spacing": 1e-6}
    if "clusters" in mix:
        lenient["clusters"] = {
            name: bl.Cluster(each.nodes, each.title_size) for name, each in options["clusters"].items()
        }
    assert_keeps(graph, drawing, lenient)
    return graph, options, drawing


@pytest.mark.parametrize("mix", MIXES, ids="+".join)
def test_any_mix_is_kept(mix):
    seeds = random.Random(str(mix)).sample(range(10**6), 4)
    for seed, share, time_limit in zip(seeds, (1, 1, 0.7, 0.3), (0, None, None, 0), strict=True):
        check_mix(seed, mix, 100, share, time_limit)


@pytest.mark.parametrize("seed", range(30))
def test_the_spacing_gives_way_between_near_nodes(seed):
    check_mix(seed, ["ports", "labels", "nets", "bars"], 12, 1)


@pytest.mark.parametrize("seed", range(30))
def test_the_spacing_holds_where_there_is_room(seed):
    graph, options, drawing = check_mix(seed, ["direction", "weights"], 100, 1)
    assert_keeps(graph, drawing, options)


@pytest.mark.parametrize("seed", range(20))
def test_an_edge_heads_back_only_if_its_fixed_nodes_force_it_to(seed):
    graph, options, drawing = check_mix(seed, ["direction"], 100, 1)
    way = options["direction"].way
    axis, sign = way in ("up", "down"), 1 if way in ("up", "right") else -1
    for edge in graph.edges:
        if sign * (drawing.pos[edge[1]] - drawing.pos[edge[0]])[int(axis)] > 50 and "node_size" in options:
            assert not gives_way(drawing, edge, way)


@pytest.mark.parametrize("seed", range(20))
def test_a_drawing_whose_nodes_are_all_fixed_stays(seed):
    graph, options, first = check_mix(seed, ["ports" if seed % 2 else "nets", "clusters"], 100, 1)
    again = bl.orthogonal_drawing(graph, pos=first, fixed=graph, **options)
    assert all(np.allclose(again.routes[edge], first.routes[edge]) for edge in graph.edges)


@pytest.mark.parametrize("seed", range(10))
def test_the_same_call_gives_the_same_drawing(seed):
    first, again = (check_mix(seed, FEATURES, 100, 0.7)[2] for _ in range(2))
    assert not first.timed_out
    assert nx.utils.graphs_equal(first.to_networkx(), again.to_networkx())
