"""How much room a shape takes on the grid, to choose between shapes with equal bends."""

from __future__ import annotations

from dataclasses import replace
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
        tail, weight = wiring.tail, wiring.weight
        twigs = _movable(wiring, draft, twigs)
        size: dict[int, int] = {}
        for vertex, darts in twigs.items():
            size[vertex] = 1 + sum([size.setdefault(tail[dart ^ 1], 1) for dart in darts])
        self._draft = draft
        self._sketch = Sketch(wiring, draft, {tail[dart ^ 1] for darts in twigs.values() for dart in darts})
        self._twigs = Twigs(wiring, draft, self._sketch, twigs, size) if twigs else None
        cells = self._sketch.cells
        self._lengths = {
            edge: [int(abs(cells[start] - cells[end])) for start, end in pairwise(course)]
            for edge, course in self._sketch.courses.items()
        }
        length = sum([weight[edge] * sum(lengths) for edge, lengths in self._lengths.items()])
        self.slack = sum([sum(lengths) - len(lengths) for lengths in self._lengths.values()])
        self.sprawl = length + _AREA_SHARE * bulk(frame_around(cells))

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


def _movable(wiring: Wiring, draft: Draft, twigs: Rotation) -> Rotation:
    """A twig's first edge has to stay, if it is the middle between forks that are no twigs."""
    movable = dict(twigs)
    for hub in {wiring.tail[dart] for dart in draft.forks}.intersection(twigs):
        for side in read_sides(draft, hub):
            if side.middle in twigs[hub] and any(dart not in twigs[hub] for dart in side.darts()):
                movable[hub] = [dart for dart in movable[hub] if dart != side.middle]
    return {vertex: darts for vertex, darts in movable.items() if darts}
