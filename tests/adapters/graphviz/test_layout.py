"""Laying out Graphviz graphs, judged by what Graphviz then draws."""

import json
import math
import shutil
import subprocess
from itertools import combinations, pairwise

import numpy as np
import pygraphviz
import pytest
from pictures import drawn, laid_out, line_of, overlap, point, tips_of

import bendmin_layout as bl
from bendmin_layout.adapters import graphviz

MACHINE = """digraph {
    node [shape=circle]
    done [shape=doublecircle]
    idle -> busy [label="start the job"]
    idle -> busy [label=resume]
    idle -> busy [label="a third\\nway"]
    busy -> idle [label=<<table><tr><td>pause</td><td>stop</td></tr></table>>]
    busy -> busy [label=tick]
    busy -> busy [label=tock, fontsize=24]
    busy -> done [xlabel=finish]
    done -> idle [label="\\E"]
}"""


def sizes_of(picture):
    return {node["name"]: (float(node["width"]), float(node["height"])) for node in picture["objects"]}


def assert_drawn_as_it_is(A, picture):
    """Graphviz may shift the whole picture, but nothing within it."""
    nodes = {node["name"]: point(node["pos"]) for node in picture["objects"] if "pos" in node}
    shift = nodes[A.nodes()[0]] - point(A.nodes()[0].attr["pos"])
    for node in A.nodes():
        assert nodes[node] - shift == pytest.approx(point(node.attr["pos"]), abs=0.1)
    curves = [
        next(op["points"] for op in edge["_draw_"] if op["op"] == "b") - shift for edge in picture["edges"]
    ]
    assert len(curves) == A.number_of_edges()
    for line in map(line_of, A.edges()):
        assert any(curve.shape == line.shape and np.allclose(curve, line, atol=0.1) for curve in curves)
        assert all(min(abs(q - p)) < 0.02 for p, q in pairwise(line))


def test_pygraphviz_draws_the_result_as_it_is():
    A = laid_out(MACHINE)
    assert_drawn_as_it_is(A, drawn(A))
    assert A.draw(format="png").startswith(b"\x89PNG")


@pytest.mark.skipif(not shutil.which("neato"), reason="Graphviz's neato is not installed")
def test_neato_draws_the_result_as_it_is():
    A = laid_out(MACHINE)
    run = subprocess.run(
        ["neato", "-n2", "-Tjson"], input=A.to_string().encode(), capture_output=True, check=True
    )
    assert_drawn_as_it_is(A, json.loads(run.stdout))


def test_the_drawing_matches_the_attributes_and_lies_in_the_bounding_box():
    A = pygraphviz.AGraph(string="graph { b -- a [key=road]; a -- c; c -- b; c -- b }")
    drawing = graphviz.layout(A)
    assert set(drawing.routes) == {("b", "a", "road"), ("a", "c", 0), ("c", "b", 0), ("c", "b", 1)}
    assert A.graph_attr["bb"].startswith("0,0,")
    for node in A.nodes():
        assert point(node.attr["pos"]) == pytest.approx(drawing.pos[node], abs=0.01)
    for points in (*drawing.routes.values(), *drawing.pos.values()):
        assert (points >= 0).all()
        assert (points <= point(A.graph_attr["bb"]) + 0.01).all()


@pytest.mark.parametrize(
    "attributes",
    [
        'label="a long label", fontsize=30',
        'shape=record, label="a|{b|c|d}|e"',
        "shape=plain, label=<<table><tr><td>a</td></tr><tr><td>wide cell</td></tr></table>>",
        'shape=box, label="<b>not markup</b>"',
        "shape=doublecircle",
        "shape=box, peripheries=3",
        "shape=point",
        'shape=circle, fixedsize=shape, width=0.3, label="sticks out"',
    ],
)
def test_nodes_keep_the_size_that_dot_gives_them(attributes):
    dot = f"digraph {{ a [{attributes}]; a -> b }}"
    expected = sizes_of(json.loads(pygraphviz.AGraph(string=dot).draw(format="json", prog="dot")))["a"]
    A = laid_out(dot)
    drawing = graphviz.layout(A)
    assert np.array(drawing.sizes["a"]) / 72 == pytest.approx(expected, abs=0.005)
    assert sizes_of(drawn(A))["a"] == pytest.approx(expected, abs=0.005)


