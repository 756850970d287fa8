"""The arguments `direction` and `preferred_direction`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from numbers import Integral
from typing import Any

from ..model.compass import DIRECTIONS
from ..model.constraints import Flow
from ..model.meaning import Direction
from .lookup import Lookup
from .sizes import check_length
from .values import check_flag

_LONGEST = 10_000


def read_heading(name: str, direction: object) -> int:
    if not isinstance(direction, str) or direction not in DIRECTIONS:
        raise ValueError(f"{name} must be 'down', 'right', 'up' or 'left', not {direction!r}")
    return DIRECTIONS.index(direction)


def read_direction(lookup: Lookup, direction: Direction | str | None, spacing: float) -> Flow | None:
    if direction is None:
        return None
    if not isinstance(direction, Direction):
        direction = Direction(direction)
    heading = read_heading("direction", direction.way)
    given = _listed("levels", direction.levels)
    levels = [lookup.nodes("a level", level) for level in given]
    first, last = lookup.nodes("first", direction.first), lookup.nodes("last", direction.last)
    if both := set(first) & set(last):
        raise ValueError(f"node {lookup.graph.nodes[min(both)]!r} cannot be both first and last")
    before = [lookup.nodes("before", pair) for pair in _listed("before", direction.before)]
    if any(len(pair) != 2 for pair in before):
        raise ValueError("before must hold pairs of nodes")
    return Flow(
        heading,
        _read_steps(lookup, direction),
        [level for level in (*levels, first, last) if len(level) > 1],
        [level for level, nodes in zip(levels, given, strict=True) if isinstance(nodes, list | tuple)],
        first,
        last,
        [(earlier, later) for earlier, later in before],
        check_length("gap", direction.gap, spacing),
        direction.rows is not None and check_flag("rows", direction.rows),
    )


def _listed(name: str, given: Iterable[Any] | None) -> list[Any]:
    if isinstance(given, str) or not isinstance(given, Iterable | None):
        raise TypeError(f"{name} must be a collection or None, not {given!r}")
    return [] if given is None else list(given)


def _read_steps(lookup: Lookup, direction: Direction) -> dict[int, int]:
    steps = dict.fromkeys(range(len(lookup.graph.edges)), 1)
    if not isinstance(direction.lengths, Mapping | None):
        raise TypeError(f"lengths must be a mapping from edges to integers, not {direction.lengths!r:.60}")
    for edge, length in (direction.lengths or {}).items():
        if not isinstance(length, Integral) or not 0 <= int(length) <= _LONGEST:
            raise ValueError(
                f"the length of edge {edge!r} must be an integer up to {_LONGEST:,}, not {length!r}"
            )
        steps |= {dart >> 1: int(length) for dart in lookup.darts("lengths", edge)}
    for edge in _listed("exempt", direction.exempt):
        for dart in lookup.darts("exempt", edge):
            steps.pop(dart >> 1, None)
    return steps
