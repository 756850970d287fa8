"""GML and JSON, as yEd, igraph, D3 and Cytoscape write them."""

import json

import networkx as nx
import pytest
from reading import cluster_texts, edge_texts, node_places, node_texts, read_text

pytestmark = pytest.mark.filterwarnings("error")


def read_json(nodes, links=(), **more):
    links = [{"source": source, "target": target} for source, target in links]
    return read_text(json.dumps({"nodes": nodes, "links": links, **more}))


@pytest.mark.parametrize(
    ("nodes", "texts"),
    [
        (['label "one\n\n three"', 'label "C:\\"'], [r"one\n\n three", r"C:\\"]),
        (['label "same"', 'label "same"'], ["same", "same"]),
        (['label "named"', "size 1e5"], ["named", "1"]),
        (['name "A &amp; &#233;" x NaN y -Inf', 'label "a" label "b"'], ["A & é", r"a\nb"]),
        (['label "say \\"hi\\" now"', 'LabelGraphics [ text "shown" ]'], ['say "hi" now', "shown"]),
    ],
)
def test_gml_labels(nodes, texts):
    body = "".join(f"node [ id {id} {node} ] # a note\n" for id, node in enumerate(nodes))
    graph = read_text(f'Creator "x"\ngraph\n[ {body} edge [ source 0 target 1 label "to" ] ]')
    assert edge_texts(graph) == ["{} -- {}: to".format(*texts)]


def test_gml_groups_places_and_arrows():
    graph = read_text(
        """graph [ directed 1
        node [ id 0 label "Zone" isGroup 1 ]
        node [ id 1 label "a" gid 0 graphics [ x 5 y 7.5 w 144 h 36 ] ] node [ id 2 label "b" ]
        edge [ source 1 target 2 graphics [ sourceArrow "standard" targetArrow "delta" ] ] ]"""
    )
    assert (cluster_texts(graph), edge_texts(graph)) == ({"Zone": ["a"]}, ["a <-> b"])
    assert (node_places(graph), next(graph.nodes())["width"]) == ({"a": (5, -7.5)}, "2")


@pytest.mark.parametrize(
    ("ids", "links"),
    [
        ([1, 2, 3], [(1, 2), (2, 3)]),
        ([1, 2, 3], [(0, 1), (1, 2)]),
        ([2, 0, 1], [(2, 0), (0, 1)]),
        (["1", "2", "3"], [(1, 2), (2, 3)]),
        (["1", "2", "3"], [(0, 1), (1, 2)]),
        ([7, 8, 9], [("7", "8"), ("8", "9")]),
        (["p", "q", "r"], [({"id": "p", "index": 0}, "q"), (1, 2)]),
    ],
)
def test_ends_are_ids_or_else_indices(ids, links):
    nodes = [{"id": id, "name": name} for id, name in zip(ids, "xyz", strict=True)]
    assert edge_texts(read_json(nodes, links)) == ["x -- y", "y -- z"]


def test_two_nodes_with_one_name():
    nodes = [{"name": "Paris"}, {"name": "Paris"}, {"name": "Rome"}]
    assert node_texts(read_json(nodes, [(0, 1)])) == ["Paris", "Paris", "Rome"]
    with pytest.raises(ValueError, match="'Paris', which is the name of several"):
        read_json(nodes, [("Paris", "Rome")])
    with pytest.raises(ValueError, match="the same \"id\", 'a'"):
        read_json([{"id": "a"}, {"id": "a"}])


def test_sizes_are_inches_only_if_they_are_small():
    def size(width):
        graph = read_json([{"id": "a", "width": width}])
        return next((node["width"], node["shape"]) for node in graph.nodes())

    assert (size(1.5), size(144), size("9px")) == (("1.5", ""), ("2", "box"), ("0.125", "box"))
    with pytest.warns(UserWarning, match="up to 8 are read as inches"):
        assert size(8) == ("8", "")


@pytest.mark.parametrize(
    ("values", "more", "place"),
    [
        ({"x": 1, "y": 2}, {}, (1, -2)),
        ({"x": 1, "y": 2}, {"multigraph": False}, (1, 2)),
        ({"pos": [1, 2]}, {}, (1, 2)),
        ({"Longitude": 1, "Latitude": 2}, {}, (1, 2)),
    ],
)
def test_places_have_y_pointing_up(values, more, place):
    assert node_places(read_json([{"id": "a", **values}], **more)) == {"a": place}


def test_cytoscape_json():
    assert edge_texts(read_text(json.dumps(nx.cytoscape_data(nx.DiGraph(["ab"]))))) == ["a -> b"]
    elements = [
        {"data": {"id": "g", "label": "Cell"}},
        {"data": {"id": "a", "parent": "g"}, "position": {"x": 1, "y": 2}},
        {"data": {"id": "b"}},
        {"data": {"source": "a", "target": "b", "label": "binds"}},
    ]
    graph = read_text(json.dumps(elements), directed=True)
    assert (edge_texts(graph), cluster_texts(graph)) == (["a -> b: binds"], {"Cell": ["a"]})
    assert node_places(graph) == {"a": (1, -2)}
