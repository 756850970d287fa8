"""`Drawing.save` and `load`."""

import dataclasses
import enum
import json
import os
import random
import subprocess
import sys
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from diagrams import FEATURES, random_diagram

import bendmin_layout as bl
from bendmin_layout.model.storage import envelope

STORED = Path(__file__).parent / "files"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "drawing.json"


def again(drawing, graph, path):
    drawing.save(path)
    return bl.load(path, graph)


def assert_same(loaded, drawing):
    for name in "pos sizes routes labels end_labels node_labels clusters titles junctions".split():  # noqa: SIM905
        np.testing.assert_equal(getattr(loaded, name), getattr(drawing, name))
    for name in ("bends", "crossings", "lower_bound", "optimal", "timed_out"):
        assert getattr(loaded, name) == getattr(drawing, name)
    assert list(loaded.clusters) == list(drawing.clusters)
    assert loaded.representation == drawing.representation
    assert loaded.representation.turns == drawing.representation.turns
    assert loaded.representation.angles == drawing.representation.angles
    assert sorted(loaded._repr_svg_().split("<")) == sorted(drawing._repr_svg_().split("<"))


@pytest.mark.filterwarnings("ignore:the level of")
@pytest.mark.parametrize("seed", range(30))
def test_any_drawing_comes_back_whole(seed, path):
    graph, options = random_diagram(seed, FEATURES if seed % 2 else ["labels"])
    drawing = bl.orthogonal_drawing(graph, time_limit=0, **options)
    loaded = again(drawing, graph, path)
    assert_same(loaded, drawing)
    first = path.read_bytes()
    loaded.save(path)
    assert path.read_bytes() == first
    assert not any(points.flags.writeable for points in [*loaded.pos.values(), *loaded.routes.values()])


@pytest.mark.parametrize(
    "graph", [nx.Graph(), nx.empty_graph(2), nx.complete_graph(7), nx.check_planarity(nx.wheel_graph(7))[1]]
)
def test_a_free_shape_can_be_compacted_again(graph, path):
    drawing = bl.orthogonal_drawing(graph, time_limit=0)
    loaded = again(drawing, graph, path)
    assert_same(loaded, drawing)
    assert all(len(loaded.routes[edge]) >= 2 for edge in graph.edges)
    larger = bl.compact(loaded.representation, node_size=3)
    assert sum(len(route) - 2 for route in larger.routes.values()) == drawing.bends


def test_a_shape_is_not_compacted_without_its_constraints(path):
    graph = nx.path_graph(3, nx.DiGraph)
    loaded = again(bl.orthogonal_drawing(graph, direction="down"), graph, path)
    with pytest.raises(ValueError, match="pass the loaded drawing as pos"):
        bl.compact(loaded.representation)


def test_nets_bars_and_fixed_nodes_come_back_whole(path):
    graph = nx.balanced_tree(3, 2, nx.DiGraph)
    options = {"node_size": (2, 1), "nets": {v: graph.out_edges(v) for v in (1, 2)}, "stretch": [0]}
    drawing = bl.orthogonal_drawing(graph, direction="down", **options)
    assert drawing.junctions.keys() == {1, 2}
    assert_same(loaded := again(drawing, graph, path), drawing)
    pinned = bl.orthogonal_drawing(graph, pos=loaded, fixed=[4, 12], **options)
    assert_same(again(pinned, graph, path), pinned)


def test_junctions_and_the_clock_are_kept(path):
    graph = nx.star_graph(2)
    made = bl.orthogonal_drawing(graph)
    drawing = dataclasses.replace(
        made,
        representation=dataclasses.replace(made.representation, timed_out=True),
        junctions={("bus", 1): np.array([[0.1, 1e-9]]), None: np.empty((0, 2))},
    )
    assert_same(again(drawing, graph, path), drawing)


@pytest.mark.parametrize("options", [{}, {"direction": "down", "clusters": {"a": {0, 1}}, "label_size": 1}])
def test_it_stays_as_it_is_when_it_is_the_sketch_for_the_same(options, path):
    graph = nx.petersen_graph()
    drawing = bl.orthogonal_drawing(graph, time_limit=0, **options)
    loaded = again(drawing, graph, path)
    np.testing.assert_equal(bl.orthogonal_drawing(graph, pos=loaded, **options).routes, drawing.routes)
    resized = bl.orthogonal_drawing(graph, pos=loaded, node_size=5, time_limit=0, **options)
    assert set(resized.sizes.values()) == {(5, 5)}


def test_it_is_a_sketch_for_a_graph_that_grew(path):
    graph = nx.grid_2d_graph(2, 3)
    loaded = again(bl.orthogonal_drawing(graph), graph, path)
    pos = bl.orthogonal_drawing(nx.Graph([*graph.edges, ((0, 0), "leaf")]), pos=loaded).pos
    assert all(
        (np.sign(pos[u] - pos[v]) == np.sign(loaded.pos[u] - loaded.pos[v])).all() for u, v in graph.edges
    )


