"""The room for all text outside nodes, and the place of each label in it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Iterator
from typing import Any, NamedTuple

import numpy as np

from bendmin_layout import Drawing
from bendmin_layout.model.captions import Caption
from bendmin_layout.model.drawing import Array
from bendmin_layout.model.graph import Edge as EdgeKey
from bendmin_layout.model.plane import Size

from ..native.cgraph import LABELS, Item
from ..native.probes import Probes
from ..native.values import styles
from .structure import End, Structure

PLACES = {"label": "lp", "xlabel": "xlp", "taillabel": "tail_lp", "headlabel": "head_lp"}
"""The attribute that holds the centre of each kind of label."""

_END_OF = {"taillabel": 0, "headlabel": 1}
# In points, on the left and on the right. Lines of text bring their own room above and below.
_PADDING = 2


class Text(NamedTuple):
    owner: Item
    attribute: str
    size: Size


class Labels:
    """Labels that share a room stand one above the other."""

    def __init__(self, structure: Structure, probes: Probes, cut_ends: Container[End]) -> None:
        """The labels of `cut_ends`, which stop short of their nodes, join that in the middle."""
        self._of_node: dict[str, list[Text]] = defaultdict(list)
        self._of_edge: dict[EdgeKey, list[Text]] = defaultdict(list)
        self._of_end: dict[End, list[Text]] = defaultdict(list)
        found = [
            (self._of_node[name], node, "xlabel")
            for name, node in structure.nodes.items()
            if node["xlabel"] and "invis" not in styles(node)
        ]
        for key, edge in structure.edges.items():
            for attribute in filter(edge.__getitem__, LABELS):
                end = key, _END_OF.get(attribute, -1)
                is_at_end = attribute in _END_OF and end not in cut_ends
                found.append((self._of_end[end] if is_at_end else self._of_edge[key], edge, attribute))
        sizes = probes.measure_labels([(owner, attribute) for _, owner, attribute in found])
        for (stack, owner, attribute), size in zip(found, sizes, strict=True):
            stack.append(Text(owner, attribute, size))

    def rooms(self) -> dict[str, Any]:
        """As keywords of `orthogonal_drawing`."""
        at_ends = {end: _room(stack) for end, stack in self._of_end.items()}
        return {
            "node_label_size": {name: _room(stack) for name, stack in self._of_node.items()},
            "label_size": {key: _room(stack) for key, stack in self._of_edge.items()},
            "end_label_size": {key: (at_ends.get((key, 0)), at_ends.get((key, 1))) for key, _ in at_ends},
        }

    def in_room(self, caption: Caption, drawing: Drawing) -> list[Text]:
        if caption.kind == "end":
            at_tail = drawing.end_labels[caption.owner][0]
            is_head = at_tail is None or not np.array_equal(at_tail, caption.centre)
            return self._of_end[caption.owner, is_head]
        return (self._of_node if caption.kind == "node" else self._of_edge)[caption.owner]

    def places(self, drawing: Drawing) -> Iterator[tuple[Text, Array]]:
        for name, stack in self._of_node.items():
            yield from _stacked(stack, drawing.node_labels[name])
        for key, stack in self._of_edge.items():
            yield from _stacked(stack, drawing.labels[key])
        for (key, end), stack in self._of_end.items():
            yield from _stacked(stack, np.asarray(drawing.end_labels[key][end]))


def _room(stack: list[Text]) -> Size:
    return max(text.size[0] for text in stack) + 2 * _PADDING, sum(text.size[1] for text in stack)


def _stacked(stack: list[Text], centre: Array) -> Iterator[tuple[Text, Array]]:
    top = centre[1] + _room(stack)[1] / 2
    for text in stack:
        yield text, np.array([centre[0], top - text.size[1] / 2])
        top -= text.size[1]
