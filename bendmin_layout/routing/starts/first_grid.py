"""A valid grid without any search: a layered drawing, as after Sugiyama, Tagawa and Toda."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ...model.constraints import Constraints
from ...model.plane import Point
from .. import prices
from ..grid.grid import Grid
from ..grid.tables import Tables
from ..grid.tighten import Tightener
from ..rules.parts import Part
from ..rules.relations import across
from .channels import Channels
from .layers import Layers
from .ordering import as_asked, orders

MAX_CROSSINGS = 250_000
# In a part of up to this size the search reorders all in no time.
_SMALL = 60


def first_grid(part: Part, tables: Tables, constraints: Constraints) -> Grid:
    """Raises ValueError past the limit on crossings."""
    best, least = None, prices.NEVER
    for channels, disorder in _wirings(part, tables, constraints):
        crossings = channels.count_crossings() if part.size > _SMALL else 0
        if crossings <= MAX_CROSSINGS and (price := prices.CROSSING * crossings + disorder) < least:
            best, least = channels, price
        if not crossings:
            break
    if best is None:
        raise ValueError(
            f"the graph is too tangled to draw with these constraints: it gets more than the limit of "
            f"{MAX_CROSSINGS:,} crossings; draw a part of it, or join edges with `nets`"
        )
    grid, tightener = best.grid(), Tightener()
    for axis in (0, 1):
        tightener.tighten(grid, axis, 1, 0, 0)
    return grid


def straight_from_bars(part: Part, tables: Tables, constraints: Constraints) -> Grid | None:
    """The first grid, if all its wires are taps. A search would get there too, but one wire at a time."""
    if not all(
        wire.start.node in constraints.bars or wire.end.node in constraints.bars for wire in part.wires
    ):
        return None
    channels, _ = next(_wirings(part, tables, constraints))
    return channels.grid() if len(channels.taps) == len(part.wires) else None


def _wirings(part: Part, tables: Tables, constraints: Constraints) -> Iterator[tuple[Channels, float]]:
    """Each with about what it pays for leaving the sketch, or the written order."""
    layers, disorder = Layers(part, constraints), 0.0
    containers = layers.containers
    layer = {item: number for each in containers.values() for item, number in each.layer.items()}
    if constraints.sketch and (places := _spread_to_all(part, constraints.sketch.places)):
        ahead, aside = (
            layers.mean_of_items(
                {node: -at[way & 1] if way & 2 else at[way & 1] for node, at in places.items()}
            )
            for way in (layers.heading, across(layers.heading))
        )
        order = {
            key: as_asked(each, sorted(each.layer, key=aside.__getitem__)) for key, each in containers.items()
        }
        yield Channels(part, tables, layers, order, layer if constraints.flow else ahead), 0
        disorder = prices.OUT_OF_PLACE * len(part.nodes) / 4
    for found in zip(*map(orders, containers.values()), strict=True):
        order = {
            key: as_asked(each, items) for (key, each), items in zip(containers.items(), found, strict=True)
        }
        yield Channels(part, tables, layers, order, layer), disorder
        disorder += prices.CROSSING / 2


def _spread_to_all(part: Part, known: Mapping[int, Point]) -> dict[int, Point]:
    """A node without a place gets that of the nearest one with a place. It is empty if none has one."""
    places = {node: known[node] for node in part.nodes if node in known}
    neighbours: dict[int, list[int]] = {node: [] for node in part.nodes}
    for start, end, _, _ in part.wires:
        neighbours[start.node].append(end.node)
        neighbours[end.node].append(start.node)
    reached = list(places)
    for node in reached:
        for other in neighbours[node]:
            if other not in places:
                places[other] = places[node]
                reached.append(other)
    return {node: places.get(node, places[reached[0]]) for node in part.nodes} if places else {}
