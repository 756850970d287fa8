"""What makes a fitted drawing easy to read."""

from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from arrangements import arranged, fitted
from meaning import assert_keeps
from soundness import extent

import bendmin_layout as bl
from bendmin_layout.model.arrangement import Order
from bendmin_layout.model.compass import SOUTH
from bendmin_layout.model.constraints import Constraints, Flow


def test_parents_are_centred_and_equal_subtrees_alike():
    places = [(7, 8), (3, 4), (11, 4), (1, 0), (5, 0), (9, 0), (13, 0)]
    edges = list(nx.balanced_tree(2, 2, nx.DiGraph).edges)
    ends = [(places[u], places[v]) for u, v in edges]
    arrangement = arranged(
        places,
        [[(x, y), (x, y - 2), (to, y - 2), (to, y - 4)] for (x, y), (to, _) in ends],
        levels=[[1, 2], [3, 4, 5, 6]],
        orders=[Order(v, u, 1, 1) for u, v in edges],
    )
    constraints = Constraints(flow=Flow(SOUTH, dict.fromkeys(range(6), 1)))
    picture, _ = fitted(edges, arrangement, [(2, 2)] * 3 + [(6, 2)] * 4, constraints=constraints)
    pos = np.array(picture.centres())
    for parent in range(3):
        left, right = pos[2 * parent + 1], pos[2 * parent + 2]
        assert (left[1], pos[parent][0]) == (right[1], pytest.approx((left[0] + right[0]) / 2))
    assert np.allclose(pos[3:5] - pos[1], pos[5:7] - pos[2])


@pytest.mark.parametrize("heavy", [0, 1])
def test_a_heavy_edge_is_the_last_to_keep_its_jog(heavy):
    """Two children cannot both stand under a small parent."""
    routes = [[(2, 4), (2, 2), (x, 2), (x, 0)] for x in (0, 4)]
    routes[1][1:3] = (2, 3), (4, 3)
    arrangement, constraints = arranged([(2, 4), (0, 0), (4, 0)], routes), Constraints(weights={heavy: 5})
    picture, _ = fitted(
        [(0, 1), (0, 2)], arrangement, [(1, 1), (1, 1), (1, 1)], spacing=3, constraints=constraints
    )
    (start, end), pos = picture.routes()[heavy], picture.centres()
    assert start[0] == end[0] == pos[0][0] == pos[1 + heavy][0]


def test_a_lone_end_meets_a_round_node_at_its_middle():
    graph = nx.DiGraph(("bar", leaf) for leaf in range(3))
    sizes, spans = dict.fromkeys(graph, 4) | {"bar": (9, 1)}, dict.fromkeys(range(3), 0.6)
    drawing = bl.orthogonal_drawing(graph, node_size=sizes, port_span=spans, direction="down")
    for _, leaf in graph.edges:
        assert np.abs(drawing.routes["bar", leaf][-1] - drawing.pos[leaf]).min() == 0


def test_edges_use_most_of_a_tiny_side():
    graph = nx.DiGraph([("a", "b"), ("a", "c")])
    ports = dict.fromkeys(graph.edges, ("s", "n"))
    drawing = bl.orthogonal_drawing(graph, node_size={"a": 4, "b": 50, "c": 50}, spacing=10, ports=ports)
    assert abs(drawing.routes["a", "b"][0][0] - drawing.routes["a", "c"][0][0]) > 3


@pytest.mark.parametrize("way", ["down", "right", "up", "left"])
def test_end_labels_stay_at_their_ends_beside_a_middle_label(way):
    graph, edge = nx.DiGraph([(0, 1)]), (0, 1)
    options = {"label_size": {edge: (3, 3)}, "end_label_size": {edge: ((1, 1), (1, 1))}}
    drawing = bl.orthogonal_drawing(graph, node_size=2, direction=bl.Direction(way, gap=30), **options)
    assert_keeps(graph, drawing, options)
    for label, end in zip(drawing.end_labels[edge], drawing.routes[edge], strict=True):
        assert np.abs(label - end).max() < 1.5
    assert np.abs(drawing.labels[edge] - drawing.routes[edge].mean(axis=0)).min() < 0.1


def test_an_edge_with_two_bends_loses_one_at_a_long_side():
    routes = [[(0, 4), (0, 2)], [(0, 4), (2, 4), (2, 0), (4, 0)]]
    _, ink = fitted([(0, 1), (0, 2)], arranged([(0, 4), (0, 2), (4, 0)], routes), [(12, 1), (1, 1), (1, 1)])
    assert ink.bends <= 1


def test_parts_keep_their_written_order():
    graph = nx.disjoint_union_all(nx.path_graph(count, nx.DiGraph) for count in (3, 4, 2, 4))
    pos = bl.orthogonal_drawing(graph, node_size=2, direction="down").pos
    for one, other in pairwise([0, 3, 7, 9]):
        assert pos[one][0] < pos[other][0]
        assert pos[one][1] == pos[other][1]


@pytest.mark.parametrize("ratio", [0.25, 1, 4])
def test_parts_are_packed_to_the_page(ratio):
    graph = nx.DiGraph((2 * pair, 2 * pair + 1) for pair in range(32))
    width, height = extent(bl.orthogonal_drawing(graph, node_size=2, direction="down", aspect_ratio=ratio))
    assert ratio / 1.4 < width / height < ratio * 1.4


def test_a_small_part_goes_into_an_empty_corner():
    graph = nx.DiGraph([("wide", "tall")])
    options = {"node_size": {"wide": (30, 2), "tall": (2, 30), "note": 8}, "direction": "down"}
    alone = extent(bl.orthogonal_drawing(graph, **options))
    graph.add_node("note")
    drawing = bl.orthogonal_drawing(graph, **options)
    assert_keeps(graph, drawing, options)
    assert np.allclose(extent(drawing), alone)


@pytest.mark.parametrize("size", [1e-7, 1e9])
def test_lengths_of_very_different_orders_fit(size):
    graph = nx.MultiDiGraph([(0, 1), (0, 1), (0, 2), (1, 3), (2, 3), (3, 3)])
    drawing = bl.orthogonal_drawing(graph, node_size={0: size, 1: 1, 2: 1, 3: size}, direction="down")
    assert drawing.pos[0][1] - drawing.pos[3][1] > size + 2.9
    assert len({tuple(route[0]) for route in drawing.routes.values()}) == 6


def test_a_long_edge_among_huge_nodes_fits():
    graph, direction = nx.path_graph(300, nx.DiGraph), bl.Direction("right", lengths={(0, 1): 10_000})
    pos = bl.orthogonal_drawing(graph, node_size=1e9, direction=direction, time_limit=0).pos
    assert pos[1][0] - pos[0][0] >= 1e13
