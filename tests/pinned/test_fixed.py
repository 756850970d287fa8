"""Nodes that stay at their places, and what finds room among them."""

import networkx as nx
import numpy as np
import pytest
from meaning import assert_keeps, gives_way
from soundness import assert_sound

import bendmin_layout as bl


def pinned(graph, pos, *budget, **options):
    drawing = bl.orthogonal_drawing(graph, *budget, pos=pos, fixed=pos, **options)
    assert all(drawing.pos[node].tolist() == list(place) for node, place in pos.items())
    return drawing


def with_leaf(graph, node):
    return nx.compose(graph, nx.Graph([(node, "leaf")]))


def test_an_edge_goes_round_a_node_and_keeps_its_distance():
    graph = nx.Graph({"a": ["b"], "between": []})
    drawing = pinned(graph, {"a": (0, 0), "between": (5, 0), "b": (10, 0)}, node_size=2)
    assert_sound(graph, drawing)
    assert (drawing.bends, abs(drawing.routes["a", "b"][1][1])) == (2, 2)


def test_boxes_that_partly_face_each_other_get_a_straight_edge():
    assert pinned(nx.path_graph(2), {0: (0, 0), 1: (9, 2)}, node_size=4).bends == 0


def test_parallel_edges_share_a_side_evenly():
    drawing = pinned(nx.MultiGraph([(0, 1)] * 3), {0: (0, 0), 1: (20, 0)}, node_size=8)
    assert sorted(route[0][1] for route in drawing.routes.values()) == pytest.approx([-2, 0, 2])


def test_a_step_aside_lies_in_the_middle_of_its_channel():
    drawing = pinned(nx.path_graph(2), {0: (0, 0), 1: (10, 5)}, node_size=2, ports={(0, 1): ("e", "w")})
    assert drawing.routes[0, 1].tolist() == [[1, 0], [5, 0], [5, 5], [9, 5]]


@pytest.mark.parametrize("graph", [nx.cubical_graph(), nx.wheel_graph(9), nx.petersen_graph()], ids=str)
def test_the_places_of_a_drawing_are_routed_as_well_again(graph):
    first = bl.orthogonal_drawing(graph, node_size=2, spacing=2)
    again = pinned(graph, first.pos, node_size=2, edge_spacing=0.5)
    assert_sound(graph, again, 1, 0.5)
    assert (again.crossings, again.bends) <= (first.crossings, first.bends)


@pytest.mark.parametrize("node_size", [None, (2, 1)])
def test_a_new_leaf_moves_no_node_and_no_edge(node_size):
    graph = nx.florentine_families_graph()
    old = bl.orthogonal_drawing(graph, node_size=node_size)
    new = bl.orthogonal_drawing(with_leaf(graph, "Pazzi"), node_size=node_size, pos=old, fixed=graph)
    assert_sound(with_leaf(graph, "Pazzi"), new)
    assert all(np.array_equal(new.pos[node], old.pos[node]) for node in graph)
    assert all(np.allclose(new.routes[edge], old.routes[edge]) for edge in graph.edges)
    assert (new.bends, new.crossings) == (old.bends, 0)


def test_a_layout_is_not_rescaled_and_keeps_its_own_step():
    old = bl.orthogonal_layout(nx.path_graph(5))
    new = bl.orthogonal_layout(nx.path_graph(6), pos=old, fixed=old, scale=7, center=(3, 3))
    assert all(np.array_equal(new[node], old[node]) for node in old)
    assert np.abs(new[5] - new[4]).sum() == pytest.approx(0.5)


def test_a_node_that_has_left_the_graph_is_passed_over():
    old = {0: (0, 0), 1: (3, 0), "gone": (9, 9)}
    assert list(bl.orthogonal_layout(nx.path_graph(2), pos=old, fixed=old)) == [0, 1]


def test_one_fixed_node_only_moves_the_drawing():
    graph = nx.cubical_graph()
    drawing = pinned(graph, {3: (100.1, -7.3)})
    assert_sound(graph, drawing)
    assert (drawing.bends, drawing.crossings) == (4, 0)


def test_a_flow_spreads_between_its_fixed_ends():
    graph = nx.path_graph(7, nx.DiGraph)
    options = {"node_size": 2, "direction": "right", "clusters": {"core": bl.Cluster({2, 3}, (3, 1))}}
    drawing = pinned(graph, {0: (0, 0), 6: (60, 0)}, **options)
    assert_keeps(graph, drawing, options)
    assert drawing.bends == 0
    assert not any(gives_way(drawing, edge, "right") for edge in graph.edges)


def test_a_new_node_keeps_the_direction_and_its_level():
    graph, way = nx.DiGraph(["ab", "ac", "cd"]), bl.Direction("down", levels=[{"b", "c"}])
    drawing = pinned(graph, {"a": (0, 0), "b": (0, -9)}, node_size=1, direction=way)
    assert drawing.pos["d"][1] < drawing.pos["c"][1] == -9


