"""NetworkX's force-directed layout, the one that users know. Its edges are straight."""

from __future__ import annotations

from collections.abc import Mapping
from importlib import import_module
from typing import Any

import networkx as nx

from ..cases import Case
from ..measure import Picture
from ..settings import SEED, Settings

# The layout has no unit. At this scale the measuring tolerance hides no crossing.
SCALE = 1e9

# NetworkX imports these at the first graph of 500 nodes, which would count as layout time.
import_module("scipy.optimize")
import_module("scipy.sparse.csgraph")


def lay_out(case: Case, settings: Settings) -> Mapping[int, Any]:
    return nx.spring_layout(case.graph, scale=SCALE, seed=SEED)


def read(case: Case, pos: Mapping[int, Any]) -> Picture:
    centres = [tuple(pos[node].tolist()) for node in case.graph]
    return Picture(centres, {(u, v): [centres[u], centres[v]] for u, v in case.graph.edges}, node_size=0)
