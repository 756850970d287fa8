"""The sets of nodes that can be drawn on their own, each with all that is asked of it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ...model.arrangement import Order
from ...model.request import Request
from . import relations
from .bounds import bends_between
from .likeness import sketched_orders
from .precedence import Precedence
from .relations import Relation
from .rows import Rows
from .unions import joined
from .wires import Tree, Wire, find_wires


@dataclass
class Part:
    """Here nodes and groups have the numbers of the whole graph. Its grids number them as they are listed."""

    nodes: list[int]
    """Those of a group follow each other."""
    groups_around: dict[int, tuple[int, ...]]
    edges: list[Wire] = field(default_factory=list)
    trees: list[Tree] = field(default_factory=list)
    relations: list[Relation] = field(default_factory=list)
    facing: set[int] = field(default_factory=set)
    """The darts at nodes of rows that should leave along the flow."""
    sketched_orders: list[Order] = field(default_factory=list)

    @cached_property
    def wires(self) -> list[Wire]:
        return [*self.edges, *(wire for tree in self.trees for wire in tree.wires)]

    @cached_property
    def groups(self) -> list[int]:
        """Parents come before their children."""
        return list({group: None for node in self.nodes for group in self.groups_around[node]})

    @cached_property
    def node_index(self) -> dict[int, int]:
        return {node: index for index, node in enumerate(self.nodes)}

    @cached_property
    def fewest_bends(self) -> int:
        return sum(bends_between(wire.start.sides, wire.end.sides, False) for wire in self.edges)

    @property
    def size(self) -> int:
        return len(self.nodes) - 1 + len(self.wires)


def find_parts(tail: Sequence[int], node_count: int, request: Request, precedence: Precedence) -> list[Part]:
    constraints, flow = request.constraints, request.constraints.flow
    around = {node: constraints.groups_around(node) for node in range(node_count)}
    sets = joined(_sets_that_stay_together(tail, around, request, precedence))
    parts = [Part(sorted(nodes, key=around.__getitem__), around) for nodes in sets]
    part_of = {node: part for part in parts for node in part.nodes}
    edges, trees = find_wires(tail, constraints, precedence)
    for wire in edges:
        part_of[wire.start.node].edges.append(wire)
    for tree in trees:
        part_of[tree.root.node].trees.append(tree)
    found = list(relations.of_leaning(tail, request))
    if flow:
        found += relations.of_flow(tail, flow, precedence)
        if not constraints.sketch:
            found += relations.of_children(tail, constraints, flow, precedence)
        if flow.rows:
            rows = Rows(tail, node_count, constraints, flow, precedence)
            found += rows.relations()
            for dart in rows.darts_that_make_rows():
                part_of[tail[dart]].facing.add(dart)
            for nodes in () if constraints.sketch else sets:
                found += rows.written_order(nodes)
    for relation in found:
        part_of[relation.node].relations.append(relation)
    for order in sketched_orders(constraints.sketch.places) if constraints.sketch else ():
        part_of[order.low].sketched_orders.append(order)
    return parts


def _sets_that_stay_together(
    tail: Sequence[int], around: dict[int, tuple[int, ...]], request: Request, precedence: Precedence
) -> Iterator[Sequence[int]]:
    first_in: dict[int, int] = {}
    for node, groups in around.items():
        yield node, first_in.setdefault(groups[0], node) if groups else node
    yield from zip(tail[::2], tail[1::2], strict=True)
    yield from precedence.levels
    yield from precedence.steps
    if sketch := request.constraints.sketch:
        yield list(sketch.places)
