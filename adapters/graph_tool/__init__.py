"""Orthogonal layout for graph-tool: property maps that go straight into ``graph_draw``."""

try:
    from .functions import orthogonal_drawing, orthogonal_layout
    from .picture import draw
except ModuleNotFoundError as error:
    if error.name != "graph_tool":
        raise
    raise ModuleNotFoundError(
        "graph-tool is not installed: it comes from apt (python3-graph-tool) or conda (graph-tool), not pip",
        name="graph_tool",
    ) from error

__all__ = ["draw", "orthogonal_drawing", "orthogonal_layout"]
