"""The flags that the command shares with ``dot``."""

import gzip
import json
import os
import re
from pathlib import Path
from xml.etree import ElementTree

import matplotlib.pyplot as plt
import numpy as np
import pytest
from command import places_in

SVG, XLINK = "{http://www.w3.org/2000/svg}", "{http://www.w3.org/1999/xlink}"


def test_formats_and_outputs_pair_up_in_their_order(run):
    code, out, _ = run("in", "-Tsvg", "-Tpng:cairo", "-oa", "-ob", "-Tplain")
    assert (code, out[:6]) == (0, b"graph ")
    assert (Path("a").read_bytes()[:5], Path("b").read_bytes()[:4]) == (b"<?xml", b"\x89PNG")
    run("in", "-o", "c.pdf", "-o", "c.gv")
    assert (Path("c.pdf").read_bytes()[:4], Path("c.gv").read_bytes()[:7]) == (b"%PDF", b"digraph")


def test_one_format_does_not_change_another(run):
    text = "digraph { label=title; a [shape=doublecircle]; a -> b }"
    alone = [run("in", flag, text=text)[1] for flag in ("-Txdot", "-Tsvg", "-Tdot:dot")]
    assert run("in", "-Txdot", "-Tsvg", "-Tdot:dot", text=text)[1] == b"".join(alone)


def test_outputs_are_named_after_several_inputs(run):
    Path("two.gv").write_text("graph { x } graph { y }")
    code, out, _ = run("-O", "in", "-Tsvg", "two.gv", "-Tpng:cairo")
    assert (code, out) == (0, b"")
    stems = "in", "two.gv", "two.gv.2"
    assert set(os.listdir()) == {"in", "two.gv", *(f"{s}.{e}" for s in stems for e in ("svg", "cairo.png"))}
    assert ">y<" in Path("two.gv.2.svg").read_text()
    assert "-o is ignored" in run("in", "-O", "-oout")[2][0]


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["in", "absent", "-oold.svg"], 1),
        (["in", "-oold.svg", "-o."], 5),
        (["in", "-oold.svg", "-oold.svg"], 2),
    ],
)
def test_nothing_is_replaced_unless_all_can_be(run, arguments, code):
    Path("old.svg").write_text("old")
    assert run(*arguments)[0] == code
    assert (Path("old.svg").read_text(), sorted(os.listdir())) == ("old", ["in", "old.svg"])


@pytest.mark.parametrize(
    "settings", ["", "label=Title; dpi=150", 'size="1,1"; label=T; labelloc=t', "rotate=90"]
)
def test_an_image_map_fits_its_picture(run, settings):
    text = f"""digraph {{ {settings} node [shape=box, style=filled, label="", penwidth=0]
        a [color="#ff0000", href=0]; b [color="#00ff00", href=1]; c [color="#0000ff", href=2]
        a -> b -> c -> a
    }}"""
    run("in", "-Tpng", "-oout.png", "-Tcmapx", "-oout.map", text=text)
    pixels, areas = plt.imread("out.png")[..., :3], ElementTree.parse("out.map").findall("area[@href]")
    assert len(areas) == 3
    for area in areas:
        rows, columns = np.nonzero((pixels == np.eye(3)[int(area.get("href"))]).all(axis=2))
        corners = np.array(area.get("coords").split(","), dtype=float).reshape(-1, 2)
        painted = [columns.min(), rows.min(), columns.max(), rows.max()]
        assert [*corners.min(axis=0), *corners.max(axis=0)] == pytest.approx(painted, abs=2.5)


def test_y_grows_downwards(run):
    usual, inverted = (places_in(run("in", *flags)[1]) for flags in ([], ["-y"]))
    assert len({round(usual[node][1] + inverted[node][1], 1) for node in usual}) == 1
    assert run("in", "-y", "-Tsvg")[1] == run("in", "-Tsvg")[1]
    assert places_in(run("in")[1]) == usual


@pytest.mark.parametrize("flag", ["-n", "-n1", "-n2", "-Knop2"])
def test_given_places_are_drawn_as_they_are(run, flag):
    text = 'graph { layout=dot; a [pos="27,18"]; b [pos="150,77!"]; a -- b }'
    assert places_in(run("in", flag, text=text)[1]) == {"a": (27, 18), "b": (150, 77)}
    assert run("in", flag, "-Tplain", text=run("in")[1].decode())[1] == run("in", "-Tplain")[1]


def test_a_stale_route_is_kept_only_by_n2(run):
    text = 'graph { a [pos="27,18"]; b [pos="400,18"]; a -- b [pos="54,18 60,18 70,18 81,18"] }'
    assert b"81,18" in run("in", "-n2", text=text)[1]
    assert b"81,18" not in run("in", "-n", text=text)[1]


