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


def test_gml_keeps_data_whose_name_differs_from_a_keyword_in_case():
    graph = read_text('graph [ node [ ID "x" id 1 ] edge [ Source "survey" source 1 target 1 ] ]')
    assert [(node.name, node["ID"]) for node in graph.nodes()] == [("1", "x")]
    assert [edge["Source"] for edge in graph.edges()] == ["survey"]


def test_nan_may_be_a_word():
    graph = read_text("from,to,language,weight\na,b,nan,nan")
    assert [(edge["language"], edge["weight"]) for edge in graph.edges()] == [("nan", "")]


def test_dashes_may_stand_for_a_missing_name():
    assert edge_texts(read_text("from,to,km\na,b,1\nb,--,2")) == ["a -- b", "b -- --"]
    assert edge_texts(read_text("a b x\nb c y\nc -- a")) == ["a -- b: x", "b -- c: y", "c -- a"]


@pytest.mark.parametrize("keys", ["xy", "xx"])
def test_a_key_is_data_where_the_edges_use_names(keys):
    nodes = [{"name": name, "key": key} for name, key in zip("ab", keys, strict=True)]
    text = json.dumps({"nodes": nodes, "links": [{"source": "a", "target": "b"}]})
    assert edge_texts(read_text(text)) == ["a -- b"]


@pytest.mark.parametrize(
    "text",
    [
        '<graphml><graph edgedefault="both"><edge source="a" target="a"/></graph></graphml>',
        'graph [ node [ id "a" ] edge [ source "a" target "a" directed "both" ] ]',
        '{"options": {"type": "both"}, "nodes": [{"id": "a"}], "links": [{"source": "a", "target": "a"}]}',
    ],
)
def test_a_direction_that_says_neither_is_named(text):
    with pytest.warns(UserWarning, match="not 'both'; it is ignored"):
        assert edge_texts(read_text(text)) == ["a -- a"]


def test_ids_and_indices_may_be_mixed():
    text = json.dumps({"nodes": [{"id": "a"}, {"id": 5}], "links": [{"source": 0, "target": 5}]})
    with pytest.warns(UserWarning, match="others are read as indices"):
        assert edge_texts(read_text(text)) == ["a -- 5"]
