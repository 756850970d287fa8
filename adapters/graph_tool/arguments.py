"""From graph-tool's graph and property maps to the arguments of the layout."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping, Set
from dataclasses import replace
from numbers import Real
from typing import Any

import graph_tool as gt  # type: ignore[import-not-found]
import networkx as nx

import bendmin_layout as bl
from bendmin_layout.model.drawing import Drawing
from bendmin_layout.model.graph import Edge, check_size

# What a new property map holds for a vertex, unless it is a map of numbers.
_UNSET = None, "", ()


def check_graph(g: object) -> None:
    if not isinstance(g, gt.Graph):
        raise TypeError(f"g must be a graph_tool.Graph, not {type(g).__module__}.{type(g).__name__}")
    check_size(g.num_vertices(), g.num_edges())


def is_map_of(g: gt.Graph, thing: Any, kind: Any) -> bool:
    owner = thing.get_graph() if isinstance(thing, kind) else None
    return owner is not None and owner.base is g.base


def draw_by_index(
    g: gt.Graph,
    *,
    node_size: Any = None,
    ports: Any = None,
    direction: Any = None,
    groups: Any = None,
    sketch: Any = None,
    weight: Any = None,
    nets: Any = None,
    stretch: Any = None,
    pin: Any = None,
    **options: Any,
) -> Drawing:
    """Nodes are the indices of the vertices, and edge keys those of the edges."""
    check_graph(g)
    structure: nx.MultiGraph[int] = nx.MultiDiGraph() if g.is_directed() else nx.MultiGraph()
    structure.add_nodes_from(g.get_vertices().tolist())
    structure.add_edges_from(map(tuple, g.get_edges([g.edge_index]).astype(int).tolist()))
    if _is_map(node_size):
        node_size = _vertex_values(g, "node_size", node_size)
    elif isinstance(node_size, Mapping):
        node_size = {int(vertex): size for vertex, size in node_size.items()}
    if groups is not None:
        names = {
            index: name for index, name in _vertex_values(g, "groups", groups).items() if name not in _UNSET
        }
        nx.set_node_attributes(structure, names, "groups")
        options["clusters"] = "groups" if names else None
    if sketch is not None:
        options["pos"] = _read_sketch(g, sketch)
    pinned = _chosen_vertices(g, "pin", pin)
    for index in pinned or ():
        if index in structure and index not in options.get("pos", ()):
            raise ValueError(f"vertex {index} is pinned, but has no position in sketch")
    return bl.orthogonal_drawing(
        structure,
        node_size=node_size,
        ports=_read_ports(g, ports),
        direction=_by_index(g, direction),
        weight=_edge_values(g, "weight", weight) if _is_map(weight) else _by_index(g, weight),
        nets=_read_nets(g, nets),
        stretch=_chosen_vertices(g, "stretch", stretch),
        fixed=pinned,
        **options,
    )


def _is_map(given: object) -> bool:
    return isinstance(given, str | gt.PropertyMap)


def _chosen_vertices(g: gt.Graph, argument: str, given: Any) -> list[Any] | None:
    if _is_map(given):
        given = [index for index, value in _vertex_values(g, argument, given).items() if value]
    if not isinstance(given, Iterable | None):
        raise TypeError(
            f"{argument} must be a vertex property map or a collection of vertices, not {given!r}"
        )
    return None if given is None else [_by_index(g, vertex) for vertex in given] or None


def _read_nets(g: gt.Graph, nets: Any) -> Any:
    if not _is_map(nets):
        return _by_index(g, nets)
    by_name: dict[Any, list[Edge]] = {}
    for edge, name in _edge_values(g, "nets", nets).items():
        if name not in _UNSET and not (isinstance(name, Real) and name < 0):
            by_name.setdefault(name, []).append(edge)
    return by_name


def _edge_values(g: gt.Graph, argument: str, given: Any) -> dict[Edge, Any]:
    values = property_map(g, argument, given, "edge")
    return {_by_index(g, edge): plain_value(values, edge) for edge in g.edges()}


def _vertex_values(g: gt.Graph, argument: str, given: Any) -> dict[int, Any]:
    values = property_map(g, argument, given, "vertex")
    return {int(vertex): plain_value(values, vertex) for vertex in g.vertices()}


def property_map(g: gt.Graph, argument: str, given: Any, owner: str) -> gt.PropertyMap:
    kind, internal = (gt.VertexPropertyMap, g.vp) if owner == "vertex" else (gt.EdgePropertyMap, g.ep)
    if isinstance(given, str):
        if given not in internal:
            raise ValueError(f"{argument} is {given!r}, but g has no {owner} property of that name")
        return internal[given]
    if not is_map_of(g, given, kind):
        raise TypeError(f"{argument} must be one of g's {owner} property maps, not {given!r:.200}")
    return given


def plain_value(values: gt.PropertyMap, key: object) -> Any:
    return tuple(values[key]) if values.value_type().startswith("vector") else values[key]


def _read_sketch(g: gt.Graph, sketch: Any) -> dict[int, Any]:
    places = {index: place for index, place in _vertex_values(g, "sketch", sketch).items() if place != ()}
    for index, place in places.items():
        if not _is_point(place):
            raise ValueError(f"the sketch of vertex {index} must be two finite numbers, not {place!r}")
    return {index: _flipped(place) for index, place in places.items()}


def _is_point(thing: Any) -> bool:
    is_pair = isinstance(thing, Collection) and len(thing) == 2
    return is_pair and all(isinstance(at, Real) and math.isfinite(at) for at in thing)


def _flipped(point: Any) -> tuple[float, float]:
    return point[0], -point[1]


def _read_ports(g: gt.Graph, ports: Any) -> dict[Edge, Any] | None:
    if ports is None:
        return None
    if not isinstance(ports, Mapping):
        values = property_map(g, "ports", ports, "edge")
        ports = {edge: ends for edge in g.edges() if (ends := plain_value(values, edge))}
    return {
        _by_index(g, edge): [*map(_upright, ends)] if isinstance(ends, tuple | list) else ends
        for edge, ends in ports.items()
    }


def _upright(port: Any) -> Any:
    """A port with the y axis up. What is no port is left for the layout to refuse."""
    if isinstance(port, bl.Port) and _is_point(port.offset):
        return replace(port, offset=_flipped(port.offset))
    return None if isinstance(port, str) and not port else port


def _by_index(g: gt.Graph, thing: Any) -> Any:
    """The same, with the keys of the layout in place of each vertex and edge in it."""
    if isinstance(thing, gt.Vertex):
        return int(thing)
    if isinstance(thing, gt.Edge):
        return int(thing.source()), int(thing.target()), int(g.edge_index[thing])
    if isinstance(thing, bl.Direction):
        return bl.Direction(**_by_index(g, vars(thing)))
    if isinstance(thing, Mapping):
        return {_by_index(g, key): _by_index(g, value) for key, value in thing.items()}
    if isinstance(thing, str) or not isinstance(thing, Iterable):
        return thing
    return (frozenset if isinstance(thing, Set) else tuple)(_by_index(g, each) for each in thing)
