"""The exact solver: minima, proofs, budgets and the time limit."""

import random

import networkx as nx
import pytest
from exhaustive import fewest_bends, rotation_count
from graphs import nested_4_graph, planar_4_graph, scrambled, seeds
from hypothesis import given, settings
from hypothesis import strategies as st
from soundness import assert_sound

import bendmin_layout as bl

KNOWN = {
    "triangle": (nx.cycle_graph(3), 1),
    "square": (nx.cycle_graph(4), 0),
    "K4": (nx.complete_graph(4), 4),
    "K2,3": (nx.complete_bipartite_graph(2, 3), 2),
    "cube": (nx.cubical_graph(), 4),
    "octahedron": (nx.octahedral_graph(), 12),
    "loop": (nx.Graph([(0, 0)]), 3),
    "two loops": (nx.MultiGraph([(0, 0), (0, 0)]), 6),
    "digon": (nx.MultiGraph([(0, 1), (0, 1)]), 2),
    "opposite arrows": (nx.DiGraph([(0, 1), (1, 0)]), 2),
    "four parallel edges": (nx.MultiGraph([(0, 1)] * 4), 8),
    "bow tie": (nx.windmill_graph(2, 3), 2),
    "two components": (nx.disjoint_union(nx.complete_graph(4), nx.cycle_graph(3)), 5),
}


@pytest.mark.parametrize("name", KNOWN)
def test_known_minimum(name):
    graph, least = KNOWN[name]
    drawing = bl.orthogonal_drawing(graph)
    assert (drawing.bends, drawing.lower_bound) == (least, least)
    assert_sound(graph, drawing)


@pytest.mark.parametrize("name", ["K4", "K2,3", "cube", "two loops", "four parallel edges"])
def test_the_exhaustive_search_knows_these_minima_too(name):
    graph, least = KNOWN[name]
    assert fewest_bends(graph) == least


def small_graphs():
    for seed in range(60):
        yield planar_4_graph(seed, 5 + seed % 6, 8 + seed % 7)
        yield planar_4_graph(seed, 2 + seed % 7, 5 + seed % 7, parallel=0.6, loops=0.15)
        yield nested_4_graph(seed, 2 + seed % 2)


@pytest.mark.parametrize("graph", [graph for graph in small_graphs() if rotation_count(graph) <= 1200])
def test_equals_the_exhaustive_minimum(graph):
    least = fewest_bends(graph)
    drawing = bl.orthogonal_drawing(graph, time_limit=None)
    assert (drawing.bends, drawing.lower_bound, drawing.crossings) == (least, least, 0)
    assert_sound(graph, drawing)
    assert bl.orthogonal_representation(graph, least).bends == least
    assert bl.is_rectilinear_planar(graph) == (least == 0)
    if least:
        with pytest.raises(bl.TooManyBends):
            bl.orthogonal_representation(graph, least - 1)


@settings(max_examples=40)
@given(seeds, seeds)
def test_relabelling_keeps_the_minimum(seed, other_seed):
    graph = nested_4_graph(seed, 25)
    one, other = (
        bl.orthogonal_representation(g, time_limit=None) for g in (graph, scrambled(graph, other_seed))
    )
    assert one.optimal
    assert other.optimal
    assert one.bends == other.bends


@settings(max_examples=40)
@given(seeds, st.floats(0.5, 1))
def test_part_of_a_grid_needs_no_bend(seed, share):
    rng = random.Random(seed)
    part = nx.Graph(edge for edge in nx.grid_2d_graph(9, 9).edges if rng.random() < share)
    assert bl.is_rectilinear_planar(scrambled(part, seed))


@settings(max_examples=20)
@given(seeds)
def test_no_single_embedding_beats_the_minimum(seed):
    graph = nested_4_graph(seed, 12)
    least = bl.orthogonal_representation(graph).lower_bound
    for order in range(4):
        _, embedding = nx.check_planarity(scrambled(graph, order))
        assert bl.orthogonal_representation(embedding).bends >= least


