"""Nodes that stay where the file puts them."""

import json
from itertools import pairwise

import pygraphviz
import pytest
from command import places_in
from pictures import line_of

PLACES = {"a": (0, 0), "b": (216, 18), "c": (-72, 144), "d": (108, -90)}


def placed(points_per_unit=1, mark="!", more=""):
    nodes = (
        f'{name} [pos="{x / points_per_unit},{y / points_per_unit}{mark}"]' for name, (x, y) in PLACES.items()
    )
    return f"graph {{ {more} {' '.join(nodes)} a -- b -- c -- d -- a -- c }}"


def is_orthogonal(dot):
    A = pygraphviz.AGraph(string=dot.decode())
    lines = map(line_of, A.edges())
    return all((p == q).any() for line in lines for p, q in pairwise(line))


@pytest.mark.parametrize(
    ("flags", "text"),
    [
        (["--sketch"], placed(72)),
        (["-Kneato"], placed(72, "", "node [pin=true]")),
        (["-Kfdp"], placed(2, more="inputscale=36")),
        (["-Kneato", "-s"], placed()),
        (["-Kneato", "-s18"], placed(4, more="inputscale=1")),
        (["-Kdot"], placed(72, more="layout=neato")),
        (["-n"], placed(1, "", "splines=ortho")),
        (["-n2", "-Gsplines=ortho"], placed(1, "")),
    ],
)
def test_pinned_nodes_lie_exactly_at_their_places(run, flags, text):
    code, out, (_,) = run("in", *flags, text=text)
    assert (code, places_in(out), is_orthogonal(out)) == (0, PLACES, True)


def test_the_other_nodes_find_room_and_the_pins_hold_again(run):
    once = run("in", "--sketch", text=placed(72, more="{node [pin=true]; a; b; c; d} loose -- a"))[1]
    twice = run("in", "--sketch", text=once.decode())[1]
    assert places_in(once).items() > PLACES.items() < places_in(twice).items()


def test_a_picture_shows_places_left_of_the_origin(run):
    picture = json.loads(run("in", "-Kneato", "-Tjson", text=placed(72))[1])
    left, bottom, right, top = map(float, picture["bb"].split(","))
    points = [point for edge in picture["edges"] for op in edge["_draw_"] for point in op.get("points", ())]
    assert {node["name"]: tuple(map(float, node["pos"].split(","))) for node in picture["objects"]} == PLACES
    assert all(left <= x <= right and bottom <= y <= top for x, y in points)


def test_pins_that_are_not_asked_for_are_named(run):
    assert "to follow pos, pin, use --sketch" in run("in", text=placed(72))[2][0]


@pytest.mark.parametrize(("flag", "outcome"), [("-Kneato", "only as a sketch"), ("-n", "Graphviz routes")])
def test_pinned_nodes_that_overlap_are_named_and_still_drawn(run, flag, outcome):
    code, out, (warning, *_) = run("in", flag, text='graph { splines=ortho; node [pos="0,0!"]; a -- b }')
    assert (code, set(places_in(out))) == (0, {"a", "b"})
    assert "'a' and 'b' overlap" in warning
    assert outcome in warning


def test_the_second_level_keeps_the_routes_that_are_given(run):
    route = "27,0 60,40 150,40 189,18"
    out = run("in", "-n2", text=placed(1, "", f'splines=ortho; b -- a [pos="{route}", key=k]'))[1]
    A = pygraphviz.AGraph(string=out.decode())
    assert A.get_edge("b", "a", "k").attr["pos"] == route
