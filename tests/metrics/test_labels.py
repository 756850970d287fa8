"""Room for labels, and `edge_spacing`, in drawings without constraints."""

import networkx as nx
import numpy as np
import pytest
from diagrams import random_diagram
from meaning import assert_keeps

import bendmin_layout as bl


@pytest.mark.parametrize("seed", range(60))
def test_all_labels_have_room_at_any_edge_spacing(seed):
    graph, options = random_diagram(seed, ["labels"], most_nodes=12)
    assert_keeps(graph, bl.orthogonal_drawing(graph, **options), options)


@pytest.mark.parametrize("direction", [None, "down"])
def test_an_end_label_stays_at_its_end_of_a_long_edge(direction):
    graph = nx.DiGraph(["ab", "bc", "cd", "de", "ef", "af"])
    drawing = bl.orthogonal_drawing(
        graph, node_size=4, end_label_size={("a", "f"): (1, 1)}, direction=direction
    )
    for centre, end in zip(drawing.end_labels["a", "f"], drawing.routes["a", "f"][[0, -1]], strict=True):
        assert np.abs(centre - end).max() < 2


def test_an_attribute_gives_the_sizes():
    graph = nx.Graph([(0, 1, {"room": (6, 1)}), (1, 2, {})])
    assert list(bl.orthogonal_drawing(graph, label_size="room").labels) == [(0, 1)]


def test_a_smaller_edge_spacing_saves_room():
    def area(**options):
        drawing = bl.orthogonal_drawing(nx.octahedral_graph(), node_size=1, **options)
        return np.ptp(np.vstack(list(drawing.routes.values())), axis=0).prod()

    assert area(edge_spacing=0.2) < area()
