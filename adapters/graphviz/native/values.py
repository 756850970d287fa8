"""The values of attributes, read as Graphviz reads them."""

from __future__ import annotations

import re

from .cgraph import Graph, Item

# C's strtod: it reads "0.5in" as 0.5, and knows hexadecimal numbers, "inf" and "nan".
_NUMBER = re.compile(
    r"(?P<hex>[-+]?0x(?:[\da-f]+\.?[\da-f]*|\.[\da-f]+)(?:p[-+]?\d+)?)"
    r"|[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf|nan)",
    re.IGNORECASE | re.ASCII,
)


def leading_number(text: str) -> float | None:
    match = _NUMBER.match(text.lstrip())
    if not match:
        return None
    try:
        return float.fromhex(match[0]) if match["hex"] else float(match[0])
    except OverflowError:
        return float("inf")


def number(item: Item, attribute: str, default: float, least: float = 0) -> float:
    value = leading_number(item[attribute])
    return default if value is None else max(value, least)


def numbers(item: Item, attribute: str) -> list[float]:
    """Those of a point or a box, with 0 for each that is missing."""
    return [leading_number(part) or 0 for part in item[attribute].split(",")]


def pair(item: Item, attribute: str) -> tuple[float, float]:
    """A width and a height. One number stands for both."""
    values = numbers(item, attribute)
    return values[0], values[:2][-1]


def flag(item: Item, attribute: str, default: bool = False) -> bool:
    text = item[attribute].lower()
    if digits := re.match("[0-9]+", text):
        return bool(digits[0].strip("0"))
    return {"true": True, "yes": True, "false": False, "no": False}.get(text, default)


def switch(item: Item, attribute: str, graph: Graph) -> bool:
    """As `flag`. But among a network's data, a number under this name is not meant to turn anything on."""
    return item[attribute].lower() == "true" if graph.holds_data else flag(item, attribute)


def styles(item: Item) -> list[str]:
    return re.findall(r"\w+", item["style"])
