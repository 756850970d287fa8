"""A long flow wraps to its page."""

import random

import networkx as nx
import numpy as np
import pytest
from diagrams import random_diagram
from meaning import WAYS, assert_keeps, gives_way
from soundness import extent

import bendmin_layout as bl

CHAIN = nx.path_graph(24, nx.DiGraph)
SIZES = {"node_size": (80, 30), "spacing": 20, "edge_spacing": 10}


def page_height(drawing, ratio):
    return max(extent(drawing) / (ratio, 1))


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("time_limit", [0, None])
def test_a_chain_fills_the_page(way, time_limit):
    plain, wrapped = (
        bl.orthogonal_drawing(CHAIN, direction=way, aspect_ratio=ratio, time_limit=time_limit, **SIZES)
        for ratio in (None, 1.4)
    )
    assert_keeps(CHAIN, wrapped, SIZES)
    assert page_height(plain, 1.4) > 2.5 * page_height(wrapped, 1.4)


def test_the_strips_start_in_line_and_read_as_a_text_does():
    drawing = bl.orthogonal_drawing(CHAIN, direction="right", aspect_ratio=1, **SIZES)
    back = [edge for edge in CHAIN.edges if gives_way(drawing, edge, "right")]
    assert drawing.bends == 2 * len(back) > 0
    assert all(
        drawing.pos[v][0] == drawing.pos[0][0] and drawing.pos[v][1] < drawing.pos[u][1] for u, v in back
    )
    again = bl.compact(drawing.representation, node_size=3)
    assert [edge for edge in CHAIN.edges if gives_way(again, edge, "right")] == back


def test_a_flow_that_suits_its_page_stays_as_it_is():
    assert bl.orthogonal_drawing(CHAIN, direction="right", aspect_ratio=100, **SIZES).bends == 0


def test_the_budget_comes_before_the_page():
    assert bl.orthogonal_drawing(CHAIN, 0, direction="right", aspect_ratio=1, **SIZES).bends == 0


def test_a_flow_wraps_inside_the_clusters_that_hold_all_of_it():
    clusters = {"all": bl.Cluster(CHAIN, (50, 20)), "too": bl.Cluster(CHAIN), "some": bl.Cluster({4, 5})}
    drawing = bl.orthogonal_drawing(CHAIN, direction="right", aspect_ratio=1, clusters=clusters, **SIZES)
    assert_keeps(CHAIN, drawing, SIZES | {"clusters": clusters})
    assert page_height(drawing, 1) < 600


def test_the_edges_that_are_cut_do_not_cross():
    graph = nx.MultiDiGraph([*CHAIN.edges, *CHAIN.edges, *((node, node + 3) for node in range(0, 21, 3))])
    drawing = bl.orthogonal_drawing(graph, direction="right", aspect_ratio=1, **SIZES)
    assert_keeps(graph, drawing, SIZES)
    assert drawing.crossings == 0
    assert sum(gives_way(drawing, edge, "right") for edge in graph.edges) >= 6


def test_several_long_parts_wrap_together():
    graph = nx.disjoint_union_all([CHAIN] * 3)
    drawing = bl.orthogonal_drawing(graph, direction="right", aspect_ratio=1, **SIZES)
    assert_keeps(graph, drawing, SIZES)
    assert page_height(drawing, 1) < 1000


def long_diagram(seed, features):
    """A random diagram that lies along a chain, so that many of its edges are cut."""
    rng = random.Random(seed)
    graph, options = random_diagram(seed, ["direction", *features], most_nodes=12)
    before = [(node, node + 1) for node in range(len(graph) - 1)]
    way = options["direction"].way
    options["direction"] = bl.Direction(way, before=before, gap=rng.choice([20, 60]))
    return graph, options | {"aspect_ratio": 5 if way in ("up", "down") else 0.2}


@pytest.mark.parametrize("feature", ["ports", "clusters", "labels", "nets", "bars", "weights"])
def test_all_else_is_kept(feature):
    gains = []
    for seed in range(12):
        graph, options = long_diagram(seed, [feature])
        drawing = bl.orthogonal_drawing(graph, time_limit=None, **options)
        assert_keeps(graph, drawing, options)
        plain = bl.orthogonal_drawing(graph, time_limit=None, **options | {"aspect_ratio": None})
        gains.append(
            np.divide(*(page_height(each, options["aspect_ratio"]) or 1 for each in (plain, drawing)))
        )
    assert max(gains) > 1.5
