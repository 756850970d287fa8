"""Ctrl-C and crashes, at the moments when Python alone would not answer them."""

import os
import signal
import subprocess
import sys

import pytest
from command import START, TRIANGLE

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the second process is used on Linux only")

# It runs an action when NumPy is about to be imported.
ON_IMPORT = """
import itertools, os, sys, time
def hook(event, arguments):
    if event == "import" and arguments[0] == "numpy":
        print(os.getpid(), flush=True)
        {}
sys.addaudithook(hook)
"""
HOLD_THE_INTERPRETER = "2 in itertools.repeat(1)"


def start_with(action, folder):
    (folder / "in").write_text(TRIANGLE)
    (folder / "out.svg").write_text("old")
    command = [sys.executable, "-c", ON_IMPORT.format(action) + START, "in", "-oout.svg"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(command, cwd=folder, start_new_session=True, **pipes)


@pytest.mark.parametrize("action", ["time.sleep(60)", HOLD_THE_INTERPRETER], ids=["import", "C code"])
@pytest.mark.parametrize("send", [os.kill, os.killpg])
def test_ctrl_c(tmp_path, action, send):
    with start_with(action, tmp_path) as process:
        process.stdout.readline()
        send(process.pid, signal.SIGINT)
        assert process.communicate(timeout=30) == (b"", b"bendmin-layout: interrupted\n")
    assert (process.returncode, (tmp_path / "out.svg").read_text()) == (130, "old")


def test_a_crash_is_one_line(tmp_path):
    with start_with("os.kill(os.getpid(), 9)", tmp_path) as process:
        (line,) = process.communicate(timeout=30)[1].splitlines()
    assert (process.returncode, b"crashed" in line, (tmp_path / "out.svg").read_text()) == (1, True, "old")


def test_the_work_ends_with_the_command(tmp_path):
    with start_with("time.sleep(60)", tmp_path) as process:
        process.stdout.readline()
        process.kill()
        # The pipes close only once the second process has gone too.
        assert process.communicate(timeout=30) == (b"", b"")
