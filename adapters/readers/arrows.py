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
    with_arrow = sum(bool(_ARROW.search(" ".join(row.cells))) for row in rows)
    # In other tables, a cell such as "--" is a value unless it stands between the first two names.
    is_usual = not has_header and 2 * with_arrow > len(rows)
    are_edges = all(map(_starts_with_an_edge, rows))
    as_written = _lack_a_head(rows) if has_header else set()
    parts, count = [], 0
    for row in rows:
        is_split = is_usual or (_ARROW.fullmatch("".join(row.cells[1:2])) and row.line not in as_written)
        parts.append(_parts(row, are_edges) if is_split else ([row.cells], []))
        count += len(parts[-1][1])
        check_counts(edges=count)
    tails = [words for groups, _ in parts for words in groups[:-1]]
    heads = [groups[-1][:1] for groups, _ in parts if are_edges or len(groups[-1]) == 1]
    known, has_spaces = set(map(" ".join, tails + heads)), any(len(words) > 1 for words in tails)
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
    return split


def _lack_a_head(rows: list[Row]) -> set[int]:
    """The lines under a header whose "--" is no arrow, but stands for a missing name."""
    header, *body = rows
    plain = [row.cells for row in body if row.cells[1:2] != ["--"]]
    nodes = {cell for cells in plain for cell in cells[:2]}
    return {
        row.line
        for row in (body if plain else ())
        if row.cells[1:2] == ["--"]
        and len(row.cells) <= len(header.cells)
        and nodes.isdisjoint(row.cells[2:3])
    }


def _starts_with_an_edge(row: Row) -> bool:
    """As ``a -> b,label`` does. With arrows in other cells too, they are a part of the names."""
    first, *others = row.cells
    return bool(_ARROW.search(first) and re.search(r"\s|>", first) and not _ARROW.search(" ".join(others)))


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
