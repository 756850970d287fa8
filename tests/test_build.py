"""The compiled kernels and their source: which of them runs, and that it makes no difference."""

import os
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from pathlib import Path

import networkx as nx
import pytest

import bendmin_layout as bl
from bendmin_layout._build import STAMP, find_kernels, why_uncompiled

PACKAGE = Path(bl.__file__).parent
only_compiled = pytest.mark.skipif(why_uncompiled() is not None, reason="the kernels are not compiled")

DRAW_EVERY_KIND = """
import networkx as nx
import bendmin_layout as bl

square = nx.DiGraph([(0, 1), (0, 2), (1, 3), (2, 3)])
for graph, options in [
    (nx.cubical_graph(), {}),
    (nx.barabasi_albert_graph(40, 1, seed=1), {"aspect_ratio": 3, "node_size": (2, 1)}),
    (nx.wheel_graph(9), {"node_size": 1e-9, "spacing": 1e9}),
    (nx.petersen_graph(), {"seed": 5}),
    (nx.gnm_random_graph(12, 30, seed=1), {}),
    (square, {"direction": "down", "clusters": [[1, 2]], "node_size": (3, 2)}),
    (square, {"pos": {0: (0, 0), 3: (9, 7)}, "fixed": [0, 3], "node_size": 1}),
]:
    drawing = bl.orthogonal_drawing(graph, time_limit=None, **options)
    print([route.tolist() for route in drawing.routes.values()])
"""


def run(program, folder=PACKAGE.parent, **environment):
    """Without `site`, so that no installed copy steps in for the one in the folder."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("BENDMIN_LAYOUT")}
    command = [sys.executable, *["-S"] * (folder != PACKAGE.parent), "-W", "always", "-c", program]
    return subprocess.run(
        command, cwd=folder, env=inherited | environment, capture_output=True, text=True, check=True
    )


def test_all_kernels_run_in_the_build_that_was_asked_for():
    from_source = {import_module(name).__file__.endswith(".py") for name in find_kernels(str(PACKAGE))}
    assert from_source == {why_uncompiled() is not None}
    if os.environ.get("BENDMIN_LAYOUT_UNCOMPILED") == "1":
        assert from_source == {True}
    elif os.environ.get("BENDMIN_LAYOUT_MUST_COMPILE") == "1":
        assert from_source == {False}


@only_compiled
def test_both_builds_draw_the_same():
    compiled, uncompiled = run(DRAW_EVERY_KIND), run(DRAW_EVERY_KIND, BENDMIN_LAYOUT_UNCOMPILED="1")
    assert compiled.stdout.count("\n") == 7
    assert compiled.stdout == uncompiled.stdout
    assert "UncompiledWarning" not in compiled.stderr + uncompiled.stderr


@only_compiled
@pytest.mark.skipif(not (PACKAGE / STAMP).exists(), reason="the kernels lie elsewhere")
@pytest.mark.parametrize("reason", ["its source has changed", "without being compiled"])
def test_compiled_files_that_do_not_match_the_source_are_passed_over_with_one_warning(tmp_path, reason):
    copy = shutil.copytree(PACKAGE, tmp_path / PACKAGE.name, ignore=shutil.ignore_patterns("__pycache__"))
    if "changed" in reason:
        with (copy / "model" / "flat.py").open("a") as source:
            source.write("# edited\n")
    else:
        (copy / STAMP).unlink()
    result = run("from bendmin_layout.metrics import tension, visibility; print(tension.__file__)", tmp_path)
    assert result.stdout.strip().endswith("tension.py")
    assert result.stderr.count(reason) == 1


def routes_of(graph):
    return [route.tolist() for route in bl.orthogonal_drawing(graph, time_limit=None).routes.values()]


def test_threads_draw_what_one_thread_does():
    graphs = [nx.gnm_random_graph(14, 28, seed) for seed in range(4)]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            together = list(pool.map(routes_of, graphs))
    finally:
        sys.setswitchinterval(interval)
    assert together == [routes_of(graph) for graph in graphs]


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="it needs a timer's signal")
@pytest.mark.parametrize("seconds", [0.003, 0.02, 0.1])
def test_ctrl_c_gets_through_the_kernels_and_leaves_nothing_behind(seconds):
    before, dense = routes_of(nx.petersen_graph()), nx.complete_graph(40)
    handler = signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    try:
        signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
        with pytest.raises(KeyboardInterrupt):
            routes_of(dense)
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, handler)
    assert routes_of(nx.petersen_graph()) == before
