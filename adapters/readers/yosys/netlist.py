"""The modules in a file of ``write_json``, checked and in plain types."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..bad_input import BadInput
from ..limits import MAX_BITS, MAX_PINS, check_counts, check_limit

Bit = int | str
"""The number of a signal, or one of `CONSTANTS`."""
CONSTANTS = "0", "1", "x", "z"
_DIRECTIONS = "input", "output", "inout"

_Object = dict[str, Any]


class Signal(NamedTuple):
    """A port, a pin or a named wire."""

    name: str
    bits: tuple[Bit, ...]
    """From the least significant."""
    direction: str = ""
    """Empty if it is not known."""
    offset: int = 0
    counts_up: bool = False
    """As in ``[0:7]``."""

    def slice_name(self, places: range) -> str:
        """Such as ``data[7:4]``."""
        if len(places) == len(self.bits):
            return self.name
        high, low = (
            self.offset + (len(self.bits) - 1 - place if self.counts_up else place)
            for place in (places[-1], places[0])
        )
        return f"{self.name}[{high}]" if high == low else f"{self.name}[{high}:{low}]"


class Cell(NamedTuple):
    name: str
    type: str
    pins: list[Signal]


class Module(NamedTuple):
    name: str
    ports: list[Signal]
    cells: list[Cell]
    wires: list[Signal]
    """Those that the designer has named."""


def is_netlist(data: object) -> bool:
    if not isinstance(data, dict) or data.keys() & {"nodes", "elements", "graph"}:
        return False
    return isinstance(data.get("modules"), dict)


def read_modules(data: object) -> list[Module]:
    """Those with a circuit inside, the top one first."""
    if not isinstance(data, dict) or "modules" not in data:
        raise BadInput('a Yosys netlist is an object with "modules"')
    entries = _members(data, "modules", "the netlist")
    ports = {name: list(_ports(entry, f"module {name!r:.60}")) for name, entry in entries.items()}
    drawn = [name for name, entry in entries.items() if not _has_flag(entry, "blackbox", "whitebox")]
    if not drawn:
        raise BadInput("this netlist has no module to draw" + ", only black boxes" * bool(entries))
    drawn.sort(key=lambda name: not _has_flag(entries[name], "top"))
    interfaces = {name: {port.name: port for port in signals} for name, signals in ports.items()}
    modules = [_module(name, entries[name], interfaces) for name in drawn]
    pins = (pin for module in modules for cell in module.cells for pin in cell.pins)
    signals = [*pins, *(port for module in modules for port in module.ports)]
    check_limit(sum(len(signal.bits) for signal in signals), MAX_BITS, "bits at pins and ports")
    return modules


def _module(name: str, entry: _Object, interfaces: dict[str, dict[str, Signal]]) -> Module:
    place = f"module {name!r:.60}"
    cells = _members(entry, "cells", place)
    check_counts(nodes=len(cells))
    return Module(
        name,
        list(interfaces[name].values()),
        [_cell(cell, values, interfaces, f"cell {cell!r:.60} of {place}") for cell, values in cells.items()],
        [
            _signal(wire, values, f"wire {wire!r:.60} of {place}")
            for wire, values in _members(entry, "netnames", place).items()
            if not (values.get("hide_name") or wire.startswith("$"))
        ],
    )


def _ports(module: _Object, place: str) -> Iterator[Signal]:
    for name, entry in _members(module, "ports", place).items():
        yield _signal(name, entry, f"port {name!r:.60} of {place}")


def _cell(name: str, entry: _Object, interfaces: dict[str, dict[str, Signal]], place: str) -> Cell:
    """A pin is like the port of that name in the cell's module, if the file has the module."""
    if not isinstance(kind := entry.get("type"), str):
        raise BadInput(f'{place} has no "type"')
    directions, pins = _object(entry, "port_directions", place), []
    ports, connections = interfaces.get(kind, {}), _object(entry, "connections", place)
    # Yosys sorts the connections by name, and the designer's order is better.
    order = list(ports) if len(ports) <= MAX_PINS else []
    for pin in dict.fromkeys([*filter(connections.__contains__, order), *connections]):
        port = ports.get(pin, Signal(pin, ()))
        values = {"bits": connections[pin], "direction": directions.get(pin, port.direction)}
        signal = _signal(pin, values, f"pin {pin!r:.60} of {place}")
        pins.append(signal._replace(offset=port.offset, counts_up=port.counts_up))
    return Cell(name, kind, pins)


def _signal(name: str, entry: _Object, place: str) -> Signal:
    bits, direction, offset = entry.get("bits"), entry.get("direction", ""), entry.get("offset", 0)
    if not isinstance(bits, list):
        raise BadInput(f"{place} must have a list of bits")
    for bit in bits:
        if type(bit) is not int and bit not in CONSTANTS:
            raise BadInput(f'{place} has the bit {bit!r:.40}; a bit is a number, or "0", "1", "x" or "z"')
    if direction not in ("", *_DIRECTIONS):
        raise BadInput(f"the direction of {place} must be input, output or inout, not {direction!r:.40}")
    if type(offset) is not int:
        raise BadInput(f"the offset of {place} must be a whole number, not {offset!r:.40}")
    return Signal(name, tuple(bits), direction, offset, bool(entry.get("upto")))


def _has_flag(module: _Object, *names: str) -> bool:
    """Yosys writes an attribute's number as a string of binary digits."""
    attributes = module.get("attributes")
    return isinstance(attributes, dict) and any(str(attributes.get(name, 0)).strip("0") for name in names)


def _object(owner: _Object, key: str, place: str) -> _Object:
    if not isinstance(value := owner.get(key, {}), dict):
        raise BadInput(f'"{key}" of {place} must be an object')
    return value


def _members(owner: _Object, key: str, place: str) -> dict[str, _Object]:
    members = _object(owner, key, place)
    for name, member in members.items():
        if not isinstance(member, dict):
            raise BadInput(f'{name!r:.60} in "{key}" of {place} must be an object')
    return members
