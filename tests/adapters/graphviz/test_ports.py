"""Each edge meets the field, the cell or the side that it names."""

import numpy as np
import pygraphviz
import pytest
from pictures import drawn, laid_out, named, point, sides_of, text_boxes

from bendmin_layout.adapters import graphviz

RECORD = r'shape=record, label="{<p> one | < q  r > two} | {<s\|t> three | <n> four}"'
TABLE = """shape=%s, label=<<table>
    <tr><td port="p">one</td><td PORT='Q R'>two</td></tr>
    <tr><td colspan="2" port="s|t">three</td></tr><tr><td colspan="2" port="n">four</td></tr>
</table>>"""
TEXTS = {"p": "one", "q r": "two", "s|t": "three", "n": "four"}


def nearest_text(node, place):
    return min(text_boxes(node), key=lambda line: np.linalg.norm(place - place.clip(*line[1])))[0]


@pytest.mark.parametrize("flow", [False, True])
@pytest.mark.parametrize("rankdir", ["TB", "LR", "BT"])
@pytest.mark.parametrize("attributes", [RECORD, TABLE % "plain", TABLE % "ellipse"])
def test_each_edge_ends_at_its_own_cell(flow, rankdir, attributes):
    edges = "; ".join(f'{text} -> box:"{port}"' for port, text in TEXTS.items())
    picture = drawn(laid_out(f"digraph {{ rankdir={rankdir}; box [{attributes}]; {edges} }}", flow=flow))
    assert len(picture["edges"]) == 4
    for edge in picture["edges"]:
        tip = point(edge["pos"].split()[0])
        assert nearest_text(named(picture, "box"), tip) == picture["objects"][edge["tail"]]["name"]


@pytest.mark.parametrize("flow", [False, True])
def test_compass_points_hold_however_they_are_written(flow):
    A = laid_out(
        f"""digraph {{
            r [{RECORD}]
            a:n -> b:n; b -> c [tailport=w, headport=e]; c:ne -> a:_; r:p:s -> a:w; a:e -> a:s
        }}""",
        flow=flow,
    )
    sides = {"".join(edge): sides_of(edge) for edge in A.edges()}
    assert sides.pop("ca")[0] in "ne"
    assert sides == {"ab": "nn", "bc": "we", "ra": "sw", "aa": "es"}


def test_an_edge_reaches_a_cell_behind_others():
    picture = drawn(laid_out('digraph { r [shape=record, label="<p> one | two | three"]; a -> r:p:e }'))
    (_, one), (_, two), _ = text_boxes(named(picture, "r"))
    assert one[1, 0] < point(picture["edges"][0]["pos"].split()[0])[0] < two[0, 0]


def test_a_port_that_the_node_lacks_is_named_with_its_node():
    with pytest.warns(UserWarning, match="node 'r' has no port 'P'; node 'b' has no port 'x'"):
        A = laid_out(f"digraph {{ r [{RECORD}]; r:P -> b:x:w }}")
    assert sides_of(A.edges()[0])[1] == "w"


def test_ignoring_ports_gives_the_free_drawing():
    dot = "digraph { a:n -> b:n; b:nowhere -> c }"
    drawing = graphviz.layout(pygraphviz.AGraph(string=dot), ignore=["ports"])
    assert (drawing.bends, drawing.optimal) == (0, True)
