"""The graph-tool adapter, judged by the SVG that graph-tool draws."""

import io
import re
import subprocess
import sys
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from first_graphs import FIRST_GRAPHS

import bendmin_layout as bl

REASON = "graph-tool is not installed; it comes from apt or conda, not from pip"
gt = pytest.importorskip("graph_tool", reason=REASON)
graph_draw = pytest.importorskip("graph_tool.draw", reason=REASON).graph_draw

from matplotlib.pyplot import imread  # noqa: E402
from scipy import ndimage  # noqa: E402

from bendmin_layout.adapters import graph_tool  # noqa: E402

GRAPHS = {
    "cube": list(nx.cubical_graph().edges),
    "loops and parallel edges": [(0, 1), (1, 0), (0, 1), (1, 2), (2, 2), (3, 3), (3, 3)],
    "hub": [*nx.wheel_graph(9).edges, (0, 0), (3, 0)],
    "crossings": list(nx.complete_graph(6).edges),
}
VIEWS = {
    "directed": lambda g: g,
    "undirected": lambda g: gt.GraphView(g, directed=False),
    "reversed": lambda g: gt.GraphView(g, reversed=True),
    "filtered": lambda g: gt.GraphView(g, vfilt=lambda v: int(v) != 2, efilt=lambda e: g.edge_index[e] != 0),
}


def graph_of(edges):
    g = gt.Graph()
    g.add_edge_list(edges)
    return g


def drawn_edges(g, pos, control_points):
    """The points of each red line, in the coordinates of `pos`."""
    low = pos.get_2d_array([0, 1]).min(axis=1) - 20
    svg = io.BytesIO()
    graph_draw(
        g,
        pos,
        edge_control_points=control_points,
        edge_color=[1, 0, 0, 1],
        edge_end_marker="none",
        vertex_size=12,
        fit_view=(*low, 100, 100),
        output_size=(2000, 2000),
        output=svg,
        fmt="svg",
    )
    lines = []
    for path in ElementTree.fromstring(svg.getvalue()).iter("{http://www.w3.org/2000/svg}path"):
        if re.search(r"stroke\W+rgb\(100%, ?0%, ?0%\)", str(path.attrib)):
            lines.append(np.array(re.findall(r"-?[\d.]+", path.get("d")), dtype=float).reshape(-1, 2))
    return lines


@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.parametrize("name", GRAPHS)
def test_drawn_edges_are_horizontal_and_vertical_and_join_their_ends(name, view):
    g = VIEWS[view](graph_of(GRAPHS[name]))
    pos, control_points = graph_tool.orthogonal_drawing(g, time_limit=0)
    lines = drawn_edges(g, pos, control_points)
    assert len(lines) == g.num_edges()
    for line, edge in zip(lines, g.edges(), strict=True):
        assert all(min(abs(q - p)) < 0.002 for p, q in pairwise(line))
        assert np.ptp(line, axis=0).max() > 0.1
        ends = np.array([pos[edge.source()], pos[edge.target()]])
        assert line[[0, -1]] == pytest.approx(ends, abs=0.002)


def test_the_drawn_routes_are_those_of_the_core():
    g = gt.GraphView(graph_of(GRAPHS["cube"]), directed=False)
    reports = []
    pos, control_points = graph_tool.orthogonal_drawing(
        g, spacing=3, progress=lambda *report: reports.append(report)
    )
    assert reports[-1] == (4, 4)
    bent = [line[::3] for line in drawn_edges(g, pos, control_points) if len(line) > 4]
    assert sum(len(line) - 2 for line in bent) == 4
    for line in bent:
        assert line / 3 == pytest.approx(np.round(line / 3), abs=0.002)


def test_layout_fills_a_given_map_and_leaves_hidden_vertices_alone():
    g = graph_of([(0, 1), (1, 2), (2, 3)])
    pos = g.new_vertex_property("vector<double>", val=[7, 7])
    assert graph_tool.orthogonal_layout(gt.GraphView(g, vfilt=lambda v: int(v) > 0), pos=pos) is pos
    assert list(pos[0]) == [7, 7]
    assert [np.abs(pos[v].a - pos[v + 1].a).sum() for v in (1, 2)] == [1, 1]


