"""From a file in any of the formats that the command line reads to Graphviz graphs."""

from __future__ import annotations

import re
import sys
import warnings
from dataclasses import dataclass
from pathlib import Path

from ..graphviz.cgraph import Graph
from ..graphviz.export import export
from .bad_input import BadInput
from .decoding import decode
from .dot import looks_like_dot, read_dot
from .edge_list import read_edge_list
from .markup import read_gml, read_graphml, read_node_link

MAX_BYTES = 64 * 2**20

_BY_EXTENSION = {
    ".gv": "dot",
    ".dot": "dot",
    ".graphml": "graphml",
    ".gml": "gml",
    ".json": "json",
    ".csv": "edges",
    ".tsv": "edges",
}
_GML_START = re.compile(r"^[ \t]*graph\s*\[", re.MULTILINE)


@dataclass(frozen=True)
class Source:
    """What the user said about the input. None leaves a question to the file."""

    path: Path | None = None
    """None for standard input."""
    format: str | None = None
    encoding: str | None = None
    header: bool | None = None
    directed: bool = False


def read_graphs(source: Source) -> list[Graph]:
    text = decode(_read_bytes(source.path), source.encoding)
    extension = source.path.suffix.lower() if source.path else ""
    if extension == ".adjlist" and not source.format:
        raise BadInput("this is an adjacency list, which is not read; write one edge in each row")
    format = source.format or _BY_EXTENSION.get(extension) or _guess_format(text)
    graphs = _parse(text, format, source)
    if source.directed and not all(graph.agraph.directed for graph in graphs):
        warnings.warn("--directed is ignored: the file says that its graph is undirected", stacklevel=1)
    return graphs


def _parse(text: str, format: str, source: Source) -> list[Graph]:
    match format:
        case "dot":
            return read_dot(text)
        case "graphml":
            graphs = read_graphml(text)
        case "gml":
            graphs = [read_gml(text)]
        case "json":
            graphs = [read_node_link(text)]
        case _:
            graphs = [read_edge_list(text, source.header, source.directed)]
    return [export(graph)[0] for graph in graphs]


def _read_bytes(path: Path | None) -> bytes:
    try:
        if path is None:
            data = sys.stdin.buffer.read(MAX_BYTES + 1) if sys.stdin else b""
        else:
            with path.open("rb") as file:
                data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise BadInput(error.strerror or str(error)) from None
    if len(data) > MAX_BYTES:
        raise BadInput(f"the input is too large: the limit is {MAX_BYTES // 2**20} MiB")
    return data


def _guess_format(text: str) -> str:
    if re.match(r"\s*<(?:[?!]|(?:\w+:)?graphml)", text):
        return "graphml"
    if re.match(r'\s*(?:\{\s*["}]|\[\s*[\[\]{"])', text):
        return "json"
    if _GML_START.search(text.partition("{")[0]):
        return "gml"
    return "dot" if looks_like_dot(text) else "edges"
