"""Text as rows of cells, whichever separator it was saved with."""

from __future__ import annotations

import csv
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from .bad_input import BadInput
from .limits import MAX_CELLS, MAX_LINE, check_limit

# Where two fit equally well the earlier wins: names and decimal numbers hold commas more often.
_SEPARATORS = "\t;,|"
_SAMPLE_LINES = 200

_COMMENT = re.compile(r"\s*(?:[#%](?:\s|$)|//|##|%%|```)")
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


def is_data(cell: str) -> bool:
    """Whether it is a number, or a dictionary as NetworkX writes it."""
    return bool(_NUMBER.fullmatch(cell)) or cell.startswith("{")


def content_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are neither blank nor a comment, with their numbers."""
    return ((number, line) for number, line in enumerate(_lines(text), 1) if line.strip())


def read_rows(text: str) -> Iterator[Row]:
    """Every row that has something in it, other than a comment."""
    if hint := _EXCEL_HINT.match(text):
        text = text[hint.end() :]
    sample = [line for _, line in islice(content_lines(text), _SAMPLE_LINES)]
    separator, lines = hint[1] if hint else _find_separator(sample), _lines(text)
    count = 0
    for line, cells in _split_at(separator, lines) if separator else _split_at_spaces(lines):
        count += len(cells)
        check_limit(count, MAX_CELLS, "cells")
        trimmed = [cell.strip() for cell in cells]
        while trimmed and not trimmed[-1]:
            trimmed.pop()
        if trimmed:
            yield Row(line, trimmed)


def _lines(text: str) -> Iterator[str]:
    """A comment is a blank line, and an accent has one spelling."""
    for match in re.finditer(r"(?m)^.*", text):
        check_limit(len(line := match[0]), MAX_LINE, "characters in a line")
        yield "" if _COMMENT.match(line) else unicodedata.normalize("NFC", line)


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


def _split_at(separator: str, lines: Iterable[str]) -> Iterator[tuple[int, list[str]]]:
    padded_quote = re.compile(rf'" +(?={re.escape(separator)}|$)')
    tidy = (padded_quote.sub('"', line) + "\n" for line in lines)
    reader, start = csv.reader(tidy, delimiter=separator, skipinitialspace=True, strict=True), 1
    try:
        for cells in reader:
            yield start, cells
            start = reader.line_num + 1
    except csv.Error as error:
        raise BadInput(f"a quoted cell is not closed properly ({error})", start) from None


def _split_at_spaces(lines: Iterable[str]) -> Iterator[tuple[int, list[str]]]:
    for number, line in enumerate(lines, 1):
        yield number, ["".join(groups) for groups in _WORD.findall(line)]
