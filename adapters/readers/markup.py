"""GraphML, GML and node-link JSON."""

from __future__ import annotations

import json
import re
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from typing import Any
from xml.etree.ElementTree import ParseError

import networkx as nx
from networkx.readwrite.graphml import GraphMLReader

from bendmin_layout.model.graph import check_size

from .bad_input import BadInput

_GRAPHML_NAMESPACE = "http://graphml.graphdrawing.org/xmlns"


def read_graphml(text: str) -> list[nx.Graph[Any]]:
    _check_counts(text, r"<node[\s>]", r"<edge[\s>]")
    # XML allows nothing before its declaration, and that has done its work once the text is decoded.
    text = re.sub(r"\A(\s*)<\?xml\b[^>]*>", r"\1", text)
    text = re.sub(
        r"<graphml(?![^>]*\sxmlns\s*=)(?=[\s>])", f'<graphml xmlns="{_GRAPHML_NAMESPACE}"', text, count=1
    )
    with _explained("GraphML"):
        graphs: list[nx.Graph[Any]] = list(GraphMLReader()(string=text))
    if not graphs:
        raise BadInput("this is XML, but it holds no GraphML graph")
    for graph in graphs:
        for kind in ("node", "edge"):
            graph.graph[kind] = graph.graph.pop(f"{kind}_default", {})
    return graphs


def read_gml(text: str) -> nx.Graph[Any]:
    _check_counts(text, r"\bnode\s*\[", r"\bedge\s*\[")
    # NetworkX refuses parallel edges unless the file announces them, and other tools do not.
    text = re.sub(r"\bgraph\s*\[", r"\g<0> multigraph 1 ", text, count=1)
    with _explained("GML"):
        graph: nx.Graph[Any] = nx.parse_gml(text, label="id")
    labels = {node: str(data["label"]) for node, data in graph.nodes(data=True) if "label" in data}
    return nx.relabel_nodes(graph, labels) if len(set(labels.values())) == len(graph) else graph


def read_node_link(text: str) -> nx.Graph[Any]:
    """`nx.node_link_graph` changes its keywords between versions, and cannot read D3's indices."""
    with _explained("JSON"):
        data = json.loads(text)
    if not isinstance(data, dict) or "nodes" not in data or not data.keys() & {"edges", "links"}:
        raise BadInput('node-link JSON is an object with "nodes", and with "edges" or "links"')
    nodes, edges = _objects(data, "nodes"), _objects(data, "edges" if "edges" in data else "links")
    check_size(len(nodes), len(edges))
    graph: nx.MultiGraph[Any] = nx.MultiDiGraph() if _is_true(data.get("directed")) else nx.MultiGraph()
    if isinstance(data.get("graph"), dict):
        graph.graph.update(data["graph"])
    names = [_hashable(node.pop("id", node.get("name", index))) for index, node in enumerate(nodes)]
    graph.add_nodes_from(zip(names, nodes, strict=True))
    if len(graph) < len(names):
        raise BadInput('two entries of "nodes" have the same "id"')
    for number, edge in enumerate(edges, 1):
        tail, head = (_end_of(edge, end, number, graph, names) for end in ("source", "target"))
        graph.edges[tail, head, graph.add_edge(tail, head)].update(edge)
    return graph


def _objects(data: dict[str, Any], key: str) -> list[dict[str, Any]]:
    if not isinstance(data[key], list) or not all(isinstance(entry, dict) for entry in data[key]):
        raise BadInput(f'"{key}" must be a list of objects')
    return list(data[key])


def _end_of(
    edge: dict[str, Any], end: str, number: int, graph: nx.Graph[Any], names: list[Hashable]
) -> Hashable:
    if edge.get(end) is None:
        raise BadInput(f'edge {number} has no "{end}"')
    node = _hashable(edge.pop(end))
    if node in graph:
        return node
    if isinstance(node, int) and 0 <= node < len(names) and str(node) not in graph:
        return names[node]
    raise BadInput(f'the "{end}" of edge {number} is {node!r}, which is not among the "nodes"')


def _is_true(value: object) -> bool:
    if str(value).lower() not in ("true", "false", "1", "0", "none"):
        raise BadInput(f'"directed" must be true or false, not {value!r}')
    return str(value).lower() in ("true", "1")


def _hashable(value: Any) -> Hashable:
    if value is None or isinstance(value, dict):
        raise BadInput(f"a node must be named by a string, a number or a list, not {json.dumps(value):.40}")
    return tuple(map(_hashable, value)) if isinstance(value, list) else value


def _check_counts(text: str, node: str, edge: str) -> None:
    """Refuse a graph that is too large before the slow parser sees it."""
    check_size(len(re.findall(node, text)), len(re.findall(edge, text)))


@contextmanager
def _explained(format: str) -> Iterator[None]:
    try:
        yield
    except json.JSONDecodeError as error:
        raise BadInput(f"syntax error in line {error.lineno}: {error.msg}") from None
    except ParseError as error:
        raise BadInput(f"syntax error in line {error.position[0]}: {str(error).partition(':')[0]}") from None
    except RecursionError:
        raise BadInput(f"this {format} is nested too deeply") from None
    # On a file with a wrong structure, NetworkX's readers fail with whatever they run into.
    except (nx.NetworkXError, ValueError, TypeError, LookupError, AttributeError) as error:
        if place := re.fullmatch(r"(.*) at \((\d+), \d+\)", str(error), re.DOTALL):
            raise BadInput(f"syntax error in line {place[2]}: {place[1]:.100}") from None
        raise BadInput(f"this is not valid {format}: {error}") from None
