"""A bar grows until its edges meet it straight, and no further."""

import networkx as nx
import pytest
from arrangements import arranged, fitted
from meaning import assert_keeps

import bendmin_layout as bl
from bendmin_layout.model.arrangement import Bar
from bendmin_layout.model.constraints import Constraints


def feeders(size, at_the_end=False):
    """Three boxes of 2 by 2 hang from a bar. A fourth may lie beyond its end."""
    places = [(2, 2), (0, 0), (2, 0), (4, 0), (6, 2)][: 4 + at_the_end]
    routes = [*([(x, 2), (x, 0)] for x in (0, 2, 4)), [(4, 2), (6, 2)]][: len(places) - 1]
    arrangement = arranged(places, routes, bars={0: Bar(0, 0, 4)})
    edges, sizes = [(0, leaf) for leaf in range(1, len(places))], [size] + [(2, 2)] * len(routes)
    return fitted(edges, arrangement, sizes, constraints=Constraints(bars=frozenset({0})))


@pytest.mark.parametrize("at_the_end", [False, True])
def test_it_is_as_long_as_its_taps_need(at_the_end):
    picture, ink = feeders((2, 0.5), at_the_end)
    assert ink.bends == 0
    assert picture.sizes()[0] == (2 * 3 + 1, 0.5)
    assert picture.centres()[0][0] == picture.centres()[2][0]


def test_one_that_is_long_enough_keeps_its_size_and_is_centred():
    picture, _ = feeders((20, 0.5))
    assert picture.sizes()[0] == (20, 0.5)
    assert picture.centres()[0][0] == pytest.approx(picture.centres()[2][0])


@pytest.mark.parametrize("time_limit", [0, None])
@pytest.mark.parametrize("node_size", [None, 1, (3, 1), (1, 3)])
def test_loops_labels_and_parallel_edges_at_a_bar(node_size, time_limit):
    graph = nx.MultiGraph([(0, 0), (0, 0), (0, 1), (0, 1), *((0, leaf) for leaf in range(2, 6))])
    options = {
        "node_size": node_size,
        "stretch": [0, 1],
        "label_size": dict.fromkeys(graph.edges, (2, 1)),
        "node_label_size": {0: (4, 1)},
    }
    assert_keeps(graph, bl.orthogonal_drawing(graph, time_limit=time_limit, **options), options)
