"""How much room a shape takes on the grid, to choose between shapes with equal bends."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from ...model.darts import Rotation
from ...model.draft import Draft
from ...model.sides import read_sides
from ...model.wiring import Wiring
from .board import bulk, frame_around
from .sketch import Sketch
from .twigs import Twigs

_AREA_SHARE = 0.2


class GridTrial:
    """A shape on the grid, with its `twigs` grown anew. These are darts to children, listed bottom-up."""

    def __init__(self, wiring: Wiring, draft: Draft, twigs: Rotation) -> None:
        tail, twigs = wiring.tail, _movable(wiring, draft, twigs)
        size: dict[int, int] = {}
        for vertex, darts in twigs.items():
            size[vertex] = 1 + sum([size.setdefault(tail[dart ^ 1], 1) for dart in darts])
        self._wiring, self._draft, self._children, self._size = wiring, draft, twigs, size
        self._left_out = {tail[dart ^ 1] for darts in twigs.values() for dart in darts}
        self._sketch = Sketch(wiring, draft, self._left_out)
        self._twigs: Twigs | None = None

    @cached_property
    def sprawl(self) -> float:
        return self._sprawl_with(self._lengths)

    @cached_property
    def slack(self) -> int:
        return sum([sum(lengths) - len(lengths) for lengths in self._lengths.values()])

    def is_smaller_than(self, sprawl: float) -> bool:
        # Twigs only add to it, and they take half of the time.
        is_bare = self._left_out and self._twigs is None
        if is_bare and self._sprawl_with(self._measure()) + len(self._left_out) >= sprawl:
            return False
        return self.sprawl < sprawl

    def draft(self) -> Draft:
        """The shape as it was drawn, with its `lengths`."""
        old, lengths = self._draft, self._lengths
        if self._twigs is None:
            return replace(old, lengths=lengths)
        draft = Draft(
            dict(old.rotation), old.outer, dict(old.angles), dict(old.turns), dict(old.forks), lengths
        )
        self._twigs.write(draft)
        return draft

    @cached_property
    def _lengths(self) -> dict[int, list[int]]:
        """Of the whole shape. Asking for them grows the twigs."""
        if self._children:
            self._twigs = Twigs(self._wiring, self._draft, self._sketch, self._children, self._size)
        return self._measure()

    def _measure(self) -> dict[int, list[int]]:
        cells = self._sketch.cells
        return {
            edge: [int(abs(cells[course[0]] - cells[course[1]]))]
            if len(course) == 2
            else [int(abs(cells[start] - cells[end])) for start, end in pairwise(course)]
            for edge, course in self._sketch.courses.items()
        }

    def _sprawl_with(self, lengths: dict[int, list[int]]) -> float:
        weight = self._wiring.weight
        length = sum([weight[edge] * sum(each) for edge, each in lengths.items()])
        return length + _AREA_SHARE * bulk(frame_around(self._sketch.cells))


def _movable(wiring: Wiring, draft: Draft, twigs: Rotation) -> Rotation:
    """A twig's first edge has to stay, if it is the middle between forks that are no twigs."""
    movable = dict(twigs)
    for hub in {wiring.tail[dart] for dart in draft.forks}.intersection(twigs):
        for side in read_sides(draft, hub):
            if side.middle in twigs[hub] and any(dart not in twigs[hub] for dart in side.darts()):
                movable[hub] = [dart for dart in movable[hub] if dart != side.middle]
    return {vertex: darts for vertex, darts in movable.items() if darts}
