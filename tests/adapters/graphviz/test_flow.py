"""The flow, ranks and sketches."""

import networkx as nx
import numpy as np
import pygraphviz
import pytest
from pictures import centre_of, laid_out

from bendmin_layout.adapters import graphviz


def depths(A, names):
    return np.array([-centre_of(A, name)[1] for name in names])


@pytest.mark.parametrize(
    ("rankdir", "step"), [("TB", (0, -1)), ("LR", (1, 0)), ("BT", (0, 1)), ("RL", (-1, 0))]
)
@pytest.mark.parametrize(("attribute", "options"), [("flow=true", {}), ("flow=false", {"flow": True})])
def test_every_edge_runs_from_tail_to_head_along_rankdir(rankdir, step, attribute, options):
    edges = "a -> {b c d}; {b c} -> e [dir=back]; d -> f -> e [dir=none]"
    A = laid_out(f"digraph {{ {attribute}; rankdir={rankdir}; {edges} }}", **options)
    assert all((centre_of(A, v) - centre_of(A, u)) @ step > 10 for u, v in A.edges())


def test_the_argument_turns_off_the_attribute():
    A = pygraphviz.AGraph(string="digraph { flow=true; a -> {b c} -> d }")
    drawing = graphviz.layout(A, flow=False)
    assert (drawing.bends, drawing.optimal) == (0, True)


def test_a_misspelt_rank_is_named():
    with pytest.warns(UserWarning, match="rank='sam' is none of same, min"):
        graphviz.layout(pygraphviz.AGraph(string="digraph { {rank=sam; a; b} }"), flow=True)


def test_nodes_of_one_rank_stand_in_a_row_in_their_order():
    A = laid_out(
        "digraph { {rank=same; c -> a; a -> d [style=invis]; d -> b} a -> x; top -> y -> b }",
        flow=True,
        time_limit=10,
    )
    assert np.ptp(depths(A, "abcd")) == 0
    assert (np.diff([centre_of(A, name)[0] for name in "cadb"]) > 0).all()


@pytest.mark.parametrize(("first", "last"), [("min", "max"), ("source", "sink")])
def test_the_first_and_the_last_rank(first, last):
    A = laid_out(
        f"digraph {{ a -> b -> c; p -> c; a -> z; {{rank={first}; p; q}} {{rank={last}; z}} }}", flow=True
    )
    p, q, a, c, z = depths(A, "pqacz")
    assert p == q <= a < c <= z


def test_a_node_on_the_first_and_the_last_rank_stays_on_the_first():
    with pytest.warns(UserWarning, match="node 'a' is on the first rank"):
        A = laid_out("digraph { {rank=min; a} {rank=max; a; b} }", flow=True)
    assert np.diff(depths(A, "ab")) > 0


@pytest.mark.parametrize("rank", ["min", "source", "max", "sink"])
def test_a_rank_inside_a_cluster_is_local_to_it(rank):
    inside = "in -> out" if rank in ("min", "source") else "out -> in"
    A = laid_out(
        f"digraph {{ subgraph cluster_k {{ {{rank={rank}; in}} {inside}; loose }} a -> in -> z }}", flow=True
    )
    a, own, z, *others = depths(A, ["a", "in", "z", "out", "loose"])
    assert a < own < z
    assert own < min(others) if rank in ("min", "source") else own > max(others)


def test_an_edge_into_the_first_rank_of_its_cluster_runs_back():
    A = laid_out("digraph { subgraph cluster_k { {rank=min; b} a -> b } top -> b }", flow=True)
    assert (np.diff(depths(A, ["top", "b", "a"])) > 0).all()


@pytest.mark.parametrize("style", ["dashed", "invis"])
def test_the_ends_of_an_edge_without_length_stand_side_by_side(style):
    A = laid_out(f"digraph {{ a -> b -> c; edge [minlen=0, style={style}]; b -> r; l -> b }}", flow=True)
    assert np.ptp(depths(A, "lbr")) == 0
    assert (np.diff([centre_of(A, name)[0] for name in "lbr"]) > 0).all()


@pytest.mark.filterwarnings("error")
def test_an_edge_without_length_gives_way_to_a_path():
    A = laid_out("digraph { a -> b -> c; p -> q; edge [minlen=0]; a -> c; a -> q; c -> p }", flow=True)
    a, b, c, p, q = depths(A, "abcpq")
    assert p < q == a < b < c


def test_the_distances_are_those_of_dot():
    A = laid_out("digraph { node [shape=box]; a -> b; {rank=same; a; c} }", flow=True)
    assert np.diff(depths(A, "ab")) == 36 + 36
    assert np.abs(centre_of(A, "a") - centre_of(A, "c")).tolist() == [54 + 18, 0]


@pytest.mark.parametrize("weight", ["-3", "inf", "nan"])
def test_a_weight_that_cannot_count_is_named(weight):
    with pytest.warns(UserWarning, match=f"weight='{weight}' of the edge from 'a' to 'b' counts as"):
        laid_out(f'digraph {{ a -> b [weight="{weight}"]; a -> c }}', flow=True)


def test_without_ranksep_a_head_lies_clear_of_its_tail():
    A = laid_out("digraph { node [height=1]; a -> {b c d} }", flow=True)
    assert (depths(A, "bcd") - depths(A, "a") > 72).all()


def test_an_edge_without_constraint_gives_way():
    A = laid_out("digraph { a -> b [constraint=false]; a -> b [constraint=false]; b -> a }", flow=True)
    assert np.diff(depths(A, "ba")) > 0


def test_ranksep_and_minlen_hold():
    A = laid_out('digraph { ranksep="1.5 equally"; a -> b; b -> c [minlen=3] }', flow=True)
    assert (np.diff(depths(A, "abc")) - 36 >= np.array([108, 324]) - 0.1).all()


def test_children_keep_the_order_of_their_edges():
    dot = "digraph { flow=true; x; y; z; top -> z; top -> x; top -> y }"
    rendered = pygraphviz.AGraph(string=graphviz.render(pygraphviz.AGraph(string=dot)).decode())
    for A in (laid_out(dot), rendered):
        assert (np.diff([centre_of(A, name)[0] for name in "zxy"]) > 0).all()


@pytest.mark.parametrize(("right", "up"), [(1, 1), (-1, 1), (1, -1)])
def test_a_sketch_keeps_the_places(right, up):
    G = nx.cycle_graph("abcd")
    places = {"a": "0,0!", "b": (right, 0), "c": f"{right},{up},7", "d": np.array([0.0, up])}
    nx.set_node_attributes(G, places, "pos")
    A = graphviz.to_agraph(G, sketch=True)
    assert tuple(np.sign(centre_of(A, "b") - centre_of(A, "a"))) == (right, 0)
    assert tuple(np.sign(centre_of(A, "d") - centre_of(A, "a"))) == (0, up)


def test_a_sketch_without_places_is_reported():
    with pytest.warns(UserWarning, match="no node has a position"):
        laid_out("graph { a -- b }", sketch=True)
