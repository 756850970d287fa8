"""The command, from its arguments to its files, messages and exit codes."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pygraphviz
import pytest
from command import START, TRIANGLE, posix_only

from bendmin_layout import __version__


def test_a_pipe_gives_positioned_dot_and_one_line():
    process = subprocess.run(
        [sys.executable, "-c", START], input=TRIANGLE, capture_output=True, text=True, check=True
    )
    assert process.stderr == "bendmin-layout: standard input: 1 bend, 0 crossings, proven minimum\n"
    A = pygraphviz.AGraph(string=process.stdout)
    assert all(item.attr["pos"] for item in (*A.nodes(), *A.edges()))


@pytest.mark.parametrize("arguments", [["-Tsvg"], ["-T", "svg"], ["-Tsvg:cairo", "-o", "-"]])
def test_format_option(run, arguments):
    code, out, _ = run("in", *arguments)
    assert (code, b"<svg" in out) == (0, True)


def test_the_extension_chooses_the_format_unless_the_option_does(run):
    assert run("in", "-oout.png", "--quiet") == (0, b"", [])
    assert Path("out.png").read_bytes().startswith(b"\x89PNG")
    run("in", "-o", "out.png", "-Tdot")
    assert Path("out.png").read_text().startswith("digraph")


def test_defaults_replace_those_of_the_file_but_not_an_items_own(run):
    text = (
        "digraph { rankdir=BT; early; node [shape=circle]; own [shape=star, label=x]; early -> late -> own }"
    )
    _, out, _ = run("in", "-Grankdir=LR", "-N", "shape=box", "-Elabel=a=b", text=text)
    A = pygraphviz.AGraph(string=out.decode())
    assert {node: node.attr["shape"] for node in A.nodes()} == {"early": "box", "late": "box", "own": "star"}
    assert A.graph_attr["rankdir"] == "LR"
    assert all(edge.attr["label"] == "a=b" and edge.attr["lp"] for edge in A.edges())


def test_one_labelled_node_leaves_the_others_their_names():
    text = "graph { first [label=x]; second }"
    process = subprocess.run(
        [sys.executable, "-c", START, "-Tsvg"], input=text, capture_output=True, text=True
    )
    assert ">second</text>" in process.stdout


def test_several_graphs(run):
    text = TRIANGLE + "graph { x -- y }"
    _, out, err = run("in", text=text)
    assert out.count(b"bb=") == 2
    assert [line.split(": ")[1] for line in err] == ["in, graph 1", "in, graph 2"]
    run("in", "-o", "out.svg", text=text)
    assert ">a<" in Path("out.svg").read_text()
    assert ">x<" in Path("out.2.svg").read_text()


def test_a_bound_and_a_warning_are_reported(run):
    text = "graph { ratio=expand; {a b c} -- {x y z} }"
    code, _, (warning, summary) = run("in", "--time-limit", "0", "--seed", "1", text=text)
    assert code == 0
    assert warning == "bendmin-layout: warning: the orthogonal layout ignores ratio"
    assert "crossing" in summary
    assert "lower bound" in summary


@pytest.mark.parametrize(
    ("arguments", "text", "code", "message"),
    [
        (["absent.gv"], "", 1, "absent.gv: No such file"),
        (["in"], "", 1, "in: the input is empty"),
        (["in"], TRIANGLE + "graph {\n a -- }", 1, "in: syntax error in line 3 near '}'"),
        (["in", "--from", "json"], TRIANGLE, 1, "in: syntax error in line 1"),
        (["in", "-Gnodesep=wide"], TRIANGLE, 1, "nodesep"),
        (["in", "-Tdocx"], TRIANGLE, 2, "'docx'; choose one with -T. Use one of: canon"),
        (["in", "--max-bends", "-1"], TRIANGLE, 2, "--max-bends"),
        (["in", "--time-limit", "nan"], TRIANGLE, 2, "--time-limit"),
        (["in", "--encoding", "rot13"], TRIANGLE, 2, "unknown encoding"),
        (["in", "--max-bends", "0"], "graph { a }" + TRIANGLE, 3, "graph 2: --max-bends 0 cannot be met"),
        (
            ["in", "--max-bends", "0"],
            "graph { {a b c} -- {x y z} a -- b -- c -- a }",
            4,
            "neither met nor ruled out",
        ),
        (["in", "-o", "absent/out.svg"], TRIANGLE, 5, "no folder absent"),
        (["in", "-o", "."], TRIANGLE, 5, "cannot write ."),
    ],
)
def test_a_failure_is_one_line_and_keeps_the_old_file(run, arguments, text, code, message):
    Path("out.svg").write_text("old")
    exit_code, out, (line,) = run(*arguments, *([] if "-o" in arguments else ["-o", "out.svg"]), text=text)
    assert (exit_code, out) == (code, b"")
    assert message in line
    assert Path("out.svg").read_text() == "old"
    assert sorted(os.listdir()) == ["in", "out.svg"]


def test_help_and_version(run):
    assert run("--version")[1].decode().splitlines()[0] == f"bendmin-layout {__version__}"
    assert b"exit codes" in run("--help")[1]


def test_a_missing_extra_is_one_line():
    without = f"import sys; sys.modules['pygraphviz'] = None; {START}"
    process = subprocess.run([sys.executable, "-c", without], input=TRIANGLE, capture_output=True, text=True)
    assert process.returncode == 6
    assert (
        process.stderr
        == 'bendmin-layout: pygraphviz is not installed (the "graphviz" extra): pip install "pygraphviz>=2"\n'
    )


@posix_only
def test_ctrl_c_is_one_line(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    command = [sys.executable, "-c", START, "pipe"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE) as process:
        # Opening returns once the command reads from the pipe.
        with (tmp_path / "pipe").open("w"):
            process.send_signal(signal.SIGINT)
        assert process.stderr.read() == b"bendmin-layout: interrupted\n"
    assert process.returncode == 130


@posix_only
def test_a_waiting_terminal_sees_progress_that_is_wiped_at_the_end():
    search_until_told = """
from bendmin_layout.adapters.graphviz.native.messages import graphviz_messages
from bendmin_layout.adapters.cli.console import progress_display
with progress_display(True) as progress, graphviz_messages():
    progress(12, 7)
    input()
"""
    terminal, device = os.openpty()
    command = [sys.executable, "-c", search_until_told]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=device) as process:
        os.close(device)
        shown = b""
        while b"best so far 12 bends, lower bound 7" not in shown:
            shown += os.read(terminal, 1)
        process.communicate(b"\n")
    assert os.read(terminal, 4096).endswith(b"\r\x1b[K")
    os.close(terminal)
