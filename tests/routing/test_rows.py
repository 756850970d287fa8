from itertools import pairwise

import networkx as nx
import pytest

import bendmin_layout as bl


def draw(edges, direction="down", **options):
    graph = edges if isinstance(edges, nx.Graph) else nx.DiGraph(map(tuple, edges))
    return bl.orthogonal_drawing(graph, node_size=(3, 2), direction=direction, **options)


def is_a_row(drawing, nodes):
    places = [drawing.pos[node] for node in nodes]
    return all(p[1] == q[1] and p[0] < q[0] for p, q in pairwise(places))


@pytest.mark.parametrize("time_limit", [0, 10])
def test_twins_stand_level_and_in_their_order(time_limit):
    assert is_a_row(draw(["sc", "sa", "sb", "ct", "at", "bt"], time_limit=time_limit), "cab")


def test_siblings_stand_level_whatever_hangs_from_them():
    assert is_a_row(draw(["ra", "rb", "rc", "ax", "xy", "cz", "cw"]), "abc")


def test_siblings_take_the_order_of_their_ports():
    ports = {
        ("r", leaf): (bl.Port("s", offset=(x, -1)), None) for leaf, x in {"a": 1, "b": -1, "c": 0}.items()
    }
    assert is_a_row(draw(["ra", "rb", "rc"], ports=ports), "bca")


def test_a_row_gives_way_to_a_crossing():
    drawing = draw([(parent, child) for parent in "pq" for child in "abc"] + ["pq"])
    assert drawing.crossings == 0


def test_rows_cost_bends_that_a_budget_or_the_caller_can_refuse():
    tree = nx.balanced_tree(2, 4, nx.DiGraph)
    options = {"direction": "down", "spacing": 5}
    fewest = bl.orthogonal_drawing(tree, **options | {"direction": bl.Direction("down", rows=False)}).bends
    assert bl.orthogonal_drawing(tree, **options).bends > fewest
    assert bl.orthogonal_drawing(tree, fewest, **options).bends == fewest


def test_the_only_child_of_a_row_is_centred():
    pos = draw(["at", "bt", "ct"]).pos
    assert pos["t"][0] == pos["b"][0]


def test_the_first_node_stays_at_the_start_of_its_cycles():
    pos = draw(["sa", "ab", "bs", "ac", "cs"]).pos
    assert max(pos, key=lambda node: pos[node][1]) == "s"


@pytest.mark.parametrize("heavy", ["ab", "ac", "ad"])
def test_a_heavy_edge_is_the_straight_one(heavy):
    graph, weight = nx.DiGraph(["ab", "ac", "ad"]), {tuple(heavy): 5}
    drawing = bl.orthogonal_drawing(graph, direction="down", weight=weight)
    assert [edge for edge, route in drawing.routes.items() if len(route) == 2] == [tuple(heavy)]
