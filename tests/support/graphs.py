"""Seeded random graphs, and Hypothesis strategies for them."""

import random

import networkx as nx
from exhaustive import rotation_count
from hypothesis import strategies as st

seeds = st.integers(0, 2**32)


def planar_4_graph(seed, nodes, attempts, parallel=0.0, loops=0.0):
    """Random edges, each kept if the graph stays planar with degrees up to 4."""
    rng = random.Random(seed)
    graph = nx.empty_graph(nodes, nx.MultiGraph if parallel or loops else nx.Graph)
    for _ in range(attempts):
        u, v = [rng.randrange(nodes)] * 2 if rng.random() < loops else rng.sample(range(nodes), 2)
        if not graph.has_edge(u, v) or rng.random() < parallel:
            graph.add_edge(u, v)
            if max(graph.degree(u), graph.degree(v)) > 4 or not nx.is_planar(graph):
                graph.remove_edge(u, v)
    return graph


def nested_4_graph(seed, steps):
    """A planar 4-graph with many embeddings: edges turn into small blocks, and cycles hang on."""
    rng = random.Random(seed)
    pieces = [nx.path_graph([0, 2, 1]), nx.cycle_graph([0, 2, 1]), nx.complete_graph(4), nx.cubical_graph()]
    pieces += [nx.cycle_graph([0, 2, 1, 3]), nx.wheel_graph([2, 0, 3, 1, 4])]
    graph = nx.cycle_graph(3)
    for _ in range(steps):
        u, v = rng.choice(list(graph.edges))
        fresh = len(graph)
        if rng.random() < 0.2 and graph.degree(u) == 2:
            nx.add_cycle(graph, [u, *range(fresh, fresh + rng.randint(2, 4))])
            continue
        piece = rng.choice(pieces)
        names = {node: fresh + node for node in piece}
        graph.remove_edge(u, v)
        graph.add_edges_from((names[a], names[b]) for a, b in piece.edges)
        graph.add_edges_from([(u, names[0]), (v, names[1])])
    return graph


def scrambled(graph, seed):
    """The same graph with other names, and its nodes and edges in another order."""
    rng = random.Random(seed)
    names = {node: f"n{number}" for number, node in enumerate(rng.sample(list(graph), len(graph)))}
    edges = [rng.sample([names[u], names[v]], 2) for u, v in graph.edges()]
    twin = nx.empty_graph(names.values(), type(graph))
    twin.add_edges_from(rng.sample(edges, len(edges)))
    return twin


def feeder(seed, nodes):
    """A radial distribution network: long lines with side branches."""
    rng = random.Random(seed)
    return nx.Graph(
        (node, node - 1 if rng.random() < 0.7 else rng.randrange(node)) for node in range(1, nodes)
    )


@st.composite
def multigraphs(draw, most_nodes=10, most_edges=24):
    count = draw(st.integers(1, most_nodes))
    rng = random.Random(draw(seeds))
    graph = nx.empty_graph(
        count, draw(st.sampled_from([nx.MultiGraph, nx.MultiDiGraph, nx.Graph, nx.DiGraph]))
    )
    # Unequal odds make hubs and hanging trees.
    odds = [rng.random() ** 2 for _ in range(count)]
    for _ in range(draw(st.integers(0, most_edges))):
        graph.add_edge(rng.randrange(count), *rng.choices(range(count), odds))
    return graph


def small_hub_graph(seed, most_rotations):
    """A connected planar multigraph with a hub, grown from ears, hanging cycles, leaves and loops."""
    rng = random.Random(seed)
    while True:
        graph = nx.empty_graph(1, nx.MultiGraph)
        while True:
            grown, fresh = graph.copy(), len(graph)
            u, v = rng.choices(list(graph), [1 + degree**2 for _, degree in graph.degree], k=2)
            inner = list(range(fresh, fresh + rng.choice([0, 0, 1, 1, 2, 3])))
            nx.add_path(grown, [u, fresh] if rng.random() < 0.25 else [u, *inner, v])
            if rotation_count(grown) > most_rotations or not nx.is_planar(grown):
                break
            if u != v or rng.random() < 0.4:
                graph = grown
        if max(degree for _, degree in graph.degree) > 4:
            return graph
