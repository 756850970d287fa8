"""Clusters are drawn as ``dot`` draws them."""

import numpy as np
import pygraphviz
import pytest
from pictures import (
    assert_text_is_clear,
    box_of,
    drawn,
    holds,
    laid_out,
    named,
    overlap,
    point,
    text_boxes,
    widened,
)

from bendmin_layout.adapters import graphviz

either_flow = pytest.mark.parametrize("flow", [False, True])


def boxed(picture):
    """For each box that is drawn, the names of the nodes in it."""
    count = picture["_subgraph_cnt"]
    found = {}
    for cluster in filter(lambda subgraph: subgraph.get("_draw_"), picture["objects"][:count]):
        touched = [node for node in picture["objects"][count:] if overlap(box_of(cluster), box_of(node))]
        assert all(holds(box_of(cluster), box_of(node)) for node in touched)
        found[cluster["name"]] = "".join(sorted(node["name"] for node in touched))
    return found


@either_flow
def test_each_cluster_is_a_box_around_its_own_nodes(flow):
    A = laid_out(
        """digraph {
            subgraph cluster_outer { label=Outer; a; subgraph plain { subgraph Cluster_inner { b; c } } }
            subgraph zone { cluster=true; label=<<b>Zone</b>>; d; e }
            subgraph loose { f }
            a -> d -> b -> f -> e -> c [label=x]
        }""",
        flow=flow,
    )
    picture = drawn(A)
    assert boxed(picture) == {"cluster_outer": "abc", "Cluster_inner": "bc", "zone": "de"}
    # The inner cluster inherits its title.
    assert_text_is_clear(picture, 14)


def test_clusters_with_the_same_nodes_nest_as_they_are_written():
    picture = drawn(laid_out("graph { subgraph cluster_z { subgraph cluster_a { a -- b } } }"))
    assert holds(box_of(named(picture, "cluster_z")), widened(box_of(named(picture, "cluster_a")), 5))


def test_clusters_of_different_parents_may_share_a_name():
    dot = "graph { subgraph cluster1 { subgraph cluster {a} } subgraph cluster2 { subgraph cluster { b } } }"
    assert graphviz.render(pygraphviz.AGraph(string=dot), format="svg").count(b'class="cluster"') == 4


@pytest.mark.parametrize(
    ("attributes", "corner"),
    [("", (0, 1)), ("labeljust=l", (-1, 1)), ("labelloc=b", (0, -1)), ("labelloc=b labeljust=r", (1, -1))],
)
def test_labelloc_labeljust_and_margin_hold(attributes, corner):
    picture = drawn(
        laid_out(f"graph {{ subgraph cluster {{ label=T margin=50 {attributes}; a [width=3] }} }}")
    )
    cluster = named(picture, "cluster")
    offset = text_boxes(cluster)[0][1].mean(axis=0) - box_of(cluster).mean(axis=0)
    assert tuple(np.sign(offset) * (abs(offset) > 20)) == corner
    assert holds(box_of(cluster), widened(box_of(named(picture, "a")), 50))


@either_flow
def test_lhead_and_ltail_end_an_edge_on_the_border(flow):
    dot = """digraph {
        compound=true; subgraph cluster_from { a -> b }; subgraph cluster_to { c -> d }
        a -> d [ltail=cluster_from, lhead=cluster_to, label=between, headlabel=end, dir=both]
    }"""
    picture = drawn(laid_out(dot, flow=flow))
    edge = next(edge for edge in picture["edges"] if edge.get("lhead"))
    for tip, name in zip(edge["pos"].split(), ("cluster_from", "cluster_to"), strict=False):
        box, words = box_of(named(picture, name)), edge["pos"].split()
        assert holds(box, [point(tip)] * 2)
        assert abs(box - point(tip)).min() < 0.1
        assert not any(overlap(box, [point(word)] * 2) for word in words)
        assert not any(overlap(box, text) for _, text in text_boxes(edge))


@pytest.mark.parametrize(
    ("statements", "message", "boxes"),
    [
        (
            "subgraph cluster_2 { b; c }",
            "node 'b' is in 'cluster_1', so it is left out of 'cluster_2'",
            "ab c",
        ),
        ("subgraph cluster_2 { label=Lost }", "cluster 'cluster_2' has no node", "ab"),
        ("c -> a [lhead=cluster_1]", "lhead holds only with compound=true", "ab"),
        (
            "compound=true; a -> b [ltail=cluster_1]",
            "ltail 'cluster_1' is no cluster around 'a' without",
            "ab",
        ),
    ],
)
def test_what_dot_drops_is_dropped_with_a_warning(statements, message, boxes):
    with pytest.warns(UserWarning, match=message):
        A = laid_out(f"digraph {{ subgraph cluster_1 {{ a; b }} {statements} }}")
    assert sorted(boxed(drawn(A)).values()) == boxes.split()


def test_ignoring_clusters_gives_the_free_drawing_and_no_old_box():
    A = laid_out("graph { subgraph cluster { label=T; a; c } a -- b -- c -- d -- a }")
    assert boxed(drawn(A)) == {"cluster": "ac"}
    drawing = graphviz.layout(A, ignore=["clusters"])
    assert (drawing.bends, drawing.optimal, boxed(drawn(A))) == (0, True, {})


def test_nesting_has_a_limit():
    with pytest.raises(ValueError, match="nested deeper than the limit of 100"):
        laid_out("graph {" + "subgraph cluster {" * 101 + "a" + "}" * 102)
