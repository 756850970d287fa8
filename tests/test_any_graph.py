"""Hubs, crossings, bundles, node sizes and edge labels."""

import random
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from graphs import feeder, multigraphs, nested_4_graph, seeds
from hypothesis import given, settings
from hypothesis import strategies as st
from soundness import Box, assert_sound, extent, segments_of

import bendmin_layout as bl


def random_sizes(items, seed):
    rng = random.Random(seed)
    return {item: (10 ** rng.uniform(-1.5, 1.5), 10 ** rng.uniform(-1.5, 1.5)) for item in items}


@settings(max_examples=150)
@given(multigraphs(), st.sampled_from([0, None]))
def test_any_multigraph_is_drawn_soundly(graph, time_limit):
    drawing = bl.orthogonal_drawing(graph, time_limit=time_limit)
    assert_sound(graph, drawing)
    assert (drawing.crossings == 0) == nx.is_planar(graph)
    assert all(drawing.sizes[node] == (0, 0) for node, degree in graph.degree if degree <= 4)


@settings(max_examples=150)
@given(multigraphs(most_nodes=14, most_edges=36), seeds, st.sampled_from([0.1, 1, 7.3]))
def test_any_sizes_are_kept_and_drawn_soundly(graph, seed, spacing):
    sizes = random_sizes(graph, seed)
    sizes |= {node: (0, 0) for node, degree in graph.degree if degree <= 4 and node % 3 == 0}
    drawing = bl.orthogonal_drawing(graph, node_size=sizes, spacing=spacing)
    assert drawing.sizes == sizes
    assert_sound(graph, drawing, spacing)


@settings(max_examples=80)
@given(multigraphs(), seeds)
def test_labels_have_room_of_their_own(graph, seed):
    sizes = random_sizes([edge for index, edge in enumerate(graph.edges) if (seed >> index % 9) & 1], seed)
    drawing = bl.orthogonal_drawing(graph, node_size=2, label_size=sizes)
    assert_sound(graph, drawing)
    labels = {edge: Box.around(drawing.labels[edge], size) for edge, size in sizes.items()}
    segments = segments_of(drawing)
    for edge, label in labels.items():
        assert all(label.distance(Box.around(centre, (2, 2))) > 0 for centre in drawing.pos.values())
        distance, nearest = min((label.distance(each.box), each.edge) for each in segments)
        assert 0 < distance < 0.5
        assert nearest == edge
    assert all(one.distance(other) > 0 for one, other in combinations(labels.values(), 2))


@settings(max_examples=15)
@given(seeds)
def test_a_planar_4_graph_keeps_its_minimum_as_boxes(seed):
    graph = nested_4_graph(seed, 10)
    boxes = bl.orthogonal_drawing(graph, node_size=random_sizes(graph, seed))
    assert boxes.optimal
    assert boxes.bends == bl.orthogonal_drawing(graph).bends


def test_points_lie_on_the_grid_of_the_spacing():
    graph = nx.disjoint_union(nested_4_graph(2, 15), nx.balanced_tree(2, 3))
    drawing = bl.orthogonal_drawing(graph, spacing=2.5)
    points = np.vstack([*drawing.pos.values(), *drawing.routes.values()])
    assert not (points % 2.5).any()


def test_a_grid_is_drawn_with_no_room_to_spare():
    assert extent(bl.orthogonal_drawing(nx.grid_2d_graph(4, 7))).tolist() == [6, 3]


def test_one_wide_node_widens_only_its_own_row():
    """Two rows hang on a spine. Each has a wide node, but in different columns."""
    graph = nx.Graph([("a0", "b0")])
    for row in "ab":
        nx.add_path(graph, [f"{row}{column}" for column in range(4)])
    _, embedding = nx.check_planarity(graph)
    straight = {(f"{row}{column}", f"{row}{column + 1}"): 180 for row in "ab" for column in (1, 2)}
    shape = bl.orthogonal_representation(embedding, angles=straight | {("a0", "b0"): 90, ("b0", "b1"): 90})
    drawing = bl.compact(shape, node_size=dict.fromkeys(graph, 1) | {"a1": 21, "b3": 21})
    assert abs(drawing.pos["a1"] - drawing.pos["a0"]).sum() == 12
    assert np.abs(drawing.pos["b1"] - drawing.pos["b0"]).sum() == 2


