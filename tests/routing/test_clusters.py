import networkx as nx
import pytest
from meaning import assert_keeps

import bendmin_layout as bl


def test_an_attribute_names_the_clusters():
    graph = nx.karate_club_graph()
    del graph.nodes[11]["club"]
    members = {
        club: [v for v, its in graph.nodes(data="club") if its == club] for club in ("Mr. Hi", "Officer")
    }
    clusters = {club: bl.Cluster(nodes) for club, nodes in members.items()}
    assert_keeps(graph, bl.orthogonal_drawing(graph, clusters="club"), {"clusters": clusters})


def test_a_list_is_named_by_its_indices_and_nests_by_its_nodes():
    drawing = bl.orthogonal_drawing(nx.path_graph(4), clusters=[{1}, {0, 1, 3}])
    inner, outer = drawing.clusters[0], drawing.clusters[1]
    assert outer[0] < inner[0] < inner[2] < outer[2]
    assert drawing.titles == {}


def test_borders_cost_no_bend_and_no_crossing():
    graph = nx.grid_2d_graph(2, 4)
    drawing = bl.orthogonal_drawing(graph, clusters=[[node for node in graph if node[1] < 2]])
    assert (drawing.bends, drawing.crossings) == (0, 0)


@pytest.mark.parametrize(("place", "x", "y"), [("n", 0, 1), ("nw", -1, 1), ("se", 1, -1)])
def test_a_title_stands_where_it_is_asked_to(place, x, y):
    clusters = {"c": bl.Cluster({0}, (2, 1), title_at=place)}
    drawing = bl.orthogonal_drawing(nx.empty_graph(1), node_size=(10, 2), clusters=clusters)
    assert [(at > 0) - (at < 0) for at in (drawing.titles["c"] - drawing.pos[0]).tolist()] == [x, y]
