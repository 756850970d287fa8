"""A guard against a crash in Graphviz 14.

It frees memory that it never set if the first line of a label, or of a record's field, is empty.
A space on that line looks the same.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from .cgraph import LABELS, RECORD_SHAPES, Graph, Item
from .scanner import html_strings

_BLANK_START = re.compile(r"\A(?=\\[nlr]|\n)")
_BLANK_FIELD_START = re.compile(r"(?:\A|[|{>])\s*(?=\\[nlr])")


def pad_label(label: str, shape: str = "") -> str:
    if shape in RECORD_SHAPES:
        # A field loses the plain spaces at its start.
        return _BLANK_FIELD_START.sub(r"\g<0>&nbsp;", label)
    return _BLANK_START.sub(" ", label)


def pad_titles(graph: Graph) -> None:
    """Those of the graph and its clusters. The labels of nodes and edges are data, which DOT output keeps."""
    if titled := [each for each in (graph, *graph.subgraphs()) if _BLANK_START.match(each["label"])]:
        _pad(graph, titled)


def pad_labels(graph: Graph) -> None:
    _pad(graph, (graph, *graph.subgraphs(), *graph.nodes(), *graph.edges()))


def _pad(graph: Graph, items: Iterable[Item]) -> None:
    html = html_strings(graph.to_dot())
    for item in items:
        for attribute in LABELS:
            label = item[attribute]
            padded = pad_label(label, item["shape"] if attribute == "label" else "")
            if padded != label and label not in html:
                item[attribute] = padded
