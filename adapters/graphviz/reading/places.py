"""The places that nodes bring with them: a sketch, and the pins in it."""

from __future__ import annotations

import math
from typing import Any

from bendmin_layout.model.plane import Point

from ..native.cgraph import POINTS_PER_INCH, Graph, Item
from ..native.values import leading_number, switch
from ..notices import Notices
from ..options import Options
from .structure import Structure

PINNING_ENGINES = "neato", "fdp"


def read_places(graph: Graph, structure: Structure, options: Options, notices: Notices) -> dict[str, Any]:
    """As the keywords `pos` and `fixed`."""
    placed = {name: node for name, node in structure.nodes.items() if node["pos"]}
    pinned = [name for name, node in placed.items() if options.pin_all or _is_pinned(node, graph)]
    engine = graph["layout"].lower() or options.engine
    if not (options.sketch or options.pin_all or (pinned and engine in PINNING_ENGINES)):
        # Beside a bounding box, places are left over from an earlier layout.
        notices.need_sketch += ["pos"] * bool(placed and not graph["bb"]) + ["pin"] * bool(pinned)
        return {}
    if structure.nodes and not placed:
        notices.lose("no node has a position, so there is no sketch to follow")
    for name, node in structure.nodes.items():
        if name not in placed and _is_pinned(node, graph):
            notices.lose(f"node {name!r} has no pos to be pinned to")
    scale = 1 if options.pin_all or not pinned else _points_per_unit(graph, options)
    return {"pos": {name: _place(name, node["pos"], scale) for name, node in placed.items()}, "fixed": pinned}


def _is_pinned(node: Item, graph: Graph) -> bool:
    return node["pos"].rstrip().endswith("!") or switch(node, "pin", graph)


def _points_per_unit(graph: Graph, options: Options) -> float:
    """As in ``neato``, places are in inches unless ``inputscale`` says how many units make one."""
    units = leading_number(graph["inputscale"]) if options.input_scale is None else options.input_scale
    if units is None:
        return 1 if graph["bb"] else POINTS_PER_INCH
    return POINTS_PER_INCH / units if 0 < units < math.inf else 1


def _place(name: str, text: str, scale: float) -> Point:
    """A graph that came from NetworkX may have its pair in brackets."""
    x, y, *_ = *map(leading_number, text.strip("()[] ").replace(",", " ").split()), None, None
    if x is None or y is None or not (math.isfinite(x * scale) and math.isfinite(y * scale)):
        raise ValueError(f"pos of node {name!r} must be two finite numbers, not {text[:40]!r}")
    return x * scale, y * scale
