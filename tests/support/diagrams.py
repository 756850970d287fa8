"""Seeded random diagrams: a graph, and any mix of what it can mean."""

import random

import networkx as nx

import bendmin_layout as bl

FEATURES = "ports", "direction", "levels", "clusters", "sketch", "labels"


def random_diagram(seed, features, most_nodes=9):
    """The graph, and the keywords of `orthogonal_drawing`."""
    rng = random.Random(seed)
    count = rng.randint(1, most_nodes)
    graph = nx.empty_graph(count, rng.choice([nx.MultiDiGraph, nx.MultiDiGraph, nx.DiGraph, nx.MultiGraph]))
    odds = [rng.random() ** 2 for _ in graph]
    for _ in range(rng.randint(0, 2 * count)):
        graph.add_edge(rng.randrange(count), *rng.choices(range(count), odds))
    options = {"spacing": rng.choice([1, 2.5]), "edge_spacing": rng.choice([0.3, 1, 3])}
    if rng.random() < 0.85:
        options["node_size"] = {node: (rng.choice([0.7, 2, 9]), rng.choice([1, 4])) for node in graph}
    if "ports" in features:
        pins = {node: _pins(rng, options.get("node_size", {}).get(node)) for node in graph}
        options["ports"] = {edge: [rng.choice(pins[node]) for node in edge[:2]] for edge in graph.edges}
        for (u, v, *_), ends in options["ports"].items():
            if u == v and ends[0] == ends[1]:
                ends[1] = None
    if "direction" in features or "levels" in features:
        levels = [rng.sample(range(count), min(count, 3)) for _ in range(2 * ("levels" in features))]
        options["direction"] = bl.Direction(rng.choice(["down", "right", "up", "left"]), levels=levels)
    if "clusters" in features:
        options["clusters"] = dict(enumerate(_clusters(rng, rng.sample(range(count), count))))
    if "sketch" in features:
        options["pos"] = {node: (rng.randint(0, 5), rng.randint(0, 5)) for node in range(1, count + 2)}
    if "labels" in features:
        options["label_size"] = {edge: _text(rng) for edge in graph.edges}
        options["end_label_size"] = {edge: (_text(rng, 0.2), _text(rng, 0.2)) for edge in graph.edges}
        options["node_label_size"] = {node: _text(rng, 0.3) for node in graph}
    if "nets" in features:
        options["nets"] = _nets(rng, graph, options.get("ports", {}))
    if "bars" in features:
        ends = (
            pair
            for edge, ports in options.get("ports", {}).items()
            for pair in zip(edge, ports, strict=False)
        )
        with_cells = {node for node, port in ends if isinstance(port, bl.Port)}
        options["stretch"] = [node for node in graph if rng.random() < 0.3 and node not in with_cells]
    if "weights" in features:
        options["weight"] = {edge: rng.choice([0, 1, 1, 20]) for edge in graph.edges}
    return graph, options


def _nets(rng, graph, ports):
    """Each grows from one edge along common ends."""
    ends = {edge: set(zip(edge, ports.get(edge, (None, None)), strict=False)) for edge in graph.edges}
    nets, rest = {}, [edge for edge in rng.sample(list(ends), len(ends)) if len(ends[edge]) == 2]
    while rest and rng.random() < 0.85:
        nets[f"net {len(nets)}"] = net = [rest.pop()]
        for edge in list(rest):
            if any(ends[edge] & ends[other] for other in net) and rng.random() < 0.7:
                net.append(edge)
                rest.remove(edge)
    return nets


def _text(rng, share=0.5):
    return (rng.uniform(0.5, 8), rng.uniform(0.5, 2)) if rng.random() < share else None


def _pins(rng, size):
    """Sides, and the rows of a table, as points or as cells."""
    pins = [None, None, "".join(rng.sample("nesw", rng.randint(1, 2)))]
    if size:
        rows, share = rng.randint(1, 4), rng.choice([0, 1])
        for row in range(rows):
            offset = 0, size[1] * ((row + 0.5) / rows - 0.5)
            pins.append(bl.Port(rng.choice(["e", "w", "ew"]), offset, (size[0], share * size[1] / rows)))
    return pins


def _clusters(rng, nodes):
    while nodes and rng.random() < 0.7:
        cut = rng.randint(1, len(nodes))
        inside, nodes = nodes[:cut], nodes[cut:]
        place = rng.choice(["n", "nw", "se"])
        yield bl.Cluster(inside, _text(rng), margin=rng.choice([None, 4]), title_at=place)
        if rng.random() < 0.5:
            yield from _clusters(rng, inside)