@pytest.mark.parametrize("options", [{}, {"clusters": [{0, 1}]}])
def test_the_graph_may_come_in_another_order(options, path):
    graph = nx.MultiGraph([*nx.complete_graph(5).edges, (0, 1), (2, 2)])
    drawing = bl.orthogonal_drawing(graph, end_label_size={(0, 3): (1, None)}, time_limit=0, **options)
    other = nx.empty_graph([4, 3, 2, 1, 0], nx.MultiGraph)
    other.add_edges_from(graph.edges)
    loaded = again(drawing, other, path)
    assert (list(loaded.pos), list(loaded.routes)) == (list(other), list(other.edges))
    for (u, v, key), route in drawing.routes.items():
        np.testing.assert_equal(loaded.routes[v, u, key], route if u == v else route[::-1])
    np.testing.assert_equal(loaded.end_labels, {(3, 0, 0): drawing.end_labels[0, 3, 0][::-1]})
    loaded.representation.check()
    for edge, route in loaded.routes.items():
        (dx, dy), (ex, ey) = np.diff(route, axis=0)[:-1].T, np.diff(route, axis=0)[1:].T
        assert loaded.representation.turns[edge] == "".join(np.where(dx * ey > dy * ex, "L", "R"))


def test_the_drawing_of_a_dot_file_keeps_its_invisible_edges(path):
    agraph = pytest.importorskip("pygraphviz").AGraph("digraph { a -> b -> c; a -> c [style=invis] }")
    from bendmin_layout.adapters import graphviz

    drawing = graphviz.layout(agraph)
    loaded = again(drawing, nx.MultiDiGraph(["ab", "bc", "ac"]), path)
    np.testing.assert_equal(loaded.routes, drawing.routes)


class Colour(enum.Enum):
    RED, BLUE = 1, 2


class Anonymous:
    pass


@dataclasses.dataclass(frozen=True)
class Team:
    members: frozenset


def odd_graph():
    nodes = [
        1,
        "1",
        2.5,
        (1, ("a", None)),
        2**70,
        "\ud800\n",
        b"x",
        frozenset("abc"),
        Colour.RED,
        np.int64(9),
    ]
    graph = nx.path_graph(
        [*nodes, float("inf"), Anonymous(), Anonymous(), Team(frozenset("xyz"))], nx.MultiGraph
    )
    graph.add_edge(1, "1", key=Colour.BLUE)
    graph.nodes[1]["zone"] = Colour.BLUE
    return graph


def test_nodes_of_any_type_are_found_in_the_graph(path):
    drawing = bl.orthogonal_drawing(odd_graph(), clusters="zone", time_limit=0)
    loaded = again(drawing, other := odd_graph(), path)
    assert (list(loaded.pos), list(loaded.clusters)) == (list(other), [Colour.BLUE])
    np.testing.assert_equal(list(loaded.pos.values()), list(drawing.pos.values()))


def test_names_are_written_alike_in_any_process(path):
    code = (
        "import dataclasses, sys, bendmin_layout as bl\n"
        "Team = dataclasses.make_dataclass('Team', ['members'], frozen=True)\n"
        "bl.orthogonal_drawing([frozenset('abcde'), Team(frozenset('vwxyz')), object()]).save(sys.argv[1])"
    )
    files = set()
    for seed in "12":
        subprocess.run(
            [sys.executable, "-c", code, path], env=os.environ | {"PYTHONHASHSEED": seed}, check=True
        )
        files.add(path.read_text())
    assert len(files) == 1


def test_a_name_that_the_graph_lacks_comes_back_as_its_text(path):
    graph = nx.path_graph(2)
    drawing = bl.orthogonal_drawing(graph, clusters={Colour.RED: {0}}, time_limit=0)
    assert again(drawing, graph, path).clusters == {"Colour.RED": drawing.clusters[Colour.RED]}


