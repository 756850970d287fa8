"""From the attributes that other programs write to those that Graphviz knows."""

from __future__ import annotations

import math
import re
import warnings
from contextlib import suppress

from .diagram import Attributes, Diagram

_POINTS_PER_INCH = 72
# A node larger than this many inches is far likelier to be measured in pixels.
_MOST_INCHES = 10
_DOUBTFUL_SIZES = 5, 16
_SIDES = "width", "height"
_MAP_AXES = ("longitude", "latitude"), ("lon", "lat"), ("lng", "lat"), ("long", "lat")
_ANY_CASE = {"label", "name", "pos", "x", "y", *_SIDES, *(axis for axes in _MAP_AXES for axis in axes)}
_NEVER_NAN = _ANY_CASE - {"label", "name"} | {"weight", "color", "fillcolor", "shape", "style"}


def translate(diagram: Diagram) -> bool:
    """Change it in place. Returns whether its nodes have sizes in pixels."""
    defaults = diagram.attributes["node"] if isinstance(diagram.attributes.get("node"), dict) else {}
    for attributes in (defaults, *diagram.nodes.values(), *(link.attributes for link in diagram.links)):
        _tidy(attributes)
    for attributes in diagram.nodes.values():
        if attributes.get("label", "") == "" and attributes.get("name", "") != "":
            attributes["label"] = attributes["name"]
        if place := _place(attributes, diagram.y_down):
            attributes["pos"] = f"{place[0]!r},{place[1]!r}"
    groups = set(diagram.parents.values())
    plain = [attributes for node, attributes in diagram.nodes.items() if node not in groups]
    plain.append(defaults)
    in_pixels = _seem_pixels(plain)
    for attributes in (*diagram.nodes.values(), defaults) if in_pixels else ():
        _from_pixels(attributes)
    return in_pixels


def number(value: object) -> float | None:
    """A finite number, also with a unit of pixels, or in hexadecimal as graph-tool writes it."""
    text = str(value).strip().removesuffix("px")
    with suppress(ValueError, OverflowError):
        parsed = float.fromhex(text) if "0x" in text else float(text)
        return parsed if math.isfinite(parsed) else None
    return None


def _tidy(attributes: Attributes) -> None:
    for name, value in list(attributes.items()):
        lower = str(name).lower()
        # igraph and pandas write NaN where a value is missing. As a text, it may be a word.
        is_missing = str(value).lower() == "nan" if lower in _NEVER_NAN else value != value
        if value is None or is_missing:
            del attributes[name]
        elif lower in _ANY_CASE and lower not in attributes:
            attributes[lower] = attributes.pop(name)


def _place(attributes: Attributes, y_down: bool) -> tuple[float, float] | None:
    """With y pointing up."""
    pos = attributes.get("pos")
    words = re.findall(r"[^\s,;!()\[\]]+", str(pos)) if pos is not None else []
    candidates = [(*words[:2], 1)] if len(words) in (2, 3) else []
    candidates.append((attributes.get("x"), attributes.get("y"), -1 if y_down else 1))
    candidates += [(attributes.get(east), attributes.get(north), 1) for east, north in _MAP_AXES]
    for across, up, sign in candidates:
        if None not in (across, up) and (x := number(across)) is not None and (y := number(up)) is not None:
            return x, sign * y + 0.0
    return None


def _seem_pixels(nodes: list[Attributes]) -> bool:
    sides = [attributes[side] for attributes in nodes for side in _SIDES if side in attributes]
    if any(str(side).endswith("px") for side in sides):
        return True
    largest = max(filter(None, map(number, sides)), default=0)
    if _DOUBTFUL_SIZES[0] < largest < _DOUBTFUL_SIZES[1]:
        unit = "pixels" if largest > _MOST_INCHES else "inches"
        warnings.warn(f"widths and heights of up to {largest:g} are read as {unit}", stacklevel=1)
    return largest > _MOST_INCHES


def _from_pixels(attributes: Attributes) -> None:
    """A pixel becomes a point."""
    for side in _SIDES:
        if side in attributes and (pixels := number(attributes[side])) is not None:
            attributes[side] = f"{pixels / _POINTS_PER_INCH:.6g}"
