"""What a NetworkX user expects of a layout function, its results and its errors."""

import copy
import dataclasses
import gc
import math
import os
import pickle
import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import joblib
import networkx as nx
import numpy as np
import pytest
from graphs import multigraphs, nested_4_graph
from hypothesis import given, settings
from soundness import assert_sound

import bendmin_layout as bl


def coordinates(drawing):
    return {key: value.tolist() for key, value in (drawing.pos | drawing.routes).items()}


def test_layout_is_scaled_around_the_center():
    pos = bl.orthogonal_layout(nx.cubical_graph(), scale=5, center=(10, -3))
    points = np.array(list(pos.values()))
    assert type(pos) is dict
    assert points.mean(axis=0) == pytest.approx((10, -3))
    assert np.abs(points - (10, -3)).max() == pytest.approx(5)


def test_no_scale_keeps_the_grid():
    graph = nx.cubical_graph()
    np.testing.assert_equal(bl.orthogonal_layout(graph, scale=None), bl.orthogonal_drawing(graph).pos)


def test_empty_graph_and_lone_node():
    assert bl.orthogonal_layout(nx.Graph()) == {}
    assert bl.orthogonal_drawing(nx.Graph()).optimal
    assert bl.is_rectilinear_planar(nx.Graph())
    assert bl.orthogonal_layout(["only"], center=(2, 3))["only"].tolist() == [2, 3]


def test_views_frozen_graphs_and_odd_nodes():
    odd = [1, "1", (1, 2), frozenset(), bl.Crossing(0), math.inf, object]
    graph = nx.cycle_graph(odd, nx.DiGraph)
    for source in (nx.freeze(graph.copy()), graph.reverse(copy=False), graph.subgraph(odd[:4])):
        assert_sound(source, bl.orthogonal_drawing(source))
    assert list(bl.orthogonal_layout(odd)) == odd


def test_the_graph_is_changed_only_on_request():
    graph = nx.karate_club_graph()
    before = copy.deepcopy(graph)
    bl.orthogonal_drawing(graph, node_size=2)
    with pytest.raises(bl.Undecided):
        bl.orthogonal_layout(graph, 0, store_pos_as="pos")
    assert nx.utils.graphs_equal(graph, before)
    pos = bl.orthogonal_layout(graph, store_pos_as="pos")
    np.testing.assert_equal(nx.get_node_attributes(graph, "pos"), pos)


def test_every_form_of_node_size():
    graph = nx.path_graph(2)
    nx.set_node_attributes(graph, {0: 3, 1: np.array([4, 5])}, "box")
    shape = bl.orthogonal_representation(graph)
    graph.nodes[0]["box"] = 99
    for form, sizes in [
        (2, [(2, 2)] * 2),
        ([2, np.float32(3)], [(2, 3)] * 2),
        ({0: 1, 1: (2, 3), "other": -1}, [(1, 1), (2, 3)]),
        ("box", [(3, 3), (4, 5)]),
    ]:
        assert list(bl.compact(shape, node_size=form).sizes.values()) == sizes


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({"max_bends": -1}, ValueError, "max_bends"),
        ({"max_bends": 1.5}, TypeError, "max_bends"),
        ({"max_bends": True}, TypeError, "max_bends"),
        ({"time_limit": -1}, ValueError, "time_limit"),
        ({"time_limit": math.nan}, ValueError, "time_limit"),
        ({"time_limit": "1"}, TypeError, "time_limit"),
        ({"seed": "x"}, TypeError, "seed"),
        ({"progress": True}, TypeError, "progress"),
        ({"spacing": 0}, ValueError, "spacing"),
        ({"spacing": math.inf}, ValueError, "spacing"),
        ({"node_size": -1}, ValueError, "node_size"),
        ({"node_size": (1, 2, 3)}, TypeError, "node_size"),
        ({"node_size": 1e30}, ValueError, "node_size .* times the spacing"),
        ({"node_size": {"a": 1}}, ValueError, "node 'b'"),
        ({"node_size": {"a": 1, "b": (1, math.nan)}}, ValueError, "node 'b'"),
        ({"node_size": "width"}, ValueError, "'width'.*node 'a'"),
    ],
)
def test_a_bad_argument_is_named(arguments, error, message):
    with pytest.raises(error, match=message):
        bl.orthogonal_drawing(nx.path_graph("ab"), **arguments)


