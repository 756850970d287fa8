"""Reading a text as the command does, and looking at the result."""

import tempfile
from pathlib import Path

from bendmin_layout.adapters.readers.source import Source, read_graphs


def read_text(content, name="input", **options):
    """The one graph in a file with this content."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        (graph,) = read_graphs(Source(path, **options))
    return graph


def text_of(node):
    return node.name if node["label"] == r"\N" else node["label"]


def node_texts(graph):
    return [text_of(node) for node in graph.nodes()]


def edge_texts(graph):
    """Such as ``a -> b`` and ``b -- c: label``, in the file's order."""
    arrows = {"": "->" if graph.agraph.directed else "--", "forward": "->"}
    arrows |= {"none": "--", "both": "<->", "back": "<-"}
    return [
        f"{text_of(edge.tail)} {arrows[edge['dir']]} {text_of(edge.head)}"
        + (f": {edge['label']}" if edge["label"] else "")
        for edge in sorted(graph.edges(), key=lambda edge: edge.age)
    ]


def cluster_texts(graph):
    return {cluster["label"]: node_texts(cluster) for cluster in graph.subgraphs()}


def node_places(graph):
    return {text_of(node): tuple(map(float, node["pos"].split(","))) for node in graph.nodes() if node["pos"]}
