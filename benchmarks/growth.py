"""The cases for the cost of the first drawing: against size, and with and without a direction."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

import networkx as nx

from .cases import Case, downward_edges
from .diagrams import FEATURES, generate_diagram
from .families import FAMILIES, generate
from .meaning import Meaning
from .settings import NODE_SIZE, Settings

HUBS: dict[str, Callable[[int], nx.Graph[int]]] = {
    "star": lambda size: nx.star_graph(size - 1),
    "wheel": nx.wheel_graph,
    "two hubs": lambda size: nx.complete_bipartite_graph(2, size - 2),
}


def growth_cases(settings: Settings) -> Iterator[Case]:
    for size in settings.growth_sizes:
        yield from (generate(family, size) for family in FAMILIES)
        yield from (Case("generated", f"{name}-{size}", make(size), name) for name, make in HUBS.items())
    for size in settings.diagram_growth_sizes:
        yield from (generate_diagram(family, size) for family in FEATURES)


def direction_cases(size: int) -> Iterator[Case]:
    """Each acyclic graph twice, as one series: first without a direction, then with one."""
    cases = [replace(generate_diagram("direction", size), series="modules")]
    for family in FAMILIES:
        case = generate(family, size)
        graph: nx.MultiDiGraph[int] = nx.empty_graph(size, nx.MultiDiGraph)
        graph.add_edges_from(downward_edges(case.graph))
        cases.append(replace(case, graph=graph, meaning=Meaning([(NODE_SIZE, NODE_SIZE)] * size)))
    for case in cases:
        assert case.meaning is not None
        for direction in (None, "down"):
            name = f"{case.series}-{size}, {direction or 'free'}"
            yield replace(case, name=name, meaning=replace(case.meaning, direction=direction))