@pytest.mark.parametrize(
    ("other", "reason"),
    [
        (nx.path_graph(2), "G lacks the node 2"),
        (nx.path_graph(4), "the file lacks the node 3"),
        (nx.path_graph("012"), "G lacks the node 0"),
        (nx.star_graph(2), r"G lacks the edge \(1, 2\)"),
        (nx.cycle_graph(3), r"the file lacks the edge \(0, 2\)"),
        (nx.path_graph(3, nx.DiGraph), "G is directed"),
        (nx.path_graph(3, nx.MultiGraph), "G is a multigraph"),
    ],
)
def test_another_graph_is_refused(other, reason, path):
    with pytest.raises(ValueError, match=f"drawing.json is the drawing of another graph: {reason}"):
        again(bl.orthogonal_drawing(nx.path_graph(3)), other, path)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda text: text[: len(text) // 2], "not JSON"),
        (lambda text: "", "not JSON"),
        (lambda text: "[" * 200_000, "nested too deeply"),
        (lambda text: "[]", "no saved drawing"),
        (lambda text: text.replace('"version": 1', '"version": 2'), "version 2 .* upgrade"),
        (lambda text: text.replace('"version": 1', '"version": "1"'), "no valid version"),
        (lambda text: text.replace('"lower_bound": 1', '"lower_bound": 0'), "damaged: its checksum"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused(change, message, path):
    bl.orthogonal_drawing(graph := nx.cycle_graph(3)).save(path)
    path.write_text(change(path.read_text()))
    with pytest.raises(ValueError, match=message):
        bl.load(path, graph)


def test_the_limit_holds_for_both_ways(path, monkeypatch):
    drawing = bl.orthogonal_drawing(graph := nx.cycle_graph(3))
    drawing.save(path)
    monkeypatch.setattr(envelope, "MAX_BYTES", 100)
    with pytest.raises(ValueError, match="limit of 100 bytes"):
        bl.load(path, graph)
    with pytest.raises(ValueError, match="limit of a file is 100"):
        drawing.save(path)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_may_be_formatted_anew(encoding, path):
    drawing = bl.orthogonal_drawing(graph := nx.cycle_graph("äöü"), spacing=0.1)
    drawing.save(path)
    text = json.dumps(json.loads(path.read_text()), indent=4, sort_keys=True, ensure_ascii=False)
    path.write_text(text, encoding, newline="\r\n")
    assert_same(bl.load(path, graph), drawing)


def places_in(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places_in(value[key])


@pytest.mark.parametrize("name", ["free", "constrained"])
def test_a_wrong_value_under_a_right_checksum_is_a_value_error_or_harmless(name, path):
    text, rng, refused = (STORED / f"version-1-{name}.json").read_text(), random.Random(0), 0
    for _ in range(300):
        content = json.loads(text)
        del content["checksum"]
        owner, key = rng.choice(list(places_in(content)))
        owner[key] = rng.choice([None, -1, 0, 10**400, float("nan"), "x", [], {}, [[1]], True])
        if rng.random() < 0.2:
            del owner[key]
        path.write_text(json.dumps({**content, "checksum": envelope.checksum(content)}))
        try:
            bl.load(path, stored_graph())
        except ValueError as error:
            refused += "drawing.json" in str(error)
    assert refused > 240


def stored_graph():
    return nx.MultiDiGraph([*nx.complete_graph([0, "b", (2, "c"), 3.5, "ë"]).edges, (0, "b"), ("b", "b")])


@pytest.mark.parametrize("name", ["free", "constrained"])
def test_the_files_of_version_1_open_whole(name):
    file, graph = STORED / f"version-1-{name}.json", stored_graph()
    drawing, stored = bl.load(file, graph), json.loads(file.read_text())
    assert [at.tolist() for at in drawing.pos.values()] == [node["pos"] for node in stored["nodes"]]
    assert [route.tolist() for route in drawing.routes.values()] == [
        edge["route"] for edge in stored["edges"]
    ]
    assert set(drawing.sizes.values()) == {(4, 2)}
    assert (drawing.labels.keys(), drawing.node_labels.keys()) == ({(0, "b", 1)}, {3.5})
    assert drawing.end_labels[0, "ë", 0][0] is None
    assert ">go<" in drawing._repr_svg_()
    for count in ("bends", "crossings", "lower_bound"):
        assert getattr(drawing, count) == stored[count]
    drawing.representation.check()
    if name == "free":
        assert bl.compact(drawing.representation, node_size=9).crossings == 1
    else:
        assert (list(drawing.clusters), list(drawing.titles)) == (["outer", ("inner", 1)], ["outer"])
        assert [len(points) for points in drawing.junctions.values()] == [1]


@pytest.mark.parametrize("suffix", [".json", ".svg", ".drawio"])
def test_a_failed_save_leaves_the_old_file(suffix, tmp_path):
    resource = pytest.importorskip("resource")
    drawing, file = bl.orthogonal_drawing(nx.cubical_graph()), (tmp_path / "old").with_suffix(suffix)
    drawing.save(file)
    file.write_text("old")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (200, limits[1]))
    try:
        with pytest.raises(OSError, match=file.name):
            drawing.save(file)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert (file.read_text(), os.listdir(tmp_path)) == ("old", [file.name])


def test_mistakes_about_paths_are_named(tmp_path):
    drawing = bl.orthogonal_drawing([1])
    with pytest.raises(ValueError, match=r"must end in \.json, \.svg or \.drawio"):
        drawing.save(tmp_path / "x.png")
    with pytest.raises(FileNotFoundError, match="nowhere"):
        drawing.save(tmp_path / "nowhere" / "x.json")
    with pytest.raises(FileNotFoundError):
        bl.load(tmp_path / "x.json", [1])
