"""Edges that run as one wire, their junctions, and bars."""

import json
from xml.etree import ElementTree

import numpy as np
import pygraphviz
import pytest
from pictures import centre_of, ends_of, laid_out, line_of

from bendmin_layout.adapters import graphviz

SVG = "{http://www.w3.org/2000/svg}"
FAN = "flow=true; node [shape=box]; a -> {b c d e}"


def rendered(dot, format):
    return graphviz.render(pygraphviz.AGraph(string=f"digraph {{ {dot} }}"), format=format)


def groups(dot, kind):
    return [g for g in ElementTree.fromstring(rendered(dot, "svg")).iter(f"{SVG}g") if g.get("class") == kind]


def distinct_ends(A, edges, end):
    return len({tuple(ends_of(A.get_edge(*edge))[end]) for edge in edges})


@pytest.mark.parametrize(
    "joint", ["edge [net=n]", "concentrate=true", "edge [sametail=t]", "edge [tailport=s]"]
)
def test_a_fan_becomes_a_trunk_with_a_row_of_branches(joint):
    A = pygraphviz.AGraph(string=f"digraph {{ {joint}; {FAN} }}")
    drawing = graphviz.layout(A)
    assert distinct_ends(A, A.edges(), 0) == 1
    assert len({centre_of(A, name)[1] for name in "bcde"}) == 1
    assert len(groups(f"{joint}; {FAN}", "node junction")) == sum(map(len, drawing.junctions.values())) >= 2


def test_edges_at_one_pin_fork_at_dots_of_their_colour_and_cross_without():
    dot = """flow=true; rankdir=LR; node [shape=record, label="<p> p|<q> q", href=x, style=dashed]
        a:p:e -> {b:p:w c:p:w} [color=red]; a:q:e -> {b:q:w c:q:w} [color=blue]"""
    dots = groups(dot, "node junction")
    assert sorted(each.find(f"{SVG}ellipse").get("fill") for each in dots) == ["blue", "red"]
    assert groups(f"junctions=false; {dot}", "node junction") == []


def test_the_formats_that_list_the_layout_gain_no_node():
    dot = f"edge [net=n]; {FAN}"
    assert rendered(dot, "plain").count(b"\nnode ") == len(json.loads(rendered(dot, "json"))["objects"]) == 5
    assert b"junction" not in rendered(dot, "dot") + rendered(dot, "xdot") + rendered(dot, "canon")


@pytest.mark.parametrize("joint", ["edge [net=n]", "concentrate=true", "edge [samehead=h]"])
def test_edges_that_end_together_have_one_arrowhead(joint):
    edges = groups(f"flow=true; {joint}; {{b c d}} -> a", "edge")
    assert (len(edges), sum(len(edge.findall(f"{SVG}polygon")) for edge in edges)) == (3, 1)


def test_only_edges_that_look_alike_are_concentrated():
    A = laid_out(f"digraph {{ concentrate=true; {FAN}; a -> f [color=red]; a -> g [dir=both]; a -> b }}")
    assert len({tuple(ends_of(edge)[0]) for edge in A.edges()}) == 4


def test_concentrated_ink_suggests_no_other_edge():
    A = laid_out("digraph { concentrate=true; flow=true; a -> {x y z}; b -> z }")
    assert (distinct_ends(A, ["ax", "ay", "az"], 0), distinct_ends(A, ["az", "bz"], 1)) == (1, 2)


def test_concentrated_edges_leave_one_column_between_two_trunks():
    A = laid_out("digraph { rankdir=LR; concentrate=true; s -> {a b c d e} -> t }", flow=True, time_limit=10)
    assert len({centre_of(A, name)[0] for name in "abcde"}) == 1
    assert (distinct_ends(A, A.out_edges("s"), 0), distinct_ends(A, A.in_edges("t"), 1)) == (1, 1)


def test_a_net_in_pieces_is_named():
    with pytest.warns(UserWarning, match="net 'n' do not hang together, so it is 2 wires"):
        A = laid_out("digraph { edge [net=n]; a -> {b c}; x -> {y z} }")
    assert distinct_ends(A, A.edges(), 0) == 2


def test_edges_that_look_different_keep_apart_at_a_dot():
    dot = """digraph { o [shape=circle, label="", width=0.05]; edge [dir=none]
        a -> o [color=red]; o -> b [color=blue]; o -> c [style=dashed]; d -> o }"""
    A = laid_out(dot, flow=True)
    ways = {tuple(np.sign(ends_of(edge)[edge[1] == "o"] - centre_of(A, "o"))) for edge in A.edges()}
    assert len(ways) == 4


def test_a_dot_may_have_loops():
    A = laid_out("digraph { a [shape=point]; a:e -> a:e; a -> a [dir=both]; a -> b }", flow=True)
    assert all(len(line_of(edge)) >= 10 for edge in A.edges() if edge[1] == "a")


def test_a_bar_grows_until_its_edges_are_straight():
    dot = """digraph { node [shape=box]; bus [label="", width=1, height=0.06, stretch=true]
        feed -> bus -> {a b c d e} }"""
    A = laid_out(dot, flow=True, time_limit=10)
    bus, row = A.get_node("bus"), [centre_of(A, name) for name in "abcde"]
    assert all(np.ptp(line_of(edge)[:, 0]) == 0 for edge in A.edges())
    assert np.ptp(row, axis=0)[1] == 0
    assert np.ptp(row, axis=0)[0] - 54 < 72 * float(bus.attr["width"]) <= np.ptp(row, axis=0)[0] + 54
    assert float(bus.attr["height"]) == pytest.approx(0.06, abs=0.005)


@pytest.mark.parametrize(
    ("node", "reason"),
    [("shape=circle", "of its shape"), ('shape=record, label="<n> n|m"', "edges end at its cells")],
)
def test_a_node_that_cannot_stretch_is_named(node, reason):
    with pytest.warns(UserWarning, match=f"node 'a' cannot stretch, because {reason}"):
        laid_out(f"digraph {{ a [stretch=true, {node}]; a:n -> b }}")
