"""`draw`, through the real Matplotlib."""

import matplotlib.pyplot as plt
import networkx as nx
import numpy as np
import pytest
from matplotlib.collections import LineCollection, PathCollection, PolyCollection
from matplotlib.colors import to_rgba
from wires import FORK, MERGE, schematic

import bendmin_layout as bl

pytestmark = pytest.mark.filterwarnings("error::UserWarning", "error::RuntimeWarning")


@pytest.fixture
def ax():
    figure, axes = plt.subplots()
    yield axes
    figure.canvas.draw()
    plt.close(figure)


def only(ax, kind):
    (found,) = (artist for artist in ax.collections if type(artist) is kind)
    return found


def test_edges_follow_their_routes_in_their_own_styles(ax):
    graph = nx.MultiGraph([(0, 1), (0, 1), (1, 2), (2, 2)])
    drawing = bl.orthogonal_drawing(graph)
    bl.draw(graph, drawing, ax, edge_color=["red", "green", "blue", "black"], width=[1, 2, 3, 4])
    lines = only(ax, LineCollection)
    np.testing.assert_equal(lines.get_segments(), list(drawing.routes.values()))
    assert tuple(lines.get_color()[2]) == to_rgba("blue")
    assert list(lines.get_linewidth()) == [1, 2, 3, 4]


def test_arrows_end_at_the_rim_of_their_node(ax):
    graph = nx.DiGraph([(0, 1), (1, 2), (2, 0), (2, 2)])
    drawing = bl.orthogonal_drawing(graph)
    bl.draw(graph, drawing, ax, node_size=400, arrowstyle="-")
    ax.figure.canvas.draw()
    for arrow, route in zip(ax.patches, drawing.routes.values(), strict=True):
        drawn = arrow.get_path().vertices
        assert drawn[1:-1] == pytest.approx(route[1:-1])
        tip, centre = ax.transData.transform([drawn[-1], route[-1]])
        assert np.linalg.norm(tip - centre) == pytest.approx(10 * ax.figure.dpi / 72)


def test_boxes_have_their_size_and_colour(ax):
    graph = nx.path_graph(3)
    drawing = bl.orthogonal_drawing(graph, node_size={0: 0, 1: (4, 2), 2: 1})
    bl.draw(graph, drawing, ax, node_color=[0, 0.5, 1], cmap="viridis")
    boxes = only(ax, PolyCollection)
    assert [tuple(path.get_extents().size) for path in boxes.get_paths()] == [(4, 2), (1, 1)]
    assert boxes.get_facecolor() == pytest.approx(plt.get_cmap("viridis")([0.5, 1.0]))


def test_labels_and_subsets(ax):
    graph = nx.cubical_graph()
    drawing = bl.orthogonal_drawing(graph)
    options = {"labels": {0: "zero"}, "edge_labels": {(1, 0): "edge"}, "font_size": 7}
    bl.draw(graph, drawing, ax, nodelist=[0, 1], edgelist=[(1, 0)], **options)
    assert [(text.get_text(), text.get_size()) for text in ax.texts] == [("zero", 7), ("edge", 7)]
    np.testing.assert_equal(only(ax, LineCollection).get_segments(), [drawing.routes[0, 1][::-1]])


def test_parallel_edges_can_be_listed_without_keys(ax):
    graph = nx.MultiDiGraph([(0, 1), (1, 0), (0, 1)])
    drawing = bl.orthogonal_drawing(graph)
    bl.draw(graph, drawing, ax, edgelist=graph.edges(), arrows=False)
    np.testing.assert_equal(only(ax, LineCollection).get_segments(), list(drawing.routes.values()))


@pytest.mark.parametrize(
    "graph",
    [nx.Graph(), nx.empty_graph(1), nx.empty_graph(4, nx.DiGraph), nx.check_planarity(nx.wheel_graph(7))[1]],
)
def test_the_drawing_is_optional(ax, graph):
    bl.draw(graph, ax=ax, with_labels=True)
    assert len(ax.texts) == len(graph)