@pytest.mark.parametrize(
    ("shape", "norm"), [("box", math.inf), ("ellipse", 2), ("doublecircle", 2), ("point", 2), ("diamond", 1)]
)
def test_edges_end_on_the_outline(shape, norm):
    A = pygraphviz.AGraph(string=f"digraph {{ hub [shape={shape}]; {{a b c d e}} -> hub -> {{f g h i j}} }}")
    drawing = graphviz.layout(A)
    for edge in A.edges():
        end = tips_of(edge)["e"] if edge[1] == "hub" else line_of(edge)[0]
        offset = (end - drawing.pos["hub"]) / drawing.sizes["hub"] * 2
        assert np.linalg.norm(offset, norm) == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize(
    ("attributes", "lengths"),
    [
        ("", {"e": 10}),
        ("dir=back", {"s": 10}),
        ("dir=none", {}),
        ("arrowhead=none", {}),
        ("dir=both, arrowtail=dot", {"s": 8, "e": 10}),
        ("arrowsize=4", {"e": 40}),
        ("arrowhead=crowodot", {"e": 18}),
    ],
)
def test_the_line_leaves_room_for_its_arrowheads(attributes, lengths):
    A = laid_out(f"digraph {{ a -> b [{attributes}] }}")
    (edge,) = A.edges()
    ends = {"s": line_of(edge)[0], "e": line_of(edge)[-1]}
    assert {end: math.dist(tip, ends[end]) for end, tip in tips_of(edge).items()} == pytest.approx(
        lengths, abs=0.5
    )


def test_an_undirected_edge_has_no_arrowhead():
    A = laid_out("graph { a -- b }")
    assert not tips_of(A.edges()[0])


def test_edge_labels_are_clear_of_everything():
    picture = drawn(laid_out(MACHINE))
    obstacles, labels = [], []
    for node in picture["objects"]:
        half = 36 * np.array([node["width"], node["height"]], dtype=float)
        obstacles.append((point(node["pos"]) - half, point(node["pos"]) + half))
    for edge in picture["edges"]:
        line = next(op["points"] for op in edge["_draw_"] if op["op"] == "b")
        obstacles += [(np.minimum(p, q) - 0.5, np.maximum(p, q) + 0.5) for p, q in pairwise(line)]
        corners = []
        for op in edge["_ldraw_"]:
            corners += op.get("points", [])
            if op["op"] == "T":
                x, y = op["pt"]
                left = x - op["width"] / 2 * (op["align"] == "c")
                corners += [(left, y), (left + op["width"], y + 10)]
        labels.append((np.min(corners, axis=0), np.max(corners, axis=0)))
    assert len(labels) == 8
    assert not any(overlap(*pair) for pair in combinations(labels, 2))
    assert not any(overlap(label, obstacle) for label in labels for obstacle in obstacles)


def test_end_labels_lie_at_their_ends():
    A = laid_out("graph { nodesep=2; a -- b [taillabel=1, headlabel=n] }")
    (edge,) = A.edges()
    assert math.dist(point(edge.attr["tail_lp"]), line_of(edge)[0]) < 25
    assert math.dist(point(edge.attr["head_lp"]), line_of(edge)[-1]) < 25


@pytest.mark.parametrize(
    ("rankdir", "step"), [("TB", (0, -1)), ("LR", (1, 0)), ("BT", (0, 1)), ("RL", (-1, 0))]
)
def test_rankdir_turns_the_arrows(rankdir, step):
    drawing = graphviz.layout(pygraphviz.AGraph(string=f"digraph {{ rankdir={rankdir}; c; b; a -> b -> c }}"))
    assert tuple(np.sign(drawing.pos["c"] - drawing.pos["a"])) == step


