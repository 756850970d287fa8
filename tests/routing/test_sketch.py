import networkx as nx
import numpy as np
import pytest
from graphs import nested_4_graph
from meaning import assert_keeps, likeness

import bendmin_layout as bl


def test_a_map_is_followed_whatever_its_scale():
    graph = nx.random_geometric_graph(25, 0.28, seed=3)
    degrees = {node: (140 + x / 100, -35 + y / 100) for node, (x, y) in graph.nodes(data="pos")}
    drawing = bl.orthogonal_drawing(graph, pos=degrees)
    assert_keeps(graph, drawing, {})
    assert likeness(degrees, drawing.pos) > 0.9 > likeness(degrees, bl.orthogonal_layout(graph))


def test_a_mirrored_grid_stays_mirrored_and_straight():
    graph = nx.grid_2d_graph(4, 3)
    sketch = {(x, y): np.array([-x, y]) for x, y in graph}
    drawing = bl.orthogonal_drawing(graph, pos=sketch)
    assert (drawing.bends, likeness(sketch, drawing.pos)) == (0, 1)


def test_places_may_come_from_an_attribute():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: (0, 0), 2: (0, -5)}, "at")
    pos = bl.orthogonal_layout(graph, pos=graph.nodes(data="at"))
    assert pos[0][1] > pos[2][1]


def test_a_new_leaf_does_not_swap_two_nodes_that_stand_aslant():
    graph = nx.DiGraph(["wa", "ad", "ac", "kd"])
    meaning = {"direction": "down", "clusters": [{"d", "c"}], "ports": {("k", "d"): ("s", "e")}}
    first = bl.orthogonal_drawing(graph, node_size=(3, 2), **meaning)
    graph.add_edge("w", "new")
    second = bl.orthogonal_drawing(graph, node_size=(3, 2), pos=first, **meaning)
    assert (np.sign(first.pos["c"] - first.pos["d"]) == np.sign(second.pos["c"] - second.pos["d"])).all()


def test_components_keep_their_places():
    sketch = {0: (5, 0), 1: (-3, 0), 2: (1, 9)}
    assert likeness(sketch, bl.orthogonal_layout(nx.empty_graph(3), pos=sketch)) == 1


@pytest.mark.parametrize("seed", range(4))
def test_after_an_edit_the_rest_stays_put(seed):
    graph = nested_4_graph(seed, 6)
    first = bl.orthogonal_drawing(graph, node_size=2)
    graph.add_edge(0, "new")
    second = bl.orthogonal_drawing(graph, node_size=2, pos=first)
    assert likeness(first.pos, second.pos) > 0.95
    assert second.bends <= first.bends + 2


def test_an_unchanged_drawing_gives_up_its_free_bound():
    first = bl.orthogonal_drawing(nx.cubical_graph())
    again = bl.orthogonal_drawing(nx.cubical_graph(), pos=first)
    assert all((again.pos[node] == first.pos[node]).all() for node in first.pos)
    assert (first.lower_bound, again.bends, again.lower_bound) == (4, 4, 0)


def test_the_sketch_gives_way_to_the_direction():
    pos = bl.orthogonal_layout(nx.DiGraph(["ab"]), direction="down", pos={"a": (0, 0), "b": (0, 1)})
    assert pos["a"][1] > pos["b"][1]
