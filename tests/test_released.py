"""All that the library and its adapters offered in the first release. None of this may change."""

import dataclasses
import io
import pickle
import subprocess
import sys

import networkx as nx
import pytest
from releases import as_lists, assert_takes, released_module

import bendmin_layout as bl

TERMS = "time_limit=10, seed=None, progress=None"
SIGNATURES = {
    "bendmin_layout": {
        "orthogonal_layout": f"G, max_bends=None, *, scale=1, center=None, dim=2, store_pos_as=None, {TERMS}",
        "orthogonal_drawing": f"G, max_bends=None, *, node_size=None, spacing=1, {TERMS}",
        "orthogonal_representation": (
            f"G, max_bends=None, *, angles=None, turns=None, outer_face=None, {TERMS}"
        ),
        "compact": "representation, *, node_size=None, spacing=1",
        "is_rectilinear_planar": "G, *, time_limit=None",
        "draw": "G, drawing=None, ax=None, **keywords",
        "Drawing": "pos, sizes, routes, representation",
        "Bend": "edge, index",
        "Crossing": "index",
        "TooManyBends": "max_bends, lower_bound",
        "Undecided": "max_bends, drawing",
    },
    "bendmin_layout.adapters.graphviz": {
        "layout": f"A, max_bends=None, *, spacing=None, {TERMS}",
        "to_agraph": f"G, max_bends=None, *, spacing=None, {TERMS}",
        "render": f"A_or_G, path=None, format=None, *, max_bends=None, spacing=None, {TERMS}",
    },
    "bendmin_layout.adapters.graph_tool": {
        "orthogonal_layout": f"g, max_bends=None, *, pos=None, node_size=None, spacing=1, {TERMS}",
        "orthogonal_drawing": f"g, max_bends=None, *, node_size=None, spacing=1, {TERMS}",
    },
}


@pytest.mark.parametrize(("module", "name"), [(m, name) for m, names in SIGNATURES.items() for name in names])
def test_every_released_call_means_the_same(module, name):
    assert_takes(module, name, SIGNATURES[module][name])


@pytest.mark.parametrize(
    "program",
    [
        "from bendmin_layout import *; OrthogonalRepresentation, Drawing, draw, Undecided",
        "import bendmin_layout as bl; bl.errors.TooManyBends, bl.errors.Undecided, bl.__version__",
        "from bendmin_layout.errors import TooManyBends, Undecided",
    ],
)
def test_imports_in_a_new_process(program):
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0


def test_the_errors():
    with pytest.raises(nx.NetworkXUnfeasible) as too_many:
        bl.orthogonal_layout(nx.cycle_graph(3), 0)
    with pytest.raises(nx.NetworkXException) as undecided:
        bl.orthogonal_layout(nx.petersen_graph(), 0)
    for name, error in ("TooManyBends", too_many.value), ("Undecided", undecided.value):
        assert type(error) is getattr(bl, name) is getattr(bl.errors, name)
        assert type(error).__module__ == "bendmin_layout.errors"
        assert error.max_bends == 0
    assert too_many.value.lower_bound == 1
    assert isinstance(undecided.value.drawing, bl.Drawing)
    assert not isinstance(undecided.value, nx.NetworkXUnfeasible)


def test_a_drawing_can_be_built_from_its_four_fields():
    graph = nx.cycle_graph(3)
    made = bl.orthogonal_drawing(graph)
    built = bl.Drawing(made.pos, made.sizes, made.routes, made.representation)
    for drawing in (built, pickle.loads(pickle.dumps(built)), dataclasses.replace(made, pos=dict(made.pos))):
        assert (drawing.bends, drawing.crossings, drawing.lower_bound, drawing.optimal) == (1, 0, 1, True)
        assert (as_lists(drawing.pos), as_lists(drawing.routes)) == (
            as_lists(made.pos),
            as_lists(made.routes),
        )
        assert drawing.sizes == dict.fromkeys(graph, (0, 0))
        assert drawing._repr_svg_() == made._repr_svg_()
        (bend,) = set(drawing.to_networkx()) - set(graph)
        assert bend == bl.Bend(bend.edge, 0)
    ax = pytest.importorskip("matplotlib.figure").Figure().subplots()
    assert bl.draw(graph, built, ax, with_labels=True) is None
    assert len(ax.texts) == 3


def test_the_members_of_a_representation():
    graph = nx.complete_graph(5)
    shape = bl.orthogonal_representation(graph)
    assert isinstance(shape, bl.OrthogonalRepresentation)
    assert (shape.crossings, shape.lower_bound, shape.optimal, shape.check()) == (1, 0, False, None)
    assert sum(len(shape.turns[edge]) for edge in graph.edges) == shape.bends
    assert {angle for node in graph for _, angle in shape.angles[node]} == {90}
    face = shape.faces[0]
    assert face._fields == ("boundary", "is_outer")
    assert face.boundary[0]._fields == ("source", "target", "edges", "angle", "turns")
    assert {step.source for face in shape.faces for step in face.boundary} == {*graph, bl.Crossing(0)}


def test_a_pickled_representation_is_equal_and_can_be_compacted():
    graph = nx.wheel_graph(7)
    nx.set_node_attributes(graph, 3, "side")
    shape = bl.orthogonal_representation(graph)
    twin = pickle.loads(pickle.dumps(shape))
    assert (twin, hash(twin)) == (shape, hash(shape))
    assert as_lists(bl.compact(twin, node_size="side").routes) == as_lists(
        bl.compact(shape, node_size=3).routes
    )


@pytest.mark.parametrize(
    "value", [bl.Bend((0, 1), 2), bl.Crossing(3), bl.orthogonal_drawing, bl.TooManyBends]
)
def test_values_and_functions_pickle(value):
    assert {pickle.loads(pickle.dumps(value))} == {value}


def test_the_results_of_the_graphviz_adapter(tmp_path):
    graphviz = released_module("bendmin_layout.adapters.graphviz")
    agraph = graphviz.to_agraph(nx.cycle_graph(3), 1)
    drawing = pickle.loads(pickle.dumps(graphviz.layout(agraph, 1, spacing=30)))
    assert (drawing.bends, sorted(drawing.pos)) == (1, ["0", "1", "2"])
    assert {len(edge) for edge in drawing.routes} == {3}
    assert all(item.attr["pos"] for item in (*agraph.nodes(), *agraph.edges()))
    assert b"pos=" in graphviz.render(agraph)
    assert graphviz.render(agraph, tmp_path / "a.svg") is None
    assert graphviz.render(agraph, stream := io.BytesIO(), "svg") is None
    assert b"<svg" in stream.getvalue()
    assert b"<svg" in (tmp_path / "a.svg").read_bytes()
