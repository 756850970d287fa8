"""S-nodes: components in a row."""

from __future__ import annotations

from collections.abc import Mapping

from ...model.darts import trace_faces
from ...topology.spqr import Skeleton
from .spirality import Choice, Table, in_series, split_in_series


class Series:
    """Lemma 5 for a whole cycle of components, seen from any of its edges.

    Running sums from both ends serve every direction, in place of the paper's binary S-nodes.
    """

    def __init__(self, skeleton: Skeleton, behind: Mapping[int, Table]) -> None:
        self._rotation, self._behind = skeleton.rotation, behind
        self._walk = trace_faces(skeleton.rotation.values())[0][0]
        self._position = {dart >> 1: index for index, dart in enumerate(self._walk)}
        self._from_start: list[Table] = []
        self._from_end: list[Table] = []

    def table(self, edge: int) -> Table:
        sums = self._sums_beside(edge)
        return in_series(*sums) if len(sums) == 2 else sums[0]

    def choose(self, edge: int, spirality: int) -> Choice:
        walk, position = self._walk, self._position[edge]
        total = spirality if walk[position] & 1 else -spirality
        sums = self._sums_beside(edge)
        before = split_in_series(sums[0], sums[1], total) if len(sums) == 2 else total if position else 0
        chosen = {}
        for darts, running, rest in (
            (walk[:position], self._from_start, before),
            (walk[:position:-1], self._from_end, total - before),
        ):
            for index, dart in reversed(list(enumerate(darts))):
                share = split_in_series(self._behind[dart >> 1], running[index - 1], rest) if index else rest
                chosen[dart >> 1] = -share if dart & 1 else share
                rest -= share
        return Choice(self._rotation, [], chosen)

    def _sums_beside(self, edge: int) -> list[Table]:
        """The tables of all edges before `edge` and of all after it, where there are any."""
        position = self._position[edge]
        sums = []
        for darts, running in (
            (self._walk[:position], self._from_start),
            (self._walk[:position:-1], self._from_end),
        ):
            for dart in darts[len(running) :]:
                table = self._behind[dart >> 1]
                running.append(in_series(running[-1], table) if running else table)
            if darts:
                sums.append(running[len(darts) - 1])
        return sums
