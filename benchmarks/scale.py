"""The large graphs that this library draws alone: for its growth, its memory and its routing."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import networkx as nx

from .cases import Case
from .diagrams import ALL_AT_ONCE, FEATURES, generate_diagram
from .families import FAMILIES, generate
from .settings import Settings

HUBS: dict[str, Callable[[int], nx.Graph[int]]] = {
    "star": lambda size: nx.star_graph(size - 1),
    "wheel": nx.wheel_graph,
    "two hubs": lambda size: nx.complete_bipartite_graph(2, size - 2),
}


def growth_cases(settings: Settings) -> Iterator[Case]:
    for size in settings.growth_sizes:
        yield from (generate(family, size) for family in FAMILIES)
        yield from (Case("generated", f"{name}-{size}", make(size), name) for name, make in HUBS.items())
        yield from (generate_diagram(family, size) for family in FEATURES)


def memory_cases(settings: Settings) -> Iterator[Case]:
    yield generate_diagram(ALL_AT_ONCE, settings.growth_sizes[1])


def routing_cases(settings: Settings) -> Iterator[Case]:
    return (generate_diagram(family, settings.growth_sizes[0]) for family in FEATURES)
