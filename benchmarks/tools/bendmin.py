"""This library."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from bendmin_layout import Drawing, Port, orthogonal_drawing

from ..cases import Case
from ..meaning import Meaning
from ..measure import Picture
from ..settings import EDGE_SPACING, NODE_SIZE, SPACING, Settings

# The library imports this at the first linear program, which would count as layout time.
import_module("highspy")


def lay_out(case: Case, settings: Settings) -> Drawing:
    asked = _keywords(case.meaning) if case.meaning else {"node_size": NODE_SIZE}
    return orthogonal_drawing(
        case.graph, spacing=SPACING, time_limit=settings.search_limit, exhaustive=settings.exhaustive, **asked
    )


def read(case: Case, drawing: Drawing) -> Picture:
    return Picture(
        centres=[tuple(drawing.pos[node].tolist()) for node in case.graph],
        routes={edge: [(x, y) for x, y in drawing.routes[edge].tolist()] for edge in case.graph.edges},
        node_size=case.meaning.sizes if case.meaning else NODE_SIZE,
        lower_bound=drawing.lower_bound,
        frames=[drawing.clusters[index] for index in sorted(drawing.clusters)],
        timed_out=drawing.timed_out,
    )


def _keywords(meaning: Meaning) -> dict[str, Any]:
    ports = {
        edge: [
            pin and Port(pin.side, pin.offset(meaning.sizes[node]))
            for node, pin in zip(edge[:2], pins, strict=True)
        ]
        for edge, pins in meaning.pins.items()
    }
    return {
        "node_size": dict(enumerate(meaning.sizes)),
        "edge_spacing": EDGE_SPACING,
        "ports": ports,
        "direction": meaning.direction,
        "clusters": meaning.clusters,
        "nets": meaning.nets,
        "pos": dict(enumerate(meaning.places)) or None,
        "fixed": range(len(meaning.places)) or None,
    }
