"""A drawing in pixels, as a picture shows it. The y axis points down."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..captions import Caption
from ..extent import picture_box
from ..fields import Array, DrawingFields, all_captions, all_junctions, is_directed
from ..lettering import estimated_size

NODE_FILL, NODE_RIM, INK = "#dbe9f6", "#1f5c8f", "#333333"
CLUSTER_FILL, CLUSTER_RIM = "#f0f3f6", "#8ba1b5"
FONT_SIZE = 12
DOT_RADIUS = 3

_STEP = 44
"""Pixels for a typical distance between neighbouring nodes."""
_MOST_ZOOM = 5
"""How much larger than that a picture may get for the sake of its texts."""
_DISC, _FLAT_BAR = 20, 4
_BAR = 3
"""How many times longer than thick a node is that counts as a bar."""
_MARGIN = 24
_LEAST_FONT = 6
_PADDING = 0.6, 0.3
"""Around a name, in font sizes."""
_GROWTH = 0.7
"""The share of the spacing by which a node may grow for its name."""


class Box(NamedTuple):
    centre: Array
    size: Array
    name: str
    """Empty if a label beside the node has it."""
    font_size: float
    is_disc: bool
    is_thin: bool
    """Whether it is a bar that cannot hold its name, which then needs a plate."""


class Page:
    """Without a `scale`, it takes one that suits the texts, and gives points the size of their names."""

    def __init__(self, drawing: DrawingFields, scale: float | None = None) -> None:
        captions = all_captions(drawing)
        named = {caption.owner for caption in captions if caption.is_name}
        names = {node: "" if node in named else str(node) for node in drawing.pos}
        growth = 0.0
        if scale is None:
            step, request = _typical_step(drawing), drawing._request
            if not all(map(all, drawing.sizes.values())):
                growth = _GROWTH * (min(request.spacing, request.edge_spacing, step) if request else step)
            legible = _legible_scale(drawing, names, captions, growth)
            scale = float(np.clip(legible, _STEP / step, _MOST_ZOOM * _STEP / step))
        low, high = picture_box(drawing.pos, drawing.sizes, drawing.routes, drawing.clusters, captions)
        margin = np.ceil(max(_MARGIN, scale * growth / 2 + 4))

        def pixels(points: Array) -> Array:
            return np.asarray(margin + scale * (points - (low[0], high[1])) * (1, -1))

        self.scale, self.is_directed = scale, is_directed(drawing)
        self.size: Array = 2 * margin + scale * (high - low)
        self.boxes = {
            node: _box(pixels(centre), scale * np.array(drawing.sizes[node]), names[node], scale * growth)
            for node, centre in drawing.pos.items()
        }
        self.routes = {edge: pixels(route) for edge, route in drawing.routes.items()}
        if growth:
            for edge, route in self.routes.items():
                _start_at_rim(route, self.boxes[edge[0]])
                _start_at_rim(route[::-1], self.boxes[edge[1]])
        self.frames = {
            name: np.sort(pixels(np.reshape(frame, (2, 2))), axis=0)
            for name, frame in drawing.clusters.items()
        }
        """The upper left and the lower right corner of each cluster."""
        self.captions = [
            each._replace(centre=pixels(each.centre), size=(scale * each.size[0], scale * each.size[1]))
            for each in captions
        ]
        self.dots = pixels(all_junctions(drawing))


def is_bar(size: Sequence[float] | Array) -> bool:
    return bool(max(size) > _BAR * min(size))


def font_size_of(caption: Caption) -> float:
    """The font shrinks until the text fits its room on the page."""
    full = FONT_SIZE * (1.2 if caption.kind in ("title", "border") else 1)
    return float(min(full, *(caption.size / extent_of(caption))))


def extent_of(caption: Caption) -> Array:
    """In font sizes. A title on a border has a plate around it."""
    return np.add(estimated_size(caption.text), (1, 0.3) if caption.kind == "border" else (1e-9, 0))


def _typical_step(drawing: DrawingFields) -> float:
    pos, routes = drawing.pos, drawing.routes
    distances = [np.abs(pos[edge[0]] - pos[edge[1]]).max() for edge in routes if edge[0] != edge[1]]
    if not distances:
        coordinates = np.vstack([*pos.values(), *routes.values()] or [np.zeros((1, 2))])
        distances = [np.ptp(coordinates, axis=0).max() / max(1, len(coordinates) ** 0.5 - 1)]
    return float(np.percentile(distances, 10)) or 1.0


def _legible_scale(
    drawing: DrawingFields, names: dict[Any, str], captions: list[Caption], growth: float
) -> float:
    """The scale at which the texts fit their room in the full font, but for a few that ask far more."""
    labels = [
        (extent_of(each), np.array(each.size)) for each in captions if each.kind != "border" and each.text
    ]
    boxes = [(_padded(name), np.add(drawing.sizes[node], growth)) for node, name in names.items() if name]
    boxes = [(extent, room) for extent, room in boxes if not _is_thin(room, extent)]

    def scale_for(rooms: list[tuple[Array, Array]]) -> float:
        needs = [(FONT_SIZE * extent / room).max() for extent, room in rooms if room.all()] or [0]
        return float(min(max(needs), 1.5 * np.percentile(needs, 75)))

    return max(scale_for(labels), scale_for(boxes))


def _is_thin(size: Array, name: Array) -> bool:
    """Whether it is a bar, and far longer for its thickness than its name is."""
    return is_bar(size) and bool(size.max() * name[1] > _BAR * size.min() * name[0])


def _padded(name: str) -> Array:
    return np.add(estimated_size(name), _PADDING)


def _box(centre: Array, size: Array, name: str, growth: float) -> Box:
    extent, is_disc = _padded(name), False
    if growth:
        wanted = np.maximum(FONT_SIZE * extent * bool(name), _FLAT_BAR if size.any() else _DISC)
        is_disc = not size.any() and bool((wanted <= 1.2 * _DISC).all())
        size = np.clip(wanted.max() if is_disc else wanted, size, size + growth)
    font_size = (size / extent).min()
    if is_thin := bool(font_size < 0.75 * FONT_SIZE and _is_thin(size, extent)):
        font_size = size.max() / extent[0]
    return Box(centre, size, name, float(np.clip(font_size, _LEAST_FONT, FONT_SIZE)), is_disc, is_thin)


def _start_at_rim(route: Array, box: Box) -> None:
    way = route[1] - route[0]
    axis = int(abs(way[1]) > abs(way[0]))
    hidden = box.size[axis] / 2 - abs(route[0, axis] - box.centre[axis])
    route[0, axis] += np.sign(way[axis]) * np.clip(hidden, 0, 0.9 * abs(way[axis]))
