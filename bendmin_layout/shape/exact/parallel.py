"""P-nodes: three or four components between the same two poles."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from itertools import permutations, product
from typing import NamedTuple

from ...model.darts import starting_after
from ...topology.spqr import Skeleton, SPQRTree
from .spirality import FULL_TURN, Choice, Table, corner_share


class _Placement(NamedTuple):
    """An order of the edges, a flat corner at each pole of degree 3, and an outer face.

    Face i follows the i-th edge of the order. These choices fix how far each edge's spirality is
    from that of edge 0.
    """

    order: tuple[int, ...]
    flats: tuple[int | None, ...]
    outer: int | None
    offsets: tuple[int, ...]


@cache
def _placements(
    widths: tuple[tuple[int, ...], ...], is_root: bool, flat_pole: int | None
) -> list[_Placement]:
    """All placements with distinct offsets, for edges with these widths at each pole.

    Outside the root, edge 0 is the parent and its two faces are left open. `flat_pole` has to be
    flat on the outer face.
    """
    count = len(widths[0])
    found: dict[tuple[int, ...], _Placement] = {}
    any_face: list[int | None] = [*range(count)]
    flat_options = product(*(any_face if sum(pole) == 3 else [None] for pole in widths))
    for rest, outer, flats in product(
        permutations(range(1, count)), any_face if is_root else [None], flat_options
    ):
        if flat_pole is not None and flats[flat_pole] != outer:
            continue
        order, offsets = (0, *rest), [0] * count
        for face in range(count - 1):
            edge, beside = order[face], order[face + 1]
            corners = sum(
                corner_share(pole[edge], pole[beside])
                for pole, flat in zip(widths, flats, strict=True)
                if flat != face
            )
            turns = -FULL_TURN if face == outer else FULL_TURN if is_root or face else 0
            offsets[beside] = offsets[edge] + corners - turns
        found.setdefault(tuple(offsets), _Placement(order, flats, outer, tuple(offsets)))
    return list(found.values())


class Parallel:
    """Lemma 4: the spirality of one child decides those of the others."""

    def __init__(self, tree: SPQRTree, skeleton: Skeleton, behind: Mapping[int, Table]) -> None:
        self._tree, self._skeleton, self._behind = tree, skeleton, behind

    def table(self, edge: int) -> Table:
        darts, placements = self._options(edge)
        tables = [self._behind[dart >> 1] for dart in darts[1:]]
        parity = (tables[0].parity + placements[0].offsets[1]) & 1
        reach = max(table.reach for table in tables) + FULL_TURN
        reach += (reach + parity) & 1
        rows = _sum_rows(tables, [placement.offsets[1:] for placement in placements], parity, reach)
        return Table(
            parity, [min(column) for column in zip(*rows, strict=True)], sum(t.slope for t in tables)
        )

    def choose(self, edge: int, spirality: int) -> Choice:
        darts, placements = self._options(edge)
        tables = [self._behind[dart >> 1] for dart in darts[1:]]
        best = min(
            placements,
            key=lambda p: sum(
                table(spirality + shift) for table, shift in zip(tables, p.offsets[1:], strict=True)
            ),
        )
        return self._choice(darts, best, spirality)

    def roots(self, cutoff: int, flat_at: int | None) -> Iterator[tuple[int, Choice, int]]:
        """The cheapest drawing with the outer face in this skeleton, if it is below `cutoff`."""
        darts, placements = self._options(self._skeleton.edges[0], is_root=True, flat_at=flat_at)
        tables = [self._behind[dart >> 1] for dart in darts]
        if sum(min(table.costs) for table in tables) >= cutoff:
            return
        reach = max(table.reach for table in tables) + 2 * FULL_TURN
        reach += (reach + tables[0].parity) & 1
        rows = _sum_rows(tables, [placement.offsets for placement in placements], -reach, reach)
        row, best = min(zip(rows, placements, strict=True), key=lambda pair: min(pair[0]))
        if min(row) < cutoff:
            assert best.outer is not None
            choice = self._choice(darts, best, 2 * row.index(min(row)) - reach)
            at_flat = (dart for dart in choice.flats if self._tree.tail[dart] == flat_at)
            yield min(row), choice, next(at_flat, darts[best.order[best.outer]])

    def _options(
        self, edge: int, is_root: bool = False, flat_at: int | None = None
    ) -> tuple[list[int], list[_Placement]]:
        """The darts at one pole, that of `edge` first, and their placements."""
        tail, width = self._tree.tail, self._tree.width
        darts = [2 * edge, *starting_after(self._skeleton.rotation[tail[2 * edge]], 2 * edge)[:-1]]
        widths = tuple(width[dart] for dart in darts), tuple(width[dart ^ 1] for dart in darts)
        flat_pole = None if flat_at is None else int(flat_at != tail[2 * edge])
        return darts, _placements(widths, is_root, flat_pole)

    def _choice(self, darts: list[int], placement: _Placement, spirality: int) -> Choice:
        tail = self._tree.tail
        ring = [darts[index] for index in placement.order]
        near, far = placement.flats
        flats = [] if near is None else [ring[near]]
        if far is not None:
            flats.append(ring[(far + 1) % len(ring)] ^ 1)
        return Choice(
            {tail[ring[0]]: ring, tail[ring[0] ^ 1]: [dart ^ 1 for dart in reversed(ring)]},
            flats,
            {
                dart >> 1: (spirality + shift) * (-1 if dart & 1 else 1)
                for dart, shift in zip(darts, placement.offsets, strict=True)
            },
        )


def _sum_rows(tables: list[Table], shifts: list[tuple[int, ...]], first: int, last: int) -> list[list[int]]:
    """For each tuple of shifts, the sum of the shifted tables from spirality `first` to `last`."""
    count = (last - first) // 2 + 1
    lows = [min(column) for column in zip(*shifts, strict=True)]
    spans = [
        table.span(first + min(column), last + max(column))
        for table, column in zip(tables, zip(*shifts, strict=True), strict=True)
    ]
    rows = []
    for offsets in shifts:
        parts = [
            span[(shift - low) // 2 :][:count] for span, shift, low in zip(spans, offsets, lows, strict=True)
        ]
        rows.append(list(map(sum, zip(*parts, strict=True))))
    return rows