def test_a_net_is_a_trunk_with_branches():
    graph = nx.DiGraph((0, child) for child in (1, 2, 3))
    options = {"node_size": 2, "nets": {"staff": list(graph.edges)}}
    drawing = pinned(graph, {0: (0, 10), 1: (-6, 0), 2: (0, 0), 3: (6, 0)}, **options)
    assert_keeps(graph, drawing, options)
    assert (drawing.bends, drawing.junctions["staff"].tolist()) == (2, [[0, 5]])


def test_a_fixed_bar_grows_about_its_centre_and_no_further_than_it_must():
    drawing = pinned(nx.star_graph(2), {0: (0, 0), 1: (-3, -5), 2: (8, -5)}, node_size=1, stretch=[0])
    assert drawing.bends == 0
    assert drawing.sizes[0] == pytest.approx((17, 1))


def test_the_heavy_one_of_two_edges_takes_the_centres():
    weight = {(0, 1, 1): 9}
    drawing = pinned(nx.MultiGraph([(0, 1)] * 2), {0: (0, 0), 1: (20, 0)}, node_size=8, weight=weight)
    assert drawing.routes[0, 1, 1].tolist() == [[4, 0], [16, 0]]


@pytest.mark.parametrize("scale", [1e-6, 1, 1e6])
def test_places_that_ignore_the_spacing(scale):
    graph = nx.karate_club_graph()
    drawing = pinned(graph, nx.spring_layout(graph, seed=1, scale=scale), time_limit=0)
    assert np.abs(np.vstack(list(drawing.routes.values()))).max() < 2 * scale
    assert scale < 1 or assert_sound(graph, drawing, 1e-4 * scale, 1e-9 * scale) is None


def test_boxes_may_touch():
    drawing = pinned(nx.path_graph(2), {0: (0.1, 0), 1: (0.4, 0)}, node_size=0.3)
    assert drawing.bends == 2


def test_a_node_that_is_walled_in_is_named():
    pos = {(x, y): (x, y) for x in range(3) for y in range(3)} | {"far": (9, 0)}
    graph = nx.empty_graph(pos)
    graph.add_edge((1, 1), "far")
    with pytest.raises(ValueError, match=r"no room for an edge between .*\(1, 1\)"):
        pinned(graph, pos, node_size=1)


def test_a_free_member_of_a_cluster_that_is_walled_in_is_named():
    pos = {(x, y): (1.01 * x, 1.01 * y) for x in range(3) for y in range(3)}
    with pytest.raises(ValueError, match="no room for node 'new' in the box of cluster 'middle'"):
        pinned(nx.empty_graph([*pos, "new"]), pos, node_size=1, clusters={"middle": {(1, 1), "new"}})


def test_a_title_with_no_room_stands_outside_with_a_warning():
    pos, clusters = {0: (0, 0), 1: (3, 0), 2: (6, 0)}, {"middle": bl.Cluster({1}, (20, 1))}
    with pytest.warns(UserWarning, match="no room for the title inside cluster 'middle'"):
        assert "middle" in pinned(nx.path_graph(3), pos, node_size=1, clusters=clusters).titles


def test_the_budget_buys_bends_with_crossings():
    graph, pos = nx.Graph(["ab", "cd"]), {"a": (-3, 0), "b": (3, 0), "c": (0, -3), "d": (0, 3)}
    free, thrifty = (pinned(graph, pos, budget, node_size=1) for budget in (None, 0))
    assert (free.crossings, thrifty.crossings, thrifty.bends) == (0, 1, 0)


def test_an_edge_between_boxes_out_of_line_is_proven_to_bend():
    graph, pos = nx.path_graph(3), {0: (0, 0), 1: (5, 5), 2: (10, 0)}
    assert pinned(graph, pos, node_size=1).lower_bound == 2
    with pytest.raises(bl.TooManyBends):
        pinned(graph, pos, 1, node_size=1)


def test_compact_keeps_the_places():
    graph, pos = nx.cycle_graph(3), {0: (0, 0), 1: (9, 0), 2: (5, 9)}
    shape = pinned(graph, pos).representation
    drawing = bl.compact(shape, node_size=3)
    assert_sound(graph, drawing)
    assert {node: tuple(place) for node, place in drawing.pos.items()} == pos
    with pytest.raises(ValueError, match="overlap"):
        bl.compact(shape, node_size=10)


def test_places_that_tangle_the_edges_beyond_use_are_refused():
    graph = nx.complete_graph(100)
    with pytest.raises(ValueError, match="too tangled for its fixed places"):
        pinned(graph, nx.circular_layout(graph))
