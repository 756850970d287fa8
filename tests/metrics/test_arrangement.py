"""Free shapes as starts for the search under constraints."""

import random
from itertools import combinations, pairwise

import networkx as nx
from graphs import seeds
from hypothesis import given, settings

import bendmin_layout as bl
from bendmin_layout.metrics.arrangement import arrange
from bendmin_layout.model.representation import contents


def cells_along(route):
    cells = [route[0]]
    for (x, y), end in pairwise(route):
        assert (x == end[0]) != (y == end[1])
        while (x, y) != end:
            x, y = x + (end[0] > x) - (end[0] < x), y + (end[1] > y) - (end[1] < y)
            cells.append((x, y))
    return cells


def past_common_ends(cells, others):
    """The cells that remain without the stretches from a common node."""
    for _ in range(2):
        for other in (others, others[::-1]):
            shared = next(
                (at for at, pair in enumerate(zip(cells, other, strict=False)) if pair[0] != pair[1]), None
            )
            cells = cells[min(len(cells), len(other)) if shared is None else shared :]
        cells = cells[::-1]
    return set(cells)


@settings(max_examples=80)
@given(seeds)
def test_an_arrangement_has_the_bends_and_crossings_of_its_shape(seed):
    rng = random.Random(seed)
    graph = nx.MultiGraph(
        nx.gnm_random_graph(count := rng.randint(2, 14), rng.randint(1, 2 * count + 4), seed)
    )
    graph.add_edges_from(rng.choices(list(graph.edges()), k=rng.randint(0, 5)))
    drawing = bl.orthogonal_drawing(graph, node_size=rng.choice([None, 1]))
    indexed, shape, _ = contents(drawing.representation)
    nodes = bends = crossings = 0
    for each in arrange(shape):
        nodes += len(set(each.places.values()))
        paths = [cells_along(route) for route in each.routes.values()]
        for (edge, route), cells in zip(each.routes.items(), paths, strict=True):
            assert [route[0], route[-1]] == [
                each.places[node] for node in indexed.tail[2 * edge : 2 * edge + 2]
            ]
            assert set(cells[1:-1]).isdisjoint(each.places.values())
            bends += len(route) - 2
        crossings += sum(
            len(past_common_ends(one, other).intersection(other)) for one, other in combinations(paths, 2)
        )
    assert (nodes, bends, crossings) == (count, drawing.bends, drawing.crossings)


def test_loops_are_left_out():
    shape = contents(bl.orthogonal_representation(nx.MultiGraph([(0, 0), (0, 1), (2, 2)])))[1]
    assert [(list(each.places), list(each.routes)) for each in arrange(shape)] == [([0, 1], [1]), ([2], [])]
