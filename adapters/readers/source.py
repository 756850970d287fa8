"""From a file in any of the formats that the command line reads to Graphviz graphs."""

from __future__ import annotations

import re
import sys
import warnings
from dataclasses import dataclass
from pathlib import Path

from ..graphviz.native.cgraph import Graph
from .bad_input import BadInput
from .decoding import decode
from .dot import read_dot
from .limits import MAX_BYTES

_BY_EXTENSION = {f".{format}": format for format in ("dot", "graphml", "gexf", "gml", "json", "sif")}
_BY_EXTENSION |= {".gv": "dot", ".cyjs": "json"}
_DOT_START = re.compile(r'\s*(?:strict\s+)?(?:di)?graph(?:\s+\w+|\s*"[^"\n]*")?\s*\{', re.IGNORECASE)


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
    try:
        text = decode(data, source.encoding)
    except BadInput:
        from .foreign import refuse_by_extension

        if not source.format:
            refuse_by_extension(extension)
        raise
    format = source.format or _BY_EXTENSION.get(extension) or ("dot" if _DOT_START.match(text) else None)
    # Tools call the command once for each DOT file, and should not wait for the other readers to load.
    if format is None:
        from .guessing import guess_format

        format = guess_format(text, extension)
    if format == "dot":
        graphs = read_dot(text)
    else:
        from .networks import read_networks

        graphs = read_networks(text, format, source.header, source.directed, source.format is not None)
    if source.directed and not all(graph.agraph.directed for graph in graphs):
        warnings.warn("--directed is ignored: the file says that its graph is undirected", stacklevel=1)
    return graphs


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
