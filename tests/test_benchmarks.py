"""The benchmark's own parts. Nothing here depends on the machine's speed, or fails without a peer."""

from __future__ import annotations

import json
import math
import sys
from dataclasses import replace
from itertools import combinations
from pathlib import Path
from typing import Any
from unittest.mock import patch

import networkx as nx
import pytest

from benchmarks import cli, report
from benchmarks.cases import Case, Kind, simplified
from benchmarks.diagrams import FEATURES, generate_diagram
from benchmarks.families import FAMILIES, PLANAR_4_FAMILIES, generate
from benchmarks.folders import folder_cases
from benchmarks.ink import Point
from benchmarks.meaning import Meaning, Pin
from benchmarks.measure import Picture, Quality, Route, measure
from benchmarks.records import Outcome, Record
from benchmarks.runner import assess, draw_and_route, run_all, run_one
from benchmarks.settings import FULL
from benchmarks.tools import BENDMIN, DOT, ELK, OGDF, SPRING, TSMPY, Tool, bendmin, elk

needs_processes = pytest.mark.skipif(sys.platform == "win32", reason="the benchmark needs fork")
needs_elk = pytest.mark.skipif(ELK.version() is None, reason="needs npm install --prefix benchmarks")


def lines(*routes: Route) -> Picture:
    """Each route as an edge between two points of its own."""
    centres = [point for route in routes for point in (route[0], route[-1])]
    return Picture(centres, {(2 * index, 2 * index + 1): route for index, route in enumerate(routes)}, 0)


def record(tool: Tool, graph: str, outcome: Outcome = Outcome.DRAWN, **figures: Any) -> Record:
    return Record(tool.name, "set", graph, None, Kind.PLANAR_4, 4, 4, 4, outcome, **figures)


@pytest.mark.parametrize(
    "route",
    [
        pytest.param([(0, 0), (40, 0), (40, 60)], id="from the centres"),
        pytest.param([(10, 0), (40, 0), (40, 50)], id="from the borders"),
        pytest.param([(0, 0), (3, 7), (10, 0), (40, 0), (40, 50), (44, 55)], id="turning inside the nodes"),
        pytest.param([(10, 0), (25, 0), (40, 0), (40, 0), (40, 50)], id="with needless points"),
    ],
)
def test_one_picture_measures_the_same_however_it_is_written(route: Route) -> None:
    assert measure(Picture([(0, 0), (40, 60)], {(0, 1): route}, node_size=20)) == Quality(
        bends=1, crossings=0, area=60 * 80, edge_length=30 + 50, slanted_segments=0
    )


def test_rounding_is_no_bend_but_a_small_step_is() -> None:
    assert measure(lines([(0, 0), (50, 0.01), (100, 0)])).bends == 0
    assert measure(lines([(0, 0), (500, 0), (500, 0.5), (1000, 0.5)])).bends == 2


def test_area_includes_the_routes() -> None:
    assert measure(lines([(0, 0), (0, 7), (5, 7), (5, 0)])).area == 35


def test_empty_picture() -> None:
    assert measure(lines()) == Quality(0, 0, 0, 0, 0)


@pytest.mark.parametrize(
    ("other", "crossings"),
    [
        pytest.param([(5, -5), (5, 5)], 1, id="through"),
        pytest.param([(5, -5), (5, 0), (5, 5)], 1, id="through, at a needless point"),
        pytest.param([(2, -5), (2, 5), (8, 5), (8, -5)], 2, id="through and back"),
        pytest.param([(5, 0), (5, 5)], 0, id="touching"),
        pytest.param([(10, 0), (10, 5)], 0, id="common end"),
        pytest.param([(5, 0), (15, 0)], 0, id="overlapping"),
        pytest.param([(11, -5), (11, 5)], 0, id="past the end"),
    ],
)
def test_crossings(other: Route, crossings: int) -> None:
    assert measure(lines([(0, 0), (10, 0)], other)).crossings == crossings


def test_a_net_is_measured_by_its_ink() -> None:
    fan = [[(0, 0), (10, 0), (10, y), (20, y)] for y in (-10, 0, 10, 20)]
    picture = lines(*fan, [(5, -5), (5, 5)])
    by_edge, by_ink = measure(picture), measure(picture, [list(picture.routes)[:4]])
    assert (by_edge.bends, by_edge.crossings, by_edge.edge_length) == (6, 4, 130)
    assert (by_ink.bends, by_ink.crossings, by_ink.edge_length) == (2, 1, 90)


