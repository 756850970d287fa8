"""The picture of a notebook and of `Drawing.save`."""

from itertools import combinations
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from wires import FORK, MERGE, schematic

import bendmin_layout as bl
from bendmin_layout.model.lettering import estimated_size


def numbers(element, names):
    return np.array([float(element.get(name)) for name in names.split()])


def test_forks_have_dots_merged_edges_one_head_and_a_bar_its_size():
    _, drawing = schematic()
    svg = ElementTree.fromstring(drawing._repr_svg_())
    boxes = {
        each.findtext("{*}title"): numbers(each.find("{*}rect"), "x y width height")
        for each in svg.findall("{*}g")
    }
    scale = boxes["in"][2] / 2
    origin = boxes["in"][:2] + scale
    dots = [
        (numbers(dot, "cx cy") - origin) / (scale, -scale) + drawing.pos["in"]
        for dot in svg.findall("{*}circle")
    ]
    assert np.array(dots) == pytest.approx(np.array([FORK, MERGE]), abs=1 / scale)
    assert len(svg.findall("{*}polygon")) == len(drawing.routes) - 1
    assert boxes["bus"][2:] / scale == pytest.approx((14, 0.2), rel=0.05)


def test_points_get_boxes_that_hold_their_names_and_stay_apart():
    svg = ElementTree.fromstring(bl.orthogonal_drawing(nx.florentine_families_graph())._repr_svg_())
    boxes = []
    for node in svg.findall("{*}g"):
        boxes.append(numbers(node.find("{*}rect"), "x y width height").reshape(2, 2))
        font_size = float(node.find("{*}text").get("font-size"))
        assert font_size >= 10
        assert (font_size * np.array(estimated_size(node.findtext("{*}text"))) < boxes[-1][1]).all()
    assert not any(((a[0] < b.sum(axis=0)) & (b[0] < a.sum(axis=0))).all() for a, b in combinations(boxes, 2))


def test_a_file_has_the_full_size_and_a_notebook_less(tmp_path):
    drawing = bl.orthogonal_drawing(nx.grid_2d_graph(2, 40))
    drawing.save(tmp_path / "ladder.SVG")
    file, shown = (
        ElementTree.parse(tmp_path / "ladder.SVG").getroot(),
        ElementTree.fromstring(drawing._repr_svg_()),
    )
    assert numbers(shown, "width height").max() == 900 < numbers(file, "width height").max()
    assert file.get("viewBox") == shown.get("viewBox")


@pytest.mark.parametrize("suffix", ["svg", "drawio"])
@pytest.mark.parametrize(
    "graph", [nx.Graph(), nx.empty_graph([""]), nx.Graph([("\n", "\n"), ("\ud800", "\0")])]
)
def test_odd_graphs_give_well_formed_files(graph, suffix, tmp_path):
    bl.orthogonal_drawing(graph, node_label_size=0).save(file := tmp_path / f"odd.{suffix}")
    assert ElementTree.parse(file).getroot().tag.endswith(("svg", "mxfile"))
    assert "nan" not in file.read_text("utf-8")
