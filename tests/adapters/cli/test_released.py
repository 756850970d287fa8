"""All that version 0.1.0 of the command offered, on which programs may rely."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from command import START, TRIANGLE, posix_only

from bendmin_layout import __version__
from bendmin_layout.adapters.cli.options import parse

# The shortest abbreviation of each long option, and a value for it.
LONG_OPTIONS = {
    "--output": ("--o", "out.svg"),
    "--format": ("--fo", "svg"),
    "--quiet": ("--q",),
    "--max-bends": ("--m", "3"),
    "--time-limit": ("--t", "inf"),
    "--seed": ("--s", "-4"),
    "--from": ("--fr", "edges"),
    "--encoding": ("--e", "cp1251"),
    "--directed": ("--d",),
    "--header": ("--hea",),
    "--no-header": ("--n",),
}


def spellings(option, shortest):
    return [option[:length] for length in range(len(shortest), len(option) + 1)]


@pytest.mark.parametrize("option", LONG_OPTIONS)
def test_every_abbreviation(option):
    shortest, *value = LONG_OPTIONS[option]
    meant = parse([option, *value])
    assert meant != parse([])
    for spelling in spellings(option, shortest):
        assert parse([spelling, *value]) == parse(["=".join([spelling, *value])]) == meant


def test_help_and_version_in_every_spelling(run):
    for flag in ("-h", *spellings("--help", "--hel")):
        code, out, _ = run(flag)
        assert (code, b"exit codes" in out) == (0, True)
    for flag in spellings("--version", "--v"):
        code, out, err = run(flag)
        assert (code, out.decode().splitlines()[0], err) == (0, f"bendmin-layout {__version__}", [])
    assert run("-V")[1].decode().splitlines()[0] == f"bendmin-layout {__version__}"


@pytest.mark.parametrize(
    "arguments",
    [
        ["-q", "-T", "svg", "-o", "out", "in"],
        ["-qTsvg", "in", "-oout"],
        ["-qo", "out", "-TSVG", "--", "in"],
        ["in", "--quiet", "--format=svg", "--output=out"],
    ],
)
def test_short_flags_joined_or_apart(run, arguments):
    assert run(*arguments) == (0, b"", [])
    assert "<svg" in Path("out").read_text()


def test_a_file_may_be_named_like_a_flag(run):
    Path("-x").write_text(TRIANGLE)
    assert run("--", "-x")[0] == 0


def test_a_bare_attribute_is_true(run):
    assert b"regular=true" in run("in", "-Nregular")[1]


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("dot", "graph { a -- b }"),
        ("graphml", '<graphml><graph><edge source="a" target="b"/></graph></graphml>'),
        ("gml", 'graph [ node [ id 0 label "a" ] node [ id 1 label "b" ] edge [ source 0 target 1 ] ]'),
        ("json", '{"nodes": [{"id": "a"}, {"id": "b"}], "edges": [{"source": "a", "target": "b"}]}'),
        ("edges", "a,b"),
    ],
)
def test_input_formats(run, format, text):
    assert b"a -- b" in run("in", "--from", format, text=text)[1]


def test_options_of_the_input(run):
    text = "one,two\né,b"
    assert b"one -> two" in run("in", "--directed", "--no-header", text=text)[1]
    assert b"one" not in run("in", "--header", text=text)[1]
    assert "Ã©".encode() in run("in", "--encoding", "latin-1", text=text)[1]


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["in", "--max-bends", "1"], 0),
        (["absent"], 1),
        (["in", "--unheard-of"], 2),
        (["in", "-Gcharset=runes"], 2),
        (["in", "-o", "out.docx"], 2),
        (["in", "--max-bends", "0"], 3),
        (["in", "-o", "absent/out"], 5),
    ],
)
def test_exit_codes_of_the_process(tmp_path, arguments, code):
    """Codes 4, 6 and 130 have tests of their own."""
    (tmp_path / "in").write_text(TRIANGLE)
    process = subprocess.run([sys.executable, "-c", START, *arguments], cwd=tmp_path, capture_output=True)
    assert process.returncode == code
    assert re.fullmatch(rb"bendmin-layout: .*\n", process.stderr)


@posix_only
def test_a_reader_that_has_left_is_code_141():
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-c", START, "-", "-o", "-"]
    process = subprocess.run(command, input=TRIANGLE.encode(), stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (process.returncode, process.stderr) == (141, b"")


@posix_only
def test_a_picture_is_kept_off_the_terminal():
    terminal, device = os.openpty()
    command = [sys.executable, "-c", START, "-Tpng"]
    process = subprocess.run(command, input=TRIANGLE.encode(), stdout=device, stderr=subprocess.PIPE)
    os.close(terminal)
    os.close(device)
    assert (process.returncode, b"garble" in process.stderr) == (2, True)
