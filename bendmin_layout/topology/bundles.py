"""Parallel edges that run side by side."""

from __future__ import annotations

from collections.abc import Container, Sequence

from ..model.wiring import Wiring


def bundle_edges(
    tail: Sequence[int], is_box: Sequence[bool], labelled: Container[int], is_directed: bool
) -> Wiring:
    """Join the parallel edges between boxes, whatever their directions.

    A label lies beside its edge, so a bundle takes two labelled edges at most, one on each flank.
    """
    strands: list[list[int]] = []
    open_bundles: dict[tuple[int, int], list[int]] = {}
    for edge in range(len(tail) // 2):
        source, target = tail[2 * edge], tail[2 * edge + 1]
        if not (is_box[source] and is_box[target]):
            strands.append([2 * edge])
            continue
        ends = (source, target) if source < target else (target, source)
        bundle = open_bundles.get(ends, [])
        flanks_taken = sum(dart >> 1 in labelled for dart in bundle[:1] + bundle[1:][-1:])
        if not bundle or (edge in labelled and flanks_taken == 2):
            open_bundles[ends] = [2 * edge]
            strands.append(open_bundles[ends])
            continue
        dart = 2 * edge + (source != tail[bundle[0]])
        if edge in labelled:
            bundle.insert(len(bundle) if flanks_taken else 0, dart)
        else:
            bundle.insert(len(bundle) - (flanks_taken == 2), dart)
    ends_of_bundles = [tail[bundle[0] ^ end] for bundle in strands for end in (0, 1)]
    return Wiring(len(is_box), ends_of_bundles, [len(bundle) for bundle in strands], strands, is_directed)