def test_levels_of_talk(run):
    assert run("in", "-q1", "-s72", "-Tsvg")[2] == []
    lines = "\n".join(run("-v", "in", "-oout.svg")[2])
    assert re.search(r"(?s)graphviz version.*3 nodes, 3 edges.*wrote out.svg", lines)


def test_one_default_for_all_kinds(run):
    assert run("in", "-Afontsize=9")[1].count(b"fontsize=9") == 3


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        *(([flag], 2, f"{flag[:2]} is not supported") for flag in ("-c", "-lx.ps", "-Lg", "-m3", "-P", "-x")),
        (["-Kspring"], 2, "'spring'"),
        (["-Tpng:pencil"], 2, "choose one with -T. Use one of: png:"),
        (["--ignore", "ranks"], 2, "'ranks'"),
        (["-n", "--flow"], 2, "--flow cannot apply"),
        (["-n"], 1, "'a' has no pos"),
        (["-n", "-Npos=nan,1"], 1, "pos must be"),
        (["-Tgd"], 2, "no bytes"),
    ],
)
def test_refusals(run, arguments, code, message):
    exit_code, out, (line,) = run("in", *arguments)
    assert (exit_code, out, message in line) == (code, b"", True)


def test_every_format_gives_bytes_or_an_error(run):
    formats = run("in", "-T?")[2][0].partition("Use one of: ")[2].split()
    assert {"svg", "drawio", "xdot_json"} < set(formats)
    for format in formats:
        code, out, _ = run("in", f"-T{format}", text="digraph { a [href=x]; a -> b }")
        assert bool(out) == (code == 0), format


@pytest.mark.parametrize("format", ["cmap", "ismap"])
def test_a_map_without_links_is_empty(run, format):
    assert run("in", "-q", f"-T{format}", "-omap") == (0, b"", [])
    assert Path("map").read_bytes() == b""


def test_defaults_of_the_graph_reach_its_clusters(run):
    text = """digraph { color=green; subgraph cluster_a { label=A; subgraph cluster_b { a } }
        subgraph cluster_c { color=red; c } }"""
    picture = json.loads(run("in", "-Tjson", "-Gcolor=blue", "-Gfontsize=30", "-Glabel=All", text=text)[1])
    clusters = {each["name"]: (each["color"], each["fontsize"]) for each in picture["objects"][:3]}
    assert clusters == {"cluster_a": ("blue", "30"), "cluster_b": ("blue", "30"), "cluster_c": ("red", "30")}
    assert picture["label"] == "All"


@pytest.mark.parametrize(("charset", "codec"), [("latin1", "latin-1"), ("UTF-8", "utf-8"), ("big-5", "big5")])
def test_the_charset_names_the_encoding(run, charset, codec):
    Path("coded").write_bytes('graph { a [label="§"] }'.encode(codec))
    code, out, err = run("coded", "-Kdot", "-Tsvg", f"-Gcharset={charset}")
    assert (code, len(err), ">§<" in out.decode()) == (0, 1, True)


AWKWARD_TEXT = 'A&T; <"x"> &#0; &lt; --'


@pytest.mark.parametrize("format", ["svg", "svgz"])
def test_text_from_a_table_stays_text(run, format):
    cell = '"{}"'.format(AWKWARD_TEXT.replace('"', '""'))
    text = f"source,target,tooltip,label\n{cell},b,{cell},{cell}"
    out = run("in", f"-T{format}", '-Efontname=F&G; <"H">', text=text)[1]
    root = ElementTree.fromstring(gzip.decompress(out) if format == "svgz" else out)
    assert [title.text for title in root.iter(f"{SVG}title")] == [AWKWARD_TEXT, "b", f"{AWKWARD_TEXT}--b"]
    assert [text.text for text in root.iter(f"{SVG}text")] == [AWKWARD_TEXT, "b", AWKWARD_TEXT]
    assert {link.get(f"{XLINK}title") for link in root.iter(f"{SVG}a")} == {AWKWARD_TEXT}
    assert 'F&G; <"H">' in [text.get("font-family") for text in root.iter(f"{SVG}text")]


@pytest.mark.parametrize("format", ["svg", "cmapx"])
def test_any_dot_gives_well_formed_xml(run, format):
    text = r"""digraph "R&D; <\"x\">" { charset=latin1; stylesheet="a&b\".css"; label="&t;"; fontname="<&>"
        node [href="?a&b;", class="&c;", id="&i;", target="&#1;", tooltip="&t;"]
        "é &nbsp;" -> b [label=<<font face="a&amp;&quot;"><b>x</b></font>>] }"""
    root = ElementTree.fromstring(run("in", f"-T{format}", text=text)[1])
    assert 'R&D; <"x">' in (root.get("name"), root.findtext(f".//{SVG}title"))
