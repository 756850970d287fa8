"""From a drawing to the text of its file."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ..fields import Array, DrawingFields
from ..fingerprint import fingerprint
from ..graph import IndexedGraph
from ..representation import contents
from ..request import Request
from .envelope import seal
from .names import encode
from .shapes import write_shape
from .values import all_spelled, spelled


def to_json(drawing: DrawingFields) -> str:
    representation, request = drawing.representation, drawing._request or Request()
    graph, shape, _ = contents(representation)
    # The drawing of a DOT file has its invisible edges too, which took no part in the layout.
    is_as_laid_out = drawing.pos.keys() == set(graph.nodes) and drawing.routes.keys() == set(graph.edges)
    if not is_as_laid_out:
        numbers = {node: number for number, node in enumerate(drawing.pos)}
        tail = [numbers[node] for edge in drawing.routes for node in edge[:2]]
        graph = IndexedGraph(list(numbers), list(drawing.routes), tail, graph.is_directed)
    arguments = drawing._fingerprint or (fingerprint(request) if drawing._request else "")
    return seal(
        {
            "directed": graph.is_directed,
            "bends": representation.bends,
            "crossings": representation.crossings,
            "lower_bound": representation.lower_bound,
            "timed_out": representation.timed_out,
            "spacing": spelled(request.spacing),
            "edge_spacing": spelled(request.edge_spacing),
            "nodes": [
                {"name": encode(v), "pos": all_spelled(drawing.pos[v]), "size": all_spelled(drawing.sizes[v])}
                for v in graph.nodes
            ],
            "edges": [
                {
                    "ends": graph.tail[2 * number : 2 * number + 2],
                    **({"key": encode(edge[2])} if len(edge) > 2 else {}),
                    "route": _points(drawing.routes[edge]),
                }
                for number, edge in enumerate(graph.edges)
            ],
            "clusters": [
                {"name": encode(name), "box": all_spelled(box)} for name, box in drawing.clusters.items()
            ],
            "junctions": [
                {"name": encode(name), "points": _points(points)}
                for name, points in drawing.junctions.items()
            ],
            "labels": list(_labels(drawing, graph)),
            "shape": write_shape(shape) if is_as_laid_out else None,
            "arguments": arguments if is_as_laid_out else "",
        }
    )


def _points(points: Array) -> list[list[float]]:
    return [all_spelled(point) for point in points.tolist()]


def _labels(drawing: DrawingFields, graph: IndexedGraph) -> Iterator[dict[str, Any]]:
    captions = {(each.kind, each.owner, each.end): each for each in drawing._captions}
    ends = [{edge: pair[end] for edge, pair in drawing.end_labels.items()} for end in (0, 1)]
    kinds: tuple[tuple[str, int, list[Any], Mapping[Any, Array | None]], ...] = (
        ("edge", 0, graph.edges, drawing.labels),
        ("end", 0, graph.edges, ends[0]),
        ("end", 1, graph.edges, ends[1]),
        ("node", 0, graph.nodes, drawing.node_labels),
        ("title", 0, list(drawing.clusters), drawing.titles),
    )
    for kind, end, owners, centres in kinds:
        for number, owner in enumerate(owners if centres else ()):
            if (centre := centres.get(owner)) is not None:
                caption = captions.get((kind, owner, end))
                yield {
                    "kind": kind,
                    "of": 2 * number + end if kind == "end" else number,
                    "centre": all_spelled(centre),
                    "size": all_spelled(caption.size if caption else (0, 0)),
                    "text": caption.text if caption else "",
                }
