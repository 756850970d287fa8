"""From routes back to a shape, and the shortening of tangled free drawings that rests on it."""

import random

import networkx as nx
import numpy as np
import pytest
from graphs import seeds
from hypothesis import given, settings
from soundness import assert_sound

import bendmin_layout as bl
from bendmin_layout.metrics.arrangement import arrange_bundles
from bendmin_layout.metrics.read_back import OutsideTheModel, read_back
from bendmin_layout.model.representation import contents
from bendmin_layout.pipeline import shortening
from bendmin_layout.topology.bundles import bundle_edges


def wiring_of(*edges):
    tail = [node for edge in edges for node in edge]
    return bundle_edges(tail, [True] * (max(tail) + 1), (), False)


@settings(max_examples=30)
@given(seeds)
def test_a_shape_comes_back_from_its_routes(seed):
    graph = nx.MultiGraph(nx.barabasi_albert_graph(6 + seed % 8, 1 + seed % 4, seed))
    graph.add_edges_from(random.Random(seed).choices(list(graph.edges()), k=3))
    shape = contents(bl.orthogonal_drawing(graph, node_size=1).representation)[1]
    wiring = shape.wiring.uncrossed()
    draft = read_back(wiring, arrange_bundles(shape.wiring, shape.drafts[0], ()).routes)
    assert (draft.bends(wiring.weight), wiring.crossings) == (shape.bends, shape.crossings)
    assert len(draft.forks) == len(shape.drafts[0].forks)


def test_of_two_edges_that_part_in_one_cell_one_becomes_the_middle():
    draft = read_back(wiring_of((0, 1), (0, 2)), {0: [(0, 1), (2, 1), (2, 2)], 1: [(0, 1), (2, 1), (2, 0)]})
    (fork,) = draft.forks
    assert draft.lengths[fork >> 1][0] < draft.lengths[1 - (fork >> 1)][0]


def test_a_fork_that_is_crossed_before_it_turns_is_refused():
    routes = {0: [(0, 1), (4, 1)], 1: [(0, 1), (3, 1), (3, 2)], 2: [(3, 2), (1, 2), (1, 0)]}
    with pytest.raises(OutsideTheModel):
        read_back(wiring_of((0, 1), (0, 2), (2, 3)), routes)


def length(drawing):
    return sum(np.abs(np.diff(route, axis=0)).sum() for route in drawing.routes.values())


def unshortened(graph, **options):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(shortening, "_MOST_VERTICES", 0)
        return bl.orthogonal_drawing(graph, **options)


def test_the_karate_club_gets_shorter_edges_beside_components_that_stay():
    with_loop = nx.MultiGraph([*nx.complete_graph(6).edges, (0, 0)])
    graph = nx.disjoint_union_all([with_loop, nx.MultiGraph(nx.karate_club_graph()), nx.MultiGraph([(0, 1)])])
    options = {"node_size": 1, "exhaustive": True, "time_limit": None}
    before, after = unshortened(graph, **options), bl.orthogonal_drawing(graph, **options)
    assert_sound(graph, after)
    assert length(after) < length(before)
    assert after.bends <= before.bends
    assert after.crossings <= before.crossings


@settings(max_examples=25)
@given(seeds)
def test_shortening_costs_no_bend_crossing_or_proof(seed):
    rng = random.Random(seed)
    graph = nx.gnm_random_graph(count := rng.randint(5, 11), rng.randint(count, 3 * count), seed, seed % 2)
    graph = nx.MultiDiGraph(graph) if seed % 2 else nx.MultiGraph(graph)
    graph.add_edges_from(rng.choices(list(graph.edges()), k=rng.randint(0, 3)))
    options = {
        "node_size": rng.choice([None, 1, (3, 1)]),
        "label_size": {edge: (2, 1) for edge in graph.edges if rng.random() < 0.1},
        "aspect_ratio": rng.choice([None, 2]),
        "exhaustive": True,
        "time_limit": None,
    }
    before, after = unshortened(graph, **options), bl.orthogonal_drawing(graph, **options)
    assert_sound(graph, after)
    assert after.bends <= before.bends
    assert after.crossings <= before.crossings
    assert after.lower_bound == before.lower_bound
