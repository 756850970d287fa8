"""The public function that opens a saved drawing."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Iterator
from pathlib import Path
from typing import Any

import networkx as nx

from .arguments.sizes import size_attributes
from .model.drawing import Drawing
from .model.snapshot import as_graph, index_graph
from .model.storage.names import Names
from .model.storage.reading import read_file


def load(path: str | os.PathLike[str], G: nx.Graph[Any] | Iterable[Hashable]) -> Drawing:
    """Read the drawing that `Drawing.save` wrote to a ``.json`` file. It runs no code from the file.

    Parameters
    ----------
    path : str or path
    G : NetworkX graph or list of nodes
        The graph that was drawn. Its nodes and edges may come in another order.

    Returns
    -------
    Drawing

    Raises
    ------
    ValueError
        If the file is damaged, too large, of a later version, or the drawing of another graph.

    Examples
    --------
    >>> G = nx.cubical_graph()
    >>> bl.orthogonal_drawing(G).save("cube.json")
    >>> bl.load("cube.json", G)
    <Drawing of 8 nodes and 12 edges: bends=4, crossings=0, lower_bound=4>
    """
    file, source = Path(path), as_graph(G)
    fields = read_file(file, index_graph(source), size_attributes(source), Names(_possible_names(source)))
    return Drawing(**vars(fields))


def _possible_names(graph: nx.Graph[Any]) -> Iterator[object]:
    """Clusters and nets are named by a node, or by the value of an attribute."""
    yield from graph
    for *_, attributes in (*graph.nodes(data=True), *graph.edges(data=True)):
        yield from attributes.values()
