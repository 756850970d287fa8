"""The room for all text outside nodes, and the place of each label in it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Iterator
from typing import Any, NamedTuple, cast

from bendmin_layout.model.graph import Edge as EdgeKey
from bendmin_layout.model.plane import Point, Size

from ..geometry import Geometry, Room
from ..native.arrows import Arrows
from ..native.cgraph import LABELS, Item
from ..native.probes import Probes
from ..native.values import styles
from .structure import End, Structure

PLACES = {"label": "lp", "xlabel": "xlp", "taillabel": "tail_lp", "headlabel": "head_lp"}
"""The attribute that holds the centre of each kind of label."""

_END_OF = {"taillabel": 0, "headlabel": 1}
# In points: what we add on the left and on the right, and what lines of text bring above and below.
_PADDING, _LEADING = 2, 4


class Text(NamedTuple):
    owner: Item
    attribute: str
    size: Size


class Labels:
    """Labels that share a room stand one above the other."""

    def __init__(
        self, structure: Structure, probes: Probes, arrows: Arrows, cut_ends: Container[End]
    ) -> None:
        """The labels of `cut_ends`, which stop short of their nodes, join that in the middle."""
        self._arrows = arrows
        self.stacks: dict[Room, list[Text]] = defaultdict(list)
        found: list[tuple[Room, Item, str]] = [
            (("node", name, 0), node, "xlabel")
            for name, node in structure.nodes.items()
            if node["xlabel"] and "invis" not in styles(node)
        ]
        for key, edge in structure.edges.items():
            for attribute in filter(edge.__getitem__, LABELS):
                end = _END_OF.get(attribute)
                is_in_middle = end is None or (key, end) in cut_ends
                found.append((("edge", key, 0) if is_in_middle else ("end", key, end or 0), edge, attribute))
        sizes = probes.measure_labels([(owner, attribute) for _, owner, attribute in found])
        for (room, owner, attribute), size in zip(found, sizes, strict=True):
            self.stacks[room].append(Text(owner, attribute, size))

    def rooms(self) -> dict[str, Any]:
        """As keywords of `orthogonal_drawing`."""
        sizes = {room: self._size(room) for room in self.stacks}
        return {
            "node_label_size": {name: size for (kind, name, _), size in sizes.items() if kind == "node"},
            "label_size": {key: size for (kind, key, _), size in sizes.items() if kind == "edge"},
            "end_label_size": {
                key: (sizes.get((kind, key, 0)), sizes.get((kind, key, 1)))
                for kind, key, _ in sizes
                if kind == "end"
            },
        }

    def places(self, geometry: Geometry) -> Iterator[tuple[Text, Point]]:
        for room, stack in self.stacks.items():
            x, y = geometry.labels[room]
            top = y + sum(text.size[1] for text in stack) / 2
            for text in stack:
                yield text, (x, top - text.size[1] / 2)
                top -= text.size[1]

    def _size(self, room: Room) -> Size:
        """A label keeps clear of its edge's arrowheads too."""
        stack, arrows = self.stacks[room], () if room[0] == "node" else self._arrows[cast(EdgeKey, room[1])]
        reach = max((arrow.width / 2 for arrow in arrows), default=0)
        return (
            max(text.size[0] for text in stack) + 2 * max(reach, _PADDING),
            sum(text.size[1] for text in stack) + 2 * max(reach - _LEADING, 0),
        )
