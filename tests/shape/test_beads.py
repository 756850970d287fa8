"""Nodes of degree 2 slide over crossings."""

import random

import networkx as nx

from bendmin_layout.shape.beads import place_beads
from bendmin_layout.shape.flow.tamassia import ShapeNetwork
from bendmin_layout.shape.plan import roomy_corners
from bendmin_layout.topology.crossings.planarize import planarize


def bends_of(plane):
    rotation = dict(enumerate(plane.rotation))
    outer = roomy_corners(plane.tail, rotation, None)[0]
    network = ShapeNetwork(plane.tail, [1] * len(plane.tail), rotation, outer, {})
    assert network.solve()
    return network.bends


def test_beads_at_the_bends_save_bends_over_beads_that_are_spread_evenly():
    before = after = 0
    for seed in range(8):
        ends = []
        for bead, (u, v) in enumerate(nx.random_regular_graph(4, 40, seed=seed).edges, 40):
            ends += (u, bead), (bead, v)
        plane = planarize(120, ends, [1] * 160, random.Random(seed), lambda: True)
        before += bends_of(plane)
        place_beads(plane, [1] * 160, {})
        after += bends_of(plane)
    assert after < 0.8 * before