def test_node_size_in_each_form():
    g = graph_of([(0, 1)])
    g.vp["size"] = g.new_vertex_property("int", vals=[2, 4])
    pairs = g.new_vertex_property("vector<double>", val=[3, 3])
    for node_size in (3, "size", g.vp["size"], pairs, {g.vertex(0): 2, 1: (4, 4)}):
        pos = graph_tool.orthogonal_layout(g, node_size=node_size)
        assert np.abs(pos[0].a - pos[1].a).sum() == pytest.approx(4)


def at(pos):
    return pos.get_2d_array([0, 1]).T


@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.parametrize("name", GRAPHS)
def test_all_constraints_at_once_are_drawn_orthogonally(name, view):
    g = VIEWS[view](graph_of(GRAPHS[name]))
    pos, control_points = graph_tool.orthogonal_drawing(
        g,
        time_limit=0,
        edge_spacing=0.5,
        direction="right",
        ports=g.new_edge_property("vector<string>", val=["es", ""]),
        groups=g.new_vertex_property("int", vals=g.get_vertices() % 2),
        sketch=graph_tool.orthogonal_layout(g, time_limit=0),
    )
    lines = drawn_edges(g, pos, control_points)
    assert len(lines) == g.num_edges()
    assert all(min(abs(q - p)) < 0.002 for line in lines for p, q in pairwise(line))


@pytest.mark.parametrize(("way", "step"), {"down": (0, 1), "up": (0, -1), "left": (-1, 0)}.items())
def test_a_direction_is_that_of_the_picture(way, step):
    g = graph_of([(0, 1), (1, 2)])
    assert (np.diff(at(graph_tool.orthogonal_layout(g, direction=way)), axis=0) == step).all()
    backwards = gt.GraphView(g, reversed=True)
    assert (np.diff(at(graph_tool.orthogonal_layout(backwards, direction=way))[::-1], axis=0) == step).all()


def test_a_direction_may_name_vertices_and_edges():
    g = graph_of([(3, 0), (0, 1), (1, 2), (0, 3)])
    direction = bl.Direction(
        "down", levels=[[g.vertex(3), 2]], exempt=[g.edge(3, 0)], lengths={g.edge(0, 1): 2}
    )
    x, y = at(graph_tool.orthogonal_layout(g, direction=direction, time_limit=1)).T
    assert y[0] + 2 <= y[1] < y[2] == y[3]
    assert x[3] < x[2]


def test_a_sketch_keeps_its_axes_and_may_be_overwritten():
    g = graph_of([(0, 1), (1, 2), (2, 3), (3, 0), (3, 4)])
    pos = g.new_vertex_property("vector<double>")
    for vertex, place in enumerate([(50, 90), (10, 80), (12, 30), (55, 20)]):
        pos[vertex] = place
    x, y = at(graph_tool.orthogonal_layout(g, pos=pos, sketch=pos, time_limit=1)).T
    assert x[1] == x[2] < x[0] == x[3]
    assert y[2] == y[3] < y[0] == y[1]


def test_a_group_has_a_rectangle_to_itself():
    g = graph_of(list(nx.cycle_graph(9).edges))
    g.vp["team"] = g.new_vertex_property("string", vals=["a", "b", ""] * 3)
    points = at(graph_tool.orthogonal_layout(g, groups="team", time_limit=0))
    for first in (0, 1):
        low, high = points[first::3].min(axis=0), points[first::3].max(axis=0)
        assert np.flatnonzero(((low <= points) & (points <= high)).all(axis=1)).tolist() == [
            *range(first, 9, 3)
        ]


@pytest.mark.parametrize("view", ["directed", "undirected"])
def test_ports_are_those_of_the_picture(view):
    g = VIEWS[view](graph_of([(1, 0)]))
    ports = {next(g.edges()): (bl.Port("e", offset=(2, 1)), "n")}
    pos, control_points = graph_tool.orthogonal_drawing(g, node_size=4, ports=ports)
    (line,) = drawn_edges(g, pos, control_points)
    steps = np.diff(line[::3], axis=0).round(2)
    assert np.sign(steps).tolist() == [[0, 1], [1, 0], [0, 1]]
    assert steps[0, 1] == 1


def test_a_heavy_edge_stays_straight():
    g = graph_of([(0, 1), (1, 2), (2, 0)])
    for edge in g.edges():
        weight = g.new_edge_property("double", val=50)
        weight[edge] = 1
        _, control_points = graph_tool.orthogonal_drawing(g, weight=weight)
        assert [each for each in g.edges() if len(control_points[each])] == [edge]


