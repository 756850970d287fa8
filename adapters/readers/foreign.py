"""Formats that are not read. Most would pass for an edge list, of another graph.

A file that can well be an edge list is read as one, with a warning.
"""

from __future__ import annotations

import re
import warnings
from contextlib import suppress
from itertools import islice
from typing import NamedTuple, NoReturn

from .bad_input import BadInput
from .table import Row, is_data, read_rows


class _Format(NamedTuple):
    name: str
    way_forward: str
    extensions: str = ""
    start: str = ""
    """How its text begins, after any comments, in any case of letters."""


_AS_GRAPHML = "export it as GraphML or GML"
_AS_EDGES = "write one edge in each row"
_BY_NETWORKX = "convert it with NetworkX's {} and write_graphml"

_MATRIX = _Format("an adjacency matrix", _BY_NETWORKX.format("from_numpy_array"))
_NODES = _Format("a table of nodes", "pass the table of edges, or export the graph as GEXF")
_TGF = _Format("a TGF file", "open it in yEd and save it as GraphML", ".tgf")
_DRAW_IO = _Format("a draw.io diagram", f"{_AS_EDGES} of a CSV file", ".drawio", "<mxfile|<mxGraphModel")
_FORMATS = (
    _TGF,
    _DRAW_IO,
    _Format(
        "a Matrix Market file", "convert it with scipy.io.mmread and NetworkX", ".mtx .mm", "%%MatrixMarket"
    ),
    _Format("a Pajek file", _BY_NETWORKX.format("read_pajek"), ".paj", r"\*(?:vertices|network)\b"),
    _Format("a LEDA file", _BY_NETWORKX.format("read_leda"), ".leda .lgr", r"LEDA\.GRAPH"),
    _Format("an adjacency list", _BY_NETWORKX.format("read_adjlist"), ".adjlist", r"#.*\n# GMT "),
    _Format("a graph6 file", _BY_NETWORKX.format("read_graph6"), ".g6 .s6", ">>(?:graph|sparse)6<<"),
    _Format(
        "a DIMACS file",
        _AS_EDGES,
        ".dimacs",
        r"(?:c\b.*\n\s*)*p (?:edges?|col|sp|max|min|asn|mat|tw|cep) +\d+ +\d+",
    ),
    _Format("a METIS file", _AS_EDGES, ".metis"),
    _Format("an LGL file", _AS_GRAPHML, ".lgl"),
    _Format("a UCINET DL file", _AS_GRAPHML, ".dl", r"dl(?:[\s,]+(?:n[rcm]?|format)\s*=|[ \t]*\n)"),
    _Format("a GDF file", _AS_GRAPHML, ".gdf", "nodedef>"),
    _Format("a VNA file", _AS_GRAPHML, ".vna", r"\*(?:node|tie) (?:data|properties)"),
    _Format("a Tulip file", _AS_GRAPHML, ".tlp", r"\(tlp\b"),
    _Format(
        "a Mermaid diagram",
        "write it in DOT",
        ".mmd .mermaid",
        r"(?-i:(?:flowchart|graph)[ \t]+(?:T[BD]|BT|LR|RL)\b(?!\s*\{)"
        r"|(?:state|class|er|sequence)Diagram(?:-v2)?[ \t]*\n)",
    ),
    _Format("a PlantUML diagram", "write it in DOT", ".puml .plantuml", "@startuml"),
    _Format("a D2 diagram", "write it in DOT", ".d2"),
    _Format("a YAML file", "convert it to node-link JSON", ".yaml .yml", r"(?:---\s+)?(?:nodes|edges):\s"),
    _Format("an RDF file", f"{_AS_EDGES} of a CSV file", ".ttl .nt .n3", r"@prefix\b"),
    _Format("a spreadsheet", "save it as CSV", ".xlsx .xls .ods .numbers"),
    _Format("a project of Gephi or Cytoscape", _AS_GRAPHML, ".gephi .cys"),
    _Format("a binary file of graph-tool", "save the graph as GraphML", ".gt"),
    _Format("a compressed file", "unpack it first", ".gz .bz2 .xz .zst .zip .graphmlz"),
)
_XML_ROOTS = {"graph": "XGMML", "gxl": "GXL", "svg": "an SVG picture", "html": "a web page"}
_COMMENT = re.compile(r"\s*(?:(?:[#%]|//|```).*)?")
_HEAD = 20_000
_SAMPLE_ROWS = 200
# Two names, and perhaps a weight.
_EDGE_CELLS = 3


def refuse_by_extension(extension: str, text: str | None = None) -> None:
    """`text` is what the file holds, unless it is binary."""
    for format in _FORMATS:
        if extension in format.extensions.split():
            if text is None or not _are_plain_edges(text):
                _refuse(format)
            _warn(format)


