"""The formats other than DOT."""

from __future__ import annotations

from ..graphviz.native.cgraph import Graph
from .assembly import assemble
from .bad_input import BadInput
from .diagram import Diagram
from .edge_list import read_edge_list
from .foreign import refuse_xml
from .gexf import read_gexf
from .gml import read_gml
from .graphml import read_graphml
from .json_tree import parse_json
from .node_link import read_node_link
from .sif import read_sif
from .xml_tree import parse_xml
from .yosys.netlist import is_netlist
from .yosys.schematic import read_netlist


def read_networks(
    text: str, format: str, header: bool | None, directed: bool, is_certain: bool
) -> list[Graph]:
    """`is_certain` tells that the user has named the format."""
    if format in ("json", "yosys"):
        return _read_json(text, format, directed)
    return [assemble(diagram, directed) for diagram in _parse(text, format, header, is_certain)]


def _read_json(text: str, format: str, directed: bool) -> list[Graph]:
    try:
        data = parse_json(text)
        if format == "yosys" or is_netlist(data):
            return read_netlist(data)
        return [assemble(read_node_link(data), directed)]
    except RecursionError:
        raise BadInput("this JSON is past the limit on nesting, of some hundred levels") from None


def _parse(text: str, format: str, header: bool | None, is_certain: bool) -> list[Diagram]:
    match format:
        case "graphml" | "gexf":
            root = parse_xml(text)
            if root.tag not in ("graphml", "gexf"):
                refuse_xml(root.tag)
            return read_graphml(root) if root.tag == "graphml" else read_gexf(root)
        case "gml":
            return read_gml(text)
        case "sif":
            return [read_sif(text)]
        case _:
            return [read_edge_list(text, header, is_certain)]