def test_edges_that_hang_together_by_the_points_of_their_pins_are_a_net() -> None:
    out, into, side = Pin("e", 0), Pin("w", 0), Pin("w")
    pins = {(0, 1): (out, side), (0, 2): (out, into), (3, 2): (out, into), (4, 1): (out, side)}
    assert Meaning([(20, 20)] * 5, pins).nets == [[(0, 1), (0, 2), (3, 2)]]


def test_any_four_points_in_convex_position_give_one_crossing() -> None:
    points: list[Point] = [(100 * x, 100 * x * x) for x in range(-4, 5)]
    picture = lines(*combinations(points, 2))
    assert measure(picture).crossings == math.comb(len(points), 4)


@pytest.mark.parametrize("size", [10, 11, 57, 200])
@pytest.mark.parametrize("family", FAMILIES)
def test_families_are_what_they_claim(family: str, size: int) -> None:
    kinds = {**dict.fromkeys(PLANAR_4_FAMILIES, Kind.PLANAR_4), "hub-tree": Kind.PLANAR}
    for sample in range(3):
        case = generate(family, size, sample)
        assert list(case.graph) == list(range(size))
        assert nx.is_connected(case.graph)
        assert nx.number_of_selfloops(case.graph) == 0
        assert case.kind is kinds.get(family, Kind.NOT_PLANAR)
        assert nx.is_tree(case.graph) == (family == "hub-tree")


def test_chains_have_many_nodes_of_low_degree_and_meshes_few() -> None:
    assert generate("chains", 400).low_degree_nodes >= 200
    assert generate("mesh", 400).low_degree_nodes <= 60


@pytest.mark.parametrize("family", FAMILIES)
def test_families_are_seeded(family: str) -> None:
    first, again, other = (list(generate(family, 50, sample).graph.edges) for sample in (0, 0, 1))
    assert first == again != other


def test_numbering_does_not_follow_the_grid() -> None:
    edges = generate("mesh", 400).graph.edges
    assert sum(abs(u - v) == 1 for u, v in edges) < len(edges) / 20


def test_graphs_are_simplified_for_all_tools() -> None:
    source: nx.MultiDiGraph[str] = nx.MultiDiGraph([("a", "b"), ("b", "a"), ("a", "b"), ("c", "c")])
    graph = simplified(source)
    assert (list(graph), list(graph.edges)) == ([0, 1, 2], [(0, 1)])


@pytest.mark.parametrize(
    ("routes", "note"),
    [({}, "an edge is missing"), ({(0, 1): [(0, 0), (50, 50)]}, "an edge is not orthogonal")],
)
def test_a_faulty_drawing_is_a_failure(routes: dict[tuple[int, int], Route], note: str) -> None:
    result = assess(DOT, Case("set", "edge", nx.path_graph(2)), Picture([(0, 0), (50, 50)], routes, 20))
    assert (result.outcome, result.note) == (Outcome.FAILED, note)


def test_a_proof_counts_only_if_the_coordinates_meet_it() -> None:
    case, bent = Case("set", "edge", nx.path_graph(2)), lines([(0, 0), (5, 0), (5, 5)])
    assert not assess(BENDMIN, case, replace(bent, lower_bound=0)).proven
    assert assess(BENDMIN, case, replace(bent, lower_bound=1)).proven


def test_totals_use_only_graphs_that_both_drew_and_show_losses() -> None:
    records = [
        record(BENDMIN, "won", bends=1, crossings=0, area=10.0, edge_length=10.0),
        record(OGDF, "won", bends=5, crossings=0, area=30.0, edge_length=10.0),
        record(BENDMIN, "lost", bends=3, crossings=0, area=10.0, edge_length=20.0),
        record(OGDF, "lost", bends=2, crossings=1, area=10.0, edge_length=10.0),
        record(BENDMIN, "only ours", bends=100, crossings=100, area=100.0, edge_length=100.0),
        record(OGDF, "only ours", Outcome.TOO_SLOW),
        record(BENDMIN, "only theirs", Outcome.FAILED),
        record(OGDF, "only theirs", bends=100, crossings=100, area=100.0, edge_length=100.0),
    ]
    assert report.quality_table(records).endswith("| 2 | 4 / 7 (1) | 0 / 1 | 0.58 | 1.41 (1) | - |")
    assert report.outcomes_table(records).endswith("| 3 (1 failed) | 3 (1 too slow) |")


