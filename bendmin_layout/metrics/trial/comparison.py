"""How much room a shape takes, to choose between shapes with equal bends."""

from __future__ import annotations

import math
from dataclasses import replace

from ...model.darts import Rotation
from ...model.draft import Draft
from ...model.sides import read_sides
from ...model.wiring import Wiring
from .board import Board, bulk
from .points import PointDrawing
from .small_trees import SmallTrees

_AREA_SHARE = 0.2


class Trial:
    """A shape drawn with its `small_trees` grown anew. These are darts to children, listed bottom-up.

    If its `sprawl` is at the `ceiling` or above, it may be unfinished and says no more than that.
    """

    def __init__(
        self,
        wiring: Wiring,
        draft: Draft,
        small_trees: Rotation,
        elongation: float = 0,
        ceiling: float = math.inf,
    ) -> None:
        tail, children = wiring.tail, _movable(wiring, draft, small_trees)
        size: dict[int, int] = {}
        for vertex, darts in children.items():
            size[vertex] = 1 + sum([size.setdefault(tail[dart ^ 1], 1) for dart in darts])
        left_out = {tail[dart ^ 1] for darts in children.values() for dart in darts}
        self._draft, self._drawing = draft, PointDrawing(wiring, draft, left_out)
        self._elongation = elongation
        self._trees: SmallTrees | None = None
        self._measure()
        # Each vertex of a tree adds an edge.
        self.sprawl += len(left_out)
        if children and self.sprawl < ceiling:
            self._trees = SmallTrees(wiring, draft, Board(self._drawing, elongation), children, size)
            self._trees.grow()
            self._measure()

    def draft(self) -> Draft:
        """The shape as it was drawn, with its `lengths`."""
        old, lengths = self._draft, self._drawing.lengths()
        if self._trees is None:
            return replace(old, lengths=lengths)
        draft = Draft(
            dict(old.rotation), old.outer, dict(old.angles), dict(old.turns), dict(old.forks), lengths
        )
        self._trees.write(draft)
        return draft

    def _measure(self) -> None:
        length, self.slack, width, height = self._drawing.measure()
        self.sprawl: float = length + _AREA_SHARE * bulk(width, height, self._elongation)


def with_lengths(wiring: Wiring, draft: Draft) -> Draft:
    """The same shape, drawn if it has not been yet."""
    return draft if draft.outer is None or draft.lengths else Trial(wiring, draft, {}).draft()


def _movable(wiring: Wiring, draft: Draft, trees: Rotation) -> Rotation:
    """A tree's first edge has to stay, if it is the middle between forks that stay."""
    movable = dict(trees)
    for hub in {wiring.tail[dart] for dart in draft.forks}.intersection(trees):
        for side in read_sides(draft, hub):
            if side.middle in trees[hub] and any(dart not in trees[hub] for dart in side.darts()):
                movable[hub] = [dart for dart in movable[hub] if dart != side.middle]
    return {vertex: darts for vertex, darts in movable.items() if darts}
