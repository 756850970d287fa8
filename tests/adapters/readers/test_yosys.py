"""Yosys's JSON netlists become schematics."""

import json
import random
import re
import shutil
import subprocess

import networkx as nx
import pytest
from reading import read_text, text_of

from bendmin_layout.adapters import graphviz
from bendmin_layout.adapters.readers.limits import MAX_PINS
from bendmin_layout.adapters.readers.source import Source, read_graphs

pytestmark = pytest.mark.filterwarnings("error")


def port(direction, *bits, **more):
    return {"direction": direction, "bits": list(bits), **more}


def cell(kind, **pins):
    """Y and Q are outputs."""
    directions = {name: "output" if name in "YQ" else "input" for name in pins}
    return {"type": kind, "port_directions": directions, "connections": pins}


def read_module(**module):
    return read_text(json.dumps({"modules": {"top": module}}))


def end_text(node, port):
    if node["shape"] != "record":
        return text_of(node)
    return node.name + "." + re.search(rf"<{port.partition(':')[0]}>([^|}}]*)", node["label"])[1]


def ends_of(edge):
    return end_text(edge.tail, edge["tailport"]), end_text(edge.head, edge["headport"])


def wires(graph):
    return {" > ".join(ends_of(edge)): edge for edge in graph.edges()}


def test_a_cell_is_a_box_with_named_pins_and_a_signal_is_a_net():
    graph = read_module(
        ports={"a": port("input", 2), "y": port("output", 4)},
        cells={"$1": cell("$_NAND_", A=[2], B=[2], Y=[3]), "u|<": cell("$paramod\\inv\\W=1", A=[3], Y=[4])},
        netnames={"inner": {"bits": [3]}, "a": {"bits": [2]}, "$auto": {"hide_name": 1, "bits": [4]}},
    )
    labels = [node["label"] for node in graph.nodes() if node["shape"] == "record"]
    assert labels == ["{{<A>A|<B>B}|NAND|{<Y>Y}}", r"{{<A>A}|u\|\<\ninv|{<Y>Y}}"]
    assert {name: (edge["net"], edge["label"]) for name, edge in wires(graph).items()} == {
        "a > $1.A": ("n2", ""),
        "a > $1.B": ("n2", ""),
        "$1.Y > u|<.A": ("n3", "inner"),
        "u|<.Y > y": ("n1", ""),
    }


def test_buses_slices_and_constants():
    graph = read_module(
        ports={"d": port("input", 2, 3, 4, 5, offset=4), "u": port("input", 6, 7, 8, upto=1)},
        cells={
            "c": cell("x", A=[2, 3, 4, 5], B=[3, 4, 6, 6, 6, "1", "x"], C=list("01010100"), D=["0"], Y=[9])
        },
    )
    found = wires(graph)
    assert {name: (edge["label"], bool(edge["penwidth"])) for name, edge in found.items()} == {
        "d > c.A": ("/4", True),
        "d[6:5] > c.B[1:0]": ("/2", True),
        "u[2] > c.B[4:2]": ("", False),
        "2'bx1 > c.B[6:5]": ("", True),
        "8'h2a > c.C": ("", True),
        "0 > c.D": ("", False),
    }
    assert found["0 > c.D"].head["label"].endswith("{<Y>Y}}")


def bits_of(text, signals):
    name, high, low = re.fullmatch(r"(.*?)(?:\[(\d+):?(\d+)?\])?", text).groups()
    places = range(int(low or high), int(high) + 1) if high else range(len(signals[name]))
    return [(name, place) for place in places]


