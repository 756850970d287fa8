"""Absurd numbers give a drawing, or an error that names the attribute."""

import re
import struct

import networkx as nx
import pygraphviz
import pytest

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
