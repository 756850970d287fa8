"""What the command loads, and what it says of its build and of the clock."""

import subprocess
import sys

import pytest
from command import START, TRIANGLE

from bendmin_layout._build import why_uncompiled
from bendmin_layout.adapters.cli import main

TANGLE = (
    "digraph {"
    + " ".join(f"{node} -> {(node * step + 1) % 60}" for node in range(60) for step in (7, 11))
    + "}"
)


def test_the_version_tells_the_build(run):
    assert run("--version")[1].decode().splitlines()[1] == (
        f"not compiled: {why_uncompiled()}" if why_uncompiled() else "compiled"
    )


def test_an_old_pygraphviz_is_named():
    script = f"import pygraphviz; del pygraphviz._graphviz.gvContextWithBuiltins; {START}"
    process = subprocess.run([sys.executable, "-c", script], input=TRIANGLE, text=True, capture_output=True)
    assert (process.returncode, "pygraphviz 2.0 or later is needed" in process.stderr) == (6, True)


def test_the_line_says_when_the_clock_decided(run):
    (hurried,) = run("in", "--flow", "--time-limit", "0.001", text=TANGLE)[2]
    (finished,) = run("in", "--flow", "--time-limit", "inf")[2]
    assert ("--time-limit" in hurried, "--time-limit" in finished) == (True, False)


@pytest.mark.parametrize(("flags", "count"), [([], 1), (["-q"], 0)])
def test_under_the_name_dot_it_is_a_warning(tmp_path, monkeypatch, capfd, flags, count):
    (tmp_path / "in").write_text(TANGLE)
    monkeypatch.setattr(sys, "argv", ["dot", str(tmp_path / "in"), "--time-limit", "0.001", *flags])
    assert main() == 0
    lines = capfd.readouterr().err.splitlines()
    assert ["warning: " in line and "--time-limit" in line for line in lines] == [True] * count


@pytest.mark.parametrize(
    "text", ["digraph { subgraph cluster_k { a:e -> b [label=x] } b -> {c d} }", "a,b\nb,c"]
)
def test_a_flow_is_drawn_without_the_large_libraries(text):
    script = f"import sys; sys.modules.update(networkx=None, numpy=None, highspy=None); {START}"
    command = [sys.executable, "-c", script, "--flow", "-Tsvg"]
    assert "</svg>" in subprocess.check_output(command, input=text, text=True)
