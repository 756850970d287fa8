"""Large sparse graphs get a good first grid. How long that takes is for the benchmark to say."""

import random

import networkx as nx
import pytest

import bendmin_layout as bl


def strand(count):
    rng = random.Random(2)
    return nx.DiGraph((rng.randrange(max(0, node - 15), node), node) for node in range(1, count))


def test_a_large_tree_is_layered_without_a_crossing():
    drawing = bl.orthogonal_drawing(strand(1500), node_size=2, direction="down", time_limit=0)
    assert (drawing.crossings, drawing.timed_out) == (0, True)


def test_a_long_chain_of_clusters_is_drawn():
    clusters = [range(first, first + 15) for first in range(0, 3000, 15)]
    drawing = bl.orthogonal_drawing(strand(3000), node_size=2, clusters=clusters, time_limit=0)
    assert drawing.crossings < 3000


def test_a_sketch_that_would_tangle_a_tree_gives_way():
    tree = nx.balanced_tree(3, 6)
    assert bl.orthogonal_drawing(tree, pos=nx.circular_layout(tree), time_limit=0).crossings == 0


@pytest.mark.parametrize(("count", "time_limit"), [(6, 10), (40, 10), (6, 0), (600, 0)])
def test_bars_leave_no_bend_in_a_star_or_between_two_hubs(count, time_limit):
    for hubs in (1, 2):
        graph = nx.complete_bipartite_graph(hubs, count)
        drawing = bl.orthogonal_drawing(graph, node_size=1, stretch=range(hubs), time_limit=time_limit)
        assert (drawing.bends, drawing.crossings) == (0, 0)
