"""All text gets room."""

import math
import re

import pygraphviz
import pytest
from pictures import (
    assert_text_is_clear,
    box_of,
    drawn,
    ends_of,
    holds,
    laid_out,
    named,
    overlap,
    point,
    segment_boxes,
    text_boxes,
)

from bendmin_layout.adapters import graphviz

either_flow = pytest.mark.parametrize("flow", [False, True])

CAPTIONS = """digraph {
    node [shape=box, fixedsize=%s, width=0.6, height=0.6]
    "the harbour master's office" -> {"the northern lighthouse" "the southern lighthouse" "the pilots' jetty"}
}"""


@either_flow
def test_end_labels_of_parallel_edges_are_clear_and_at_their_own_ends(flow):
    links = "; ".join(f'a -> b [taillabel="out {i}", headlabel="in {i}"]' for i in range(4))
    A = laid_out(f"digraph {{ {links}; b -> c [headlabel=last, label=middle, labelfontsize=20] }}", flow=flow)
    assert_text_is_clear(drawn(A), 13)
    for edge in A.edges():
        for attribute, (near, far) in {"tail_lp": ends_of(edge), "head_lp": ends_of(edge)[::-1]}.items():
            if place := edge.attr[attribute]:
                assert math.dist(point(place), near) < math.dist(point(place), far)


@either_flow
def test_the_xlabel_of_a_node_is_clear(flow):
    dot = r'digraph { node [label="", shape=circle, xlabel="this is \N"]; {a b} -> c -> {d e f}; a -> d }'
    assert_text_is_clear(drawn(laid_out(dot, flow=flow)), 6)


@pytest.mark.parametrize("fixedsize", ["true", "shape"])
def test_edges_avoid_text_that_is_wider_than_its_node(fixedsize):
    A = laid_out(CAPTIONS % fixedsize, flow=True)
    assert_text_is_clear(drawn(A), 4)
    for edge in A.edges():
        for name, end in zip(edge, ends_of(edge), strict=True):
            assert abs(end - point(A.get_node(name).attr["pos"])).max() == pytest.approx(0.3 * 72, abs=0.1)


@either_flow
@pytest.mark.parametrize("fixedsize", ["true", "shape"])
def test_edges_that_come_from_the_side_stop_before_wide_text(flow, fixedsize):
    assert_text_is_clear(
        drawn(laid_out((CAPTIONS % fixedsize).replace("{", "{ rankdir=LR", 1), flow=flow)), 4
    )


def test_edges_stop_before_wide_text_on_their_way_to_a_cell_or_the_centre():
    dot = """digraph {
        node [fixedsize=true]; r [shape=record, label="<p> a field that is too long | <q> ."]
        r:q:w -> "a name that is too long":e [headclip=false]
    }"""
    picture = drawn(laid_out(dot))
    lines = segment_boxes(picture["edges"][0])
    texts = [box for node in picture["objects"] for _, box in text_boxes(node)]
    assert len(texts) == 3
    assert not any(overlap(line, text) for line in lines for text in texts)


def test_wide_text_is_not_cut_off_at_the_edge_of_the_picture():
    svg = graphviz.render(pygraphviz.AGraph(string=CAPTIONS % "true"), format="svg").decode()
    boxes = [box for node in drawn(laid_out(CAPTIONS % "true"))["objects"] for _, box in text_boxes(node)]
    extent = max(box[1, 0] for box in boxes) - min(box[0, 0] for box in boxes)
    assert float(re.search(r'<svg width="(\d+)pt"', svg)[1]) > extent


def test_an_empty_first_line_of_a_title_is_made_safe_for_graphviz():
    A = laid_out(r'graph { label="\nAll"; subgraph cluster { label="\lPart"; a } }')
    assert (A.graph_attr["label"], A.get_subgraph("cluster").graph_attr["label"]) == (r" \nAll", r" \lPart")


def test_a_title_that_is_wider_than_its_nodes_fits_its_cluster():
    dot = r'digraph { subgraph cluster_long_name { label="All about \G"; fontsize=30; a }; b -> a -> c }'
    picture = drawn(laid_out(dot))
    cluster = named(picture, "cluster_long_name")
    assert holds(box_of(cluster), text_boxes(cluster)[0][1])
    assert_text_is_clear(picture, 4)


def test_the_drawing_shows_the_files_own_labels_in_a_notebook():
    edges = "a -> b [label=go, headlabel=1, taillabel=n]; b -> c [label=<<b>stop</b>>]; c [xlabel=end]"
    A = pygraphviz.AGraph(string=f"digraph {{ subgraph cluster_a {{ label=Top; a }} {edges} }}")
    picture = graphviz.layout(A, time_limit=0)._repr_svg_()
    assert all(f">{text}<" in picture for text in ("Top", "go", "1", "n", "stop", "end"))
