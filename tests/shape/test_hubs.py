"""Minima and proofs for planar graphs with hubs."""

import random
import subprocess
import sys
from itertools import combinations

import networkx as nx
import pytest
from graphs import nested_4_graph, scrambled, small_hub_graph
from kandinsky import bundled, fewest_bends_with_hubs, fewest_bends_with_hubs_in
from programs import solve_program_alone
from soundness import assert_sound

import bendmin_layout as bl
from bendmin_layout.shape.hubs.proof import EXHAUSTIVE


def bouquet(*lengths, leaves=0):
    """Cycles and leaves at the node 0."""
    graph = nx.MultiGraph(nx.star_graph(leaves))
    for length in lengths:
        nx.add_path(graph, [0, *range(len(graph), len(graph) + length - 1), 0])
    return graph


def thinned_lattice(rows, seed):
    graph = nx.triangular_lattice_graph(rows, 2 * rows)
    graph.remove_edges_from(random.Random(seed).sample(sorted(graph.edges), rows * rows // 2))
    return graph


SMALL = [small_hub_graph(seed, 150) for seed in range(40)]
SMALL += [bouquet(3, 3, 3), bouquet(1, 2, 4), bouquet(4, 4, leaves=2), bouquet(2, 3, leaves=2)]


@pytest.mark.parametrize("node_size", [None, 3])
@pytest.mark.parametrize("graph", SMALL)
def test_small_graphs_get_the_minimum_of_a_brute_force(graph, node_size):
    boxes = {node for node, degree in graph.degree if node_size or degree > 4}
    bundles = bundled(graph, boxes)
    least = fewest_bends_with_hubs(bundles)
    drawing = bl.orthogonal_drawing(graph, node_size=node_size, exhaustive=True)
    assert_sound(graph, drawing)
    assert drawing.bends == drawing.lower_bound == least
    if not nx.is_tree(bundles):
        assert solve_program_alone(graph, boxes, least + 1) == (least, least)
        assert solve_program_alone(graph, boxes, least + 4) == (least, least)


@pytest.mark.parametrize("seed", range(20))
def test_the_program_agrees_with_the_exact_solver(seed):
    graph = nested_4_graph(seed, 5)
    least = bl.orthogonal_representation(graph, time_limit=None).bends
    assert solve_program_alone(graph, (), least + 2) == (least, least)


@pytest.mark.parametrize("keys", list(combinations(range(4), 3)))
def test_the_minimum_is_the_same_whichever_parallel_edges_have_labels(keys):
    graph, labels = nx.MultiGraph([(0, 1)] * 4), {(0, 1, key): 1 for key in keys}
    drawing = bl.orthogonal_drawing(graph, node_size=1, label_size=labels)
    assert drawing.bends == drawing.lower_bound == 2


@pytest.mark.parametrize("graph", [graph for graph in SMALL if len(graph) > 1][:12])
def test_labels_split_bundles_but_the_bound_holds_for_edges_apart(graph):
    drawing = bl.orthogonal_drawing(graph, node_size=3, label_size=1, exhaustive=True)
    assert drawing.optimal
    assert drawing.bends <= fewest_bends_with_hubs(graph)


@pytest.mark.parametrize("seed", range(12))
def test_a_fixed_embedding_gets_its_minimum(seed):
    rng = random.Random(seed)
    graph = nx.wheel_graph(7)
    graph.remove_edges_from(rng.sample([edge for edge in graph.edges if 0 not in edge], 2))
    graph.add_edges_from((rng.randrange(7), leaf) for leaf in (7, 8))
    embedding = nx.check_planarity(scrambled(graph, seed))[1]
    shape = bl.orthogonal_representation(embedding, exhaustive=True)
    shape.check()
    assert shape.bends == shape.lower_bound == fewest_bends_with_hubs_in(embedding)


def test_fixed_angles_turns_and_outer_face_count_towards_the_bound():
    embedding = nx.PlanarEmbedding()
    embedding.set_data({0: [4, 1, 2, 3, 6], 1: [0], 2: [0], 3: [0], 4: [0, 5], 5: [4, 6], 6: [5, 0]})

    def solve(**fixed):
        shape = bl.orthogonal_representation(embedding, exhaustive=True, **fixed)
        shape.check()
        return shape.bends, shape.lower_bound

    assert solve() == (1, 1)
    assert solve(turns={(4, 5): "LRLR"}) == (5, 5)
    # The hub gives the cycle one corner, and bends have to give the other three.
    flat = dict.fromkeys([(4, 5), (5, 6), (6, 0)], 180)
    assert solve(angles=flat) == (3, 3)
    inside = {(4, 5): 90, (5, 6): 90, (6, 0): 90}
    assert solve(angles=inside, outer_face=(5, 4)) == (1, 1)
    # Turned inside out, the cycle needs eight bends besides the fork.
    assert solve(angles=inside, outer_face=(4, 5)) == (9, 9)


def test_both_edges_of_a_corner_fork_around_a_tree():
    graph = nx.complete_bipartite_graph(2, 3)
    graph.add_edges_from((2, leaf) for leaf in range(5, 9))
    drawing = bl.orthogonal_drawing(graph)
    assert_sound(graph, drawing)
    assert (drawing.bends, drawing.optimal) == (2, True)


def test_the_forks_of_a_large_tree_prove_it_at_once():
    graph = nx.barabasi_albert_graph(2000, 1, seed=1)
    shape = bl.orthogonal_representation(graph, time_limit=0)
    assert shape.bends == shape.lower_bound == sum(max(degree - 4, 0) for _, degree in graph.degree)


def test_a_budget_is_decided_unasked():
    graph = nx.disjoint_union(thinned_lattice(5, 1), nx.wheel_graph(9))
    assert not bl.orthogonal_representation(graph).optimal
    least = bl.orthogonal_representation(graph, exhaustive=True, time_limit=None)
    assert least.optimal
    assert bl.orthogonal_representation(graph, least.bends, time_limit=None).bends == least.bends
    with pytest.raises(bl.TooManyBends):
        bl.orthogonal_representation(graph, least.bends - 1, time_limit=None)


@pytest.mark.parametrize("seconds", [0, 0.02, 0.1, None])
def test_progress_and_bounds_hold_whenever_the_time_runs_out(seconds):
    graph, calls = thinned_lattice(5, 1), []
    drawing = bl.orthogonal_drawing(
        graph, exhaustive=True, time_limit=seconds, progress=lambda *call: calls.append(call)
    )
    assert_sound(graph, drawing)
    bends, bounds = map(list, zip(*calls, strict=True))
    assert bends == sorted(bends, reverse=True)
    assert bounds == sorted(bounds)
    assert calls[-1] == (drawing.bends, drawing.lower_bound)
    assert drawing.lower_bound <= bl.orthogonal_representation(graph, exhaustive=True).bends


def test_a_program_that_would_be_too_large_leaves_the_cheap_bound():
    graph = nx.wheel_graph(2100)
    shape = bl.orthogonal_representation(graph, exhaustive=True, time_limit=None)
    assert 2099 - 4 == shape.lower_bound < shape.bends


def test_exhaustive_must_be_a_flag():
    with pytest.raises(TypeError, match="exhaustive must be True or False"):
        bl.orthogonal_layout(nx.path_graph(2), exhaustive="no")


@pytest.mark.parametrize("seed", range(10))
def test_the_lightest_bundles_of_a_tree_fork(seed):
    rng, tree = random.Random(seed), nx.balanced_tree(5, 2)
    graph = nx.MultiGraph([edge for edge in tree.edges for _ in range(rng.randint(1, 3))])
    forks = sum(sum(sorted(map(len, graph[node].values()))[:-4]) for node in graph)
    if seed % 2:
        nx.add_cycle(graph, [30, "a", "b", "c"])
    drawing = bl.orthogonal_drawing(graph, node_size=3)
    assert_sound(graph, drawing)
    assert drawing.bends == drawing.lower_bound == forks


@pytest.mark.parametrize("graph", [SMALL[-1], bouquet(3, 3, 3), nx.MultiGraph(nx.wheel_graph(6))])
def test_the_cuts_of_highs_find_and_prove_the_minimum(graph):
    least = fewest_bends_with_hubs(graph)
    only_cuts = EXHAUSTIVE._replace(branches=0)
    assert solve_program_alone(graph, (), least + 2, only_cuts) == (least, least)


@pytest.mark.parametrize("executable", ["", "no-such-python"])
def test_the_proof_goes_on_where_no_process_can_start(monkeypatch, executable):
    monkeypatch.setattr(sys, "executable", executable)
    assert solve_program_alone(nx.icosahedral_graph(), (), 22, EXHAUSTIVE._replace(branches=0)) == (20, 20)


INTERRUPTED = """
import os, signal, threading, networkx as nx, bendmin_layout as bl
def interrupt_once_highs_runs():
    while not any(isinstance(thread, threading.Timer) for thread in threading.enumerate()):
        threading.Event().wait(0.05)
    os.kill(os.getpid(), signal.SIGINT)
threading.Thread(target=interrupt_once_highs_runs, daemon=True).start()
try:
    bl.orthogonal_layout(nx.windmill_graph(12, 4), exhaustive=True, time_limit=None)
except KeyboardInterrupt:
    try:
        os.waitpid(-1, 0)
    except ChildProcessError:
        print("no process is left")
"""


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_an_interrupt_ends_highs(tmp_path):
    printed = subprocess.check_output([sys.executable, "-c", INTERRUPTED], cwd=tmp_path, text=True)
    assert printed == "no process is left\n"
