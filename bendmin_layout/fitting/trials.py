"""The variants in which one part is fitted. The smaller it is, the more there are."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..model.arrangement import Arrangement
from ..model.clock import Clock
from ..model.ink import Routes
from .long_sides import balanced, find_ends, round_corners
from .piece import Piece, read_piece
from .scene import Scene
from .squeeze import squeeze, straighten
from .subject import Subject

# A size is a number of nodes and edges. A large part gets two trials, and a huge one a single one.
_LARGE, _HUGE = 1000, 4000
# Up to there, the sizes of all trials of a part add up to this, and those of the shakes of one trial to that.
_EFFORT, _SHAKING = 4000, 1000
_MOST_SHAKES = 12
# For long sides: the rounds with new ends, and the tries in each to find those that save a bend.
_ROUNDS, _TRIES = 2, 3
_TOO_SMALL_TO_VARY = 3


class _Trial(NamedTuple):
    scene: Scene
    piece: Piece


class Trials:
    def __init__(
        self,
        price: Callable[[Piece], float],
        subject: Subject,
        arrangements: Sequence[Arrangement],
        clock: Clock,
    ) -> None:
        self._price, self._subject, self._clock = price, subject, clock
        self._arrangements = arrangements
        first, flow = arrangements[0], subject.request.constraints.flow
        self._size = len(first.places) + len(first.routes) + sum(map(len, first.trees.values()))
        self._is_trivial = self._size <= _TOO_SMALL_TO_VARY
        # Many small parts must not cost more than one large one.
        self._size = max(self._size, (len(subject.request.node_names) + len(subject.tail) // 2) // 2)
        self._axis = flow.heading & 1 if flow else 0
        self._trials: list[_Trial] = []
        self._count = 0

    def run(self) -> list[Piece]:
        self._try_all()
        return [trial.piece for trial in self._trials]

    def _try_all(self) -> None:
        if self._size > _LARGE:
            scene = Scene(self._guess_long_sides(self._arrangements[0]), self._subject)
            self._try(scene, self._axis)
            if self._size < _HUGE and not self._is_trivial and not self._clock.expired():
                self._try(scene, 1 - self._axis)
            return
        for arrangement in self._arrangements:
            if not self._trials or self._may_try():
                self._use_long_sides(self._try(Scene(arrangement, self._subject), self._axis))
        if not self._is_trivial:
            best = self._best()
            if any(spot[0] == "edge" for spot in best.piece.labels) and self._may_try():
                self._try(Scene(best.piece.arrangement, self._subject, label_axis=1), self._axis)
                best = self._best()
            # A shake would trade the likeness to a sketch for room.
            has_sketch = self._subject.request.constraints.sketch
            shakes = 0 if has_sketch else min(_MOST_SHAKES, _SHAKING // self._size)
            for axis in (1 - self._axis, self._axis)[: 1 + (shakes > 0)]:
                if self._may_try():
                    self._try(best.scene, axis, shakes)

    def _use_long_sides(self, best: _Trial) -> None:
        """A first try tells which ends save a bend. The others then go back."""
        tail, request, tried = self._subject.tail, self._subject.request, set[int]()
        for _ in range(_ROUNDS):
            arrangement, routes = best.piece.arrangement, best.piece.routes
            darts = find_ends(arrangement, routes, tried, tail, request)
            tried.update(darts)
            if not darts:
                return
            for _ in range(_TRIES):
                if not (darts and self._may_try()):
                    break
                trial = self._try(Scene(round_corners(arrangement, darts, tail), self._subject), self._axis)
                saving = self._saving(darts, arrangement, routes, trial.piece)
                if len(saving) == len(darts):
                    best = min(best, trial, key=lambda each: self._price(each.piece))
                    break
                self._trials.pop()
                darts = saving

    def _guess_long_sides(self, arrangement: Arrangement) -> Arrangement:
        """As `_use_long_sides`, but with no compaction and no second try."""
        tail, request, tried = self._subject.tail, self._subject.request, set[int]()
        routes: Routes = arrangement.routes
        for _ in range(_ROUNDS if self._size < _HUGE else 1):
            darts = find_ends(arrangement, routes, tried, tail, request)
            if not darts or self._clock.expired():
                break
            tried.update(darts)
            scene = Scene(round_corners(arrangement, darts, tail), self._subject)
            piece = read_piece(scene, straighten(scene, self._clock), {})
            if saving := self._saving(darts, arrangement, routes, piece):
                arrangement = round_corners(arrangement, saving, tail)
                failed = {dart >> 1 for dart in darts} - {dart >> 1 for dart in saving}
                routes = {**piece.routes, **{edge: arrangement.routes[edge] for edge in failed}}
        return arrangement

    def _saving(self, darts: list[int], arrangement: Arrangement, before: Routes, after: Piece) -> list[int]:
        darts = [dart for dart in darts if len(after.routes[dart >> 1]) < len(before[dart >> 1])]
        return balanced(arrangement, darts, self._subject.tail, self._subject.request)

    def _best(self) -> _Trial:
        return min(self._trials, key=lambda trial: self._price(trial.piece))

    def _may_try(self) -> bool:
        return self._count < _EFFORT // self._size and not self._clock.expired()

    def _try(self, scene: Scene, first_axis: int, shakes: int = 0) -> _Trial:
        places = squeeze(scene, first_axis, shakes, self._clock)
        self._count += 1
        self._trials.append(_Trial(scene, read_piece(scene, places, self._subject.net_of)))
        return self._trials[-1]
