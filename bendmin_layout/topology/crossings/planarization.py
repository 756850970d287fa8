"""A drawing with crossings, as a plane graph."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from .planar_map import PlanarMap


@dataclass(frozen=True)
class Planarization:
    """A plane graph whose nodes from `node_count` on are crossings; darts d and d ^ 1 are twins."""

    node_count: int
    tail: list[int]  # per dart: the node it leaves
    rotation: list[list[int]]  # per node: its darts counter-clockwise; opposite ones share an input edge
    paths: list[list[int]]  # per input edge: the darts from its first end to its second

    def halves(self) -> dict[int, int]:
        """For each dart, ``2e`` if it runs along the input edge e, and ``2e + 1`` if against it."""
        return {
            dart ^ way: 2 * edge + way
            for edge, path in enumerate(self.paths)
            for dart in path
            for way in (0, 1)
        }


def export(drawing: PlanarMap, node_count: int, ends: Sequence[tuple[int, int]]) -> Planarization:
    """Number the darts densely, edge by edge, and give the crossings their node numbers."""
    renumbered: dict[int, int] = {}
    paths = []
    for edge in range(len(ends)):
        start = len(renumbered)
        for dart in drawing.path(2 * edge):
            renumbered[dart] = len(renumbered)
            renumbered[dart ^ 1] = len(renumbered)
        paths.append(list(range(start, len(renumbered), 2)))

    counter_clockwise = [renumbered[drawing.next_around(dart)] for dart in renumbered]
    tail = [-1] * len(renumbered)
    rotation: list[list[int]] = [[] for _ in range(node_count)]

    def fill_rotation(node: int, dart: int) -> None:
        while tail[dart] < 0:
            tail[dart] = node
            rotation[node].append(dart)
            dart = counter_clockwise[dart]

    for (source, target), path in zip(ends, paths, strict=True):
        fill_rotation(source, path[0])
        fill_rotation(target, path[-1] ^ 1)
        for dart in path[1:]:
            if tail[dart] < 0:
                rotation.append([])
                fill_rotation(len(rotation) - 1, dart)
    return Planarization(node_count, tail, rotation, paths)
