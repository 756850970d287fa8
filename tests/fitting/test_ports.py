"""Ports, where lengths decide."""

from itertools import product

import networkx as nx
import pytest
from meaning import assert_keeps

import bendmin_layout as bl


def two_tables(rows, height):
    """Three wires between rows of pitch 2 on the left, and rows at these places on the right."""
    graph = nx.MultiDiGraph([("a", "b")] * 3)
    ports = {
        edge: (bl.Port("e", (0, 2 * edge[2] - 2), (4, height)), bl.Port("w", (0, row), (4, height)))
        for edge, row in zip(graph.edges, rows, strict=True)
    }
    options = {"node_size": (4, 10), "ports": ports, "edge_spacing": 0.25}
    drawing = bl.orthogonal_drawing(graph, **options)
    assert_keeps(graph, drawing, options)
    return drawing.bends, drawing.crossings


def test_rows_of_one_pitch_are_joined_straight():
    assert two_tables([-1, 1, 3], 0) == (0, 0)


def test_rows_of_another_pitch_use_the_slack_of_their_cells_or_else_jog():
    assert two_tables([-3, 0, 3], 2) == (0, 0)
    assert two_tables([-3, 0, 3], 0) == (4, 0)


def test_swapped_pins_are_reached():
    assert two_tables([0, -2, 2], 0)[0] <= 6


@pytest.mark.parametrize(("one", "other"), list(product("nesw", repeat=2)))
@pytest.mark.parametrize("edge", [(0, 1), (0, 0)])
def test_one_edge_meets_its_bound(edge, one, other):
    graph, options = nx.Graph([edge]), {"node_size": 2, "ports": {edge: (one, other)}}
    drawing = bl.orthogonal_drawing(graph, **options)
    assert_keeps(graph, drawing, options)
    assert drawing.optimal


def test_edges_at_one_pin_run_together():
    graph = nx.star_graph(3)
    ports = dict.fromkeys(graph.edges, (bl.Port("s", (1, 0)), "n"))
    drawing = bl.orthogonal_drawing(graph, node_size=4, ports=ports)
    assert len({tuple(route[0]) for route in drawing.routes.values()}) == 1
    assert drawing.crossings == 0


def test_an_undirected_edge_may_be_named_from_its_other_end():
    route = bl.orthogonal_drawing(nx.path_graph(2), ports={(1, 0): ("n", "e")}).routes[0, 1]
    assert route[1][0] > route[0][0]
    assert route[-2][1] > route[-1][1]


def test_a_long_side_holds_several_straight_edges():
    graph = nx.DiGraph(("bar", leaf) for leaf in range(4))
    sizes = dict.fromkeys(graph, 2) | {"bar": (20, 1)}
    assert bl.orthogonal_drawing(graph, node_size=sizes, direction="down").bends == 0


def test_parallel_edges_turn_without_crossing():
    graph = nx.MultiGraph([(0, 1)] * 3)
    drawing = bl.orthogonal_drawing(graph, node_size=4, ports={(0, 1): ("e", "n")})
    assert (drawing.bends, drawing.crossings) == (3, 0)


def test_an_edge_at_a_cell_goes_round_a_corner_to_be_straight():
    graph = nx.DiGraph(("table", leaf) for leaf in range(5))
    row = {leaf: bl.Port("new", (4 * leaf - 8, 0), (4, 2)) for leaf in range(5)}
    ports = {("table", leaf): (port, None) for leaf, port in row.items()}
    sizes = dict.fromkeys(graph, 1) | {"table": (20, 2)}
    assert bl.orthogonal_drawing(graph, 0, node_size=sizes, ports=ports).bends == 0
