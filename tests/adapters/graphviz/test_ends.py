"""The ends of edges: arrowheads, small nodes, joined ends, and edges that do not show."""

from itertools import combinations

import networkx as nx
import numpy as np
import pygraphviz
import pytest
from pictures import arrow_boxes, centre_of, drawn, ends_of, laid_out, overlap, sides_of, widened

from bendmin_layout.adapters import graphviz

either_flow = pytest.mark.parametrize("flow", [False, True])


def hub_of_crows_feet(attributes):
    return f"""digraph {{
        edge [dir=both, arrowtail=teetee, arrowhead=crowodot]; hub [{attributes}]
        hub -> hub; hub -> a; hub -> {{a b c d e f g h i}}
    }}"""


def assert_arrowheads_are_apart(A):
    boxes = [box for edge in drawn(A)["edges"] for box in arrow_boxes(edge)]
    assert len(boxes) == 2 * A.number_of_edges()
    assert not any(overlap(widened(first, 0.4), second) for first, second in combinations(boxes, 2))


@either_flow
@pytest.mark.parametrize("shape", ["box", "ellipse", "doublecircle"])
def test_a_node_grows_until_its_arrowheads_are_apart(flow, shape):
    A = laid_out(hub_of_crows_feet(f"shape={shape}"), flow=flow)
    assert_arrowheads_are_apart(A)
    assert not any(edge.attr.get("arrowsize") for edge in A.edges())


def test_wide_arrowheads_beside_a_straight_edge_keep_their_size_and_distance():
    edges = "edge [dir=both, arrowtail=teetee, arrowhead=teeodot]; hub -> hub; hub -> hub; hub -> {a b c d e}"
    A = laid_out(f"digraph {{ node [shape=box]; {edges} }}", flow=True, time_limit=None)
    boxes = [box for edge in drawn(A)["edges"] for box in arrow_boxes(edge)]
    assert not any(overlap(widened(first, 2), second) for first, second in combinations(boxes, 2))
    assert not any(edge.attr.get("arrowsize") for edge in A.edges())


@either_flow
def test_at_a_fixed_node_the_arrowheads_shrink_instead(flow):
    A = laid_out(hub_of_crows_feet("shape=box, fixedsize=true, width=0.6, height=0.6"), flow=flow)
    assert_arrowheads_are_apart(A)
    assert A.get_node("hub").attr["width"] == A.get_node("hub").attr["height"] == "0.6"


@either_flow
@pytest.mark.parametrize(("size", "sides"), [("width=0.08, height=1", "ew"), ("width=1, height=0.08", "ns")])
def test_edges_use_the_long_sides_of_a_thin_node(flow, size, sides):
    A = laid_out(f'digraph {{ bar [shape=box, label="", {size}]; {{a b}} -> bar -> {{c d}} }}', flow=flow)
    assert {sides_of(edge)[edge.index("bar")] for edge in A.edges()} <= set(sides)


def test_edges_pass_through_a_bar_that_lies_across_rankdir():
    A = laid_out(
        'digraph { rankdir=LR; bar [shape=box, label="", width=0.08, height=1]; {a b} -> bar -> {c d} }'
    )
    assert [sides_of(edge)[1] for edge in A.in_edges("bar")] == ["w", "w"]
    assert [sides_of(edge)[0] for edge in A.out_edges("bar")] == ["e", "e"]


def test_an_embedding_warns_of_its_ports():
    _, embedding = nx.check_planarity(nx.path_graph(2))
    nx.set_edge_attributes(embedding, "n", "headport")
    with pytest.warns(UserWarning, match="cannot keep ports"):
        assert graphviz.to_agraph(embedding).has_layout


def test_a_graph_of_dots_keeps_its_free_drawing():
    drawing = graphviz.layout(pygraphviz.AGraph(string="graph { node [shape=point]; a -- {b c d e f g} }"))
    assert (drawing.bends, drawing.optimal) == (2, True)
    assert drawing.sizes["a"] == pytest.approx(3 * np.array(drawing.sizes["b"]))


def test_the_edges_on_one_side_of_a_dot_run_together():
    A = laid_out("graph { dot [shape=point]; dot -- {a b c d e f g} }", flow=True)
    assert all(abs(ends_of(edge)[0] - centre_of(A, "dot")).min() < 0.02 for edge in A.edges())


@either_flow
def test_samehead_and_sametail_join_the_edges_of_each_group(flow):
    A = laid_out(
        """digraph {
            {a b c} -> hub [samehead=one]; {d e} -> hub [samehead=two]; f -> hub
            hub -> {x y z} [sametail=one]
        }""",
        flow=flow,
    )
    groups = {}
    for edge in A.edges():
        end = edge.index("hub")
        groups.setdefault(tuple(ends_of(edge)[end]), set()).add(edge[1 - end])
    assert sorted(map(sorted, groups.values())) == [[*"abc"], [*"de"], ["f"], [*"xyz"]]


def test_an_end_that_is_not_clipped_reaches_the_centre():
    A = laid_out("digraph { a -> b [tailclip=false] }")
    tail, head = ends_of(A.edges()[0])
    assert tail == pytest.approx(centre_of(A, "a"))
    assert head - centre_of(A, "b") == pytest.approx((0, 18), abs=0.1)


def test_invisible_edges_cost_no_bend_and_no_crossing():
    hidden = "; ".join(f"{u} -> {v}" for u, v in combinations("abcdef", 2))
    A = pygraphviz.AGraph(
        string=f'digraph {{ a -> b -> c -> d -> e -> f -> a; edge [style="invis,bold", label=x]; {hidden} }}'
    )
    drawing = graphviz.layout(A)
    assert (drawing.bends, drawing.crossings, drawing.optimal) == (0, 0, True)
    assert len(drawing.routes) == len(drawn(A)["edges"]) == 21


def test_invisible_edges_order_their_ends_with_the_flow_on():
    A = laid_out("digraph { a; b; c; edge [style=invis]; c -> a -> b; b -> c [constraint=false] }", flow=True)
    assert (np.diff([centre_of(A, name)[1] for name in "cab"]) < 0).all()


def test_an_embedding_may_have_invisible_edges():
    _, embedding = nx.check_planarity(nx.cycle_graph(3))
    embedding.edges[0, 1]["style"] = embedding.edges[1, 0]["style"] = "invis"
    assert graphviz.to_agraph(embedding, max_bends=0).number_of_edges() == 3
