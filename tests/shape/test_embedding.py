"""Lemma 1: an `nx.PlanarEmbedding` as input, with fixed angles, turns and outer face."""

import math

import networkx as nx
import pytest
from exhaustive import fewest_bends_in_embedding
from graphs import nested_4_graph, scrambled
from soundness import assert_sound

import bendmin_layout as bl


def embed(graph):
    return nx.check_planarity(graph)[1]


def drawn_clockwise(drawing, node):
    def bearing(other):
        dx, dy = drawing.routes[node, other][0 if any(drawing.sizes[node]) else 1] - drawing.pos[node]
        return -math.atan2(dy, dx)

    return sorted({end for edge in drawing.routes if node in edge for end in edge} - {node}, key=bearing)


@pytest.mark.parametrize(
    "graph", [nested_4_graph(3, 9), nx.wheel_graph(12), nx.icosahedral_graph(), nx.balanced_tree(5, 2)]
)
def test_clockwise_orders_are_kept(graph):
    embedding = embed(graph)
    drawing = bl.orthogonal_drawing(embedding)
    assert_sound(nx.Graph(embedding), drawing)
    for node in embedding:
        given, drawn = list(embedding.neighbors_cw_order(node)), drawn_clockwise(drawing, node)
        start = drawn.index(given[0])
        assert drawn[start:] + drawn[:start] == given


@pytest.mark.parametrize("seed", range(15))
def test_the_minimum_is_that_of_the_embedding(seed):
    embedding = embed(scrambled(nested_4_graph(seed, 7), seed))
    least = fewest_bends_in_embedding(embedding)
    shape = bl.orthogonal_representation(embedding)
    assert (shape.bends, shape.lower_bound) == (least, least)
    if least:
        with pytest.raises(bl.TooManyBends):
            bl.orthogonal_representation(embedding, least - 1)


def step_along(shape, u, v):
    return next((face, step) for face in shape.faces for step in face.boundary if step[:2] == (u, v))


def test_fixed_angles_and_turns_are_drawn():
    embedding = embed(nx.cubical_graph())
    shape = bl.orthogonal_representation(embedding, angles={(0, 1): 180}, turns={(5, 4): "LLR", (2, 3): ""})
    assert step_along(shape, 0, 1)[1].angle == 180
    assert (step_along(shape, 5, 4)[1].turns, step_along(shape, 4, 5)[1].turns) == ("LLR", "LRR")
    assert shape.optimal
    drawing = bl.compact(shape)
    assert_sound(nx.Graph(embedding), drawing)
    assert len(drawing.routes[2, 3]) == 2
    points = [complex(*point) for point in drawing.routes[5, 4]]
    turns = [((c - b) / (b - a)).imag for a, b, c in zip(points, points[1:], points[2:], strict=False)]
    assert [turn > 0 for turn in turns] == [True, True, False]


def test_the_outer_face_can_be_chosen():
    embedding = embed(nx.wheel_graph(5))
    bends = set()
    for u, v in embedding.edges:
        shape = bl.orthogonal_representation(embedding, outer_face=(u, v))
        assert step_along(shape, u, v)[0].is_outer
        bends.add(shape.bends)
    assert len(bends) == 2
    assert min(bends) == fewest_bends_in_embedding(embedding)


def test_isolated_nodes_and_several_components():
    embedding = embed(nx.disjoint_union_all([nx.complete_graph(4), nx.empty_graph(2), nx.path_graph(3)]))
    shape = bl.orthogonal_representation(embedding, angles={(7, 8): 90})
    assert shape.bends == 4
    assert_sound(nx.Graph(embedding), bl.compact(shape))


@pytest.mark.parametrize(
    ("fixed", "message"),
    [
        ({"angles": {(0, 1): 45}}, r"angles\[\(0, 1\)\] must be 90"),
        ({"angles": {(0, 9): 90}}, r"angles names \(0, 9\)"),
        ({"angles": {(0, 1): 90, (0, 2): 90}}, "contradict"),
        ({"turns": {(0, 1): "left"}}, "string of 'L' and 'R'"),
        ({"turns": {(0, 1): "L", (1, 0): "L"}}, "two directions"),
        ({"turns": {(0, 1): "", (1, 2): "", (2, 0): ""}}, "contradict"),
        ({"outer_face": 0}, "outer_face names 0"),
    ],
)
def test_impossible_constraints_are_named(fixed, message):
    with pytest.raises(ValueError, match=message):
        bl.orthogonal_representation(embed(nx.cycle_graph(3)), **fixed)


def test_constraints_need_an_embedding_and_spare_hubs():
    with pytest.raises(ValueError, match="PlanarEmbedding"):
        bl.orthogonal_representation(nx.cycle_graph(4), angles={(0, 1): 90})
    with pytest.raises(ValueError, match="node 0, whose degree is above 4"):
        bl.orthogonal_representation(embed(nx.star_graph(6)), turns={(1, 0): ""})


def test_a_rotation_that_is_not_planar_is_refused():
    twisted = nx.PlanarEmbedding()
    twisted.set_data({node: [other for other in range(5) if other != node] for node in range(5)})
    with pytest.raises(ValueError, match="not a valid PlanarEmbedding"):
        bl.orthogonal_drawing(twisted)