@pytest.mark.parametrize("view", ["directed", "undirected", "reversed"])
def test_the_edges_of_a_net_share_their_ink(view):
    g = VIEWS[view](graph_of([(0, 1), (0, 2), (0, 3), (4, 5), (6, 7)]))
    g.ep["net"] = g.new_edge_property("int")
    g.ep["net"].a = [7, 7, 7, -1, -1]
    fan = [edge for edge in g.edges() if g.ep["net"][edge] == 7]
    for nets in ("net", [fan], {g.vertex(0): fan}):
        lines = drawn_edges(g, *graph_tool.orthogonal_drawing(g, nets=nets))
        from_hub = [
            line if int(edge.source()) == 0 else line[::-1]
            for line, edge in zip(lines, g.edges(), strict=True)
            if edge in fan
        ]
        assert len({tuple(np.sign((line[1] - line[0]).round(2))) for line in from_hub}) == 1


def test_the_leaves_of_a_bar_stand_in_a_row():
    g = graph_of(list(nx.star_graph(8).edges))
    for stretch in ([g.vertex(0)], g.new_vertex_property("bool", vals=[1] + 8 * [0])):
        points = at(graph_tool.orthogonal_layout(g, stretch=stretch, node_size=(2, 1), direction="down"))
        assert len(set(points[1:, 1])) == 1


def test_pinned_vertices_stay_where_they_are():
    g = graph_of(list(nx.cycle_graph(5).edges))
    pos = g.new_vertex_property("vector<double>", vals=[(0.5, 7), (9, -3.25), (), (), (1, 1)])
    pin = g.new_vertex_property("bool", vals=[1, 1, 0, 0, 0])
    assert at(graph_tool.orthogonal_drawing(g, sketch=pos, pin=pin)[0])[:2].tolist() == [[0.5, 7], [9, -3.25]]
    with pytest.raises(ValueError, match="vertex 2 is pinned, but has no position"):
        graph_tool.orthogonal_layout(g, pos=pos, pin=[2])
    assert at(graph_tool.orthogonal_layout(g, pos=pos, pin=pin))[:2].tolist() == [[0.5, 7], [9, -3.25]]


def test_draw_puts_a_dot_on_a_fork_in_the_colour_of_its_wire():
    g = graph_of([(0, 1), (0, 2), (3, 4)])
    colours = g.new_edge_property("string", vals=["red", "red", "blue"])
    keywords = {
        "edge_color": colours,
        "edge_end_marker": "none",
        "direction": "down",
        "vertex_color": "black",
    }
    for nets, count in (None, 0), ([g.vertex(0).out_edges()], 1):
        red, _, blue = painted(g, nets=nets, **keywords)
        dots = [ndimage.label(ndimage.binary_opening(each, np.ones((4, 4))))[1] for each in (red, blue)]
        assert dots == [count, 0]


def test_a_page_shapes_the_drawing():
    g = gt.Graph()
    g.add_vertex(36)
    wide, tall = (
        np.ptp(at(graph_tool.orthogonal_layout(g, aspect_ratio=ratio)), axis=0) for ratio in (4, 1 / 4)
    )
    assert wide[0] > 2 * wide[1]
    assert tall[1] > 2 * tall[0]


def painted(g, **keywords):
    """Where `draw` puts red, green and blue."""
    file = io.BytesIO()
    graph_tool.draw(g, output=file, fmt="png", **keywords)
    pixels = imread(io.BytesIO(file.getvalue()))[..., :3]
    return [(pixels[..., at] - np.delete(pixels, at, axis=2).max(axis=2)) > 0.4 for at in range(3)]


@pytest.mark.parametrize("name", FIRST_GRAPHS)
def test_draw_shows_each_name_within_its_box_and_labels_clear_of_all(name):
    graph = nx.convert_node_labels_to_integers(FIRST_GRAPHS[name], label_attribute="name")
    g = gt.Graph(directed=graph.is_directed())
    g.add_edge_list(graph.edges)
    g.vp["name"] = g.new_vertex_property("string", vals=[str(name) for _, name in graph.nodes(data="name")])
    labels = g.new_edge_property(
        "string", vals=[label for *_, label in graph.edges(data="label", default="")]
    )
    paint = {
        "vertex_fill_color": "lime",
        "vertex_color": "lime",
        "vertex_text_color": "red",
        "edge_color": "lime",
    }
    names, ink, words = painted(g, vertex_text="name", edge_text=labels, edge_text_color="blue", **paint)
    _, bare, _ = painted(
        g,
        vertex_text="name",
        edge_text=labels,
        **paint | {"vertex_text_color": "lime", "edge_text_color": "white"},
    )
    boxes, count = ndimage.label(ndimage.binary_opening(bare, np.ones((12, 12))))
    assert count == len(graph)
    assert set(boxes[names]) == set(range(1, count + 1))
    assert words.any() == (name == "state machine")
    assert not (words & ndimage.binary_dilation(ink)).any()


