"""HiGHS as a part of the proofs: what is believed of it, and how it shares a process with the caller."""

import math
import os
import random
import subprocess
import sys
from contextlib import suppress

import networkx as nx
import numpy as np
import pytest
from programs import program_of, solve_program_alone

from bendmin_layout.model.clock import Clock, OutOfTime
from bendmin_layout.shape.hubs.program import ONE, Choice, Program
from bendmin_layout.shape.hubs.proof import EXHAUSTIVE
from bendmin_layout.shape.hubs.solving import cutting
from bendmin_layout.shape.hubs.solving.duality import Duality
from bendmin_layout.shape.hubs.solving.own_process import cut_in_own_process

# It has a drawing with 3 bends. Some presolves find none below 4.
EDGES = "0-1 0-11 0-4 0-5 1-2 1-6 2-3 2-4 2-5 2-8 2-10 2-12 3-9 4-6 4-7 8-11 9-10"
TRAP = nx.Graph(tuple(map(int, edge.split("-"))) for edge in EDGES.split())


def printed_by(script):
    command = [sys.executable, "-c", script]
    return subprocess.check_output(command, text=True, timeout=300)


@pytest.mark.parametrize("cutoff", [4, 5, 8])
@pytest.mark.parametrize("branches", [0, 600])
def test_neither_search_misses_the_solution_that_a_presolve_loses(cutoff, branches):
    assert solve_program_alone(TRAP, (), cutoff, EXHAUSTIVE._replace(branches=branches)) == (3, 3)


def test_a_chain_of_such_graphs_gets_no_false_bound():
    graph = nx.disjoint_union_all([nx.convert_node_labels_to_integers(TRAP, ordering="sorted")] * 4)
    graph.add_edges_from((13 * copy + 7, 13 * copy + 25) for copy in range(3))
    assert solve_program_alone(graph, (), 13, EXHAUSTIVE._replace(branches=0)) == (12, 12)


def test_a_counterexample_takes_a_wrong_verdict_back(monkeypatch):
    honest, loaded = cutting.load, []

    def lose_all_solutions_once(program):
        loaded.append(highs := honest(program))
        highs.setOptionValue("threads", 0)
        if len(loaded) == 1:
            highs.addRow(2, 2, 1, np.zeros(1, np.int32), np.ones(1))
        return highs

    monkeypatch.setattr(cutting, "load", lose_all_solutions_once)
    program, steps = program_of(TRAP, 3), []
    cutting.branch_and_cut(program, 4, steps.append)
    assert [step.lower_bound for step in steps] == [4, 0]
    assert program.cost_of(steps[-1].solution) == 3


def small_program():
    """Minimise x + 2y with 2x + 2y >= 7 and x - y = 1. Without whole numbers, that is 4.75."""
    program = Program(100, Clock(None))
    x, y = (program.variable(0, 9, cost, Choice.COUNT) for cost in (1, 2))
    program.at_most(7 * ONE, 2 * (x + y))
    program.equal(x - y, ONE)
    return Duality(program), np.array(program.low), np.array(program.high)


def test_the_right_duals_show_the_minimum_and_no_others_show_more():
    (duality, low, high), rng = small_program(), random.Random(1)
    assert duality.least_cost([-0.75, -0.5], low, high) == 4.75
    wild = [0, 1, -1, 1e-300, -1e17, 1e17, math.inf, -math.inf, math.nan]
    tries = [[a, b] for a in wild for b in wild] + [[rng.uniform(-2, 2) for _ in "ab"] for _ in range(500)]
    for multiples in tries:
        assert duality.least_cost(multiples, low, high) <= 4.75
        assert not duality.rules_out(multiples, low, high)


def test_a_ray_rules_out_a_branch_with_no_solution():
    duality, low, high = small_program()
    high[2] = 1
    assert duality.rules_out([-1, -2], low, high)


def test_only_a_search_that_was_ended_from_outside_counts_as_cut_short():
    patient, hasty = Clock(None), Clock(1)
    assert list(cut_in_own_process(program_of(TRAP, 2), 3, patient)) == [(3, None)]
    assert not patient.has_cut_short
    hard = nx.windmill_graph(12, 4)
    with suppress(OutOfTime):
        list(cut_in_own_process(program_of(hard, 99), 100, hasty))
    assert hasty.has_cut_short


AFTER_THE_MAIN_THREAD = """
import threading, networkx as nx, bendmin_layout as bl

def draw():
    threading.main_thread().join()
    print(bl.orthogonal_drawing(nx.icosahedral_graph(), exhaustive=True, time_limit=None).lower_bound)

threading.Thread(target=draw).start()
"""


def test_a_thread_may_outlive_the_main_thread():
    assert printed_by(AFTER_THE_MAIN_THREAD) == "20\n"


@pytest.mark.parametrize(
    "noise",
    [
        "print('Licensed', flush=True)",
        "print('I', end='')",
        "import os; os.write(1, b'L\\x80' * 10**5)",
    ],
)
def test_the_process_of_highs_may_print_as_it_starts(noise, tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(noise)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    assert list(cut_in_own_process(program_of(TRAP, 2), 3, Clock(None))) == [(3, None)]


WITHOUT_A_PROGRAM = """
import sys, networkx as nx, bendmin_layout as bl
for graph in nx.cubical_graph(), nx.star_graph(9), nx.petersen_graph():
    bl.orthogonal_drawing(graph)
print("highspy" in sys.modules)
"""


def test_highs_is_loaded_only_for_a_program():
    assert printed_by(WITHOUT_A_PROGRAM) == "False\n"


AFTER_THE_CALLERS_HIGHS = """
import highspy, networkx as nx, bendmin_layout as bl

def solve():
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("threads", {threads})
    solver.addVar(1, 2)
    assert solver.run() == highspy.HighsStatus.kOk

solve()
for graph in nx.star_graph(1500), nx.dorogovtsev_goltsev_mendes_graph(3):
    drawing = bl.orthogonal_drawing(graph, exhaustive=True, time_limit=None)
    print(drawing.bends, drawing.lower_bound)
solve()
"""


def test_any_number_of_threads_in_the_callers_highs_gives_the_same_result():
    printed = {printed_by(AFTER_THE_CALLERS_HIGHS.format(threads=threads)) for threads in (1, 3)}
    assert len(printed) == 1
    assert printed.pop().startswith("1496 ")
