"""Angles, turns and outer faces that the caller fixes (Lemma 1)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..model.draft import LEFT, RIGHT, backwards
from ..model.graph import Edge, IndexedGraph, number_darts
from ..model.request import FixedShape


def read_fixed_shape(
    graph: IndexedGraph,
    angles: Mapping[Edge, int] | None,
    turns: Mapping[Edge, str] | None,
    outer_face: Edge | None,
) -> FixedShape:
    """Check the arguments of `orthogonal_representation`, and turn them into darts."""
    for name, value in (("angles", angles), ("turns", turns), ("outer_face", outer_face)):
        if value is not None and graph.rotation is None:
            raise ValueError(f"{name} needs a fixed embedding: pass an nx.PlanarEmbedding as G")
        if not (value is None or name == "outer_face" or isinstance(value, Mapping)):
            raise TypeError(f"{name} must be a mapping with keys (u, v), not {type(value).__name__}")
    if graph.rotation is None:
        return FixedShape()
    darts, rotation = number_darts(graph.edges), graph.rotation

    def find(name: str, edge: Edge, ends: Sequence[int] = ()) -> int:
        try:
            dart = darts[tuple(edge) if isinstance(edge, list) else edge]
        except (KeyError, TypeError):
            raise ValueError(f"{name} names {edge!r}, which is not an edge (u, v) of G") from None
        for end in ends:
            if len(rotation[graph.tail[dart ^ end]]) > 4:
                raise ValueError(f"{name} cannot be fixed at node {edge[end]!r}, whose degree is above 4")
        return dart

    right_angles = {}
    for edge, degrees in (angles or {}).items():
        if degrees not in (90, 180, 270, 360):
            raise ValueError(f"angles[{edge!r}] must be 90, 180, 270 or 360, not {degrees!r}")
        right_angles[find("angles", edge, ends=[0])] = int(degrees) // 90
    bends: dict[int, tuple[int, ...]] = {}
    for edge, letters in (turns or {}).items():
        if not isinstance(letters, str) or set(letters) - {"L", "R"}:
            raise ValueError(f"turns[{edge!r}] must be a string of 'L' and 'R', not {letters!r}")
        dart = find("turns", edge, ends=[0, 1])
        along = tuple(LEFT if letter == "L" else RIGHT for letter in letters)
        along = backwards(along) if dart & 1 else along
        if bends.setdefault(dart >> 1, along) != along:
            raise ValueError(f"turns gives the two directions of edge {edge!r} different bends")
    return FixedShape(right_angles, bends, [] if outer_face is None else [find("outer_face", outer_face)])
