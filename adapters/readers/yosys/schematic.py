"""A module as a Graphviz graph: a record for each cell, a node for each port, and a net for each wire."""

from __future__ import annotations

import re
import warnings
from itertools import starmap
from typing import NamedTuple

from ...graphviz.export import PlainGraph, record_text, unique_names
from ...graphviz.native.cgraph import Graph, Item
from ..diagram import Attributes
from ..limits import MAX_PINS, check_counts, check_limit
from .netlist import Bit, Cell, Module, read_modules
from .wiring import Slice, find_wiring

_STYLE = {
    "flow": "true",
    "rankdir": "LR",
    "labelloc": "t",
    "fontname": "Helvetica",
    "nodesep": 0.15,
    "ranksep": 0.3,
    "node": {"fontname": "Helvetica", "fontsize": 10, "width": 0.3, "height": 0.25, "margin": "0.06,0.03"},
    "edge": {"fontname": "Helvetica", "fontsize": 9, "dir": "none"},
}
_PORT = {"shape": "box", "style": "rounded,filled", "fillcolor": "gray92"}
_CONSTANT = {"shape": "plaintext", "height": 0.2}
_BUS = {"penwidth": 2.5}
_MOST_BINARY_DIGITS = 4


class _End(NamedTuple):
    node: Item
    port: str


class _Wish(NamedTuple):
    number: int
    text: str

    def __str__(self) -> str:
        return self.text


def read_netlist(data: object) -> list[Graph]:
    return [_Schematic(module).graph for module in read_modules(data)]


