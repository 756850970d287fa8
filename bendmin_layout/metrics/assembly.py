"""From coordinates by number to a `Drawing` in the caller's own nodes and edges."""

from __future__ import annotations

from itertools import accumulate, pairwise

from ..model.captions import Caption
from ..model.coordinates import Coordinates, junctions_of
from ..model.drawing import Drawing
from ..model.fields import EitherWay, label_fields, read_only
from ..model.representation import OrthogonalRepresentation, contents
from ..model.request import Label, Request


def make_drawing(
    representation: OrthogonalRepresentation, geometry: Coordinates, request: Request
) -> Drawing:
    graph, by_number = contents(representation)[0], geometry.routes()
    routes = [by_number[number] for number in range(len(graph.edges))]
    points = read_only([point for route in routes for point in route])
    spans = pairwise(accumulate(map(len, routes), initial=0))
    by_edge = {edge: points[start:stop] for edge, (start, stop) in zip(graph.edges, spans, strict=True)}
    groups, nets = request.constraints.groups, request.constraints.nets
    captions = []
    for (kind, number), place in sorted(geometry.label_centres().items()):
        if kind == "title":
            owner, label = (
                groups[number].name,
                Label(groups[number].title or (0, 0), str(groups[number].name)),
            )
        else:
            owner = graph.nodes[number] if kind == "node" else graph.edges[number >> (kind == "end")]
            label = request.labels[kind, number]
        captions.append(Caption(kind, owner, read_only(place), *label, number & (kind == "end")))
    return Drawing(
        dict(zip(graph.nodes, read_only(geometry.centres()), strict=True)),
        dict(zip(graph.nodes, geometry.sizes(), strict=True)),
        by_edge if graph.rotation is None else EitherWay(by_edge),
        representation,
        clusters={groups[group].name: frame for group, frame in sorted(geometry.frames().items())},
        junctions={
            None if net is None else nets[net].name: read_only(points).reshape(-1, 2)
            for net, points in junctions_of(geometry).items()
        },
        **label_fields(captions),
        _request=request,
    )
