"""From a file in any of the formats that the command line reads to Graphviz graphs."""

from __future__ import annotations

import re
import sys
import warnings
from dataclasses import dataclass
from pathlib import Path

from ..graphviz.cgraph import Graph
from . import foreign
from .assembly import assemble
from .bad_input import BadInput
from .decoding import decode
from .diagram import Diagram
from .dot import looks_like_dot, read_dot
from .edge_list import read_edge_list
from .gexf import read_gexf
from .gml import read_gml
from .graphml import read_graphml
from .limits import MAX_BYTES
from .node_link import read_node_link
from .sif import looks_like_sif, read_sif
from .xml_tree import parse_xml

_BY_EXTENSION = {f".{format}": format for format in ("dot", "graphml", "gexf", "gml", "json", "sif")}
_BY_EXTENSION |= {".gv": "dot", ".cyjs": "json"}
_TABLES = ".csv", ".tsv"
_GML_START = re.compile(r"^[ \t]*graph\s*\[", re.MULTILINE | re.IGNORECASE)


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
    data = _read_bytes(source.path)
    extension = source.path.suffix.lower() if source.path else ""
    if not source.format:
        foreign.refuse_by_extension(extension)
    text = decode(data, source.encoding)
    format = source.format or _BY_EXTENSION.get(extension) or _guess_format(text, extension in _TABLES)
    if format == "dot":
        graphs = read_dot(text)
    else:
        graphs = [assemble(diagram, source.directed) for diagram in _parse(text, format, source)]
    if source.directed and not all(graph.agraph.directed for graph in graphs):
        warnings.warn("--directed is ignored: the file says that its graph is undirected", stacklevel=1)
    return graphs


def _parse(text: str, format: str, source: Source) -> list[Diagram]:
    match format:
        case "graphml" | "gexf":
            root = parse_xml(text)
            if root.tag not in ("graphml", "gexf"):
                foreign.refuse_xml(root.tag)
            return read_graphml(root) if root.tag == "graphml" else read_gexf(root)
        case "gml":
            return read_gml(text)
        case "json":
            return [read_node_link(text)]
        case "sif":
            return [read_sif(text)]
        case _:
            return [read_edge_list(text, source.header, is_certain=source.format is not None)]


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


def _guess_format(text: str, is_table: bool) -> str:
    foreign.refuse_by_content(text)
    if is_table:
        return "edges"
    if re.match(r"(?i)\s*<(?:[?!]|(?:\w+:)?(?:graphml|gexf)|\w+\s+[\w:]+=[\"'])", text):
        return "graphml"
    if re.match(r'\s*(?:\{\s*["}]|\[\s*[\[\]{"])', text):
        return "json"
    if _GML_START.search(text.partition("{")[0]):
        return "gml"
    return "dot" if looks_like_dot(text) else "sif" if looks_like_sif(text) else "edges"
