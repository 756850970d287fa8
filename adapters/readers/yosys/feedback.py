"""Where the loops of a circuit are cut: at the outputs of its registers, as in a textbook."""

from __future__ import annotations

import re

import networkx as nx

from .netlist import Module
from .wiring import Slice, Wiring

# Yosys's own flip-flops, latches and memories, and the usual names in libraries.
_REGISTER = re.compile(r"dff|dlatch|^\$_?(?:ff|sr|mem|fsm)|^FD[CPRS]E|_FF$", re.IGNORECASE)


def feedback_ends(module: Module, wiring: Wiring) -> set[Slice]:
    """The pins that a register feeds, and that lead back to it."""
    cell_of = [terminal.cell for terminal in wiring.terminals]
    wires = [
        (tail, head, end)
        for source, ends in wiring.nets.items()
        for end in ends
        if (tail := cell_of[source.terminal]) is not None and (head := cell_of[end.terminal]) is not None
    ]
    registers = {index for index, cell in enumerate(module.cells) if _REGISTER.search(cell.type)}
    loops = nx.strongly_connected_components(nx.DiGraph([(tail, head) for tail, head, _ in wires]))
    loop_of = {cell: number for number, loop in enumerate(loops) for cell in loop}
    # From one register straight to the next, as in a ring counter, the flow goes on.
    return {
        end
        for tail, head, end in wires
        if tail in registers and head not in registers and loop_of[tail] == loop_of[head]
    }
