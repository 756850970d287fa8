"""All that the second release added to the command, on which programs may rely."""

import re
from pathlib import Path

import pytest
from command import TRIANGLE, places_in
from releases import spellings

from bendmin_layout.adapters.cli.options import parse

# The shortest abbreviation of each long option, and a value for it.
LONG_OPTIONS = {
    "--flow": ("--fl",),
    "--sketch": ("--sk",),
    "--ignore": ("--i", "ports"),
    "--exhaustive": ("--ex",),
    "--seed": ("--se", "2"),
    "--encoding": ("--en", "cp1251"),
}
FREE_ENGINES = "neato", "fdp", "sfdp", "circo", "twopi", "osage", "patchwork"
PLACED = 'digraph { a [pos="30,200"]; b [pos="230,20"]; a -> b }'


@pytest.mark.parametrize("option", LONG_OPTIONS)
def test_every_abbreviation(option):
    shortest, *value = LONG_OPTIONS[option]
    meant = parse([option, *value])
    assert meant != parse([])
    for spelling in spellings(option, shortest):
        assert parse([spelling, *value]) == parse(["=".join([spelling, *value])]) == meant


@pytest.mark.parametrize("flags", [["--flow"], ["-Kdot"], ["-K", "DOT"], ["-Gflow=true"]])
def test_the_flow(run, flags):
    places = places_in(run("in", "-Grankdir=RL", *flags, text="digraph { a -> b -> c -> d; a -> d }")[1])
    assert places["a"][0] > places["b"][0] > places["c"][0] > places["d"][0]


@pytest.mark.parametrize("engine", FREE_ENGINES)
def test_other_engines_draw_freely(run, engine):
    code, _, said = run("in", f"-K{engine}", text="digraph { a -> b -> c -> d; a -> d }")
    assert (code, said) == (0, ["bendmin-layout: in: 0 bends, 0 crossings, proven minimum"])


@pytest.mark.parametrize("flag", ["-n", "-n1", "-n2", "-n3", "-Knop", "-Knop1", "-Knop2"])
def test_places_as_given(run, flag):
    places = places_in(run("in", flag, text=PLACED)[1])
    assert [b - a for a, b in zip(places["a"], places["b"], strict=True)] == [200, -180]


def test_a_sketch_and_y_downwards(run):
    text = 'graph { a [pos="0,0"]; b [pos="0,200"]; a -- b }'
    up, down = (places_in(run("in", "--sketch", *flags, text=text)[1]) for flags in ([], ["-y"]))
    assert up["a"][1] < up["b"][1]
    assert down["a"][1] > down["b"][1]


def test_ports_and_clusters_can_be_ignored(run):
    text = "graph { subgraph cluster_x { a } a:n -- b:n }"
    assert run("in", "--max-bends", "0", text=text)[0] == 3
    assert run("in", "--max-bends", "0", "--ignore", "ports", "--ignore=clusters", text=text)[0] == 0


@pytest.mark.parametrize("flag", ["-v", "-v2", "-q1", "-s", "-s72", "-s.5", "--exhaustive"])
def test_flags_that_leave_this_drawing_alone(run, flag):
    assert run("in", flag)[:2] == run("in")[:2]


def test_help_as_dot_spells_it(run):
    assert run("-?") == run("--help")


def test_the_version_of_graphviz(run):
    assert re.search(rb"(?m)^dot - graphviz version \d+\.\d+", run("-V")[1])


def test_a_default_for_all_three_kinds(run):
    assert run("in", "-Acolor=red")[1] == run("in", "-Gcolor=red", "-Ncolor=red", "-Ecolor=red")[1]


def test_several_formats_and_named_outputs(run):
    assert run("in", "-q", "-Tsvg", "-o", "first", "-Tplain", "-o", "second") == (0, b"", [])
    assert run("in", "-q", "-Tsvg", "-Tplain", "-O") == (0, b"", [])
    assert Path("first").read_text() == Path("in.svg").read_text()
    assert Path("second").read_text() == Path("in.plain").read_text()
    assert Path("second").read_text().startswith("graph ")


def test_several_graphs(run):
    assert run("in", "in", text=TRIANGLE * 2)[1].count(b"digraph") == 4
    assert run("in", "-o", "out.svg", text=TRIANGLE * 2)[0] == 0
    assert sorted(path.name for path in Path().glob("out*")) == ["out.2.svg", "out.svg"]


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("gexf", '<gexf><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></gexf>'),
        ("sif", "a binds b"),
        ("json", '[{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"source": "a", "target": "b"}}]'),
        ("edges", "a -- b"),
    ],
)
def test_input_formats(run, format, text):
    assert b"a -- b" in run("in", "--from", format, text=text)[1]
