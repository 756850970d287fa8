"""The result of a layout: coordinates, and what is known about their quality."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .fields import Array as Array
from .fields import DrawingFields
from .fields import read_only as read_only

if TYPE_CHECKING:
    import networkx as nx

_WIDEST_IN_NOTEBOOK = 900


@dataclass(frozen=True, eq=False, repr=False)
class Drawing(DrawingFields):
    """An orthogonal drawing. The y axis points up. A notebook shows it as a picture.

    Attributes
    ----------
    pos : dict
        The centre of each node.
    sizes : dict
        The ``(width, height)`` of each node, ``(0, 0)`` for a point.
    routes : dict
        For each edge, an array of points from the border of its first node, through its bends, to
        the border of its second node. The keys are those of ``G.edges``.
    representation : OrthogonalRepresentation
        The shape that was compacted.
    labels, node_labels : dict
        The centre of the label of each edge, and of each node, that has one.
    end_labels : dict
        For each edge with a label at an end, the centres at its first and its second node, or None.
    clusters : dict
        The ``(x0, y0, x1, y1)`` of each cluster, by its name. Outer ones come first.
    titles : dict
        The centre of the title of each cluster that has one.
    junctions : dict
        For each net, by its name, an array of the points where its ink forks. The forks of edges that
        share a port and are in no net are under the name None.
    """

    @property
    def bends(self) -> int:
        return self.representation.bends

    @property
    def crossings(self) -> int:
        return self.representation.crossings

    @property
    def lower_bound(self) -> int:
        """It is proven that no drawing has fewer bends, among those that the model allows."""
        return self.representation.lower_bound

    @property
    def optimal(self) -> bool:
        """Whether `bends` is a proven minimum."""
        return self.representation.optimal

    @property
    def timed_out(self) -> bool:
        """Whether the clock ended the search, so that another run may give another drawing."""
        return self.representation.timed_out

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the drawing to a file. If that fails, a file that was there stays as it was.

        Parameters
        ----------
        path : str or path
            Its suffix chooses the format: ``.json`` for `load`, ``.svg`` for a picture, or ``.drawio``.

        Examples
        --------
        >>> bl.orthogonal_drawing(nx.cubical_graph()).save("cube.drawio")
        """
        from .export.drawio import to_drawio
        from .export.svg import to_svg
        from .files import write_all
        from .storage.writing import to_json

        file = Path(path)
        writers: dict[str, Callable[[Drawing], str]] = {
            ".json": to_json,
            ".svg": to_svg,
            ".drawio": to_drawio,
        }
        if file.suffix.lower() not in writers:
            raise ValueError(f"path must end in .json, .svg or .drawio, but is {str(file)!r}")
        write_all({file: writers[file.suffix.lower()](self).encode()})

    def to_networkx(self, *, portable: bool = False) -> nx.Graph[Any]:
        """A graph with a node at each bend, for any tool that draws straight edges.

        Every node has the attributes ``pos`` and ``size``, and every edge has ``edge``, the edge
        that it is a part of. An edge that leaves a box off its centre gets one more node inside the
        box, so that all parts are horizontal or vertical.

        Parameters
        ----------
        portable : bool
            Use numbers and strings alone, so that NetworkX's writers and pyvis take the graph as it is.
            Nodes then have ``x``, ``y``, ``width``, ``height``, ``label`` and ``is_bend``, and edges
            have ``edge_index``, their place in `routes`.

        Examples
        --------
        >>> straight = bl.orthogonal_drawing(nx.cycle_graph(3)).to_networkx()
        >>> sorted(pos for _, pos in straight.nodes(data="pos"))
        [(0.0, 0.0), (0.0, 1.0), (1.0, 0.0), (1.0, 1.0)]
        """
        from .export.straight import portable_graph, straight_graph

        return portable_graph(self) if portable else straight_graph(self)

    def __repr__(self) -> str:
        return (
            f"<Drawing of {len(self.pos)} nodes and {len(self.routes)} edges: "
            f"bends={self.bends}, crossings={self.crossings}, lower_bound={self.lower_bound}>"
        )

    def _repr_svg_(self) -> str:
        from .export.svg import to_svg

        return to_svg(self, _WIDEST_IN_NOTEBOOK)


def moved(drawing: Drawing, shift: Array) -> Drawing:
    def move(points: Array) -> Array:
        return read_only(points + shift)

    def move_all(places: dict[Any, Array]) -> dict[Any, Array]:
        return type(places)({key: move(points) for key, points in places.items()})

    dx, dy = shift.tolist()
    return replace(
        drawing,
        pos=move_all(drawing.pos),
        routes=move_all(drawing.routes),
        labels=move_all(drawing.labels),
        end_labels={
            edge: (None if first is None else move(first), None if second is None else move(second))
            for edge, (first, second) in drawing.end_labels.items()
        },
        node_labels=move_all(drawing.node_labels),
        clusters={
            name: (x0 + dx, y0 + dy, x1 + dx, y1 + dy) for name, (x0, y0, x1, y1) in drawing.clusters.items()
        },
        titles=move_all(drawing.titles),
        junctions=move_all(drawing.junctions),
        _captions=tuple(each._replace(centre=move(each.centre)) for each in drawing._captions),
    )
