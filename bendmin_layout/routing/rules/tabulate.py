"""A part's rules as the flat arrays that the compiled search reads."""

from __future__ import annotations

import math
from array import array
from collections.abc import Sequence, Sized
from itertools import accumulate, chain

from ...model.compass import ALL_SIDES
from ...model.flat import Ints
from ...model.request import Request
from .. import prices
from ..grid.tables import Tables
from .parts import Part
from .wires import End

_SIDES_ALONG = 0b0101, 0b1010
# Steps along the flow count more, so that siblings stand side by side.
_ALONG_FLOW = 2.0
# On a page only the side that sets the scale counts much, and it counts this many times as much.
_PAGE_WEIGHT, _SHORTER_SIDE_ON_PAGE = 2.0, 0.1
# Each node of a sketch is compared with so many on either side of it.
_SKETCH_REACH = 300
# Below these shares of its sides, a node is round, or a diamond. Its edges belong at their middles.
_ROUND, _DIAMOND = 0.75, 0.5


def tabulate(part: Part, request: Request) -> Tables:
    tables = Tables(len(part.nodes), len(part.wires), len(part.groups))
    ends = [end for wire in part.wires for end in wire[:2]]
    _enter_prices(tables, part, request)
    _enter_darts(tables, part, ends, request)
    _enter_nets(tables, part)
    _enter_groups(tables, part, request)
    _enter_relations(tables, part)
    if request.constraints.bars:
        _enter_bars(tables, part, request)
    if request.constraints.sketch:
        _enter_sketch(tables, part, request)
    return tables


def _enter_prices(tables: Tables, part: Part, request: Request) -> None:
    tables.bend, tables.crossing = prices.BEND, prices.CROSSING
    # Wide nodes make the columns wider than the rows are high.
    sizes = [request.node_sizes[node] for node in part.nodes] if request.node_sizes else [(0, 0)]
    width, height = (sum(sides) / len(sides) + request.spacing for sides in zip(*sizes, strict=True))
    ratio = min(3, max(1 / 3, width / height))
    if flow := request.constraints.flow:
        tables.flow_axis = flow.heading & 1
        ratio *= 1 / _ALONG_FLOW if flow.heading & 1 else _ALONG_FLOW
    tables.step = array("d", [prices.STEP * math.sqrt(ratio), prices.STEP / math.sqrt(ratio)])
    weight, shorter = prices.DIAGONAL, prices.SHORTER_SIDE
    if request.aspect_ratio:
        ratio, shorter = min(9, max(1 / 9, width / height / request.aspect_ratio)), _SHORTER_SIDE_ON_PAGE
        weight *= _PAGE_WEIGHT * math.sqrt(len(part.nodes))
    tables.page = array("d", [weight * math.sqrt(ratio), weight / math.sqrt(ratio), shorter])


def _enter_darts(tables: Tables, part: Part, ends: list[End], request: Request) -> None:
    tail = [part.node_index[end.node] for end in ends]
    darts_at: list[list[int]] = [[] for _ in part.nodes]
    cells: dict[object, int] = {}
    for dart, (node, end) in enumerate(zip(tail, ends, strict=True)):
        darts_at[node].append(dart)
        tables.track[dart] = dart
        if end.cell:
            tables.cell[dart] = tables.track[dart] = cells.setdefault((node, end.cell), dart)
            tables.is_plain[node] = False
            for index, at in enumerate((0, 2, 1, 3)):
                tables.cell_spans[4 * dart + index] = end.cell[at]
    masks = {sides: sum(1 << side for side in sides) for sides in {end.sides for end in ends}}
    tables.tail, tables.sides = array("q", tail), array("q", [masks[end.sides] for end in ends])
    tables.first_dart, tables.darts = _starts(darts_at), array("q", chain(*darts_at))
    labelled = request.labelled_edges()
    for number, wire in enumerate(part.wires):
        tables.weight[number], tables.is_labelled[number] = wire.weight, wire.end.darts[0] >> 1 in labelled
        if wire.back >= 0:
            tables.back[2 * number], tables.back[2 * number + 1] = wire.back, wire.back ^ 2
            for dart in (2 * number, 2 * number + 1):
                is_root = not dart & 1 and len(ends[dart].darts) > 1 and bool(part.facing)
                if (is_root or ends[dart].darts[-1] in part.facing) and len(ends[dart].sides) == 4:
                    tables.facing[dart] = tables.back[dart] ^ 2
    degrees = [len({id(ends[dart]) for dart in darts}) for darts in darts_at]
    tables.crowding = array(
        "d", chain(*(_crowding(*each, request) for each in zip(part.nodes, degrees, strict=True)))
    )
    for axis in (0, 1):
        is_symmetric = all((axis in sides) == (axis + 2 in sides) for sides in masks)
        tables.may_mirror[axis] = is_symmetric and not cells and axis != tables.flow_axis


