"""The fewest bends by brute force: every rotation system, every outer face, NetworkX's flow.

It shares no code with the package.
"""

import math
from itertools import permutations, product

import networkx as nx


def rotation_count(graph):
    return math.prod(math.factorial(max(degree - 1, 0)) for _, degree in graph.degree)


def fewest_bends(graph):
    """The minimum over all embeddings of a planar multigraph of degree at most 4."""
    parts = (graph.subgraph(nodes) for nodes in nx.connected_components(graph))
    return sum(_of_component(part) for part in parts if part.number_of_edges())


def fewest_bends_in_embedding(embedding):
    rotation = rotation_of(embedding)
    return _of_rotation(rotation, faces_of(rotation))


def rotation_of(embedding):
    return {
        u: [(frozenset((u, v)), u == min(u, v)) for v in embedding.neighbors_cw_order(u)] for u in embedding
    }


def plane_rotations(graph):
    """Each planar order of the edges' ends around the nodes of a connected graph, with its faces."""
    ends_at = {node: [] for node in graph}
    for name, (u, v) in enumerate(graph.edges()):
        ends_at[u].append((name, True))
        ends_at[v].append((name, False))
    for orders in product(*(permutations(ends[1:]) for ends in ends_at.values())):
        rotation = {
            node: [ends[0], *order] for (node, ends), order in zip(ends_at.items(), orders, strict=True)
        }
        faces = faces_of(rotation)
        if len(graph) - graph.number_of_edges() + len(faces) == 2:
            yield rotation, faces


def _of_component(graph):
    return min(_of_rotation(rotation, faces) for rotation, faces in plane_rotations(graph))


def faces_of(rotation):
    """The corners of each face. A corner is a node, and the end of an edge that comes second there."""
    unvisited = {
        ends[index - 1]: (node, end) for node, ends in rotation.items() for index, end in enumerate(ends)
    }
    faces = []
    while unvisited:
        face, arrival = [], next(iter(unvisited))
        while arrival in unvisited:
            node, (edge, side) = unvisited.pop(arrival)
            face.append((node, (edge, side)))
            arrival = edge, not side
        faces.append(face)
    return faces


def _of_rotation(rotation, faces):
    """Tamassia's network as in the textbooks: a unit of flow is a right angle."""
    network = nx.DiGraph()
    beside = {}
    for node, ends in rotation.items():
        network.add_node(("node", node), demand=len(ends) - 4)
    for index, face in enumerate(faces):
        network.add_node(index, demand=len(face) - 4)
        for node, (edge, _) in face:
            network.add_edge(("node", node), index, weight=0)
            beside.setdefault(edge, []).append(index)
    for one, other in beside.values():
        if one != other:
            network.add_edges_from([(one, other), (other, one)], weight=1)
    costs = []
    for outer in range(len(faces)):
        network.nodes[outer]["demand"] += 8
        costs.append(nx.min_cost_flow_cost(network))
        network.nodes[outer]["demand"] -= 8
    return min(costs)
