"""The edges that are drawn as one wire: by ``net``, ``samehead`` and ``sametail``, or ``concentrate``."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Hashable, Iterator
from heapq import heapify, heappop, heappush

from bendmin_layout.model.graph import Edge as EdgeKey

from ..native.cgraph import Graph
from ..native.values import flag
from ..notices import Notices
from .ports import Ports
from .structure import ENDS, End, Structure, look_of

Nets = dict[Hashable, list[EdgeKey]]


def read_nets(
    graph: Graph, structure: Structure, ports: Ports, borders: Container[End], notices: Notices
) -> Nets:
    """A net that has no name in the graph is named after its common end, as ``("a", "tail", 0)``."""
    nets = _named_nets(graph, structure, ports, notices)
    taken = {key for edges in nets.values() for key in edges}

    def add(ends: list[End]) -> None:
        edges = _without_parallels([key for key, _ in ends if key not in taken], ports)
        if len(edges) > 1:
            nets[edges[0][ends[0][1]], ENDS[ends[0][1]], len(nets)] = edges
            taken.update(edges)

    for group in ports.joined:
        add(group)
    if flag(graph, "concentrate"):
        for fan in _largest_first(_alike_fans(structure, ports, borders), taken):
            add(fan)
    return nets


def _named_nets(graph: Graph, structure: Structure, ports: Ports, notices: Notices) -> Nets:
    named: dict[str, list[EdgeKey]] = defaultdict(list)
    for key, edge in structure.edges.items():
        if edge["net"]:
            named[graph.decode(edge["net"])].append(key)
    nets: Nets = {}
    for name, edges in named.items():
        first, *others = _pieces(edges, ports)
        nets |= {name: first} | {(name, number): piece for number, piece in enumerate(others, 2)}
        if others and graph.holds_data:
            notices.lose(f"net is taken for data, as the edges with net={name!r:.40} do not hang together")
            return {}
        if others:
            notices.lose(f"the edges of net {name!r} do not hang together, so it is {len(others) + 1} wires")
    return nets


def _pieces(edges: list[EdgeKey], ports: Ports) -> Iterator[list[EdgeKey]]:
    """Those that hang together through common ends."""
    at: dict[Hashable, list[EdgeKey]] = defaultdict(list)
    for key in edges:
        for end in (0, 1):
            at[ports.terminal(key, end)].append(key)
    for start in edges:
        if ports.terminal(start, 0) in at:
            piece = [start]
            for key in piece:
                piece += [*at.pop(ports.terminal(key, 0), ()), *at.pop(ports.terminal(key, 1), ())]
            yield list(dict.fromkeys(piece))


def _without_parallels(edges: list[EdgeKey], ports: Ports) -> list[EdgeKey]:
    """Of two edges with both ends in common, one would vanish under the other."""
    firsts: dict[Hashable, EdgeKey] = {}
    for key in edges:
        firsts.setdefault((ports.terminal(key, 0), ports.terminal(key, 1)), key)
    return list(firsts.values())


def _alike_fans(structure: Structure, ports: Ports, borders: Container[End]) -> list[list[End]]:
    """The edges of one tail or one head that may be joined there."""
    shared = ports.shared_ends()
    fans: dict[Hashable, list[End]] = defaultdict(list)
    for key, end in structure.ends():
        edge = structure.edges[key]
        # An edge that meets others at both ends would seem to link them.
        if key[0] == key[1] or (key, 1 - end) in shared:
            continue
        if (key, end) not in borders and not edge[f"{ENDS[end]}label"]:
            arrows = edge["dir"], edge["arrowtail"], edge["arrowhead"], edge["arrowsize"]
            fans[ports.terminal(key, end), end, look_of(edge), arrows].append((key, end))
    return list(fans.values())


def _largest_first(fans: list[list[End]], taken: Container[EdgeKey]) -> Iterator[list[End]]:
    """By the edges that are not yet `taken`, which grows meanwhile."""
    heap = [(-len(fan), number) for number, fan in enumerate(fans)]
    heapify(heap)
    while heap:
        size, number = heappop(heap)
        fans[number] = [(key, end) for key, end in fans[number] if key not in taken]
        if len(fans[number]) == -size:
            yield fans[number]
        else:
            heappush(heap, (-len(fans[number]), number))
