"""A net is one tree of ink."""

import networkx as nx
import pytest
from arrangements import arranged, fitted
from meaning import assert_keeps

import bendmin_layout as bl
from bendmin_layout.model.arrangement import Branch
from bendmin_layout.model.compass import EAST, WEST
from bendmin_layout.model.constraints import Constraints, Net, Pin
from bendmin_layout.model.request import Label


def pin(side, y):
    return Pin((side,), (0, y, 0, y))


def fork(pins=None, **request):
    """Node 0 drives node 1 straight ahead, and node 2 above that."""
    branches = [
        Branch([0, 2], EAST, ()),
        Branch([1], WEST, [(0, 0), (4, 0)]),
        Branch([3], WEST, [(0, 0), (2, 0), (2, 2), (4, 2)]),
    ]
    arrangement = arranged([(0, 0), (4, 0), (4, 2)], trees={0: branches})
    constraints = Constraints(pins=pins or {}, nets=[Net("n", [0, 1])])
    return fitted([(0, 1), (0, 2)], arrangement, [(4, 4)] * 3, constraints=constraints, **request)


def test_a_fork_is_a_junction_and_no_bend():
    picture, ink = fork()
    routes = picture.routes()
    assert (ink.bends, len(routes[0]), len(routes[1])) == (1, 2, 4)
    assert picture.junctions() == {0: [routes[1][1]]}
    assert routes[0][0] == routes[1][0]


def test_pins_at_other_heights_add_no_corner():
    picture, ink = fork({0: pin(EAST, 1), 2: pin(EAST, 1), 1: pin(WEST, -1.5)})
    assert ink.bends == 1
    assert picture.centres()[1][1] - picture.centres()[0][1] == pytest.approx(2.5)


def test_a_label_stands_on_a_stretch_of_its_own():
    picture, _ = fork(labels={("edge", 0): Label((3, 1), "")})
    ((junction, _),), (x, _) = picture.junctions()[0], picture.label_centres()["edge", 0]
    assert junction < x - 1.5 < x + 1.5 < picture.routes()[0][-1][0]


def test_an_arrowhead_has_room_after_the_last_fork():
    picture, _ = fork(stubs={1: 5})
    assert picture.routes()[0][-1][0] - picture.junctions()[0][0][0] >= 5


def test_the_pins_of_one_side_are_combed_together():
    graph, rows = nx.MultiDiGraph([("a", "b")] * 3), (-2, 0, 2)
    ports = {edge: ("e", bl.Port("w", (0, rows[edge[2]]))) for edge in graph.edges}
    options = {"node_size": 6, "ports": ports, "nets": {"n": list(graph.edges)}}
    drawing = bl.orthogonal_drawing(graph, **options)
    assert_keeps(graph, drawing, options)
    assert (drawing.bends, len(drawing.junctions["n"])) == (2, 1)


def test_a_net_may_consist_of_loops_on_one_side():
    graph, rows = nx.MultiDiGraph([(0, 0)] * 2), [bl.Port("e", (0, y)) for y in (-2, 0, 2)]
    ports = {edge: (rows[0], rows[1 + edge[2]]) for edge in graph.edges}
    options = {"node_size": 6, "ports": ports, "nets": {"n": list(graph.edges)}}
    drawing = bl.orthogonal_drawing(graph, **options)
    assert_keeps(graph, drawing, options)
    assert (drawing.bends, len(drawing.junctions["n"])) == (2, 1)


def test_two_nets_at_a_cell_with_room_have_a_track_each():
    graph = nx.DiGraph(("a", leaf) for leaf in range(4))
    edges = list(graph.edges)
    ports = dict.fromkeys(edges, (bl.Port("e", (0, 0), (4, 3)), None))
    routes = bl.orthogonal_drawing(graph, node_size=4, ports=ports, nets=[edges[:2], edges[2:]]).routes
    starts = [tuple(routes[edge][0]) for edge in edges]
    assert starts[0] == starts[1] != starts[2] == starts[3]


def test_edges_at_one_pin_in_no_net_have_a_junction_too():
    graph = nx.DiGraph([("a", "b"), ("a", "c")])
    ports = dict.fromkeys(graph.edges, (bl.Port("e", (0, 0)), "w"))
    drawing = bl.orthogonal_drawing(graph, node_size=2, ports=ports)
    assert len(drawing.junctions[None]) == 1
    assert drawing.bends == sum(len(route) - 2 for route in drawing.routes.values())
