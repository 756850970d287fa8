"""The routes of an arrangement as lists of segments, with its loops added."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

from ..model.arrangement import Arrangement
from ..model.constraints import Constraints
from ..model.plane import Point, heading_of
from ..model.request import Request

UNIT = 1 << 48
"""From one line of the arrangement to the next. Loops, jogs and labels get lines in between."""
RING = 1 << 24
"""From one loop or jog to the next."""


@dataclass(eq=False)
class Segment:
    heading: int
    line: int
    """Its coordinate across its heading, among the lines."""
    offset: int = 0
    """From that line, in the ruler's units."""
    variable: int = -1
    has_label: bool = False


Wires = dict[int, list[Segment]]
"""For each edge, from its first node to its second."""
Lines = Mapping[int, tuple[int, int]]
"""The column and the row of each node."""


def on_lines(point: Point) -> tuple[int, int]:
    return int(point[0]) * UNIT, int(point[1]) * UNIT


def from_node(wires: Wires, dart: int) -> list[Segment]:
    return wires[dart >> 1][::-1] if dart & 1 else wires[dart >> 1]


def side_of(wires: Wires, dart: int) -> int:
    return wires[dart >> 1][-1].heading ^ 2 if dart & 1 else wires[dart >> 1][0].heading


def lay_wires(
    arrangement: Arrangement, tail: Sequence[int], loops: Mapping[int, list[int]], request: Request
) -> Wires:
    wires = {
        edge: [Segment(heading := heading_of(p, q), on_lines(p)[~heading & 1]) for p, q in pairwise(route)]
        for edge, route in arrangement.routes.items()
    }
    load = Counter((tail[dart], side_of(wires, dart)) for edge in wires for dart in (2 * edge, 2 * edge + 1))
    for node, place in arrangement.places.items():
        is_box = request.node_sizes is not None and all(request.node_sizes[node])
        for ring, edge in enumerate(loops.get(node, ()), 1):
            out, back = _sides_for_loop(
                edge, [load[node, side] for side in range(4)], is_box, request.constraints
            )
            load.update([(node, out), (node, back)])
            wires[edge] = _around(
                on_lines(place), ring * RING, out, back, [load[node, side] for side in range(4)]
            )
    return wires


def _sides_for_loop(edge: int, load: list[int], is_box: bool, constraints: Constraints) -> tuple[int, int]:
    cells = constraints.cell(2 * edge), constraints.cell(2 * edge + 1)

    def price(sides: tuple[int, int]) -> tuple[float, int]:
        out, back = sides
        bends, shared = (2, 3, 4, 3)[out - back], load[out] + load[back] + (out == back)
        across = ~out & 1
        if out == back and cells[0] and cells[0] == cells[1] and cells[0][across] == cells[0][across + 2]:
            bends += 1000
        return bends + shared * (0.1 if is_box else 5), out

    return min(product(constraints.sides(2 * edge), constraints.sides(2 * edge + 1)), key=price)


def _around(place: tuple[int, int], reach: int, out: int, back: int, load: list[int]) -> list[Segment]:
    """Out by one side, along a ring, and back. On one side its two tracks alone give it a width."""
    turn = -1 if (out - back) & 3 == 1 or ((out ^ back) == 2 and load[out - 1] < load[out - 3]) else 1
    passed = [(out + turn * step) & 3 for step in range(((back - out) * turn & 3) + 1)]
    ring = [Segment((side + turn) & 3, place[side & 1] + (-reach if side & 2 else reach)) for side in passed]
    return [Segment(out, place[~out & 1]), *ring, Segment(back ^ 2, place[~back & 1])]
