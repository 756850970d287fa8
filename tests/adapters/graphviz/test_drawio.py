"""The shapes, colours and texts of a graph reach draw.io."""

from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pygraphviz
import pytest
from drawio import rendered
from pictures import ends_of

from bendmin_layout.adapters import graphviz


def cells_of(graph):
    """The style of each, with its text and its other attributes."""
    source = pygraphviz.AGraph(string=graph) if isinstance(graph, str) else graph
    root = ElementTree.fromstring(graphviz.render(source, format="drawio", time_limit=0))
    cells = []
    for element in root.find(".//root"):
        cell = element if element.tag == "mxCell" else element[0]
        style = dict(entry.split("=") for entry in cell.get("style", "").split(";") if entry)
        cells.append(style | cell.attrib | element.attrib | {"text": element.get("label", cell.get("value"))})
    return cells


def with_text(cells, text):
    (cell,) = [cell for cell in cells if cell["text"] == text]
    return cell


@pytest.mark.parametrize(
    ("attributes", "style"),
    [
        ("", {"shape": "ellipse", "fillColor": "none", "strokeColor": "#000000", "fontSize": "14"}),
        (
            "shape=diamond, color=red, penwidth=3",
            {"shape": "rhombus", "strokeColor": "#ff0000", "strokeWidth": "3"},
        ),
        ('shape=box, style="rounded,filled", fillcolor=gold', {"rounded": "1", "fillColor": "#ffd700"}),
        ("style=filled, colorscheme=blues3, fillcolor=3", {"fillColor": "#3182bd"}),
        ("shape=plaintext, fontcolor=blue", {"strokeColor": "none", "fontColor": "#0000ff"}),
        ("shape=house, style=dashed", {"shape": "mxgraph.basic.polygon", "dashed": "1"}),
        (
            'fontname="Helvetica-Bold", href="\\N.html"',
            {"fontFamily": "Helvetica", "fontStyle": "1", "link": "a.html"},
        ),
    ],
)
def test_a_node(attributes, style):
    assert with_text(cells_of(f"digraph {{ a [{attributes}] }}"), "a").items() >= style.items()


def test_an_edge_is_attached_and_keeps_its_look_and_labels():
    cells = cells_of(
        r"""digraph { a -> b [label="two\nlines of \T", headlabel=n, color=navy, dir=both, arrowtail=odiamond,
            arrowhead=crowodot] }"""
    )
    edge = with_text(cells, "two\nlines of a")
    assert (edge["source"], edge["target"]) == (with_text(cells, "a")["id"], with_text(cells, "b")["id"])
    wanted = {"strokeColor": "#000080", "startArrow": "diamond", "startFill": "0", "endArrow": "ERzeroToMany"}
    assert edge.items() >= wanted.items()
    assert with_text(cells, "n")["parent"] == edge["id"]


def test_an_undirected_edge_has_no_arrowhead():
    assert with_text(cells_of("graph { a -- b [label=x] }"), "x")["endArrow"] == "none"


def test_a_cluster_is_a_container_and_the_graph_keeps_its_title():
    cells = cells_of("digraph { subgraph cluster_k { label=Zone; bgcolor=beige; a } a -> b; label=Whole }")
    zone = with_text(cells, "Zone")
    assert (zone["container"], zone["fillColor"], with_text(cells, "a")["parent"]) == (
        "1",
        "#f5f5dc",
        zone["id"],
    )
    assert with_text(cells, "Whole")["strokeColor"] == "none"


@pytest.mark.parametrize("label", ['"p|q", shape=record', "<<table><tr><td>p</td><td>q</td></tr></table>>"])
def test_the_cells_of_a_node_are_its_parts(label):
    cells = cells_of(f"digraph {{ a [label={label}]; a -> b [label=x] }}")
    assert (
        with_text(cells, "p")["parent"] == with_text(cells, "q")["parent"] == with_text(cells, "x")["source"]
    )


def test_text_stays_text():
    name = '<b onclick="x">A&amp;T; é</b>'
    assert with_text(cells_of(nx.Graph([(name, "b")])), name)["html"] == "0"


def test_in_the_editor_edges_end_where_graphviz_has_them():
    shapes = "triangle", "invtriangle", "ellipse", "diamond", "record", "cylinder", "box"
    nodes = "".join(f"{shape} [shape={shape}]; hub -> {shape};" for shape in shapes)
    A = pygraphviz.AGraph(string=f"digraph {{ {nodes} }}")
    cells = rendered(graphviz.render(A, format="drawio", flow=True).decode())
    graphviz.layout(A, flow=True)
    shown = np.array([cell.points[end] for cell in cells if cell.ends for end in (0, -1)])
    written = np.array([end for edge in A.edges() for end in ends_of(edge)]) * (1, -1)
    assert shown - shown[0] == pytest.approx(written - written[0], abs=1.5)
