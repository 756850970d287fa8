"""ELK's layered algorithm with orthogonal routing, through npm's elkjs. Its y axis points down."""

from __future__ import annotations

import json
import subprocess
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from ..cases import Case
from ..meaning import FACING, Meaning, Pin
from ..measure import Picture, Size
from ..settings import EDGE_SPACING, SPACING, Settings

Element = dict[str, Any]

SIDES = {"n": "NORTH", "e": "EAST", "s": "SOUTH", "w": "WEST"}
# A cluster does not inherit these.
SPACINGS = {
    "elk.spacing.nodeNode": SPACING,
    "elk.spacing.componentComponent": SPACING,
    "elk.layered.spacing.nodeNodeBetweenLayers": SPACING,
    "elk.spacing.edgeNode": EDGE_SPACING,
    "elk.spacing.edgeEdge": EDGE_SPACING,
    "elk.spacing.nodeSelfLoop": EDGE_SPACING,
    "elk.layered.spacing.edgeNodeBetweenLayers": EDGE_SPACING,
    "elk.layered.spacing.edgeEdgeBetweenLayers": EDGE_SPACING,
    "elk.padding": f"[{','.join(f'{side}={EDGE_SPACING}' for side in ('top', 'left', 'bottom', 'right'))}]",
}


def lay_out(case: Case, settings: Settings) -> Element:
    process = _process()
    assert process.stdin is not None
    assert process.stdout is not None
    print(json.dumps(to_elk(case)), file=process.stdin, flush=True)
    if not (line := process.stdout.readline()):
        raise RuntimeError(f"node ended with exit code {process.wait()}")
    answer: Element = json.loads(line)
    if "error" in answer:
        raise RuntimeError(answer["error"])
    return answer


def read(case: Case, root: Element) -> Picture:
    assert case.meaning is not None
    boxes = {
        box["id"]: (box["x"], -box["y"] - box["height"], box["x"] + box["width"], -box["y"])
        for box in _descendants(root)
    }
    corners = (boxes[f"n{node}"] for node in case.graph)
    routes = {
        edge: [
            (point["x"], -point["y"])
            for section in drawn.get("sections", ())
            for point in (section["startPoint"], *section.get("bendPoints", ()), section["endPoint"])
        ]
        for edge, drawn in zip(case.graph.edges, root["edges"], strict=True)
    }
    return Picture(
        [((x0 + x1) / 2, (y0 + y1) / 2) for x0, y0, x1, y1 in corners],
        routes,
        case.meaning.sizes,
        frames=[boxes[f"c{index}"] for index in range(len(case.meaning.clusters))],
    )


def to_elk(case: Case) -> Element:
    meaning = case.meaning
    assert meaning is not None
    direction = meaning.direction or _best_direction(meaning)
    options = {
        "elk.algorithm": "layered",
        "elk.edgeRouting": "ORTHOGONAL",
        "elk.direction": direction.upper(),
        "elk.hierarchyHandling": "INCLUDE_CHILDREN" if meaning.clusters else "SEPARATE_CHILDREN",
        "elk.json.shapeCoords": "ROOT",
        "elk.json.edgeCoords": "ROOT",
    }
    root: Element = {"id": "root", "layoutOptions": options | SPACINGS, "children": [], "edges": []}
    home = dict.fromkeys(case.graph, root)
    for index, nodes in enumerate(meaning.clusters):
        cluster = {"id": f"c{index}", "layoutOptions": SPACINGS, "children": []}
        home[min(nodes)]["children"].append(cluster)
        home |= dict.fromkeys(nodes, cluster)

    # If a node has a port, ELK wants a side for all its edges.
    pinned = {
        node for edge, pins in meaning.pins.items() for node, pin in zip(edge, pins, strict=False) if pin
    }
    ports: defaultdict[int, dict[str, Pin]] = defaultdict(dict)
    for index, edge in enumerate(case.graph.edges):
        ends = [f"n{node}" for node in edge[:2]]
        for end, node in enumerate(edge[:2]):
            if node in pinned:
                pin = meaning.pins.get(edge, (None, None))[end] or Pin(FACING[direction][end])
                ends[end] += f".{index}.{end}" if pin.along is None else f".{pin.side}{pin.along}"
                ports[node][ends[end]] = pin
        root["edges"].append({"id": f"e{index}", "sources": ends[:1], "targets": ends[1:]})
    for node, size in enumerate(meaning.sizes):
        home[node]["children"].append(_node(node, size, ports[node]))
    return root


def _best_direction(meaning: Meaning) -> str:
    """ELK needs one. It gets the one that most ports face, and else "down"."""

    def facing(direction: str) -> int:
        pairs = (zip(pins, FACING[direction], strict=True) for pins in meaning.pins.values())
        return sum(pin.side == side for pair in pairs for pin, side in pair if pin)

    return max(FACING, key=facing)


def _node(node: int, size: Size, pins: dict[str, Pin]) -> Element:
    element: Element = {"id": f"n{node}", "width": size[0], "height": size[1], "ports": []}
    is_fixed = any(pin.along is not None for pin in pins.values())
    if pins:
        element["layoutOptions"] = {"elk.portConstraints": "FIXED_POS" if is_fixed else "FIXED_SIDE"}
    for name, pin in (_all_placed(pins, size) if is_fixed else pins).items():
        port: Element = {
            "id": name,
            "width": 0,
            "height": 0,
            "layoutOptions": {"elk.port.side": SIDES[pin.side]},
        }
        if offset := pin.offset(size):
            port |= {"x": size[0] / 2 + offset[0], "y": size[1] / 2 - offset[1]}
        element["ports"].append(port)
    return element


def _all_placed(pins: dict[str, Pin], size: Size) -> dict[str, Pin]:
    """ELK fixes all ports of a node or none. The loose ones spread over the widest gap of their side."""
    placed = {name: pin for name, pin in pins.items() if pin.along is not None}
    for side in SIDES:
        loose = [name for name, pin in pins.items() if pin == Pin(side)]
        half = size[side in "ew"] / 2
        stops = sorted([-half, half, *(pin.along or 0 for pin in placed.values() if pin.side == side)])
        low, high = max(pairwise(stops), key=lambda gap: gap[1] - gap[0])
        places = np.linspace(low, high, len(loose) + 2)[1:-1].tolist()
        placed |= {name: Pin(side, along) for name, along in zip(loose, places, strict=True)}
    return placed


def _descendants(parent: Element) -> Iterator[Element]:
    for child in parent.get("children", ()):
        yield child
        yield from _descendants(child)


@cache
def _process() -> subprocess.Popen[str]:
    """One Node.js answers graph after graph, so its start is left out as the others' imports are."""
    command = ["node", str(Path(__file__).with_suffix(".js"))]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")
