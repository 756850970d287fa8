"""The user's own graphs, read as the command line reads them."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path

import networkx as nx

from bendmin_layout import Port
from bendmin_layout.adapters.graphviz.native.cgraph import Graph
from bendmin_layout.adapters.graphviz.native.probes import Probes
from bendmin_layout.adapters.graphviz.native.ranges import numbers_in_range
from bendmin_layout.adapters.graphviz.notices import Notices
from bendmin_layout.adapters.graphviz.reading.clusters import read_zones
from bendmin_layout.adapters.graphviz.reading.flow import read_way
from bendmin_layout.adapters.graphviz.reading.ports import read_ports
from bendmin_layout.adapters.graphviz.reading.structure import read_structure
from bendmin_layout.adapters.readers.bad_input import BadInput
from bendmin_layout.adapters.readers.source import Source, read_graphs

from .cases import Case, simplified
from .meaning import FACING, Meaning, Pin

# The reader takes any other text for an edge list, a README included.
SUFFIXES = {
    ".gv",
    ".dot",
    ".graphml",
    ".gexf",
    ".gml",
    ".json",
    ".cyjs",
    ".sif",
    ".csv",
    ".tsv",
    ".edges",
    ".edgelist",
}


def folder_cases(folder: Path) -> Iterator[Case]:
    """Every graph in the folder and below it, once as a plain graph and once as a diagram.

    A file that cannot be read is named and skipped.
    """
    for path in sorted(folder.rglob("*")):
        if not path.is_file() or path.suffix.lower() not in SUFFIXES:
            continue
        try:
            diagrams = [_read_diagram(source) for source in read_graphs(Source(path))]
        except (BadInput, ValueError) as error:
            print(f"{path} is skipped: {error}", file=sys.stderr)
            continue
        for number, (graph, meaning) in enumerate(diagrams, start=1):
            name = str(path.relative_to(folder)) + (f"#{number}" if len(diagrams) > 1 else "")
            yield Case(f"{folder}/", name, simplified(graph))
            yield Case(f"{folder}/", f"{name} as a diagram", graph, meaning=meaning)


def _read_diagram(source: Graph) -> tuple[nx.MultiDiGraph[int], Meaning]:
    """Its nodes as Graphviz measures them, its ports and clusters, and a direction if it is directed."""
    notices = Notices()
    with numbers_in_range(source, notices.lose):
        structure, probes = read_structure(source, None), Probes(source)
    shapes = dict(zip(structure.nodes, probes.measure_nodes(list(structure.nodes.values())), strict=True))
    ports = read_ports(structure, shapes, probes, notices).by_edge()
    number = {name: index for index, name in enumerate(structure.nodes)}
    way = read_way(source) or "down"
    graph: nx.MultiDiGraph[int] = nx.empty_graph(len(number), nx.MultiDiGraph)
    pins: dict[tuple[int, ...], tuple[Pin | None, Pin | None]] = {}
    for key in structure.edges:
        u, v = number[key[0]], number[key[1]]
        edge = u, v, graph.add_edge(u, v)
        if key in ports:
            pins[edge] = _pin(ports[key][0], FACING[way][0]), _pin(ports[key][1], FACING[way][1])
    clusters = [
        frozenset(number[name] for name in zone.nodes) for zone in read_zones(source, notices).values()
    ]
    sizes = [shape.size for shape in shapes.values()]
    return graph, Meaning(sizes, pins, way if source.agraph.directed else None, clusters)


def _pin(port: Port | None, facing: str) -> Pin | None:
    """ELK knows one side and one point for a port, so both tools get the port narrowed to that."""
    if port is None:
        return None
    side = facing if facing in port.sides else port.sides[0]
    return Pin(side, None if port.offset is None else float(port.offset[side in "ew"]))
