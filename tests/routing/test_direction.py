import random
from itertools import pairwise, permutations

import networkx as nx
import pytest
from meaning import WAYS, assert_keeps, gives_way

import bendmin_layout as bl
from bendmin_layout.routing.rules.feedback import order_with_few_back_arcs


def draw(edges, direction="down", **options):
    return bl.orthogonal_drawing(
        nx.DiGraph(map(tuple, edges)), node_size=(3, 2), direction=direction, **options
    )


@pytest.mark.parametrize("way", WAYS)
def test_a_chain_is_one_straight_line(way):
    pos = bl.orthogonal_layout(nx.path_graph(5, nx.DiGraph), 0, direction=way, scale=None)
    assert {tuple(pos[node + 1] - pos[node]) for node in range(4)} == {WAYS[way]}


def test_a_loop_of_the_flow_returns_by_its_last_edge():
    drawing = draw(["sa", "ab", "bc", "ca", "ce"])
    assert [edge for edge in drawing.routes if gives_way(drawing, edge, "down")] == [("c", "a")]


@pytest.mark.parametrize("seed", range(25))
def test_few_arcs_lead_back(seed):
    rng = random.Random(seed)
    weights = {tuple(rng.sample(range(6), 2)): rng.randint(1, 2) for _ in range(12)}

    def back(order):
        return sum(weight for (u, v), weight in weights.items() if order.index(u) > order.index(v))

    assert back(order_with_few_back_arcs(range(6), weights)) == min(map(back, permutations(range(6))))


@pytest.mark.parametrize(("way", "axis", "sign"), [("down", 0, 1), ("up", 0, 1), ("right", 1, -1)])
def test_children_keep_the_order_of_their_edges(way, axis, sign):
    drawing = draw(["rq", "rb", "rz", "rc", "ra", "zy", "zx"], way)
    for children in ("qbzca", "yx"):
        assert all(sign * (drawing.pos[v][axis] - drawing.pos[u][axis]) > 0 for u, v in pairwise(children))


@pytest.mark.parametrize("time_limit", [0, 10])
def test_a_level_stands_in_a_row_in_its_order(time_limit):
    direction = bl.Direction("down", levels=[list("cad"), {"d", "b"}], before=[("d", "b")])
    pos = draw(["ca", "ax", "ty", "yb", "td"], direction, time_limit=time_limit).pos
    assert len({pos[node][1] for node in "cadb"}) == 1
    assert sorted("abcd", key=lambda node: pos[node][0]) == list("cadb")


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("way", "axis", "sign"), [("down", 0, 1), ("right", 1, -1)])
def test_the_order_of_a_level_outweighs_that_of_the_children(way, axis, sign, seed):
    pos = draw(["ra", "rb", "ac"], bl.Direction(way, levels=[list("bc")]), seed=seed).pos
    assert sign * (pos["c"][axis] - pos["b"][axis]) > 0


@pytest.mark.parametrize(("way", "axis"), [("down", 1), ("up", 1), ("right", 0)])
def test_the_leaves_of_a_star_stand_in_one_row(way, axis):
    pos = draw(["ra", "rb", "rc", "rd"], way).pos
    assert len({pos[leaf][axis] for leaf in "abcd"}) == 1


def test_first_last_before_and_exempt():
    direction = bl.Direction("right", first={"f"}, last={"l"}, before=[("c", "x")], exempt=[("y", "a")])
    drawing = draw(["ab", "bc", "xy", "ya", "bf", "la"], direction)
    assert sorted(drawing.pos, key=lambda node: drawing.pos[node][0]) == list("fabcxyl")


def test_gap_and_lengths():
    pos = draw(["ab", "bc"], bl.Direction("down", gap=5, lengths={("b", "c"): 3})).pos
    assert (pos["a"][1] - pos["b"][1], pos["b"][1] - pos["c"][1]) == (7, 21)


def test_ports_come_before_the_direction():
    graph, options = nx.DiGraph(["ab"]), {"node_size": 2, "ports": {("a", "b"): ("n", "s")}}
    assert_keeps(graph, bl.orthogonal_drawing(graph, direction="down", **options), options)


def test_the_flow_passes_by_a_cluster_and_back_in():
    drawing = draw(["ax", "xb"], clusters=[{"a", "b"}])
    assert not any(gives_way(drawing, edge, "down") for edge in drawing.routes)


def test_a_level_holds_across_clusters_or_says_that_it_does_not():
    options = {"direction": bl.Direction("down", levels=[{"a", "c"}]), "clusters": [{"a", "b"}, {"c", "d"}]}
    pos = draw(["ab", "cd", "bd"], **options).pos
    assert pos["a"][1] == pos["c"][1]
    with pytest.warns(UserWarning, match="the level of 'a', 'c' gives way"):
        # The first grid has one cluster after the other, and a long chain leaves no work to spare.
        draw(["ab", "cd", "bd", ("d", 0), *pairwise(range(2000))], time_limit=0, **options)


def test_a_point_that_needs_two_edges_on_a_side_becomes_a_box():
    fan = nx.DiGraph((0, leaf) for leaf in range(1, 5))
    assert all(bl.orthogonal_drawing(fan, direction="down").sizes[0])
    with pytest.raises(ValueError, match="node 0 leave no room"):
        bl.orthogonal_drawing(fan, direction="down", node_size=0)
    assert bl.orthogonal_drawing(fan, direction="down", node_size=0, time_limit=0).sizes[0] == (0, 0)
