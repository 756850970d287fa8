"""Labels and clusters, in Matplotlib's picture and in the notebook's."""

import pickle
from xml.etree import ElementTree

import matplotlib.pyplot as plt
import networkx as nx
import numpy as np
import pytest
from matplotlib.colors import to_rgba
from matplotlib.patches import Rectangle

import bendmin_layout as bl

AWKWARD = r'<b>"$\frac$" & $5'


@pytest.fixture(autouse=True)
def _close_figures():
    yield
    plt.close("all")


@pytest.fixture(scope="module")
def machine():
    graph = nx.MultiDiGraph()
    graph.add_edge("idle", "busy", label=AWKWARD, taillabel="1", headlabel="n")
    graph.add_edge("idle", "busy", label="two\nlines")
    graph.add_edge("busy", "done")
    graph.nodes["done"]["xlabel"] = "final"
    return graph, bl.orthogonal_drawing(
        graph,
        node_size=(2, 1),
        label_size={("idle", "busy"): (3, 1)},
        end_label_size={("idle", "busy", 0): (0.6, 0.6)},
        node_label_size={"done": (2, 0.6), "idle": (2, 0.6)},
        clusters={"$a^$": bl.Cluster({"busy", "done"}, (3, 1)), "inner": {"done"}},
        time_limit=0,
    )


def picture(graph, drawing, figsize=None, **keywords):
    ax = plt.figure(figsize=figsize).subplots()
    bl.draw(graph, drawing, ax, **keywords)
    ax.figure.canvas.draw()
    return ax


def places(ax):
    return {text.get_text(): tuple(text.get_position()) for text in ax.texts}


def frames(ax):
    return [patch for patch in ax.patches if isinstance(patch, Rectangle)]


def covered(ax, text):
    return text.get_window_extent().transformed(ax.transData.inverted())


def test_each_text_stands_in_its_room(machine):
    graph, drawing = machine
    ax = picture(graph, drawing, with_labels=True)
    expected = {
        AWKWARD: drawing.labels["idle", "busy", 0],
        "two\nlines": drawing.labels["idle", "busy", 1],
        **dict(zip("1n", drawing.end_labels["idle", "busy", 0], strict=True)),
        "final": drawing.node_labels["done"],
        "idle": drawing.node_labels["idle"],
        "busy": drawing.pos["busy"],
        "done": drawing.pos["done"],
        "$a^$": drawing.titles["$a^$"],
    }
    assert sorted(text.get_text() for text in ax.texts) == sorted([*expected, "inner"])
    assert {text: places(ax)[text] for text in expected} == {t: tuple(at) for t, at in expected.items()}


@pytest.mark.parametrize("inches", [3, 12])
def test_a_text_shrinks_to_its_room_unless_the_size_is_given(machine, inches):
    ax = picture(*machine, figsize=(inches, inches))
    (text,) = (text for text in ax.texts if text.get_text() == AWKWARD)
    assert 1 < covered(ax, text).width <= 3
    assert {text.get_size() for text in picture(*machine, font_size=30).texts} == {30}


def test_keywords_choose_the_texts(machine):
    graph, drawing = machine
    ax = picture(
        graph,
        drawing,
        edge_labels={("busy", "idle", 1): "back", ("busy", "done"): "no room"},
        labels={"idle": "IDLE"},
        cluster_labels={"$a^$": "Work"},
    )
    assert places(ax).keys() == {"back", "no room", "IDLE", "Work", "1", "n", "final"}
    assert places(ax)["back"] == tuple(drawing.labels["idle", "busy", 1])
    assert places(ax)["IDLE"] == tuple(drawing.node_labels["idle"])
    assert "idle" not in places(picture(graph, drawing, with_labels=False))


def test_a_part_shows_only_its_own_labels_and_clusters(machine):
    graph, drawing = machine
    ax = picture(graph.subgraph(["busy"]), drawing)
    assert (list(places(ax)), len(frames(ax))) == (["$a^$"], 1)


