"""Small trees that grow into free room, and chains that fold."""

import random

import networkx as nx
import numpy as np
import pytest
from graphs import seeds
from hypothesis import given, settings
from soundness import assert_sound, extent

import bendmin_layout as bl


def bushy(seed):
    """A small core with trees on it. Both may have hubs and parallel edges."""
    rng = random.Random(seed)
    count = rng.randint(1, 8)
    graph = nx.MultiGraph(nx.path_graph(count))
    graph.add_edges_from(rng.choices(range(count), k=2) for _ in range(rng.randint(0, count + 2)))
    for node in range(count, count + rng.randint(1, 40)):
        parent = rng.choice([rng.randrange(node), node - 1, rng.choice([0, count - 1, node // 2])])
        graph.add_edges_from([(parent, node)] * rng.choices([1, 2, 3], [20, 2, 1])[0])
    return graph


@settings(max_examples=80)
@given(seeds)
def test_small_trees_cost_no_bend_and_touch_nothing(seed):
    graph, rng = bushy(seed), random.Random(seed)
    size = rng.choice([None, 1, (3, 1)])
    labels = {edge: (2, 1) for edge in graph.edges if rng.random() < 0.3} if seed % 3 == 0 else None
    ends = labels and dict.fromkeys(labels, (1, 1))
    drawing = bl.orthogonal_drawing(graph, node_size=size, label_size=labels, end_label_size=ends)
    assert_sound(graph, drawing)


def test_leaves_go_inside_a_cycle_that_has_room():
    graph = nx.cycle_graph(24)
    graph.add_edges_from((node, f"leaf {node}") for node in range(0, 24, 4))
    drawing = bl.orthogonal_drawing(graph)
    assert extent(drawing).prod() <= 7 * 7
    assert all(np.abs(route[0] - route[-1]).sum() == 1 for route in drawing.routes.values())


def test_the_arms_of_a_spider_curl_up():
    graph = nx.Graph()
    for arm in "abcd":
        nx.add_path(graph, [0, *[(arm, step) for step in range(6)]])
    assert (extent(bl.orthogonal_drawing(graph)) + 1).prod() <= 2 * len(graph)


@pytest.mark.parametrize("time_limit", [0, None])
@pytest.mark.parametrize(
    "chain", [nx.path_graph(27), nx.path_graph(150), nx.lollipop_graph(4, 45), nx.barbell_graph(3, 70)]
)
def test_a_long_chain_is_folded(chain, time_limit):
    drawing = bl.orthogonal_drawing(chain, node_size=1, time_limit=time_limit)
    width, height = extent(drawing)
    assert width <= 2.5 * height
    assert_sound(chain, drawing)


@pytest.mark.parametrize("count", [2, 9, 25])
def test_a_short_path_stays_straight(count):
    assert extent(bl.orthogonal_drawing(nx.path_graph(count))).tolist() == [count - 1, 0]
