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
        flow = request.constraints.flow
        most = _WIDEST / (_loose_extent(request, edge_count) / request.spacing)
        if most < _COARSEST:
            raise ValueError(
                "the sizes and gaps are too large against the spacing for a graph of this size under "
                "constraints; give a larger spacing"
            )
        if self.gap > most:
            self.gap = 1 << int(most).bit_length() - 1
            self.edge_gap = max(_COARSEST, 2 * self.half(request.edge_spacing))
            self.node_gap = max(self.gap, self.edge_gap)
        self.node_gaps = [self.node_gap] * 2
        """The free distance between two nodes along each axis."""
        if flow and request.spacing_along is not None:
            self.node_gaps[flow.heading & 1] = max(self.edge_gap, 2 * self.half(request.spacing_along))


def _loose_extent(request: Request, edge_count: int) -> float:
    """A scene is no wider than this before it is compacted."""
    flow, groups = request.constraints.flow, request.constraints.groups
    sizes = [*(request.node_sizes or ()), *(label.size for label in request.labels.values())]
    sizes += [(max(group.title or (0,)), group.margin) for group in groups]
    spacing = max(request.spacing, request.edge_spacing)
    longest = max([spacing, flow.gap if flow else 0, *map(max, sizes), *request.stubs.values()])
    if request.node_sizes is None or request.constraints.bars:
        longest += edge_count * spacing
    count = 1 + edge_count + len(request.node_names) + len(groups) + len(request.labels)
    return longest * (_PITCH * _LINES * count + 2 * sum(flow.steps.values() if flow else ()))
