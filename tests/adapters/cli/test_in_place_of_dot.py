"""The tools that call ``dot``, with a link of that name to the command."""

import os
import re
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import graphviz
import pydot
import pygraphviz
import pytest
from command import START, TRIANGLE, posix_only

pytestmark = posix_only


@pytest.fixture(autouse=True)
def _only_our_dot(tmp_path, monkeypatch):
    script = tmp_path / "bendmin-layout"
    script.write_text(f"#!{sys.executable}\n{START}\n")
    script.chmod(0o755)
    for name in ("dot", "neato"):
        (tmp_path / name).symlink_to(script)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.chdir(tmp_path)


def is_orthogonal_plain(plain):
    routes = [line.split() for line in plain.decode().splitlines() if line.startswith("edge")]
    points = [list(zip(words[4:-2:2], words[5:-2:2], strict=True)) for words in routes]
    steps = [step for route in points for step in pairwise(route)]
    return bool(steps) and all(a[0] == b[0] or a[1] == b[1] for a, b in steps)


def test_the_graphviz_package(capfd):
    assert ".".join(map(str, graphviz.version())) == pygraphviz.__graphviz_version__
    source = graphviz.Source(TRIANGLE)
    assert is_orthogonal_plain(source.pipe(format="plain"))
    path = source.render("a & b", directory="out", format="png", renderer="cairo")
    assert Path(path).read_bytes().startswith(b"\x89PNG")
    assert "<svg" in Path(source.render(outfile="named.svg", engine="neato")).read_text()
    placed = graphviz.Source('graph { a [pos="27,18"] }', engine="neato")
    assert b"node a 0.375 0.25 " in placed.pipe(format="plain", neato_no_op=2)
    assert capfd.readouterr().err == ""


def test_an_error_reaches_the_graphviz_package():
    with pytest.raises(graphviz.CalledProcessError, match="syntax error in line 1"):
        graphviz.Source("graph { a -> b }").pipe(format="svg", quiet=True)


@pytest.mark.parametrize("prog", ["dot", "neato", ["bendmin-layout", "--flow"]])
def test_pydot(prog):
    graph = pydot.graph_from_edges(["ab", "bc", "ca"], directed=True)
    assert is_orthogonal_plain(graph.create(prog=prog, format="plain"))


def test_the_name_of_the_link_chooses_the_flow():
    def heights(program):
        lines = subprocess.check_output([program, "-Tplain"], input=b"digraph { a -> {b c d} }").splitlines()
        return [float(line.split()[3]) for line in lines if line.startswith(b"node")]

    (parent, *children), (centre, *leaves) = heights("dot"), heights("neato")
    assert max(children) < parent
    assert max(leaves) >= centre


def test_the_call_of_sphinx():
    command = ["dot", "-Tpng", "-oa.png", "-Tcmapx", "-oa.png.map"]
    process = subprocess.run(command, input=b"digraph { a [href=x] }", capture_output=True, check=True)
    assert (process.stdout, process.stderr, os.path.getsize("a.png") > 0) == (b"", b"", True)
    assert Path("a.png.map").read_text().startswith('<map id="%3" name="%3">\n<area')


def test_the_version_has_the_form_that_older_plantuml_looks_for():
    line = subprocess.run(["dot", "-V"], capture_output=True, text=True, check=True).stderr
    assert float(re.search(r"\s(2\.\d\d)\D", line)[1]) > 2.40
