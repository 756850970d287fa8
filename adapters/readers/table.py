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

# Where two fit equally well the earlier wins: names and decimal numbers hold commas more often.
_SEPARATORS = "\t;,|"
_SAMPLE_LINES = 200

_COMMENT = re.compile(r"\s*(?:[#%](?:\s|$)|//|##|%%|```)")
_EXCEL_HINT = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
_WORD = re.compile(r'(\{.*\})\s*$|"([^"]*)"(?!\S)|(\([^()]*\))(?!\S)|#\s.*|(\S+)')
_NETWORKX_ROW = re.compile(r"\S+ \S+ \{.*\}\s*|\([^()]*\) \([^()]*\)(?: .*)?\s*")


class Row(NamedTuple):
    line: int
    cells: list[str]
    """Trimmed, and without the empty ones at the end."""


def read_rows(text: str) -> Iterator[Row]:
    """Every row that has something in it, other than a comment. An accent has one spelling in them."""
    lines = ["" if _COMMENT.match(line) else line for line in unicodedata.normalize("NFC", text).split("\n")]
    if hint := _EXCEL_HINT.fullmatch(lines[0]):
        lines[0] = ""
    separator = hint[1] if hint else _find_separator(list(islice(filter(str.strip, lines), _SAMPLE_LINES)))
    for line, cells in _split_at(separator, lines) if separator else _split_at_spaces(lines):
        trimmed = [cell.strip() for cell in cells]
        while trimmed and not trimmed[-1]:
            trimmed.pop()
        if trimmed:
            yield Row(line, trimmed)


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
        words = ["".join(groups) for groups in _WORD.findall(line)]
        if words[1:2] in (["->"], ["--"]):
            del words[1]
        yield number, words
