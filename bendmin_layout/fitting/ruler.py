"""Units that are as fine as 64-bit coordinates allow."""

from __future__ import annotations

from ..metrics.ruler import Ruler
from ..model.request import Request

# Things start this many of the longest length apart, and each edge, node or label adds so many lines.
_PITCH, _LINES = 16, 8
_WIDEST = 1 << 60
_COARSEST = 16


class BoundedRuler(Ruler):
    """It is coarser than `Ruler` only where lengths differ by many orders of magnitude."""

    def __init__(self, request: Request, edge_count: int) -> None:
        super().__init__(request)
        flow, groups = request.constraints.flow, request.constraints.groups
        lengths = [
            request.spacing,
            request.edge_spacing,
            *map(max, request.node_sizes or ()),
            flow.gap if flow else 0,
        ]
        longest = max(lengths) * (max([1, *flow.steps.values()]) if flow else 1)
        texts = [*(label.size for label in request.labels.values()), *(each.title or (0,) for each in groups)]
        longest = max([longest, *map(max, texts), *(each.margin for each in groups), *request.stubs.values()])
        if request.node_sizes is None or request.constraints.bars:
            longest += edge_count * max(request.spacing, request.edge_spacing)
        count = 1 + edge_count + len(request.node_names) + len(groups) + len(request.labels)
        most = _WIDEST / (_PITCH * _LINES * count) / (longest / request.spacing)
        if most < _COARSEST:
            raise ValueError(
                f"the longest length is {longest / request.spacing:.3g} times the spacing, which is too much "
                "for a graph of this size under constraints; give a larger spacing"
            )
        if self.gap > most:
            self.gap = 1 << int(most).bit_length() - 1
            self.edge_gap = max(_COARSEST, 2 * self.half(request.edge_spacing))
            self.node_gap = max(self.gap, self.edge_gap)
        self.node_gaps = [self.node_gap] * 2
        """The free distance between two nodes along each axis."""
        if flow and request.spacing_along is not None:
            self.node_gaps[flow.heading & 1] = max(self.edge_gap, 2 * self.half(request.spacing_along))
