"""From NetworkX to Graphviz, and on to files."""

import io
import math
import re
from xml.etree import ElementTree

import networkx as nx
import pygraphviz
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bendmin_layout as bl
from bendmin_layout.adapters import graphviz

AWKWARD = [
    'say "hi"',
    "C:\\new\\",
    '\\"',
    "\\N",
    "a:b",
    "<b>",
    "<<b>x</b>>",
    "node",
    "&amp;",
    "%1",
    "a|{b}",
    "Ünï 字",
]


def shown(A):
    """The texts in the picture of a graph that went through a DOT file."""
    svg = pygraphviz.AGraph(string=A.to_string()).draw(format="svg", prog="nop2")
    # Graphviz copies names into titles without escaping their entities.
    root = ElementTree.fromstring(re.sub(rb"(?s)<title>.*?</title>|<!--.*?-->", b"", svg))
    return sorted(text.text for text in root.iter("{http://www.w3.org/2000/svg}text"))


@pytest.mark.parametrize("shape", ["ellipse", "record"])
def test_names_stay_text(shape):
    G = nx.path_graph(AWKWARD)
    G.graph["node"] = {"shape": shape}
    assert shown(graphviz.to_agraph(G)) == sorted(AWKWARD)


@settings(max_examples=40, deadline=None)
@given(st.lists(st.text('\\"<>&;:%#Nnlt{|', min_size=1, max_size=5), min_size=2, max_size=4, unique=True))
def test_any_names_and_labels_stay_text(texts):
    G = nx.MultiDiGraph()
    G.add_node("labelled", label=texts[0], note=texts[1])
    G.add_edges_from((text, "labelled", text, {"label": text}) for text in texts)
    assert shown(graphviz.to_agraph(G)) == sorted([texts[0], *texts, *texts])


def test_nodes_and_keys_that_print_alike_stay_apart():
    G = nx.MultiGraph([(1, "1", 0, {}), (1, "1", "0", {}), (1, "", 0, {}), ("1_2", (0, 1), 0, {})])
    A = graphviz.to_agraph(G)
    assert (A.number_of_nodes(), A.number_of_edges()) == (5, 4)
    assert A.degree("1") == 2
    assert [text for text in shown(A) if text.strip()] == ["(0, 1)", "1", "1", "1_2"]


@pytest.mark.filterwarnings("ignore:to follow pos")
def test_attributes_and_defaults_pass_and_the_graph_is_not_changed():
    G = nx.DiGraph(name="flow", rankdir="LR", node={"shape": "box"}, edge={"color": "blue"})
    G.add_node("a", color="red", pos=(5, 5), nothing=None)
    G.add_edge("a", "b", weight=2.5)
    before = G.copy()
    A = graphviz.to_agraph(G)
    assert nx.utils.graphs_equal(G, before)
    assert (A.name, A.directed, A.graph_attr["rankdir"]) == ("flow", True, "LR")
    assert (A.get_node("a").attr["color"], A.get_node("b").attr["shape"]) == ("red", "box")
    assert (A.get_edge("a", "b").attr["color"], A.get_edge("a", "b").attr["weight"]) == ("blue", "2.5")


@pytest.mark.parametrize("ring", ["abcd", "acbd", "adcb"])
def test_an_embedding_keeps_its_clockwise_order(ring):
    embedding = nx.PlanarEmbedding()
    embedding.set_data({0: list(ring), **{leaf: [0] for leaf in ring}})
    A = graphviz.to_agraph(embedding)
    pos = {node: complex(*map(float, node.attr["pos"].split(","))) for node in A.nodes()}
    clockwise = sorted(
        ring, key=lambda leaf: -math.atan2((pos[leaf] - pos["0"]).imag, (pos[leaf] - pos["0"]).real)
    )
    assert ring in "".join(clockwise) * 2
    assert (A.number_of_edges(), A.directed) == (4, False)


@pytest.mark.parametrize(
    ("name", "start"), [("g.svg", b"<?xml"), ("g.PNG", b"\x89PNG"), ("g.pdf", b"%PDF"), ("g", b"graph")]
)
def test_render_takes_the_format_from_the_extension(tmp_path, name, start):
    assert graphviz.render(nx.cubical_graph(), tmp_path / name) is None
    assert (tmp_path / name).read_bytes().startswith(start)
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_render_returns_bytes_or_fills_a_file_and_leaves_an_agraph_alone():
    A = pygraphviz.AGraph(string="digraph { a -> b [label=<<i>x</i>>] }")
    before, file = A.to_string(), io.BytesIO()
    graphviz.render(A, file, "svg")
    assert file.getvalue() == graphviz.render(A, format="svg")
    assert b'font-style="italic"' in file.getvalue()
    assert A.to_string() == before


def test_render_keeps_a_link_and_the_mode_of_its_target(tmp_path):
    target, link = tmp_path / "target.svg", tmp_path / "link.svg"
    target.touch(0o600)
    link.symlink_to(target)
    graphviz.render(nx.path_graph(2), link)
    assert link.is_symlink()
    assert b"<svg" in target.read_bytes()
    assert target.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"format": "docx"}, ValueError, "docx"),
        ({"max_bends": 3}, bl.TooManyBends, "4 bends"),
        ({"prog": "dot"}, TypeError, "prog"),
    ],
)
def test_a_failed_render_keeps_the_old_file(tmp_path, options, error, message):
    path = tmp_path / "cube.svg"
    path.write_text("old")
    with pytest.raises(error, match=message):
        graphviz.render(nx.cubical_graph(), path, **options)
    assert path.read_text() == "old"


@pytest.mark.parametrize("function", [graphviz.to_agraph, graphviz.render])
def test_other_things_are_refused(function):
    with pytest.raises(TypeError, match="NetworkX graph, not list"):
        function([(0, 1)])
