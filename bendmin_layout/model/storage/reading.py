"""From a file to the fields of its drawing, in the nodes and edges of the caller's graph."""

from __future__ import annotations

from collections.abc import Hashable
from pathlib import Path
from typing import Any

from ..captions import Caption
from ..fields import Array, DrawingFields, EitherWay, label_fields, read_only
from ..graph import IndexedGraph
from ..representation import OrthogonalRepresentation
from ..request import Request, SizeAttributes
from .envelope import unseal
from .matching import Matching, OtherGraphError, match
from .names import Names
from .shapes import read_shape
from .values import DamagedError, index, member, numbers, typed


def read_file(path: Path, graph: IndexedGraph, attributes: SizeAttributes, names: Names) -> DrawingFields:
    try:
        return _read(unseal(path), graph, attributes, names)
    except OtherGraphError as error:
        raise ValueError(f"{path} is the drawing of another graph: {error}") from None
    except DamagedError as error:
        raise ValueError(f"{path} is damaged: {error}") from None
    except RecursionError:
        raise ValueError(f"{path} is damaged: its values are nested too deeply") from None


def _read(
    content: dict[str, Any], graph: IndexedGraph, attributes: SizeAttributes, names: Names
) -> DrawingFields:
    matching = match(content, graph)
    of_node = dict(zip(matching.nodes, content["nodes"], strict=True))
    of_dart = dict(zip(matching.darts, content["edges"], strict=True))
    nodes = {graph.nodes[number]: of_node[number] for number in sorted(of_node)}
    routes = {
        graph.edges[dart >> 1]: _points(of_dart[dart], "route", least=2)[:: -1 if dart & 1 else 1]
        for dart in sorted(of_dart)
    }
    clusters = {name: numbers(member(each, "box"), 4) for name, each in _by_name(content, "clusters", names)}
    cluster_names = list(clusters)
    captions = [_caption(each, graph, matching, cluster_names) for each in typed(content, "labels", list)]
    spacings = numbers([member(content, "spacing"), member(content, "edge_spacing")], 2)
    if min(spacings) <= 0:
        raise DamagedError("its spacings are not positive")
    shape = read_shape(content, graph, matching, routes.values())
    fingerprint = typed(content, "arguments", str)
    return DrawingFields(
        {node: read_only(numbers(member(each, "pos"), 2)) for node, each in nodes.items()},
        {node: numbers(member(each, "size"), 2) for node, each in nodes.items()},
        routes if graph.rotation is None else EitherWay(routes),
        OrthogonalRepresentation(graph, shape, attributes, typed(content, "timed_out", bool)),
        clusters=clusters,
        junctions={name: _points(each, "points") for name, each in _by_name(content, "junctions", names)},
        **label_fields(captions),
        _request=Request(*spacings),
        # It speaks of nodes and edges by their numbers.
        _fingerprint=fingerprint if fingerprint and matching.keeps_order else "unknown",
    )


def _by_name(content: dict[str, Any], key: str, names: Names) -> list[tuple[Hashable, Any]]:
    """Objects that were written alike are told apart by their place in the list."""
    found: dict[Hashable, Any] = {}
    for number, record in enumerate(typed(content, key, list)):
        name = names.decode(member(record, "name"))
        while name in found:
            name = name, number
        found[name] = record
    return list(found.items())


def _points(record: object, key: str, least: int = 0) -> Array:
    points = [numbers(point, 2) for point in typed(record, key, list)]
    if len(points) < least:
        raise DamagedError(f'a "{key}" has fewer than {least} points')
    return read_only(points).reshape(-1, 2)


def _caption(record: object, graph: IndexedGraph, matching: Matching, clusters: list[Hashable]) -> Caption:
    kind, number, end = member(record, "kind"), member(record, "of"), 0
    if kind == "node":
        owner = graph.nodes[matching.nodes[index(number, len(graph.nodes))]]
    elif kind == "edge":
        owner = graph.edges[matching.darts[index(number, len(graph.edges))] >> 1]
    elif kind == "end":
        dart = matching.darts[index(number, 2 * len(graph.edges)) >> 1] ^ (number & 1)
        owner, end = graph.edges[dart >> 1], dart & 1
    elif kind == "title":
        owner = clusters[index(number, len(clusters))]
    else:
        raise DamagedError(f"a label cannot be of the kind {kind!r:.60}")
    centre, size = (numbers(member(record, key), 2) for key in ("centre", "size"))
    return Caption(kind, owner, read_only(centre), size, typed(record, "text", str), end)
