"""Measure a Graphviz graph, lay it out, and write the result into its attributes."""

from __future__ import annotations

import math
import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING

from bendmin_layout import indexed
from bendmin_layout.model.graph import check_size
from bendmin_layout.model.plane import Size

from .crowding import roomier_pitch, roomier_sizes
from .geometry import Geometry
from .native.cgraph import Graph
from .native.ranges import numbers_in_range
from .notices import Notices
from .options import Options
from .reading.diagram import Diagram, read_diagram
from .reading.flow import note_missing_flow
from .writing.attributes import Written, write_layout

if TYPE_CHECKING:
    import networkx as nx

_POINT_GROWTH = 3


class PinsClash(ValueError):
    """No drawing can keep all nodes at their places."""


def lay_out(graph: Graph, options: Options, embedding: nx.PlanarEmbedding[str] | None = None) -> Written:
    """If it fails, `graph` is as it was. `embedding` is one of it, to be kept."""
    check_size(graph.agraph.number_of_nodes(), graph.agraph.number_of_edges())
    notices = Notices()
    with numbers_in_range(graph, notices.lose):
        diagram, layout = _search(read_diagram(graph, options, embedding, notices), options, notices)
        geometry = Geometry.of(layout, diagram.structure.indexed)
        if enlarged := _with_room_for_arrowheads(diagram, geometry, options):
            refitted = indexed.refit(layout, enlarged.request())
            # Under constraints other sizes can cost a jog.
            if options.max_bends is None or refitted.representation.bends <= options.max_bends:
                diagram, layout = enlarged, refitted
                geometry = Geometry.of(layout, diagram.structure.indexed)
        diagram = _resized(diagram, _sizes_of_bars(diagram, geometry))
        # Whoever turns the flow off knows what that means.
        if options.flow is None and not graph["flow"]:
            note_missing_flow(graph, diagram.structure, geometry.pos, notices)
        if message := notices.message():
            warnings.warn(message, stacklevel=4)
    return write_layout(diagram, layout, geometry)


def _search(diagram: Diagram, options: Options, notices: Notices) -> tuple[Diagram, indexed.Layout]:
    """Graphviz draws pinned nodes that overlap or leave no room. Here their places become a sketch."""
    try:
        return diagram, indexed.lay_out(diagram.structure.indexed, diagram.request(), **options.search())
    except ValueError as error:
        if "fixed" not in diagram.constraints:
            raise
        if options.pin_all:
            raise PinsClash(error) from None
        notices.lose(f"{error}, so the pins count only as a sketch")
    constraints = {name: value for name, value in diagram.constraints.items() if name != "fixed"}
    return _search(diagram._replace(constraints=constraints), options, notices)


def _with_room_for_arrowheads(diagram: Diagram, geometry: Geometry, options: Options) -> Diagram | None:
    """None if they have it already."""
    sizes, pitch = _sizes_of_crowded_nodes(diagram, geometry), roomier_pitch(geometry, diagram.arrows)
    if options.spacing is None and pitch > diagram.measures["edge_spacing"]:
        return _resized(diagram._replace(measures=diagram.measures | {"edge_spacing": pitch}), sizes)
    return _resized(diagram, sizes) if sizes else None


def _sizes_of_crowded_nodes(diagram: Diagram, geometry: Geometry) -> dict[str, Size]:
    constraints = diagram.constraints
    rigid = {*diagram.ports.rigid_nodes(), *constraints.get("fixed", ()), *constraints.get("stretch", ())}
    elastic = {name: shape for name, shape in diagram.shapes.items() if shape.can_grow and name not in rigid}
    sizes = roomier_sizes(geometry, diagram.arrows, elastic)
    for name, size in sizes.items():
        if diagram.structure.nodes[name]["shape"] == "point":
            # It takes the lesser of its width and height, and should still look like a point.
            sizes[name] = (min(max(size), _POINT_GROWTH * max(diagram.shapes[name].body)),) * 2
    return sizes


def _sizes_of_bars(diagram: Diagram, geometry: Geometry) -> dict[str, Size]:
    """What those that have grown must ask for."""
    sizes = {}
    for name in diagram.constraints.get("stretch", ()):
        shape, (width, height) = diagram.shapes[name], geometry.sizes[name]
        if math.dist(shape.size, (width, height)) > 1e-6:
            sizes[name] = (
                shape.request[0] + (width - shape.body[0]) * (width > shape.size[0] + 1e-6),
                shape.request[1] + (height - shape.body[1]) * (height > shape.size[1] + 1e-6),
            )
    return sizes


def _resized(diagram: Diagram, sizes: Mapping[str, Size]) -> Diagram:
    nodes = [diagram.structure.nodes[name] for name in sizes]
    shapes = diagram.probes.measure_nodes(nodes, list(sizes.values()))
    return diagram._replace(shapes=diagram.shapes | dict(zip(sizes, shapes, strict=True)))