class _Schematic:
    def __init__(self, module: Module) -> None:
        self._wiring = wiring = find_wiring(module)
        self._slices = self._slices_in_use()
        ports = [part for parts in self._slices[: len(module.ports)] for part in parts]
        wires = sum(map(len, wiring.nets.values())) + len(wiring.constants)
        check_counts(len(ports) + len(module.cells) + len(wiring.constants), wires)
        titles = {"name": module.name, "label": _plain_type(module.name)}
        self.graph = PlainGraph.described(_STYLE | titles, directed=True)
        self._ends: dict[Slice, _End] = {}
        self._add_nodes(module, ports)
        self._add_nets(module)

    def _slices_in_use(self) -> list[list[Slice]]:
        """For each terminal, from its highest bits. One with nothing attached is there as a whole."""
        terminals, nets, constants = self._wiring
        used: list[set[Slice]] = [set() for _ in terminals]
        for part in (*nets, *(end for ends in nets.values() for end in ends), *constants):
            used[part.terminal].add(part)
        return [
            sorted(used[index], reverse=True) or [Slice(index, 0, len(terminal.signal.bits))]
            for index, terminal in enumerate(terminals)
        ]

    def _add_nodes(self, module: Module, ports: list[Slice]) -> None:
        terminals, _, constants = self._wiring
        pins: list[list[Slice]] = [[] for _ in module.cells]
        for terminal, parts in zip(terminals, self._slices, strict=True):
            if terminal.cell is not None:
                pins[terminal.cell] += parts
        texts = [*map(self._name, ports), *(cell.name for cell in module.cells)]
        texts += [f"constant {number}" for number in range(1, len(constants) + 1)]
        names = iter(_distinct(texts))
        for part in ports:
            self._add_port(next(names), part)
        for cell, parts in zip(module.cells, pins, strict=True):
            self._add_cell(next(names), cell, parts)
        for part in constants:
            node = self.graph.add_plain_node(next(names), _literal(self._bits(part)), _CONSTANT)
            self._add_wire(_End(node, "e"), self._ends[part], _BUS if len(part.places) > 1 else {})
        unknown = [
            module.cells[t.cell].type for t in terminals if t.cell is not None and not t.signal.direction
        ]
        if unknown:
            warnings.warn(
                f"module {module.name!r:.60}: the pins of {unknown[0]!r:.60} have no directions, "
                "so their sides are guessed; let Yosys read the cell's library too",
                stacklevel=1,
            )

    def _add_port(self, name: str, part: Slice) -> None:
        is_left = self._wiring.terminals[part.terminal].drives or part in self._wiring.nets
        node = self.graph.add_plain_node(name, self._name(part), _PORT)
        self._ends[part] = _End(node, "e" if is_left else "w")
        if self._wiring.terminals[part.terminal].signal.direction != "inout":
            is_input = self._wiring.terminals[part.terminal].drives
            rank = self.graph.add_subgraph("inputs" if is_input else "outputs")
            rank["rank"] = "source" if is_input else "sink"
            rank.add_node(name)

    def _add_cell(self, name: str, cell: Cell, parts: list[Slice]) -> None:
        """Its inputs are on the left and its outputs on the right. Other pins face their wires."""
        check_limit(len(parts), MAX_PINS, f"pins on one cell, at {cell.name!r:.60}")
        node = self.graph.add_plain_node(name, "", {"shape": "record"})
        fields: dict[str, list[str]] = {"w": [], "e": []}
        ports = _distinct(
            [re.sub(r"\W+", "_", self._name(part), flags=re.ASCII).strip("_") for part in parts]
        )
        for part, port in zip(parts, ports, strict=True):
            terminal = self._wiring.terminals[part.terminal]
            side = "e" if terminal.drives or (part in self._wiring.nets and not terminal.listens) else "w"
            fields[side].append(f"<{port}>{record_text(self._name(part))}")
            self._ends[part] = _End(node, f"{port}:{side}")
        left, right = ([f"{{{'|'.join(column)}}}"] if column else [] for column in fields.values())
        node["label"] = f"{{{'|'.join([*left, record_text(_title(cell)), *right])}}}"

    def _add_nets(self, module: Module) -> None:
        terminals, nets, _ = self._wiring
        wire_names = {wire.bits: wire.name for wire in reversed(module.wires)}
        for number, (source, ends) in enumerate(nets.items(), 1):
            width = len(source.places)
            style: Attributes = {"net": f"n{number}"} | (_BUS if width > 1 else {})
            # A port shows the name already.
            has_port = any(terminals[part.terminal].cell is None for part in (source, *ends))
            name = "" if has_port else wire_names.get(self._bits(source), "")
            label = {"label": text} if (text := f"{name} /{width}".strip() if width > 1 else name) else {}
            listeners = [end for end in ends if not terminals[end.terminal].drives]
            for end in ends:
                # A second driver feeds the same listeners, and need not lie after the first.
                tail, head = (
                    (end, listeners[0]) if listeners and terminals[end.terminal].drives else (source, end)
                )
                is_flow = not (terminals[tail.terminal].listens or terminals[head.terminal].drives)
                freedom = {} if is_flow else {"constraint": "false"}
                self._add_wire(self._ends[tail], self._ends[head], style | label | freedom)
                label = {}

    def _add_wire(self, tail: _End, head: _End, attributes: Attributes) -> None:
        edge = self.graph.add_plain_edge(tail.node, head.node, attributes)
        edge["tailport"], edge["headport"] = tail.port, head.port

    def _name(self, part: Slice) -> str:
        return self._wiring.terminals[part.terminal].signal.slice_name(part.places)

    def _bits(self, part: Slice) -> tuple[Bit, ...]:
        return self._wiring.terminals[part.terminal].signal.bits[part.start : part.stop]


def _distinct(texts: list[str]) -> list[str]:
    """A name for each, also where two are the same."""
    return list(unique_names(dict.fromkeys(starmap(_Wish, enumerate(texts)))).values())


def _title(cell: Cell) -> str:
    """With its name, if the designer gave it one."""
    return _plain_type(cell.type) if cell.name.startswith("$") else f"{cell.name}\n{_plain_type(cell.type)}"


def _plain_type(name: str) -> str:
    """Without the marks of Yosys, and without a module's parameters."""
    if name.startswith("$paramod") and "\\" in name:
        return name.split("\\")[1]
    return name[1:].strip("_") if name.startswith("$") else name


def _literal(bits: tuple[Bit, ...]) -> str:
    """As Verilog writes it."""
    digits = "".join(map(str, reversed(bits)))
    if len(digits) == 1:
        return digits
    if len(digits) > _MOST_BINARY_DIGITS and not digits.strip("01"):
        return f"{len(digits)}'h{int(digits, 2):x}"
    return f"{len(digits)}'b{digits[0] if set(digits) in ({'x'}, {'z'}) else digits}"
