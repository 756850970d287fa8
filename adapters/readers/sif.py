"""SIF, Cytoscape's simple format: a source, a kind of interaction, and any number of targets."""

from __future__ import annotations

from itertools import islice

from .bad_input import BadInput
from .diagram import Diagram, Link
from .table import content_lines

# Those that Cytoscape's manual lists.
_INTERACTIONS = {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}
_SAMPLE_LINES = 200


def looks_like_sif(text: str) -> bool:
    sample = [line for _, line in islice(content_lines(text), _SAMPLE_LINES)]
    rows = [cells for line in sample if len(cells := _cells(line, "\t" in line)) > 1]
    kinds = {cells[1] for cells in rows}
    are_nodes = any(cells[0] in kinds for cells in rows)
    return bool(rows) and not are_nodes and kinds <= _INTERACTIONS and all(len(cells) > 2 for cells in rows)


def read_sif(text: str) -> Diagram:
    diagram, has_tabs = Diagram(), "\t" in text
    for number, line in content_lines(text):
        source, *rest = _cells(line, has_tabs)
        if len(rest) == 1:
            raise BadInput("a row of SIF has a source, a kind of interaction and a target", number)
        diagram.add_node(source, {})
        for target in rest[1:]:
            diagram.add_link(Link(source, target, {"label": rest[0]}))
    return diagram


def _cells(line: str, has_tabs: bool) -> list[str]:
    """In a file with tabs, names may hold spaces."""
    return [cell.strip() for cell in line.split("\t" if has_tabs else None) if cell.strip()]
