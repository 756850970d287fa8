"""The SPQ*R-tree, against separation pairs found by brute force."""

from itertools import combinations

import networkx as nx
import pytest
from graphs import nested_4_graph, planar_4_graph

from bendmin_layout.model.darts import incidence
from bendmin_layout.topology.embedding import Contraction, embed_block
from bendmin_layout.topology.spqr import SPQRTree


def largest_block(graph):
    return graph.subgraph(max(nx.biconnected_components(graph), key=len))


BLOCKS = [
    largest_block(g) for seed in range(12) for g in (nested_4_graph(seed, 8), planar_4_graph(seed, 16, 40))
]


@pytest.mark.parametrize("block", [block for block in BLOCKS if block.number_of_edges() > len(block)])
def test_skeletons_hold_just_the_separation_pairs(block):
    tail = [node for edge in block.edges for node in edge]
    contracted = Contraction(tail, embed_block(tail, incidence(tail, range(len(tail) // 2))))
    tree = SPQRTree(contracted)
    links = nx.MultiGraph(
        [(tree.home[edge], tree.home[twin]) for edge, twin in tree.twin.items() if edge < twin]
    )
    links.add_nodes_from(range(len(tree.skeletons)))
    assert nx.is_tree(links)
    kinds = [skeleton.kind for skeleton in tree.skeletons]
    assert all(kinds[one] != kinds[other] or kinds[one] == "R" for one, other in links.edges())

    pairs = {frozenset(tree.tail[2 * edge : 2 * edge + 2]) for edge in tree.twin}
    for skeleton in tree.skeletons:
        graph = nx.MultiGraph([tuple(tree.tail[2 * edge : 2 * edge + 2]) for edge in skeleton.edges])
        if skeleton.kind == "R":
            assert nx.node_connectivity(graph) >= 3
            assert nx.Graph(graph).number_of_edges() == graph.number_of_edges()
        elif skeleton.kind == "S":
            pairs |= {frozenset(pair) for pair in combinations(graph, 2) if not graph.has_edge(*pair)}

    whole = nx.Graph(zip(contracted.tail[::2], contracted.tail[1::2], strict=True))
    separating = {
        frozenset(pair)
        for pair in combinations(whole, 2)
        if nx.number_connected_components(nx.restricted_view(whole, pair, [])) > 1
    }
    assert separating <= pairs
    # The other pairs only set parallel edges apart.
    assert all(whole.has_edge(*pair) for pair in pairs - separating)