def refuse_by_content(text: str) -> None:
    head = text[:_HEAD].lstrip()
    body = "\n".join(line for line in head.split("\n") if not _COMMENT.fullmatch(line)).lstrip()
    for format in _FORMATS:
        if format.start and any(re.match(format.start, part, re.IGNORECASE) for part in (head, body)):
            _refuse(format)
    if nodes := _tgf_nodes(text):
        # An edge list has two names in each row, and a TGF file numbers its nodes and labels them in words.
        are_numbered = all(
            id.isdigit() and (label == [id] or not is_data("".join(label))) for id, *label in nodes
        )
        if are_numbered or any(len(words) == 1 for words in nodes):
            _refuse(_TGF)
        _warn(_TGF)


def refuse_xml(root: str) -> NoReturn:
    if root in ("mxfile", "mxgraphmodel"):
        _refuse(_DRAW_IO)
    kind = f" ({_XML_ROOTS[root]})" if root in _XML_ROOTS else ""
    raise BadInput(f"this is XML with the root <{root:.40}>{kind}, and holds no GraphML graph; {_AS_GRAPHML}")


def doubt_table(rows: list[Row]) -> None:
    """For a table whose first row does not name the ends of edges."""
    table = [row.cells for row in rows]
    if table and [cell.lower() for cell in table[0][:2]] == ["id", "label"]:
        _warn(_NODES)
    if _is_named_matrix(table):
        _refuse(_MATRIX)
    if square := _square_of_numbers(table):
        is_adjacency = _looks_like_adjacency(square)
        is_wide = len(square) > _EDGE_CELLS
        # As an edge list, a small matrix of 0 and 1 would have just two nodes.
        if is_adjacency and (is_wide or len({cell for cells in square for cell in cells[:2]}) < len(square)):
            _refuse(_MATRIX)
        if is_adjacency or is_wide:
            _warn(_MATRIX)


def _refuse(format: _Format) -> NoReturn:
    insist = ". If each row is an edge, pass --from edges" if format is _MATRIX else ""
    raise BadInput(f"this is {format.name}, which is not read; {format.way_forward}{insist}")


def _warn(format: _Format) -> None:
    warnings.warn(f"this is read as an edge list; if it is {format.name}, {format.way_forward}", stacklevel=1)


def _are_plain_edges(text: str) -> bool:
    with suppress(BadInput):
        rows = [row.cells for row in islice(read_rows(text), _SAMPLE_ROWS) if not row.commented_cells]
        rows = [[cell for cell in cells if cell not in ("->", "--")] for cells in rows]
        widths = set(map(len, rows))
        return widths == {2} or (widths == {_EDGE_CELLS} and all(is_data(cells[2]) for cells in rows[1:]))
    return False


def _tgf_nodes(text: str) -> list[list[str]]:
    """The words of each node, if a bare # parts nodes from edges between them as it does in TGF."""
    parts = re.split(r"(?m)^#[ \t]*$", text, maxsplit=2)
    if len(parts) != 2:
        return []
    nodes = [
        line.split(maxsplit=2)[:2] for line in re.findall(r"(?m)^[ \t]*([^#\s].*)", parts[0][: _HEAD * 1000])
    ]
    edges = [words[:2] for line in parts[1][:_HEAD].split("\n")[:100] if (words := line.split())]
    known = {id for id, *_ in nodes}
    return nodes if edges and len(known) == len(nodes) and all(map(known.issuperset, edges)) else []


def _is_named_matrix(rows: list[list[str]]) -> bool:
    """A square of numbers with the same names above and before it."""
    if len(rows) < 3:
        return False
    header, *body = rows
    names = [cells[0] for cells in body]
    if header == ["", *names]:
        return True
    has_names = header[-len(body) :] == names and len(header) <= len(rows) and not all(map(is_data, header))
    return (
        has_names
        and max(map(len, body)) == len(rows)
        and all(is_data(cell) for cells in body for cell in cells[1:] if cell)
    )


def _square_of_numbers(rows: list[list[str]]) -> list[list[str]]:
    """All rows, or those under a header, if they are one."""
    for square in rows, rows[1:]:
        if len(square) > 2 and all(
            len(cells) == len(square) and all(map(is_data, cells)) for cells in square
        ):
            return square
    return []


def _looks_like_adjacency(square: list[list[str]]) -> bool:
    has_no_loops = not any(cells[index].strip("0.,e+") for index, cells in enumerate(square))
    is_binary = all(not cell.strip("0.,e+").removeprefix("1") for cells in square for cell in cells)
    is_symmetric = square == [list(column) for column in zip(*square, strict=True)]
    return has_no_loops or is_binary or is_symmetric
