"""The fewest bends of a small connected graph with hubs, by brute force.

It tries every rotation system, every way to put a node's edges on its sides, and every outer face.
It follows docs/model.md, and shares no code with the package.
"""

import math
from collections import Counter
from functools import cache
from itertools import combinations_with_replacement, product

import networkx as nx
from exhaustive import faces_of, plane_rotations, rotation_of


def fewest_bends_with_hubs(graph):
    """An edge with the attribute `weight` stands for a bundle of so many."""
    weight = dict(enumerate(count for _, _, count in graph.edges(data="weight", default=1)))
    best = math.inf
    for rotation, faces in plane_rotations(graph):
        best = _fewest(rotation, faces, weight, best)
    return best


def fewest_bends_with_hubs_in(embedding):
    rotation = rotation_of(embedding)
    return _fewest(rotation, faces_of(rotation), {edge: 1 for ends in rotation.values() for edge, _ in ends})


def bundled(graph, boxes):
    """The graph with a weighted edge for the parallel edges between any two boxes."""
    result = nx.MultiGraph()
    for (u, v), count in Counter(tuple(sorted(edge)) for edge in graph.edges()).items():
        for weight in [count] if u in boxes and v in boxes else [1] * count:
            result.add_edge(u, v, weight=weight)
    return result


@cache
def _node_shapes(degree, is_hub):
    """Each as the convex turns that it gives the face before each end, and the ends that fork."""
    shapes = set()
    for later in combinations_with_replacement(range(5), degree - 1):
        sides = [0, *later]
        angles = [sides[0] + 4 - sides[-1], *(sides[end] - sides[end - 1] for end in range(1, degree))]
        start = next(end for end in range(degree) if angles[end])
        groups = []
        for end in [*range(start, degree), *range(start)]:
            if angles[end]:
                groups.append([])
            groups[-1].append(end)
        if len(groups) < degree and not is_hub:
            continue
        for middles in product(*(range(len(group)) for group in groups)):
            turns, forks = [2 - angle for angle in angles], []
            for group, middle in zip(groups, middles, strict=True):
                for place, end in enumerate(group):
                    if place != middle:
                        away = 1 if place < middle else -1
                        turns[end] += away
                        turns[(end + 1) % degree] -= away
                        forks.append(end)
            shapes.add((tuple(turns), tuple(forks)))
    return shapes


def _fewest(rotation, faces, weight, best=math.inf):
    face_before = {end: index for index, face in enumerate(faces) for _, end in face}
    # The fewest forks with which the nodes so far give the faces these numbers of turns.
    reached = {(0,) * len(faces): 0}
    for ends in sorted(rotation.values(), key=len):
        options = {}
        for turns, forks in _node_shapes(len(ends), sum(weight[edge] for edge, _ in ends) > 4):
            gift = [0] * len(faces)
            for end, count in zip(ends, turns, strict=True):
                gift[face_before[end]] += count
            _keep_least(options, tuple(gift), sum(weight[ends[end][0]] for end in forks))
        before, reached = reached, {}
        for (turns, cost), (gift, more) in product(before.items(), options.items()):
            if cost + more < best:
                _keep_least(reached, tuple(map(int.__add__, turns, gift)), cost + more)

    dual = nx.MultiGraph()
    for (edge, side), face in face_before.items():
        dual.add_edge(face, face_before[edge, not side], weight=weight[edge])
    distance = dict(nx.all_pairs_dijkstra_path_length(dual))

    @cache
    def bends_to_even_out(surplus):
        """A bend passes one turn from a face to its neighbour."""
        giver = next((face for face, count in enumerate(surplus) if count > 0), None)
        if giver is None:
            return 0
        return min(
            distance[giver][taker]
            + bends_to_even_out(
                tuple(n - (face == giver) + (face == taker) for face, n in enumerate(surplus))
            )
            for taker, count in enumerate(surplus)
            if count < 0
        )

    for turns, cost in sorted(reached.items(), key=lambda item: item[1]):
        for outer in range(len(faces)):
            surplus = tuple(count + (4 if face == outer else -4) for face, count in enumerate(turns))
            if cost + sum(map(abs, surplus)) // 2 < best:
                best = min(best, cost + bends_to_even_out(surplus))
    return best


def _keep_least(costs, key, cost):
    costs[key] = min(cost, costs.get(key, cost))