def test_edges_are_spread_evenly_over_a_side():
    drawing = bl.orthogonal_drawing(nx.star_graph(20), node_size=12)
    ports = np.array([route[0] for route in drawing.routes.values()]) - drawing.pos[0]
    sides = [np.sort(ports[ports[:, axis] == border, 1 - axis]) for axis in (0, 1) for border in (-6, 6)]
    assert sum(map(len, sides)) == 20
    for side in sides:
        assert np.diff([-6, *side, 6]) == pytest.approx(12 / (len(side) + 1), rel=1e-4)


def test_parallel_edges_between_boxes_run_as_a_bundle():
    graph = nx.MultiDiGraph([(0, 1)] * 4 + [(1, 0)] * 3)
    for node_size in (None, 5):
        drawing = bl.orthogonal_drawing(graph, node_size=node_size)
        assert drawing.bends == 0
        assert_sound(graph, drawing)


def test_a_shape_with_bundles_can_be_compacted_without_sizes():
    graph = nx.MultiGraph([(0, 1), (0, 1), (1, 2)])
    shape = bl.orthogonal_drawing(graph, node_size=1).representation
    assert_sound(graph, bl.compact(shape))


@pytest.mark.parametrize(
    ("tree", "room_for_each_node"),
    [(nx.star_graph(50), 25), (nx.balanced_tree(2, 8), 12), (feeder(1, 150), 32)],
)
def test_trees_are_compact_and_not_thin(tree, room_for_each_node):
    drawing = bl.orthogonal_drawing(tree, node_size=1)
    width, height = extent(drawing)
    assert drawing.bends == sum(max(0, degree - 4) for _, degree in tree.degree)
    assert height <= width <= 2 * height
    assert width * height <= room_for_each_node * len(tree)


def test_components_are_packed_into_a_square():
    width, height = extent(bl.orthogonal_drawing(nx.disjoint_union_all([nx.cycle_graph(4)] * 25)))
    assert (width, height) == (9, 9)


def test_most_arrows_point_right_or_down():
    graph = nx.bfs_tree(feeder(5, 40), 0)
    drawing = bl.orthogonal_drawing(graph)
    steps = np.sign([(drawing.pos[v] - drawing.pos[u]) @ (1, -1) for u, v in graph.edges])
    assert steps.sum() > 0


@pytest.mark.parametrize(
    ("graph", "crossings"), [(nx.complete_graph(5), 1), (nx.complete_graph(6), 3), (nx.petersen_graph(), 2)]
)
def test_small_graphs_get_their_crossing_number(graph, crossings):
    drawing = bl.orthogonal_drawing(graph)
    assert (drawing.crossings, drawing.lower_bound) == (crossings, 0)
    assert_sound(graph, drawing)


@pytest.mark.parametrize("graph", [nx.complete_graph(5), nx.complete_graph(6)])
def test_with_crossings_a_missed_budget_is_undecided(graph):
    with pytest.raises(bl.Undecided) as caught:
        bl.orthogonal_drawing(graph, 1, node_size=3, time_limit=None)
    assert set(caught.value.drawing.sizes.values()) == {(3, 3)}
    assert_sound(graph, caught.value.drawing)


def test_k20_is_drawn_and_k200_refused():
    drawing = bl.orthogonal_drawing(nx.complete_graph(20), time_limit=0)
    drawing.representation.check()
    assert drawing.bends == sum(len(route) - 2 for route in drawing.routes.values())
    with pytest.raises(ValueError, match=r"too dense.*100,000"):
        bl.orthogonal_drawing(nx.complete_graph(200))


@pytest.mark.parametrize("towards_the_root", [False, True])
def test_a_directed_binary_tree_points_right_and_down_only(towards_the_root):
    tree = nx.balanced_tree(2, 5, nx.DiGraph)
    tree = tree.reverse() if towards_the_root else tree
    drawing = bl.orthogonal_drawing(tree)
    assert all((drawing.pos[v] - drawing.pos[u]) @ (1, -1) > 0 for u, v in tree.edges)
    assert_sound(tree, drawing)


@settings(max_examples=30)
@given(seeds)
def test_a_directed_tree_costs_no_more_bends(seed):
    tree = nx.barabasi_albert_graph(40, 1, seed=seed)
    directed = nx.bfs_tree(tree, 0)
    drawing = bl.orthogonal_drawing(directed, node_size=2)
    assert drawing.bends == bl.orthogonal_drawing(tree).bends
    assert_sound(directed, drawing)
