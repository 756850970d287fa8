"""The files for draw.io, as its own library renders them."""

from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from diagrams import FEATURES, random_diagram
from drawio import rendered
from wires import schematic

import bendmin_layout as bl
from bendmin_layout.model.export.drawio import Look, Looks, to_drawio
from bendmin_layout.model.export.page import Page

# mxGraph rounds to whole pixels.
PIXEL = 1.01


def middle(box):
    return np.reshape(box, (2, 2)).mean(axis=0)


def edges_of(cells):
    return [cell for cell in cells if cell.ends]


@pytest.mark.filterwarnings("ignore:the level of")
@pytest.mark.parametrize(("seed", "features"), [(1, FEATURES), (5, FEATURES), (0, ["labels"])])
def test_edges_keep_their_routes_and_labels_their_places(seed, features):
    graph, options = random_diagram(seed, features)
    drawing = bl.orthogonal_drawing(graph, time_limit=0, **options)
    page, cells = Page(drawing), rendered(to_drawio(drawing))
    by_id = {cell.id: cell for cell in cells}
    assert len(drawing.routes) > 3
    for cell, (edge, route) in zip(edges_of(cells), page.routes.items(), strict=True):
        assert np.array(cell.points) == pytest.approx(route, abs=PIXEL)
        for end, node in zip(cell.ends, edge, strict=False):
            assert middle(by_id[end].box) == pytest.approx(page.boxes[node].centre, abs=0.01)
    for caption in filter(lambda each: each.text, page.captions):
        shown = [middle(cell.text_box) for cell in cells if cell.text == caption.text]
        assert np.abs(np.array(shown) - caption.centre).max(axis=1).min() < 3


def test_points_and_hubs_keep_their_routes(tmp_path):
    drawing = bl.orthogonal_drawing(nx.MultiDiGraph([*nx.wheel_graph(8).edges, (1, 1), (0, 0), (1, 2)]))
    drawing.save(tmp_path / "wheel.drawio")
    cells = edges_of(rendered((tmp_path / "wheel.drawio").read_text("utf-8")))
    for cell, route in zip(cells, Page(drawing).routes.values(), strict=True):
        assert np.array(cell.points) == pytest.approx(route, abs=PIXEL)


def test_a_cluster_takes_its_nodes_along_and_edges_stay_attached():
    graph = nx.DiGraph(["ab", "bc", "ca", "cd"])
    drawing = bl.orthogonal_drawing(graph, node_size=2, clusters={"outer": set("abc"), "inner": {"a"}})
    page, cells = Page(drawing), rendered(to_drawio(drawing), moves=[("outer", 300, 170)])
    named = {cell.text: cell for cell in cells}
    for child, parent in {"a": "inner", "inner": "outer", "b": "outer"}.items():
        assert (named[child].parent, named[parent].style["container"]) == (named[parent].id, 1)
    for node, box in page.boxes.items():
        shift = np.multiply((300, 170), node != "d")
        assert middle(named[node].box) == pytest.approx(box.centre + shift, abs=PIXEL)
    for cell, (edge, route) in zip(edges_of(cells), page.routes.items(), strict=True):
        expected = route + np.array([300, 170])
        if "d" in edge:
            assert np.array(cell.points)[[0, -1]] == pytest.approx(
                np.array([expected[0], route[-1]]), abs=PIXEL
            )
            assert (np.abs(np.diff(cell.points, axis=0)).min(axis=1) <= PIXEL).all()
        else:
            assert np.array(cell.points) == pytest.approx(expected, abs=PIXEL)


def test_text_stays_text():
    names = ["<b>bold</b>", '<img src="x">&amp;', "a;shape=cloud", "%id% 日本"]
    graph = nx.path_graph(names)
    graph.edges[names[:2]]["label"] = "<i>"
    drawing = bl.orthogonal_drawing(graph, label_size=1, clusters={"</script>": names[:1]})
    assert {cell.text for cell in rendered(to_drawio(drawing))} == {*names, "<i>", "</script>", ""}


def test_junctions_are_dots_and_a_bar_has_its_size():
    _, drawing = schematic()
    page, cells = Page(drawing), rendered(to_drawio(drawing))
    dots = [middle(cell.box) for cell in cells if cell.style["shape"] == "ellipse"]
    assert np.array(dots) == pytest.approx(page.dots, abs=0.01)
    (bar,) = (cell.box for cell in cells if cell.text == "bus")
    assert np.subtract(bar[2:], bar[:2]) == pytest.approx(page.scale * np.array([14, 0.2]), abs=0.01)


def test_looks_override_the_defaults_and_cannot_add_keys():
    drawing = bl.orthogonal_drawing(nx.DiGraph([(0, 1)]), node_size=40, spacing=20)
    look = Look("zero\0", {"shape": "rhombus", "fontFamily": "x;html=1"}, link="page.html")
    file = ElementTree.fromstring(to_drawio(drawing, Looks(nodes={0: look}), scale=1))
    node = file.find(".//UserObject")
    style = dict(each.split("=") for each in node[0].get("style").split(";")[:-1])
    assert (node.get("label"), node.get("link")) == ("zero\ufffd", "page.html")
    assert (style["shape"], style["html"], node[0][0].get("width")) == ("rhombus", "0", "40")
