"""Loops, which the arrangement leaves out. Each gets a ring of lines around its node."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import product

from ..model.constraints import Constraints
from ..model.request import Request
from .wires import Run, Wires


def add_loops(
    wires: Wires, loops: Mapping[int, Sequence[int]], net_of: Mapping[int, int], request: Request
) -> None:
    loads = {node: [0] * 4 for node in wires.lines if node in loops}
    for (node, heading, _), tracks in wires.sides.items() if loads else ():
        if node in loads:
            loads[node][heading] += sum(len(track.darts) for track in tracks)
    for node, load in loads.items():
        is_box = request.node_sizes is not None and all(request.node_sizes[node])
        for edge in loops[node]:
            if edge not in wires.paths:
                out, back = _choose_sides(edge, load, is_box, request.constraints)
                load[out] += 1
                load[back] += 1
                wires.add_path(edge, _around(wires, node, out, back, load), out, back, net_of.get(edge))


def _choose_sides(edge: int, load: list[int], is_box: bool, constraints: Constraints) -> tuple[int, int]:
    cells = constraints.cell(2 * edge), constraints.cell(2 * edge + 1)

    def price(sides: tuple[int, int]) -> tuple[float, int]:
        out, back = sides
        bends, shared = (2, 3, 4, 3)[out - back], load[out] + load[back] + (out == back)
        across = ~out & 1
        if out == back and cells[0] and cells[0] == cells[1] and cells[0][across] == cells[0][across + 2]:
            bends += 1000
        return bends + shared * (0.1 if is_box else 5), out

    return min(product(constraints.sides(2 * edge), constraints.sides(2 * edge + 1)), key=price)


def _around(wires: Wires, node: int, out: int, back: int, load: list[int]) -> list[Run]:
    """Out by one side, along a ring, and back. On one side its two tracks alone give it a width."""
    turn = -1 if (out - back) & 3 == 1 or ((out ^ back) == 2 and load[out - 1] < load[out - 3]) else 1
    passed = [(out + turn * step) & 3 for step in range(((back - out) * turn & 3) + 1)]
    ring = wires.new_ring(node)
    # On a bar, it keeps to the end that it goes round.
    first = wires.tap_line(node, out, (out + turn) & 3 if out != back else None)
    last = wires.tap_line(node, back, (back - turn) & 3 if out != back else None)
    return [Run(out & 1, first), *(Run(~side & 1, ring[side]) for side in passed), Run(back & 1, last)]