@pytest.mark.parametrize("seed", range(60))
def test_wires_join_exactly_the_bits_of_one_signal(seed):
    rng, directions = random.Random(seed), ["input", "output", "inout"]

    def some_bits():
        starts = [rng.randrange(2, 9) for _ in range(rng.randint(1, 2))]
        return [start + step * (start % 3 > 0) for start in starts for step in range(rng.randint(1, 3))]

    ports = {f"p{number}": port(rng.choice(directions), *some_bits()) for number in range(3)}
    cells = {f"c{number}": cell("t", A=some_bits(), Y=some_bits()) for number in range(2)}
    signals = {name: entry["bits"] for name, entry in ports.items()}
    signals |= {f"{name}.{pin}": bits for name in cells for pin, bits in cells[name]["connections"].items()}
    expected, joined, nets = {}, nx.Graph(), {}
    for name, bits in signals.items():
        for place, bit in enumerate(bits):
            expected.setdefault(bit, set()).add((name, place))
            joined.add_node((name, place))
    for edge in read_module(ports=ports, cells=cells).edges():
        tail, head = (bits_of(end, signals) for end in ends_of(edge))
        if len(tail) == len(head):
            joined.add_edges_from(zip(tail, head, strict=True))
        else:
            joined.add_edges_from((one, other) for one in tail for other in head)
        nets.setdefault(edge["net"], nx.Graph()).add_edge(*ends_of(edge))
    assert sorted(map(sorted, nx.connected_components(joined))) == sorted(map(sorted, expected.values()))
    assert all(map(nx.is_connected, nets.values()))


def test_modules_come_top_first_and_black_boxes_give_directions(tmp_path):
    modules = {
        "gate": {
            "attributes": {"blackbox": "0001"},
            "ports": {"o": port("output", 2), "i": port("input", 3)},
        },
        "part": {"attributes": {"top": "0000"}},
        "all": {
            "attributes": {"top": 1},
            "cells": {"g": {"type": "gate", "connections": {"i": [2], "o": []}}},
        },
    }
    (tmp_path / "a").write_text(json.dumps({"modules": modules}))
    top, part = read_graphs(Source(tmp_path / "a"))
    assert (top.name, part.name) == ("all", "part")
    assert [node["label"] for node in top.nodes()] == [r"{{<i>i}|g\ngate|{<o>o}}"]


def test_pins_without_directions_are_named():
    with pytest.warns(UserWarning, match="the pins of 'lut' have no directions"):
        graph = read_module(
            ports={"a": port("input", 2)}, cells={"c": {"type": "lut", "connections": {"I": [2]}}}
        )
    assert list(wires(graph)) == ["a > c.I"]


@pytest.mark.parametrize(
    ("module", "message"),
    [
        ({"attributes": {"blackbox": 1}}, "only black boxes"),
        ({"cells": []}, "\"cells\" of module 'top' must be an object"),
        ({"cells": {"c": 3}}, "'c' in \"cells\""),
        ({"cells": {"c": {}}}, "cell 'c' of module 'top' has no \"type\""),
        ({"cells": {"c": cell("t", A=2)}}, "pin 'A' of cell 'c' .* list of bits"),
        ({"cells": {"c": cell("t", A=[[2]])}}, r"has the bit \[2\]"),
        ({"ports": {"p": port("up", 2)}}, "direction of port 'p'"),
        ({"ports": {"p": port("input", 2, offset="1")}}, "offset of port 'p'"),
        ({"cells": {"c": cell("t", A=[2, "0"] * MAX_PINS)}}, "1,000 pins on one cell, at 'c'"),
    ],
)
def test_bad_netlists_are_explained(module, message):
    with pytest.raises(ValueError, match=message):
        read_module(**module)


COUNTER = """
module counter(input clock, input [1:0] step, output reg [3:0] count, output full);
  always @(posedge clock) count <= count + step;
  assign full = &count;
endmodule
"""


@pytest.mark.skipif(not shutil.which("yosys"), reason="needs Yosys")
@pytest.mark.parametrize("script", ["prep; write_json", "synth; write_json -aig"])
def test_what_yosys_writes_is_drawn_from_left_to_right(script, tmp_path):
    (tmp_path / "a.v").write_text(COUNTER)
    subprocess.run(["yosys", "-q", "-p", f"read_verilog a.v; {script} a.json"], cwd=tmp_path, check=True)
    (graph,) = read_graphs(Source(tmp_path / "a.json"))
    graphviz.layout(graph.agraph, time_limit=1)
    x = {node.name: float(node["pos"].split(",")[0]) for node in graph.nodes()}
    cells = [x[node.name] for node in graph.nodes() if node["shape"] == "record"]
    assert x["clock"] < min(cells) < max(cells) < x["full"]