@pytest.mark.parametrize("arguments", [{"dim": 3}, {"center": (1,)}, {"center": "ab"}, {"scale": math.nan}])
def test_a_bad_layout_argument_is_named(arguments):
    with pytest.raises(ValueError, match=next(iter(arguments))):
        bl.orthogonal_layout(nx.path_graph(2), **arguments)


@pytest.mark.parametrize(
    "not_a_graph",
    [None, 5, "abc", {0: [1]}, [[0, 1]], nx.path_graph(3).edges, nx.check_planarity(nx.Graph())],
)
def test_other_things_are_not_taken_for_graphs(not_a_graph):
    with pytest.raises(TypeError, match="G must be"):
        bl.orthogonal_layout(not_a_graph)
    with pytest.raises(TypeError, match="representation must be"):
        bl.compact(not_a_graph)


def test_a_hub_cannot_be_a_point():
    with pytest.raises(ValueError, match=r"node 0 .* no room"):
        bl.orthogonal_drawing(nx.star_graph(5), node_size=0)


def test_a_graph_past_the_size_limit_is_refused():
    with pytest.raises(ValueError, match="200,001 edges, and the limit is 200,000"):
        bl.orthogonal_layout(nx.star_graph(200_001))


@pytest.mark.parametrize("make_seed", [int, random.Random, np.random.RandomState, np.random.default_rng])
def test_equal_seeds_give_equal_drawings(make_seed):
    one, other = (
        bl.orthogonal_drawing(nx.karate_club_graph(), seed=make_seed(7), time_limit=None) for _ in "12"
    )
    assert coordinates(one) == coordinates(other)


def test_the_hash_seed_does_not_matter():
    program = (
        "import networkx as nx, bendmin_layout as bl;"
        "print(bl.orthogonal_drawing(nx.relabel_nodes(nx.karate_club_graph(), str), time_limit=None).routes)"
    )
    outputs = {
        subprocess.check_output([sys.executable, "-c", program], env=os.environ | {"PYTHONHASHSEED": seed})
        for seed in "12"
    }
    assert len(outputs) == 1


def test_the_core_imports_no_optional_library():
    program = (
        "import sys, bendmin_layout; print({'matplotlib', 'pygraphviz', 'graph_tool'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "set()"


def test_threads_and_joblib_give_the_same_drawings():
    graphs = [nested_4_graph(seed, 12) for seed in range(6)] + [nx.petersen_graph(), nx.karate_club_graph()]
    expected = [coordinates(bl.orthogonal_drawing(graph)) for graph in graphs]
    with ThreadPoolExecutor(4) as pool:
        assert list(map(coordinates, pool.map(bl.orthogonal_drawing, graphs))) == expected
    batch = joblib.Parallel(n_jobs=2)(joblib.delayed(bl.orthogonal_drawing)(graph) for graph in graphs)
    assert list(map(coordinates, batch)) == expected


def test_the_garbage_collector_is_left_as_it_was():
    before, during = gc.get_threshold(), []
    with pytest.raises(bl.TooManyBends):
        bl.orthogonal_layout(nx.cubical_graph(), 3, progress=lambda *_: during.append(gc.get_threshold()))
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(bl.orthogonal_drawing, [nx.karate_club_graph()] * 6))
    assert gc.get_threshold() == before != during[0]


