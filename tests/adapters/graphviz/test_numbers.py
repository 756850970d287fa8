"""Absurd numbers give a drawing, or an error that names the attribute."""

import re
import struct

import networkx as nx
import pygraphviz
import pytest

import bendmin_layout as bl
from bendmin_layout.adapters import graphviz
from bendmin_layout.adapters.graphviz.native import bitmaps

pytestmark = pytest.mark.filterwarnings("ignore:.*(ignores|--flow)")

NUMBERS_IN = {
    "graph": "dpi fontsize margin nodesep pad page quantum ranksep ratio resolution size viewport",
    "node": "distortion fontsize height margin orientation penwidth peripheries sides skew width",
    "edge": "arrowsize fontsize labelfontsize minlen penwidth",
}
NUMERIC = [(kind, attribute) for kind, names in NUMBERS_IN.items() for attribute in names.split()]


def svg_with(statement):
    dot = f"""digraph {{
        node [shape=polygon]; edge [dir=both, arrowtail=crowodot, label=x, headlabel=y]
        {statement}; a -> b -> c -> a
    }}"""
    return graphviz.render(pygraphviz.AGraph(string=dot), format="svg", time_limit=0)


@pytest.mark.parametrize(("kind", "attribute"), NUMERIC)
def test_a_number_without_bounds_is_refused_by_name(kind, attribute):
    for value in ("nan", "-inf", "1e300", "1,INF", "0x1p99", "99999999999in"):
        with pytest.raises(ValueError, match=f"^{attribute} of "):
            svg_with(f'{kind} [{attribute}="{value}"]')


@pytest.mark.parametrize(("kind", "attribute"), NUMERIC)
@pytest.mark.parametrize("value", ["-5", "0", "1e-300"])
def test_a_number_that_is_too_small_is_drawn_or_refused_by_name(kind, attribute, value):
    try:
        outcome = svg_with(f'{kind} [{attribute}="{value}"]').decode()
    except ValueError as error:
        outcome = str(error)
    assert outcome.startswith(attribute) or ("</svg>" in outcome and not re.search(r"\b(nan|inf)\b", outcome))


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ('b [width="inf"]', "width of node 'b'"),
        ('c -> b [style="setlinewidth(1e30)"]', "style of the edge from 'c' to 'b'"),
        ('edge [color="red;nan:blue"]', "color"),
        ('subgraph cluster_k { margin="nan"; a }', "margin of graph 'cluster_k'"),
        ('a [label=<<font point-size="1e9">x</font>>]', "POINT-SIZE in the label"),
        ('a [label=<<table><tr><td colspan="60000">x</td></tr></table>>]', "COLSPAN"),
        ('_background="P 3 0 0 1e300 0 5 5"', "_background"),
        ('_background="P -3 0 0 1 0 5 5"', "_background"),
    ],
)
def test_the_error_names_the_owner_and_numbers_inside_values(statement, message):
    with pytest.raises(ValueError, match=message):
        svg_with(statement)


@pytest.mark.parametrize(
    ("statement", "counts_as"),
    [
        ("edge [minlen=2000]", "1000"),
        ("margin=-0.5", "-0.1"),
        ('pad="1,-3"', "1,-0.1"),
        ("b [sides=5000]", "1000"),
    ],
)
def test_a_number_out_of_range_is_clamped(statement, counts_as):
    with pytest.warns(UserWarning, match=f"is out of range, and counts as {counts_as}"):
        assert b"</svg>" in svg_with(statement)


def test_a_failure_leaves_the_numbers_as_they_were():
    A = pygraphviz.AGraph(string="digraph { margin=-5; a [width=2000]; a -> b -> c -> a [minlen=2000] }")
    before = A.to_string()
    with pytest.raises(bl.TooManyBends):
        graphviz.layout(A, max_bends=0)
    assert A.to_string() == before


def test_data_that_cannot_be_meant_for_graphviz_is_left_out():
    G = nx.Graph([("a", "b", {"label": '<td colspan="9999">'})], size=5e6, node={"skew": 1200})
    nx.set_node_attributes(
        G, {"a": {"margin": 25000, "height": 2}, "b": {"width": float("nan"), "margin": 9999}}
    )
    with pytest.warns(
        UserWarning, match="values of size, margin, skew, width that cannot be meant"
    ) as caught:
        A = graphviz.to_agraph(G)
    assert len(caught) == 1
    assert not re.search("25000|9999[^\\\\]|nan|1200|5000000", A.to_string())
    assert (A.get_node("a").attr["height"], "9999" in A.get_edge("a", "b").attr["label"]) == ("2", True)


@pytest.mark.parametrize(
    "label", ['""', '<<table border="0" cellpadding="0" cellspacing="0"><tr><td></td></tr></table>>']
)
def test_a_border_around_nothing_is_refused_by_name(label):
    with pytest.raises(ValueError, match="node 'b' has shape=plain"):
        svg_with(f"b [shape=plain, peripheries=1, label={label}]")


def test_data_that_graphviz_does_not_read_may_be_anything():
    G = nx.Graph([("nan", "inf", {"weight": float("nan"), "length": 1e300, "label": "1e300"})])
    assert b">1e300<" in graphviz.render(G, format="svg")


@pytest.mark.parametrize("attribute", ["dpi=5000", "pad=500", "margin=500", "nodesep=900", 'size="900,900!"'])
def test_a_bitmap_is_kept_within_the_limit(attribute, monkeypatch):
    monkeypatch.setattr(bitmaps, "MAX_PIXELS", 1_000_000)
    A = pygraphviz.AGraph(string=f"graph {{ {attribute}; a -- b -- c -- d -- a }}")
    with pytest.warns(UserWarning, match="dpi is lowered"):
        png = graphviz.render(A, format="png")
    width, height = struct.unpack(">II", png[16:24])
    assert 700_000 < width * height < 1_020_000
