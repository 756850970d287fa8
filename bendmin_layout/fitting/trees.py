"""The runs of a net, and the path of each of its edges through them."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from itertools import pairwise

from ..model.arrangement import Branch
from ..model.plane import heading_of
from .wires import UNIT, Run, Wires, on_line

# A run this near to a node serves as the comb for its pins.
_NEAR = 2 * UNIT


def add_tree(wires: Wires, net: int, branches: Sequence[Branch]) -> None:
    root = branches[0]
    if way := next((branch.route for branch in branches if branch.route), None):
        trunk = Run(root.side & 1, on_line(way[0][~root.side & 1]))
    else:
        trunk = Run(root.side & 1, wires.tap_line(wires.tail[root.darts[0]], root.side))
    neighbours: dict[Run, dict[int, Run]] = {trunk: {}}
    """The runs that each run meets, by their lines."""
    parent: dict[Run, Run] = {}
    last_runs = []
    for branch in branches:
        run = trunk
        for start, end in pairwise(branch.route[1:]):
            axis = heading_of(start, end) & 1
            line = on_line(start[1 - axis])
            if axis == run.axis:
                continue
            if line not in neighbours[run]:
                neighbours[run][line] = child = Run(axis, line)
                neighbours[child], parent[child] = {run.line: run}, run
            run = neighbours[run][line]
        last_runs.append(run)
    run_of: dict[int, Run] = {}
    for branch, run in zip(branches, last_runs, strict=True):
        ends = _ends(wires, branch)
        main = ends.pop(len(ends) // 2)
        leader = wires.attach(run, main, branch.side, net)
        run_of |= dict.fromkeys(main, run)
        if ends:
            border = wires.lines[leader.node][branch.side]
            comb = min(neighbours[run].values(), key=lambda each: abs(each.line - border), default=None)
            if comb is None or abs(comb.line - border) > _NEAR:
                comb = Run(1 - run.axis, wires.new_ring(leader.node)[branch.side])
                parent[comb] = run
            for darts in ends:
                tooth = Run(run.axis, run.line)
                wires.attach(tooth, darts, branch.side, net).leader = leader
                parent[tooth] = comb
                run_of |= dict.fromkeys(darts, tooth)
    depth = {trunk: 0}
    for child, above in parent.items():
        depth[child] = depth[above] + 1
    for edge in wires.constraints.nets[net].edges:
        first, second = [run_of[2 * edge]], [run_of[2 * edge + 1]]
        while first[-1] is not second[-1]:
            deeper = first if depth[first[-1]] > depth[second[-1]] else second
            deeper.append(parent[deeper[-1]])
        wires.paths[edge] = first + second[-2::-1]


def _ends(wires: Wires, branch: Branch) -> list[list[int]]:
    """The darts of each track, by their cells. Pins in one place are one, unless an edge joins them."""
    pins, across, darts = wires.constraints.pins, ~branch.side & 1, set(branch.darts)
    has_loop = any(dart ^ 1 in darts for dart in darts)
    ends: dict[Hashable, list[int]] = {}

    def place(dart: int) -> tuple[float, ...]:
        cell = wires.constraints.cell(dart)
        return cell[across::2] if cell else ()

    for dart in sorted(branch.darts, key=lambda dart: sum(place(dart))):
        ends.setdefault(pins.get(dart) if has_loop else place(dart), []).append(dart)
    return list(ends.values())