def test_growth_is_the_ratio_of_the_larger_to_the_smaller() -> None:
    small = replace(record(BENDMIN, "small", seconds=0.5, megabytes=4.0), series="mesh")
    large = replace(small, nodes=40, seconds=10.0, megabytes=48.0)
    assert report.growth_table([large, small]).endswith("| 20 | 12 |")


@pytest.mark.parametrize(
    ("outcome", "megabytes", "verdict"),
    [
        (Outcome.DRAWN, 999.0, "yes"),
        (Outcome.DRAWN, 1001.0, "no"),
        (Outcome.FAILED, 5.0, "no"),
        (Outcome.TOO_SLOW, None, "not measured"),
    ],
)
def test_memory_is_held_against_its_limit(outcome: Outcome, megabytes: float | None, verdict: str) -> None:
    run = record(BENDMIN, "large", outcome, seconds=1.0, megabytes=megabytes)
    assert report.memory_table([run]).endswith(f"| {verdict} |")


@needs_processes
def test_a_diagram_is_routed_again_among_its_own_places() -> None:
    drawn, routed = draw_and_route([generate_diagram("all at once", 15)], FULL)
    assert (drawn.outcome, routed.outcome) == (Outcome.DRAWN, Outcome.DRAWN)
    counts = f"| {routed.bends} / {drawn.bends} | {routed.crossings} / {drawn.crossings} |"
    assert report.routing_table([drawn, routed]).endswith(counts)


def test_proofs_with_hubs_count_the_second_run_apart() -> None:
    first = [
        replace(record(BENDMIN, name, bends=4, lower_bound=bound), kind=Kind.PLANAR)
        for name, bound in (("easy", 4), ("hard", 1))
    ]
    second = replace(first[1], bends=3, lower_bound=3)
    assert report.proofs_table(first, [second]).endswith("| 2 | 1 (50%) | 5 / 8 | 2 (100%) | 7 / 7 |")


@pytest.mark.parametrize("tool", [bendmin, pytest.param(elk, marks=needs_elk)], ids=["ours", "ELK"])
@pytest.mark.parametrize(("family", "kind"), [*zip(FEATURES, list(Kind)[3:], strict=False)])
def test_generated_diagrams_are_drawn_as_they_ask(family: str, kind: Kind, tool: Any) -> None:
    case = generate_diagram(family, 30)
    assert case.kind is kind
    assert nx.is_directed_acyclic_graph(case.graph)
    assert nx.is_weakly_connected(case.graph)
    assert case.meaning == generate_diagram(family, 30).meaning
    result = assess(BENDMIN, case, tool.read(case, tool.lay_out(case, FULL.for_first_drawing())))
    assert (result.outcome, result.note) == (Outcome.DRAWN, "")
    assert result.backward == (0 if "direction" in FEATURES[family] else None)


@pytest.mark.parametrize(
    ("asked", "note", "backward"),
    [
        ({"pins": {(0, 1, 0): (Pin("e", 2), Pin("w"))}, "direction": "right"}, "", 0),
        ({"direction": "down", "clusters": [frozenset({0})]}, "", 1),
        ({"pins": {(0, 1, 0): (Pin("e", -2), None)}}, "an edge misses its port", None),
        ({"pins": {(0, 1, 0): (None, Pin("n"))}}, "an edge misses its port", None),
        ({"places": [(0, 0), (50, 0)]}, "", None),
        ({"places": [(0, 0), (50, 1)]}, "a fixed node has moved", None),
        ({"clusters": [frozenset({1})]}, "a cluster holds the wrong nodes", None),
    ],
)
def test_a_picture_is_held_to_the_meaning(asked: dict[str, Any], note: str, backward: int | None) -> None:
    meaning = Meaning([(20, 10)] * 2, **asked)
    frames = [(-20, -20, 20, 20)] * len(meaning.clusters)
    picture = Picture([(0, 0), (50, 0)], {(0, 1, 0): [(10, 2), (40, 2)]}, meaning.sizes, frames=frames)
    result = assess(ELK, Case("set", "edge", nx.MultiDiGraph([(0, 1)]), meaning=meaning), picture)
    assert (result.note, result.backward) == (note, backward)
    assert result.area == (None if note else 80 * 40 if frames else 70 * 10)


