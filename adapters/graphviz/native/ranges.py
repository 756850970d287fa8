"""Keep from Graphviz the numbers at which it would abort, hang or fill the memory.

Most negative values pass: Graphviz raises them to the attribute's minimum.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from .cgraph import EDGE, GRAPH, LABELS, NODE, Graph, Item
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
_ABSURD = 1e9
_WITH_NUMBERS = "style", "color", "fillcolor", "bgcolor", "_background"
# Graphviz does not read these when it draws, so the graph keeps the values that it came with.
_ONLY_FOR_LAYOUT = "minlen", "nodesep", "ranksep"

_HTML_TAG = re.compile(r"<(?:font|td)\s[^<>]*", re.IGNORECASE)
_HTML_ATTRIBUTE = re.compile(r"""\s([\w-]+)\s*=\s*["']([^"']*)""")
_LINE_WIDTH = re.compile(r"setlinewidth\s*\(([^)]*)")
_BACKGROUND_NUMBER = re.compile(r"(?<!\S)(?:[-+]?[\d.]\S*|nan\b|inf\b)")
_COLOUR_SHARE = re.compile(r";([^:]*)")


class _Fault(NamedTuple):
    complaint: str
    nearest: str | None = None
    """The value within the limits, if the given one can have been meant."""


@contextmanager
def numbers_in_range(graph: Graph, note: Callable[[str], object]) -> Iterator[None]:
    """Clamp each value that is out of range, or leave it out if it is a network's data, and `note` that.

    Raises a `ValueError` for one that is absurd. After any error, the graph has its old values.
    """
    changed: list[tuple[Item, str, str]] = []
    left_out: dict[str, None] = {}
    try:
        for kind, item, attribute, fault in _faults(graph):
            changed.append((item, attribute, item[attribute]))
            if graph.holds_data:
                left_out[attribute] = None
                if graph.defaults(kind)[attribute] == item[attribute]:
                    graph.set_default(kind, attribute, "")
                item[attribute] = ""
            elif fault.nearest is None:
                raise ValueError(fault.complaint)
            else:
                note(f"{attribute}={item[attribute]!r:.40} is out of range, and counts as {fault.nearest}")
                item[attribute] = fault.nearest
        if left_out:
            note(f"values of {', '.join(left_out)} that cannot be meant for Graphviz are left out")
        yield
        changed = [entry for entry in changed if entry[1] in _ONLY_FOR_LAYOUT and not graph.holds_data]
    finally:
        for item, attribute, value in changed:
            item[attribute] = value


def _faults(graph: Graph) -> Iterator[tuple[int, Item, str, _Fault]]:
    owners: dict[int, Iterable[Item]] = {
        GRAPH: (graph, *graph.subgraphs()),
        NODE: graph.nodes(),
        EDGE: graph.edges(),
    }
    for kind, items in owners.items():
        # The labels of a network hold no markup.
        numeric = {*_LARGEST[kind], *_WITH_NUMBERS, *(() if graph.holds_data else LABELS)}
        attributes, sound = sorted(numeric & graph.defaults(kind).keys()), set()
        for item in items if attributes else ():
            for attribute in attributes:
                if (entry := (attribute, item[attribute])) in sound:
                    continue
                if fault := _fault_in(kind, item, *entry) or (item is graph and _no_canvas(graph, attribute)):
                    yield kind, item, attribute, fault
                else:
                    sound.add(entry)


def _no_canvas(graph: Graph, attribute: str) -> _Fault | None:
    """With these there would be nothing to draw on."""
    if attribute == "_background" and re.search(r"(?<!\S)[pPbBL] +-", graph[attribute]):
        return _Fault("_background has a shape with a negative number of points")
    if attribute == "viewport" and graph[attribute]:
        width, height, zoom, *_ = *numbers(graph, attribute), 1, 1
        if min(width, height) < 1 or zoom < 1e-6:
            return _Fault(f"viewport needs a positive width, height and zoom, not {graph[attribute]!r}")
    return None


def _fault_in(kind: int, item: Item, attribute: str, text: str) -> _Fault | None:
    nearest, complaint = text, ""
    for name, part, largest in _numbers_in(kind, attribute, text):
        value = leading_number(part)
        if value is None:
            continue
        least = _LEAST_MARGIN if kind == GRAPH and name in ("margin", "pad") else -largest
        allowed = max(value, _SMALLEST_POSITIVE.get(name, 0)) if value > 0 else value
        allowed = min(max(allowed, least), largest)
        if allowed != value:
            complaint = (
                f"{name} of {item.description} must be a finite number that is no larger than "
                f"{largest:,.0f}, with either sign, not {part.strip()[:40]!r}"
            )
            if name != attribute or attribute in ("_background", "viewport") or not abs(value) < _ABSURD:
                return _Fault(complaint)
            nearest = ",".join(f"{allowed:g}" if each == part else each for each in nearest.split(","))
    return _Fault(complaint, nearest) if complaint else None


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
                from html import unescape

                yield f"{name.upper()} in the {attribute}", unescape(part), largest
    else:
        yield from ((f"a share in the {attribute}", part, _FACTOR) for part in _COLOUR_SHARE.findall(text))
