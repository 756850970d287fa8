"""JSON with a list of nodes and a list of edges, as NetworkX, D3, Cytoscape and Gephi write it."""

from __future__ import annotations

import json
import warnings
from collections import Counter
from collections.abc import Hashable
from typing import Any

from .bad_input import BadInput
from .diagram import Attributes, Diagram, Link
from .limits import check_counts
from .words import is_directed

_STRUCTURE = {"nodes", "edges", "links", "elements", "graph", "directed", "id", "name", "source", "target"}
_ENDS = {"source": "from", "target": "to"}


def read_node_link(data: Any) -> Diagram:
    """`nx.node_link_graph` changes its keywords between versions, and cannot read D3's indices."""
    data = _standard_form(data)
    nodes, edges = _objects(data, "nodes"), _objects(data, "edges" if "edges" in data else "links")
    options = data["options"] if isinstance(data.get("options"), dict) else {}
    diagram = Diagram(
        is_directed(data.get("directed", options.get("type")), "directed", is_strict="directed" in data)
    )
    # NetworkX and Gephi, which write these two keys, have y point up. The web has it point down.
    diagram.y_down = not data.keys() & {"multigraph", "options"}
    diagram.attributes = data["graph"] if isinstance(data.get("graph"), dict) else {}
    ends = [_end_of(edge, end, number) for number, edge in enumerate(edges, 1) for end in _ENDS]
    id_keys = ("id", "key") if _ends_are_keys(ends, nodes) else ("id",)
    ids = [_id_of(node, index, id_keys) for index, node in enumerate(nodes)]
    indices = _resolve(ends, ids, has_ids=all(node.keys() & id_keys for node in nodes))
    counts = Counter(ids)
    names = [id if counts[id] == 1 else f"{id} ({index})" for index, id in enumerate(ids)]
    for name, id, node in zip(names, ids, nodes, strict=True):
        node.pop("id", None)
        if name != id:
            node.setdefault("name", id)
        parent = _hashable(node.pop("parent")) if "elements" in data and node.get("parent") else None
        diagram.add_node(name, node, parent)
    for edge, tail, head in zip(edges, indices[::2], indices[1::2], strict=True):
        directed = edge.pop("directed") if isinstance(edge.get("directed"), bool) else None
        directed = False if edge.get("undirected") is True else directed
        diagram.add_link(Link(names[tail], names[head], edge, directed))
    return diagram


def _standard_form(top: object) -> Attributes:
    data: Attributes = _lower(top) if isinstance(top, dict) else {"elements": top}
    if "nodes" not in data and isinstance(data.get("graph"), dict):
        data = _lower(data["graph"])
    if "nodes" not in data and isinstance(elements := data.get("elements"), dict):
        data = {"edges": []} | data | _lower(elements)
    elif "nodes" not in data and isinstance(elements, list) and elements and all(map(_is_element, elements)):
        data["nodes"] = [element for element in elements if "source" not in element["data"]]
        data["edges"] = [element for element in elements if "source" in element["data"]]
    if "nodes" not in data or not data.keys() & {"edges", "links"}:
        raise BadInput('node-link JSON is an object with "nodes", and with "edges" or "links"')
    return data


def _is_element(entry: object) -> bool:
    return isinstance(entry, dict) and isinstance(entry.get("data"), dict)


def _objects(data: Attributes, key: str) -> list[Attributes]:
    entries = data[key]
    if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise BadInput(f'"{key}" must be a list of objects')
    check_counts(**{"nodes" if key == "nodes" else "edges": len(entries)})
    return [_flat(entry) for entry in entries]


def _flat(entry: Attributes) -> Attributes:
    """Cytoscape and others keep an entry's values one level down."""
    inner = [key for key in ("data", "attributes", "position") if isinstance(entry.get(key), dict)]
    values = {name: value for key in inner for name, value in entry[key].items()}
    return _lower(values | {key: value for key, value in entry.items() if key not in inner})


def _lower(entry: Attributes) -> Attributes:
    return {
        key.lower() if key.lower() in _STRUCTURE and key.lower() not in entry else key: value
        for key, value in entry.items()
    }


def _ends_are_keys(ends: list[Hashable], nodes: list[Attributes]) -> bool:
    """Gephi names its nodes by "key". Where the edges use the names instead, that is mere data."""
    keys = [str(node.get("id", node.get("key"))) for node in nodes]
    names = {str(node["name"]) for node in nodes if "name" in node}
    return len(set(keys)) == len(keys) and names.isdisjoint(set(map(str, ends)).difference(keys))


def _id_of(node: Attributes, index: int, id_keys: tuple[str, ...]) -> Hashable:
    return _hashable(next((node[key] for key in (*id_keys, "name", "key") if key in node), index))


def _end_of(edge: Attributes, end: str, number: int) -> Hashable:
    value = edge.pop(end if end in edge else _ENDS[end], None)
    if isinstance(value, dict):
        # Once D3 has run, each end is the node itself.
        value = next((value[key] for key in ("id", "index", "name") if key in value), None)
    if value is None:
        raise BadInput(f'edge {number} has no "{end}"')
    return _hashable(value)


def _resolve(ends: list[Hashable], ids: list[Hashable], has_ids: bool) -> list[int]:
    """The index of each end's node. Numbers are ids if all of them are, and else indices."""
    index_of = {str(id): index for index, id in enumerate(ids)} | {id: index for index, id in enumerate(ids)}
    repeated = {id for id, count in Counter(ids).items() if count > 1}
    numbers = {end for end in ends if type(end) is int}
    are_ids = all(number in index_of or str(number) in index_of for number in numbers)
    are_indices = not (are_ids and has_ids) and all(0 <= number < len(ids) for number in numbers)
    if repeated and has_ids and not (numbers and are_indices):
        raise BadInput(f'two entries of "nodes" have the same "id", {min(repeated, key=str)!r:.60}')
    indices = []
    for place, end in enumerate(ends):
        index = end if type(end) is int and are_indices else index_of.get(end, index_of.get(str(end)))
        is_ambiguous = end in repeated and not (type(end) is int and are_indices)
        if index is None and type(end) is int and 0 <= end < len(ids):
            index = end
            warnings.warn("some ends of edges are ids, and others are read as indices", stacklevel=1)
        if index is None or is_ambiguous:
            cause = "the name of several" if is_ambiguous else "not among the"
            where = f'the "{list(_ENDS)[place % 2]}" of edge {place // 2 + 1}'
            raise BadInput(f'{where} is {end!r:.60}, which is {cause} "nodes"')
        indices.append(index)
    return indices


def _hashable(value: Any) -> Hashable:
    if value is None or isinstance(value, dict):
        raise BadInput(f"a node must be named by a string, a number or a list, not {json.dumps(value):.40}")
    return tuple(map(_hashable, value)) if isinstance(value, list) else value