def test_mistakes_are_named(ax):
    graph = nx.path_graph(3)
    with pytest.raises(TypeError, match="node_colour"):
        bl.draw(graph, ax=ax, node_colour="red")
    with pytest.raises(TypeError, match="pos: pass drawing="):
        bl.draw(graph, ax=ax, pos={})
    with pytest.raises(ValueError, match="marker's area"):
        bl.draw(graph, ax=ax, node_size=(3, 2))
    with pytest.raises(TypeError, match="drawing must be a Drawing"):
        bl.draw(graph, bl.orthogonal_layout(graph), ax)
    with pytest.raises(ValueError, match=r"no route for edge \(0, 2\)"):
        bl.draw(nx.cycle_graph(3), bl.orthogonal_drawing(graph), ax)


def test_networkx_draws_the_layout(ax):
    graph = nx.grid_2d_graph(3, 3)
    nx.draw(graph, bl.orthogonal_layout(graph), ax)
    assert all((start == end).any() for start, end in only(ax, LineCollection).get_segments())


@pytest.mark.parametrize(
    "keywords",
    [
        {"arrowstyle": "fancy"},
        {"node_shape": list("so^")},
        {"node_size": {0: 100, 1: 200, 2: 300}.values(), "width": None},
        {"font_color": dict.fromkeys(range(3), "red"), "edge_labels": {(0, 1): "a"}},
    ],
)
def test_rarer_keywords_of_networkx(ax, keywords):
    bl.draw(nx.cycle_graph(3, nx.DiGraph), ax=ax, **keywords)
    assert len(only(ax, PathCollection).get_offsets()) == 3
    assert len(ax.patches) >= 3


def test_axes_may_be_shared():
    figure, axes = plt.subplots(1, 2, sharex=True, sharey=True)
    bl.draw(nx.cubical_graph(), ax=axes[0])
    figure.canvas.draw()
    assert axes[0].get_aspect() == 1
    plt.close(figure)


def test_arrows_leave_room_for_nodes_of_a_later_layer(ax):
    graph = nx.DiGraph([(0, 1)])
    drawing = bl.orthogonal_drawing(graph)
    bl.draw(graph, drawing, ax, nodelist=[], arrowstyle="-")
    assert ax.patches[0].get_path().vertices[-1, 0] < drawing.pos[1][0]


def dots(ax):
    return [artist for artist in ax.collections if artist.get_gid() == "junctions"]


@pytest.mark.parametrize("arrows", [True, False])
def test_a_fork_has_a_dot_in_the_colour_of_its_wire_and_a_crossing_none(ax, arrows):
    graph, drawing = schematic()
    bl.draw(
        graph, drawing, ax, arrows=arrows, edge_color=["red" if u == "in" else "blue" for u, _ in graph.edges]
    )
    (drawn,) = dots(ax)
    np.testing.assert_equal(np.array(drawn.get_offsets()), [FORK, MERGE])
    np.testing.assert_equal(drawn.get_facecolor(), [to_rgba("red"), to_rgba("blue")])


def test_a_part_that_does_not_fork_has_no_dot(ax):
    bl.draw(*schematic(), ax, edgelist=[("in", "b"), ("c", "d")])
    assert not dots(ax)


def test_edges_that_end_together_have_one_head_and_a_bar_its_size(ax):
    graph, drawing = schematic()
    bl.draw(graph, drawing, ax)
    headless = [
        edge
        for edge, arrow in zip(graph.edges, ax.patches, strict=True)
        if arrow.get_arrowstyle().arrow == "-"
    ]
    assert headless == [("b", "d")]
    bar = only(ax, PolyCollection).get_paths()[list(graph).index("bus")]
    assert bar.get_extents().size == pytest.approx((14, 0.2))


def test_a_bar_without_height_is_a_thick_line_with_no_marker(ax):
    graph = nx.path_graph(2)
    bl.draw(graph, bl.orthogonal_drawing(graph, node_size={0: (5, 0), 1: 0}), ax)
    assert list(only(ax, PathCollection).get_sizes()) == [0, 300]
    assert only(ax, PolyCollection).get_linewidth()[0] > 2
