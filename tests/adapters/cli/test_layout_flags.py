"""The flags that steer the layout reach it."""

import json

import pytest
from command import places_in


@pytest.mark.parametrize(
    ("flags", "attribute", "flows"),
    [
        ([], "", False),
        (["--flow"], "", True),
        (["-Kdot"], "", True),
        (["-K", "dot"], "layout=neato", False),
        (["-Kdot"], "flow=false", False),
        ([], "flow=true", True),
        (["-Kneato"], "flow=true", False),
        (["-Kneato", "--flow"], "", True),
    ],
)
def test_flow(run, flags, attribute, flows):
    places = places_in(run("in", *flags, text=f"digraph {{ {attribute} a -> {{b c d}} }}")[1])
    assert all(places[child][1] < places["a"][1] for child in "bcd") == flows


COMPASS = {"north": (0, 9), "east": (9, 0), "south": (0, -9), "west": (-9, 0), "hub": (0, 0)}
SKETCHES = {
    "dot": "graph {"
    + "".join(f'{name} [pos="{x},{y}"];' for name, (x, y) in COMPASS.items())
    + "hub -- {south north west east} }",
    "d3": json.dumps(
        {
            "nodes": [{"id": name, "x": x, "y": -y} for name, (x, y) in COMPASS.items()],
            "links": [{"source": 4, "target": end} for end in (2, 0, 3, 1)],
        }
    ),
}


@pytest.mark.parametrize("format", SKETCHES)
def test_sketch(run, format):
    places = places_in(run("in", "--sketch", text=SKETCHES[format])[1])
    assert places["west"][0] < places["hub"][0] < places["east"][0]
    assert places["south"][1] < places["hub"][1] < places["north"][1]


def test_a_sketch_without_places_is_told(run):
    assert "pos" in run("in", "--sketch")[2][0]


def test_exhaustive_proves_what_the_cheap_bounds_do_not(run):
    text = "graph { 0--{10 2 6} 1--{10 9 2 7} 2--{7 9 6 4 3} {3 4 8 10}--9 5--{10 6} 8--10 }"
    assert "lower bound" in run("in", text=text)[2][-1]
    assert run("in", "--exhaustive", text=text)[2][-1].endswith("proven minimum")


def test_ignore(run):
    def bends(*flags):
        return run("in", *flags, text="graph { a:n -- b:n }")[2][-1].split(": ")[-1].split()[0]

    assert (bends(), bends("--ignore", "ports", "--ignore", "clusters")) == ("2", "0")
    text = "graph { subgraph cluster_a { a } }"
    assert b'class="cluster"' in run("in", "-Tsvg", text=text)[1]
    assert b'class="cluster"' not in run("in", "-Tsvg", "--ignore", "clusters", text=text)[1]
