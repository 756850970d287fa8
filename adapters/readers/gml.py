"""GML. NetworkX's reader refuses much of what yEd, igraph and Cytoscape write."""

from __future__ import annotations

import html
import re
from collections.abc import Hashable, Iterator
from contextlib import suppress
from typing import Any

from .bad_input import BadInput
from .diagram import Attributes, Diagram, Link
from .limits import MAX_PARTS, check_counts, check_depth, check_limit
from .words import is_directed
from .yed import arrow_direction, plain_text

Pairs = list[tuple[str, Any]]

_PAIR = r"""
    \s* (?: \#[^\n]* | (?P<close>\]) | (?P<end>\Z)
          | (?P<key>[^\W\d][\w.-]*) (?![\w.-]) \s*
            (?: (?P<open>\[) | "(?P<text>{})" | (?P<word>[^\s\[\]"\#]+) ) )
"""
_PLAIN = re.compile(_PAIR.format('[^"]*'), re.VERBOSE)
# GML has no escapes, so "C:\" is a whole string. Yet some programs write \" for a quote.
_ESCAPING = re.compile(_PAIR.format(r'[^"\\]*(?:\\.[^"\\]*)*'), re.VERBOSE | re.DOTALL)
_ENTITY = re.compile(r"&#?\w{1,32};")
_ARROWS = {"none": "none", "last": "forward", "first": "back", "both": "both"}
_MOST_LEVELS_OF_DATA = 100
_LIST_MARK = "_networkx_list_start"


def read_gml(text: str) -> list[Diagram]:
    check_counts(*(len(re.findall(rf"{kind}\s*\[", text)) for kind in ("node", "edge")))
    try:
        top = _parse(text, _PLAIN)
    except BadInput:
        if '\\"' not in text:
            raise
        top = _parse(text, _ESCAPING)
    # The others give the coordinates of a screen.
    y_down = "gephi" not in str(_lower(top).get("creator")).lower()
    diagrams = [_read_graph(graph, y_down) for graph in _lists(top, "graph")]
    if not diagrams:
        raise BadInput("this is not valid GML: it holds no graph")
    return diagrams


def _parse(text: str, pair: re.Pattern[str]) -> Pairs:
    stack: list[Pairs] = [[]]
    offset = count = 0
    while (match := pair.match(text, offset)) and match["end"] is None:
        if match["close"]:
            if len(stack) == 1:
                break
            stack.pop()
        elif match["open"]:
            stack.append([])
            stack[-2].append((match["key"], stack[-1]))
            check_depth(len(stack))
        elif match["word"]:
            stack[-1].append((match["key"], _word(match["word"])))
        elif match["key"]:
            value = match["text"].replace('\\"', '"')
            stack[-1].append((match["key"], _ENTITY.sub(lambda entity: html.unescape(entity[0]), value)))
        offset, count = match.end(), count + 1
        check_limit(count, MAX_PARTS, "GML values")
    rest = text[offset:].lstrip()
    if rest or len(stack) > 1:
        line = text.count("\n", 0, len(text) - len(rest)) + 1
        cause = f" near {rest.split(maxsplit=1)[0]!r:.40}" if rest else ": a ] is missing"
        raise BadInput(f"syntax error in line {line}{cause}")
    return stack[0]


def _word(word: str) -> int | float | str:
    for kind in (int, float):
        with suppress(ValueError):
            return kind(word)
    return word


def _read_graph(graph: Pairs, y_down: bool) -> Diagram:
    diagram = Diagram(is_directed(_lower(graph).get("directed"), "directed"))
    parts_left_out = [pair for pair in graph if pair[0].lower() not in ("node", "edge")]
    diagram.attributes = _plain_values(parts_left_out, "directed", "multigraph")
    nodes = {_required(node, "id", "a node"): node for node in _lists(graph, "node")}
    if len(nodes) < len(list(_lists(graph, "node"))):
        raise BadInput('this is not valid GML: two nodes have the same "id"')
    # Maps have a "gid" too, which is a number of their own.
    groups = {id for id, node in nodes.items() if _lower(node).get("isgroup")}
    parents = {id: gid for id, node in nodes.items() if (gid := _group_of(node)) in groups}
    values = {
        id: _plain_values(node, "id", "isgroup", *["gid"] * (id in parents)) for id, node in nodes.items()
    }
    names = _names(values)
    for id, node in nodes.items():
        parent = names[parents[id]] if id in parents else None
        diagram.add_node(names[id], _node_graphics(node, y_down) | values[id], parent)
    for number, edge in enumerate(_lists(graph, "edge"), 1):
        tail, head = (_required(edge, end, f"edge {number}") for end in ("source", "target"))
        for end in {tail, head} - names.keys():
            raise BadInput(f"edge {number} ends at {end!r:.60}, which is the id of no node")
        attributes = _edge_graphics(edge) | _plain_values(edge, "source", "target", "directed")
        directed = is_directed(_lower(edge).get("directed"), "directed")
        diagram.add_link(Link(names[tail], names[head], attributes, directed))
    return diagram


