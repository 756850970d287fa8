"""`draw` with no drawing, and `text_sizes`."""

import string
from itertools import combinations

import matplotlib.pyplot as plt
import networkx as nx
import numpy as np
import pytest
from first_graphs import FIRST_GRAPHS
from matplotlib.collections import LineCollection, PathCollection, PolyCollection
from matplotlib.colors import to_rgba
from matplotlib.patches import FancyArrowPatch, Rectangle
from matplotlib.path import Path

import bendmin_layout as bl

FAMILIES = FIRST_GRAPHS["families"]


@pytest.fixture(autouse=True)
def _no_figures():
    plt.close("all")
    yield
    plt.close("all")


def picture(*arguments, **keywords):
    bl.draw(*arguments, **keywords)
    plt.gcf().canvas.draw()
    return plt.gca()


def of_kind(ax, kind):
    return [artist for artist in ax.get_children() if type(artist) is kind]


def assert_readable(ax, count, least_font=8):
    boxes = [path.get_extents(ax.transData) for path in of_kind(ax, PolyCollection)[0].get_paths()]
    extents = [text.get_window_extent() for text in ax.texts]
    assert len(extents) == count
    assert min(text.get_size() for text in ax.texts) >= least_font
    for box, name in zip(boxes, extents, strict=False):
        assert box.count_contains(name.corners()) == 4
    assert not any(one.overlaps(other) for one, other in combinations([*boxes, *extents[len(boxes) :]], 2))
    assert all(ax.bbox.count_contains(extent.corners()) == 4 for extent in extents)
    assert_clear_of_edges(ax)


def assert_clear_of_edges(ax):
    lines = [line for each in of_kind(ax, LineCollection) for line in each.get_segments()]
    lines += [
        part
        for each in of_kind(ax, FancyArrowPatch)
        for part in each.get_path().to_polygons(closed_only=False)
    ]
    for text in ax.texts:
        extent = text.get_window_extent().transformed(ax.transData.inverted())
        assert not any(Path(line).intersects_bbox(extent, filled=False) for line in lines)


@pytest.mark.parametrize("name", FIRST_GRAPHS)
def test_every_text_can_be_read(name):
    graph = FIRST_GRAPHS[name]
    labels = nx.get_edge_attributes(graph, "label")
    assert_readable(picture(graph, with_labels=True, edge_labels=labels), len(graph) + len(labels))


def test_the_callers_figure_keeps_its_size_and_the_names_follow_it():
    figure = plt.figure(figsize=(3, 2))
    ax = picture(FAMILIES, with_labels=True)
    assert tuple(figure.get_size_inches()) == (3, 2)
    assert_readable(ax, 15, least_font=3)
    assert len({text.get_size() for text in ax.texts}) == 1
    figure.set_size_inches(12, 8)
    figure.canvas.draw()
    assert_readable(ax, 15, least_font=12)


def test_a_given_font_is_measured_and_kept():
    labels = {node: f"$\\sum_i x_i$\n{node}" for node in FAMILIES}
    ax = picture(FAMILIES, labels=labels, font_size=20, font_weight="bold", font_family="monospace")
    assert_readable(ax, 15, least_font=20)


def test_names_contrast_with_their_boxes_unless_their_colour_is_given():
    graph, colours = nx.path_graph(3), ["navy", "yellow", (0, 0, 0, 0.1)]
    ax = picture(graph, with_labels=True, node_color=colours)
    assert [to_rgba(text.get_color()) for text in ax.texts] == [to_rgba(each) for each in "wkk"]
    assert tuple(of_kind(ax, PolyCollection)[0].get_facecolor()[0]) == to_rgba("navy")
    ax.clear()
    picture(graph, with_labels=True, node_color=colours, font_color="red")
    assert {text.get_color() for text in ax.texts} == {"red"}


