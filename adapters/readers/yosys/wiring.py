"""From bits to wires: neighbouring bits that run between the same two pins are one bus."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .netlist import Bit, Module, Signal


class Terminal(NamedTuple):
    """A pin of a cell, or a port as the module's inside sees it."""

    cell: int | None
    signal: Signal

    @property
    def drives(self) -> bool:
        return self.signal.direction == ("input" if self.cell is None else "output")

    @property
    def listens(self) -> bool:
        return self.signal.direction == ("output" if self.cell is None else "input")


class Slice(NamedTuple):
    """Some bits of the terminal with this index."""

    terminal: int
    start: int
    stop: int

    @property
    def places(self) -> range:
        return range(self.start, self.stop)


class Wiring(NamedTuple):
    terminals: list[Terminal]
    nets: dict[Slice, list[Slice]]
    """For each source, the other ends of its wire."""
    constants: list[Slice]


def find_wiring(module: Module) -> Wiring:
    terminals = [Terminal(None, port) for port in module.ports]
    terminals += [Terminal(index, pin) for index, cell in enumerate(module.cells) for pin in cell.pins]
    sources = _sources(terminals)
    wiring = Wiring(terminals, {}, [])
    for index, terminal in enumerate(terminals):
        for start, stop, source in _runs(terminal.signal.bits, sources):
            end = Slice(index, start, stop)
            if source is None:
                wiring.constants.append(end)
            elif source[:2] != end[:2]:
                wiring.nets.setdefault(source, []).append(end)
            elif source != end:
                # The source's own bit, repeated right after it.
                wiring.nets.setdefault(source, []).append(end._replace(start=source.stop))
    return wiring


def _sources(terminals: list[Terminal]) -> dict[Bit, tuple[int, int]]:
    """The terminal and the place that each signal comes from: its first driver, or the next best."""
    sources: dict[Bit, tuple[int, int]] = {}
    for index, terminal in sorted(enumerate(terminals), key=lambda pair: pair[1].listens - pair[1].drives):
        for place, bit in enumerate(terminal.signal.bits):
            if isinstance(bit, int):
                sources.setdefault(bit, (index, place))
    return sources


def _runs(
    bits: Sequence[Bit], sources: dict[Bit, tuple[int, int]]
) -> Iterator[tuple[int, int, Slice | None]]:
    """The longest stretches of constants, of one slice of a source, or of one bit again and again."""
    start = 0
    while start < len(bits):
        stop, source = start + 1, None
        if (first := sources.get(bits[start])) is None:
            while stop < len(bits) and bits[stop] not in sources:
                stop += 1
        else:
            terminal, place = first
            while stop < len(bits) and sources.get(bits[stop]) == (terminal, place + stop - start):
                stop += 1
            source = Slice(terminal, place, place + stop - start)
            while len(source.places) == 1 and stop < len(bits) and bits[stop] == bits[start]:
                stop += 1
        yield start, stop, source
        start = stop
