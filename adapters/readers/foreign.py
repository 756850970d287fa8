"""Formats that are not read. Most would pass for an edge list, of another graph."""

from __future__ import annotations

import re
from typing import NamedTuple, NoReturn

from .bad_input import BadInput
from .table import Row, is_data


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
    _Format("a DIMACS file", _AS_EDGES, ".dimacs", r"(?:c\b.*\n\s*)*p \w+ +\d+ +\d+"),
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
        r"(?-i:(?:flowchart|graph)[ \t]+(?:T[BD]|BT|LR|RL)\b(?!\s*\{)|(?:state|class|er|sequence)Diagram\b)",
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


def refuse_by_extension(extension: str) -> None:
    for format in _FORMATS:
        if extension in format.extensions.split():
            _refuse(format)


def refuse_by_content(text: str) -> None:
    head = text[:_HEAD].lstrip()
    body = "\n".join(line for line in head.split("\n") if not _COMMENT.fullmatch(line)).lstrip()
    for format in _FORMATS:
        if format.start and any(re.match(format.start, part, re.IGNORECASE) for part in (head, body)):
            _refuse(format)
    if _is_tgf(text):
        _refuse(_TGF)


def refuse_xml(root: str) -> NoReturn:
    if root in ("mxfile", "mxgraphmodel"):
        _refuse(_DRAW_IO)
    kind = f" ({_XML_ROOTS[root]})" if root in _XML_ROOTS else ""
    raise BadInput(f"this is XML with the root <{root:.40}>{kind}, and holds no GraphML graph; {_AS_GRAPHML}")


def refuse_other_tables(rows: list[Row]) -> None:
    if rows and [cell.lower() for cell in rows[0].cells[:2]] == ["id", "label"] and not _names_ends(rows[0]):
        raise BadInput("this is a table of nodes; pass the table of edges, or export the graph as GEXF")
    if _is_matrix([row.cells for row in rows]):
        _refuse(
            _MATRIX._replace(way_forward=f"{_MATRIX.way_forward}. If each row is an edge, pass --from edges")
        )


def _refuse(format: _Format) -> NoReturn:
    raise BadInput(f"this is {format.name}, which is not read; {format.way_forward}")


def _names_ends(row: Row) -> bool:
    return any(cell.lower().startswith(("source", "from", "src", "parent")) for cell in row.cells)


def _is_tgf(text: str) -> bool:
    """A bare # parts the nodes from edges between them. In an edge list it is an empty comment."""
    parts = re.split(r"(?m)^#[ \t]*$", text, maxsplit=2)
    if len(parts) != 2:
        return False
    ids = re.findall(r"(?m)^[ \t]*([^#\s]\S*)", parts[0][: _HEAD * 1000])
    edges = [words[:2] for line in parts[1][:_HEAD].split("\n")[:100] if (words := line.split())]
    known = set(ids)
    return bool(edges) and len(known) == len(ids) and all(known.issuperset(ends) for ends in edges)


def _is_matrix(rows: list[list[str]]) -> bool:
    """A square of numbers, with or without names above and before it."""
    if len(rows) < 3:
        return False
    header, *body = rows
    names = [cells[0] for cells in body]
    if header[-len(body) :] == names and len(header) <= len(rows) and not all(map(is_data, header)):
        return all(len(cells) <= len(rows) and all(map(is_data, filter(None, cells[1:]))) for cells in body)
    if header == ["", *names]:
        return True
    is_numbered = header in ([str(start + column) for column in range(len(body))] for start in (0, 1))
    square = rows if all(map(is_data, header)) and not (is_numbered and len(body) > 2) else body
    if len(square) < 3 or not all(len(cells) == len(square) and all(map(is_data, cells)) for cells in square):
        return False
    # A few weighted edges can be a square too, but hardly one of these kinds.
    has_no_loops = not any(cells[index].strip("0.,e+") for index, cells in enumerate(square))
    is_binary = all(not cell.strip("0.,e+").removeprefix("1") for cells in square for cell in cells)
    is_symmetric = square == [list(column) for column in zip(*square, strict=True)]
    return len(square) > 4 or has_no_loops or is_binary or is_symmetric