@pytest.mark.parametrize("keywords", [{"node_size": 500}, {"node_shape": "^"}])
def test_markers_that_are_asked_for_stay_markers(keywords):
    graph = nx.cubical_graph()
    ax = picture(graph, with_labels=True, **keywords)
    assert not of_kind(ax, PolyCollection)
    offsets = of_kind(ax, PathCollection)[0].get_offsets()
    np.testing.assert_equal(np.array(offsets), list(bl.orthogonal_drawing(graph).pos.values()))


def test_a_second_layer_lies_on_the_first_until_the_axes_are_cleared():
    edge = "Medici", "Salviati"
    picture(FAMILIES, with_labels=True)
    ax = picture(FAMILIES, nodelist=[], edgelist=[edge], edge_color="red")
    first, second = (each.get_segments() for each in of_kind(ax, LineCollection))
    np.testing.assert_equal(second[0], first[list(FAMILIES.edges).index(edge)])
    ax.clear()
    picture(FAMILIES)
    assert ax.dataLim.width < 20


def test_edge_labels_have_room_beside_markers_too_however_they_name_their_edge():
    graph = nx.MultiDiGraph([(0, 1), (0, 1), (1, 2)])
    ax = picture(graph, edge_labels={(0, 1, 1): "a long label", (2, 1): "backwards"})
    assert [text.get_text() for text in ax.texts] == ["a long label", "backwards"]
    assert_clear_of_edges(ax)


def test_keywords_of_the_layout_are_passed_on():
    graph = nx.DiGraph(["ab", "bc"])
    nx.set_node_attributes(graph, {"b": "$the core$"}, "zone")
    ax = picture(graph, with_labels=True, direction="up", clusters="zone", time_limit=None, seed=1)
    heights = {text.get_text(): text.get_position()[1] for text in ax.texts}
    assert heights["a"] < heights["b"] < heights["$the core$"] < heights["c"]
    assert_readable(ax, 4)
    assert sum(isinstance(patch, Rectangle) for patch in ax.patches) == 1


@pytest.mark.parametrize("name", ["clusters", "weight", "nets", "stretch"])
def test_the_layout_checks_what_it_is_passed(name):
    with pytest.raises(ValueError, match=f"{name} names the attribute 'nowhere'"):
        bl.draw(FAMILIES, with_labels=True, **{name: "nowhere"})
    with pytest.raises(TypeError, match=f"cannot apply {name} to a finished drawing"):
        bl.draw(FAMILIES, bl.orthogonal_drawing(FAMILIES), **{name: "nowhere"})
    assert not plt.get_fignums()


@pytest.mark.parametrize("font_size", [9, 12])
def test_text_sizes_make_a_readable_drawing(font_size):
    sizes = bl.text_sizes(FAMILIES, font_size=font_size)
    drawing = bl.orthogonal_drawing(FAMILIES, node_size=sizes, spacing=20)
    assert_readable(picture(FAMILIES, drawing, with_labels=True), 15, least_font=7)


def test_text_sizes_hold_what_matplotlib_draws():
    texts = [20 * letter for letter in string.printable[:95] if letter != "$"]
    texts += ["Ærøskøbing", "Щёлково", "two\nlines", "Ελλάδα"]
    figure = plt.figure(dpi=720)
    for text, size in bl.text_sizes(texts, font_size=10).items():
        drawn = figure.text(0, 0, text, size=10).get_window_extent().size / 10
        assert (drawn < size).all()
        assert size[0] < 1.4 * drawn[0] + 10


def test_text_sizes_follow_labels_and_degrees():
    sizes = bl.text_sizes(nx.star_graph(30), {1: "a long text", 2: "two\nlines"})
    assert sizes[3] == sizes[4]
    assert sizes[1][0] > sizes[3][0]
    assert sizes[0][1] > sizes[2][1] > sizes[1][1] == sizes[3][1]
    with pytest.raises(TypeError, match="labels must be a mapping"):
        bl.text_sizes([1], ["a"])
    with pytest.raises(TypeError, match="font_size must be a number"):
        bl.text_sizes([1], font_size="large")
    with pytest.raises(ValueError, match="font_size must be positive"):
        bl.text_sizes([1], font_size=float("nan"))
