"""Parallel edges that run side by side."""

from __future__ import annotations

from collections.abc import Container, Sequence

from ..model.wiring import Wiring


def bundle_edges(
    tail: Sequence[int], is_box: Sequence[bool], labelled: Container[int], is_directed: bool
) -> Wiring:
    """Join the parallel edges between boxes, whatever their directions.

    A label lies beside its edge, so a bundle takes two labelled edges at most, one on each flank. All
    edges without a label go into one bundle: no other split needs fewer bends.
    """
    parallel: dict[int | tuple[int, int], list[int]] = {}
    for dart in range(0, len(tail), 2):
        source, target = tail[dart], tail[dart + 1]
        if is_box[source] and is_box[target]:
            darts = parallel.setdefault((source, target) if source < target else (target, source), [])
            darts.append(dart + bool(darts and source != tail[darts[0]]))
        else:
            parallel[dart] = [dart]
    strands = list(parallel.values())
    if labelled:
        strands = [bundle for darts in strands for bundle in _split(darts, labelled)]
    ends_of_bundles = [tail[bundle[0] ^ end] for bundle in strands for end in (0, 1)]
    return Wiring(len(is_box), ends_of_bundles, [len(bundle) for bundle in strands], strands, is_directed)


def _split(darts: list[int], labelled: Container[int]) -> list[list[int]]:
    flanks = [dart for dart in darts if dart >> 1 in labelled]
    inside = [dart for dart in darts if dart >> 1 not in labelled]
    return [[*flanks[:1], *inside, *flanks[1:2]], *(flanks[at : at + 2] for at in range(2, len(flanks), 2))]
