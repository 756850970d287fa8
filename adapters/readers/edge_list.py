"""Edge lists: CSV and its relatives, and words that spaces separate."""

from __future__ import annotations

import ast
import re
import warnings
from collections import Counter

from .arrows import split_at_arrows
from .bad_input import BadInput
from .diagram import Attributes, Diagram, Link
from .foreign import doubt_table
from .limits import check_counts
from .table import Row, is_data, read_rows
from .words import is_directed

_END_COLUMNS = [
    ("source", "target"),
    ("source", "destination"),
    ("from", "to"),
    ("src", "dst"),
    ("src", "dest"),
    ("tail", "head"),
    ("parent", "child"),
    ("origin", "destination"),
    ("node1", "node2"),
]
_MOST_TITLE_ROWS = 20
_DIRECTIONS = "directed", "undirected", "mutual"


def read_edge_list(text: str, header: bool | None = None, is_certain: bool = False) -> Diagram:
    """`header` says whether the first row names the columns. None looks at the rows to tell.

    Unless the user `is_certain` of the format, a table that is clearly something else is refused.
    """
    rows, comments = _read_rows(text)
    if not is_certain and not (rows and _end_columns(_column_names(rows[0]))):
        doubt_table(rows)
    named_ends = next(filter(None, (_end_columns(_column_names(row)) for row in rows[:1])), None)
    if named_ends in (None, (0, 1)) or "->" in rows[0].cells:
        rows = split_at_arrows(rows, has_header=named_ends == (0, 1))
    if len(rows) > 1 and rows[0].cells[0] == "" and len(rows[0].cells) > 2 and header is not False:
        # pandas writes its index in a first column that has no name.
        rows, header = [row._replace(cells=row.cells[1:]) for row in rows if row.cells[1:]], True
        comments = []
    heading, rows = _split_header(rows, header)
    names = _column_names(heading) if heading else []
    rows = _with_commented_edges(rows, comments, heading) if heading else rows
    if not any(len(row.cells) > 1 for row in rows):
        raise BadInput("no edges found: expected DOT, GraphML, GEXF, GML, JSON or two nodes on each line")
    ends = _end_columns(names) or (0, 1)
    if len(names) > 2 and not _end_columns(names):
        warnings.warn(
            f"no columns source and target, so edges run from {names[0]!r} to {names[1]!r}", stacklevel=1
        )
    width = len(names) or _usual_width(rows)
    if not names and (wide := next((row for row in rows if len(row.cells) > 3), None)):
        warnings.warn(
            f"line {wide.line}: each row is one edge, so cells after the third are ignored", stacklevel=1
        )
    if not names and not is_certain and _seem_triples(rows):
        warnings.warn("edges end at the second cell; if that is a relation, pass --from sif", stacklevel=1)
    if not names:
        _warn_of_skipped_edges(rows, comments, width)
    diagram, lone = Diagram(), []
    for row in rows:
        if names and _column_names(row) == names:
            continue
        attributes = _named_attributes(row, names, ends) if names else _unnamed_attributes(row, width)
        nodes = [row.cells[end] for end in ends if end < len(row.cells) and row.cells[end]]
        if not nodes:
            raise BadInput("this row has no source and no target", row.line)
        if len(nodes) == 1:
            diagram.add_node(nodes[0], {})
            lone.append(row)
        else:
            diagram.add_link(_link(nodes[0], nodes[1], attributes, row.direction))
    if lone:
        warnings.warn(f"{_lines(lone)}: only one node, so no edge is drawn", stacklevel=1)
    return diagram


def _read_rows(text: str) -> tuple[list[Row], list[Row]]:
    """The plain rows, and those that start as a comment."""
    rows: list[Row] = []
    comments: list[Row] = []
    for row in read_rows(text):
        (comments if row.commented_cells else rows).append(row)
        check_counts(edges=max(len(rows), len(comments)) - _MOST_TITLE_ROWS)
    return rows, comments


def _with_commented_edges(rows: list[Row], comments: list[Row], header: Row) -> list[Row]:
    """Under a header, a row with all its cells is an edge, as names such as ``//host/share`` are real."""
    names = _column_names(header)
    ends = _end_columns(names) or (0, 1)
    edges = [
        row
        for row in comments
        if row.line > header.line
        and len(row.cells) <= len(names) <= row.commented_cells
        and all(end < len(row.cells) and row.cells[end].strip("#%/`") for end in ends)
        and _column_names(row) != names
    ]
    if edges:
        warnings.warn(f"{_lines(edges)}: a row with all its cells is an edge, not a comment", stacklevel=1)
    return sorted(rows + edges)


def _warn_of_skipped_edges(rows: list[Row], comments: list[Row], width: int) -> None:
    nodes = {cell for row in rows for cell in row.cells[:2]}
    if edges := [row for row in comments if len(row.cells) == width and row.cells[1] in nodes]:
        warnings.warn(
            f"{_lines(edges)}: skipped as a comment; if it is an edge, put its first name in quotes",
            stacklevel=1,
        )


def _lines(rows: list[Row]) -> str:
    return f"line {rows[0].line}" + (f" and {len(rows) - 1} more" if len(rows) > 1 else "")