def _group_of(node: Pairs) -> str:
    gid = _lower(node).get("gid")
    return "" if isinstance(gid, list) else str(gid)


def _names(nodes: dict[str, Attributes]) -> dict[str, Hashable]:
    """NetworkX keeps a node's name in its label. That works if no label is repeated or missing."""
    labels = {id: str(values["label"]) for id, values in nodes.items() if "label" in values}
    return dict(labels) if len(set(labels.values())) == len(nodes) else {id: id for id in nodes}


def _node_graphics(node: Pairs, y_down: bool) -> Attributes:
    graphics, found = _section(node, "graphics"), _label_graphics(node)
    if "x" in graphics and isinstance(y := graphics.get("y"), int | float):
        found["pos"] = f"{graphics['x']},{-y if y_down else y}"
    # Gephi's sizes are those of its dots, on a scale of its own.
    sides = {"width": "w", "height": "h"} if y_down else {}
    return found | {side: f"{graphics[key]}px" for side, key in sides.items() if key in graphics}


def _edge_graphics(edge: Pairs) -> Attributes:
    graphics, found = _section(edge, "graphics"), _label_graphics(edge)
    if graphics.keys() & {"sourcearrow", "targetarrow"}:
        return found | arrow_direction(graphics.get("sourcearrow"), graphics.get("targetarrow"))
    return found | ({"dir": _ARROWS[arrow]} if (arrow := str(graphics.get("arrow"))) in _ARROWS else {})


def _label_graphics(item: Pairs) -> Attributes:
    labels = [_lower(label) for label in _lists(item, "labelgraphics")]
    texts = [plain_text(label["text"]) for label in labels if isinstance(label.get("text"), str)]
    return {"label": "\n".join(filter(None, texts))} if texts else {}


def _plain_values(pairs: Pairs, *omit: str, depth: int = 0) -> Attributes:
    """A repeated key holds a list, and a repeated label several lines. Inner lists are dictionaries."""
    values: dict[str, list[Any]] = {}
    in_any_case = set(omit).difference(key for key, _ in pairs)
    for key, value in pairs:
        if key in omit or key.lower() in in_any_case or value == _LIST_MARK:
            continue
        if not isinstance(value, list):
            values.setdefault(key, []).append(value)
        elif key.lower() not in ("label", "name") and depth < _MOST_LEVELS_OF_DATA:
            values.setdefault(key, []).append(_plain_values(value, depth=depth + 1))
    plain = {key: found[0] if len(found) == 1 else found for key, found in values.items()}
    if len(labels := values.get("label", [])) > 1:
        plain["label"] = "\n".join(map(str, dict.fromkeys(labels)))
    if str(plain.get("label")).startswith("<html>"):
        plain["label"] = plain_text(str(plain["label"]))
    return plain


def _lists(pairs: Pairs, name: str) -> Iterator[Pairs]:
    for key, value in pairs:
        if key.lower() == name:
            if not isinstance(value, list):
                raise BadInput(f'this is not valid GML: "{key}" must be followed by a list in brackets')
            yield value


def _section(pairs: Pairs, name: str) -> Attributes:
    section = _lower(pairs).get(name)
    values = _lower(section) if isinstance(section, list) else {}
    return {key: value for key, value in values.items() if not isinstance(value, list)}


def _lower(pairs: Pairs) -> Attributes:
    """The first value of each key. Beside "id", an "ID" is another key."""
    return {key.lower(): value for key, value in reversed(pairs)} | dict(reversed(pairs))


def _required(pairs: Pairs, key: str, owner: str) -> str:
    value = _lower(pairs).get(key)
    if value is None or isinstance(value, list):
        raise BadInput(f'this is not valid GML: {owner} has no "{key}"')
    return str(value)
