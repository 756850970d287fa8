"""The planarity test, against NetworkX's and Euler's formula."""

import random

import networkx as nx
from graphs import seeds
from hypothesis import given, settings

from bendmin_layout.model.darts import trace_faces
from bendmin_layout.topology.planarity import planar_rotation


def check(graph, rng):
    number = dict(zip(graph, rng.sample(range(len(graph)), len(graph)), strict=True))
    tail = [
        number[end] for edge in rng.sample(list(graph.edges), graph.size()) for end in rng.sample(edge, 2)
    ]
    rings = planar_rotation(tail, len(graph))
    assert (rings is not None) == nx.is_planar(graph)
    if rings is not None:
        assert sorted((dart, vertex) for vertex, ring in enumerate(rings) for dart in ring) == list(
            enumerate(tail)
        )
        assert len(graph) - graph.size() + len(trace_faces(rings)[0]) == 2


def test_every_connected_graph_of_up_to_seven_nodes():
    rng = random.Random(0)
    for graph in nx.graph_atlas_g()[3:]:
        if nx.is_connected(graph):
            check(graph, rng)


@settings(max_examples=200)
@given(seeds)
def test_thinned_triangulations_with_an_edge_or_two_added(seed):
    rng, graph, faces = random.Random(seed), nx.cycle_graph(3), [(0, 1, 2)] * 2
    for node in range(3, rng.randint(6, 60)):
        a, b, c = faces.pop(rng.randrange(len(faces)))
        graph.add_edges_from((node, other) for other in (a, b, c))
        faces += (a, b, node), (b, c, node), (c, a, node)
    graph.remove_edges_from(rng.sample(list(graph.edges), rng.randrange(len(graph))))
    graph.add_edges_from(rng.sample(list(graph), 2) for _ in range(rng.randrange(3)))
    check(graph.subgraph(max(nx.connected_components(graph), key=len)), rng)