@pytest.mark.parametrize("view", VIEWS)
def test_draw_takes_views_property_maps_and_a_size(view):
    g = VIEWS[view](graph_of(GRAPHS["loops and parallel edges"]))
    colours = g.new_vertex_property("string", vals=["red" if v == 3 else "blue" for v in g.get_vertices()])
    red, _, blue = painted(
        g, vertex_fill_color=colours, edge_pen_width=g.new_edge_property("int", val=2), output_size=(500, 300)
    )
    assert red.shape == (300, 500)
    assert [ndimage.label(ndimage.binary_fill_holes(each))[1] for each in (red, blue)] == [
        1,
        g.num_vertices() - 1,
    ]


def test_draw_shows_an_empty_graph_and_names_what_it_does_not_take():
    assert not np.any(painted(gt.Graph()))
    with pytest.raises(TypeError, match="draw does not take vertex_size"):
        graph_tool.draw(graph_of([(0, 1)]), vertex_size=3)
    with pytest.raises(ValueError, match="vertex_text is 'name'"):
        graph_tool.draw(graph_of([(0, 1)]), vertex_text="name")


def test_exhaustive_proves_a_hub():
    reports = []
    g = graph_of(list(nx.wheel_graph(6).edges))
    graph_tool.orthogonal_layout(
        g, exhaustive=True, time_limit=None, progress=lambda *each: reports.append(each)
    )
    assert reports[-1][0] == reports[-1][1] > 0


def test_an_empty_graph():
    pos, control_points = graph_tool.orthogonal_drawing(gt.Graph())
    assert (pos.key_type(), control_points.key_type()) == ("v", "e")


def test_a_missed_budget_leaves_pos_as_it_was():
    g = graph_of(GRAPHS["cube"])
    pos = g.new_vertex_property("vector<double>", val=[7, 7])
    with pytest.raises(bl.TooManyBends):
        graph_tool.orthogonal_layout(g, 3, pos=pos)
    assert (pos.get_2d_array([0, 1]) == 7).all()


def test_bad_arguments_are_named():
    g = graph_of([(0, 1)])
    with pytest.raises(TypeError, match="g must be"):
        graph_tool.orthogonal_layout(nx.path_graph(2))
    with pytest.raises(TypeError, match="pos must be"):
        graph_tool.orthogonal_layout(g, pos=g.new_vertex_property("int"))
    with pytest.raises(TypeError, match="pos must be"):
        graph_tool.orthogonal_layout(g, pos=graph_of([(0, 1)]).new_vertex_property("vector<double>"))
    with pytest.raises(ValueError, match="node_size is 'girth'"):
        graph_tool.orthogonal_drawing(g, node_size="girth")
    with pytest.raises(TypeError, match="groups must be one of g's vertex property maps"):
        graph_tool.orthogonal_drawing(g, groups=g.new_edge_property("int"))
    with pytest.raises(ValueError, match="sketch of vertex 0"):
        graph_tool.orthogonal_drawing(g, sketch=g.new_vertex_property("vector<double>", val=[1, np.nan]))
    with pytest.raises(ValueError, match="sides 'x'"):
        graph_tool.orthogonal_drawing(g, ports={g.edge(0, 1): ("x", None)})
    with pytest.raises(ValueError, match="'sideways'"):
        graph_tool.orthogonal_drawing(g, direction="sideways")
    with pytest.raises(TypeError, match="cooling_step"):
        graph_tool.orthogonal_drawing(g, cooling_step=1)


def test_the_example_and_the_documented_code_run(tmp_path, monkeypatch):
    root = Path(__file__).parents[2]
    monkeypatch.chdir(tmp_path)
    script = root / "examples" / "graph_tool_drawing.py"
    assert "bend" in subprocess.check_output([sys.executable, script, "example.svg"], text=True)
    page = (root / "docs" / "graph-tool.md").read_text()
    exec("".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL)), {})
    for name in ("example.svg", "k4.svg", "tree.svg", "roles.svg"):
        assert ElementTree.parse(name).findall(".//{*}path")
