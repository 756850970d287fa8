"""Refuse numbers at which Graphviz would abort, hang or fill the memory.

Most negative values pass: Graphviz raises them to the attribute's minimum.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Iterator

from .cgraph import EDGE, GRAPH, LABELS, NODE, Edge, Graph, Item
from .values import leading_number, numbers

_INCHES, _POINTS, _FACTOR, _COUNT = 1000, 10_000, 1000, 1000

_OF_ALL = {"fontsize": _POINTS, "penwidth": _POINTS, "gradientangle": 1e6, "peripheries": _COUNT}
_LARGEST: dict[int, dict[str, float]] = {
    GRAPH: {
        **_OF_ALL,
        **dict.fromkeys(("nodesep", "ranksep", "margin", "pad", "quantum"), _INCHES),
        **dict.fromkeys(("size", "page", "viewport", "ratio"), 1e6),
        **dict.fromkeys(("dpi", "resolution"), 10_000),
    },
    NODE: {
        **_OF_ALL,
        **dict.fromkeys(("width", "height", "margin"), _INCHES),
        **dict.fromkeys(("sides", "samplepoints"), _COUNT),
        **dict.fromkeys(("skew", "distortion"), _FACTOR),
        "orientation": 1e6,
    },
    EDGE: {**_OF_ALL, "labelfontsize": _POINTS, "arrowsize": 100, "minlen": _COUNT},
}
_LARGEST_IN_HTML = {"point-size": _POINTS, "colspan": _COUNT, "rowspan": _COUNT}
# Graphviz takes 0 and less as unset, but divides by a tiny value, or writes a page for each speck.
_SMALLEST_POSITIVE = {"dpi": 1, "resolution": 1, "page": 1, "size": 0.01, "arrowsize": 0.001}
_LEAST_MARGIN = -0.1

_HTML_TAG = re.compile(r"<(?:font|td)\s[^<>]*", re.IGNORECASE)
_HTML_ATTRIBUTE = re.compile(r"""\s([\w-]+)\s*=\s*["']([^"']*)""")
_LINE_WIDTH = re.compile(r"setlinewidth\s*\(([^)]*)")
_BACKGROUND_NUMBER = re.compile(r"(?<!\S)(?:[-+]?[\d.]\S*|nan\b|inf\b)")
_COLOUR_SHARE = re.compile(r";([^:]*)")


def check_numbers(graph: Graph) -> None:
    """Raises a `ValueError` that names the first absurd value, its attribute and its owner."""
    owners: dict[int, Iterable[Item]] = {
        GRAPH: (graph, *graph.subgraphs()),
        NODE: graph.nodes(),
        EDGE: graph.edges(),
    }
    for kind, items in owners.items():
        numeric = {*_LARGEST[kind], *LABELS, "style", "color", "fillcolor", "bgcolor", "_background"}
        attributes, seen = sorted(numeric & graph.defaults(kind).keys()), set()
        for item in items if attributes else ():
            for attribute in attributes:
                if (entry := (attribute, item[attribute])) not in seen:
                    seen.add(entry)
                    _check(kind, item, *entry)
    _check_canvas(graph)


def _check_canvas(graph: Graph) -> None:
    """With these there would be nothing to draw on."""
    for attribute in ("margin", "pad"):
        if min(numbers(graph, attribute)) < _LEAST_MARGIN:
            raise ValueError(
                f"{attribute} of the graph must be at least {_LEAST_MARGIN}, not {graph[attribute]!r}"
            )
    if re.search(r"(?<!\S)[pPbBL] +-", graph["_background"]):
        raise ValueError("_background has a shape with a negative number of points")
    width, height, zoom, *_ = *numbers(graph, "viewport"), 1, 1
    if graph["viewport"] and (min(width, height) < 1 or zoom < 1e-6):
        raise ValueError(f"viewport needs a positive width, height and zoom, not {graph['viewport']!r}")


def _check(kind: int, item: Item, attribute: str, text: str) -> None:
    for name, part, largest in _numbers_in(kind, attribute, text):
        value = leading_number(part)
        if value is None:
            continue
        if not abs(value) <= largest:
            rule = f"a finite number that is no larger than {largest:,.0f}, with either sign"
        elif 0 < value < _SMALLEST_POSITIVE.get(name, 0):
            rule = f"0 or at least {_SMALLEST_POSITIVE[name]}"
        else:
            continue
        raise ValueError(f"{name} of {_describe(kind, item)} must be {rule}, not {part.strip()[:40]!r}")


def _numbers_in(kind: int, attribute: str, text: str) -> Iterator[tuple[str, str, float]]:
    """What to call each number in a value, its text, and its limit."""
    if attribute in _LARGEST[kind]:
        yield from ((attribute, part, _LARGEST[kind][attribute]) for part in text.split(",")[:5])
    elif attribute == "style":
        yield from (("setlinewidth in the style", part, _POINTS) for part in _LINE_WIDTH.findall(text))
    elif attribute == "_background":
        yield from ((attribute, part, _POINTS) for part in _BACKGROUND_NUMBER.findall(text))
    elif attribute in LABELS:
        for name, part in _HTML_ATTRIBUTE.findall("".join(_HTML_TAG.findall(text))):
            if largest := _LARGEST_IN_HTML.get(name.lower()):
                yield f"{name.upper()} in the {attribute}", html.unescape(part), largest
    else:
        yield from ((f"a share in the {attribute}", part, _FACTOR) for part in _COLOUR_SHARE.findall(text))


def _describe(kind: int, item: Item) -> str:
    if isinstance(item, Edge):
        return f"the edge from {item.tail.name!r} to {item.head.name!r}"
    if kind == NODE:
        return f"node {item.name!r}"
    return f"graph {item.name!r}" if item.is_named else "the graph"
