"""The user's own graphs, read as the command line reads them."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path

import networkx as nx

from bendmin_layout.adapters.readers.bad_input import BadInput
from bendmin_layout.adapters.readers.source import Source, read_graphs

from .cases import Case, simplified

# The reader takes any other text for an edge list, a README included.
SUFFIXES = {".gv", ".dot", ".graphml", ".gml", ".json", ".csv", ".tsv", ".edges", ".edgelist"}


def folder_cases(folder: Path) -> Iterator[Case]:
    """Every graph in the folder and below it. A file that cannot be read is named and skipped."""
    for path in sorted(folder.rglob("*")):
        if not path.is_file() or path.suffix.lower() not in SUFFIXES:
            continue
        try:
            sources = read_graphs(Source(path))
        except BadInput as error:
            print(f"{path} is skipped: {error}", file=sys.stderr)
            continue
        for number, source in enumerate(sources, start=1):
            graph: nx.Graph[str] = nx.empty_graph([node.name for node in source.nodes()])
            graph.add_edges_from((edge.tail.name, edge.head.name) for edge in source.edges())
            name = (
                f"{path.relative_to(folder)}#{number}" if len(sources) > 1 else str(path.relative_to(folder))
            )
            yield Case(f"{folder}/", name, simplified(graph))