def _crowding(node: int, degree: int, request: Request) -> tuple[float, float]:
    if request.node_sizes is None:
        return (25, 25) if degree <= 4 else (16 / degree, 16 / degree)
    span, share = request.port_spans.get(node, 1), min(1, 4 / max(degree, 1))
    least = 0 if degree > 4 or span >= _ROUND else 30 if span >= _DIAMOND else 2.9 * prices.BEND
    along_x, along_y = (
        max(least, share * min(40, 24 * request.edge_spacing / (side * span))) if side else prices.FAULT
        for side in request.node_sizes[node][::-1]
    )
    return along_x, along_y


def _enter_nets(tables: Tables, part: Part) -> None:
    count = start = len(part.edges)
    for wire in range(count):
        tables.net_start[wire], tables.net_end[wire] = wire, wire + 1
    for tree in part.trees:
        end = start + len(tree.wires)
        for wire in range(start, end):
            tables.net_start[wire], tables.net_end[wire], tables.is_in_net[wire] = start, end, True
            tables.track[2 * wire], tables.track[2 * wire + 1] = 2 * start, 2 * wire + 1
            tables.is_plain[tables.tail[2 * wire]] = tables.is_plain[tables.tail[2 * wire + 1]] = False
        start = end


def _enter_groups(tables: Tables, part: Part, request: Request) -> None:
    index = {group: number for number, group in enumerate(part.groups)}
    for group, number in index.items():
        about = request.constraints.groups[group]
        tables.parent[number] = -1 if about.parent is None else index[about.parent]
        if about.title:
            tables.title_side[number] = 1 if about.title_at[0] == "n" else 3
    for number, node in enumerate(part.nodes):
        for group in map(index.__getitem__, part.groups_around[node]):
            if not tables.group_end[group]:
                tables.group_start[group] = number
            tables.group_end[group], tables.home[number] = number + 1, group


def _enter_relations(tables: Tables, part: Part) -> None:
    found: list[list[tuple[int, int, tuple[float, ...]]]] = [[] for _ in part.nodes]
    for node, other, axis, three_prices, _, _ in part.relations:
        node, other = part.node_index[node], part.node_index[other]
        found[node].append((other, axis, three_prices))
        found[other].append((node, axis, three_prices[::-1]))
    entries = list(chain(*found))
    tables.first_relation = _starts(found)
    tables.related = array("q", [entry[0] for entry in entries])
    tables.relation_axis = array("q", [entry[1] for entry in entries])
    tables.relation_prices = array("d", [price for entry in entries for price in entry[2]])


def _enter_bars(tables: Tables, part: Part, request: Request) -> None:
    """A dart with a port, or the root of a net, cannot be a tap. It leaves across the bar if it may."""
    flow = request.constraints.flow
    for number, node in enumerate(part.nodes):
        if node not in request.constraints.bars:
            continue
        darts = [tables.darts[at] for at in range(tables.first_dart[number], tables.first_dart[number + 1])]
        bound = {d for d in darts if tables.sides[d] != ALL_SIDES or (tables.is_in_net[d >> 1] and not d & 1)}
        width, height = request.node_sizes[node] if request.node_sizes else (0, 0)
        axis = int(height > width) if width != height else ~flow.heading & 1 if flow else 0
        tables.bar_axis[number], tables.may_turn_bar[number] = axis, width == height and not (flow or bound)
        tap_sides = ALL_SIDES
        for dart in bound:
            tables.sides[dart] = tables.sides[dart] & _SIDES_ALONG[1 - axis] or tables.sides[dart]
            tap_sides &= ~tables.sides[dart]
        for dart in darts:
            tables.tap_sides[dart] = 0 if dart in bound else tap_sides


def _enter_sketch(tables: Tables, part: Part, request: Request) -> None:
    assert request.constraints.sketch
    places, index = request.constraints.sketch.places, part.node_index
    nodes = sorted((node for node in part.nodes if node in places), key=places.__getitem__)
    for rank, node in enumerate(nodes):
        tables.sketch_rank[index[node]] = rank
        tables.sketch_places[2 * index[node]], tables.sketch_places[2 * index[node] + 1] = places[node]
    tables.crossing = prices.CROSSING_IN_SKETCH
    tables.sketched, tables.sketch_reach = array("q", map(index.__getitem__, nodes)), _SKETCH_REACH
    tables.sketch_weight = prices.OUT_OF_PLACE / max(1, min(len(nodes), _SKETCH_REACH))
    orders = ((index[order.low], index[order.high], order.axis) for order in part.sketched_orders)
    tables.sketch_orders = array("q", chain(*orders))


def _starts(lists: Sequence[Sized]) -> Ints:
    return array("q", accumulate(map(len, lists), initial=0))