def _link(tail: str, head: str, attributes: Attributes, direction: str) -> Link:
    """Gephi's column Type gives a direction as an arrow does."""
    kind = str(attributes.get("type")).lower()
    direction = direction or (kind if kind in _DIRECTIONS else "")
    both = {"dir": "both"} if direction == "mutual" else {}
    return Link(tail, head, both | attributes, is_directed(direction, "Type"))


def _seem_triples(rows: list[Row]) -> bool:
    """Whether the third cells are nodes and the second ones are not, as in ``a knows b``."""
    triples = [row.cells for row in rows if len(row.cells) > 2 and not is_data(row.cells[2])]
    tails = {cells[0] for cells in triples}
    return any(cells[2] in tails for cells in triples) and not any(cells[1] in tails for cells in triples)


def _split_header(rows: list[Row], header: bool | None) -> tuple[Row | None, list[Row]]:
    """The row that names the columns, if there is one, and the rows that hold edges."""
    if rows and rows[0].direction and not header:
        return None, rows
    for index, row in enumerate(rows[:_MOST_TITLE_ROWS] if header is not False else ()):
        ends = _end_columns(_column_names(row))
        if ends and (header or not _are_nodes_too(row, ends, rows[index + 1 :])):
            return row, rows[index + 1 :]
    rows = _drop_titles(rows)
    if header or (header is None and _seems_a_header(rows)):
        return next(iter(rows), None), rows[1:]
    return None, rows


def _drop_titles(rows: list[Row]) -> list[Row]:
    width = _usual_width(rows)
    for index, row in enumerate(rows[:_MOST_TITLE_ROWS]):
        if len(row.cells) in (2, width) or row.direction:
            return rows[index:]
        if len(row.cells) > 2 and (is_data(row.cells[2]) or _are_nodes_too(row, (0, 1), rows[index + 1 :])):
            return rows[index:]
        if width > 1:
            warnings.warn(f"line {row.line} is skipped as a title: {' '.join(row.cells)!r:.60}", stacklevel=1)
    return rows[_MOST_TITLE_ROWS:]


def _seems_a_header(rows: list[Row]) -> bool:
    """Words above a column of numbers are a header. Two words that never return may be one."""
    if len(rows) < 2 or len(rows[0].cells) < 2 or _are_nodes_too(rows[0], (0, 1), rows[1:]):
        return False
    first, *others = rows
    if any(map(is_data, first.cells)):
        return False
    for column in range(len(first.cells)):
        values = [row.cells[column] for row in others if column < len(row.cells) and row.cells[column]]
        if 2 * sum(map(is_data, values)) > len(values):
            return True
    warnings.warn(
        f"line {first.line} is drawn as the edge {first.cells[0]!r} to {first.cells[1]!r}; "
        "if it names the columns, pass --header",
        stacklevel=1,
    )
    return False


def _column_names(row: Row) -> list[str]:
    return [cell.lstrip("#").strip().lower() for cell in row.cells]


def _end_columns(names: list[str]) -> tuple[int, int] | None:
    bare = [re.sub(r"[\W_]|(?<=.)(?:node|id|name)+$", "", name) for name in names]
    for tail, head in _END_COLUMNS:
        if tail in bare and head in bare:
            return bare.index(tail), bare.index(head)
    return None


def _are_nodes_too(row: Row, ends: tuple[int, int], others: list[Row]) -> bool:
    """Whether a cell of this row returns as a node. A repeated header does not count."""
    cells = {row.cells[end] for end in ends}
    return any(
        other.cells[end] in cells
        for other in others
        if other.cells != row.cells
        for end in ends
        if end < len(other.cells)
    )


def _usual_width(rows: list[Row]) -> int:
    counts = Counter(len(row.cells) for row in reversed(rows) if len(row.cells) > 1)
    return max(counts, key=counts.__getitem__, default=1)


def _named_attributes(row: Row, names: list[str], ends: tuple[int, int]) -> Attributes:
    if len(row.cells) > len(names):
        raise _too_wide(row, len(names))
    cells = enumerate(zip(names, row.cells, strict=False))
    return {name: cell for column, (name, cell) in cells if cell and column not in ends}


def _unnamed_attributes(row: Row, width: int) -> Attributes:
    """A third cell is a weight, a dictionary as NetworkX writes it, or else a label."""
    third = row.cells[2] if len(row.cells) > 2 else ""
    if len(row.cells) > width and not is_data(third) and not row.direction:
        raise _too_wide(row, width)
    if not third.startswith("{"):
        return {"weight" if is_data(third) else "label": third} if third else {}
    try:
        return dict(ast.literal_eval(re.sub(r"\bnp\.\w+\(([^()]*)\)", r"\1", third)))
    except (ValueError, TypeError, SyntaxError, RecursionError, MemoryError):
        raise BadInput(f"{third!r:.60} is not a dictionary of plain values", row.line) from None


def _too_wide(row: Row, width: int) -> BadInput:
    return BadInput(
        f"{len(row.cells)} cells where {width} are expected; put a name that holds the separator in quotes",
        row.line,
    )
