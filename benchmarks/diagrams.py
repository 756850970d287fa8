"""Seeded diagrams of a system whose modules feed each other, with ports, a direction, clusters and nets."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from random import Random

import networkx as nx

from .cases import Case
from .families import samples
from .meaning import Meaning, Pin
from .measure import Edge
from .settings import LARGE_NODES

ALL_AT_ONCE = "all at once"
FEATURES = {
    "ports": {"ports"},
    "direction": {"direction"},
    "clusters": {"clusters"},
    "nets": {"ports", "direction", "nets"},
    ALL_AT_ONCE: {"ports", "direction", "clusters", "nets"},
}
MODULE_SIZES = 3, 7
MODULES_IN_A_ZONE = 3
REACH = 4
"""A node is fed by one of this many nodes before it, and a module by one of this many modules."""
PIN_PITCH = 20.0


def generate_diagram(family: str, size: int, sample: int = 0) -> Case:
    """The families have the same acyclic graphs, so they differ only in what they ask for."""
    random, features = Random(f"diagram-{size}-{sample}"), FEATURES[family]
    modules = _modules(random.sample(range(size), size), random)
    links = _links(modules, random)
    graph: nx.MultiDiGraph[int] = nx.MultiDiGraph()
    graph.add_nodes_from(range(size))
    graph.add_edges_from(random.sample(links, len(links)))
    rows = [max(graph.in_degree(node), graph.out_degree(node)) for node in graph]
    meaning = Meaning(
        [(20.0 * random.randint(2, 5), PIN_PITCH * (count + 1)) for count in rows],
        _pins(graph, rows, "nets" in features) if "ports" in features else {},
        ("right" if "ports" in features else "down") if "direction" in features else None,
        _clusters(modules) if "clusters" in features else (),
    )
    # A collection of their own, or they would outweigh all others in a total.
    collection = "large diagrams" if size >= LARGE_NODES else "diagrams"
    return Case(collection, f"{family}-{size}-{sample}", graph, family, meaning)


def diagram_cases(sizes: Iterable[int]) -> Iterator[Case]:
    for size in sorted(sizes):
        yield from (generate_diagram(family, size, sample) for family in FEATURES for sample in samples(size))


def _modules(nodes: list[int], random: Random) -> list[list[int]]:
    modules = []
    while nodes:
        count = random.randint(*MODULE_SIZES)
        modules.append(nodes[:count])
        del nodes[:count]
    return modules


def _links(modules: list[list[int]], random: Random) -> list[tuple[int, int]]:
    """Each node has a source in its module, and each module one before it. One in three has a second."""

    def feed(targets: list[int], sources: list[int]) -> list[tuple[int, int]]:
        chosen = random.sample(sources, min(len(sources), random.choice((1, 1, 2))))
        return list(zip(chosen, targets, strict=False))

    links = []
    for number, module in enumerate(modules):
        earlier = [node for other in modules[max(0, number - REACH) : number] for node in other]
        links += feed([module[0], random.choice(module)], earlier)
        for index, node in enumerate(module):
            links += feed([node, node], module[max(0, index - REACH) : index])
    return links


def _pins(graph: nx.MultiDiGraph[int], rows: list[int], as_nets: bool) -> dict[Edge, tuple[Pin, Pin]]:
    """Inputs on the left and outputs on the right, each in a row of its own, as on a chip.

    With nets, a node has one output for all its edges, as a gate has.
    """
    taken = {side: [0] * len(graph) for side in "ew"}

    def next_pin(node: int, side: str) -> Pin:
        if as_nets and side == "e":
            return Pin(side, 0.0)
        taken[side][node] += 1
        return Pin(side, PIN_PITCH * ((rows[node] + 1) / 2 - taken[side][node]))

    return {(u, v, key): (next_pin(u, "e"), next_pin(v, "w")) for u, v, key in graph.edges(keys=True)}


def _clusters(modules: list[list[int]]) -> list[frozenset[int]]:
    """Every module, and a zone around every other run of modules."""
    starts = range(0, len(modules) - MODULES_IN_A_ZONE, 2 * MODULES_IN_A_ZONE)
    zones = [frozenset[int]().union(*modules[start : start + MODULES_IN_A_ZONE]) for start in starts]
    return [*zones, *map(frozenset, modules)]
