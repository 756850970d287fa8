"""All that the second release added to the library and its adapters. None of this may change."""

import dataclasses
import pickle

import networkx as nx
import pytest
from releases import as_lists, assert_takes, released_module

import bendmin_layout as bl

SEARCH = "time_limit=10, seed=None, progress=None, exhaustive=False"
LENGTHS = (
    "node_size=None, spacing=1, edge_spacing=None, port_span=None, label_size=None, "
    "end_label_size=None, node_label_size=None, preferred_direction=None"
)
CONSTRAINTS = "ports=None, direction=None, clusters=None, pos=None"
GRAPHVIZ = f"spacing=None, {SEARCH}, flow=None, sketch=False, ignore=()"
GRAPH_TOOL = (
    f"node_size=None, spacing=1, {SEARCH}, "
    "edge_spacing=None, ports=None, direction=None, groups=None, sketch=None"
)
SIGNATURES = {
    "bendmin_layout": {
        "orthogonal_layout": f"G, max_bends=None, *, {SEARCH}, {CONSTRAINTS}",
        "orthogonal_drawing": f"G, max_bends=None, *, {LENGTHS}, {SEARCH}, {CONSTRAINTS}",
        "orthogonal_representation": f"G, max_bends=None, *, {SEARCH}",
        "compact": f"representation, *, {LENGTHS}",
        "Port": "sides, offset=None, size=(0, 0)",
        "Cluster": "nodes, title_size=None, *, margin=None, title_at='n'",
        "Direction": "way, *, levels=(), first=(), last=(), exempt=(), before=(), gap=None, lengths=None",
    },
    "bendmin_layout.adapters.graphviz": {
        "layout": f"A, max_bends=None, *, {GRAPHVIZ}",
        "to_agraph": f"G, max_bends=None, *, {GRAPHVIZ}",
        "render": f"A_or_G, path=None, format=None, *, max_bends=None, {GRAPHVIZ}",
    },
    "bendmin_layout.adapters.graph_tool": {
        "orthogonal_layout": f"g, max_bends=None, *, pos=None, {GRAPH_TOOL}",
        "orthogonal_drawing": f"g, max_bends=None, *, {GRAPH_TOOL}",
    },
}
FIELDS = "pos sizes routes representation labels end_labels node_labels clusters titles"
CHAIN = nx.DiGraph(["ab", "bc"])
WAYS = {"down": (1, -1), "right": (0, 1), "up": (1, 1), "left": (0, -1)}


def is_inside(point, frame):
    return frame[0] < point[0] < frame[2] and frame[1] < point[1] < frame[3]


@pytest.fixture(scope="module")
def full_drawing():
    return bl.orthogonal_drawing(
        CHAIN,
        node_size=4,
        label_size={("a", "b"): (3, 1)},
        end_label_size={("b", "c"): (None, 1)},
        node_label_size={"c": 2},
        direction="down",
        clusters={"inner": bl.Cluster({"b"}, (4, 1)), "outer": {"a", "b"}},
    )


@pytest.mark.parametrize(("module", "name"), [(m, name) for m, names in SIGNATURES.items() for name in names])
def test_every_released_call_means_the_same(module, name):
    assert_takes(module, name, SIGNATURES[module][name])


@pytest.mark.parametrize(
    "value",
    [bl.Port("ne", (1, 2), (3, 4)), bl.Cluster((1, 2), (3, 4), margin=5), bl.Direction("up", first=(1,))],
)
def test_constraints_are_plain_values(value):
    assert {pickle.loads(pickle.dumps(value)), dataclasses.replace(value)} == {value}
    with pytest.raises(dataclasses.FrozenInstanceError):
        setattr(value, dataclasses.fields(value)[0].name, None)


def test_the_members_of_a_drawing(full_drawing):
    built = bl.Drawing(*(getattr(full_drawing, name) for name in FIELDS.split()))
    for drawing in (full_drawing, built, pickle.loads(pickle.dumps(full_drawing))):
        assert as_lists(drawing.routes) == as_lists(full_drawing.routes)
        assert drawing.labels["a", "b"].shape == drawing.node_labels["c"].shape == (2,)
        at_tail, at_head = drawing.end_labels["b", "c"]
        assert (at_tail, at_head.shape) == (None, (2,))
        assert (list(drawing.clusters), list(drawing.titles)) == (["outer", "inner"], ["inner"])
        assert is_inside(drawing.titles["inner"], drawing.clusters["inner"])
        assert not is_inside(drawing.pos["c"], drawing.clusters["outer"])
    assert "inner" in full_drawing._repr_svg_()
    assert not full_drawing.routes["a", "b"].flags.writeable


def test_compacting_keeps_the_constraints(full_drawing):
    shape = pickle.loads(pickle.dumps(full_drawing.representation))
    drawing = bl.compact(shape, node_size=9, spacing=2, edge_spacing=3, label_size=1)
    assert drawing.pos["a"][1] > drawing.pos["b"][1] > drawing.pos["c"][1]
    assert is_inside(drawing.pos["b"], drawing.clusters["inner"])
    assert (drawing.sizes["a"], set(drawing.labels)) == ((9, 9), set(CHAIN.edges))


