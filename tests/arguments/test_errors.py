"""Bad labels and constraints. Each error names its cause."""

import math

import networkx as nx
import pytest

import bendmin_layout as bl

EDGE = "a", "b"
ROW = {"a": (0, 0), "b": (1, 0), "c": (2, 0)}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"edge_spacing": 0}, "edge_spacing must be positive"),
        ({"label_size": {EDGE: (-1, 1)}}, r"label_size of edge \('a', 'b'\) must be finite and not negative"),
        ({"label_size": math.nan}, "label_size of edge .* must be finite"),
        ({"label_size": {("b", "a"): 1}}, r"label_size names \('b', 'a'\), which is not an edge"),
        ({"label_size": "text"}, "attribute 'text'"),
        ({"end_label_size": {EDGE: (None, math.inf)}}, "end_label_size of edge"),
        ({"node_label_size": {"z": 1}}, "'z', which is not a node"),
        ({"port_span": {"a": 0}}, "port_span of node 'a'"),
        ({"ports": {EDGE: ("x", None)}}, "at 'a' has the sides 'x'"),
        ({"ports": {("a", "c"): ("n", None)}}, r"ports names \('a', 'c'\)"),
        ({"ports": {EDGE: (None, bl.Port("n", (2, 0)))}, "node_size": 2}, "cell outside node 'b'"),
        ({"ports": {EDGE: (None, bl.Port("n", (2, 0)))}}, "a point unless node_size"),
        ({"ports": {EDGE: (bl.Port("n", size=(1, 1)), None)}}, "a size but no offset"),
        ({"direction": "south"}, "not 'south'"),
        ({"preferred_direction": "LR"}, "preferred_direction must be"),
        ({"direction": bl.Direction("up", levels=[["a", "z"]])}, "a level names 'z'"),
        ({"direction": bl.Direction("up", exempt=[("c", "a")])}, "exempt names"),
        ({"direction": bl.Direction("up", first=["a"], last=["a"])}, "both first and last"),
        ({"direction": bl.Direction("up", lengths={EDGE: -1})}, "length of edge"),
        ({"clusters": {"p": {"a", "b"}, "q": {"b", "c"}}}, "'p' and 'q' partly overlap"),
        ({"clusters": [{"a", "z"}]}, "cluster 0 names 'z'"),
        ({"clusters": [set()]}, "cluster 0 has no node"),
        ({"clusters": "zone"}, "attribute 'zone'"),
        ({"clusters": [{"a"}] * 101}, "limit is 100 levels"),
        ({"clusters": [bl.Cluster({"a"}, (1, -1))]}, "title_size of cluster 0"),
        ({"pos": {"a": (0, math.nan)}}, "pos of node 'a' must be two finite numbers"),
        ({"pos": {"a": (0, 1, 2)}}, "pos of node 'a'"),
        ({"weight": {EDGE: -1}}, r"weight of edge \('a', 'b'\) must be finite and not negative"),
        ({"weight": {EDGE: math.nan}}, r"weight of edge \('a', 'b'\)"),
        ({"weight": {EDGE: math.inf}}, r"weight of edge \('a', 'b'\)"),
        ({"weight": {("a", "c"): 2}}, r"weight names \('a', 'c'\)"),
        ({"weight": "load"}, "attribute 'load'"),
        *(
            ({"aspect_ratio": bad}, "aspect_ratio must be")
            for bad in (0, -1, math.inf, math.nan, "wide", True)
        ),
        ({"nets": {"p": [EDGE], "q": [EDGE]}}, r"edge \('a', 'b'\) is in two nets, 'p' and 'q'"),
        ({"nets": [[("a", "c")]]}, r"net 0 names \('a', 'c'\), which is not an edge"),
        ({"nets": {"p": [EDGE, ("b", "c")]}, "ports": {EDGE: (None, "n")}}, "net 'p' do not hang together"),
        ({"nets": "wire"}, "attribute 'wire'"),
        ({"stretch": ["z"]}, "stretch names 'z'"),
        ({"stretch": ["a"], "ports": {EDGE: (bl.Port("n", (0, 0)), None)}}, "node 'a' cannot stretch"),
        ({"fixed": ["a"]}, "node 'a' is fixed, but pos has no position"),
        ({"fixed": ["a", "b"], "pos": {"a": (0, 0)}}, "node 'b' is fixed, but pos has no position"),
        ({"fixed": ["z"], "pos": ROW}, "fixed names 'z'"),
        ({"fixed": ROW, "pos": ROW, "node_size": 1.5}, "fixed nodes 'a' and 'b' overlap"),
        ({"fixed": ROW, "pos": ROW | {"c": (0, 0)}}, "fixed nodes 'a' and 'c' overlap"),
        ({"fixed": ROW, "pos": ROW, "clusters": {"p": {"a", "c"}}}, "cluster 'p' .* fixed node 'b'"),
        ({"fixed": ROW, "pos": ROW | {"c": (1e12, 0)}}, "node 'c' is fixed more than"),
    ],
)
def test_a_bad_value(options, message):
    with pytest.raises(ValueError, match=message):
        bl.orthogonal_drawing(nx.DiGraph(["ab", "bc"]), **options)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"ports": {EDGE: "ns"}}, "must be a pair"),
        ({"ports": {EDGE: (3, None)}}, "must be a Port"),
        ({"clusters": ["ab"]}, "cluster 0 must be a collection"),
        ({"clusters": {"a": 0, "b": 1}}, "networkx.utils.groups"),
        ({"pos": [(0, 0)]}, "pos must be a mapping"),
        ({"weight": 3}, "weight must be the name"),
        ({"weight": {EDGE: "heavy"}}, "weight of edge .* must be a number"),
        ({"nets": [3]}, "net 0 must be a collection"),
        ({"stretch": 3}, "stretch must be a collection"),
        ({"fixed": "a"}, "fixed must be a collection"),
        ({"direction": bl.Direction("up", rows="yes")}, "rows must be True or False"),
    ],
)
def test_a_bad_type(options, message):
    with pytest.raises(TypeError, match=message):
        bl.orthogonal_drawing(nx.DiGraph(["ab"]), **options)


def test_an_embedding_is_not_dropped_in_silence():
    _, embedding = nx.check_planarity(nx.cycle_graph(4))
    with pytest.raises(ValueError, match="PlanarEmbedding"):
        bl.orthogonal_drawing(embedding, direction="down")


def test_one_edge_under_two_names():
    with pytest.raises(ValueError, match="two ports"):
        bl.orthogonal_drawing(nx.Graph([EDGE]), ports={EDGE: ("e", "w"), EDGE[::-1]: ("n", "s")})
    ports = {(*EDGE, 0): ("n", "n"), EDGE: ("e", "w")}
    routes = bl.orthogonal_drawing(nx.MultiDiGraph([EDGE] * 2), node_size=1, ports=ports).routes
    assert [len(route) - 2 for route in routes.values()] == [2, 0]


def test_a_sketch_of_other_nodes_is_not_dropped_in_silence():
    with pytest.warns(UserWarning, match="pos places no node of G; its first key is '0'") as caught:
        bl.orthogonal_layout(nx.path_graph(3), pos={"0": (0, 0), "1": (0, 1)})
    assert caught[0].filename == __file__
