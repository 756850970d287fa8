"""With the flow on, a picture reads as the file does: rows, orders, a main path and a page."""

import numpy as np
import pytest
from pictures import centre_of, ends_of, laid_out, line_of, point


def flowing(statements):
    return laid_out(f"digraph {{ node [shape=box]; {statements} }}", flow=True, time_limit=None)


def is_row(A, names):
    """Level, and from left to right."""
    places = np.array([centre_of(A, name) for name in names])
    return np.ptp(places[:, 1]) == 0 and (np.diff(places[:, 0]) > 0).all()


@pytest.mark.parametrize("ordering", ["ordering=out", "top [ordering=out]", "{ ordering=out; top }"])
def test_ordering_holds_though_edges_cross(ordering):
    assert is_row(flowing(f"{ordering}; top -> {{a b c d}}; {{a c}} -> x; {{b d}} -> y"), "abcd")


def test_ordering_of_incoming_edges():
    A = flowing("ordering=in; x -> {a c}; y -> {b d}; a -> end; b -> end; c -> end; d -> end")
    assert (np.diff([centre_of(A, name)[0] for name in "abcd"]) > 0).all()


def test_children_stand_in_the_order_of_their_ports():
    assert is_row(
        flowing('top [shape=record, label="<a>|<b>|<c>"]; top:c -> c; top:a -> a; top:b -> b'), "abc"
    )


def test_each_generation_is_a_row_below_its_centred_parent():
    A = flowing("top -> {a b c}; a -> {p q}; b -> {r s t}; c -> {u v}")
    assert is_row(A, "abc")
    assert is_row(A, "pqrstuv")
    for parent, first, last in ("top", "a", "c"), "apq", "brt", "cuv":
        middle = (centre_of(A, first) + centre_of(A, last))[0] / 2
        assert centre_of(A, parent)[0] == pytest.approx(middle, abs=1)


def test_clusters_that_nothing_orders_stand_as_written():
    zones = " ".join(
        f"subgraph cluster_{n} {{ {body} }}" for n, body in enumerate(["a", "b->x", "c", "d->y"])
    )
    A = flowing(f"subgraph cluster_all {{ {zones} }}")
    reading = sorted("abcd", key=lambda name: centre_of(A, name)[0])
    assert reading == list("abcd")


@pytest.mark.parametrize("stress", ["edge [weight=50]", "a, b, c, d [group=main]"])
def test_the_main_path_is_straight_through_the_centres(stress):
    A = flowing(f"a -> p -> q -> d; b -> r -> s -> d; c -> t; a -> u; {stress}; a -> b -> c -> d")
    xs = [x for edge in ("ab", "bc", "cd") for x, _ in line_of(A.get_edge(*edge))]
    assert np.ptp([*xs, *(centre_of(A, name)[0] for name in "abcd")]) < 0.1


def test_edges_meet_a_diamond_at_its_corners():
    A = flowing("if [shape=diamond]; start -> if -> yes; if -> no -> fix -> if")
    offsets = [ends_of(edge)[edge[1] == "if"] - centre_of(A, "if") for edge in A.edges("if")]
    assert sorted(tuple(np.sign(offset.round())) for offset in offsets) == [(-1, 0), (0, -1), (0, 1), (1, 0)]


def test_an_end_label_stays_at_its_end_beside_a_label_in_the_middle():
    A = flowing('a -> b [label="a long label", taillabel=1, headlabel=n, minlen=4]')
    (edge,) = A.edges()
    for place, end in zip(("tail_lp", "head_lp"), ends_of(edge), strict=True):
        assert np.abs(point(edge.attr[place]) - end).max() < 30


@pytest.mark.parametrize("page", ["ratio=0.7", 'size="10,7"; ratio=fill', 'size="10,7"; ratio=compress'])
def test_a_long_chain_wraps_to_the_page(page):
    A = flowing(f"rankdir=LR; {page}; " + " -> ".join("abcdefghijklmnopqr"))
    width, height = point(A.graph_attr["bb"])
    assert 0.4 < height / width < 1.1
    assert {node.attr["height"] for node in A} == {"0.5"}


def test_a_cluster_has_the_margin_of_dot():
    A = flowing("subgraph cluster_k { a -> b }")
    assert point(A.get_subgraph("cluster_k").graph_attr["bb"]) == pytest.approx((54 + 16, 108 + 16), abs=2.1)
