"""The quick refusal of places that would tangle the edges beyond any use."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random

from ..model.constraints import Constraints
from ..model.plane import Point

MAX_STRAIGHT_CROSSINGS = 1_000_000

# The sample has about so many crossings if the graph is at the limit, unless it would be too large.
_HITS, _MOST_PAIRS = 100, 200_000


def refuse_tangle(tail: Sequence[int], constraints: Constraints) -> None:
    """Estimate from a sample how often straight lines between the fixed nodes would cross."""
    fixed, in_nets = constraints.fixed, {edge for net in constraints.nets for edge in net.edges[1:]}
    ends = (pair for edge, pair in enumerate(zip(tail[::2], tail[1::2], strict=True)) if edge not in in_nets)
    lines = [(fixed[u], fixed[v]) for u, v in ends if u in fixed and v in fixed]
    pairs = len(lines) * (len(lines) - 1) // 2
    if pairs <= MAX_STRAIGHT_CROSSINGS:
        return
    rng, count = Random(0), min(_MOST_PAIRS, _HITS * pairs // MAX_STRAIGHT_CROSSINGS)
    sample = zip(rng.choices(lines, k=count), rng.choices(lines, k=count), strict=True)
    estimate = sum(_parts(*one, *other) and _parts(*other, *one) for one, other in sample) * pairs // count
    if estimate > MAX_STRAIGHT_CROSSINGS:
        raise ValueError(
            f"the graph is too tangled for its fixed places: straight edges would cross about {estimate:,} "
            f"times, and the limit is {MAX_STRAIGHT_CROSSINGS:,}; fix fewer nodes, or pass pos alone"
        )


def _parts(start: Point, stop: Point, one: Point, other: Point) -> bool:
    """Whether the line through the first two points has the other two on different sides."""
    (x, y), dx, dy = start, stop[0] - start[0], stop[1] - start[1]
    return (dx * (one[1] - y) - dy * (one[0] - x)) * (dx * (other[1] - y) - dy * (other[0] - x)) < 0
