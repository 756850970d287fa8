"""The shape of a component that is a tree."""

from __future__ import annotations

from collections.abc import Callable

from ..model.draft import Draft
from .anatomy import Anatomy
from .hubs.floor import fork_floor
from .incumbent import Incumbent, Room
from .trees.arborescence import find_root, hang_from_root

# A directed tree may take this many times the room, if its arrows then point one way.
_ROOM_FOR_DIRECTION = 2.5


class TreeComponent:
    """It is used as `FreeComponent` is."""

    draft: Draft

    def __init__(self, anatomy: Anatomy, room: Room) -> None:
        self._anatomy, self._room = anatomy, room
        self.bends, self.lower_bound = 0, fork_floor(anatomy.wiring.weight, anatomy.darts_at)

    def start(self) -> None:
        wiring, darts_at = self._anatomy.wiring, self._anatomy.darts_at
        best = Incumbent(self._anatomy, self._room)
        best.offer_core(Draft(self._anatomy.core, None))
        if wiring.is_directed and len(darts_at) > 2 and (root := find_root(wiring, darts_at)) is not None:
            best.prefer(hang_from_root(wiring, darts_at, root), _ROOM_FOR_DIRECTION)
        if self._room.elongation or any(len(darts) > 2 for darts in darts_at.values()):
            best.settle()
        self.draft, self.bends = best.draft, best.bends

    def improve(self, allowance: int, report: Callable[[], None]) -> None:
        """The first shape of a tree has the fewest bends."""
