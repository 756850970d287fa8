"""A quick measure of how much room a shape will take, to choose between shapes with equal bends."""

from __future__ import annotations

from ..model.draft import Draft
from ..model.request import Request
from ..model.wiring import Wiring
from .linkage import build_linkage
from .ports import place_ports
from .refinement import sketch
from .ruler import Ruler

_AREA_SHARE = 0.4
_POINTS = Request()


def sprawl(wiring: Wiring, draft: Draft) -> float:
    """Edge length plus a share of the area, in the sketch. There all nodes are points."""
    ruler, headings = Ruler(_POINTS), draft.headings(wiring.tail)
    ports = place_ports(wiring, draft, headings, _POINTS, ruler)
    linkage = build_linkage(wiring, draft, headings, ports, {}, ruler)
    cells = sketch(linkage)
    length = sum(
        [
            (along[wire.high] - along[wire.low]) * wire.weight
            for along, wires in zip(cells, linkage.wires, strict=True)
            for wire in wires
        ]
    )
    width, height = (max(along) - min(along) + 1 for along in cells)
    return length + _AREA_SHARE * width * height
