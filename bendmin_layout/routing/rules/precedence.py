"""Which nodes come before which along the flow, and which edges give way to cycles."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice, pairwise

from ...model.constraints import Constraints, Flow
from .feedback import order_with_few_back_arcs
from .unions import joined

# An edge whose ports make it head back is the cheapest one to give way in a cycle.
_DOOMED_WEIGHT = 0.01
_MOST_RETURNS = 4


@dataclass
class Precedence:
    """It has no cycle, also where the nodes of a level count as one."""

    levels: list[list[int]] = field(default_factory=list)
    steps: dict[tuple[int, int], int] = field(default_factory=dict)
    """For a node and a later one, the least number of steps between them."""
    forward: set[int] = field(default_factory=set)
    """The edges that must never head back."""
    returns: list[int] = field(default_factory=list)
    """Those that give way to a cycle."""
    beside: list[tuple[int, int]] = field(default_factory=list)
    """Pairs on one level, in the order that they should have."""


def find_precedence(tail: Sequence[int], node_count: int, constraints: Constraints) -> Precedence:
    flow = constraints.flow
    if flow is None:
        return Precedence()
    found = Precedence(joined(flow.levels))
    unit = list(range(node_count))
    for level in found.levels:
        for node in level:
            unit[node] = level[0]
    found.beside = [pair for row in flow.ordered_levels for pair in pairwise(row)]
    firsts, lasts = ({unit[node] for node in nodes} for nodes in (flow.first, flow.last))
    arcs, weights = [], defaultdict[tuple[int, int], float](float)
    for u, v, edge in _arcs(tail, flow):
        if unit[u] == unit[v]:
            found.beside.append((u, v))
        elif unit[v] not in firsts and unit[u] not in lasts:
            is_doomed = edge is not None and _is_doomed(edge, constraints, flow.heading)
            arcs.append((u, v, edge, is_doomed))
            weights[unit[u], unit[v]] += _DOOMED_WEIGHT if is_doomed else 1
    units = order_with_few_back_arcs(sorted(set(unit)), weights, first=0)
    units.sort(key=lambda each: (each in lasts) - (each in firsts))
    position = {each: index for index, each in enumerate(units)}
    for u, v, edge, is_doomed in arcs:
        if position[unit[u]] < position[unit[v]]:
            found.steps[u, v] = max(found.steps.get((u, v), 1), 1 if edge is None else flow.steps[edge])
            if edge is not None and not is_doomed:
                found.forward.add(edge)
        elif edge is not None:
            found.returns.append(edge)
    _add_extremes(found.steps, unit, position, firsts, lasts)
    if constraints.groups:
        _add_returns(found.steps, unit, position, constraints)
    found.beside = [(u, v) for u, v in dict.fromkeys(found.beside) if u != v]
    return found


def _arcs(tail: Sequence[int], flow: Flow) -> Iterator[tuple[int, int, int | None]]:
    for edge, steps in flow.steps.items():
        if steps:
            yield tail[2 * edge], tail[2 * edge + 1], edge
    for u, v in flow.before:
        yield u, v, None


def _is_doomed(edge: int, constraints: Constraints, heading: int) -> bool:
    return constraints.sides(2 * edge) == (heading ^ 2,) or constraints.sides(2 * edge + 1) == (heading,)


def _add_extremes(
    steps: dict[tuple[int, int], int],
    unit: list[int],
    position: Mapping[int, int],
    firsts: set[int],
    lasts: set[int],
) -> None:
    """Put the first level before every source, and the last after every sink."""
    for first in firsts:
        preceded = {unit[v] for _, v in steps}
        steps |= {(first, each): 1 for each in position if each != first and each not in preceded}
    for last in lasts - firsts:
        followed = {unit[u] for u, _ in steps}
        steps |= {(each, last): 1 for each in position if each != last and each not in followed}


def _add_returns(
    steps: dict[tuple[int, int], int], unit: list[int], position: Mapping[int, int], constraints: Constraints
) -> None:
    """Order the ends of a chain that leaves a cluster and comes back, to keep room for it beside them."""
    later = dict.fromkeys(position, 0)
    entries: dict[int, dict[int, None]] = defaultdict(dict)
    exits = []
    for u, v in sorted(steps, key=lambda pair: -position[unit[pair[0]]]):
        later[unit[u]] |= later[unit[v]] | 1 << unit[v]
        ours, theirs = set(constraints.groups_around(u)), set(constraints.groups_around(v))
        exits += [(group, u, v) for group in ours - theirs]
        for group in theirs - ours:
            entries[group][v] = None
    for group, u, v in exits:
        reached = (w for w in reversed(entries[group]) if later[unit[v]] >> unit[w] & 1)
        for w in islice(reached, _MOST_RETURNS):
            steps.setdefault((u, w), 1)
