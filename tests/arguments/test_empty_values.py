"""None, and what a table has in an empty cell, ask for nothing."""

import dataclasses
import math

import networkx as nx
import pandas as pd
import pytest

import bendmin_layout as bl

EMPTY = pytest.mark.parametrize("empty", [None, math.nan, pd.NA, pd.NaT], ids=repr)


@EMPTY
def test_a_node_with_an_empty_cell_is_in_no_cluster_and_is_no_bar(empty):
    graph = nx.star_graph(2)
    nx.set_node_attributes(graph, {0: empty, 1: "west", 2: empty}, "zone")
    drawing = bl.orthogonal_drawing(graph, node_size=1, clusters="zone", stretch="zone")
    assert list(drawing.clusters) == ["west"]
    assert drawing.sizes[0] == (1, 1)


@EMPTY
def test_an_edge_with_an_empty_cell_has_no_label_and_is_in_no_net(empty):
    graph = nx.path_graph(3)
    nx.set_edge_attributes(graph, {(0, 1): 2, (1, 2): empty}, "cell")
    drawing = bl.orthogonal_drawing(graph, label_size="cell", nets="cell")
    assert list(drawing.labels) == [(0, 1)]
    assert set(drawing.junctions) <= {2}


@pytest.mark.parametrize("keyword", [field.name for field in dataclasses.fields(bl.Direction)][1:])
def test_none_for_a_keyword_of_direction(keyword):
    pos = bl.orthogonal_layout(nx.DiGraph(["ab"]), direction=bl.Direction("down", **{keyword: None}))
    assert pos["a"][1] > pos["b"][1]


def test_equal_weights_leave_the_free_drawing_and_its_proof():
    graph = nx.cubical_graph()
    for weight in ("weight", dict.fromkeys(graph.edges, 3)):
        assert bl.orthogonal_drawing(graph, weight=weight, nets=[], stretch=[], fixed=[]).lower_bound == 4