def test_clusters_are_boxes_in_view(machine):
    graph, drawing = machine
    ax = picture(graph, drawing, cluster_color={"inner": "red"})
    for box, frame in zip(frames(ax), drawing.clusters.values(), strict=True):
        assert box.get_bbox().extents == pytest.approx(frame)
        assert ax.viewLim.count_contains(np.reshape(frame, (2, 2))) == 2
    assert frames(ax)[1].get_edgecolor() == to_rgba("red")
    assert places(pickle.loads(pickle.dumps(ax))) == places(ax)


def test_a_title_without_room_stands_on_the_border_clear_of_edges():
    club = nx.karate_club_graph()
    drawing = bl.orthogonal_drawing(club, clusters="club", time_limit=0)
    ax = picture(club, drawing)
    assert places(ax).keys() == {"Mr. Hi", "Officer"}
    for text in ax.texts:
        assert text.get_position()[1] in drawing.clusters[text.get_text()][1::2]
        box = covered(ax, text)
        for route in drawing.routes.values():
            low, high = np.minimum(route[:-1], route[1:]), np.maximum(route[:-1], route[1:])
            assert not ((low <= box.max) & (high >= box.min)).all(axis=1).any()


@pytest.mark.parametrize("name", ["ports", "fixed", "label_size", "edge_spacing", "exhaustive"])
def test_an_argument_of_the_layout_is_sent_there(name):
    with pytest.raises(TypeError, match=rf"pass drawing=orthogonal_drawing\(G, {name}=\.\.\.\)"):
        bl.draw(nx.path_graph(2), **{name: 1})


def test_an_edge_without_a_text_shows_its_ends_only_if_none_has_one():
    graph = nx.DiGraph(["ab", "bc"])
    assert "a, b" in bl.orthogonal_drawing(graph, label_size=1)._repr_svg_()
    nx.set_edge_attributes(graph, {("a", "b"): float("nan"), ("b", "c"): "go"}, "label")
    picture = bl.orthogonal_drawing(graph, label_size=1)._repr_svg_()
    assert ">go<" in picture
    assert "a, b<" not in picture
    assert "nan" not in picture


def test_mistakes_about_clusters_are_named(machine):
    with pytest.raises(ValueError, match="cluster_labels names 'outer'"):
        bl.draw(*machine, cluster_labels={"outer": "x"})
    with pytest.raises(TypeError, match="cluster_labels must be a mapping"):
        bl.draw(*machine, cluster_labels=["x"])
    with pytest.raises(ValueError, match=r"cluster_color .* 'rad'"):
        bl.draw(*machine, cluster_color="rad")


def test_the_notebook_shows_the_same(machine):
    _, drawing = machine
    svg = ElementTree.fromstring(drawing._repr_svg_())
    at = {text.text: (float(text.get("x")), float(text.get("y"))) for text in svg.iterfind(".//{*}text")}
    assert at.keys() == {AWKWARD, "two", "lines", "1", "n", "final", "idle", "busy", "done", "$a^$", "inner"}
    outer, inner = (
        [float(rect.get(name)) for name in ("x", "y", "width", "height")]
        for rect in svg.findall("{*}rect[@x]")
    )
    x0, _, x1, y1 = drawing.clusters["$a^$"]
    scale = outer[2] / (x1 - x0)
    for text, (x, y) in (AWKWARD, drawing.labels["idle", "busy", 0]), ("$a^$", drawing.titles["$a^$"]):
        assert at[text] == pytest.approx((outer[0] + scale * (x - x0), outer[1] + scale * (y1 - y)), abs=6)
    assert inner[0] < at["done"][0] < inner[0] + inner[2]
    assert (np.add(outer[:2], outer[2:]) < np.array(svg.get("viewBox").split()[2:], dtype=float)).all()
