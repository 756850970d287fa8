"""GraphML's hyperedges, as nets."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple
from xml.etree.ElementTree import Element

from .bad_input import BadInput
from .diagram import Attributes, Link
from .limits import check_counts
from .xml_tree import required

# Wires run from the earlier kinds to the later.
_KINDS = "out", "undir", "in"
_LABELS = "label", "xlabel"


class _End(NamedTuple):
    node: str
    port: str | None
    kind: str


def read_hyperedges(hyperedges: list[tuple[Element, Attributes]], taken: set[str]) -> Iterator[Link]:
    """The links of each have a ``net`` of their own, whose name is not `taken`."""
    numbers, total = count(1), 0
    for hyperedge, values in hyperedges:
        name = hyperedge.get("id")
        while not name or name in taken:
            name = f"hyperedge {next(numbers)}"
        taken.add(name)
        ends = _ends(hyperedge)
        if len(ends) < 2:
            warnings.warn(f"{name!r:.60} joins fewer than two endpoints, so it is not drawn", stacklevel=1)
            continue
        total += len(ends) - 1
        check_counts(edges=total)
        attributes = values | {"net": name}
        for tail, head in _tree(ends):
            arrows = {"dir": "both"} if tail.kind == "in" else {}
            yield Link(tail.node, head.node, arrows | attributes, head.kind == "in", (tail.port, head.port))
            attributes = {key: value for key, value in attributes.items() if key.lower() not in _LABELS}


def _ends(hyperedge: Element) -> list[_End]:
    ends: dict[tuple[str, str | None], _End] = {}
    for endpoint in hyperedge.findall("endpoint"):
        end = _End(required(endpoint, "node"), endpoint.get("port"), endpoint.get("type", "undir").lower())
        if end.kind not in _KINDS:
            raise BadInput(f'the "type" of an endpoint must be in, out or undir, not {end.kind!r:.40}')
        # A node that both sends and receives gets the arrowhead.
        if end[:2] not in ends or end.kind == "in":
            ends[end[:2]] = end
    return sorted(ends.values(), key=lambda end: _KINDS.index(end.kind))


def _tree(ends: list[_End]) -> list[tuple[_End, _End]]:
    """The first end is joined to all others, except that other senders lead to the last."""
    first, last = ends[0], ends[-1]
    return [(end, last) if end.kind == "out" != last.kind else (first, end) for end in ends[1:]]
