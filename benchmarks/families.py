"""Seeded families of connected graphs, at any size from 10 nodes."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from random import Random

import networkx as nx
from networkx.utils import UnionFind

from .cases import Case

# Small graphs vary most and cost least, so they get several samples.
SAMPLES = 3
LARGEST_SAMPLED = 100


def mesh(size: int, random: Random) -> nx.Graph[int]:
    """A planar 4-graph of irregular faces, many of them triangles: few embeddings and many bends."""
    width = math.isqrt(size)
    across = [(node, node + 1) for node in range(size - 1) if (node + 1) % width]
    down = [(node, node + width) for node in range(size - width)]
    diagonals = [random.choice([(u, v + width), (v, u + width)]) for u, v in across if v + width < size]

    # A spanning tree of the grid comes first, so that the cap on degrees cannot cut a node off.
    graph: nx.Graph[int] = nx.empty_graph(size)
    components: UnionFind[int] = UnionFind()
    for u, v in _shuffled(across + down, random):
        if components[u] != components[v]:
            components.union(u, v)
            graph.add_edge(u, v)
    for u, v in _shuffled(across + down + diagonals, random):
        if len(graph[u]) < 4 and len(graph[v]) < 4:
            graph.add_edge(u, v)
    return graph


def chains(size: int, random: Random) -> nx.Graph[int]:
    """A mesh with subdivided edges. Half of the nodes or more have degree 2, as in real networks."""
    graph = mesh(size // 2, random)
    edges = list(graph.edges)
    for node in range(len(graph), size):
        _subdivide(graph, edges, random.randrange(len(edges)), node)
    return graph


def series_parallel(size: int, random: Random) -> nx.Graph[int]:
    """A planar 4-graph of nested parallel paths: exponentially many embeddings."""
    graph: nx.Graph[int] = nx.cycle_graph(3)
    edges = list(graph.edges)
    for node in range(len(graph), size):
        index = random.randrange(len(edges))
        u, v = edges[index]
        if len(graph[u]) < 4 and len(graph[v]) < 4:
            nx.add_path(graph, [u, node, v])
            edges += [(u, node), (node, v)]
        else:
            _subdivide(graph, edges, index, node)
    return graph


def hub_tree(size: int, random: Random) -> nx.Graph[int]:
    """A tree grown by preferential attachment, from a first hub of degree 5."""
    return nx.barabasi_albert_graph(size, 1, seed=random, initial_graph=nx.star_graph(5))


def shortcuts(size: int, random: Random) -> nx.Graph[int]:
    """A sparse graph that is not planar: `chains` with about √n edges between random nodes."""
    graph = chains(size, random)
    least_edges = graph.number_of_edges() + math.isqrt(size)
    while graph.number_of_edges() < least_edges or nx.is_planar(graph):
        u, v = random.sample(range(size), 2)
        graph.add_edge(u, v)
    return graph


Family = Callable[[int, Random], "nx.Graph[int]"]

PLANAR_4_FAMILIES: dict[str, Family] = {"mesh": mesh, "chains": chains, "series-parallel": series_parallel}
FAMILIES: dict[str, Family] = {**PLANAR_4_FAMILIES, "hub-tree": hub_tree, "shortcuts": shortcuts}


def generate(family: str, size: int, sample: int = 0) -> Case:
    """The same arguments give the same graph."""
    name = f"{family}-{size}-{sample}"
    random = Random(name)
    return Case("generated", name, _scrambled(FAMILIES[family](size, random), random), series=family)


def samples(size: int) -> range:
    return range(SAMPLES if size <= LARGEST_SAMPLED else 1)


def generated_cases(sizes: Iterable[int]) -> Iterator[Case]:
    for size in sorted(sizes):
        for family in FAMILIES:
            for sample in samples(size):
                yield generate(family, size, sample)


def _subdivide(graph: nx.Graph[int], edges: list[tuple[int, int]], index: int, node: int) -> None:
    u, v = edges[index]
    graph.remove_edge(u, v)
    nx.add_path(graph, [u, node, v])
    edges[index] = (u, node)
    edges.append((node, v))


def _scrambled(source: nx.Graph[int], random: Random) -> nx.Graph[int]:
    """The order of construction would give a good embedding away."""
    number = random.sample(range(len(source)), len(source))
    graph: nx.Graph[int] = nx.empty_graph(len(source))
    graph.add_edges_from((number[u], number[v]) for u, v in _shuffled(list(source.edges), random))
    return graph


def _shuffled(edges: list[tuple[int, int]], random: Random) -> list[tuple[int, int]]:
    return random.sample(edges, len(edges))
