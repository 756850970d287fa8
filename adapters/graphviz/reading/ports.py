"""Where edges may meet their nodes: at the ports that they name, and as the node's form demands."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Mapping

from bendmin_layout.model.graph import Edge as EdgeKey
from bendmin_layout.model.meaning import Port
from bendmin_layout.model.plane import Size

from ..native.cgraph import RECORD_SHAPES, Item
from ..native.probes import Cell, NodeMeasure, Probes
from ..notices import Notices
from .structure import ENDS, End, Structure

_COMPASS = "n", "ne", "e", "se", "s", "sw", "w", "nw"
_ANYWHERE = "", "c", "_"

# In points: the borders and margins that may lie between a cell and a side that it counts as on.
_RIM = 10
# An edge keeps this far from the next cell, so that it is plain which one it meets.
_INSET = 5

_FIELD_NAME = re.compile(r"\\.|<((?:\\.|[^>\\])*)>", re.DOTALL)
_CELL_NAME = re.compile(r"""<(?:td|table)\b[^<>]*?\sport\s*=\s*(["'])(.*?)\1""", re.IGNORECASE | re.DOTALL)


class Ports:
    def __init__(self) -> None:
        self.of_end: dict[End, Port] = {}
        self.cells: dict[End, Cell] = {}
        """For the ends that name a field of a record or a cell of a table."""
        self.joined: list[list[End]] = []
        """The groups of ends that are one by ``samehead``, ``sametail`` or a point of the compass."""

    def terminal(self, key: EdgeKey, end: int) -> Hashable:
        """It is equal for the ends that a net takes for one."""
        port = self.of_end.get((key, end))
        return key[end], port and (frozenset(port.sides), port.offset, port.size)

    def shared_ends(self) -> set[End]:
        """Those at a cell or a point that has several."""
        at_cells = [end for end, port in self.of_end.items() if port.offset is not None]
        counts = Counter(self.terminal(*end) for end in at_cells)
        return {end for end in at_cells if counts[self.terminal(*end)] > 1}

    def by_edge(self) -> dict[EdgeKey, tuple[Port | None, Port | None]]:
        return {key: (self.of_end.get((key, 0)), self.of_end.get((key, 1))) for key, _ in self.of_end}

    def rigid_nodes(self) -> set[str]:
        """Their ports would move if they grew."""
        return {
            key[end] for (key, end), port in self.of_end.items() if any((*(port.offset or ()), *port.size))
        }


def has_ports(structure: Structure) -> bool:
    return any(edge[f"{end}port"] or edge[f"same{end}"] for edge in structure.edges.values() for end in ENDS)


def read_ports(
    structure: Structure, shapes: Mapping[str, NodeMeasure], probes: Probes, notices: Notices
) -> Ports:
    """Those of ``tailport`` and ``headport``, which is also where Graphviz keeps ``node:port``."""
    named = {end: (cell, compass) for end, cell, compass in _named_ports(structure, probes, notices)}
    wanted = list(dict.fromkeys((key[end], cell) for (key, end), (cell, _) in named.items() if cell))
    measured = probes.measure_cells([(structure.nodes[n], shapes[n].request, cell) for n, cell in wanted])
    cells, ports = dict(zip(wanted, measured, strict=True)), Ports()
    for (key, end), (name, compass) in named.items():
        cell = cells.get((key[end], name))
        gaps = _gaps(cell, shapes[key[end]].body) if cell else {}
        if cell and max(gaps.values()) > 1:
            nearest = "".join(side for side, gap in gaps.items() if gap <= min(gaps.values()) + _RIM)
            inner = tuple(max(length - 2 * _INSET, length / 2) for length in cell.size)
            ports.of_end[key, end] = Port(compass or nearest, cell.centre, inner)
            ports.cells[key, end] = cell
        elif compass:
            ports.of_end[key, end] = Port(compass)
    return ports


def _named_ports(structure: Structure, probes: Probes, notices: Notices) -> Iterator[tuple[End, str, str]]:
    """Each end with its cell and its point of the compass. Either may be empty."""
    known: dict[str, set[str]] = {}
    for key, end in structure.ends():
        if not (text := structure.edges[key][f"{ENDS[end]}port"]):
            continue
        name, node = key[end], structure.nodes[key[end]]
        if name not in known:
            known[name] = _port_names(node, probes)
        cell, _, compass = text.partition(":")
        if (cell if node["shape"] in RECORD_SHAPES else cell.lower()) not in known[name]:
            if cell in _COMPASS + _ANYWHERE:
                compass = compass or cell
            elif node["shape"] in RECORD_SHAPES and probes.is_html(node["label"]):
                notices.lose(f"node {name!r} has no port {cell!r}, as a record hides those of a table")
            else:
                notices.lose(f"node {name!r} has no port {cell!r}")
            cell = ""
        if compass not in _COMPASS + _ANYWHERE:
            notices.lose(f"node {name!r} has no port {text!r}")
        yield (key, end), cell, compass if compass in _COMPASS else ""


def _port_names(node: Item, probes: Probes) -> set[str]:
    """Those of a table are in lower case, as Graphviz ignores their case. It finds none in a record."""
    label, is_record = node["label"], node["shape"] in RECORD_SHAPES
    if probes.is_html(label):
        from html import unescape

        return set() if is_record else {unescape(name).lower() for _, name in _CELL_NAME.findall(label)}
    names = _FIELD_NAME.findall(label) if is_record else []
    return {re.sub(r"\\([{}|<> ])", r"\1", re.sub(" +", " ", name).strip(" ")) for name in names if name}


def _gaps(cell: Cell, body: Size) -> dict[str, float]:
    """How far the cell is from each side of its node."""
    (x, y), free_x, free_y = cell.centre, (body[0] - cell.size[0]) / 2, (body[1] - cell.size[1]) / 2
    return {"n": free_y - y, "e": free_x - x, "s": free_y + y, "w": free_x + x}