def test_a_generous_budget_still_gives_the_minimum():
    assert bl.orthogonal_drawing(nx.octahedral_graph(), 1000).bends == 12


def test_the_budget_is_for_all_components_together():
    graph = nx.disjoint_union_all([nx.cubical_graph(), nx.octahedral_graph(), nx.cycle_graph(3)])
    assert bl.orthogonal_drawing(graph, 17).bends == 17
    with pytest.raises(bl.TooManyBends, match="at least 17 bends") as caught:
        bl.orthogonal_layout(graph, 16)
    assert isinstance(caught.value, nx.NetworkXUnfeasible)


@pytest.mark.parametrize("graph", [nx.star_graph(5), nx.complete_graph(5), nx.complete_graph(200)])
def test_hubs_and_crossings_are_not_rectilinear(graph):
    assert bl.is_rectilinear_planar(graph) is False


@pytest.mark.parametrize("seconds", [0, 0.001, 0.003, 0.01, 0.03])
def test_any_time_limit_gives_a_sound_drawing_and_a_true_bound(seconds):
    graph = nested_4_graph(1, 40)
    drawing = bl.orthogonal_drawing(graph, time_limit=seconds)
    assert_sound(graph, drawing)
    assert drawing.lower_bound <= bl.orthogonal_representation(graph, time_limit=None).bends <= drawing.bends


def test_a_budget_that_the_first_drawing_misses_is_undecided():
    graph = nested_4_graph(1, 40)
    least = bl.orthogonal_representation(graph).bends
    with pytest.raises(bl.Undecided, match="neither met nor ruled out") as caught:
        bl.orthogonal_layout(graph, least, time_limit=0)
    assert caught.value.drawing.bends > least
    assert_sound(graph, caught.value.drawing)


def test_progress_closes_in_on_the_result():
    calls = []
    result = bl.orthogonal_drawing(nested_4_graph(1, 40), progress=lambda *call: calls.append(call))
    bends, bounds = map(list, zip(*calls, strict=True))
    assert len(calls) > 1
    assert bends == sorted(bends, reverse=True)
    assert bounds == sorted(bounds)
    assert calls[-1] == (result.bends, result.lower_bound)


def test_an_interrupt_during_the_search_reaches_the_caller():
    calls = []

    def interrupt_the_second_call(*call):
        calls.append(call)
        if len(calls) == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        bl.orthogonal_drawing(nested_4_graph(1, 40), progress=interrupt_the_second_call)


@pytest.mark.parametrize(
    ("make", "size"), [(nx.path_graph, 20_000), (nx.cycle_graph, 20_000), (nx.ladder_graph, 3_000)]
)
def test_long_graphs_need_no_deep_recursion(make, size):
    graph = make(size)
    drawing = bl.orthogonal_drawing(graph, time_limit=None)
    assert drawing.bends == 0
    assert len({tuple(point) for point in drawing.pos.values()}) == len(graph)


def grid_with_hanging_cycles(side, seed):
    """Each subdivided edge has to turn at its new node, so its table is not convex."""
    rng = random.Random(seed)
    graph = nx.grid_2d_graph(side, side)
    for edge in [edge for edge in graph.edges if rng.random() < 0.6]:
        graph.remove_edge(*edge)
        nx.add_path(graph, [edge[0], edge, edge[1]])
        nx.add_cycle(graph, [edge, *((edge, index) for index in range(3))])
    return graph


@pytest.mark.parametrize("seed", range(6))
def test_tables_that_are_not_convex(seed):
    graph = grid_with_hanging_cycles(4, seed)
    drawing = bl.orthogonal_drawing(graph, time_limit=None)
    assert_sound(graph, drawing)
    assert drawing.optimal
    assert drawing.bends == bl.orthogonal_representation(scrambled(graph, seed), time_limit=None).bends


def test_a_graph_that_stalls_the_tables_goes_to_the_integer_program():
    drawing = bl.orthogonal_drawing(grid_with_hanging_cycles(7, 1), time_limit=None)
    assert (len(drawing.pos), drawing.bends, drawing.optimal) == (265, 4, True)
