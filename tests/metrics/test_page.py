"""Free drawings on a page."""

import networkx as nx
import numpy as np
import pytest
from soundness import assert_sound, extent

import bendmin_layout as bl

GRAPHS = {
    "ladder": nx.ladder_graph(8),
    "short path": nx.path_graph(24),
    "long path": nx.path_graph(300),
    "tree": nx.from_prufer_sequence([node * node % 29 for node in range(28)]),
    "directed ladder": nx.DiGraph(nx.ladder_graph(8).edges),
    "components": nx.disjoint_union_all([nx.cycle_graph(4)] * 16),
}


@pytest.mark.parametrize("name", GRAPHS)
@pytest.mark.parametrize("ratio", [4, 1 / 4])
def test_a_drawing_takes_the_form_of_its_page_and_pays_no_bend(name, ratio):
    graph = GRAPHS[name]
    plain, fitted = (
        bl.orthogonal_drawing(graph, node_size=(2, 1), aspect_ratio=each) for each in (None, ratio)
    )
    assert_sound(graph, fitted)
    assert (fitted.bends, fitted.optimal) == (plain.bends, True)
    width, height = extent(fitted)
    assert 1 / 2.5 < width / height / ratio < 2.5


def test_arrows_still_point_right_or_down():
    drawing = bl.orthogonal_drawing(GRAPHS["directed ladder"], aspect_ratio=0.2)
    assert all((np.diff(route, axis=0) * (1, -1) >= 0).all() for route in drawing.routes.values())


def test_a_preferred_direction_comes_before_the_page():
    drawing = bl.orthogonal_drawing(nx.path_graph(5, nx.DiGraph), preferred_direction="down", aspect_ratio=5)
    assert all(route[-1][1] < route[0][1] for route in drawing.routes.values())


@pytest.mark.parametrize("ratio", [5e-324, 1.7e308])
def test_any_positive_ratio_is_drawn(ratio):
    graph = nx.disjoint_union(nx.barbell_graph(4, 30), nx.path_graph(40))
    assert_sound(graph, bl.orthogonal_drawing(graph, aspect_ratio=ratio))
