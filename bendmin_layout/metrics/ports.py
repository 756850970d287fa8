"""The boxes of the nodes, and the points where edges meet them."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..model.compass import EAST, SOUTH
from ..model.draft import Draft
from ..model.request import Request
from ..model.sides import Side, read_sides
from ..model.wiring import Wiring
from .ruler import Ruler

# Where we choose a box, its ports are this many to the spacing.
_PORTS_PER_GAP = 4


@dataclass
class Ports:
    """All lengths are in the ruler's units. What is missing from a mapping is 0."""

    half_size: dict[int, tuple[int, int]] = field(default_factory=dict)
    offset: dict[int, int] = field(default_factory=dict)
    """For each dart, the x or y of its centre line from the centre of its node."""
    pitch: dict[int, int] = field(default_factory=dict)
    """For each dart on a shared side, the distance between neighbouring ports."""
    fans: list[Side] = field(default_factory=list)
    """The sides that have forks."""


def place_ports(
    wiring: Wiring, draft: Draft, headings: dict[int, int], request: Request, ruler: Ruler
) -> Ports:
    """Spread the edges of each side evenly. If nodes have no sizes, make the boxes that this needs."""
    ports, weight, sizes = Ports(), wiring.weight, request.node_sizes
    shared = {wiring.tail[dart] for dart in headings if weight[dart >> 1] > 1 or dart in draft.forks}
    for node in draft.rotation:
        if node >= wiring.node_count:
            continue
        half = [0, 0] if sizes is None else [ruler.half(length) for length in sizes[node]]
        for side in read_sides(draft, node) if node in shared else ():
            count = sum(weight[dart >> 1] for dart in side.darts())
            if side.middle is None or count == 1:
                continue
            heading = headings[side.middle]
            across = 1 - (heading & 1)
            # Places along the side are counted in steps of half a pitch.
            if sizes is None:
                # With the middle edge on the centre, nodes that an edge joins straight stay in line.
                centre = 2 * sum(weight[dart >> 1] for dart in side.rights) + weight[side.middle >> 1]
                step = ruler.gap // (2 * _PORTS_PER_GAP)
                half[across] = max(half[across], step * (max(centre, 2 * count - centre) + 1))
                half[1 - across] = max(half[1 - across], 2 * step)
            else:
                centre, step = count, _even_step(node, half[across], count, request)
            place = -centre
            for dart in side.darts():
                offset = step * (place + weight[dart >> 1])
                ports.offset[dart] = offset if heading in (EAST, SOUTH) else -offset
                ports.pitch[dart] = 2 * step
                place += 2 * weight[dart >> 1]
            if side.rights or side.lefts:
                ports.fans.append(side)
        ports.half_size[node] = half[0], half[1]
    return ports


def _even_step(node: int, half_side: int, count: int, request: Request) -> int:
    step = min(half_side // (count + 1), int(request.port_spans.get(node, 1) * half_side) // (count - 1))
    if not step:
        raise ValueError(
            f"node_size of node {request.node_names[node]!r} leaves no room "
            f"for the {count} edges that share one of its sides"
        )
    return step
