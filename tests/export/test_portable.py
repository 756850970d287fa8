"""`to_networkx(portable=True)`, through the real writers."""

import json
import re

import networkx as nx
import pytest
from pyvis.network import Network

import bendmin_layout as bl

NODES = [1, "1", (0, 1), "0 1", "bend 0 0", "50% a_b {", "", frozenset([2.5]), "ü\0"]


@pytest.fixture(params=[nx.MultiGraph, nx.MultiDiGraph])
def drawing(request):
    graph = nx.cycle_graph(NODES, request.param)
    graph.add_edges_from([(1, "1"), (1, 1), (1, ""), (1, (0, 1))])
    graph.add_node("alone")
    return bl.orthogonal_drawing(graph, node_size=30, spacing=20)


def segments(graph):
    at = {node: (data["x"], data["y"]) for node, data in graph.nodes(data=True)}
    return sorted(sorted([at[u], at[v]]) for u, v in graph.edges())


def test_it_has_the_lines_of_the_plain_graph(drawing):
    portable, plain = drawing.to_networkx(portable=True), drawing.to_networkx()
    assert segments(portable) == sorted(
        sorted(plain.nodes[end]["pos"] for end in edge) for edge in plain.edges
    )
    assert {1, "0 1", "bend 0 0", "alone"} < {
        node for node, is_bend in portable.nodes(data="is_bend") if not is_bend
    }
    assert {index for *_, index in portable.edges(data="edge_index")} == set(range(len(drawing.routes)))


@pytest.mark.parametrize("format", ["graphml", "gml", "gexf"])
def test_files_keep_places_and_names(drawing, format, tmp_path):
    portable = drawing.to_networkx(portable=True)
    getattr(nx, f"write_{format}")(portable, tmp_path / "file")
    read = getattr(nx, f"read_{format}")(tmp_path / "file")
    assert segments(read) == segments(portable)
    assert {"(0, 1)", "50% a_b {", "ü\ufffd"} < set(nx.get_node_attributes(read, "name").values())


@pytest.mark.filterwarnings("ignore::FutureWarning")
def test_json(drawing):
    portable = drawing.to_networkx(portable=True)
    assert segments(nx.node_link_graph(json.loads(json.dumps(nx.node_link_data(portable))))) == segments(
        portable
    )


def test_latex_has_the_places_and_an_arrowhead_for_each_edge(drawing):
    portable = drawing.to_networkx(portable=True)
    code = nx.to_latex(portable, node_label="tex_label")
    nodes = re.findall(r"\(([-\d.]+), ([-\d.]+)\) node\[(?:draw|coordinate)\] \([\w ]+\)\{", code)
    places = [(data["x"], data["y"]) for _, data in portable.nodes(data=True)]
    assert [(float(x), float(y)) for x, y in nodes] == [pytest.approx(place, abs=1e-4) for place in places]
    assert r"{50\% a\_b \{}" in code
    assert len(re.findall(r"\\draw \(", code)) == len(drawing.routes)
    assert nx.to_latex(portable).count(" node[") == len(portable)


def test_pyvis_keeps_the_places(drawing):
    portable = drawing.to_networkx(portable=True)
    network = Network(directed=portable.is_directed(), cdn_resources="in_line")
    network.from_nx(portable.copy())
    assert {node["id"]: (node["x"], node["y"], node["physics"]) for node in network.nodes} == {
        node: (data["x"], data["y"], False) for node, data in portable.nodes(data=True)
    }
    assert len(network.edges) == len(portable.edges)
    assert '"id": "alone"' in network.generate_html()
