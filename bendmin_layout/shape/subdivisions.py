"""A node of degree 2 can stand in for a bend. So on a chain that is crossed, it slides to where one is."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..topology.crossings.chains import find_chains, slide_nodes
from ..topology.crossings.planarization import Planarization
from ..topology.embedding import Contraction
from .flow.tamassia import ShapeNetwork
from .plan import roomy_corners

# What a bend costs in the trial shape, on a chain with 0, 1, 2, 3 or more inner nodes.
_PRICES = 12, 5, 3, 2, 1


def place_subdivisions(
    plane: Planarization, weights: Sequence[int], pendants: Mapping[int, Sequence[int]]
) -> None:
    """Make a trial shape without these nodes, where their chains bend cheaply, and put them at its bends."""
    if not (chains := find_chains(plane, weights)):
        return
    tail, rotation = plane.tail, dict(enumerate(plane.rotation))
    price = {dart >> 1: _PRICES[0] * weights[half >> 1] for dart, half in plane.halves().items()}
    kept = set(rotation)
    for halves, darts in chains:
        kept.difference_update(tail[dart] for dart in darts[1:] if tail[dart] < plane.node_count)
        price.update((dart >> 1, _PRICES[: len(halves)][-1] * weights[halves[0] >> 1]) for dart in darts)
    bare = Contraction(tail, rotation, kept)
    outer = bare.dart_of[roomy_corners(tail, rotation, None)[0]]
    prices = [price[darts[0] >> 1] for darts in bare.chains]
    network = ShapeNetwork(bare.tail, prices, bare.rotation, outer, pendants)
    network.solve()
    draft = network.draft()
    for chain in chains:
        bends = [
            len(draft.turns.get(dart >> 1, ())) - (dart in draft.forks) - (dart ^ 1 in draft.forks)
            for dart in dict.fromkeys(bare.dart_of[dart] for dart in chain.darts)
        ]
        slide_nodes(plane, chain, _share_out(len(chain.halves) - 1, bends))


def _share_out(nodes: int, bends: list[int]) -> list[int]:
    """One for each bend, and the rest evenly."""
    counts = [0] * len(bends)
    for _ in range(nodes):
        counts[max(range(len(bends)), key=lambda at: (bends[at] > counts[at], -counts[at], bends[at]))] += 1
    return counts
