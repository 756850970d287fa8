"""What yEd keeps in its own elements of a GraphML file."""

from __future__ import annotations

import html
import re
from xml.etree.ElementTree import Element

from .conventions import number
from .diagram import Attributes

_LABELS = "nodelabel", "edgelabel", "attributelabel", "methodlabel"
_SHAPES = {shape: shape for shape in ("ellipse", "diamond", "hexagon", "octagon", "parallelogram")}
_SHAPES |= {"trapezoid": "trapezium", "trapezoid2": "invtrapezium"}
_DIRECTIONS = {(False, False): "none", (True, False): "back", (True, True): "both"}


def read_graphics(data: Element) -> Attributes:
    """The label, place, size, shape and arrows. Nothing for the elements of another program."""
    graphics = _shown_state(data)
    found: Attributes = {}
    if labels := [element for element in graphics.iter() if element.tag in _LABELS]:
        texts = [plain_text(label.text or "") for label in labels if label.get("visible") != "false"]
        found["label"] = "\n".join(filter(None, texts))
    # yEd Live and yFiles for HTML.
    elif labels := list(graphics.iter("label")):
        texts = [label.get("text") or label.findtext("label.text") or "" for label in labels]
        found["label"] = "\n".join(filter(None, map(plain_text, texts)))
    if (
        box := next((part for part in graphics.iter() if part.tag in ("geometry", "rectd")), None)
    ) is not None:
        found |= _box(box)
    if (shape := graphics.find(".//shape")) is not None and shape.get("type") in _SHAPES:
        found["shape"] = _SHAPES[shape.attrib["type"]]
    if (arrows := graphics.find(".//arrows")) is not None:
        found |= arrow_direction(arrows.get("source"), arrows.get("target"))
    return found


def arrow_direction(at_tail: object, at_head: object) -> Attributes:
    ends = at_tail not in (None, "none"), at_head not in (None, "none")
    return {"dir": _DIRECTIONS.get(ends, "forward")}


def plain_text(label: str) -> str:
    """yEd takes a label that starts with ``<html>`` for markup."""
    if label.lstrip()[:6].lower() != "<html>":
        return label.strip()
    lines = re.split(r"(?i)<(?:br|/p|/div|/li|/tr|/h\d)\b[^<>]*>", label)
    texts = (html.unescape(" ".join(re.sub(r"<[^<>]*>", "", line).split())) for line in lines)
    return "\n".join(filter(None, texts))


def _shown_state(data: Element) -> Element:
    """A group has one look for when it is open and one for when it is closed."""
    states = data.find(".//realizers")
    if states is None:
        return data
    titled = {str(index): state for index, state in enumerate(states) if state.find("nodelabel") is not None}
    return titled.get(states.get("active", ""), next(iter(titled.values()), data))


def _box(box: Element) -> Attributes:
    x, y, width, height = (number(box.get(name)) for name in ("x", "y", "width", "height"))
    found: Attributes = {"width": f"{width}px", "height": f"{height}px"} if width and height else {}
    if x is not None and y is not None:
        # These are the upper left corner, on a screen.
        found["pos"] = x + (width or 0) / 2, -y - (height or 0) / 2
    return found