def test_a_file_is_also_a_diagram_that_elk_gets_whole(tmp_path: Path) -> None:
    (tmp_path / "a.gv").write_text(
        """digraph { rankdir=LR; a [shape=record, label="<x> x | <y> y"]
        subgraph cluster_1 { b; subgraph cluster_2 { c } }  a:x -> b; a -> c:n }"""
    )
    plain, case = folder_cases(tmp_path)
    assert (plain.kind, case.kind) == (Kind.PLANAR_4, Kind.MIXED)
    root = elk.to_elk(case)
    outer, record_node = root["children"]
    assert root["layoutOptions"]["elk.direction"] == "RIGHT"
    assert [child["id"] for child in outer["children"]] == ["c1", "n1"]
    named, loose = record_node["ports"]
    assert named["x"] == loose["x"] == record_node["width"]
    assert 0 < named["y"] < record_node["height"] / 2 < loose["y"] < record_node["height"]


def test_a_tool_is_not_run_on_a_graph_that_it_does_not_support() -> None:
    (result,) = run_all([TSMPY], [Case("set", "star", nx.star_graph(5))], FULL)
    assert result.outcome is Outcome.UNSUPPORTED


@needs_processes
def test_a_tool_that_raises_is_reported() -> None:
    result = run_one(replace(BENDMIN, module="benchmarks.tools.absent"), generate("mesh", 10), FULL)
    assert result.outcome is Outcome.FAILED
    assert result.note.startswith("ModuleNotFoundError")


@needs_processes
def test_a_tool_that_is_too_slow_is_stopped_and_spared_the_larger_graphs() -> None:
    cases = [Case("set", f"path-{size}", nx.path_graph(size), series="paths") for size in (3_000, 3_001)]
    stopped, spared = run_all([SPRING], cases, replace(FULL, run_limit=0))
    assert (stopped.outcome, stopped.note) == (Outcome.TOO_SLOW, "")
    assert (spared.outcome, spared.note) == (Outcome.TOO_SLOW, "not run, after path-3000")


@needs_processes
@pytest.mark.skipif(DOT.version() is None, reason="needs Graphviz's dot")
def test_dot_gets_the_common_node_size_and_spacing() -> None:
    result = run_one(DOT, Case("set", "path", nx.path_graph(2)), FULL)
    assert (result.bends, result.area) == (0, 20 * 60)


@needs_processes
def test_run_on_a_folder(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch, capsys: pytest.CaptureFixture[str]
) -> None:
    monkeypatch.setattr(cli, "PEERS", (replace(OGDF, version=lambda: None), SPRING))
    graphs, output = tmp_path / "graphs", tmp_path / "output"
    graphs.mkdir()
    nx.write_graphml(nx.complete_graph(4), graphs / "k4.graphml")
    nx.write_gml(nx.complete_graph(5), graphs / "k5.gml")
    (graphs / "broken.graphml").write_text("<graphml")

    with patch.dict("os.environ"):  # the command sets thread counts
        cli.main([str(graphs), "--output", str(output), "--sets"])

    results = map(json.loads, (output / "results.jsonl").read_text(encoding="utf-8").splitlines())
    runs = {(run["tool"], run["graph"]): run for run in results}
    assert [run["outcome"] for run in runs.values()] == ["drawn", "drawn", "drawn", "unsupported"] * 2
    assert runs[BENDMIN.name, "k4.graphml"]["bends"] == 4
    assert runs[BENDMIN.name, "k5.gml"]["crossings"] == 1
    printed = capsys.readouterr()
    assert printed.out == (output / "results.md").read_text(encoding="utf-8")
    assert "| 1 | 4 | 1 (100%) | 0 | 1 | 1 |" in printed.out
    assert "OGDF is not installed" in printed.err
    assert "broken.graphml" in printed.err
    assert len(list(output.glob("images/*.png"))) == 2
