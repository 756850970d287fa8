"""Rows of an edge list such as ``a -> b``."""

from __future__ import annotations

import re
import warnings
from itertools import pairwise

from .bad_input import BadInput
from .limits import check_counts
from .table import Row, is_data

_ARROW = re.compile("(<-{1,2}>|-{1,2}>|<-{1,2}|--|=>|→|←|↔)")
_BACKWARD = "<-", "<--", "←"


def split_at_arrows(rows: list[Row], has_header: bool) -> list[Row]:
    """A row with arrows becomes a row for each, which runs from its first cell to its second."""
    # In other tables, a cell such as "--" is a value unless it stands between the first two names.
    is_usual = not has_header and 2 * sum(bool(_ARROW.search(" ".join(row.cells))) for row in rows) > len(
        rows
    )
    # If only some first cells hold an arrow, or other cells do, it is a part of their names.
    are_edges = all(
        _ARROW.search(row.cells[0]) and not _ARROW.search(" ".join(row.cells[1:])) for row in rows
    )
    are_edges = are_edges and all(re.search(r"\s|>", row.cells[0]) for row in rows)
    parts = [
        _parts(row, are_edges) if is_usual or _ARROW.fullmatch("".join(row.cells[1:2])) else ([row.cells], [])
        for row in rows
    ]
    inner = {" ".join(words) for groups, _ in parts for words in groups[:-1]}
    has_spaces = any(len(words) > 1 for groups, _ in parts for words in groups[:-1])
    known = inner | {
        word for groups, _ in parts if are_edges or len(groups[-1]) == 1 for word in groups[-1][:1]
    }
    split: list[Row] = []
    for row, (groups, arrows) in zip(rows, parts, strict=True):
        if not arrows:
            split.append(row)
            continue
        if not all(groups):
            raise BadInput("an arrow needs a node on each side", row.line)
        head, rest = _head(row, groups[-1], known, has_spaces)
        for arrow, ends in zip(arrows, pairwise([*map(" ".join, groups[:-1]), head]), strict=True):
            cells = [*(reversed(ends) if arrow in _BACKWARD else ends), *rest]
            split.append(Row(row.line, cells, _kind(arrow)))
        check_counts(edges=len(split))
    return split


def _parts(row: Row, are_edges: bool) -> tuple[list[list[str]], list[str]]:
    """The words between the arrows, and the arrows."""
    first, *others = cells = row.cells
    if are_edges or not others:
        cells = [*_cut(first), *others]
    elif len(cells) == 2 and (first.endswith("->") or others[0].startswith("->")):
        cells = [*_cut(first), *_cut(others[0])]
    # In "a,b,->" the arrow is a label, and a row of dashes is no edge.
    has_arrow = any(map(_ARROW.fullmatch, cells[1:-1])) or cells[1:] == ["->"]
    if not has_arrow or _ARROW.fullmatch(cells[0]):
        return [row.cells], []
    groups: list[list[str]] = [[]]
    arrows = []
    for cell in cells:
        if _ARROW.fullmatch(cell):
            arrows.append(cell)
            groups.append([])
        else:
            groups[-1].append(cell)
    return groups, arrows


def _cut(cell: str) -> list[str]:
    return [part.strip().strip('"') for part in _ARROW.split(cell) if part.strip()]


def _head(row: Row, words: list[str], known: set[str], has_spaces: bool) -> tuple[str, list[str]]:
    """After the last arrow comes a name of several words, or a name and then a weight or a label."""
    if is_data(words[-1]) and (" ".join(words[:-1]) in known if has_spaces else len(words) == 2):
        return " ".join(words[:-1]), words[-1:]
    if words[0].endswith(":") or words[1:2] == [":"]:
        return words[0].removesuffix(":"), [" ".join(words[1:]).removeprefix(": ")]
    if len(words) == 1 or has_spaces:
        return " ".join(words), []
    if words[0] not in known:
        warnings.warn(
            f"line {row.line}: the edge ends at {words[0]!r}, and the rest is its label; "
            "put a name of several words in quotes",
            stacklevel=1,
        )
    return words[0], [" ".join(words[1:])]


def _kind(arrow: str) -> str:
    return "undirected" if arrow == "--" else "mutual" if arrow in ("<->", "<-->", "↔") else "directed"