def test_the_keywords_of_draw(full_drawing):
    ax = pytest.importorskip("matplotlib.figure").Figure().subplots()
    titles, labels = {"inner": "core"}, {("a", "b"): "calls"}
    bl.draw(
        CHAIN, full_drawing, ax, cluster_labels=titles, cluster_color={"inner": "red"}, edge_labels=labels
    )
    assert {"core", "calls"} <= {text.get_text() for text in ax.texts}


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("keyword", ["direction", "preferred_direction"])
def test_the_four_ways(keyword, way):
    axis, sign = WAYS[way]
    pos = bl.orthogonal_drawing(nx.DiGraph(["ab"]), **{keyword: way}).pos
    assert sign * (pos["b"][axis] - pos["a"][axis]) > 0


def test_the_exceptions_of_a_direction():
    graph = nx.DiGraph(["ab", "bc", "ad", "ca"])
    graph.add_nodes_from("xyz")
    direction = bl.Direction(
        "right",
        levels=[("c", "d")],
        first={"x"},
        last={"y"},
        exempt=[("c", "a")],
        before=[("c", "z")],
        gap=3,
        lengths={("a", "b"): 2},
    )
    x = {node: place[0] for node, place in bl.orthogonal_drawing(graph, direction=direction).pos.items()}
    assert x["x"] < x["a"] <= x["b"] - 6
    assert x["b"] + 3 <= x["c"] == x["d"] < x["z"] < x["y"]


def test_ports_are_sides_or_cells():
    drawing = bl.orthogonal_drawing(
        nx.path_graph(2), node_size=4, ports={(0, 1): (bl.Port("e", (2, 1)), "n")}
    )
    assert (drawing.routes[0, 1][0] - drawing.pos[0]).tolist() == [2, 1]
    assert drawing.routes[0, 1][-1][1] == drawing.pos[1][1] + 2
    assert (drawing.bends, drawing.optimal) == (1, True)


@pytest.mark.parametrize(("clusters", "name"), [("zone", "z"), ([{0, 1}], 0), ({"z": [0, 1]}, "z")])
def test_the_forms_of_clusters(clusters, name):
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: "z", 1: "z"}, "zone")
    drawing = bl.orthogonal_drawing(graph, clusters=clusters)
    assert [is_inside(drawing.pos[node], drawing.clusters[name]) for node in graph] == [True, True, False]


@pytest.mark.parametrize("by_attribute", [False, True])
def test_a_sketch_is_kept(by_attribute):
    graph, sketch = nx.cycle_graph(4), {0: (9, 9), 1: (0, 8), 2: (1, 0), 3: (8, 1)}
    nx.set_node_attributes(graph, sketch, "place")
    pos = bl.orthogonal_layout(graph, scale=1, pos=graph.nodes(data="place") if by_attribute else sketch)
    assert as_lists(pos) == {0: [1, 1], 1: [-1, 1], 2: [-1, -1], 3: [1, -1]}


def test_a_drawing_that_is_its_own_sketch_stays():
    first = bl.orthogonal_drawing(nx.wheel_graph(6), node_size=3)
    again = bl.orthogonal_drawing(nx.wheel_graph(6), node_size=3, pos=first)
    assert as_lists(again.routes) == as_lists(first.routes)


def test_exhaustive_proves_a_graph_with_hubs():
    shape = bl.orthogonal_representation(nx.icosahedral_graph(), exhaustive=True, time_limit=None)
    assert (shape.bends, shape.optimal) == (20, True)


@pytest.mark.filterwarnings("ignore:to follow pos")
def test_the_options_of_the_graphviz_adapter():
    graphviz = released_module("bendmin_layout.adapters.graphviz")
    pygraphviz = pytest.importorskip("pygraphviz")

    def drawn(**options):
        dot = 'digraph { rankdir=RL; subgraph cluster_x { a [pos="0,0"] } b [pos="0,90"]; a:e -> b }'
        return graphviz.layout(pygraphviz.AGraph(string=dot), **options)

    flowing = drawn(flow=True)
    assert flowing.pos["a"][0] > flowing.pos["b"][0]
    assert flowing.routes["a", "b", 0][0][0] > flowing.pos["a"][0]
    assert is_inside(flowing.pos["a"], flowing.clusters["cluster_x"])
    sketched = drawn(flow=False, sketch=True, ignore=("ports", "clusters"))
    assert (sketched.clusters, sketched.bends) == ({}, 0)
    assert sketched.pos["a"][1] < sketched.pos["b"][1]


def test_the_options_of_the_graph_tool_adapter():
    adapter = released_module("bendmin_layout.adapters.graph_tool")
    g = pytest.importorskip("graph_tool").Graph()
    g.add_edge_list([(0, 1), (1, 2)])
    g.vp["team"] = g.new_vertex_property("int", vals=[0, 0, 1])
    pos, control_points = adapter.orthogonal_drawing(g, direction="down", groups="team", edge_spacing=2)
    assert pos[0][1] < pos[1][1] < pos[2][1]
    assert control_points.key_type() == "e"
    assert adapter.orthogonal_layout(g, pos=pos, sketch=pos, ports={g.edge(0, 1): ("s", "n")}) is pos
    assert pos[0][1] < pos[1][1]
