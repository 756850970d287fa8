"""The nodes with ``stretch=true``."""

from __future__ import annotations

import math
from collections.abc import Mapping

from ..native.cgraph import POINTS_PER_INCH, Graph
from ..native.probes import NodeMeasure, Probes
from ..native.values import switch
from ..notices import Notices
from .ports import Ports
from .structure import Structure


def read_bars(
    graph: Graph,
    structure: Structure,
    shapes: Mapping[str, NodeMeasure],
    ports: Ports,
    probes: Probes,
    notices: Notices,
) -> list[str]:
    """Those that Graphviz can draw longer without making them thicker, and whose ports would not move."""
    names = [name for name, node in structure.nodes.items() if switch(node, "stretch", graph)]
    if not names:
        return []
    longer = [(shapes[name].request[0] + POINTS_PER_INCH, shapes[name].request[1]) for name in names]
    trials = probes.measure_nodes([structure.nodes[name] for name in names], longer)
    bars, rigid = [], ports.rigid_nodes()
    for name, trial in zip(names, trials, strict=True):
        width, height = shapes[name].body
        if name in rigid:
            notices.lose(f"node {name!r} cannot stretch, because edges end at its cells")
        elif math.dist(trial.body, (width + POINTS_PER_INCH, height)) > 1:
            notices.lose(f"node {name!r} cannot stretch, because of its shape")
        else:
            bars.append(name)
    return bars