@pytest.mark.parametrize(("options", "gap"), [({}, 108), ({"spacing": 50}, 50)])
def test_nodesep_sets_the_spacing_unless_an_argument_does(options, gap):
    A = laid_out("graph { nodesep=1.5; node [shape=box]; a -- b }", **options)
    (edge,) = A.edges()
    assert math.dist(line_of(edge)[0], line_of(edge)[-1]) == pytest.approx(gap, abs=0.02)


@pytest.mark.parametrize(
    "old", ["layout=circo", "splines=none", "splines=ortho", "concentrate=true", "overlap=false"]
)
@pytest.mark.filterwarnings("ignore:the orthogonal layout ignores")
def test_an_old_layout_does_not_disturb(old):
    A = pygraphviz.AGraph(string=MACHINE)
    A.draw(format="xdot", prog="dot")
    name, value = old.split("=")
    A.graph_attr[name] = value
    graphviz.layout(A)
    assert_drawn_as_it_is(A, drawn(A))
    assert "_draw_" not in A.to_string()


@pytest.mark.parametrize(
    ("graph_attributes", "options", "error", "message"),
    [
        ("", {"max_bends": 0}, bl.TooManyBends, "at least 1 bend"),
        ("", {"spacing": -1}, ValueError, "spacing"),
        ("", {"node_size": 3}, TypeError, "node_size"),
        ("nodesep=wide", {}, ValueError, "nodesep"),
        ("", {"flow": "down"}, TypeError, "flow must be True, False or None"),
        ("", {"sketch": {"a": (0, 0)}}, TypeError, "sketch must be True or False"),
        ("", {"ignore": ["ranks"]}, ValueError, "ignore may hold .* not 'ranks'"),
        ('b [pos="3,nan"]', {"sketch": True}, ValueError, "pos of node 'b'"),
    ],
)
def test_a_failure_leaves_the_graph_as_it_was(graph_attributes, options, error, message):
    A = pygraphviz.AGraph(
        string=f'digraph {{ {graph_attributes} a [pos="1,2"]; a -> b -> c -> a [label=x] }}'
    )
    before = A.to_string()
    with pytest.raises(error, match=message):
        graphviz.layout(A, **options)
    assert A.to_string() == before


def test_only_a_whole_agraph_is_accepted():
    with pytest.raises(TypeError, match="AGraph, not str"):
        graphviz.layout("graph { a }")
    A = pygraphviz.AGraph(string="graph { subgraph s { a } }")
    with pytest.raises(ValueError, match="subgraph"):
        graphviz.layout(A.get_subgraph("s"))


@pytest.mark.parametrize(
    "dot",
    [
        "graph {}",
        'graph { "" -- "%1" -- a }',
        'graph { a [shape=plain, label=""]; a -- {b c d e f g} }',
        'graph { label="\\ntitle"; a [label="\\lx"]; a -- b [label="\\nz"] }',
        'graph { subgraph cluster { label="\\ntitle"; a } }',
        'graph { a [shape=record, label="x|\\ny"] }',
    ],
)
def test_odd_graphs_are_drawn(dot):
    assert b"</svg>" in graphviz.render(pygraphviz.AGraph(string=dot), format="svg")


@pytest.mark.parametrize("shape", ["circle", "diamond", "triangle"])
def test_the_edges_of_a_hub_do_not_cross_on_their_way_to_its_outline(shape):
    spokes = " ".join(f"hub -- {leaf}" for leaf in range(40))
    A = pygraphviz.AGraph(string=f"graph {{ hub [shape={shape}] {spokes} }}")
    graphviz.layout(A)
    first_segments = [np.sort(np.array(line_of(edge))[[0, 3]], axis=0) for edge in A.edges()]
    for (low, high), (other_low, other_high) in combinations(first_segments, 2):
        assert (low > other_high).any() or (other_low > high).any()
