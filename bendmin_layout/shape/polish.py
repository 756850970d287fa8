"""Among shapes with equal bends, one that takes less room."""

from __future__ import annotations

from itertools import count

from ..model.terms import Terms
from .anatomy import Anatomy
from .incumbent import Incumbent
from .outer_face import hanging_loads, roomier_plans

# In a core of up to so many vertices, a few shapes are compared.
_MOST_TO_POLISH = 1500
# All tries together draw at most so many vertices and crossings.
_MOST_WORK = 30_000
_OUTER_FACE_TRIES = 4
_SHAKES = 3
_SHAKES_WITH_CROSSINGS = 60
# A try is worth its time if there is at least so much edge length to save. Late tries gain less.
_SLACK_PER_TRY, _LATE = 4, 18


def polish(anatomy: Anatomy, best: Incumbent, terms: Terms) -> None:
    clock, rng = terms.clock, terms.rng
    if len(anatomy.core) > _MOST_TO_POLISH or clock.expired():
        return
    tries = count(1)

    def is_worth_a_try() -> bool:
        number = next(tries)
        is_affordable = number * len(best.draft.rotation) <= _MOST_WORK
        return (
            is_affordable
            and best.slack > _SLACK_PER_TRY * number * max(1, number / _LATE)
            and not clock.expired()
        )

    tail, root = anatomy.wiring.tail, best.root
    load = hanging_loads(anatomy.tree, root, anatomy.pendants)
    options = roomier_plans(tail, best.plans[root], load, anatomy.crossings, rng)
    for _ in range(_OUTER_FACE_TRIES):
        if not is_worth_a_try() or (plan := next(options, None)) is None:
            break
        if best.offer_plans(root, {**best.plans, root: plan}):
            options = roomier_plans(tail, plan, load, anatomy.crossings, rng)
    for _ in range(_SHAKES_WITH_CROSSINGS if anatomy.crossed_blocks else _SHAKES):
        if not is_worth_a_try():
            break
        if shaken := best.network.shaken(rng):
            best.offer(shaken)
    best.settle()
