"""A free shape as arrangements, from which the search under constraints can start."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ..model.arrangement import Arrangement
from ..model.compass import STEPS
from ..model.draft import Draft
from ..model.shape import Shape
from ..model.wiring import Wiring
from .headings import find_headings
from .trial.comparison import with_lengths

Cell = tuple[int, int]
Segment = tuple[int, int]
"""A heading and a length."""


def arrange(shape: Shape, leaning: Sequence[int] = ()) -> list[Arrangement]:
    """One for each component, with its bends and crossings. Lines are numbered from 0, and none is empty.

    Parallel edges run as one up to their first bend and from their last. Loops are left out.
    """
    return [
        _arrange_component(shape.wiring, draft, leaning, shape.wiring.strands.__getitem__)
        for draft in shape.drafts
    ]


def arrange_bundles(wiring: Wiring, draft: Draft, leaning: Sequence[int]) -> Arrangement:
    """One component, with a route for each bundle in place of its edges."""
    return _arrange_component(wiring, draft, leaning, lambda bundle: [2 * bundle])


def _arrange_component(
    wiring: Wiring, draft: Draft, leaning: Sequence[int], strands_of: Callable[[int], list[int]]
) -> Arrangement:
    draft, headings = with_lengths(wiring, draft), find_headings(wiring, draft, leaning)
    bundles = wiring.bundles_in(draft.rotation)
    scale = max((wiring.weight[bundle] for bundle in bundles), default=1) | 1
    cells = _place_vertices(wiring, draft, headings, scale)
    routes = {}
    for bundle in bundles:
        path, strands = wiring.path(bundle), strands_of(bundle)
        start, end = wiring.ends(bundle)
        if start != end:
            segments = [each for dart in path for each in _segments(draft, dart, headings[dart], scale)]
            for index, dart in enumerate(strands):
                route = _strand(cells[start], segments, len(strands) // 2 - index)
                routes[dart >> 1] = route[::-1] if dart & 1 else route
    places = {node: cell for node, cell in cells.items() if node < wiring.node_count}
    used = [*places.values(), *(cell for route in routes.values() for cell in route)]
    column, row = (
        {at: rank for rank, at in enumerate(sorted(set(axis)))} for axis in zip(*used, strict=True)
    )
    return Arrangement(
        places={node: (column[x], row[y]) for node, (x, y) in places.items()},
        routes={edge: [(column[x], row[y]) for x, y in route] for edge, route in routes.items()},
        frames={},
        orders=(),
        levels=(),
        disorder=0,
    )


def _place_vertices(wiring: Wiring, draft: Draft, headings: dict[int, int], scale: int) -> dict[int, Cell]:
    pending = [next(iter(draft.rotation))]
    cells = {pending[0]: (0, 0)}
    for vertex in pending:
        for dart in draft.rotation[vertex]:
            if (head := wiring.tail[dart ^ 1]) not in cells:
                cells[head] = _strand(cells[vertex], _segments(draft, dart, headings[dart], scale), 0)[-1]
                pending.append(head)
    return cells


def _segments(draft: Draft, dart: int, heading: int, scale: int) -> list[Segment]:
    lengths, segments = draft.lengths[dart >> 1], []
    for length, turn in zip(
        lengths[::-1] if dart & 1 else lengths, (0, *draft.turns_along(dart)), strict=True
    ):
        heading = (heading + turn) & 3
        segments.append((heading, scale * length))
    return segments


def _strand(start: Cell, segments: list[Segment], shift: int) -> list[Cell]:
    """The ends and bends of a route whose inner segments run `shift` to the left of these."""
    corners, headings = [start], list[int]()
    for heading, length in segments:
        # A crossing cuts a straight run in two.
        x, y = corners.pop() if headings[-1:] == [heading] else corners[-1]
        corners.append((x + length * STEPS[heading][0], y + length * STEPS[heading][1]))
        if headings[-1:] != [heading]:
            headings.append(heading)
    for index in range(1, len(headings) - 1):
        dx, dy = STEPS[(headings[index] + 1) & 3]
        for at in (index, index + 1):
            corners[at] = corners[at][0] + shift * dx, corners[at][1] + shift * dy
    return corners
