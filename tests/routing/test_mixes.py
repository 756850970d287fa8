"""Random diagrams with any mix of constraints."""

import pickle
import random
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from diagrams import FEATURES, random_diagram
from meaning import assert_keeps, gives_way

import bendmin_layout as bl

pytestmark = pytest.mark.filterwarnings("ignore:the level of")

MIXES = [mix for count in (1, 2, 4, 6) for mix in combinations(FEATURES, count)]


@pytest.mark.parametrize("time_limit", [0, None])
@pytest.mark.parametrize("mix", MIXES, ids="+".join)
def test_any_mix_is_kept(mix, time_limit):
    for seed in random.Random(str(mix)).sample(range(10**6), 4):
        graph, options = random_diagram(seed, mix)
        assert_keeps(graph, bl.orthogonal_drawing(graph, time_limit=time_limit, **options), options)


@pytest.mark.parametrize("time_limit", [0, None])
@pytest.mark.parametrize("feature", ["nets", "bars", "weights"])
@pytest.mark.parametrize("batch", range(5))
def test_nets_bars_and_weights_go_with_any_mix(batch, feature, time_limit):
    rng = random.Random(f"{batch} {feature}")
    for seed in rng.sample(range(10**6), 6):
        others = [each for each in (*FEATURES, "nets", "bars", "weights") if rng.random() < 0.45]
        graph, options = random_diagram(seed, [feature, *others], most_nodes=12)
        assert_keeps(graph, bl.orthogonal_drawing(graph, time_limit=time_limit, **options), options)


@pytest.mark.parametrize("time_limit", [0, None])
@pytest.mark.parametrize("seed", range(20))
def test_every_edge_of_an_acyclic_graph_advances(seed, time_limit):
    tangle, options = random_diagram(seed, ["direction", "sketch"][: 1 + seed % 2], most_nodes=14)
    graph = nx.empty_graph(tangle, nx.MultiDiGraph)
    order = random.Random(seed).sample(list(graph), len(graph))
    graph.add_edges_from(sorted(edge, key=order.index) for edge in tangle.edges() if edge[0] != edge[1])
    drawing = bl.orthogonal_drawing(graph, time_limit=time_limit, **options)
    way, least = options["direction"].way, options["edge_spacing"]
    assert not [edge for edge in graph.edges if gives_way(drawing, edge, way, least)]


@pytest.mark.parametrize("seed", range(6))
def test_a_drawing_is_repeatable_and_stays_as_its_own_sketch(seed):
    graph, options = random_diagram(seed, ["ports", "direction", "clusters", "labels"])
    first = pickle.loads(pickle.dumps(bl.orthogonal_drawing(graph, time_limit=None, **options)))
    for sketch in (None, first):
        again = bl.orthogonal_drawing(graph, time_limit=None, pos=sketch, **options)
        assert all(np.array_equal(again.routes[edge], first.routes[edge]) for edge in graph.edges)
        assert again.clusters == first.clusters


@pytest.mark.parametrize("seed", range(6))
def test_compact_keeps_the_constraints_at_other_sizes(seed):
    graph, options = random_diagram(seed, ["direction", "clusters"])
    shape = bl.orthogonal_drawing(graph, **options).representation
    sizes = {"node_size": (7, 2), "spacing": 3}
    assert_keeps(graph, bl.compact(shape, **sizes), sizes | {"clusters": options["clusters"]})


def test_constraints_that_say_nothing_leave_the_free_drawing_and_its_proof():
    drawing = bl.orthogonal_drawing(nx.cubical_graph(), ports={}, clusters=[], pos={0: (0, 0)})
    assert (drawing.bends, drawing.lower_bound) == (4, 4)


def test_the_bound_of_the_free_problem_is_not_claimed():
    graph = nx.MultiGraph([(0, 1), (0, 1)])
    assert bl.orthogonal_drawing(graph).lower_bound == 2
    drawing = bl.orthogonal_drawing(graph, ports={(0, 1): ("e", "w")})
    assert (drawing.bends, drawing.lower_bound) == (0, 0)


def test_progress_and_budget():
    graph, ports, reports = nx.path_graph(4), {(0, 1): ("n", "n")}, []
    drawing = bl.orthogonal_drawing(graph, 2, ports=ports, progress=lambda *figures: reports.append(figures))
    assert reports[-1] == (drawing.bends, drawing.lower_bound) == (2, 2)
    tangle, reports = nx.gnm_random_graph(12, 20, seed=1, directed=True), []
    drawing = bl.orthogonal_drawing(tangle, direction="down", progress=lambda bends, _: reports.append(bends))
    assert reports[0] > reports[-1] == drawing.bends
    with pytest.raises(bl.TooManyBends):
        bl.orthogonal_drawing(graph, 1, ports=ports)
    with pytest.raises(bl.Undecided) as caught:
        bl.orthogonal_drawing(nx.balanced_tree(2, 2, nx.DiGraph), 0, direction="down")
    assert caught.value.drawing.bends == 3


def test_a_graph_too_tangled_is_refused():
    with pytest.raises(ValueError, match="limit of 250,000 crossings"):
        bl.orthogonal_drawing(nx.complete_graph(80), direction="down")
