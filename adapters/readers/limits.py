"""How much input the readers take. Each limit is checked before the work that it guards."""

from __future__ import annotations

from bendmin_layout.model.graph import MAX_EDGES, MAX_NODES

from .bad_input import BadInput

MAX_BYTES = 64 * 2**20
MAX_DEPTH = 1_000
"""Of XML elements, GML lists and DOT subgraphs."""
MAX_PARTS = 3_000_000
"""XML elements, JSON objects and lists, GML values, or members of DOT subgraphs."""
MAX_ENTITY_TEXT = 1_000_000
"""The characters that an XML file's own entities may stand for, in all."""
MAX_CELLS = 10_000_000
MAX_LINE = 100_000
"""The characters in one line of an edge list."""
MAX_BITS = 3_000_000
"""At all pins and ports of a netlist."""
MAX_PINS = 1_000
"""Of one cell, with a pin for each slice of a bus."""


def check_limit(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise BadInput(f"the input is too large: it exceeds the limit of {limit:,} {what}")


def check_counts(nodes: int = 0, edges: int = 0) -> None:
    check_limit(edges, MAX_EDGES, "edges")
    check_limit(nodes, MAX_NODES, "nodes")


def check_depth(depth: int) -> None:
    check_limit(depth, MAX_DEPTH, "levels of nesting")