def test_results_and_errors_pickle():
    graph = nx.petersen_graph()
    graph.nodes[0]["not picklable"] = lambda: None
    with pytest.raises(bl.Undecided) as undecided:
        bl.orthogonal_drawing(graph, 0)
    with pytest.raises(bl.TooManyBends) as too_many:
        bl.orthogonal_drawing(nx.cycle_graph(3), 0)
    drawing = undecided.value.drawing
    turns = drawing.representation.turns
    for error in (too_many.value, undecided.value):
        twin = pickle.loads(pickle.dumps(error))
        assert (type(twin), str(twin)) == (type(error), str(error))
    assert coordinates(twin.drawing) == coordinates(drawing)
    assert twin.drawing.representation == drawing.representation
    assert twin.drawing.representation.turns == turns


def test_results_are_frozen():
    drawing = bl.orthogonal_drawing(nx.cycle_graph(3))
    for result in (drawing, drawing.representation):
        with pytest.raises(dataclasses.FrozenInstanceError):
            result.bends = 0
    with pytest.raises(ValueError, match="read-only"):
        drawing.pos[0][0] = 5
    with pytest.raises(TypeError):
        drawing.representation.turns[0, 1] = "L"


@settings(max_examples=50)
@given(multigraphs())
def test_the_representation_describes_the_drawing(graph):
    shape = bl.orthogonal_representation(graph)
    drawing = bl.compact(shape)
    assert coordinates(drawing) == coordinates(bl.orthogonal_drawing(graph))
    for edge, route in drawing.routes.items():
        steps = np.diff(route @ (1, 1j))
        assert shape.turns[edge] == "".join("L" if turn.imag > 0 else "R" for turn in steps[1:] / steps[:-1])
    for node, degree in graph.degree:
        assert len(shape.angles[node]) == degree
        assert sum(angle for _, angle in shape.angles[node]) == (360 if degree else 0)
    parts = nx.connected_components(nx.MultiGraph(list(graph.edges())))
    assert sum(face.is_outer for face in shape.faces) == len(list(parts))


def test_the_representation_notices_wrong_angle_sums():
    shape = bl.orthogonal_representation(nx.cycle_graph(4))
    shape._shape.drafts[0].angles[0] += 1
    with pytest.raises(ValueError, match="turns by"):
        shape.check()


@settings(max_examples=50)
@given(multigraphs())
def test_to_networkx_has_straight_parts_only(graph):
    drawing = bl.orthogonal_drawing(graph)
    straight = drawing.to_networkx()
    pos = nx.get_node_attributes(straight, "pos")
    assert straight.is_directed() == graph.is_directed()
    assert all((pos[u][0] == pos[v][0]) != (pos[u][1] == pos[v][1]) for u, v in straight.edges)
    assert all(straight.degree(node) == degree for node, degree in graph.degree)
    assert {edge for *_, edge in straight.edges(data="edge")} == set(graph.edges)
    if max(degree for _, degree in graph.degree) <= 4:
        assert len(straight) == len(graph) + drawing.bends


@pytest.mark.parametrize("node_size", [None, 3])
def test_the_notebook_picture_keeps_text_as_text(node_size):
    names = ['<script>"&', "b\x00", "ü"]
    svg = ElementTree.fromstring(
        bl.orthogonal_drawing(nx.cycle_graph(names, nx.DiGraph), node_size=node_size)._repr_svg_()
    )
    assert [text.text for text in svg.iterfind(".//{*}text")] == ['<script>"&', "b\ufffd", "ü"]
    assert len(svg.findall("{*}polyline")) == len(svg.findall("{*}polygon")) == 3


@pytest.mark.parametrize("graph", [nx.Graph(), nx.empty_graph(1), nx.empty_graph(5), nx.Graph([(0, 0)])])
def test_the_notebook_picture_of_next_to_nothing(graph):
    svg = ElementTree.fromstring(bl.orthogonal_drawing(graph)._repr_svg_())
    assert len(svg.findall(".//{*}circle")) == len(graph)
    assert 0 < float(svg.get("width")) < 300
