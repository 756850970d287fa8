"""Measure a Graphviz graph, lay it out, and write the result into its attributes."""

from __future__ import annotations

import warnings
from dataclasses import replace

import networkx as nx

from bendmin_layout import Drawing, compact, orthogonal_drawing
from bendmin_layout.model.graph import check_size

from .crowding import roomier_sizes
from .native.cgraph import Graph
from .native.probes import Probes
from .native.ranges import check_numbers
from .notices import Notices
from .options import Options
from .reading.diagram import Diagram, read_diagram
from .reading.flow import note_missing_flow
from .writing.attributes import write_layout
from .writing.captions import with_own_texts

_POINT_GROWTH = 3


def lay_out(graph: Graph, options: Options, embedding: nx.PlanarEmbedding[str] | None = None) -> Drawing:
    """`graph` changes only once nothing can fail any more. `embedding` is one of it, to be kept."""
    check_size(graph.agraph.number_of_nodes(), graph.agraph.number_of_edges())
    check_numbers(graph)
    probes, notices = Probes(graph), Notices()
    diagram = read_diagram(graph, options, embedding, probes, notices)
    drawing = orthogonal_drawing(
        diagram.structure.network,
        options.max_bends,
        time_limit=options.time_limit,
        seed=options.seed,
        progress=options.progress,
        exhaustive=options.exhaustive,
        **diagram.measures(),
        **diagram.constraints,
    )
    enlarged, redrawn = _enlarge_crowded_nodes(diagram, drawing, probes)
    # Under constraints other sizes can cost a jog.
    if options.max_bends is None or redrawn.bends <= options.max_bends:
        diagram, drawing = enlarged, redrawn
    # Whoever turns the flow off knows what that means.
    if options.flow is None and not graph["flow"]:
        note_missing_flow(graph, diagram.structure, drawing, notices)
    if message := notices.message():
        warnings.warn(message, stacklevel=3)
    return write_layout(diagram, with_own_texts(drawing, diagram, probes))


def _enlarge_crowded_nodes(diagram: Diagram, drawing: Drawing, probes: Probes) -> tuple[Diagram, Drawing]:
    rigid = diagram.ports.rigid_nodes()
    elastic = {name: shape for name, shape in diagram.shapes.items() if shape.can_grow and name not in rigid}
    sizes = roomier_sizes(drawing, diagram.arrows, elastic)
    if not sizes:
        return diagram, drawing
    for name, size in sizes.items():
        if diagram.structure.nodes[name]["shape"] == "point":
            # It takes the lesser of its width and height, and should still look like a point.
            sizes[name] = (min(max(size), _POINT_GROWTH * max(diagram.shapes[name].body)),) * 2
    grown = probes.measure_nodes([diagram.structure.nodes[name] for name in sizes], list(sizes.values()))
    diagram = replace(diagram, shapes=diagram.shapes | dict(zip(sizes, grown, strict=True)))
    return diagram, compact(drawing.representation, **diagram.measures())
