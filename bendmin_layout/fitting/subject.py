"""What all scenes of one drawing have in common."""

from __future__ import annotations

from collections.abc import Sequence

from ..model.request import Request
from .ruler import BoundedRuler
from .weights import Weights


class Subject:
    def __init__(self, tail: Sequence[int], request: Request) -> None:
        self.tail, self.request, self.ruler = tail, request, BoundedRuler(request, len(tail) // 2)
        self.net_of = {edge: net for net, (_, edges) in enumerate(request.constraints.nets) for edge in edges}
        self.weights = Weights(request.constraints.weights, len(tail) // 2)
        self.loops: dict[int, list[int]] = {}
        for edge, (u, v) in enumerate(zip(tail[::2], tail[1::2], strict=True)):
            if u == v:
                self.loops.setdefault(u, []).append(edge)
