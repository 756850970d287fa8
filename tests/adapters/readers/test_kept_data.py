"""What a file says reaches the graph, or a warning names it."""

import json

import networkx as nx
import pytest
from reading import cluster_texts, edge_texts, node_texts, read_text

pytestmark = pytest.mark.filterwarnings("error")


def keys_of(graph):
    return sorted(key for _, _, key in graph.agraph.edges(keys=True))


def as_json(graph):
    edges = [{"source": tail, "target": head, "key": key} for tail, head, key in graph.edges]
    return [json.dumps({"nodes": [{"id": node} for node in graph], "edges": edges})]


@pytest.mark.parametrize("generate", [nx.generate_gml, nx.generate_graphml, as_json])
@pytest.mark.parametrize("kind", [nx.MultiGraph, nx.MultiDiGraph])
def test_the_keys_of_a_multigraph_are_kept(generate, kind):
    graph = kind([("a", "b", "rail", {}), ("a", "b", "road", {}), ("b", "c", "rail", {})])
    assert keys_of(read_text("\n".join(generate(graph)))) == ["rail", "rail", "road"]


def test_edges_with_the_same_key_stay_apart():
    assert keys_of(read_text("from,to,key\na,b,k\nb,a,k\na,b,k_2")) == ["k", "k_2", "k_3"]


def test_parallel_edges_without_ids_get_no_key():
    graph = read_text("<graphml><graph>" + '<edge source="a" target="b"/>' * 2 + "</graph></graphml>")
    assert b"key" not in graph.to_dot()


def test_gml_keeps_inner_lists_and_a_gid_that_names_no_group():
    graph = read_text("graph [ node [ id 1 gid 1 load [ day 3 ] ] node [ id 2 gid 1 ] ]")
    assert [(node["gid"], node["load"]) for node in graph.nodes()] == [("1", "{'day': 3}"), ("1", "")]
    assert not cluster_texts(graph)


@pytest.mark.parametrize("root", ["graphml", "gexf"])
def test_undeclared_and_repeated_nodes_are_named(root):
    text = f'<{root}><graph><edge source="p" target="Q"/><node id="p"/><node id="q"/>{{}}</graph></{root}>'
    with pytest.warns(UserWarning, match="the node 'Q' is not declared"):
        assert node_texts(read_text(text.format(""))) == ["p", "q", "Q"]
    with pytest.warns(UserWarning, match="the node 'Q' is declared more than once"):
        assert edge_texts(read_text(text.format('<node id="Q"/>' * 2))) == ["p -- Q"]


def test_a_locator_is_named():
    with pytest.warns(UserWarning, match="locator"):
        assert node_texts(read_text('<graphml><graph><node id="a"><locator/></node></graph></graphml>')) == [
            "a"
        ]


@pytest.mark.parametrize(
    ("last", "earlier"),
    [
        ('start="10"', 'start="9" end="10"'),
        ('startopen="10"', 'end="10"'),
        ('end="-1"', 'end="-2"'),
        ('timestamp="1e3"', 'timestamp="200"'),
        ('start="2020-01-02"', 'start="2019-12-31" end="2020-01-01"'),
        ('start="2020-01-01T10:00:00Z"', 'start="2020-01-01T11:00:00+02:00"'),
        ('start="3"', ""),
    ],
)
@pytest.mark.parametrize("step", [1, -1])
def test_gexf_shows_the_last_value_in_time(last, earlier, step):
    values = [
        f'<attvalue for="label" value="last" {last}/>',
        f'<attvalue for="label" value="old" {earlier}/>',
    ]
    text = f'<gexf><graph><node id="a"><attvalues>{"".join(values[::step])}</attvalues></node></graph></gexf>'
    assert node_texts(read_text(text)) == ["last"]
