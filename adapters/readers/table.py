"""Text as rows of cells, whichever separator it was saved with."""

from __future__ import annotations

import csv
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain
from typing import NamedTuple

from .bad_input import BadInput
from .limits import MAX_CELLS, MAX_LINE, check_limit

# Where two fit equally well the earlier wins: names and decimal numbers hold commas more often.
_SEPARATORS = "\t;,|"
_SAMPLE_LINES = 200

_COMMENT = re.compile(r"\s*(?:[#%](?:\s|$)|//|##|%%|```)")
_OPENING_QUOTE = re.compile(rf'(?:^|[{_SEPARATORS}]) *"')
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[ \t]*$', re.IGNORECASE | re.MULTILINE)
_WORD = re.compile(r'(\{.*\})\s*$|"([^"]*)"(?!\S)|(\([^()]*\))(?!\S)|#\s.*|(\S+)')
_NUMBER = re.compile(r"[-+]?(?:[.,]?\d[\d.,'\s]*(?:e[-+]?\d+)?|inf)|nan", re.IGNORECASE)
_NETWORKX_ROW = re.compile(r"\S+ \S+ \{.*\}\s*|\([^()]*\) \([^()]*\)(?: .*)?\s*")


class Row(NamedTuple):
    line: int
    cells: list[str]
    """Trimmed, and without the empty ones at the end."""
    direction: str = ""
    """What an arrow between the cells said: "directed", "undirected" or "mutual"."""
    commented_cells: int = 0
    """If it starts as a comment does, the number of its cells with the empty ones."""


def is_data(cell: str) -> bool:
    """Whether it is a number, or a dictionary as NetworkX writes it."""
    return bool(_NUMBER.fullmatch(cell)) or cell.startswith("{")


def content_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are neither blank nor a comment, with their numbers."""
    return ((number, line) for number, line in _lines(text) if line.strip() and not _COMMENT.match(line))


def read_rows(text: str) -> Iterator[Row]:
    """Every row that has something in it. A comment is left out, unless it has cells as a row does."""
    if hint := _EXCEL_HINT.match(text):
        text = text[hint.end() :]
    separator, count = hint[1] if hint else _find_separator(_sample(text)), 0
    for line, cells, is_comment in _split_at(separator, text) if separator else _split_at_spaces(text):
        count += len(cells)
        check_limit(count, MAX_CELLS, "cells")
        trimmed = [cell.strip() for cell in cells]
        while trimmed and not trimmed[-1]:
            trimmed.pop()
        if len(trimmed) > is_comment:
            yield Row(line, trimmed, commented_cells=len(cells) * is_comment)


def _lines(text: str) -> Iterator[tuple[int, str]]:
    """Each with its number. An accent has one spelling in them."""
    for number, match in enumerate(re.finditer(r"(?m)^.*", text), 1):
        check_limit(len(match[0]), MAX_LINE, "characters in a line")
        yield number, unicodedata.normalize("NFC", match[0])


def _sample(text: str) -> list[str]:
    """The first rows, without the further lines of their quoted cells."""
    rows: list[str] = []
    is_quoted = False
    for _, line in _lines(text):
        if is_quoted and line.count('"') % 2:
            rows[-1] += line[line.index('"') :]
            is_quoted = False
        elif not is_quoted and line.strip() and not _COMMENT.match(line):
            if len(rows) == _SAMPLE_LINES:
                break
            rows.append(line)
            is_quoted = bool(line.count('"') % 2 and _OPENING_QUOTE.search(line))
    return rows


def _find_separator(sample: list[str]) -> str | None:
    """The one that splits the most lines into the same number of cells. None stands for spaces."""
    if any(map(_NETWORKX_ROW.fullmatch, sample)):
        return None
    unquoted = [re.sub(r'"[^"]*"', "x", line) for line in sample]

    def agreement(separator: str) -> int:
        return max(
            Counter(line.count(separator) for line in unquoted if separator in line).values(), default=0
        )

    best = max(_SEPARATORS, key=agreement)
    # Between words, tabs and spaces are often mixed.
    others = sum(best not in line and len(line.split()) > 1 for line in unquoted)
    is_mixed = (
        best == "\t" and others and all(" " not in line.strip() for line in unquoted[1:] if best in line)
    )
    return (
        None if is_mixed or others > sum(best in line for line in unquoted) or not agreement(best) else best
    )


def _split_at(separator: str, text: str) -> Iterator[tuple[int, list[str], bool]]:
    """Each row's first line, its cells, and whether it starts as a comment. Inside quotes, nothing does."""
    padded_quote = re.compile(rf'" +(?={re.escape(separator)}|$)')
    lines = ((number, padded_quote.sub('"', line) + "\n") for number, line in _lines(text))
    further = (line for _, line in lines)

    def first_row(source: Iterable[str]) -> list[str]:
        return next(csv.reader(source, delimiter=separator, skipinitialspace=True, strict=True))

    for number, line in lines:
        if _COMMENT.match(line):
            with suppress(csv.Error):
                yield number, first_row([line]), True
            continue
        try:
            yield number, first_row(chain([line], further)), False
        except csv.Error as error:
            raise BadInput(f"a quoted cell is not closed properly ({error})", number) from None


def _split_at_spaces(text: str) -> Iterator[tuple[int, list[str], bool]]:
    for number, line in _lines(text):
        cells, mark = ["".join(groups) for groups in _WORD.findall(line)], _COMMENT.match(line)
        # A mark that stands alone is no name.
        if not mark or cells[0].strip("#%/`"):
            yield number, cells, bool(mark)
