"""Nodes of degree 2 slide over crossings."""

import random

import networkx as nx

from bendmin_layout.shape.flow.tamassia import ShapeNetwork
from bendmin_layout.shape.plan import roomy_corners
from bendmin_layout.shape.subdivisions import place_subdivisions
from bendmin_layout.topology.crossings.planarize import planarize


def bends_of(plane):
    rotation = dict(enumerate(plane.rotation))
    outer = roomy_corners(plane.tail, rotation, None)[0]
    network = ShapeNetwork(plane.tail, [1] * len(plane.tail), rotation, outer, {})
    assert network.solve()
    return network.bends


def test_nodes_at_the_bends_save_bends_over_nodes_that_are_spread_evenly():
    before = after = 0
    for seed in range(8):
        ends = []
        for middle, (u, v) in enumerate(nx.random_regular_graph(4, 40, seed=seed).edges, 40):
            ends += (u, middle), (middle, v)
        plane = planarize(120, ends, [1] * 160, random.Random(seed), lambda: True)
        before += bends_of(plane)
        place_subdivisions(plane, [1] * 160, {})
        after += bends_of(plane)
    assert after < 0.8 * before
